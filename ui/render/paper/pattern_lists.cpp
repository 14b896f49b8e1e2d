#include "ui/render/paper/pattern_lists.h"

#include "core/io/timber_wording.h"
#include "core/io/wording.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <map>

namespace sheetwise {
namespace {

struct PatternLists {
    Q_DECLARE_TR_FUNCTIONS(PlanReport)
};

/// The copies of one row on a pattern.
struct Copies {
    int quantity = 0;
    int extra = 0; ///< on all of its sheets
    std::vector<int> places{};
    Length along = 0;
};

/// `Sink unit: 2, 3`
QString groupText(const Part& part, std::vector<int> places) {
    std::sort(places.begin(), places.end());
    QStringList numbers;
    for (const int place : places)
        numbers << QString::number(place);
    return places.empty() ? QString() : PatternLists::tr("%1: %2").arg(shownText(part.match), numbers.join(", "));
}

QString copiesText(const Job& job, const Sheet& sheet, const Part& part, const Copies& copies, bool brief) {
    const QLocale locale;
    QStringList facts{(locale.toString(copies.quantity) + QStringLiteral("× ") + shownText(part.name)).trimmed()};
    if (sheet.count > 1)
        facts << PatternLists::tr("%1 in all").arg(locale.toString(qint64{copies.quantity} * sheet.count));
    if (copies.extra > 0)
        facts << PatternLists::tr("%1 extra").arg(locale.toString(copies.extra));
    if (!part.order.empty())
        facts << orderText(part.order);
    const bool differs = cutLength(part, job.cutting) != part.length || cutWidth(part, job.cutting) != part.width;
    if (part.piecesEach() > 1 || (brief ? isCutOversize(part, job.cutting) : differs))
        facts << PatternLists::tr("finished %1").arg(sizeText(part.length, part.width, job.units)) << jointText(part);
    if (const QString mitres = mitreText(part); !mitres.isEmpty())
        facts << PatternLists::tr("mitres %1").arg(mitres);
    if (part.grain != Grain::None)
        facts << PatternLists::tr("grain %1").arg(grainText(part.grain));
    facts << groupText(part, copies.places) << bandingText(part, job.units);
    facts.removeAll(QString());
    // Lines break between the facts, unless one is too long for that.
    constexpr qsizetype shortFact = 28;
    for (QString& fact : facts)
        if (fact.size() <= shortFact)
            fact.replace(' ', QChar::Nbsp);
    return facts.join(QStringLiteral("\u00a0· "));
}

SawEntry stepEntry(const Job& job, const Sheet& sheet, const SheetWork& work, int index, const SawEntry* before) {
    const CutStep& step = work.sequence.steps[index];
    const QString fence = fenceText(work.sequence, step, job.units);
    const bool trim = trimmedOff(work.sequence, step) > 0;
    SawEntry entry{QString::number(index + 1),
                   trim || step.kind == Cut::Kind::OffRoll ? fence : PatternLists::tr("Fence %1").arg(fence),
                   stepText(job, sheet, work, index)};
    // A rounded setting may stand for two.
    entry.keyRepeats = !trim && before && before->key == entry.key && !fence.contains(u'≈');
    entry.along = work.sequence.pieces[step.cuts.front().fenced].rect.x;
    return entry;
}

} // namespace

std::vector<SawEntry> partEntries(const Job& job, const Sheet& sheet, const std::vector<PartMark>& marks, bool brief) {
    std::map<int, Copies> rows;
    for (std::size_t placed = 0; placed < sheet.parts.size(); ++placed) {
        Copies& copies = rows[sheet.parts[placed].part];
        ++copies.quantity;
        copies.extra += marks[placed].extra;
        copies.along = sheet.parts[placed].rect.x;
        if (marks[placed].place > 0)
            copies.places.push_back(marks[placed].place);
    }
    std::vector<SawEntry> entries;
    entries.reserve(rows.size());
    for (const auto& [row, copies] : rows) {
        const Part& part = job.parts[row];
        entries.push_back({partTag(row), sizeText(cutLength(part, job.cutting), cutWidth(part, job.cutting), job.units),
                           copiesText(job, sheet, part, copies, brief), false, copies.along});
    }
    return entries;
}

std::vector<SawEntry> stepEntries(const Job& job, const Sheet& sheet, const SheetWork& work) {
    std::vector<SawEntry> entries;
    entries.reserve(work.sequence.steps.size());
    for (int step = 0; step < std::ssize(work.sequence.steps); ++step)
        entries.push_back(stepEntry(job, sheet, work, step, entries.empty() ? nullptr : &entries.back()));
    return entries;
}

std::vector<SawEntry> ripEntries(const Job& job, const Plan& plan) {
    std::vector<SawEntry> entries;
    std::map<int, SheetWork> works;
    for (const Stint& stint : workOrder(job, plan)) {
        if (!stint.ripping)
            continue;
        const Sheet& sheet = plan.sheets[stint.pattern];
        if (!works.contains(stint.pattern))
            works[stint.pattern] = sheetWork(job, sheet);
        const SheetWork& work = works[stint.pattern];
        const QString pattern =
            withTimes(PatternLists::tr("Pattern %1").arg(patternNumber(plan, stint.pattern)), sheet.count);
        for (int step = work.passes[stint.begin].step; step <= work.passes[stint.end - 1].step; ++step) {
            entries.push_back(stepEntry(job, sheet, work, step, entries.empty() ? nullptr : &entries.back()));
            entries.back().text = PatternLists::tr("%1: %2").arg(pattern, entries.back().text);
        }
    }
    return entries;
}

} // namespace sheetwise

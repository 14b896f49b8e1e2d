#include "core/io/export/pattern_note.h"

#include "core/cutting/empty_space.h"
#include "core/cutting/offcuts.h"
#include "core/cutting/plan_cost.h"
#include "core/io/timber_wording.h"
#include "core/io/wording.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <algorithm>

namespace sheetwise {
namespace {

struct PatternNoteTexts {
    Q_DECLARE_TR_FUNCTIONS(PatternNoteTexts)
};

/// The strips between the parts and the sheet's edges, and the largest spaces among the parts.
std::vector<Rect> placesForNote(const Job& job, const Sheet& sheet, const Rect& raw) {
    Length bottom = raw.width;
    Length top = 0;
    for (const PlacedPart& placed : sheet.parts) {
        bottom = std::min(bottom, placed.rect.y);
        top = std::max(top, placed.rect.top());
    }
    constexpr std::size_t tries = 8;
    std::vector<Rect> places = emptyRects(job, sheet, tries);
    places.insert(places.end(), {{0, top, raw.length, raw.width - top}, {0, 0, raw.length, bottom}});
    return places;
}

} // namespace

QString patternNoteText(const Job& job, const Sheet& sheet) {
    const QString count =
        sheet.count == 1 ? PatternNoteTexts::tr("Cut once") : PatternNoteTexts::tr("Cut %1 times").arg(sheet.count);
    QStringList facts{count, patternTitle(job, sheet), planingText(job, sheet)};
    facts.removeAll(QString());
    return withoutDirectionMarks(facts.join(QStringLiteral(" · "))).simplified();
}

PatternNote patternNote(const Job& job, const Sheet& sheet) {
    constexpr qsizetype longest = 120;
    const QString text = patternNoteText(job, sheet).left(longest);
    const Rect raw = rawRect(job, sheet);
    const Length letters = text.toUtf8().size(); // wide ones take more bytes
    const auto sizeFor = [&](Length length) { return length * 3 / (2 * letters); };
    const auto boxIn = [&](const Rect& place, Length most) {
        const Length size = std::min({most, place.width / 2, sizeFor(place.length)});
        return Rect{place.x, place.top() - 2 * size, size * 2 * letters / 3, 2 * size};
    };
    const Length usual = raw.width / 45;
    Rect best;
    for (const Rect& place : placesForNote(job, sheet, raw)) {
        // An offcut has a label in its middle. Stay above that, or to its left.
        const Length besideLabel =
            isOffcut(place, job.cutting) ? std::max(place.width / 8, sizeFor(place.length / 3)) : usual;
        if (const Rect box = boxIn(place, std::min(usual, besideLabel)); box.width > best.width)
            best = box;
    }
    const Rect corner = boxIn(raw, usual);
    return {text, 4 * best.width >= 3 * corner.width ? best : corner,
            3 * best.width >= corner.width ? std::optional(best) : std::nullopt};
}

QByteArray patternIndexBytes(const Batch& batch, const QStringList& paths) {
    const Job& job = batch.job();
    const Plan& plan = batch.plan();
    QStringList lines;
    if (!job.name.empty())
        lines << plainText(job.name).simplified();
    for (qsizetype index = 0; index < paths.size(); ++index)
        lines << QFileInfo(paths[index]).fileName() + '\t' + patternNoteText(job, plan.sheets[index]);
    lines << PatternNoteTexts::tr("Sheets in all: %1").arg(plan.summary.sheets);
    for (const QString& remark : batch.remarks())
        lines << withoutDirectionMarks(remark);
    return (lines.join("\r\n") + "\r\n").toUtf8();
}

} // namespace sheetwise

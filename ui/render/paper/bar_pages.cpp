#include "ui/render/paper/bar_pages.h"

#include "core/io/export/pattern_numbers.h"
#include "core/io/timber_wording.h"
#include "core/io/wording.h"
#include "ui/render/paper/bar_row.h"

#include <QLocale>

#include <algorithm>

namespace sheetwise {
namespace {

struct BarPages {
    Q_DECLARE_TR_FUNCTIONS(PlanReport)
};

/// The indices of the patterns of each material's bars, in the plan's order.
std::vector<std::vector<int>> barsByMaterial(const Job& job, const Plan& plan) {
    std::vector<std::vector<int>> groups;
    std::map<MaterialKey, std::size_t> places;
    for (int pattern = 0; pattern < std::ssize(plan.sheets); ++pattern)
        if (const Stock& stock = job.stock[plan.sheets[pattern].stock]; stock.isBar()) {
            const auto [place, isNew] = places.try_emplace(materialOf(stock), groups.size());
            (isNew ? groups.emplace_back() : groups[place->second]).push_back(pattern);
        }
    return groups;
}

/// A row has room for little more than the parts' numbers, so this says the rest.
PrintTable barPartsTable(const Job& job, const Plan& plan) {
    using Kind = PrintTable::Column::Kind;
    PrintTable table{BarPages::tr("Parts from bars"),
                     {{{}, Kind::Tick},
                      {BarPages::tr("Part"), Kind::Key},
                      {BarPages::tr("Name")},
                      {BarPages::tr("Material")},
                      {BarPages::tr("Order")},
                      {BarPages::tr("Patterns")},
                      {BarPages::tr("Finished")},
                      {BarPages::tr("Length"), Kind::Key},
                      {BarPages::tr("Mitres"), Kind::Number},
                      {BarPages::tr("Quantity"), Kind::Key}}};
    std::map<int, std::set<int>> patterns;
    for (const Sheet& sheet : plan.sheets)
        for (const PlacedPart& placed : sheet.parts)
            if (job.parts[placed.part].isBar())
                patterns[placed.part].insert(sheet.number);
    const std::vector<int> made = madeCopies(job, plan.sheets);
    for (const auto& [row, numbers] : patterns) {
        const Part& part = job.parts[row];
        const Length length = cutLength(part, job.cutting);
        const QString finished = (lengthText(part.length, job.units) + ' ' + jointText(part)).trimmed();
        table.rows.push_back({{},
                              partTag(row),
                              shownText(part.name),
                              materialText(part.material, part.thickness, job.units),
                              shownText(part.order),
                              rangesText(numbers),
                              length == part.length ? QString() : finished,
                              lengthText(length, job.units),
                              mitreText(part),
                              QLocale().toString(made[row])});
    }
    return table;
}

} // namespace

void addBarPages(PageFlow& flow, const std::shared_ptr<const PaperPainter>& paper, const Plan& plan,
                 const std::vector<std::vector<PartMark>>& marks) {
    const Job& job = paper->job;
    for (const std::vector<int>& patterns : barsByMaterial(job, plan)) {
        Length longest = 0;
        for (const int pattern : patterns)
            longest = std::max(longest, takenLength(job, plan.sheets[pattern]));
        const QString material = materialText(job.stock[plan.sheets[patterns.front()].stock], job.units);
        flow.gap();
        for (const int pattern : patterns) {
            const auto row =
                std::make_shared<const BarRow>(paper, plan.sheets[pattern], marks[pattern], flow.bodySize().width());
            if (!material.isEmpty() && (pattern == patterns.front() || row->height() > flow.rest().height()))
                flow.heading(material, row->height());
            flow.figure(row->height(),
                        [row, longest](QPainter& painter, const QRectF& room) { row->paint(painter, room, longest); });
            // So many lengths may not even fit on a page.
            if (const QString more = row->overflow(); !more.isEmpty())
                flow.paragraph(more);
        }
    }
    flow.table(barPartsTable(job, plan));
}

} // namespace sheetwise

#include "core/io/export/ptx_check.h"

#include "core/io/ptx/ptx_reader.h"
#include "core/routing/rect_grid.h"

#include <QCoreApplication>

#include <algorithm>
#include <cstdlib>
#include <set>

namespace sheetwise {
namespace {

constexpr Length ptxSizeTolerance = millimetre / 100;

/// `rows` gives the job's row for each of the file's.
bool sawsTheSheet(const Sheet& read, const Sheet& planned, const Rect& raw, const std::vector<int>& rows,
                  bool mirrored) {
    std::vector<Rect> rects(planned.parts.size());
    std::transform(planned.parts.begin(), planned.parts.end(), rects.begin(),
                   [](const PlacedPart& p) { return p.rect; });
    const RectGrid grid(raw, std::move(rects));
    return std::all_of(read.parts.begin(), read.parts.end(), [&](const PlacedPart& part) {
        // Rounding adds up along a strip, so a part is looked up by its middle.
        const Length y = part.rect.y + part.rect.width / 2;
        const std::vector<int> found =
            grid.in({part.rect.x + part.rect.length / 2, mirrored ? raw.width - y : y, 0, 0});
        return found.size() == 1 && planned.parts[found.front()].part == rows[part.part] &&
               std::abs(grid[found.front()].length - part.rect.length) <= ptxSizeTolerance &&
               std::abs(grid[found.front()].width - part.rect.width) <= ptxSizeTolerance;
    });
}

std::string ptxFault(const PtxJob& read, const Job& job, const Plan& plan) {
    if (!read.plan || read.plan->sheets.size() != plan.sheets.size())
        return read.planFault ? read.planFault->what() : "patterns";
    std::set<std::pair<int, Length>> onBoards; // the file has a row for each thickness that a part is cut from
    for (const Sheet& sheet : plan.sheets)
        for (const PlacedPart& placed : sheet.parts)
            onBoards.emplace(placed.part, job.stock[sheet.stock].thickness);
    std::vector<int> rows(onBoards.size());
    std::ranges::transform(onBoards, rows.begin(), &std::pair<int, Length>::first);
    for (std::size_t index = 0; index < plan.sheets.size(); ++index) {
        const Sheet& sheet = read.plan->sheets[index];
        const Sheet& planned = plan.sheets[index];
        const Rect raw{0, 0, job.stock[planned.stock].length.value_or(0), job.stock[planned.stock].width};
        if (sheet.count != planned.count || sheet.parts.size() != planned.parts.size() ||
            rows.size() != read.job.parts.size() ||
            !(sawsTheSheet(sheet, planned, raw, rows, false) || sawsTheSheet(sheet, planned, raw, rows, true)))
            return "pattern " + std::to_string(index + 1);
    }
    return {};
}

} // namespace

void checkPtx(const QByteArray& bytes, const Job& job, const Plan& plan) {
    if (const std::string fault = ptxFault(readPtx(bytes.toStdString()), job, plan); !fault.empty())
        throw std::runtime_error(
            QCoreApplication::translate("Core", "The program failed its check, which is a fault in Sheetwise (%1).")
                .arg(QString::fromStdString(fault))
                .toStdString());
}

} // namespace sheetwise

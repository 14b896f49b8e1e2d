#include "core/cutting/extra_copies.h"

#include "core/model/progress.h"

#include <algorithm>
#include <numeric>

namespace sheetwise {

ExtraCopies::ExtraCopies(const Job& job, const Plan& plan) {
    std::vector<int> surplus = usefulCopies(job, plan);
    for (std::size_t row = 0; row < surplus.size(); ++row)
        total_ += surplus[row] = std::max(0, surplus[row] - job.parts[row].pieces());
    if (total_ == 0)
        return;

    // Extra copies fill waste, so look for them first on the sheets that other parts need anyway.
    std::vector<std::size_t> order(plan.sheets.size());
    std::iota(order.rbegin(), order.rend(), 0);
    std::stable_partition(order.begin(), order.end(), [&](std::size_t index) {
        const std::vector<PlacedPart>& parts = plan.sheets[index].parts;
        return std::any_of(parts.begin(), parts.end(), [&](const PlacedPart& each) { return surplus[each.part] == 0; });
    });
    counts_.resize(plan.sheets.size());
    for (const std::size_t index : order) {
        const Sheet& sheet = plan.sheets[index];
        counts_[index].resize(sheet.parts.size());
        for (std::size_t placed = sheet.parts.size(); placed-- > 0;) {
            int& left = surplus[sheet.parts[placed].part];
            counts_[index][placed] = std::min(left, sheet.count);
            left -= counts_[index][placed];
        }
    }
}

} // namespace sheetwise

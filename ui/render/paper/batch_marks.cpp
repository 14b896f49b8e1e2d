#include "ui/render/paper/batch_marks.h"

#include <algorithm>

namespace sheetwise {

std::vector<std::vector<PartMark>> batchMarks(const Batch& batch) {
    const PlanMarks whole(batch.job(), batch.whole());
    std::vector<std::vector<PartMark>> marks(batch.plan().sheets.size());
    for (int pattern = 0; pattern < std::ssize(marks); ++pattern) {
        const Sheet& sheet = batch.plan().sheets[pattern];
        for (int placed = 0; placed < std::ssize(sheet.parts); ++placed) {
            PartMark& mark = marks[pattern].emplace_back(whole.of(batch.originOf(pattern).pattern, placed));
            mark.extra = std::min(mark.extra, sheet.count);
            mark.sheets = std::min(mark.sheets, sheet.count);
        }
    }
    return marks;
}

} // namespace sheetwise

#include "ui/layout/part_glide.h"

#include <algorithm>
#include <iterator>
#include <tuple>

namespace sheetwise {

std::vector<Glide> glidesBetween(std::vector<PartOnScreen> before, std::vector<PartOnScreen> after) {
    const auto byRowAndPlace = [](const PartOnScreen& a, const PartOnScreen& b) {
        return std::tuple(a.row, a.box.y(), a.box.x(), a.box.width()) <
               std::tuple(b.row, b.box.y(), b.box.x(), b.box.width());
    };
    std::sort(before.begin(), before.end(), byRowAndPlace);
    std::sort(after.begin(), after.end(), byRowAndPlace);
    std::vector<PartOnScreen> leaving;
    std::vector<PartOnScreen> arriving;
    std::set_difference(before.begin(), before.end(), after.begin(), after.end(), std::back_inserter(leaving),
                        byRowAndPlace);
    std::set_difference(after.begin(), after.end(), before.begin(), before.end(), std::back_inserter(arriving),
                        byRowAndPlace);

    std::vector<Glide> glides;
    auto source = leaving.begin();
    for (const PartOnScreen& part : arriving) {
        while (source != leaving.end() && source->row < part.row)
            ++source;
        if (source != leaving.end() && source->row == part.row)
            glides.push_back({part.ref, (source++)->box, part.box});
    }
    std::sort(glides.begin(), glides.end(), [](const Glide& a, const Glide& b) { return a.ref < b.ref; });
    return glides;
}

} // namespace sheetwise

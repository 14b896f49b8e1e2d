#include "core/model/materials.h"

#include <algorithm>

namespace sheetwise {

Materials::Materials(const std::vector<Stock>& stock) {
    for (const Stock& row : stock)
        thicknesses_[materialOf(row).name].push_back(row.thickness);
    for (auto& [name, thicknesses] : thicknesses_) {
        std::sort(thicknesses.begin(), thicknesses.end());
        thicknesses.erase(std::unique(thicknesses.begin(), thicknesses.end()), thicknesses.end());
    }
}

MaterialKey Materials::of(const Part& part) const {
    MaterialKey key = materialOf(part);
    if (const auto known = key.thickness == 0 ? thicknesses_.find(key.name) : thicknesses_.end();
        known != thicknesses_.end() && known->second.size() == 1)
        key.thickness = known->second.front();
    return key;
}

std::optional<Length> Materials::nearMissOf(const Part& part) const {
    constexpr Length hair = millimetre / 5;
    const auto known = thicknesses_.find(materialOf(part).name);
    if (known == thicknesses_.end())
        return {};
    const auto miss = [&part](Length thickness) { return std::abs(thickness - part.thickness); };
    const Length nearest = *std::ranges::min_element(known->second, {}, miss);
    return part.thickness > 0 && miss(nearest) > 0 && miss(nearest) <= hair ? std::optional(nearest) : std::nullopt;
}

} // namespace sheetwise

#include "core/model/materials.h"

#include <algorithm>

namespace sheetwise {
namespace {

void addThickness(std::vector<Length>& rising, Length thickness) {
    if (const auto at = std::ranges::lower_bound(rising, thickness); at == rising.end() || *at != thickness)
        rising.insert(at, thickness);
}

} // namespace

Materials::Materials(const std::vector<Stock>& stock) {
    for (const Stock& row : stock) {
        Thicknesses& known = thicknesses_[materialOf(row).name];
        addThickness(known.all, row.thickness);
        if (row.rough)
            addThickness(known.rough[row.isBar() ? 1 : 0], row.thickness);
    }
}

const Materials::Thicknesses& Materials::thicknessesOf(const std::string& name) const {
    static const Thicknesses none;
    const auto known = thicknesses_.find(name);
    return known == thicknesses_.end() ? none : known->second;
}

Length Materials::thicknessOf(const Part& part) const {
    if (part.thickness != 0)
        return part.thickness;
    const std::vector<Length>& all = thicknessesOf(materialOf(part).name).all;
    return all.size() == 1 ? all.front() : 0;
}

MaterialKey Materials::of(const Part& part) const {
    MaterialKey key = materialOf(part);
    key.thickness = thicknessOf(part);
    const Thicknesses& known = thicknessesOf(key.name);
    const std::vector<Length>& rough = known.rough[key.bar ? 1 : 0];
    if (const auto thicker = std::ranges::lower_bound(rough, key.thickness);
        key.thickness > 0 && thicker != rough.end() && !std::ranges::binary_search(known.all, key.thickness))
        key.thickness = *thicker;
    return key;
}

bool Materials::suits(const Part& part, const Stock& stock) const {
    if (part.isBar() != stock.isBar() ||
        (part.material != stock.material && materialOf(part).name != materialOf(stock).name))
        return false;
    return part.thickness == stock.thickness || thicknessOf(part) == stock.thickness ||
           (stock.rough && part.thickness > 0 && part.thickness < stock.thickness);
}

MaterialKey Materials::familyOf(MaterialKey key) const {
    if (const std::vector<Length>& rough = thicknessesOf(key.name).rough[key.bar ? 1 : 0];
        key.thickness > 0 && !rough.empty())
        key.thickness = std::max(key.thickness, rough.back());
    return key;
}

std::optional<Length> Materials::nearMissOf(const Part& part) const {
    constexpr Length hair = millimetre / 5;
    const MaterialKey key = of(part);
    const std::vector<Length>& all = thicknessesOf(key.name).all;
    if (all.empty() || key.thickness == 0)
        return {};
    const auto miss = [&key](Length thickness) { return std::abs(thickness - key.thickness); };
    const Length nearest = *std::ranges::min_element(all, {}, miss);
    return miss(nearest) > 0 && miss(nearest) <= hair ? std::optional(nearest) : std::nullopt;
}

} // namespace sheetwise

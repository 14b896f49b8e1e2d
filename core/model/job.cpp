#include "core/model/job.h"

#include "core/model/text.h"

namespace sheetwise {
namespace {

Length bandingTakenOff(const Part& part, const Cutting& cutting, Edge first, Edge second) {
    const auto thickness = [&part](Edge edge) {
        const auto& band = part.banding[static_cast<std::size_t>(edge)];
        return band ? band->thickness : 0;
    };
    return cutting.subtractBanding ? thickness(first) + thickness(second) : 0;
}

} // namespace

MaterialKey materialOf(const Part& part) {
    return {foldCase(trimmed(part.material)), part.thickness};
}

MaterialKey materialOf(const Stock& stock) {
    return {foldCase(trimmed(stock.material)), stock.thickness};
}

std::string materialLabel(const std::string& material, Length thickness, Unit units) {
    const std::string name(trimmed(material));
    if (thickness == 0)
        return name;
    return name + (name.empty() ? "" : " ") + displayTextWithUnit(thickness, units);
}

Length cutLength(const Part& part, const Cutting& cutting) {
    return part.length - bandingTakenOff(part, cutting, Edge::Width1, Edge::Width2);
}

Length cutWidth(const Part& part, const Cutting& cutting) {
    return part.width - bandingTakenOff(part, cutting, Edge::Length1, Edge::Length2);
}

bool grainAllows(const Part& part, bool rotated) {
    return part.grain == Grain::None || rotated == (part.grain == Grain::Width);
}

Rect usableArea(const Stock& stock) {
    constexpr Length endless = 4 * maxSide * maxParts;
    const Trim& trim = stock.trim;
    return {trim.left, trim.bottom, stock.length.value_or(endless) - trim.left - trim.right,
            stock.width - trim.bottom - trim.top};
}

} // namespace sheetwise

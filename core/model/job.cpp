#include "core/model/job.h"

#include "core/model/text.h"

namespace sheetwise {
namespace {

/// What banding adds to the cut size between two opposite edges.
Length allowance(const Part& part, const Cutting& cutting, Edge first, Edge second) {
    Length added = 0;
    for (const Edge edge : {first, second})
        if (const auto& band = part.banding[static_cast<std::size_t>(edge)])
            added += cutting.premilling - (cutting.subtractBanding ? band->thickness : 0);
    return added;
}

/// A part's own oversize stands in for the job's, in both directions.
Length lengthOversize(const Part& part, const Cutting& cutting) {
    return part.oversize.value_or(part.oversizeWidth ? 0 : cutting.oversize);
}

Length widthOversize(const Part& part, const Cutting& cutting) {
    return part.oversizeWidth.value_or(part.oversize.value_or(cutting.oversizeWidth.value_or(cutting.oversize)));
}

/// One of so many equal pieces that give `whole` when they are joined. Rounded up to a mark that a rule has.
Length shareOf(Length whole, int pieces, Length lostAtJoint) {
    if (pieces <= 1)
        return whole;
    constexpr Length sixteenth = inch / 16;
    const auto inInches = [](Length length) { return length % (inch / 64) == 0 && length % millimetre != 0; };
    const Length mark = inInches(whole) || inInches(lostAtJoint) ? sixteenth : millimetre;
    const Length needed = whole + (pieces - 1) * lostAtJoint;
    return (needed + pieces * mark - 1) / (pieces * mark) * mark;
}

} // namespace

MaterialKey materialOf(const Part& part) {
    return {foldCase(trimmed(part.material)), part.thickness, part.isBar()};
}

MaterialKey materialOf(const Stock& stock) {
    return {foldCase(trimmed(stock.material)), stock.thickness, stock.isBar()};
}

std::string materialLabel(const std::string& material, Length thickness, Unit units) {
    const std::string name(trimmed(material));
    if (thickness == 0)
        return name;
    return name + (name.empty() ? "" : " ") + displayTextWithUnit(thickness, units);
}

Length cutLength(const Part& part, const Cutting& cutting) {
    const Length whole =
        part.length + lengthOversize(part, cutting) + allowance(part, cutting, Edge::Width1, Edge::Width2);
    return shareOf(whole, part.sections, cutting.joinAllowance);
}

Length cutWidth(const Part& part, const Cutting& cutting) {
    if (part.isBar())
        return 0;
    const Length whole =
        part.width + widthOversize(part, cutting) + allowance(part, cutting, Edge::Length1, Edge::Length2);
    return shareOf(whole, part.staves, cutting.glueAllowance);
}

bool grainAllows(const Part& part, bool rotated) {
    if (part.isBar())
        return !rotated;
    return (part.grain == Grain::None && part.match.empty()) || rotated == (part.grain == Grain::Width);
}

Rect usableArea(const Stock& stock) {
    constexpr Length endless = 4 * maxSide * maxParts;
    const Trim& trim = stock.trim;
    const Length length = stock.length.value_or(stock.rollLength.value_or(endless)) - trim.left - trim.right;
    if (stock.isBar())
        return {trim.left, 0, length, 0};
    return {trim.left, trim.bottom, length, stock.width - trim.bottom - trim.top};
}

} // namespace sheetwise

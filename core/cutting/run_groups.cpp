#include "core/cutting/run_groups.h"

namespace sheetwise {
namespace {

/// How a run lies across its blank.
struct RunProfile {
    Coord reach = 0;
    std::uint64_t lines = 0; ///< a hash of where its boxes start and end
};

RunProfile profileOf(const BoxRun& run, int axis) {
    constexpr std::uint64_t scatter = 0x9e3779b97f4a7c15ULL;
    RunProfile profile;
    for (const NumberedBox& box : run.boxes) {
        const auto [low, high] = spanOf(box.rect, axis != 0);
        const std::uint64_t mixed = (static_cast<std::uint64_t>(low) * scatter + high) * scatter;
        profile.reach = std::max(profile.reach, high);
        profile.lines += mixed ^ (mixed >> 29U);
    }
    return profile;
}

/// The last run needs no cut to its own length if just one box reaches its end: that box is cut to size anyway.
RunGroup openEnded(const BoxRun& run, int axis, const EffortRates& rates) {
    const auto along = [axis](const NumberedBox& box) { return spanOf(box.rect, axis == 0); };
    const auto reachesEnd = [&](const NumberedBox& box) { return along(box).high == run.along.high; };
    const Span last = along(*std::ranges::find_if(run.boxes, reachesEnd));
    if (last.low == run.along.low || std::ranges::count_if(run.boxes, reachesEnd) > 1)
        return {};
    const auto equals = std::ranges::count_if(
        run.boxes, [&](const NumberedBox& box) { return along(box).high - along(box).low == last.high - last.low; });
    return {1, true, equals > 1 ? rates.setting : 0};
}

} // namespace

RunGroup groupFrom(const Blank& blank, std::span<const BoxRun> runs, std::size_t first, const EffortRates& rates) {
    const Span whole = spanOf(blank.rect, blank.axis == 0);
    const RunProfile profile = profileOf(runs[first], blank.axis);
    const bool sharesWaste = profile.reach < spanOf(blank.rect, blank.axis != 0).high;
    const std::size_t boxes = runs[first].boxes.size();
    std::size_t end = first + 1;
    bool equal = true;
    int singles = boxes == 1 ? 1 : 0;
    for (; end < runs.size() && (sharesWaste || boxes > 1); ++end) {
        const RunProfile next = profileOf(runs[end], blank.axis);
        if (sharesWaste ? next.reach != profile.reach : next.lines != profile.lines)
            break;
        equal = equal && next.lines == profile.lines;
        singles += runs[end].boxes.size() == 1 ? 1 : 0;
    }
    const bool atStart = runs[first].along.low == whole.low;
    const bool atEnd = runs[end - 1].along.high == whole.high;
    const bool mayKeepEnd = end == runs.size() && !atEnd && !atStart;
    if (atStart && atEnd)
        return {};
    if (end == first + 1)
        return mayKeepEnd && boxes > 1 ? openEnded(runs[first], blank.axis, rates) : RunGroup();

    const auto together = static_cast<double>(end - first);
    const double pieces = equal ? static_cast<double>(boxes) : 1;
    const double gain =
        (sharesWaste ? rates.cut * (together - 1) : 0) + rates.turn * ((equal ? together : singles) - 1 - pieces);
    const double endCuts = rates.cut * (pieces - 1);
    if (mayKeepEnd && endCuts < rates.setting)
        return {end - first, true, gain - endCuts};
    return {end - first, false, atEnd ? gain : gain - rates.setting};
}

} // namespace sheetwise

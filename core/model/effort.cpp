#include "core/model/effort.h"

namespace sheetwise {

EffortRates effortRatesOf(const Cutting& cutting, Length grid) {
    constexpr double secondsPerSquareMetre = 300;
    const auto inSteps = [grid](Length length) { return static_cast<double>(length) / static_cast<double>(grid); };
    const EffortRates usual;
    return {.cut = cutting.secondsPerCut > 0 ? cutting.secondsPerCut : usual.cut,
            .setting = cutting.secondsPerSetting.value_or(usual.setting),
            .turn = cutting.secondsPerTurn.value_or(usual.turn),
            .cycle = cutting.secondsPerCycle,
            .waste = secondsPerSquareMetre * squareMetres(grid, grid),
            .kerf = inSteps(cutting.kerf),
            .offcutLength = inSteps(cutting.minOffcutLength),
            .offcutWidth = inSteps(cutting.minOffcutWidth),
            .firstCut = cutting.firstCut};
}

EffortRates statedRatesOf(const Cutting& cutting) {
    return {.cut = cutting.secondsPerCut,
            .setting = cutting.secondsPerSetting.value_or(0),
            .turn = cutting.secondsPerTurn.value_or(0),
            .cycle = cutting.secondsPerCycle};
}

} // namespace sheetwise

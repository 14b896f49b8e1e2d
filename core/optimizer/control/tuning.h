#pragma once

#include <cstddef>

/// What the ruin-and-recreate searches share.
namespace sheetwise::tuning {

/// With more loose parts than this, each step tries a random few.
constexpr std::size_t mostLooseTried = 24;
constexpr int mostRuined = 12;
constexpr double chanceOfNextSheet = 0.5;
/// How much worse a step may be, in mean parts. Without weights to drive it, the search for more parts needs more.
constexpr double usualHeat = 0.05;
constexpr double morePartsHeat = 0.2;
/// The most that a better arrangement is taken to make up for, in mean parts. A step that loses more ends early.
constexpr double mostRegained = 0.2;
/// What it is worth to have the free area on few sheets, and in one gap.
constexpr double emptinessWorth = 0.5;
constexpr double largeGapWorth = 0.1;
/// The share of steps that check the rules after every part.
constexpr double carefulShare = 0.3;

} // namespace sheetwise::tuning

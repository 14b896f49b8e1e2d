#pragma once

#include "core/search/random.h"
#include "tests/support/jobs_in_mm.h"

namespace sheetwise {

// Generated jobs of the kinds that shops have. One seed gives the same job on every machine.

/// Carcasses, shelves, doors and drawers, for a panel saw of three stages.
inline Job cabinetOrder(std::uint64_t seed, int kinds, int mostOfAKind) {
    Random random(seed);
    Job job{.cutting = {.kerf = 3200 * millimetre / 1000, .stages = 3}, .stock = {sheetInMm(2800, 2070, {}, 60)}};
    job.stock[0].trim = {10 * millimetre, 10 * millimetre, 10 * millimetre, 10 * millimetre};
    for (int kind = 0; kind < kinds; ++kind) {
        const int count = random.between(1, mostOfAKind);
        const Length width = random.chance(0.7) ? 50 * random.between(6, 20) : random.between(280, 1000);
        const Length height = std::array{720, 720, 900, 360, 2100}[random.below(5)];
        const Length depth = std::array{560, 320, 510}[random.below(3)];
        const int doors = width > 600 ? 2 : 1;
        job.parts.insert(job.parts.end(),
                         {partInMm(height, depth, 2 * count, Grain::Length), partInMm(width - 36, depth, count),
                          partInMm(width - 36, 100, 2 * count),
                          partInMm(width - 38, depth - 20, (1 + static_cast<int>(height) / 800) * count),
                          partInMm(height - 4, width / doors - 4, doors * count, Grain::Length)});
    }
    return job;
}

inline Job forBeamSaw(Job job) {
    job.cutting.bookHeight = 80 * millimetre;
    job.cutting.secondsPerCycle = 60;
    job.cutting.secondsPerCut = 12;
    job.cutting.hourlyRate = 90;
    job.stock[0].thickness = 18 * millimetre;
    return job;
}

/// Parts of random sizes, each up to `mostCopies` times.
inline Job assortedParts(std::uint64_t seed, int sizes, int mostCopies, int shortest, int longest, const Stock& stock,
                         const Cutting& cutting = {}) {
    Random random(seed);
    Job job{.cutting = cutting, .stock = {stock}};
    for (int row = 0; row < sizes; ++row) {
        // Compilers differ in the order in which they work out arguments.
        const int copies = random.between(1, mostCopies);
        const int width = random.between(shortest, 2 * longest / 3);
        job.parts.push_back(partInMm(random.between(shortest, longest), width, copies));
    }
    return job;
}

inline Job onSeveralSheetSizes(Job job) {
    job.stock = {sheetInMm(2000, 1000, {}, 20), sheetInMm(1500, 1500, {}, 23), sheetInMm(1250, 1000, {}, 13),
                 sheetInMm(1100, 700, {}, 8)};
    return job;
}

} // namespace sheetwise

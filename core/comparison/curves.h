#pragma once

#include "core/comparison/standings.h"

namespace sheetwise {

enum class CurveAxis { Seconds, Evaluations };

double positionOf(const Trial::Sample& sample, CurveAxis axis);

/// The samples at which the trial improved in one of the standings' measures, from where it has reached any tie that
/// this measure breaks. It never worsens: a material that waits for its turn has a quick first plan, and if that is
/// better than the entry's own, it is left out.
std::vector<const Trial::Sample*> stepsOf(const Trial& trial, const Standings& standings, Measure measure);

/// The mean of the entry's trials in the charted measure, step by step. It starts where all have begun their steps. A
/// trial that has ended keeps its last figure.
std::vector<std::pair<double, double>> meanCurve(const Standings& standings, int entry, CurveAxis axis);

struct Quartiles {
    double along = 0; ///< they hold from here on
    double lower = 0;
    double upper = 0;
};

/// Of the same trials, at up to some hundred of their steps. None for a single trial.
std::vector<Quartiles> quartileBand(const Standings& standings, int entry, CurveAxis axis);

/// In percent of the best figure that any run of the job ended with.
inline constexpr std::array targetPercents{5, 2, 1, 0};

/// How one entry's runs came to a target.
struct TargetTimes {
    std::vector<double> hits{}; ///< when those that reached it did so
    int runs = 0;
    double spent = 0; ///< by all of them, until they reached it or ended

    /// The expected running time, for runs that start afresh until one reaches the target. None if none did.
    std::optional<double> expected() const;
};

/// Adds the entry's runs on one job, unless it is untimed. The target is in the standings' first measure.
void addTargetTimes(TargetTimes& times, const Standings& standings, int entry, int percent, CurveAxis axis);

} // namespace sheetwise

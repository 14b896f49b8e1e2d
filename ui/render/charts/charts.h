#pragma once

#include "core/comparison/curves.h"
#include "core/comparison/experiment.h"
#include "ui/render/charts/chart.h"

namespace sheetwise {

/// The share of `outOf`, in percent, that the values up to each point make up.
Series shareCurve(const QString& name, int entry, std::vector<double> values, double outOf);

// For each of these, some entry must have a result.

/// A curve for each entry, its mean over the seeds, in a band between their quartiles.
Chart curveChart(const Comparison& comparison, const Standings& standings, CurveAxis axis, bool logarithmic = true);
/// For each target, the share of each entry's runs on these jobs that has reached it.
Chart targetChart(const Contest& contest, const std::vector<const Standings*>& jobs, bool logarithmic = true);
/// What running times are given in: evaluations where they are the whole budget.
CurveAxis budgetAxis(const Contest& contest);
/// A row for each entry: whiskers from the least to the most, and a box between the quartiles.
Chart spreadChart(const Comparison& comparison, const Standings& standings);
/// The settings that one run's algorithm adapted, against time.
Chart adaptationChart(const QString& name, const Trial& trial);
/// The critical-difference diagram: the mean ranks on a line, with bars that join those which don't differ.
Chart rankChart(const Results& results);
/// The performance profile: on how many jobs each entry comes how close to the best.
Chart profileChart(const Results& results);
/// A curve for one parameter, and a heat map for two.
Chart sweepChart(const Results& results);

/// All that suit, the most telling first. None if there is no result.
std::vector<Chart> chartsOf(const Comparison& comparison, const Standings& standings, bool logarithmic = true);
std::vector<Chart> chartsOf(const Results& results, bool logarithmic = true);

} // namespace sheetwise

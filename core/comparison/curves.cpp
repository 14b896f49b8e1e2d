#include "core/comparison/curves.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {

double positionOf(const Trial::Sample& sample, CurveAxis axis) {
    return axis == CurveAxis::Seconds ? sample.progress.seconds : static_cast<double>(sample.progress.evaluations);
}

std::vector<const Trial::Sample*> stepsOf(const Trial& trial, const Standings& standings, Measure measure) {
    const auto tied = std::find(standings.measures.begin(), standings.measures.end(), measure);
    const auto leadsTo = [&](const Figures& before, const Figures& after) {
        const auto level = [&](Measure each) { return lossOf(each, before[each]) == lossOf(each, after[each]); };
        return std::all_of(standings.measures.begin(), tied, level) &&
               lossOf(measure, before[measure]) >= lossOf(measure, after[measure]);
    };
    auto sample = trial.samples.end() - 1;
    while (sample != trial.samples.begin() && leadsTo((sample - 1)->figures, sample->figures))
        --sample;
    std::vector<const Trial::Sample*> steps{&*sample};
    for (; sample != trial.samples.end(); ++sample)
        if (lossOf(measure, sample->figures[measure]) != lossOf(measure, steps.back()->figures[measure]))
            steps.push_back(&*sample);
    return steps;
}

std::vector<std::pair<double, double>> meanCurve(const Standings& standings, int entry, CurveAxis axis) {
    const auto& trials = standings.entries[entry].trials;
    if (trials.empty())
        return {};
    const Measure charted = standings.charted;
    std::vector<std::pair<double, double>> changes;
    double start = 0;
    double end = 0;
    double sum = 0;
    for (const auto& trial : trials) {
        const std::vector<const Trial::Sample*> steps = stepsOf(*trial, standings, charted);
        start = std::max(start, positionOf(*steps.front(), axis));
        end = std::max(end, positionOf(trial->samples.back(), axis));
        sum += steps.front()->figures[charted];
        for (std::size_t i = 1; i < steps.size(); ++i)
            changes.emplace_back(positionOf(*steps[i], axis),
                                 steps[i]->figures[charted] - steps[i - 1]->figures[charted]);
    }
    std::sort(changes.begin(), changes.end());

    const auto count = static_cast<double>(trials.size());
    std::vector<std::pair<double, double>> curve{{start, sum / count}};
    for (const auto& [x, change] : changes) {
        if (x > curve.back().first) {
            curve.emplace_back(x, sum / count);
            curve.emplace_back(x, 0);
        }
        sum += change;
        curve.back().second = sum / count;
    }
    curve.emplace_back(end, sum / count);
    return curve;
}

std::vector<Quartiles> quartileBand(const Standings& standings, int entry, CurveAxis axis) {
    constexpr std::size_t mostPlaces = 300;
    const auto& trials = standings.entries[entry].trials;
    if (trials.size() < 2)
        return {};
    std::vector<std::vector<const Trial::Sample*>> all;
    std::vector<double> places;
    double start = 0;
    for (const auto& trial : trials) {
        for (const Trial::Sample* step : all.emplace_back(stepsOf(*trial, standings, standings.charted)))
            places.push_back(positionOf(*step, axis));
        start = std::max(start, positionOf(*all.back().front(), axis));
    }
    std::erase_if(places, [start](double place) { return place < start; });
    std::sort(places.begin(), places.end());
    places.erase(std::unique(places.begin(), places.end()), places.end());

    std::vector<Quartiles> band;
    const std::size_t count = std::min(places.size(), mostPlaces);
    for (std::size_t i = 0; i < count; ++i) {
        const double place = places[i == 0 ? 0 : i * (places.size() - 1) / (count - 1)];
        const auto reached = [&](const Trial::Sample* step) { return positionOf(*step, axis) <= place; };
        std::vector<double> figures;
        figures.reserve(all.size());
        for (const auto& steps : all)
            figures.push_back(
                (*(std::partition_point(steps.begin(), steps.end(), reached) - 1))->figures[standings.charted]);
        const Distribution spread = distributionOf(std::move(figures));
        band.push_back({place, spread.lowerQuartile, spread.upperQuartile});
    }
    return band;
}

std::optional<double> TargetTimes::expected() const {
    return hits.empty() ? std::nullopt : std::optional(spent / static_cast<double>(hits.size()));
}

void addTargetTimes(TargetTimes& times, const Standings& standings, int entry, int percent, CurveAxis axis) {
    const Measure measure = standings.measure();
    double best = std::numeric_limits<double>::infinity();
    for (const int other : standings.order)
        best = std::min(best, lossOf(measure, standings.entries[other].best().figures()[measure]));
    const double target = withoutNoise(best + std::abs(best) * percent / 100);
    for (const auto& trial : standings.entries[entry].trials) {
        if (trial->untimed)
            continue;
        const std::vector<const Trial::Sample*> steps = stepsOf(*trial, standings, measure);
        const auto hit = std::find_if(steps.begin(), steps.end(), [&](const Trial::Sample* step) {
            return lossOf(measure, step->figures[measure]) <= target;
        });
        const double spent = positionOf(hit == steps.end() ? trial->samples.back() : **hit, axis);
        ++times.runs;
        times.spent += spent;
        if (hit != steps.end())
            times.hits.push_back(spent);
    }
}

} // namespace sheetwise

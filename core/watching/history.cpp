#include "core/watching/history.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

GenerationFigures populationFigures(const FitnessScale& scale, const Generation& generation) {
    const double first = scale.figure(generation.fitness.empty() ? generation.record : generation.fitness.front());
    GenerationFigures figures{.best = first, .mean = first, .worst = first, .diversity = generation.diversity};
    double sum = 0;
    for (const Fitness& member : generation.fitness) {
        const double figure = scale.figure(member);
        figures.best = std::min(figures.best, figure);
        figures.worst = std::max(figures.worst, figure);
        sum += figure;
    }
    if (!generation.fitness.empty())
        figures.mean = std::clamp(sum / static_cast<double>(generation.fitness.size()), figures.best, figures.worst);
    for (const Trait& trait : generation.traits)
        figures.traits.push_back(trait.value);
    return figures;
}

/// A generation that was cut short leaves the population as it was, but may have found a better plan.
void followOn(GenerationFigures& figures, const GenerationFigures& before) {
    figures.best = std::min(figures.best, before.best);
    if (!figures.cutShort)
        return;
    figures.mean = before.mean;
    figures.worst = before.worst;
    figures.diversity = before.diversity;
    figures.traits = before.traits;
}

} // namespace

void History::add(std::int64_t number, const Generation& generation, const FitnessScale& scale) {
    GenerationFigures figures = populationFigures(scale, generation);
    figures.generation = number;
    figures.evaluations = generation.evaluations;
    figures.seconds = generation.seconds;
    figures.cutShort = generation.fitness.empty();
    if (scale.ratesPlans())
        figures.best = std::min(figures.best, scale.figure(generation.record));
    else if (figures.cutShort && !rows_.empty())
        figures.best = rows_.back().best;
    if (!rows_.empty())
        followOn(figures, rows_.back());

    if (!lastIsOnStride_)
        rows_.pop_back();
    if (rows_.size() >= most_) {
        stride_ *= 2;
        std::erase_if(rows_, [first = rows_.data()](const auto& row) { return (&row - first) % 2 == 1; });
    }
    lastIsOnStride_ = added_++ % stride_ == 0;
    rows_.push_back(std::move(figures));
}

std::vector<GenerationFigures> joinHistories(std::vector<GenerationFigures> rerun,
                                             const std::vector<GenerationFigures>& run) {
    auto timed = run.begin();
    for (GenerationFigures& row : rerun) {
        while (timed + 1 != run.end() && timed->generation < row.generation)
            ++timed;
        const GenerationFigures& before = timed == run.begin() ? *timed : *(timed - 1);
        const auto span = static_cast<double>(std::max<std::int64_t>(1, timed->evaluations - before.evaluations));
        row.seconds =
            std::lerp(timed->seconds, before.seconds, static_cast<double>(timed->evaluations - row.evaluations) / span);
    }
    const std::int64_t reached = rerun.empty() ? -1 : rerun.back().generation;
    for (GenerationFigures row : run)
        if (row.generation > reached) {
            if (!rerun.empty())
                followOn(row, rerun.back());
            rerun.push_back(std::move(row));
        }
    return rerun;
}

} // namespace sheetwise

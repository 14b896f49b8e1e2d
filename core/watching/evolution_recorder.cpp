#include "core/watching/evolution_recorder.h"

#include <algorithm>

namespace sheetwise {
namespace {

GenerationFigures populationFigures(const FitnessScale& scale, const Generation& generation) {
    const double first = scale.figure(generation.fitness.front());
    GenerationFigures figures{.best = first, .worst = first, .diversity = generation.diversity};
    double sum = 0;
    for (const Fitness& member : generation.fitness) {
        const double figure = scale.figure(member);
        figures.best = std::min(figures.best, figure);
        figures.worst = std::max(figures.worst, figure);
        sum += figure;
    }
    figures.mean = std::clamp(sum / static_cast<double>(generation.fitness.size()), figures.best, figures.worst);
    for (const Trait& trait : generation.traits)
        figures.traits.push_back(trait.value);
    return figures;
}

} // namespace

RunWatcher* EvolutionRecorder::watch(const Job& job, const MaterialState& state) {
    const Stock& stock = job.stock[state.material.stockRows.front()];
    WatchedMaterial material{materialLabel(stock.material, stock.thickness, job.units), state.problem()};
    const bool jobsRows = material.problem.parts.size() == state.material.sources.size() && state.isWhole();
    for (int type = 0; type < std::ssize(material.problem.parts); ++type) {
        material.rows.push_back(jobsRows ? state.material.sources[type].front().row : type);
        material.names.push_back(jobsRows ? job.parts[material.rows.back()].name : "");
    }
    coming_ = {std::make_shared<const WatchedMaterial>(std::move(material)), FitnessScale(job, state)};
    generations_ = 0;
    stride_ = 1;
    return this;
}

void EvolutionRecorder::close() {
    const std::lock_guard lock(mutex_);
    closed_ = true;
    evolutions_.clear();
    snapshots_.clear();
}

std::vector<std::string> EvolutionRecorder::materials() const {
    const std::lock_guard lock(mutex_);
    std::vector<std::string> labels;
    labels.reserve(evolutions_.size());
    for (const Evolution& evolution : evolutions_)
        labels.push_back(evolution.material->label);
    return labels;
}

Evolution EvolutionRecorder::evolution(std::size_t material) const {
    const std::lock_guard lock(mutex_);
    if (material >= evolutions_.size())
        return {};
    Evolution evolution = evolutions_[material];
    for (const auto& snapshot : snapshots_[material].kept()) {
        evolution.kept.push_back(snapshot->generation);
        if (snapshot->improved)
            evolution.improved.push_back(snapshot->generation);
    }
    evolution.winner = snapshots_[material].winner();
    return evolution;
}

std::shared_ptr<const KeptGeneration> EvolutionRecorder::snapshot(std::size_t material, std::int64_t generation) const {
    const std::lock_guard lock(mutex_);
    if (material >= snapshots_.size())
        return nullptr;
    const auto& kept = snapshots_[material].kept();
    const auto later = std::partition_point(kept.begin(), kept.end(),
                                            [generation](const auto& each) { return each->generation <= generation; });
    return later == kept.begin() ? nullptr : *(later - 1);
}

void EvolutionRecorder::end(Ending why) {
    const std::lock_guard lock(mutex_);
    (generations_ > 0 && !closed_ ? evolutions_.back() : coming_).ending = why;
}

void EvolutionRecorder::see(Generation generation) {
    const bool cutShort = generation.fitness.empty();
    {
        const std::lock_guard lock(mutex_);
        if (closed_)
            return;
        if (generations_ == 0) {
            if (cutShort)
                generation.fitness = {generation.record};
            coming_.scale.suit(generation.fitness);
            evolutions_.push_back(coming_);
            snapshots_.emplace_back();
        }
        if (!generation.members.empty())
            snapshots_.back().add(generations_, generation, coming_.scale);
        for (std::size_t i = 0; i < snapshots_.size(); ++i)
            snapshots_[i].limitTo(setup_.mostBytes / snapshots_.size(), evolutions_[i].scale);
        record(evolutions_.back(), generation);
    }
    ++revision_;
    if (setup_.pace != nullptr && !cutShort)
        setup_.pace->endGeneration();
}

/// A generation that was cut short leaves the population as it was, but may have found a better plan.
void EvolutionRecorder::record(Evolution& evolution, const Generation& generation) {
    std::vector<GenerationFigures>& history = evolution.history;
    GenerationFigures figures =
        generation.fitness.empty() ? history.back() : populationFigures(evolution.scale, generation);
    if (!history.empty())
        figures.best = std::min(figures.best, history.back().best);
    if (evolution.scale.ratesPlans())
        figures.best = std::min(figures.best, evolution.scale.figure(generation.record));
    figures.generation = generations_++;
    figures.evaluations = generation.evaluations;
    figures.seconds = generation.seconds;
    append(history, std::move(figures));

    for (std::size_t i = evolution.traitNames.size(); i < generation.traits.size(); ++i)
        evolution.traitNames.push_back(generation.traits[i].name);
}

void EvolutionRecorder::append(std::vector<GenerationFigures>& history, GenerationFigures figures) {
    const auto skipped = [this](const GenerationFigures& each) { return each.generation % stride_ != 0; };
    if (!history.empty() && skipped(history.back()))
        history.pop_back();
    if (history.size() >= setup_.mostGenerations) {
        stride_ *= 2;
        std::erase_if(history, skipped);
    }
    history.push_back(std::move(figures));
}

} // namespace sheetwise

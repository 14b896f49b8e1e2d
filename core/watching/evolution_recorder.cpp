#include "core/watching/evolution_recorder.h"

#include "core/planning/registry.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// After a look, the search goes on for so many times as long as the look took. There are two kinds of look.
constexpr int searchPerLook = 160;
constexpr std::chrono::milliseconds glimpsePause(100);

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
    again_.algorithm = algorithmNamed(job.solver.algorithm);
    again_.parameters = resolve(again_.algorithm, job.solver.settings);
    generations_ = 0;
    return this;
}

void EvolutionRecorder::begin(const Problem& problem, const Run& run) {
    again_.problem = problem;
    again_.run = {.seed = run.seed(), .threads = run.threads(), .bound = run.bound()};
    nextFigures_ = Clock::now();
    nextGlimpse_ = nextFigures_ + glimpsePause;
}

bool EvolutionRecorder::wantsProgressNow() const {
    return recordIsDue_ && setup_.pace != nullptr && setup_.pace->holdsGenerations() &&
           std::exchange(recordIsDue_, false);
}

void EvolutionRecorder::close() {
    const std::lock_guard lock(mutex_);
    closed_ = true;
    records_.clear();
}

void EvolutionRecorder::rebuild(std::size_t material, std::int64_t generations) const {
    const std::lock_guard lock(mutex_);
    for (std::size_t i = 0; i < records_.size(); ++i) {
        records_[i].wished = i == material ? generations : 0;
        advance(records_[i]);
    }
}

void EvolutionRecorder::rebuildAll(const std::function<void(double)>& waiting) const {
    const auto await = [this](bool all) {
        const std::lock_guard lock(mutex_);
        for (const Record& record : records_) {
            record.awaited = all ? record.evolution.generations : 0;
            advance(record);
        }
    };
    const auto shareDone = [this] {
        const std::lock_guard lock(mutex_);
        double least = 1;
        for (const Record& record : records_)
            if (record.rerun && !record.rerun->over() && record.awaited > 0)
                least = std::min(least, static_cast<double>(record.rerun->generations()) /
                                            static_cast<double>(record.awaited));
        return least;
    };
    await(true);
    try {
        for (double share = 0; (share = shareDone()) < 1; std::this_thread::sleep_for(std::chrono::milliseconds(2)))
            if (waiting)
                waiting(share);
    } catch (...) {
        await(false);
        throw;
    }
}

void EvolutionRecorder::advance(const Record& record) const {
    if (record.rerun)
        record.rerun->advanceTo(std::min(record.evolution.generations, std::max(record.wished, record.awaited)),
                                setup_.mostBytes / records_.size());
}

std::int64_t EvolutionRecorder::revision() const {
    const std::lock_guard lock(mutex_);
    std::int64_t revision = 0;
    for (const Record& record : records_)
        revision += record.evolution.generations + (record.rerun ? record.rerun->generations() : 0);
    return revision;
}

std::vector<std::string> EvolutionRecorder::materials() const {
    const std::lock_guard lock(mutex_);
    std::vector<std::string> labels;
    labels.reserve(records_.size());
    for (const Record& record : records_)
        labels.push_back(record.evolution.material->label);
    return labels;
}

Evolution EvolutionRecorder::evolution(std::size_t material) const {
    const std::lock_guard lock(mutex_);
    if (material >= records_.size())
        return {};
    const Record& record = records_[material];
    Evolution evolution = record.evolution;
    if (record.rerun)
        record.rerun->read([&evolution](const History& history, const Snapshots& snapshots) {
            evolution.history = history.rows();
            for (const auto& snapshot : snapshots.kept()) {
                evolution.kept.push_back(snapshot->generation);
                if (snapshot->improved)
                    evolution.improved.push_back(snapshot->generation);
            }
            evolution.winner = snapshots.winner();
        });
    evolution.history = joinHistories(std::move(evolution.history), record.history.rows());
    return evolution;
}

std::shared_ptr<const KeptGeneration> EvolutionRecorder::snapshot(std::size_t material, std::int64_t generation) const {
    const std::lock_guard lock(mutex_);
    if (material >= records_.size() || !records_[material].rerun)
        return nullptr;
    return records_[material].rerun->read([generation](const History&, const Snapshots& snapshots) {
        const auto later = std::ranges::upper_bound(snapshots.kept(), generation, {}, &KeptGeneration::generation);
        return later == snapshots.kept().begin() ? nullptr : *(later - 1);
    });
}

void EvolutionRecorder::end(Ending why) {
    const std::lock_guard lock(mutex_);
    (generations_ > 0 && !closed_ ? records_.back().evolution : coming_).ending = why;
}

RunWatcher::Look EvolutionRecorder::look() {
    if (!setup_.members)
        return Look::Figures;
    lookedAt_ = Clock::now();
    return lookedAt_ >= nextGlimpse_ ? Look::Fittest : lookedAt_ >= nextFigures_ ? Look::Figures : Look::None;
}

void EvolutionRecorder::pass() {
    if (const std::lock_guard lock(mutex_); !closed_) {
        Record& record = records_.back();
        record.evolution.generations = ++generations_;
        if (record.wished > 0)
            advance(record);
    }
    if (setup_.pace != nullptr)
        setup_.pace->endGeneration();
}

void EvolutionRecorder::see(Generation generation) {
    const bool glimpsed = !generation.members.empty();
    {
        const std::lock_guard lock(mutex_);
        if (closed_)
            return;
        if (generations_ == 0)
            open(generation);
        Evolution& evolution = records_.back().evolution;
        records_.back().history.add(generations_, generation, evolution.scale);
        for (std::size_t i = evolution.traitNames.size(); i < generation.traits.size(); ++i)
            evolution.traitNames.push_back(generation.traits[i].name);
        if (glimpsed)
            evolution.glimpse = std::make_shared<const KeptGeneration>(
                KeptGeneration{.generation = generations_, .members = std::move(generation.members)});
    }
    const Clock::time_point now = Clock::now();
    if (const Clock::duration pause = searchPerLook * (now - lookedAt_); glimpsed)
        nextGlimpse_ = now + std::max<Clock::duration>(glimpsePause, pause);
    else
        nextFigures_ = now + pause;
    if (!generation.fitness.empty())
        pass();
}

void EvolutionRecorder::open(const Generation& first) {
    coming_.scale.suit(first.fitness.empty() ? std::vector{first.record} : first.fitness);
    records_.push_back({coming_, History(setup_.mostGenerations)});
    if (setup_.members)
        records_.back().rerun = std::make_unique<Rerun>(std::move(again_), coming_.scale, setup_.mostGenerations);
}

} // namespace sheetwise

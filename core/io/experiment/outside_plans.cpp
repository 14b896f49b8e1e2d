#include "core/io/experiment/outside_plans.h"

#include "core/cutting/verifier.h"
#include "core/io/file_access.h"
#include "core/io/plan_file.h"
#include "core/planning/figures.h"

#include <QDir>

#include <algorithm>

namespace sheetwise {
namespace {

QStringList planFilesIn(const QString& folder) {
    return QDir(folder).entryList({"*.json"}, QDir::Files, QDir::Name);
}

/// Takes nothing on trust but where the parts lie.
Plan verifiedOutsidePlan(const Job& job, const QString& path) {
    Plan plan = loadPlanFile(path, job.units);
    if (const std::vector<Violation> violations = verify(job, plan); !violations.empty())
        refuseFile(QDir::toNativeSeparators(path), 0, QString::fromStdString(describe(violations.front())));
    Job quick = job;
    quick.solver = {};
    RunControl stopped;
    stopped.stop();
    const Summary own = solve(quick, {.threads = 1, .control = &stopped}).summary;
    plan.summary = {.lowerBound = own.lowerBound, .boundMeasure = own.boundMeasure};
    plan.notes.clear();
    refreshFigures(job, plan);
    return plan;
}

} // namespace

Entry OutsidePlans::entryFor(const QString& folder) {
    if (folder.isEmpty() || planFilesIn(folder).isEmpty())
        refuseFile(QDir::toNativeSeparators(folder), 0, tr("This is no folder with plans as .json files."));
    const QDir place(QDir(folder).absolutePath());
    return {.algorithm = place.dirName().toStdString(), .planFolder = place.path().toStdString()};
}

QString OutsidePlans::pathFor(const Job& job, const QString& folder, int run, int runs) const {
    const auto posed =
        std::find_if(jobs_.begin(), jobs_.end(), [&job](const auto& each) { return each.job.get() == &job; });
    const auto nameOf = [](const ExperimentJob& each) {
        return QString::fromStdString(each.file.empty() ? each.job->name : each.file) + u'.';
    };
    const QString name = nameOf(*posed);
    QStringList files = planFilesIn(folder);
    // "a.b.json" is not a plan for the job "a" if there is a job "a.b".
    const auto isOwn = [&](const QString& file) {
        return file.startsWith(name) && std::none_of(jobs_.begin(), jobs_.end(), [&](const ExperimentJob& other) {
                   return nameOf(other).size() > name.size() && file.startsWith(nameOf(other));
               });
    };
    if (jobs_.size() > 1 || std::any_of(files.begin(), files.end(), isOwn))
        files.removeIf(std::not_fn(isOwn));
    if (files.isEmpty())
        refuseFile(QDir::toNativeSeparators(folder), 0, tr("There is no plan named %1.").arg(name + "json"));
    if (files.size() != 1 && files.size() != runs)
        refuseFile(
            QDir::toNativeSeparators(folder), 0,
            tr("Give one plan for a job, or one for each seed. Plans: %1. Seeds: %2.").arg(files.size()).arg(runs));
    return QDir(folder).filePath(files[run % files.size()]);
}

std::shared_ptr<const Trial> OutsidePlans::recall(const Job& job, const Contest& contest, int entry,
                                                  std::uint64_t seed) {
    const Entry& own = contest.entries[entry];
    if (!own.untimed())
        return others_ != nullptr ? others_->recall(job, contest, entry, seed) : nullptr;
    Trial trial{.seed = seed, .state = Trial::State::Finished, .untimed = true};
    try {
        const auto run = static_cast<int>(seed - contest.firstSeed);
        Plan plan = verifiedOutsidePlan(job, pathFor(job, QString::fromStdString(own.planFolder), run, contest.seeds));
        plan.algorithm = own.algorithm;
        plan.seed = seed;
        trial.samples.push_back({{}, figuresOf(job, plan)});
        trial.improvements.push_back({.plan = std::make_shared<const Plan>(std::move(plan))});
    } catch (const InputError& error) {
        trial.state = Trial::State::Refused;
        trial.refusal = error.what();
    }
    return std::make_shared<const Trial>(std::move(trial));
}

void OutsidePlans::keep(const Job& job, const Contest& contest, int entry, const Trial& trial) {
    if (others_ != nullptr)
        others_->keep(job, contest, entry, trial);
}

} // namespace sheetwise

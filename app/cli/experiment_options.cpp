#include "app/cli/experiment_options.h"

#include "core/io/experiment/experiment_file.h"
#include "core/io/experiment/outside_plans.h"
#include "core/io/file_access.h"
#include "core/planning/registry.h"

#include <QFileInfo>

namespace sheetwise {
namespace {

struct ExperimentOptions {
    Q_DECLARE_TR_FUNCTIONS(ExperimentOptions)
};

/// "vfga:population=50:stall=3"
Entry parseEntry(const QString& text) {
    QStringList pieces = text.split(u':');
    Entry entry{pieces.takeFirst().trimmed().toStdString()};
    for (const QString& setting : pieces) {
        const qsizetype equals = setting.indexOf(u'=');
        if (equals < 1)
            throw InputError(ExperimentOptions::tr("A parameter in --algorithms needs KEY=VALUE, not “%1”.")
                                 .arg(excerpt(setting))
                                 .toStdString());
        entry.settings[setting.left(equals).trimmed().toStdString()] = setting.mid(equals + 1).trimmed().toStdString();
    }
    resolve(algorithmNamed(entry.algorithm), entry.settings);
    return entry;
}

void readEntries(const CommandLine& line, Experiment& experiment) {
    std::vector<Entry>& entries = experiment.contest.entries;
    if (line.has("algorithms")) {
        entries.clear();
        experiment.sweep.clear();
        for (const QString& text : line.texts("algorithms").join(u',').split(u','))
            entries.push_back(parseEntry(text));
    }
    if (entries.empty())
        for (const Algorithm& algorithm : algorithms())
            if (algorithm.family != Algorithm::Family::Baseline)
                entries.push_back({algorithm.name});
    for (const QString& folder : line.texts("plans"))
        if (const Entry entry = OutsidePlans::entryFor(folder); std::ranges::count(entries, entry) == 0)
            entries.push_back(entry);
    if (entries.size() > Contest::mostEntries)
        throw InputError(
            ExperimentOptions::tr("--algorithms takes at most %1 algorithms.").arg(Contest::mostEntries).toStdString());
}

void readSweep(const CommandLine& line, Experiment& experiment) {
    if (line.has("sweep"))
        experiment.sweep.clear();
    for (const QString& text : line.texts("sweep")) {
        if (text.indexOf(u'=') < 1)
            line.refuse("sweep", ExperimentOptions::tr("Write a parameter and its values: population=20,50,100."));
        SweepAxis& axis = experiment.sweep.emplace_back(SweepAxis{text.section(u'=', 0, 0).trimmed().toStdString()});
        for (const QString& value : text.section(u'=', 1).split(u','))
            axis.values.push_back(value.trimmed().toStdString());
    }
    sweptContest(experiment);
}

void readBudget(const CommandLine& line, Contest& contest) {
    const Budget budget{line.seconds("time"), line.integer("evaluations", 1, Contest::mostEvaluations)};
    const bool limited = budget.seconds || budget.evaluations;
    if (limited && line.has("own-rule"))
        throw InputError(ExperimentOptions::tr("--own-rule can't go with --time or --evaluations.").toStdString());
    if (limited || line.has("own-rule"))
        contest.budget = budget;
    contest.seeds = static_cast<int>(line.integer("runs", 1, Contest::mostSeeds).value_or(contest.seeds));
    contest.firstSeed = line.seed("seed").value_or(contest.firstSeed);
}

} // namespace

void addExperimentOptions(CommandLine& line) {
    line.addFile("[JOB...]",
                 ExperimentOptions::tr("Job files, OR-Datasets instances, or folders of them. The first may "
                                       "be an experiment, whose jobs the others then replace."));
    line.addOption("paper", "NAME",
                   ExperimentOptions::tr("Run a paper's main table, on generated jobs unless you give others: %1.")
                       .arg(shippedExperiments().join(", ")));
    line.addOption("algorithms", "A,B,...",
                   ExperimentOptions::tr("The algorithms, each with any parameters: vfga,vfga:population=50:stall=3. "
                                         "The default is auto and the five published ones."));
    line.addOption(
        "plans", "FOLDER",
        ExperimentOptions::tr("Enter another program's plans, each named as its job: JOB.json. May be repeated."));
    line.addOption("sweep", "KEY=A,B,...",
                   ExperimentOptions::tr("Try these values of the one algorithm's parameter. May be given twice."));
    line.addOption("runs", "N", ExperimentOptions::tr("Run each with this many seeds. The default is 5."));
    line.addOption("time", "SECONDS", ExperimentOptions::tr("Give each run this processor time. The default is 1."));
    line.addOption("evaluations", "N", ExperimentOptions::tr("Give each run this many evaluations."));
    line.addFlag("own-rule", ExperimentOptions::tr("Run each by its paper's stop rule."));
    line.addOption("seed", "N", ExperimentOptions::tr("The first seed. The default is 1."));
    line.addJobOptions();
}

QString experimentFileOf(const CommandLine& line) {
    const QString first = line.files().value(0);
    return isExperimentFile(first) ? first : QString();
}

Experiment experimentOf(const CommandLine& line) {
    const QString file = experimentFileOf(line);
    const QStringList jobs = line.files().mid(file.isEmpty() ? 0 : 1);
    const QStringList papers = shippedExperiments();
    Experiment experiment{.contest = {.budget = {.seconds = 1}, .seeds = 5}};
    if (const std::optional<int> paper = line.choice("paper", papers); paper && file.isEmpty())
        experiment = loadShippedExperiment(papers[*paper]);
    else if (paper)
        line.refuse("paper", ExperimentOptions::tr("There is an experiment among the arguments already."));
    else if (!file.isEmpty())
        experiment = loadExperiment(file);
    else if (jobs.isEmpty())
        throw InputError(ExperimentOptions::tr("Give a job, a folder, an experiment or --paper.").toStdString());

    if (!jobs.isEmpty()) {
        // Figures that were published for the experiment's own job say nothing of others.
        if (std::exchange(experiment.job, nullptr))
            experiment.published.clear();
        experiment.files.clear();
    }
    for (const QString& path : jobs) {
        if (QFileInfo(path).isFile())
            line.checkStockOption(path);
        experiment.files.push_back(path.toStdString());
    }
    experiment.posing = line.posing(experiment.posing);
    experiment.contest.keepsImprovements = false;
    readEntries(line, experiment);
    readSweep(line, experiment);
    readBudget(line, experiment.contest);
    return experiment;
}

} // namespace sheetwise

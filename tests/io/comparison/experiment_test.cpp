#include "core/io/experiment/experiment_file.h"
#include "core/io/experiment/run_log.h"
#include "core/io/export/comparison_csv.h"
#include "core/io/export/results_text.h"
#include "core/io/file_access.h"
#include "core/io/job_file.h"
#include "core/io/plan_file.h"
#include "tests/support/made_up_contest.h"

#include <QCryptographicHash>
#include <QDir>
#include <QTemporaryDir>
#include <gmock/gmock.h>

#include <set>

namespace sheetwise {
namespace {

using testing::HasSubstr;

class ExperimentFile : public testing::Test {
protected:
    Experiment read(const QByteArray& bytes) const {
        writeFile(path, bytes);
        return loadExperiment(path);
    }

    /// Counts the runs that were taken from the file.
    Results run(const Experiment& experiment, int jobsBeforeStop = -1) {
        RunLog log;
        log.attachTo(path);
        RunControl control;
        const auto jobDone = [&](const JobResult&) {
            if (--jobsBeforeStop == 0)
                control.stop();
        };
        Results results = runExperiment(experiment, jobsOf(experiment), {&control, &log, {}, jobDone});
        recalled = log.recalled();
        return results;
    }

    QTemporaryDir folder;
    QString path = folder.filePath("trial.yaml");
    Experiment trial{.contest = {{{"vfga", {{"population", "10"}}}, {"bl"}, {"mxgai"}}, {.evaluations = 50}, 2},
                     .series = {{JobSeries::Kind::PerfectRoll, 15, 3}}};
    int recalled = 0;
};

TEST_F(ExperimentFile, ComesBackAsItWasSaved) {
    const Experiment saved{.name = "a: #b",
                           .note = "Two\nlines",
                           .contest = {{{"vfga", {{"stall", "3"}}}}, {0.25, 900}, 7, 11},
                           .sweep = {{"population", {"10", "20"}}},
                           .files = {folder.filePath("jobs, old").toStdString(), folder.path().toStdString()},
                           .series = {{JobSeries::Kind::PerfectSheets, 30, 2, 9, 50, 40, 3, "no"}, {}},
                           .posing = {Posing::DatasetAs::Roll, CutStyle::Guillotine, true, true},
                           .scale = Scale::Ratio,
                           .published = {{"no", {{"vfga", 1.25}}}}};
    const Experiment opened = read(experimentBytes(saved, path));
    EXPECT_EQ(std::tie(opened.name, opened.note, opened.contest.entries, opened.sweep, opened.files, opened.series),
              std::tie(saved.name, saved.note, saved.contest.entries, saved.sweep, saved.files, saved.series));
    EXPECT_EQ(std::tie(opened.posing, opened.scale, opened.published),
              std::tie(saved.posing, saved.scale, saved.published));
    EXPECT_EQ(ComparisonText::rules(opened.contest), ComparisonText::rules(saved.contest));
    EXPECT_FALSE(readFile(path).contains(folder.path().toUtf8()));

    const Job job = loadJobFile(SHEETWISE_SOURCE_DIR "/resources/examples/bookcase.yaml").job;
    EXPECT_EQ(*read(experimentBytes({.contest = {{{"auto"}}}, .job = std::make_shared<const Job>(job)}, path)).job,
              job);
}

TEST_F(ExperimentFile, NamesTheLineAndCauseOfAFault) {
    const std::map<QByteArray, std::string> faults{
        {"algorithms: [vfgb]", "vfgb"},
        {"algorithms: [{algorithm: vfga, settings: {population: 1}}]", "population"},
        {"budget: 5", "own-rule"},
        {"budget: {seconds: 0}", "own-rule"},
        {"seeds: 0", "from 1 to 200"},
        {"seed: 3", "seeds"},
        {"generate: [{kind: class-11, parts: 20}]", "class-1"},
        {"generate: [{kind: perfect-roll, parts: 20, length: 2, width: 2}]", "too small"},
        {"sweep: {population: [10]}", "two values"},
        {"published: {all: {vfga: 1}}", "scale"}};
    for (const auto& [line, cause] : faults) {
        QByteArray bytes = "experiment:\n" + line + '\n';
        for (const QByteArray& sound :
             QByteArrayList{"algorithms: vfga", "budget: own-rule", "generate: {kind: class-1, parts: 9}"})
            bytes += line.startsWith(sound.left(6)) ? "" : sound + '\n';
        EXPECT_THAT([&] { read(bytes); }, testing::ThrowsMessage<InputError>(
                                              testing::AllOf(HasSubstr("trial.yaml, line 2"), HasSubstr(cause))));
    }
}

TEST_F(ExperimentFile, TakesAFoldersJobsAndLeavesItsPlansAndExperiments) {
    const Job job = generateJob({}, 0);
    saveJobFile(folder.filePath("one.yaml"), {job});
    writeFile(folder.filePath("plan.json"), planFileBytes(job, {}));
    const std::vector<ExperimentJob> jobs = jobsOf(read("experiment:\nalgorithms: bl\nbudget: own-rule\nfiles: .\n"));
    ASSERT_EQ(jobs.size(), 1U);
    EXPECT_EQ(jobs[0].group, "class01-n020");
}

TEST_F(ExperimentFile, ResumesToTheResultsOfARunWithoutAStop) {
    EXPECT_FALSE(run(trial, 2).complete());
    const Results resumed = run(trial);
    EXPECT_EQ(recalled, 2 * 3 * 2);
    EXPECT_TRUE(resumed.complete());
    const Results whole = runExperiment(trial, jobsOf(trial));
    for (int job = 0; job < 3; ++job) {
        EXPECT_EQ(resumed.overall.rows[job].means, whole.overall.rows[job].means);
        EXPECT_EQ(resumed.jobs[job].comparison.trials[0][1]->plan().sheets,
                  whole.jobs[job].comparison.trials[0][1]->plan().sheets);
    }
    EXPECT_EQ(ResultsText::findings(resumed), ResultsText::findings(whole));
}

TEST_F(ExperimentFile, DoesAgainTheRunsThatWereEditedOrCutShort) {
    run(trial);
    writeFile(RunLog::pathFor(path), readFile(RunLog::pathFor(path)).chopped(30));
    run(trial);
    EXPECT_EQ(recalled, 17);
    trial.contest.entries[0].settings["population"] = "12";
    run(trial);
    EXPECT_EQ(recalled, 12);
    trial.posing.fixed = true;
    run(trial);
    EXPECT_EQ(recalled, 0);

    writeFile(RunLog::pathFor(path), "Marathon times");
    EXPECT_THROW(run(trial), InputError);
}

TEST_F(ExperimentFile, KeepsEveryImprovementAndSaysWhenKeptRunsAreCoarse) {
    const Results fresh = run(trial);
    const Results kept = run(trial);
    EXPECT_EQ(curvesCsv(kept), curvesCsv(fresh));
    EXPECT_FALSE(ResultsText::findings(kept).join(u' ').contains("coarse"));

    // As an earlier release wrote them.
    QByteArrayList lines = readFile(RunLog::pathFor(path)).split('\n');
    for (QByteArray& line : lines)
        if (const QByteArrayList cells = line.split(' '); cells.size() == 3) {
            QJsonObject json = QJsonDocument::fromJson(qUncompress(QByteArray::fromBase64(cells[1]))).object();
            json.remove("every_improvement");
            const QByteArray packed = qCompress(QJsonDocument(json).toJson()).toBase64();
            line = cells[0] + ' ' + packed + ' ' +
                   QCryptographicHash::hash(packed, QCryptographicHash::Sha256).left(12).toHex();
        }
    writeFile(RunLog::pathFor(path), lines.join('\n'));
    EXPECT_TRUE(ResultsText::findings(run(trial)).join(u' ').contains("coarse"));
    EXPECT_EQ(recalled, 18);
}

TEST(ShippedExperiments, HaveAClassAndAnEntryForEachPublishedFigure) {
    ASSERT_EQ(shippedExperiments().size(), 5);
    for (const QString& name : shippedExperiments()) {
        const Experiment experiment = loadShippedExperiment(name);
        std::set<std::string> known{"all", "best"};
        for (const ExperimentJob& job : jobsOf(experiment))
            known.insert(job.group);
        EXPECT_TRUE(experiment.published.at("all").contains(name.toStdString()));
        for (const auto& [row, figures] : experiment.published) {
            EXPECT_TRUE(known.contains(row)) << row;
            for (const auto& figure : figures)
                EXPECT_THAT(experiment.contest.entries, testing::Contains(Entry{figure.first}));
        }
    }
}

std::string findingsOn(const std::vector<std::vector<MadeUpRun>>& runs) {
    const Comparison comparison = madeUpComparison(runs);
    return ComparisonText::findings(comparison, standingsOf(comparison)).join(u' ').toStdString();
}

TEST(ComparisonFindings, SayThatEntriesTieOnStockAndThenWhatDecides) {
    EXPECT_EQ(findingsOn({std::vector(4, MadeUpRun{10, 1}), std::vector(4, MadeUpRun{10, 1.5})}),
              "b and a tie on stock, at 10 sheets. No plan can do better. The largest offcut decides. b wins, and its "
              "lead is significant. Its lead over a is 0.50 m² (95% confidence interval 0.50 to 0.50; Mann–Whitney "
              "test: p = 0.029).");
    EXPECT_EQ(findingsOn({{{12}}, {{12}}, {{12}}}), "a, b and c tie on stock, at 12 sheets.");
    EXPECT_EQ(findingsOn({{{12, 1}}, {{12, 2}}, {{12, 2}}, {{13, 3}}}),
              "b, c and a tie on stock, at 12 sheets. The largest offcut decides. b and c share first place.");
}

} // namespace
} // namespace sheetwise

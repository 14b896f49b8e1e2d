#include "app/cli/application.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/experiment_options.h"
#include "core/io/experiment/experiment_file.h"
#include "core/io/experiment/outside_plans.h"
#include "core/io/experiment/run_log.h"
#include "core/io/export/comparison_csv.h"
#include "core/io/export/results_text.h"
#include "core/io/file_access.h"
#include "core/io/wording.h"
#include "ui/render/paper/comparison_report.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace sheetwise {
namespace {

struct CompareCommand {
    Q_DECLARE_TR_FUNCTIONS(CompareCommand)
};

void printResults(const QString& title, const FigureTable& table, const QStringList& findings) {
    QStringList lines(std::ssize(table.rows) + 1);
    for (int column = 0; column < table.headers.size(); ++column) {
        QStringList cells{table.headers[column]};
        qsizetype width = cells.first().size();
        for (const auto& row : table.rows) {
            cells << row[column].text;
            width = std::max(width, cells.last().size());
        }
        for (int i = 0; i < cells.size(); ++i)
            lines[i] += "  " + (column == 0 ? cells[i].leftJustified(width) : cells[i].rightJustified(width));
    }
    if (table.rows.empty())
        lines.clear();
    printLine((QStringList{{}, title} + lines + findings).join(u'\n'));
}

void printJobResult(const JobResult& job) {
    const auto& [group, comparison, standings] = job;
    showStatus({});
    QStringList findings = ComparisonText::findings(comparison, standings);
    if (!standings.order.empty())
        findings.prepend(ComparisonText::legend(standings, comparison.job->units));
    printResults(plainText(comparison.job->name).simplified(), ComparisonText::table(comparison, standings),
                 findings + ComparisonText::notes(comparison.contest, standings));
}

void printSummaries(const Results& results) {
    const bool swept = !results.experiment.sweep.empty();
    if (ResultsText::hasClasses(results))
        printResults(CompareCommand::tr("By class"), ResultsText::byClass(results), {ResultsText::legend(results)});
    if (!swept && results.order().size() > (results.overJobs() ? 1U : 2U))
        printResults(CompareCommand::tr("Pairs"), ResultsText::pairs(results), {});
    if (results.overJobs())
        printResults(CompareCommand::tr("All jobs"), ResultsText::summary(results), ResultsText::findings(results));
    if (swept && !results.order().empty()) {
        const Entry& best = results.contest.entries[results.order().front()];
        std::string options = "--algorithm " + best.algorithm;
        for (const auto& [key, value] : best.settings)
            options.append(" --set ").append(key).append("=").append(value);
        printLine(CompareCommand::tr("To use the leader's settings: %1").arg(plainText(options)));
    }
}

void writeComparison(const Results& results, const QString& path) {
    const auto endsIn = [&path](const char* ending) { return path.endsWith(ending, Qt::CaseInsensitive); };
    if (endsIn(".csv")) {
        writeFile(path, endsIn(".classes.csv")   ? figureTableCsv(ResultsText::byClass(results))
                        : endsIn(".pairs.csv")   ? figureTableCsv(ResultsText::pairs(results))
                        : endsIn(".curves.csv")  ? curvesCsv(results)
                        : endsIn(".targets.csv") ? targetsCsv(results)
                                                 : comparisonCsv(results));
        return;
    }
    Application::loadFonts();
    if (!endsIn(".svg") && !endsIn(".charts.pdf")) {
        writeFile(path, comparisonPdf(results));
        return;
    }
    const std::vector<Chart> charts = chartsOf(results);
    if (charts.empty())
        refuseFile(path, 0, CompareCommand::tr("These results have no chart."));
    if (endsIn(".pdf"))
        writeFile(path, chartsPdf(charts));
    else
        for (const Chart& chart : charts)
            writeFile(path.chopped(4) + u'-' + chart.key + path.right(4), chartSvg(chart));
}

bool writeComparisons(const Results& results, const QStringList& paths) {
    bool written = true;
    for (const QString& path : paths) {
        try {
            writeComparison(results, path);
        } catch (const std::exception& error) {
            printNote(QString::fromUtf8(error.what()));
            written = false;
        }
    }
    return written;
}

/// Saves the experiment to the outputs that are for it, and takes them off the list. Returns the experiment file
/// beside which the runs are kept, or nothing.
QString saveExperiment(const Experiment& experiment, const CommandLine& line, QStringList& outputs, RunLog& log) {
    QString home = experimentFileOf(line);
    if (!home.isEmpty())
        log.attachTo(home);
    for (const QString& path : outputs.filter(QRegularExpression("(?i)\\.yaml$"))) {
        if (QFile::exists(path) && !isExperimentFile(path))
            refuseFile(path, 0, CompareCommand::tr("The experiment would overwrite another kind of file."));
        log.attachTo(home = path);
        writeFile(path, experimentBytes(experiment, path));
        outputs.removeAll(path);
    }
    return home;
}

bool winnerLeavesParts(const JobResult& job) {
    return !job.standings.order.empty() &&
           !job.standings.entries[job.standings.order[0]].best().plan().unplaced.empty();
}

} // namespace

ExitStatus compareCommand(CommandLine& line) {
    addExperimentOptions(line);
    line.addOption("output", "FILE",
                   CompareCommand::tr("Write the results as .csv, .classes.csv, .pairs.csv, .curves.csv, .targets.csv "
                                      "or .pdf, the charts as .svg or "
                                      ".charts.pdf, or the experiment as .yaml. May be repeated."));
    line.addFlag("again", CompareCommand::tr("Do an experiment's runs afresh, instead of going on where it stopped."));
    if (!line.parse())
        return ExitStatus::Done;
    const Experiment experiment = experimentOf(line);
    QStringList outputs = line.outputs({"csv", "pdf", "svg", "yaml"});
    const std::vector<ExperimentJob> jobs = jobsOf(experiment, printNote);
    RunLog log;
    const QString home = saveExperiment(experiment, line, outputs, log);
    log.setRecalling(!line.has("again"));

    RunControl control;
    const StopOnInterrupt interrupt(control);
    const auto showProgress = [](const Comparison& running, double done) {
        showStatus(CompareCommand::tr("%1: %2 done").arg(plainText(running.job->name).simplified(), percentText(done)));
    };
    if (!experiment.name.empty())
        printLine(plainText(experiment.name));
    printLine(ComparisonText::rules(experiment.contest));
    for (const std::string& warning : sweepWarnings(experiment))
        printNote(plainText(warning));
    OutsidePlans store(jobs, home.isEmpty() ? nullptr : &log);
    const Results results = runExperiment(experiment, jobs, {&control, &store, showProgress, printJobResult});
    printSummaries(results);
    if (log.recalled() > 0)
        printNote(CompareCommand::tr("Runs taken from %1: %2. With --again they are done afresh.")
                      .arg(QDir::toNativeSeparators(RunLog::pathFor(home)), QString::number(log.recalled())));
    if (!log.fault().isEmpty())
        printNote(log.fault());

    const auto ran = [](const JobResult& job) { return !job.standings.order.empty(); };
    if (std::none_of(results.jobs.begin(), results.jobs.end(), ran) && !control.stopped())
        throw InputError(CompareCommand::tr("None of the algorithms could run.").toStdString());
    if (!writeComparisons(results, outputs) || !log.fault().isEmpty())
        return ExitStatus::Failed;
    return std::any_of(results.jobs.begin(), results.jobs.end(), winnerLeavesParts) ? ExitStatus::PartsUnplaced
                                                                                    : ExitStatus::Done;
}

} // namespace sheetwise

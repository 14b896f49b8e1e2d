#include "core/io/export/results_text.h"

#include "core/io/wording.h"

#include <QLocale>

#include <algorithm>
#include <numeric>
#include <set>

namespace sheetwise {
namespace {

/// The mean over some jobs, for a row of a table.
struct JobsInARow {
    QString name;
    std::string publishedAs;
    std::vector<const Overall::Row*> jobs{};
    bool bestRuns = false;

    double meanOf(int entry) const {
        double sum = 0;
        for (const Overall::Row* job : jobs)
            sum += (bestRuns ? job->bests : job->means)[entry];
        return sum / static_cast<double>(jobs.size());
    }
};

std::vector<JobsInARow> classesOf(const Results& results) {
    std::vector<JobsInARow> classes;
    std::map<std::string, std::size_t> places;
    for (const Overall::Row& row : results.overall.rows) {
        const std::string& group = results.jobs[row.job].group;
        const auto [place, isNew] = places.try_emplace(group, classes.size());
        if (isNew)
            classes.push_back({plainText(group), group});
        classes[place->second].jobs.push_back(&row);
    }
    return classes;
}

bool haveAllClassesOf(const std::vector<JobsInARow>& classes, const Experiment& experiment) {
    std::set<std::string> wanted;
    for (const JobSeries& series : experiment.series)
        wanted.insert(groupOf(series));
    return wanted.empty() ||
           (wanted.size() == classes.size() && std::all_of(classes.begin(), classes.end(), [&](const JobsInARow& row) {
                return wanted.contains(row.publishedAs);
            }));
}

std::optional<double> publishedFigure(const Results& results, const std::string& row, int entry) {
    const auto figures = results.experiment.published.find(row);
    if (figures == results.experiment.published.end() || !results.experiment.sweep.empty())
        return {};
    const auto figure = figures->second.find(results.contest.entries[entry].algorithm);
    return figure == figures->second.end() ? std::nullopt : std::optional(figure->second);
}

void addEntryColumns(FigureTable& table, const std::vector<JobsInARow>& rows, const Results& results) {
    const Scale scale = results.overall.scale;
    std::vector<int> entries = results.overall.order;
    std::sort(entries.begin(), entries.end());
    const auto loss = [&](int row, int entry) {
        return withoutNoise(rows[row].meanOf(entry)) * (scale == Scale::Utilization ? -1 : 1);
    };
    for (const int entry : entries) {
        const QString name = plainText(shortName(results.contest, entry));
        table.addColumn(name, plainText(fullName(results.contest, entry)), [&](int row) {
            auto cell = FigureTable::Cell::number(rows[row].meanOf(entry), ResultsText::decimals(scale));
            cell.best = std::none_of(entries.begin(), entries.end(),
                                     [&](int other) { return loss(row, other) < loss(row, entry); });
            return cell;
        });
        const auto published = [&](const JobsInARow& row) { return publishedFigure(results, row.publishedAs, entry); };
        if (std::any_of(rows.begin(), rows.end(), published))
            table.addColumn(
                ResultsText::tr("paper"), ResultsText::tr("The paper's figure for %1").arg(name),
                [&](int row) { return FigureTable::Cell::number(published(rows[row]), ResultsText::decimals(scale)); });
    }
}

/// Its keys count the rows.
FigureTable numberedTable(std::size_t rows) {
    FigureTable table{.keys = std::vector<int>(rows)};
    std::iota(table.keys.begin(), table.keys.end(), 0);
    return table;
}

/// Each entry is named under its first refusal.
QStringList refusalsOver(const Results& results) {
    std::map<std::pair<std::string, qsizetype>, std::vector<int>> alike;
    for (int entry = 0; entry < std::ssize(results.contest.entries); ++entry) {
        const auto refused = [entry](const JobResult& job) { return !job.standings.entries[entry].refusal.empty(); };
        if (const auto first = std::find_if(results.jobs.begin(), results.jobs.end(), refused);
            first != results.jobs.end())
            alike[{first->standings.entries[entry].refusal, std::count_if(first, results.jobs.end(), refused)}]
                .push_back(entry);
    }
    QStringList lines;
    for (const auto& [cause, entries] : alike)
        lines << ResultsText::tr("No result for %1 on %2 of the jobs: %3")
                     .arg(ComparisonText::list(results.contest, entries), QLocale().toString(cause.second),
                          plainText(cause.first));
    return lines;
}

QString answerFor(const EntryPair& pair, const QString& first) {
    switch (pair.answer) {
    case Verdict::Kind::Significant:
        return ResultsText::tr("%1 is better").arg(first);
    case Verdict::Kind::NotSignificant:
        return ResultsText::tr("Could be chance");
    case Verdict::Kind::Disputed:
        return ResultsText::tr("Means and ranks disagree");
    case Verdict::Kind::TooFewRuns:
        return ResultsText::tr("Too few runs to tell");
    case Verdict::Kind::NoContest:
    case Verdict::Kind::Tie:
        break;
    }
    return ResultsText::tr("Level");
}

} // namespace

FigureTable ResultsText::summary(const Results& results) {
    if (!results.overJobs() && !results.jobs.empty())
        return ComparisonText::table(results.jobs[0].comparison, results.jobs[0].standings);
    using Cell = FigureTable::Cell;
    const Overall& overall = results.overall;
    FigureTable table = ComparisonText::names(results.contest, overall.order);
    table.addColumn(tr("Mean rank"), tr("Its mean place over the jobs. Equals share the mean of their places."),
                    [&](int entry) { return Cell::number(overall.entries[entry].meanRank, 2); });
    table.addColumn(tr("First places"), tr("Shared ones too"),
                    [&](int entry) { return Cell::number(overall.entries[entry].wins, 0); });
    table.addColumn(title(overall.scale), tr("The mean over the jobs"),
                    [&](int entry) { return Cell::number(overall.entries[entry].mean, decimals(overall.scale)); });
    return table;
}

QStringList ResultsText::findings(const Results& results) {
    if (results.jobs.empty())
        return {tr("Nothing has been run yet.")};
    QStringList warnings;
    for (const std::string& warning : sweepWarnings(results.experiment))
        warnings << plainText(warning);
    if (!results.overJobs()) {
        const JobResult& job = results.jobs[0];
        QStringList lines = ComparisonText::findings(job.comparison, job.standings);
        if (!job.standings.order.empty())
            lines << ComparisonText::legend(job.standings, job.comparison.job->units);
        return lines + warnings;
    }
    const Overall& overall = results.overall;
    const QString amount =
        overall.scale == Scale::Ratio ? QStringLiteral("%1") : ComparisonText::tr("%1 percentage points");
    QStringList lines = ComparisonText::verdict(results.contest, overall.verdict, amount, true);
    QString counted = tr("Jobs that all of them ran: %L1 of %L2.").arg(overall.rows.size()).arg(results.jobsInAll);
    if (overall.order.size() > 2 && overall.rows.size() > 1)
        counted += u' ' + tr("Friedman's test: χ²(%1) = %2, %3.")
                              .arg(QString::number(overall.friedman.degrees),
                                   QLocale().toString(overall.friedman.chiSquared, 'f', 2),
                                   ComparisonText::chance(overall.friedman.p));
    lines << counted;
    if (!results.complete())
        lines << tr("Stopped early. On each job, only the seeds that every algorithm finished count.");
    std::vector<const Standings*> standings;
    standings.reserve(results.jobs.size());
    for (const JobResult& job : results.jobs)
        standings.push_back(&job.standings);
    return lines + refusalsOver(results) + ComparisonText::caveats(results.contest, standings) + warnings;
}

FigureTable ResultsText::byJob(const Results& results) {
    std::vector<JobsInARow> rows;
    rows.reserve(results.overall.rows.size());
    for (const Overall::Row& row : results.overall.rows)
        rows.push_back({plainText(results.jobs[row.job].comparison.job->name).simplified(), {}, {&row}});
    FigureTable table = numberedTable(rows.size());
    table.addColumn(tr("Job"), {}, [&](int row) { return FigureTable::Cell{rows[row].name}; });
    addEntryColumns(table, rows, results);
    for (int& key : table.keys)
        key = results.overall.rows[key].job;
    return table;
}

FigureTable ResultsText::byClass(const Results& results) {
    std::vector<JobsInARow> rows = classesOf(results);
    // A paper's mean over all its classes says nothing about a mean over others.
    const bool likePaper = haveAllClassesOf(rows, results.experiment);
    JobsInARow all{tr("All"), std::string(likePaper ? Experiment::allRow : "")};
    for (const Overall::Row& row : results.overall.rows)
        all.jobs.push_back(&row);
    if (rows.size() == 1 && !results.experiment.published.contains(rows[0].publishedAs))
        rows.clear();
    if (!all.jobs.empty())
        rows.push_back(all);
    if (!all.jobs.empty() && results.contest.seeds > 1)
        rows.push_back({tr("All, best run"), std::string(likePaper ? Experiment::bestRow : ""), all.jobs, true});
    FigureTable table = numberedTable(rows.size());
    table.addColumn(tr("Class"), {}, [&](int row) { return FigureTable::Cell{rows[row].name}; });
    table.addColumn(tr("Jobs"), {},
                    [&](int row) { return FigureTable::Cell::number(static_cast<double>(rows[row].jobs.size()), 0); });
    addEntryColumns(table, rows, results);
    return table;
}

FigureTable ResultsText::pairs(const Results& results) {
    using Cell = FigureTable::Cell;
    const JobResult* job = results.overJobs() || results.jobs.empty() ? nullptr : results.jobs.data();
    const std::vector<EntryPair>& pairs = job != nullptr ? job->standings.pairs : results.overall.pairs;
    const int rounds = job != nullptr ? job->standings.seeds : static_cast<int>(results.overall.rows.size());
    const QString counted = job != nullptr ? tr("Seeds") : tr("Jobs");
    const auto name = [&](int entry) { return plainText(shortName(results.contest, entry)); };
    FigureTable table = numberedTable(pairs.size());
    table.addColumn(tr("Pair"), tr("The better placed comes first"),
                    [&](int i) { return Cell{tr("%1 against %2").arg(name(pairs[i].first), name(pairs[i].second))}; });
    table.addColumn(tr("Won"), counted, [&](int i) { return Cell::number(pairs[i].wins, 0); });
    table.addColumn(tr("Tied"), counted,
                    [&](int i) { return Cell::number(rounds - pairs[i].wins - pairs[i].losses, 0); });
    table.addColumn(tr("Lost"), counted, [&](int i) { return Cell::number(pairs[i].losses, 0); });
    const auto addLead = [&](const QString& header, const QString& help, int side) {
        table.addColumn(header, help, [&](int i) {
            const Estimate& lead = pairs[i].lead;
            const bool known = side == 0 || lead.margin;
            return Cell::number(
                known ? std::optional(lead.value + side * lead.margin.value_or(0)) : std::nullopt,
                job != nullptr ? ComparisonText::decimals(job->standings, pairs[i].measure.value_or(Measure::Sheets))
                               : decimals(results.overall.scale));
        });
    };
    addLead(tr("Lead"), job != nullptr ? QString() : title(results.overall.scale), 0);
    addLead(tr("At least"), tr("The 95% confidence interval"), -1);
    addLead(tr("At most"), tr("The 95% confidence interval"), 1);
    const auto chance = [](double p) {
        return Cell{ComparisonText::chance(p).remove("p ").remove("= "), p, p < Verdict::level};
    };
    table.addColumn(tr("p (Holm)"), tr("Two-sided, and corrected for all pairs"),
                    [&](int i) { return chance(pairs[i].test.p); });
    if (job != nullptr)
        table.addColumn(QStringLiteral("p"), tr("Two-sided, for this pair alone"),
                        [&](int i) { return chance(pairs[i].plainP); });
    table.addColumn(tr("Answer"), {}, [&](int i) { return Cell{answerFor(pairs[i], name(pairs[i].first))}; });
    if (job != nullptr && job->standings.measures.size() > 1)
        table.addColumn(tr("Measure"), tr("The first in which their means differ"), [&](int i) {
            return Cell{ComparisonText::title(pairs[i].measure.value_or(Measure::Sheets), job->comparison.job->units)};
        });
    return table;
}

QString ResultsText::pairsLegend(const Results& results) {
    return results.overJobs()
               ? tr("The lead is the mean over the jobs, with its 95% confidence interval. The answer goes by "
                    "Wilcoxon's signed-rank test, with Holm's correction.")
               : tr("The lead is the difference of the means, with its 95% confidence interval. The answer goes by the "
                    "Mann–Whitney test of that pair alone. Among many pairs, trust the corrected p.");
}

bool ResultsText::hasClasses(const Results& results) {
    const std::size_t classes = classesOf(results).size();
    return (classes > 0 && !results.experiment.published.empty()) ||
           (classes > 1 && classes < results.overall.rows.size());
}

QString ResultsText::title(Scale scale) {
    return scale == Scale::Gap     ? tr("Gap to the bound (%)")
           : scale == Scale::Ratio ? tr("Ratio to the bound")
                                   : tr("Utilization (%)");
}

QString ResultsText::legend(const Results& results) {
    const Experiment& experiment = results.experiment;
    QStringList sentences{ComparisonText::tr("Figures: %1.").arg(title(results.overall.scale))};
    if (!experiment.published.empty() && !experiment.job && experiment.files.empty())
        sentences << tr("These jobs are generated to be like the paper's, and are not the same.");
    if (!experiment.note.empty())
        sentences << plainText(experiment.note);
    return sentences.join(u' ');
}

} // namespace sheetwise

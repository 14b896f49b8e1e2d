#include "core/io/export/comparison_csv.h"

#include "core/io/csv_writer.h"

#include <algorithm>

namespace sheetwise {
namespace {

QString comparisonNumber(double value) {
    return QString::number(value, 'g', 10);
}

QString comparisonMeasureKey(Measure measure, Unit units) {
    static constexpr std::array keys{"sheets",        "length_",         "cost",           "total_cost", "area_m2",
                                     "area_m2",       "filling_percent", "placed_percent", "offcut_m2",  "effort_min",
                                     "used_first_m2", "extra_m2",        "patterns",       "sheets",     "bars_m",
                                     "rest_m"};
    static_assert(keys.size() == std::tuple_size_v<decltype(Figures::values)>);
    if (const std::optional<int> priority = priorityOf(measure))
        return QStringLiteral("placed_percent_priority_%1").arg(*priority);
    return keys[static_cast<std::size_t>(measure)] +
           QString::fromStdString(measure == Measure::RollLength ? unitName(units) : "");
}

QStringList comparisonCells(const Job& job, const Standings& standings, int entry) {
    const EntryResult& result = standings.entries[entry];
    const Plan& best = result.best().plan();
    int unplaced = 0;
    for (const Unplaced& missing : best.unplaced)
        unplaced += missing.quantity;
    const Measure measure = standings.measure();
    const Distribution figures = result.distribution(measure);
    const Verdict& verdict = standings.verdict;
    const bool tested = verdict.leader == entry && standings.deciding == measure &&
                        (verdict.kind == Verdict::Kind::Significant || verdict.kind == Verdict::Kind::NotSignificant);
    const auto ahead = std::count_if(standings.order.begin(), standings.order.end(),
                                     [&](int other) { return standings.entries[other].place < result.place; });
    QStringList cells{comparisonMeasureKey(measure, job.units)};
    for (const double value : std::initializer_list<double>{
             1.0 * standings.seeds, static_cast<double>(ahead + 1), result.best().figures()[measure], figures.mean,
             figures.median, figures.deviation, standings.bound.value_or(0)})
        cells << comparisonNumber(value);
    for (const double value : {result.secondsToBest, result.evaluationsPerSecond})
        cells << (result.untimed() ? QString() : comparisonNumber(value));
    for (const double value : {1.0 * best.summary.sheets, best.summary.utilization, 1.0 * unplaced})
        cells << comparisonNumber(value);
    cells << (result.gap ? comparisonNumber(100 * *result.gap) : QString())
          << (tested ? comparisonNumber(verdict.p) : QString());
    for (const double figure : result.figures(measure))
        cells << comparisonNumber(figure);
    return cells;
}

} // namespace

QByteArray comparisonCsv(const Results& results) {
    const Contest& contest = results.contest;
    QStringList header =
        QStringLiteral("job algorithm refusal budget_seconds budget_evaluations measure finished_seeds "
                       "place best mean median spread lower_bound seconds_to_best "
                       "evaluations_per_second best_sheets best_utilization best_unplaced "
                       "gap_percent lead_p")
            .split(u' ');
    for (int seed = 0; seed < contest.seeds; ++seed)
        header << "seed_" + QString::number(contest.firstSeed + seed);
    CsvWriter csv;
    csv.addRow(header);
    for (const auto& [group, comparison, standings] : results.jobs) {
        for (int entry = 0; entry < std::ssize(contest.entries); ++entry) {
            QStringList row{QString::fromStdString(comparison.job->name),
                            QString::fromStdString(fullName(contest, entry)),
                            QString::fromStdString(standings.entries[entry].refusal),
                            contest.budget.seconds ? comparisonNumber(*contest.budget.seconds) : QString(),
                            contest.budget.evaluations ? QString::number(*contest.budget.evaluations) : QString()};
            if (!standings.entries[entry].trials.empty())
                row << comparisonCells(*comparison.job, standings, entry);
            row.resize(header.size());
            csv.addRow(row);
        }
    }
    return csv.bytes();
}

QByteArray curvesCsv(const Results& results) {
    CsvWriter csv;
    csv.addRow({"job", "algorithm", "seed", "evaluations", "seconds", "value"});
    for (const auto& [group, comparison, standings] : results.jobs)
        for (int entry = 0; entry < std::ssize(standings.entries); ++entry) {
            const QString name = QString::fromStdString(fullName(results.contest, entry));
            for (const auto& trial : standings.entries[entry].trials)
                for (const Trial::Sample* step : stepsOf(*trial, standings, standings.measure()))
                    csv.addRow({QString::fromStdString(comparison.job->name), name, QString::number(trial->seed),
                                trial->untimed ? QString() : QString::number(step->progress.evaluations),
                                trial->untimed ? QString() : QString::number(step->progress.seconds, 'f', 6),
                                comparisonNumber(step->figures[standings.measure()])});
        }
    return csv.bytes();
}

QByteArray targetsCsv(const Results& results) {
    CsvWriter csv;
    csv.addRow({"job", "algorithm", "within_percent", "runs", "reached", "expected_evaluations", "expected_seconds"});
    for (const auto& [group, comparison, standings] : results.jobs)
        for (const int entry : standings.order)
            for (const int percent : targetPercents) {
                TargetTimes evaluations;
                TargetTimes seconds;
                addTargetTimes(evaluations, standings, entry, percent, CurveAxis::Evaluations);
                addTargetTimes(seconds, standings, entry, percent, CurveAxis::Seconds);
                const auto expected = [](const TargetTimes& times) {
                    return times.hits.empty() ? QString() : comparisonNumber(times.expected().value_or(0));
                };
                if (seconds.runs > 0)
                    csv.addRow({QString::fromStdString(comparison.job->name),
                                QString::fromStdString(fullName(results.contest, entry)), QString::number(percent),
                                QString::number(seconds.runs), QString::number(seconds.hits.size()),
                                expected(evaluations), expected(seconds)});
            }
    return csv.bytes();
}

QByteArray figureTableCsv(const FigureTable& table) {
    CsvWriter csv;
    csv.addRow(table.headers);
    for (const auto& row : table.rows) {
        QStringList cells;
        for (const FigureTable::Cell& cell : row)
            cells << (cell.value                             ? comparisonNumber(*cell.value)
                      : cells.isEmpty() || cell.text != u"–" ? cell.text
                                                             : QString());
        csv.addRow(cells);
    }
    return csv.bytes();
}

} // namespace sheetwise

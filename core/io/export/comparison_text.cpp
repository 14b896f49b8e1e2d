#include "core/io/export/comparison_text.h"

#include "core/io/wording.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

using FigureCell = FigureTable::Cell;

int unplacedInBest(const EntryResult& result) {
    int count = 0;
    for (const Unplaced& missing : result.best().plan().unplaced)
        count += missing.quantity;
    return count;
}

} // namespace

FigureCell FigureCell::number(std::optional<double> value, int decimals) {
    return {value ? QLocale().toString(*value, 'f', decimals) : QStringLiteral("–"), value};
}

void FigureTable::addColumn(const QString& header, const QString& itsHelp, const std::function<Cell(int)>& cellOf) {
    headers << header;
    help << itsHelp;
    rows.resize(keys.size());
    for (std::size_t row = 0; row < keys.size(); ++row)
        rows[row].push_back(cellOf(keys[row]));
}

FigureTable ComparisonText::names(const Contest& contest, const std::vector<int>& entries) {
    FigureTable table{.keys = entries};
    table.addColumn(tr("Algorithm"), {}, [&](int entry) { return FigureCell{plainText(fullName(contest, entry))}; });
    return table;
}

FigureTable ComparisonText::table(const Comparison& comparison, const Standings& standings) {
    const auto& results = standings.entries;
    FigureTable table = names(comparison.contest, standings.order);
    const auto add = [&](const QString& header, const QString& help, int decimals, auto valueOf) {
        table.addColumn(header, help, [&](int entry) { return FigureCell::number(valueOf(results[entry]), decimals); });
    };
    const Measure measure = standings.measure();
    const Unit units = comparison.job->units;
    const QString unit = title(measure, units);
    const int digits = decimals(standings, measure);

    table.addColumn(tr("Place"), tr("By the mean. Equals share the mean of their places."), [&](int entry) {
        return FigureCell{QLocale().toString(results[entry].place), results[entry].place};
    });
    if (std::any_of(table.keys.begin(), table.keys.end(), [&](int i) { return unplacedInBest(results[i]) > 0; }))
        add(tr("Unplaced"), tr("Parts that its best plan leaves out"), 0, unplacedInBest);
    add(tr("Best"), unit, isCount(measure) ? 0 : digits,
        [&](const EntryResult& result) { return result.best().figures()[measure]; });
    add(tr("Mean"), unit, digits, [&](const EntryResult& result) { return result.distribution(measure).mean; });
    add(tr("Spread"), tr("The standard deviation over the seeds"), digits,
        [&](const EntryResult& result) { return result.distribution(measure).deviation; });
    if (standings.bound)
        add(tr("Gap (%)"), tr("How far the mean lies from the bound"), 2,
            [](const EntryResult& result) { return 100 * result.gap.value_or(0); });
    for (auto next = standings.measures.begin() + 1; next != standings.measures.end(); ++next)
        add(title(*next, units), tr("The mean. It decides where those before it are equal."),
            decimals(standings, *next) + 1, [&](const EntryResult& result) { return result.distribution(*next).mean; });
    const auto timed = [](double EntryResult::*figure) {
        return [figure](const EntryResult& result) {
            return result.untimed() ? std::nullopt : std::optional(result.*figure);
        };
    };
    add(tr("Time to best (s)"), tr("The mean processor time until a run had its best plan"), 3,
        timed(&EntryResult::secondsToBest));
    add(tr("Evaluations/s"), tr("Layouts tried in a second of processor time"), 0,
        timed(&EntryResult::evaluationsPerSecond));
    return table;
}

FigureTable ComparisonText::targets(const Contest& contest, const Standings& standings, CurveAxis axis) {
    std::vector<int> entries = standings.order;
    std::erase_if(entries, [&](int entry) { return standings.entries[entry].untimed(); });
    FigureTable table = names(contest, entries);
    for (const int percent : targetPercents)
        table.addColumn(targetTitle(percent), targetLegend(axis), [&](int entry) {
            TargetTimes times;
            addTargetTimes(times, standings, entry, percent, axis);
            FigureCell cell = FigureCell::number(times.expected(), axis == CurveAxis::Seconds ? 4 : 0);
            cell.text += QStringLiteral(" (%1/%2)").arg(times.hits.size()).arg(times.runs);
            return cell;
        });
    return table;
}

QString ComparisonText::targetTitle(int percent) {
    return percent == 0 ? tr("At the best") : tr("Within %1%").arg(percent);
}

QString ComparisonText::targetLegend(CurveAxis axis) {
    return tr("Expected running time: what all runs spent until they came this close to the best plan or ended, "
              "divided "
              "by the number that came so close, which is in brackets.") +
           u' ' + tr("Figures: %1.").arg(title(axis));
}

int ComparisonText::decimals(const Standings& standings, Measure measure) {
    const double figure =
        standings.order.empty() ? 0 : standings.entries[standings.order[0]].distribution(measure).mean;
    return figure > 0 ? std::clamp(2 - static_cast<int>(std::floor(std::log10(figure))), 2, 8) : 2;
}

QString ComparisonText::title(Measure measure, Unit units) {
    switch (measure) {
    case Measure::Sheets:
        return tr("Sheets");
    case Measure::RollLength:
        return tr("Roll length (%1)").arg(QString::fromStdString(unitName(units)));
    case Measure::StockCost:
        return tr("Cost");
    case Measure::TotalCost:
        return tr("Cost with saw time");
    case Measure::NewArea:
        return tr("New stock (m²)");
    case Measure::StockArea:
        return tr("Stock used (m²)");
    case Measure::FillingRate:
        return tr("Filling rate (%)");
    case Measure::Placed:
        return tr("Part area placed (%)");
    case Measure::Offcut:
        return tr("Largest offcut (m²)");
    case Measure::Effort:
        return tr("Effort (min)");
    case Measure::UsedFirst:
        return tr("Offcuts used (m²)");
    case Measure::Extra:
        return tr("Extra copies (m²)");
    case Measure::Patterns:
        return tr("Patterns");
    case Measure::Bars:
        return tr("Bars");
    case Measure::BarLength:
        return tr("New bars (m)");
    case Measure::Rest:
        return tr("Longest rest (m)");
    }
    return tr("Placed of priority %1 (%)").arg(priorityOf(measure).value_or(0));
}

QString ComparisonText::title(CurveAxis axis) {
    return axis == CurveAxis::Seconds ? tr("Processor time (s)") : tr("Evaluations");
}

QString ComparisonText::boundTitle(Measure measure) {
    return higherIsBetter(measure) ? tr("Upper bound") : tr("Lower bound");
}

QString ComparisonText::legend(const Standings& standings, Unit units) {
    const Measure measure = standings.measure();
    const QString figures = tr("Figures: %1.").arg(title(measure, units));
    const QString bound = FigureCell::number(standings.bound, isCount(measure) ? 0 : 2).text;
    return standings.bound ? figures + u' ' + tr("%1: %2.", "a bound, and its value").arg(boundTitle(measure), bound)
                           : figures;
}

QString ComparisonText::rules(const Contest& contest) {
    const Budget& budget = contest.budget;
    const QString seconds = QLocale().toString(budget.seconds.value_or(0));
    const QString evaluations = QLocale().toString(static_cast<qlonglong>(budget.evaluations.value_or(0)));
    QString each = tr("Each algorithm runs by its paper's stop rule.");
    if (budget.seconds && budget.evaluations)
        each = tr("Each run gets %1 s of processor time or %2 evaluations.").arg(seconds, evaluations);
    else if (budget.seconds)
        each = tr("Each run gets %1 s of processor time.").arg(seconds);
    else if (budget.evaluations)
        each = tr("Each run gets %1 evaluations.").arg(evaluations);
    return each + u' ' + tr("Seeds: %1, from %2.").arg(contest.seeds).arg(contest.firstSeed);
}

} // namespace sheetwise

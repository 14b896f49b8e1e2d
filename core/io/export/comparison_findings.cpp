#include "core/io/export/comparison_text.h"

#include "core/io/wording.h"

#include <QLocale>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace sheetwise {

QString ComparisonText::amount(Measure measure, Unit units) {
    switch (measure) {
    case Measure::Sheets:
        return tr("%1 sheets");
    case Measure::RollLength:
        return "%1 " + QString::fromStdString(unitName(units));
    case Measure::NewArea:
    case Measure::StockArea:
    case Measure::Offcut:
    case Measure::UsedFirst:
    case Measure::Extra:
        return QStringLiteral("%1 m²");
    case Measure::Effort:
        return tr("%1 minutes of effort");
    case Measure::Patterns:
        return tr("%1 patterns");
    case Measure::Bars:
        return tr("%1 bars");
    case Measure::BarLength:
    case Measure::Rest:
        return QStringLiteral("%1 m");
    case Measure::StockCost:
    case Measure::TotalCost:
        return QStringLiteral("%1");
    default:
        return tr("%1 percentage points");
    }
}

QString ComparisonText::chance(double p) {
    return p < 0.001 ? "p < " + QLocale().toString(0.001) : "p = " + QLocale().toString(p, 'f', 3);
}

QStringList ComparisonText::estimateTexts(const Estimate& estimate) {
    const double size = std::max(std::abs(estimate.value), estimate.margin.value_or(0) / 10);
    const int decimals = size > 0 ? std::clamp(1 - static_cast<int>(std::floor(std::log10(size))), 2, 6) : 2;
    const auto text = [decimals](double value) { return QLocale().toString(value, 'f', decimals); };
    if (!estimate.margin)
        return {text(estimate.value)};
    return {text(estimate.value), text(estimate.value - *estimate.margin), text(estimate.value + *estimate.margin)};
}

QString ComparisonText::list(const Contest& contest, const std::vector<int>& entries) {
    constexpr int mostNames = 6;
    QStringList names;
    for (const int entry : entries)
        names << plainText(shortName(contest, entry));
    if (names.size() > mostNames)
        names = names.first(mostNames - 1) << tr("%1 others").arg(names.size() - mostNames + 1);
    const QString last = names.takeLast();
    return names.isEmpty() ? last : tr("%1 and %2").arg(names.join(", "), last);
}

QStringList ComparisonText::verdict(const Contest& contest, const Verdict& verdict, const QString& amount,
                                    bool overJobs) {
    using Kind = Verdict::Kind;
    if (verdict.kind == Kind::NoContest)
        return {tr("Fewer than two algorithms have a result, so there is nothing to compare.")};
    const QString leader = plainText(shortName(contest, verdict.leader));
    const QString rival = plainText(shortName(contest, verdict.rival));
    if (verdict.kind == Kind::Tie)
        return {tr("%1 share first place.").arg(list(contest, verdict.tied))};

    const QStringList lead = estimateTexts(verdict.lead);
    QStringList evidence;
    if (verdict.lead.margin)
        evidence << tr("95% confidence interval %1 to %2").arg(lead[1], lead[2]);
    if (verdict.kind != Kind::TooFewRuns)
        evidence << (overJobs ? tr("Wilcoxon test with Holm's correction: %1") : tr("Mann–Whitney test: %1"))
                        .arg(chance(verdict.p));
    const QString size = amount.arg(lead[0]) + (evidence.isEmpty() ? "" : " (" + evidence.join("; ") + u')');
    const QString sentence = verdict.kind == Kind::Significant      ? tr("%1 wins, and its lead is significant.")
                             : verdict.kind == Kind::NotSignificant ? tr("%1 leads, but not significantly.")
                             : verdict.kind == Kind::Disputed ? tr("%1 leads, but the means and the ranks disagree.")
                             : overJobs ? tr("%1 leads. It takes 6 jobs or more to tell whether that is chance.")
                                        : tr("%1 leads. It takes 4 seeds or more to tell whether that is chance.");
    return {sentence.arg(leader), tr("Its lead over %1 is %2.").arg(rival, size)};
}

QString ComparisonText::decider(Measure measure) {
    if (const std::optional<int> priority = priorityOf(measure))
        return tr("The parts of priority %1 decide.").arg(*priority);
    switch (measure) {
    case Measure::Offcut:
    case Measure::Rest:
        return tr("The largest offcut decides.");
    case Measure::Effort:
        return tr("The effort at the saw decides.");
    case Measure::StockArea:
        return tr("The area of stock used decides.");
    case Measure::UsedFirst:
        return tr("The offcuts that they use up decide.");
    case Measure::Extra:
        return tr("The extra copies decide.");
    case Measure::Patterns:
        return tr("The number of patterns decides.");
    case Measure::FillingRate:
        return tr("The filling rate decides.");
    default:
        return tr("The stock that they take decides.");
    }
}

QString ComparisonText::tie(const Comparison& comparison, const Standings& standings) {
    const Measure measure = standings.measure();
    const EntryResult& first = standings.entries[standings.order.front()];
    const double mean = first.distribution(measure).mean;
    const QString names = list(comparison.contest, standings.level);
    const QString figure =
        QLocale().toString(mean, 'f', isCount(measure) && mean == std::floor(mean) ? 0 : decimals(standings, measure));
    const std::optional<int> priority = priorityOf(measure);
    const QString sentence = measure == Measure::FillingRate ? tr("%1 tie on the filling rate, at %2%.")
                             : priority ? tr("%2 tie on the parts of priority %1, at %3%.").arg(priority.value_or(0))
                             : measure == Measure::Placed    ? tr("%1 tie on the part area placed, at %2%.")
                             : measure == Measure::TotalCost ? tr("%1 tie on the cost with saw time, at %2.")
                             : measure == Measure::StockCost ? tr("%1 tie on the cost of stock, at %2.")
                                                             : tr("%1 tie on stock, at %2.");
    const QString level = higherIsBetter(measure)                 ? figure
                          : measure == Measure::Bars && mean == 1 ? tr("one bar")
                          : measure == Measure::Sheets && mean == 1
                              ? tr("one sheet")
                              : amount(measure, comparison.job->units).arg(figure);
    QStringList sentences{sentence.arg(names, level)};
    if (standings.bound && withoutNoise(mean) == withoutNoise(*standings.bound))
        sentences << tr("No plan can do better.");
    if (standings.deciding != measure)
        sentences << decider(standings.deciding);
    return sentences.join(u' ');
}

QStringList ComparisonText::findings(const Comparison& comparison, const Standings& standings) {
    const Contest& contest = comparison.contest;
    QStringList lines;
    if (standings.seeds == 0) {
        lines << tr("Stopped before every algorithm had finished a run, so these figures are no fair comparison.");
    } else {
        // Where those that tie are level in all else, the tie says it.
        if (standings.verdict.tied != standings.level)
            lines = verdict(contest, standings.verdict, amount(standings.deciding, comparison.job->units), false);
        if (standings.level.size() > 1 && lines.isEmpty())
            lines << tie(comparison, standings);
        else if (standings.level.size() > 1)
            lines.first().prepend(tie(comparison, standings) + u' ');
    }
    if (standings.seeds > 0 && standings.seeds < contest.seeds)
        lines << tr("Stopped early. Only the seeds that every algorithm finished count: %1 of %2.")
                     .arg(standings.seeds)
                     .arg(contest.seeds);
    std::map<std::string, std::vector<int>> refused;
    for (int entry = 0; entry < std::ssize(contest.entries); ++entry)
        if (const std::string& refusal = standings.entries[entry].refusal; !refusal.empty())
            refused[refusal].push_back(entry);
    for (const auto& [refusal, entries] : refused)
        lines << (entries.size() == 1 ? tr("%1 has no result: %2") : tr("%1 have no result: %2"))
                     .arg(list(contest, entries), plainText(refusal));
    return lines + caveats(contest, {&standings});
}

QStringList ComparisonText::caveats(const Contest& contest, const std::vector<const Standings*>& jobs) {
    std::set<int> coarse;
    std::set<int> untimed;
    for (const Standings* standings : jobs)
        for (const int entry : standings->order)
            for (const auto& trial : standings->entries[entry].trials)
                if (trial->coarse || trial->untimed)
                    (trial->coarse ? coarse : untimed).insert(entry);
    QStringList lines;
    if (!coarse.empty())
        lines << tr("%1: these runs were kept by an earlier version. Their results hold, but their curves and times "
                    "are coarse. Run them afresh for true ones.")
                     .arg(list(contest, {coarse.begin(), coarse.end()}));
    if (!untimed.empty())
        lines << tr("%1: another program's plans. They passed the verifier, but are untimed and had no budget here.")
                     .arg(list(contest, {untimed.begin(), untimed.end()}));
    return lines;
}

QStringList ComparisonText::notes(const Contest& contest, const Standings& standings) {
    std::map<std::string, std::set<int>> concerned;
    for (const int entry : standings.order)
        for (const auto& trial : standings.entries[entry].trials)
            for (const std::string& note : trial->plan().notes)
                concerned[note].insert(entry);
    QStringList lines;
    for (const auto& [note, entries] : concerned)
        lines << tr("%1: %2", "algorithms, and a note on them")
                     .arg(list(contest, {entries.begin(), entries.end()}), plainText(note));
    return lines;
}

} // namespace sheetwise

#pragma once

#include "core/comparison/curves.h"

#include <QCoreApplication>
#include <QStringList>

namespace sheetwise {

/// Figures in rows, each of which begins with its name.
struct FigureTable {
    struct Cell {
        QString text{};
        std::optional<double> value{}; ///< none for words
        bool best = false;             ///< of its row

        static Cell number(std::optional<double> value, int decimals);
    };

    QStringList headers{};
    QStringList help{};      ///< for each header
    std::vector<int> keys{}; ///< for each row, its entry or whatever else it is about
    std::vector<std::vector<Cell>> rows{};

    /// With a cell for each key.
    void addColumn(const QString& header, const QString& itsHelp, const std::function<Cell(int)>& cellOf);
};

/// A comparison on one job in words, the same in the window, on the command line and on paper.
class ComparisonText {
    Q_DECLARE_TR_FUNCTIONS(ComparisonText)

public:
    /// A row for each of the entries, with its name alone.
    static FigureTable names(const Contest& contest, const std::vector<int>& entries);
    /// A row for each entry that has a result, best first.
    static FigureTable table(const Comparison& comparison, const Standings& standings);

    /// The expected running time to each target, for each timed entry.
    static FigureTable targets(const Contest& contest, const Standings& standings, CurveAxis axis);
    /// "Within 5%"
    static QString targetTitle(int percent);
    static QString targetLegend(CurveAxis axis);

    /// Enough for three digits of the leader's figure, and at least two.
    static int decimals(const Standings& standings, Measure measure);
    /// For an axis or a column.
    static QString title(Measure measure, Unit units);
    static QString title(CurveAxis axis);
    static QString boundTitle(Measure measure);
    /// What the figures measure, and their bound.
    static QString legend(const Standings& standings, Unit units);
    /// The budget and the seeds.
    static QString rules(const Contest& contest);

    /// The verdict, then its evidence and whatever else the reader must know: an early stop, and who refused the job.
    static QStringList findings(const Comparison& comparison, const Standings& standings);
    /// What the plans' notes say, each once, with the entries that it concerns.
    static QStringList notes(const Contest& contest, const Standings& standings);

    /// What a reader must know of the runs that were kept from before, or made elsewhere.
    static QStringList caveats(const Contest& contest, const std::vector<const Standings*>& jobs);

    /// A sentence, and then one with the evidence if there is a leader. `amount` has a %1 for the size of the lead.
    static QStringList verdict(const Contest& contest, const Verdict& verdict, const QString& amount, bool overJobs);
    /// "p = 0.031", "p < 0.001"
    static QString chance(double p);
    /// With decimals enough to show the estimate: its value, and the ends of its interval if it has one.
    static QStringList estimateTexts(const Estimate& estimate);
    /// "a, b and c", cut short if there are many.
    static QString list(const Contest& contest, const std::vector<int>& entries);

private:
    static QString amount(Measure measure, Unit units);
    static QString decider(Measure measure);
    static QString tie(const Comparison& comparison, const Standings& standings);
};

} // namespace sheetwise

#include "ui/evolution/evolution_text.h"

#include "core/watching/heredity.h"

#include <QCoreApplication>
#include <QLocale>

#include <numeric>

namespace sheetwise {
namespace {

struct EvolutionText {
    Q_DECLARE_TR_FUNCTIONS(EvolutionText)

public:
    struct Wording {
        QString name;
        QString text;
    };

    static Wording of(const GeneChange& change) {
        switch (change.made) {
        case GeneOperator::PartiallyMapped:
            return {QStringLiteral("PMX"),
                    tr("Between the cuts the child takes B's parts, and elsewhere A's. A part that would then come "
                       "twice is replaced: find it in B between the cuts, and take the part above it in A, until one "
                       "is free.")};
        case GeneOperator::Alternating:
            return {tr("Crossover"), tr("The child takes the next unused part from A and from B in turn.")};
        case GeneOperator::MaximalPreservative:
            return {QStringLiteral("MPX"),
                    tr("Between the cuts the child keeps A's parts. The others follow in B's order.")};
        case GeneOperator::CrossTurns:
            return {
                tr("Turns crossed"),
                tr("Parts %1 to %2 are turned as in B, and the others as in A.").arg(change.begin + 1).arg(change.end)};
        case GeneOperator::TwoPoint:
            return {tr("Crossover"), tr("Between the cuts the child takes B's genes, and elsewhere A's.")};
        case GeneOperator::InheritSheet:
            return {QStringLiteral("PMXm"),
                    tr("B fills sheet %1 better, so the child takes that sheet from B and the rest from A. The parts "
                       "that this pushes out go where the new ones came from, or else to a random sheet.")
                        .arg(change.end)};
        case GeneOperator::SwapEnds:
            return {tr("Swap"), tr("The two ends of the chromosome change places.")};
        case GeneOperator::Exchange:
            return {tr("Exchange"), tr("Two parts change places in the order.")};
        case GeneOperator::Turn:
            return {tr("Turn"), tr("A part's turn is reversed, if its grain allows.")};
        case GeneOperator::Invert:
            return {tr("Inversion"), tr("The order between the cuts is reversed.")};
        case GeneOperator::Reassign:
            return {tr("Mutation"), tr("Each part has a small chance to get a random sheet.")};
        case GeneOperator::Repack:
            return {tr("Packed"),
                    tr("Parts that don't fit move to other sheets. Sheets are renumbered, fullest first.")};
        case GeneOperator::Move:
            return {tr("Move"), tr("A part of the weakest sheet is packed again with other sheets.")};
        case GeneOperator::Scatter:
            break;
        }
        return {tr("Shake-up"), tr("Sheets are taken apart, and each of their parts gets a sheet of its own.")};
    }

    static QString ofMapping(const Pedigree& member) {
        constexpr qsizetype mostChains = 40;
        QStringList chains;
        for (const std::vector<int>& chain : mappingChains(member)) {
            QStringList pieces;
            for (const int piece : chain)
                pieces << QString::number(piece);
            chains << pieces.join(QStringLiteral("\u2060→\u2060"));
        }
        if (chains.size() > mostChains)
            chains = chains.first(mostChains) << QStringLiteral("…");
        return chains.isEmpty() ? tr("Here none comes twice.") : tr("Here: %1.").arg(chains.join(", "));
    }
};

} // namespace

QString fitnessText(const FitnessScale& scale, double figure) {
    const double shown = scale.shown(figure);
    if (scale.isPercentage())
        return QLocale().toString(shown, 'f', 2);
    constexpr double wholeFrom = 10'000;
    return shown < wholeFrom ? QLocale().toString(shown, 'g', 5) : QLocale().toString(shown, 'f', 0);
}

QString fitnessExplanation(const FitnessScale& scale, const Fitness& fitness) {
    const QString figure = fitnessText(scale, scale.figure(fitness));
    const double score = fitness.score.value_or(1);
    switch (scale.measure()) {
    case FitnessScale::Measure::Sheets:
        return EvolutionText::tr(
                   "%1 is %2 sheets less %3, the mean of their squared utilizations. Squaring rewards full "
                   "sheets beside a nearly empty one, which is the next to be saved. Lower is fitter.")
            .arg(figure, fitnessText(scale, scale.sheets(fitness)),
                 QLocale().toString(fitness.meanSquare.value_or(0), 'f', 4));
    case FitnessScale::Measure::ScoredLength:
    case FitnessScale::Measure::ScoredArea:
        return EvolutionText::tr(
                   "%1 is the %2 of stock taken, times a score of %3. The score adds up each part's share of "
                   "the room that is free at its turn. Lower is fitter, so the fittest need not take the least stock.")
            .arg(figure, fitnessText(scale, scale.figure(fitness) / score), QLocale().toString(score, 'f', 4));
    case FitnessScale::Measure::FillingRate:
        return EvolutionText::tr("The parts that are placed fill %1% of the stock. Higher is fitter.").arg(figure);
    case FitnessScale::Measure::Utilization:
        return EvolutionText::tr("The parts fill %1% of the stock taken, without its largest offcut. Higher is fitter.")
            .arg(figure);
    case FitnessScale::Measure::Length:
        break;
    }
    return EvolutionText::tr("%1 is the length taken from the roll. Lower is fitter.").arg(figure);
}

QString endingText(Ending ending) {
    switch (ending) {
    case Ending::Generations:
        return EvolutionText::tr("Ended: it has bred all its generations.");
    case Ending::Stall:
        return EvolutionText::tr("Ended: too many generations brought no gain.");
    case Ending::Target:
        return EvolutionText::tr("Ended: it reached its target filling rate.");
    case Ending::Cooled:
        return EvolutionText::tr("Ended: it has cooled down.");
    case Ending::Stuck:
        return EvolutionText::tr("Ended: no move helps any more.");
    case Ending::Time:
        return EvolutionText::tr("Ended: its time was up.");
    case Ending::Evaluations:
        return EvolutionText::tr("Ended: its evaluations were used up.");
    case Ending::Stopped:
        return EvolutionText::tr("Ended: you stopped it.");
    case Ending::Optimal:
        return EvolutionText::tr("Ended: no plan can do better.");
    case Ending::Done:
        break;
    }
    return EvolutionText::tr("Ended: it has nothing more to try.");
}

QString selectionText(const KeptGeneration& snapshot) {
    double parents = 0;
    double ranks = 0;
    double survivors = 0;
    for (std::size_t rank = 0; rank < snapshot.allFates.size(); ++rank) {
        const RankFate& fate = snapshot.allFates[rank];
        parents += static_cast<double>(fate.chosen);
        ranks += static_cast<double>(fate.chosen) * static_cast<double>(rank + 1);
        survivors += static_cast<double>(fate.survived);
    }
    const auto size = static_cast<double>(snapshot.allFates.size());
    if (parents == 0 || size < 2)
        return EvolutionText::tr("No parent has been chosen from a population yet.");
    const double lean = (ranks / parents - (size + 1) / 2) / size;
    constexpr double slight = 0.05;
    return EvolutionText::tr("So far the mean parent had rank %L1 of %L2, and %L3% of a generation survived.")
               .arg(ranks / parents, 0, 'f', 1)
               .arg(size)
               .arg(100 * survivors / size / static_cast<double>(snapshot.selections), 0, 'f', 0) +
           u' ' +
           (lean > slight ? EvolutionText::tr("It breeds from its worse members, so the good ones are kept but not "
                                              "built on, and the mean hardly improves.")
            : lean < -slight
                ? EvolutionText::tr("It breeds from its fitter members, which draws the mean towards the best.")
                : EvolutionText::tr("It hardly favours any rank as a parent, so progress depends on who survives."));
}

FigureTable operatorTable(const KeptGeneration& snapshot) {
    using Cell = FigureTable::Cell;
    const std::vector<std::pair<GeneOperators, OperatorTally>> rows(snapshot.operators.begin(),
                                                                    snapshot.operators.end());
    FigureTable table{.keys = std::vector<int>(rows.size())};
    std::iota(table.keys.begin(), table.keys.end(), 0);
    table.addColumn(EvolutionText::tr("Made by"), {}, [&](int row) {
        const GeneOperators operators = rows[row].first;
        if (operators == KeptGeneration::newcomers)
            return Cell{EvolutionText::tr("No parents")};
        QStringList names;
        for (unsigned bit = 0; operators >> bit != 0; ++bit)
            if ((operators >> bit & 1U) != 0)
                names << geneOperatorName(static_cast<GeneOperator>(bit));
        return Cell{names.isEmpty() ? EvolutionText::tr("Copying") : names.join(" + ")};
    });
    table.addColumn(EvolutionText::tr("Children"),
                    EvolutionText::tr("All that were tried, also those that never joined the population"),
                    [&](int row) { return Cell::number(static_cast<double>(rows[row].second.children), 0); });
    table.addColumn(
        EvolutionText::tr("Beat their parents (%)"),
        EvolutionText::tr("Fitter than every layout that they were made of"), [&](int row) {
            const auto& [operators, tally] = rows[row];
            const double share = 100 * static_cast<double>(tally.fitter) / static_cast<double>(tally.children);
            return Cell::number(operators == KeptGeneration::newcomers ? std::nullopt : std::optional(share), 1);
        });
    table.addColumn(EvolutionText::tr("Records"), EvolutionText::tr("Fitter than every layout before them"),
                    [&](int row) { return Cell::number(static_cast<double>(rows[row].second.records), 0); });
    return table;
}

QString parentCaption(const Pedigree& member, std::size_t parent, const FitnessScale& scale) {
    const QString name = parentName(member, parent);
    const int rank = member.links[parent].rank;
    return (rank < 0 ? name : EvolutionText::tr("%1, rank %L2").arg(name).arg(rank + 1)) + ": " +
           fitnessText(scale, scale.figure(member.parents[parent]->fitness));
}

QString parentName(const Pedigree& member, std::size_t parent) {
    return member.parents.size() < 2 ? EvolutionText::tr("Parent")
                                     : EvolutionText::tr("Parent %1").arg(parent == 0 ? 'A' : 'B');
}

QString geneOperatorName(GeneOperator made) {
    return EvolutionText::of({made}).name;
}

QString geneChangeText(const Pedigree& member, const GeneChange& change) {
    const QString text = EvolutionText::of(change).text;
    return change.made == GeneOperator::PartiallyMapped ? text + ' ' + EvolutionText::ofMapping(member) : text;
}

QString chromosomeText(Chromosome::Kind kind) {
    return kind == Chromosome::Kind::Order
               ? EvolutionText::tr("The genes are the parts in their order. A minus sign asks for a turn.")
               : EvolutionText::tr("There is a gene for each part, which names its sheet.");
}

} // namespace sheetwise

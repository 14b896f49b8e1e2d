#pragma once

#include "core/io/export/comparison_text.h"
#include "core/watching/evolution_recorder.h"

#include <QString>

namespace sheetwise {

/// A figure as the chart's axis has it.
QString fitnessText(const FitnessScale& scale, double figure);

/// How the figure comes about, in a sentence or two.
QString fitnessExplanation(const FitnessScale& scale, const Fitness& fitness);
/// Why the run stopped.
QString endingText(Ending ending);
/// Where the parents came from so far, and what follows from that.
QString selectionText(const KeptGeneration& snapshot);
/// A row for each way in which layouts were made.
FigureTable operatorTable(const KeptGeneration& snapshot);

/// With its rank when it was chosen, and its figure.
QString parentCaption(const Pedigree& member, std::size_t parent, const FitnessScale& scale);
QString parentName(const Pedigree& member, std::size_t parent);
QString geneOperatorName(GeneOperator made);
/// What the change did to the member, in a sentence or two.
QString geneChangeText(const Pedigree& member, const GeneChange& change);
/// How to read a chromosome.
QString chromosomeText(Chromosome::Kind kind);

} // namespace sheetwise

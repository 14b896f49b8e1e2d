#pragma once

#include "core/watching/snapshots.h"
#include "ui/render/charts/chart.h"

namespace sheetwise {

/// For each rank, how often it was a parent and whether it survived: in the step to this generation, and in all so far.
Chart selectionChart(const KeptGeneration& snapshot);

/// Where each ancestor was last drawn.
using DrawnAncestors = std::vector<std::pair<QPointF, PedigreePointer>>;

/// The member's ancestors by birth and fitness, with its main line in bold. Of very many, the nearest.
Chart ancestryChart(const PedigreePointer& member, const FitnessScale& scale, const QString& title,
                    const std::shared_ptr<DrawnAncestors>& drawn = {});

} // namespace sheetwise

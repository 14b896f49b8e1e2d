#pragma once

#include "core/watching/evolution_recorder.h"
#include "ui/render/charts/chart.h"
#include "ui/render/paper/pages.h"

namespace sheetwise {

// What the Evolution tab shows, for paper and slides.

/// The member's genes under its parents', their layouts, and what each change did.
Chart crossoverFigure(const Evolution& evolution, const PedigreePointer& member);

struct AnimationFrame {
    std::int64_t generation = 0;
    std::shared_ptr<const Specimen> fittest{};
};

/// A GIF in which the chart grows beside each generation's fittest layout.
QByteArray evolutionAnimation(const Evolution& evolution, const QString& title,
                              const std::vector<AnimationFrame>& frames, const Milestone& milestone = {});

} // namespace sheetwise

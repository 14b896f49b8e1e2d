#pragma once

#include "core/genetic/search.h"

namespace sheetwise {

// The operators that several algorithms share, applied to members so that a watcher learns of them.

/// Random orders with random turns. False if the run is over.
bool startAtRandom(Search& search, std::span<Individual> members);

void copyParent(const Individual& parent, Individual& child, Workbench& bench);
void crossPartiallyMapped(const Individual& base, const Individual& donor, Stretch stretch, Individual& child,
                          Workbench& bench);
void crossPreserving(const Individual& elite, const Individual& other, Individual& child, Workbench& bench);
void mutateByExchange(Individual& child, Workbench& bench);
void mutateByTurn(Individual& child, Workbench& bench);

} // namespace sheetwise

#include "core/genetic/combination_layers.h"

#include "core/genetic/operators.h"

#include <algorithm>
#include <map>
#include <set>

namespace sheetwise {

CombinationLayers::CombinationLayers(const Problem& problem, const std::vector<Workpiece>& pieces)
    : byArea_(sortedBy(SortKey::Area, flatOrder(pieces), pieces)) {
    const Coord width = problem.stock[stockByPrice(problem).front()].width;
    const auto pieceAt = [&](int position) { return pieces[byArea_[position].id].flat(); };
    const int count = static_cast<int>(byArea_.size());

    // For each height, the positions in byArea_ of the unused pieces that can stand that high.
    std::map<Coord, std::set<int>> standing;
    for (int position = 0; position < count; ++position) {
        const Workpiece piece = pieceAt(position);
        standing[piece.along].insert(position);
        if (piece.mayTurn)
            standing[piece.across].insert(position);
    }

    std::vector<std::pair<int, Workpiece>> layer;
    int failedPart = -1;
    for (int reference = 0; reference < count; ++reference) {
        const Workpiece first = pieceAt(reference);
        const std::set<int>& candidates = standing[first.along];
        if (first.part == failedPart || first.across > width || !candidates.contains(reference))
            continue;
        layer.clear();
        Coord spanned = 0;
        for (auto next = candidates.find(reference); next != candidates.end() && spanned < width; ++next) {
            const Workpiece flat = pieceAt(*next);
            const Workpiece piece = flat.along == first.along ? flat : flat.flipped();
            if (spanned + piece.across <= width) {
                layer.emplace_back(*next, piece);
                spanned += piece.across;
            }
        }
        if (spanned < width) {
            failedPart = first.part; // and its other copies have only fewer pieces after them
            continue;
        }
        for (const auto& [position, piece] : layer) {
            layered_.push_back({piece.id, piece.turned});
            standing[piece.along].erase(position);
            standing[piece.across].erase(position);
        }
        starts_.push_back(static_cast<int>(layered_.size()));
    }
}

Order CombinationLayers::order(int layers) const {
    Order order(layered_.begin(), layered_.begin() + piecesIn(layers));
    std::vector<bool> taken(byArea_.size());
    for (const Gene& gene : order)
        taken[gene.id] = true;
    std::copy_if(byArea_.begin(), byArea_.end(), std::back_inserter(order), [&](Gene gene) { return !taken[gene.id]; });
    return order;
}

} // namespace sheetwise

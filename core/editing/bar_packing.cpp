#include "core/editing/bar_packing.h"

#include "core/editing/snapping.h"

#include <algorithm>
#include <tuple>

namespace sheetwise {

void packBar(const Job& job, Sheet& bar, std::size_t moved) {
    const auto firstMoved = bar.parts.end() - static_cast<std::ptrdiff_t>(moved);
    const Rect hand = moved > 0 ? outlineOf({firstMoved, bar.parts.end()}) : Rect{};
    std::vector<Rect> pins;
    std::vector<std::tuple<Length, Length, Rect*>> loose;
    for (auto placed = bar.parts.begin(); placed != bar.parts.end(); ++placed) {
        const Rect& ranked = placed < firstMoved ? placed->rect : hand;
        if (placed->pinned && placed < firstMoved)
            pins.push_back(placed->rect);
        else
            loose.emplace_back(ranked.x + ranked.right(), placed->rect.x, &placed->rect);
    }
    std::ranges::sort(pins);
    std::ranges::sort(loose);
    const Length kerf = job.cutting.kerf;
    Length next = usableArea(job.stock[bar.stock]).x;
    auto pin = pins.begin();
    for (const auto& entry : loose) {
        Rect& rect = *std::get<Rect*>(entry);
        for (; pin != pins.end() && next + rect.length + kerf > pin->x; ++pin)
            next = pin->right() + kerf;
        rect.x = next;
        rect.y = 0;
        next += rect.length + kerf;
    }
}

} // namespace sheetwise

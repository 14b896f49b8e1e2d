#pragma once

#include "core/routing/detours.h"
#include "core/routing/tool_path.h"

namespace sheetwise {

/// Takes the tool along strokes in passes, down ramps and over tabs.
class ToolMover {
public:
    ToolMover(const RouterSetup& setup, const std::vector<Rect>& tabs);

    /// Deepens the stroke's slot from the height `from` to `to`, and lifts the tool clear.
    void cut(const Stroke& stroke, int placed, Length from, Length to);

    void park(SheetPoint at);

    SheetPoint position() const;
    std::vector<ToolMove> moves() && { return std::move(moves_); }

private:
    /// A place on the stroke in hand, by the way along it, and the height that the tool should have there.
    struct Station {
        Length way;
        Length z;
    };

    void measure(const Stroke& stroke);
    SheetPoint pointAt(Length way) const;
    Length heightAt(Station station) const;
    void travel(SheetPoint to);
    void enter(Station station);
    void follow(Station from, Station to);
    void feedTo(ToolPoint to);
    void add(ToolPoint to, Length feed);
    void lift();

    const RouterSetup& setup_;
    RectGrid lifts_; ///< where the tool's middle would be too close to a tab
    Detours detours_;
    std::vector<ToolMove> moves_;
    int placed_ = 0;
    std::vector<SheetPoint> points_;
    std::vector<Length> ways_;   ///< to each of the points
    std::vector<Length> breaks_; ///< the ways to the corners and to both ends of each lift, sorted
};

} // namespace sheetwise

#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// One placed part of a plan.
struct PartRef {
    int sheet = 0;
    int placed = 0;

    auto operator<=>(const PartRef&) const = default;
};

/// Where parts are put down: on a sheet of the plan, on a fresh sheet of some stock, or else in the tray.
struct Destination {
    int sheet = -1;
    int stock = -1;

    static Destination fresh(int stock) { return {-1, stock}; }
    bool isTray() const { return sheet < 0 && stock < 0; }
};

/// One edit by hand. Of a pattern that is cut several times, it changes one copy that the saw has not begun.
struct Move {
    std::vector<PartRef> lifted{}; ///< sorted; empty for parts from the tray
    Destination to{};
    std::vector<PlacedPart> parts{}; ///< as they will lie; on a bar, this only says between which others
};

struct EditedPlan {
    Plan plan;
    std::vector<PartRef> moved; ///< where the move's parts are now
};

std::vector<PlacedPart> partsAt(const Plan& plan, const std::vector<PartRef>& refs);

/// These parts and all that are matched with one of them, sorted.
std::vector<PartRef> withMatchedParts(const Job& job, const Plan& plan, std::vector<PartRef> refs);

/// The destination as it is while the parts are in the air. Not for the tray.
Sheet sheetUnder(const Plan& plan, const Move& move);

/// The destination after the move, with the move's parts last. Not for the tray.
Sheet sheetAfter(const Job& job, const Plan& plan, const Move& move);

/// Whether the pattern has a sheet that the saw has not begun.
inline bool isStillToCut(const Sheet& sheet) {
    return sheet.started() < sheet.count;
}

/// Why the move can't be made, in the user's language; empty if it can.
std::string objectionTo(const Job& job, const Plan& plan, const Move& move);

/// The plan after a move that has no objection, with fresh figures.
EditedPlan applyMove(const Job& job, const Plan& plan, const Move& move);

/// The stock rows that suit this part, and from which the plan can take one more sheet.
std::vector<int> spareStock(const Job& job, const Plan& plan, int part);

} // namespace sheetwise

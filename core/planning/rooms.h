#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// Free space on a sheet. Whatever is laid out in it within its own stage limit can be cut from the sheet.
struct Room {
    Rect rect{};
    bool endless = false; ///< runs on along a roll
    int stages = 0;       ///< 0: no limit
    FirstCut firstCut = FirstCut::Any;

    bool holds(const Rect& part) const {
        return part.x >= rect.x && part.y >= rect.y && part.right() <= rect.right() && part.top() <= rect.top();
    }
};

/// Rooms around the parts of `held`, a kerf away from them and from each other. Their first cut is one that suits
/// `whole`, a legal sheet that includes those parts.
///
/// A roll ends in one endless room, unless the stage limit makes its first cuts run all along it. Then it ends with
/// the held parts if `mayEndRoll` is set, and otherwise each of its strips is an endless room.
std::vector<Room> roomsAround(const Job& job, const Sheet& held, const Sheet& whole, bool mayEndRoll);

} // namespace sheetwise

#pragma once

#include "core/model/job.h"

namespace sheetwise {

/// A rectangle along one axis.
struct Span {
    Length low = 0;
    Length high = 0;

    bool within(Length gap, const Span& other) const { return low < other.high + gap && other.low < high + gap; }
};

inline Span spanOf(const Rect& rect, bool alongX) {
    return alongX ? Span{rect.x, rect.right()} : Span{rect.y, rect.top()};
}

} // namespace sheetwise

#pragma once

#include "core/cutting/line_search.h"
#include "core/model/effort.h"
#include "core/model/span.h"

namespace sheetwise {

/// A box, and its number among those of the sheet.
struct NumberedBox {
    Rect rect{};
    int number = 0;
};

/// Boxes that no cut of a blank's stage can part.
struct BoxRun {
    std::span<NumberedBox> boxes{};
    Span along{};
};

/// Neighbouring runs that may stay one piece until the next stage has made the cuts that they share.
///
///     +-----+-----------+      +---+-----+-+
///     |     +---+---+---+      +---+-----+-+
///     |     |   |   |   |      +---+-----+-+
///     +-----+---+---+---+      +---+-----+-+
///     one rip, not three       equal strips, crosscut as one
struct RunGroup {
    std::size_t runs = 1;
    bool keepsEnd = false; ///< the waste at the blank's end stays on it, which spares a setting
    double gain = 0;       ///< in seconds, as far as the runs themselves tell

    bool isChoice() const { return runs > 1 || keepsEnd; }
};

/// The group that starts with the run `first`. It is never all of the blank.
RunGroup groupFrom(const Blank& blank, std::span<const BoxRun> runs, std::size_t first, const EffortRates& rates);

} // namespace sheetwise

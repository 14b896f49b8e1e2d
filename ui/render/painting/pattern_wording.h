#pragma once

#include "core/model/plan.h"

#include <QCoreApplication>

namespace sheetwise {

/// What the screen and the paper both say about bars and timber.
class PatternWording {
    Q_DECLARE_TR_FUNCTIONS(PatternWording)

public:
    /// `45°`
    static QString angle(double degrees);
    /// `45°/0°`, left end first. Empty if both ends are square.
    static QString mitres(const Part& part);
    /// `stave` or `section`. Empty for a part that is cut in one piece.
    static QString pieceKind(const Part& part);
    /// `3 staves make 1200 × 600`. Empty for a part that is cut in one piece.
    static QString joining(const Part& part, Unit units);
    /// `planed to 22 mm`. Empty unless the board is rough and its parts are thinner.
    static QString planing(const Job& job, const Sheet& sheet);

    /// A bar's pieces from left to right, equal neighbours as one: `3 × 720 (#1), 500 45°/45° (#4)`.
    static QString barLengths(const Job& job, const Sheet& bar);
    /// What is left between the last cut and the far trim: `rest 312`, or `no rest`.
    static QString barRest(const Job& job, const Sheet& bar);
};

} // namespace sheetwise

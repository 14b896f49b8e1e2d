#pragma once

#include "ui/render/painting/plan_marks.h"

#include <QCoreApplication>

namespace sheetwise {

/// What labels and tool tips say of a placed piece. Each text is empty where there is nothing to say.
class PieceWording {
    Q_DECLARE_TR_FUNCTIONS(PieceWording)

public:
    /// `stave` or `section`
    static QString kind(const Part& part);
    /// `3 staves make 1200 × 600`
    static QString joining(const Part& part, Unit units);
    /// `extra`, `2× surplus`, `spoiled`
    static QString fate(const PartMark& mark);
};

} // namespace sheetwise

#pragma once

#include "core/model/plan.h"
#include "ui/render/painting/paint_style.h"
#include "ui/render/painting/plan_marks.h"
#include "ui/render/painting/typeface.h"

#include <QCoreApplication>

#include <map>
#include <tuple>

namespace sheetwise {

/// Finds the fullest label that fits a rectangle: a name above a size, then both in one line, then less and less. No
/// line leaves the rectangle or touches another.
class Labeller {
    Q_DECLARE_TR_FUNCTIONS(Labeller)

public:
    Labeller(const Job& job, const PaintStyle& style);

    std::vector<TextLine> partLabel(const PlacedPart& part, const PartMark& mark, const QRectF& room) const;
    std::vector<TextLine> offcutLabel(const Rect& offcut, const QRectF& room) const;

    /// The least room that holds the row's number.
    QSizeF numberRoom(int row) const;

    const Typeface& typeface() const { return typeface_; }

private:
    struct Block {
        QStringList names;   ///< lines in the main size
        QStringList notes{}; ///< smaller lines below them
    };

    const QString& textOf(Length length) const;
    /// What the job's rarer keys add to a label, the most telling first.
    QStringList notesOn(const Part& part, const PartMark& mark) const;
    std::vector<TextLine> fullestLabel(const PlacedPart& part, const PartMark& mark, const QRectF& room) const;
    std::vector<TextLine> fit(const Block& block, const QRectF& room) const;
    std::vector<TextLine> fitWrapped(const QString& name, const QStringList& notes, const QRectF& room) const;
    std::vector<TextLine> withLengthOnTop(const QString& name, const QStringList& notes, const Rect& rect,
                                          const QRectF& room) const;
    std::vector<TextLine> barLabel(const PlacedPart& part, const PartMark& mark, const QRectF& room) const;
    QString nameOf(int row) const;
    /// For a figure at a part's edge or end.
    int edgeSize(double wanted) const;

    const Job& job_;
    int minText_;
    std::vector<int> sizes_; ///< the few that a name may have, the largest first
    double margin_;
    bool numbered_;
    Typeface typeface_;
    mutable QHash<Length, QString> lengths_;
    /// By part and room, around the origin: equal parts share a label, and so do the frames of a pan.
    mutable std::map<std::tuple<int, Length, Length, bool, PartMark, int, int>, std::vector<TextLine>> labels_;
};

} // namespace sheetwise

#pragma once

#include "core/watching/heredity.h"

#include <QCoreApplication>
#include <QPalette>

#include <map>

class QFontMetrics;
class QPainter;

namespace sheetwise {

/// A member's chromosome under its parents', with a row for each change and each gene coloured by its origin.
class GeneRows {
    Q_DECLARE_TR_FUNCTIONS(GeneRows)

public:
    static constexpr int gap = 5; ///< between two rows

    struct Row {
        QString label;
        std::vector<int> genes;
        std::vector<GeneOrigin> origins{}; ///< empty for a plain row
        int begin = 0;                     ///< the cuts, if they differ
        int end = 0;
        bool changed = false; ///< from the row that it is made of
        int madeOf = 0;
    };
    /// Some places of a row, and the box of the first.
    struct Stretch {
        int row;
        int first;
        int end;
        QRect box;
    };

    GeneRows() = default;
    explicit GeneRows(const Pedigree& member);

    const std::vector<Row>& rows() const { return rows_; }
    int places() const { return rows_.empty() ? 0 : static_cast<int>(rows_.front().genes.size()); }
    int pieceAt(int row, int place) const;
    int labelWidth(const QFontMetrics& metrics) const;
    /// From one gene to the next, and from one row to the next.
    QSize pitch(const QFontMetrics& metrics) const;
    /// The origins that occur, each with its name.
    const std::map<GeneOrigin, QString>& key() const { return key_; }
    /// Outlines the marked piece's gene.
    void paint(QPainter& painter, const Stretch& stretch, const QPalette& palette, int marked = 0) const;

private:
    void addFamily(const Pedigree& member);

    std::vector<Row> rows_;
    std::map<GeneOrigin, QString> key_;
    bool bySheet_ = false;
    int pairedRow_ = -1; ///< its genes between the cuts are mapped to those of the next row
};

/// The tint of genes with this origin.
QColor originColour(GeneOrigin origin, const QPalette& palette);

} // namespace sheetwise

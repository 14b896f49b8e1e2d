#pragma once

#include "ui/render/painting/typeface.h"
#include "ui/render/paper/pages.h"

#include <memory>
#include <span>

namespace sheetwise {

/// A line of a list that is ticked off at the saw: a part, or a step.
struct SawEntry {
    QString number;
    QString key; ///< what is measured: the size or the fence
    QString text;
    bool keyRepeats = false; ///< it belongs to the group above, so there is nothing to set
    qint64 along = 0;        ///< where its subject lies along the sheet
};

/// Lists under headings that run on from one narrow column to the next, as in a newspaper.
class SawList {
public:
    /// The rows [begin, end) at the top of `room`.
    struct Column {
        QRectF room;
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    SawList(std::shared_ptr<const Typeface> typeface, int textSize, double columnWidth);

    /// `steps` are numbered in white on black, as in the drawings.
    void add(const QString& heading, const std::vector<SawEntry>& entries, bool steps, const Milestone& milestone = {});

    std::size_t size() const { return rows_->size(); }
    qint64 along(std::size_t row) const { return (*rows_)[row].along; }

    /// Fills the rooms in turn with the rows from `begin`. A list gets the last room to itself if all of it fits there.
    std::vector<Column> fill(std::size_t begin, std::span<const QRectF> rooms) const;
    double heightOf(const Column& column) const;
    /// Add no more rows once this is called.
    Pages::Drawing drawing(const Column& column) const;

private:
    struct Row {
        enum class Kind { Heading, Part, Step, Overflow };

        Kind kind = Kind::Heading;
        QString number{};
        QStringList key{};
        QStringList text{};
        double numberWidth = 0;
        double keyWidth = 0;
        double height = 0;
        bool keyRepeats = false;
        qint64 along = 0;
    };

    std::size_t endWithin(std::size_t begin, double height) const;
    static void paint(QPainter& painter, const Typeface& typeface, int size, const Row& row, const QRectF& room);

    std::shared_ptr<const Typeface> typeface_;
    int textSize_;
    double columnWidth_;
    std::shared_ptr<std::vector<Row>> rows_;
};

/// The room that paintStepNumber() takes.
QSizeF stepNumberSize(const Typeface& typeface, const QString& number);
void paintStepNumber(QPainter& painter, const Typeface& typeface, const QString& number, const QPointF& centre);

} // namespace sheetwise

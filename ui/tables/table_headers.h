#pragma once

#include <QHeaderView>

namespace sheetwise {

/// The columns' titles. The first stays in view when the table scrolls sideways, and a title that has no room gives
/// way to its short form.
class ColumnTitles : public QHeaderView {
public:
    explicit ColumnTitles(QWidget* parent);

    void setSelectionModel(QItemSelectionModel* shared) override;
    /// What a section needs for this text.
    int widthFor(const QString& title) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void initStyleOptionForIndex(QStyleOptionHeader* option, int section) const override;
};

/// The rows' numbers, each on its part's colour.
class RowNumbers : public QHeaderView {
public:
    explicit RowNumbers(QWidget* parent);

    QSize sizeHint() const override;

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;
};

} // namespace sheetwise

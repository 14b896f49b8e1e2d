#pragma once

#include "ui/render/painting/typeface.h"
#include "ui/render/paper/pages.h"

#include <QColor>

#include <memory>

namespace sheetwise {

/// Plain text in rows. A column that is empty in every row is left out.
struct PrintTable {
    struct Column {
        /// Text wraps; a Number stays on one line, at the right; a Key is a bold Number;
        /// a Swatch shows the colour that its cell names, and a Tick is a box to tick off.
        enum class Kind { Text, Number, Key, Swatch, Tick };

        QString title;
        Kind kind = Kind::Text;
    };

    QString heading; ///< stays with the first rows
    std::vector<Column> columns;
    std::vector<QStringList> rows{};
    bool wide = false; ///< fills the page's width: the widest column of text takes what is spare
    int sums = 0;      ///< so many last rows are totals: a black rule stands above the first, and the last is bold
};

/// Lays a report out from top to bottom over portrait pages. Its unit is the point, and no text is under 7.
class PageFlow {
public:
    /// The title goes into the file's properties and at the foot of each page.
    PageFlow(const QString& title, const QPageSize& size);

    /// Starts a page with a large title, which the foot of each further page repeats. `mark` stands at its right.
    void section(const QString& title, const QString& mark = {});
    void paragraph(const QString& text, bool bold = false);
    /// It stays on one page with so much of what follows.
    void heading(const QString& text, double following);
    void gap();
    /// A row of large figures, each a caption and a value.
    void keyFigures(const std::vector<std::pair<QString, QString>>& figures);
    /// Rows never break across pages, and the column titles repeat on each.
    void table(const PrintTable& table);
    /// Room of the full width, on the next page if need be. `draw` is called when the page is painted, so it must
    /// own what it needs.
    void figure(double height, std::function<void(QPainter&, const QRectF&)> draw);

    /// Turns the page, and repeats the section's title in small.
    void continueSection();
    /// Starts a page that belongs to no section.
    void barePage();
    /// Room of the full width, on the next page if need be.
    QRectF take(double height);
    /// Anywhere on the present page.
    void draw(Pages::Drawing drawing) { pages_.pages.back().push_back(std::move(drawing)); }

    /// The room between the margins, and what is left of it on the present page.
    QRectF body() const { return body_; }
    QSizeF bodySize() const { return body_.size(); }
    QRectF rest() const { return {QPointF(body_.left(), y_), body_.bottomRight()}; }

    /// Adds the page numbers.
    Pages finish() &&;

private:
    void newPage();
    /// Turns the page unless this much is left.
    void need(double height);
    void write(const QString& text, int size, bool bold, const QRectF& room, Qt::Alignment alignment = Qt::AlignLeft,
               const QColor& colour = Qt::black);
    void fill(const QRectF& rect, const QColor& colour);
    /// Makes room for the heading, the titles and a first row of this height, and writes the first two.
    void startTable(const PrintTable& table, const std::vector<double>& widths, const std::vector<QStringList>& titles,
                    double rowHeight);
    void tableRow(const PrintTable& table, const std::vector<double>& widths, const std::vector<QStringList>& cells,
                  bool titles, bool bold = false);

    Pages pages_;
    std::shared_ptr<const Typeface> typeface_;
    QRectF body_;
    double y_ = 0;
    QString section_;
    QString mark_;
    QStringList sectionOfPage_;
};

} // namespace sheetwise

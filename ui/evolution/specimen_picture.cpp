#include "ui/evolution/specimen_picture.h"

#include <QPainter>

#include <algorithm>
#include <numeric>
#include <span>

namespace sheetwise {
namespace {

/// Equal cells in rows, as large as they fit, in the middle of a rectangle, each with room for a heading.
struct CellGrid {
    int columns = 1;
    double scale = 0;
    QSizeF pitch;
    QPointF corner;

    CellGrid(int count, QSizeF cell, const QRectF& target, double heading) {
        const double gap = count > 1 ? 0.06 * std::min(cell.width(), cell.height()) : 0;
        const QSizeF step = cell + QSizeF(gap, gap);
        QSizeF all;
        for (int across = 1; across <= count; ++across) {
            const int rows = (count + across - 1) / across;
            const QSizeF size(across * step.width() - gap, rows * step.height() - gap);
            if (const double fits =
                    std::min(target.width() / size.width(), (target.height() - rows * heading) / size.height());
                fits > scale) {
                scale = fits;
                columns = across;
                all = size * scale + QSizeF(0, rows * heading);
            }
        }
        pitch = step * scale + QSizeF(0, heading);
        corner = target.center() - QPointF(all.width(), all.height()) / 2 + QPointF(0, heading);
    }

    QPointF cornerOf(int index) const {
        const int row = index / columns;
        return corner + QPointF(index % columns * pitch.width(), row * pitch.height());
    }
};

/// The gene that names each layout's sheet, or 0.
std::vector<int> sheetGenes(const Specimen& specimen) {
    std::vector<int> genes;
    std::size_t first = 0;
    for (const Layout& layout : specimen.solution.layouts) {
        const bool named = specimen.chromosome.kind == Chromosome::Kind::Sheets;
        genes.push_back(named ? specimen.chromosome.genes[specimen.pieces[first] - 1] : 0);
        first += layout.placements.size();
    }
    return genes;
}

/// Each layout's cell. Where genes name the sheets, they lie in that order.
std::vector<int> layoutCells(const std::vector<int>& genes) {
    std::vector<int> order(genes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int layout) { return genes[layout]; });
    std::vector<int> cells(order.size());
    for (int cell = 0; cell < std::ssize(order); ++cell)
        cells[order[cell]] = cell;
    return cells;
}

} // namespace

Coord longestRoll(const Problem& problem, const Specimen& specimen) {
    Coord longest = 0;
    for (const Layout& layout : specimen.solution.layouts)
        if (problem.stock[layout.stock].roll)
            longest = std::max(longest, usedLength(problem, layout));
    return longest;
}

SpecimenPicture::SpecimenPicture(const WatchedMaterial& material, const Specimen& specimen, const QRectF& target,
                                 Coord rollLength, double heading)
    : material_(material), sheetGenes_(sheetGenes(specimen)) {
    const Problem& problem = material.problem;
    const std::vector<Layout>& layouts = specimen.solution.layouts;
    // A bar is one unit wide, which nobody could see.
    const double across =
        problem.bars ? static_cast<double>(std::ranges::max(problem.stock, {}, &StockType::length).length) / 14 : 1;
    const auto coordSize = [across](Coord length, Coord width) {
        return QSizeF(static_cast<double>(length), across * static_cast<double>(width));
    };
    std::vector<QSizeF> sizes;
    QSizeF cell = coordSize(rollLength, 0);
    for (const Layout& layout : layouts) {
        const StockType& stock = problem.stock[layout.stock];
        sizes.push_back(coordSize(stock.roll ? usedLength(problem, layout) : stock.length, stock.width));
        cell = cell.expandedTo(sizes.back());
    }
    // Headings are left out where they would take more room than the sheets.
    const auto count = static_cast<int>(layouts.size());
    if (specimen.chromosome.kind == Chromosome::Kind::Sheets &&
        CellGrid(count, cell, target, heading).scale * cell.height() > heading)
        heading_ = heading;
    const CellGrid grid(count, cell, target, heading_);
    const std::vector<int> cells = layoutCells(sheetGenes_);
    for (std::size_t i = 0; i < layouts.size(); ++i) {
        const QRectF sheet(grid.cornerOf(cells[i]), sizes[i] * grid.scale);
        sheets_.push_back(sheet);
        for (const Placement& placed : layouts[i].placements) {
            const PartType& part = problem.parts[placed.part];
            const QSizeF size = coordSize(part.alongX(placed.turned), part.alongY(placed.turned)) * grid.scale;
            const QSizeF offset = coordSize(placed.x, placed.y) * grid.scale;
            const QPointF corner(sheet.left() + offset.width(), sheet.bottom() - offset.height() - size.height());
            pieces_.push_back({specimen.pieces[pieces_.size()], placed.part, {corner, size}});
        }
    }
}

void SpecimenPicture::paint(QPainter& painter, const PaintStyle& style, Look look) const {
    constexpr double leastOutlined = 4;
    painter.save();
    painter.setPen({style.stockEdge, 0});
    painter.setBrush(style.hatch);
    painter.drawRects(sheets_.data(), static_cast<int>(sheets_.size()));
    painter.setPen(look.headings);
    for (std::size_t i = 0; i < sheets_.size() && heading_ > 0; ++i)
        painter.drawText(QRectF(sheets_[i].left(), sheets_[i].top() - heading_, sheets_[i].width(), heading_),
                         Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip, QString::number(sheetGenes_[i]));
    const auto shown = std::span(pieces_).first(std::min<std::size_t>(pieces_.size(), look.shown));
    for (const Piece& piece : shown) {
        const bool outlined = std::min(piece.box.width(), piece.box.height()) >= leastOutlined;
        painter.setPen(outlined ? QPen(style.stockEdge, 0) : QPen(Qt::NoPen));
        painter.setBrush(style.partColour(material_.rows[piece.type]));
        painter.drawRect(piece.box);
        if (!look.numbers || piece.box.height() < painter.fontMetrics().ascent())
            continue;
        painter.setPen(style.ink);
        if (const QString text = QString::number(piece.number);
            painter.fontMetrics().horizontalAdvance(text) <= piece.box.width())
            painter.drawText(piece.box, Qt::AlignCenter | Qt::TextDontClip, text);
    }
    if (const auto marked = std::ranges::find(shown, look.marked, &Piece::number); marked != shown.end()) {
        painter.setPen({style.selection, 2.5});
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(marked->box);
    }
    painter.restore();
}

} // namespace sheetwise

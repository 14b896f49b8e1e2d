#include "ui/layout/sheet_arrangement.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

constexpr double arrangementMargin = 12;
constexpr double narrowestCaptioned = 44;

} // namespace

SheetArrangement::SheetArrangement(const Job& job, const Plan& plan, int textHeight) : textHeight_(textHeight) {
    std::map<MaterialKey, std::size_t> known;
    for (int i = 0; i < std::ssize(plan.sheets); ++i) {
        const Sheet& sheet = plan.sheets[i];
        cells_.push_back({rawRect(job, sheet)});
        meanLength_ += static_cast<double>(cells_.back().raw.length) / static_cast<double>(plan.sheets.size());
        const MaterialKey material = materialOf(job.stock[sheet.stock]);
        named_ = named_ || material != MaterialKey{};
        const auto entry = known.try_emplace(material, materials_.size());
        if (entry.second) {
            materials_.emplace_back();
            headings_.push_back({i});
        }
        materials_[entry.first->second].push_back(i);
        headings_[entry.first->second].sheets += sheet.count;
    }
}

double SheetArrangement::gapAt(double scale) const {
    return std::clamp(meanLength_ * scale / 16, 2.0, 16.0);
}

/// A material starts a new line unless all of it fits on the current one, and that line has headings above it.
void SheetArrangement::breakAt(double scale, double width) {
    const double gap = gapAt(scale);
    const auto widthOf = [&](int sheet) { return static_cast<double>(cells_[sheet].raw.length) * scale; };
    double x = width;
    bool headed = false;
    for (const std::vector<int>& sheets : materials_) {
        double whole = 0;
        for (const int sheet : sheets)
            whole += widthOf(sheet) + gap;
        x = !headed || x + whole > width ? width : x + gap;
        for (const int sheet : sheets) {
            cells_[sheet].startsLine = x + widthOf(sheet) > width;
            if (cells_[sheet].startsLine)
                headed = sheet == sheets.front();
            x = (cells_[sheet].startsLine ? 0 : x) + widthOf(sheet) + gap;
        }
    }
}

double SheetArrangement::breakLines(QSizeF room) {
    double low = 1e-13;
    double high = 1e-4;
    const auto tryScale = [&](double scale) {
        breakAt(scale, std::max(1.0, room.width() - 2 * arrangementMargin));
        place(scale);
        return size_.width() <= room.width() && size_.height() <= room.height();
    };
    for (int round = 0; round < 16; ++round) {
        const double middle = std::sqrt(low * high);
        (tryScale(middle) ? low : high) = middle;
    }
    // With more materials than there is room for headings, scrolling beats sheets that are too small to see.
    if (meanLength_ > 0 && low * meanLength_ < 4)
        low = 4 / meanLength_;
    tryScale(low);
    return low;
}

void SheetArrangement::place(double scale) {
    scale_ = scale;
    captionHeight_ = meanLength_ * scale >= narrowestCaptioned ? textHeight_ + 4 : 0;
    const double gap = gapAt(scale);
    const double headingHeight = named_ ? textHeight_ + 6 : 0;
    QPointF next(arrangementMargin, 0);
    double bottom = arrangementMargin - gap / 2;
    double right = 0;
    for (std::size_t material = 0; material < materials_.size(); ++material) {
        QRectF& heading = headings_[material].box;
        for (const int sheet : materials_[material]) {
            Cell& cell = cells_[sheet];
            const bool first = sheet == materials_[material].front();
            if (cell.startsLine)
                next = {arrangementMargin, bottom + gap / 2 + (first ? headingHeight : 0)};
            else if (first)
                next.rx() += gap;
            cell.box = {std::round(next.x()), std::round(next.y()), static_cast<double>(cell.raw.length) * scale,
                        static_cast<double>(cell.raw.width) * scale};
            if (first)
                heading = {cell.box.left(), cell.box.top() - headingHeight, 0, headingHeight};
            heading.setRight(std::max(heading.right(), cell.box.right()));
            next.rx() += cell.box.width() + gap;
            right = std::max(right, next.x() - gap);
            bottom = std::max(bottom, next.y() + cell.box.height() + captionHeight_);
        }
    }
    size_ = {right + arrangementMargin, bottom + arrangementMargin};
}

void SheetArrangement::translate(QPointF offset) {
    for (Cell& cell : cells_)
        cell.box.translate(offset);
    for (Heading& heading : headings_)
        heading.box.translate(offset);
}

QRectF SheetArrangement::captionBox(int sheet) const {
    return {box(sheet).left(), box(sheet).bottom(), box(sheet).width(), captionHeight_};
}

int SheetArrangement::sheetNear(QPointF point, double reach) const {
    int nearest = -1;
    for (int sheet = 0; sheet < count(); ++sheet) {
        const QRectF area = box(sheet).adjusted(0, 0, 0, captionHeight_);
        const double distance = std::max({0.0, area.left() - point.x(), point.x() - area.right(),
                                          area.top() - point.y(), point.y() - area.bottom()});
        if (distance <= reach) {
            reach = distance;
            nearest = sheet;
        }
    }
    return nearest;
}

} // namespace sheetwise

#include "ui/render/paper/sheet_views.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

constexpr int mostStretches = 150;
constexpr int mostDetails = 60;

Length lengthAt(double points, double scale) {
    return static_cast<Length>(points / scale);
}

Rect commonRect(const Rect& a, const Rect& b) {
    const Length x = std::max(a.x, b.x);
    const Length y = std::max(a.y, b.y);
    return {x, y, std::min(a.right(), b.right()) - x, std::min(a.top(), b.top()) - y};
}

Rect boundsOfParts(const std::vector<PlacedPart>& parts, Length margin) {
    Rect all = parts.front().rect;
    for (const PlacedPart& part : parts) {
        const Length x = std::min(all.x, part.rect.x);
        const Length y = std::min(all.y, part.rect.y);
        all = {x, y, std::max(all.right(), part.rect.right()) - x, std::max(all.top(), part.rect.top()) - y};
    }
    return {all.x - margin, all.y - margin, all.length + 2 * margin, all.width + 2 * margin};
}

/// Takes the parts that the view numbers out of `parts`, and returns them.
std::vector<PlacedPart> takeNumbered(std::vector<PlacedPart>& parts, const SheetView& view,
                                     const SheetPainter& painter) {
    std::vector<PlacedPart> taken;
    std::erase_if(parts, [&](const PlacedPart& part) {
        PlacedPart shown = part;
        shown.rect = commonRect(part.rect, view.window);
        const bool numbered =
            shown.rect.length > 0 && shown.rect.width > 0 && painter.scaleForNumber(shown) <= view.scale;
        if (numbered)
            taken.push_back(part);
        return numbered;
    });
    return taken;
}

/// The scale at which this share of the parts can be numbered.
double scaleForShare(const std::vector<PlacedPart>& parts, const SheetPainter& painter, double share) {
    std::vector<double> scales;
    scales.reserve(parts.size());
    for (const PlacedPart& part : parts)
        scales.push_back(painter.scaleForNumber(part));
    std::sort(scales.begin(), scales.end());
    return scales[static_cast<std::size_t>(share * static_cast<double>(scales.size() - 1))];
}

std::vector<SheetView> mainViews(const Job& job, const Sheet& sheet, const SheetPainter& painter, const QSizeF& room) {
    const Rect raw = rawRect(job, sheet);
    const double whole = SheetFrame::fitting(raw, {{}, room}).scale;
    // Large enough for names and sizes on most parts, but with room for three stretches on a page.
    const double roomy = std::min({scaleForShare(sheet.parts, painter, 0.75) * 6,
                                   room.height() * 0.54 / static_cast<double>(raw.width), whole * mostStretches});
    // A board is taken in at one glance, as long as most of its parts keep their numbers.
    if (roomy < whole * 1.4 || (!job.stock[sheet.stock].isRoll() && scaleForShare(sheet.parts, painter, 0.5) <= whole))
        return {{SheetView::Kind::Whole, raw, whole}};

    // Stretches overlap a little, so that a small part on a seam is whole in one of them.
    constexpr double overlap = 24;
    const double count = std::ceil(roomy * static_cast<double>(raw.length) / (room.width() - overlap));
    const auto roundUp = [&](double length) {
        Length unit = lengthOf(job.units);
        while (static_cast<double>(unit) * 500 < static_cast<double>(raw.length) / count)
            unit *= 10;
        return static_cast<Length>(std::ceil(length / static_cast<double>(unit))) * unit;
    };
    const Length step = roundUp(static_cast<double>(raw.length) / count);
    const Length span = step + roundUp(overlap / roomy);
    const double scale = SheetFrame::fitting({0, 0, span, raw.width}, {{}, room}).scale;
    std::vector<SheetView> views;
    for (Length x = 0; views.empty() || views.back().window.right() < raw.length; x += step)
        views.push_back({SheetView::Kind::Stretch, commonRect({x, 0, span, raw.width}, raw), scale});
    return views;
}

/// Adds details at one scale until they number all of `left` or there are `limit` views. Returns the parts missed.
std::vector<PlacedPart> addDetails(std::vector<SheetView>& views, std::size_t limit, std::vector<PlacedPart> left,
                                   const Rect& raw, const SheetPainter& painter, const QSizeF& room) {
    constexpr double margin = 8;
    const double needed = scaleForShare(left, painter, 1) * 1.15;
    const QRectF inner(0, 0, room.width() - 2 * margin - 1, room.height() - 2 * margin - 1);
    const double scale = std::clamp(SheetFrame::fitting(boundsOfParts(left, 0), inner).scale, needed, needed * 2.5);
    const Length pad = lengthAt(margin, scale);
    const Length length = lengthAt(room.width(), scale);
    const Length width = lengthAt(room.height(), scale);

    // Like reading: each detail starts at the height of the topmost part left, and at the first part of that band.
    std::stable_sort(left.begin(), left.end(),
                     [](const PlacedPart& a, const PlacedPart& b) { return a.rect.top() > b.rect.top(); });
    while (!left.empty() && views.size() < limit) {
        const Length bottom = left.front().rect.top() + pad - width;
        Length x = left.front().rect.x;
        for (const PlacedPart& part : left)
            if (part.rect.y >= bottom)
                x = std::min(x, part.rect.x);
        SheetView view{SheetView::Kind::Detail, {x - pad, bottom, length, width}, scale};
        const std::vector<PlacedPart> shown = takeNumbered(left, view, painter);
        if (shown.empty())
            break;
        view.window = commonRect(commonRect(view.window, boundsOfParts(shown, 2 * pad)), raw);
        views.push_back(view);
    }
    return left;
}

} // namespace

SheetViews viewsOf(const Job& job, const Sheet& sheet, const SheetPainter& painter, const QSizeF& room) {
    SheetViews result{mainViews(job, sheet, painter, room)};
    const std::size_t limit = result.views.size() + mostDetails;
    std::vector<PlacedPart> left = sheet.parts;
    for (std::size_t seen = 0;;) {
        for (; seen < result.views.size(); ++seen)
            takeNumbered(left, result.views[seen], painter);
        if (left.empty())
            return result;
        // The tiniest parts wait for a round of their own, or one speck would blow up every detail.
        const double most = 2 * scaleForShare(left, painter, 0.5);
        const auto now = std::stable_partition(
            left.begin(), left.end(), [&](const PlacedPart& part) { return painter.scaleForNumber(part) > most; });
        std::vector<PlacedPart> round(now, left.end());
        left.erase(now, left.end());
        result.unnumbered += static_cast<int>(
            addDetails(result.views, limit, std::move(round), rawRect(job, sheet), painter, room).size());
    }
}

} // namespace sheetwise

#include "ui/layout/pattern_badges.h"
#include "ui/layout/plan_view.h"
#include "ui/layout/sheet_captions.h"

#include <QPainter>
#include <QTimer>

#include <algorithm>

namespace sheetwise {
namespace {

// The effort of painting, counted in parts that are too small for a label.
constexpr int effortOfOneFrame = 8000;
constexpr int effortOfLabel = 10;
constexpr int effortOfStock = 10;

constexpr std::size_t mostGlidingLabels = 200;

} // namespace

void PlanView::repaintAll() {
    picture_ = {};
    viewport()->update();
}

bool PlanView::isSelected(PartRef ref) const {
    return std::binary_search(selected_.begin(), selected_.end(), ref);
}

PartLook PlanView::lookOf(PartRef ref) const {
    return {.selected = isSelected(ref), .mark = marks_.of(ref.sheet, ref.placed)};
}

/// A huge plan fills the picture over several frames, so that the window goes on answering.
void PlanView::continuePicture() {
    const QRectF sight = viewport()->rect();
    const bool fresh = picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatioF();
    if (fresh) {
        picture_ = QPixmap(viewport()->size() * devicePixelRatioF());
        picture_.setDevicePixelRatio(devicePixelRatioF());
        picture_.fill(palette().color(QPalette::Base));
        pictureNext_ = {};
    }
    if (pictureNext_.sheet == arrangement_.count())
        return;
    QPainter painter(&picture_);
    painter.setFont(font());
    painter.setClipRect(sight);
    if (fresh)
        SheetCaptions::paint(painter, *job_, *plan_, arrangement_, sight, palette());

    const auto standsStill = [this](PartRef ref) {
        const auto glide = std::lower_bound(glides_.begin(), glides_.end(), ref,
                                            [](const Glide& each, PartRef wanted) { return each.ref < wanted; });
        return (glide == glides_.end() || glide->ref != ref) &&
               !std::binary_search(hidden_.begin(), hidden_.end(), ref);
    };
    // A large plan's first frame follows the work of taking that plan in, and has the captions too.
    constexpr int manyPatterns = 100;
    int effort = fresh && arrangement_.count() > manyPatterns ? effortOfOneFrame * 3 / 4 : 0;
    const auto outOfEffort = [&] {
        if (effort > effortOfOneFrame)
            QTimer::singleShot(0, viewport(), qOverload<>(&QWidget::update));
        return effort > effortOfOneFrame;
    };
    for (PartRef& next = pictureNext_; next.sheet < arrangement_.count(); next = {next.sheet + 1, 0}) {
        if (!arrangement_.box(next.sheet).intersects(sight))
            continue;
        const Sheet& sheet = plan_->sheets[next.sheet];
        const SheetFrame frame = arrangement_.frame(next.sheet);
        if (next.placed == 0) {
            if (outOfEffort())
                return;
            sheetPainter_->paintStock(painter, sheet.stock, arrangement_.raw(next.sheet), frame);
            sheetPainter_->paintOffcuts(painter, offcutFinder_.offcuts()[next.sheet], frame);
            sheetPainter_->paintDefects(painter, sheet.stock, arrangement_.raw(next.sheet), frame);
            effort += effortOfStock;
        }
        for (; next.placed < std::ssize(sheet.parts); ++next.placed) {
            if (next.placed > 0 && outOfEffort())
                return;
            const QRectF box = frame.map(sheet.parts[next.placed].rect);
            if (!box.intersects(sight) || !standsStill(next))
                continue;
            sheetPainter_->paintPart(painter, sheet.parts[next.placed], box, lookOf(next));
            effort += std::min(box.width(), box.height()) > sheetPainter_->style().minText ? effortOfLabel : 1;
        }
        // A group's outline would stay behind while its parts are under way.
        if (glides_.empty() && hidden_.empty())
            sheetPainter_->paintGroups(painter, sheet, frame);
        PatternBadges::paintProgress(painter, sheet, arrangement_.box(next.sheet), palette());
        if (arrangement_.captionBox(next.sheet).isEmpty())
            PatternBadges::paintInCorner(painter, sheet, arrangement_.box(next.sheet), palette());
    }
}

void PlanView::paintGlides(QPainter& painter) const {
    const double progress = glideClock_.currentValue().toDouble();
    for (const Glide& glide : glides_) {
        const PlacedPart& part = plan_->sheets[glide.ref.sheet].parts[glide.ref.placed];
        if (glides_.size() <= mostGlidingLabels)
            sheetPainter_->paintPart(painter, part, glide.at(progress), lookOf(glide.ref));
        else
            sheetPainter_->paintPartShape(painter, part, glide.at(progress), lookOf(glide.ref));
    }
}

void PlanView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const QRect sight = viewport()->rect();
    if (arrangement_.count() == 0) {
        painter.fillRect(sight, palette().base());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(sight.adjusted(32, 0, -32, 0), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
    } else {
        continuePicture();
        painter.drawPixmap(0, 0, picture_);
        painter.setClipRect(sight);
        paintGlides(painter);
    }
    if (faded_) {
        QColor veil = palette().color(QPalette::Base);
        veil.setAlphaF(0.5F);
        painter.fillRect(sight, veil);
    }
    emit painted(painter);
}

} // namespace sheetwise

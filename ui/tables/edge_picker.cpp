#include "ui/tables/edge_picker.h"

#include "ui/tables/cell_text.h"
#include "ui/widgets/labels.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr std::array allEdges{Edge::Length1, Edge::Length2, Edge::Width1, Edge::Width2};

/// By Edge.
std::array<QLineF, 4> edgeLines(const QRectF& part) {
    return {QLineF(part.bottomLeft(), part.bottomRight()), QLineF(part.topLeft(), part.topRight()),
            QLineF(part.topLeft(), part.bottomLeft()), QLineF(part.topRight(), part.bottomRight())};
}

} // namespace

void paintEdges(QPainter& painter, const QRectF& part, const Banding& banding, const QColor& ink) {
    QColor faint = ink;
    faint.setAlphaF(0.3F);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(faint);
    painter.drawRect(part);
    painter.setPen(QPen(ink, part.height() > 20 ? 5 : 3));
    for (std::size_t edge = 0; edge < banding.size(); ++edge)
        if (banding[edge])
            painter.drawLine(edgeLines(part)[edge]);
    painter.restore();
}

EdgePicker::EdgePicker(Unit units, const QStringList& bands, QWidget* parent)
    : QFrame(parent), units_(units), band_(readBand(bands.value(bands.size() - 1), units).value_or(Band{})),
      picture_(new QWidget), name_(new QLineEdit) {
    const QString keys = tr("Click an edge, or press %1 for the long ones, %2 for the short ones or %3 for all.")
                             .arg(letters_.mid(0, 1), letters_.mid(1, 1), letters_.mid(2, 1));
    setFrameShape(QFrame::Box);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_NoMousePropagation);
    setAccessibleDescription(keys);
    picture_->setFixedHeight(3 * fontMetrics().height());
    name_->setAccessibleName(tr("Band"));
    auto* completer = new QCompleter(bands, name_);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setCompletionMode(QCompleter::InlineCompletion);
    name_->setCompleter(completer);
    name_->installEventFilter(this);
    connect(name_, &QLineEdit::textChanged, this, [this] {
        if (name_->hasFocus())
            rename();
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 6);
    column->setSpacing(4);
    column->addWidget(picture_);
    column->addWidget(name_);
    column->addWidget(hintLabel(keys));
    const int wide = 14 * fontMetrics().height();
    resize(wide, heightForWidth(wide));
}

void EdgePicker::setBanding(const Banding& banding) {
    bool alike = true;
    bool first = true;
    for (const std::optional<Band>& band : banding)
        if (band) {
            alike = alike && (std::exchange(first, false) || *band == band_);
            band_ = *band;
        }
    const QSignalBlocker quiet(name_);
    name_->setText(alike && band_ != Band{} ? editableBand(band_, units_) : QString());
    name_->setPlaceholderText(alike ? tr("Band, such as Oak 2 mm") : tr("Several bands"));
    banding_ = banding;
    update();
}

bool EdgePicker::goToName() {
    if (name_->hasFocus() || banding_ == Banding{})
        return false;
    name_->setFocus(Qt::TabFocusReason);
    return true;
}

/// The table decides where Tab leads.
bool EdgePicker::focusNextPrevChild(bool /*next*/) {
    return false;
}

/// The table closes an editor that loses the focus, but watches only the editor itself.
bool EdgePicker::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut)
        QApplication::sendEvent(this, event);
    return false;
}

QRectF EdgePicker::partBox() const {
    const int side = 2 * fontMetrics().height();
    return picture_->geometry().adjusted(side, 3, -side, -3);
}

void EdgePicker::setEdge(Edge edge, bool banded) {
    if (banded != isBanded(edge))
        banding_[static_cast<std::size_t>(edge)] = banded ? std::optional(band_) : std::nullopt;
    setAccessibleName(banding_ == Banding{} ? tr("No banding") : editableEdges(banding_, units_));
    update();
}

/// One edge, both, none.
void EdgePicker::cycle(Edge first, Edge second) {
    const int banded = (isBanded(first) ? 1 : 0) + (isBanded(second) ? 1 : 0);
    setEdge(first, banded < 2);
    setEdge(second, banded == 1);
}

void EdgePicker::rename() {
    band_ = readBand(name_->text().trimmed(), units_).value_or(Band{});
    for (std::optional<Band>& band : banding_)
        if (band)
            band = band_;
}

void EdgePicker::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    const QRectF part = partBox();
    painter.fillRect(part, palette().base());
    paintEdges(painter, part, banding_, palette().color(QPalette::Text));
    constexpr Qt::AlignmentFlag sides[] = {Qt::AlignBottom, Qt::AlignTop, Qt::AlignLeft, Qt::AlignRight};
    painter.setPen(palette().color(QPalette::PlaceholderText));
    for (int edge = 0; edge < 4; ++edge)
        painter.drawText(part.adjusted(6, 3, -6, -3),
                         static_cast<int>(sides[edge] | (edge < 2 ? Qt::AlignHCenter : Qt::AlignVCenter)),
                         edgeNames()[edge]);
}

void EdgePicker::mousePressEvent(QMouseEvent* event) {
    if (!picture_->geometry().adjusted(-6, -6, 6, 3).contains(event->pos()))
        return;
    const QRectF part = partBox();
    const QPointF off = event->position() - part.center();
    const bool atEnd = std::abs(off.x()) / part.width() > std::abs(off.y()) / part.height();
    const Edge edge = atEnd ? (off.x() < 0 ? Edge::Width1 : Edge::Width2) : off.y() > 0 ? Edge::Length1 : Edge::Length2;
    setEdge(edge, !isBanded(edge));
}

void EdgePicker::keyPressEvent(QKeyEvent* event) {
    constexpr std::array arrows{Qt::Key_Down, Qt::Key_Up, Qt::Key_Left, Qt::Key_Right};
    const qsizetype letter = event->text().isEmpty() ? -1 : letters_.indexOf(event->text(), 0, Qt::CaseInsensitive);
    if (name_->hasFocus())
        return;
    if (const auto arrow = std::ranges::find(arrows, event->key()); arrow != arrows.end()) {
        const Edge edge = allEdges[arrow - arrows.begin()];
        setEdge(edge, !isBanded(edge));
    } else if (letter == 0) {
        cycle(Edge::Length1, Edge::Length2);
    } else if (letter == 1) {
        cycle(Edge::Width1, Edge::Width2);
    } else if (letter == 2) {
        const bool all = std::ranges::all_of(allEdges, [this](Edge edge) { return isBanded(edge); });
        for (const Edge edge : allEdges)
            setEdge(edge, !all);
    }
}

} // namespace sheetwise

#include "ui/layout/order_key.h"

#include "core/io/wording.h"
#include "ui/document/document.h"
#include "ui/render/painting/paint_style.h"
#include "ui/render/painting/part_colours.h"
#include "ui/run/shown_plan.h"

#include <QEvent>
#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace sheetwise {
namespace {

/// Beyond these the colours have come round several times, and the Order column serves better.
constexpr std::size_t mostOrdersInKey = 48;

} // namespace

OrderKey::OrderKey(ShownPlan& shown, QWidget* parent) : QToolBar(tr("Orders"), parent), shown_(shown) {
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize({12, 12});
    connect(&shown, &ShownPlan::changed, this, &OrderKey::follow);
    hide();
    follow();
}

std::vector<OrderKey::Entry> OrderKey::currentEntries() const {
    if (!shown_.plan())
        return {};
    const Job& job = *shown_.job();
    const auto differs = [](const Part& a, const Part& b) { return a.order != b.order; };
    if (std::ranges::adjacent_find(job.parts, differs) == job.parts.end())
        return {};
    const std::vector<int> colours = colourIndices(job);
    const bool begun = hasProgress(*shown_.plan());
    std::vector<Entry> entries;
    for (const OrderProgress& order : orderProgress(job, *shown_.plan())) {
        if (entries.size() == mostOrdersInKey)
            break;
        QStringList words{order.order.empty() ? orderText(order.order) : shownText(order.order).simplified().left(30)};
        if (std::ranges::count(job.cutting.cutFirst, order.order) > 0)
            words << tr("first", "said of an order that is cut before the others");
        if (begun)
            words << (order.ready == order.wanted ? tr("all cut")
                                                  : tr("%L1 of %L2 cut").arg(order.ready).arg(order.wanted));
        const auto row = std::ranges::find(job.parts, order.order, &Part::order) - job.parts.begin();
        entries.push_back({order.order, words.join(QStringLiteral(" · ")), colours[row]});
    }
    return entries;
}

void OrderKey::follow() {
    if (std::exchange(entries_, currentEntries()) != entries_)
        rebuild();
}

void OrderKey::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        rebuild();
    QToolBar::changeEvent(event);
}

void OrderKey::rebuild() {
    for (QAction* action : actions()) {
        removeAction(action);
        action->parent()->deleteLater(); // its menu, which may be what led here
    }
    const PaintStyle style = PaintStyle::forPalette(palette());
    for (const Entry& entry : entries_) {
        QPixmap swatch(2 * iconSize());
        swatch.fill(style.partColour(entry.colour));
        auto* menu = new QMenu(QString(entry.text).replace('&', "&&"), this);
        QAction* action = menu->menuAction();
        action->setIcon(swatch);
        action->setIconText(menu->title());
        action->setToolTip(tr("The parts of this order have this colour. Click to select them, or to cut them first."));
        connect(menu, &QMenu::aboutToShow, this, [this, menu, order = entry.order] { fillMenu(*menu, order); });
        addAction(action);
        auto* button = qobject_cast<QToolButton*>(widgetForAction(action));
        button->setPopupMode(QToolButton::InstantPopup);
        button->setFocusPolicy(Qt::TabFocus);
    }
    setVisible(!entries_.empty());
}

void OrderKey::fillMenu(QMenu& menu, const std::string& order) {
    menu.clear();
    menu.addAction(tr("&Select Its Parts"), this, [this, order] {
        QList<int> rows;
        for (int row = 0; shown_.plan() && row < std::ssize(shown_.job()->parts); ++row)
            if (shown_.job()->parts[row].order == order)
                rows << row;
        emit rowsChosen(rows);
    });
    if (order.empty())
        return;
    QAction* first = menu.addAction(tr("Cut This Order &First"), this, [this, order](bool on) { setFirst(order, on); });
    first->setCheckable(true);
    first->setChecked(std::ranges::count(shown_.document().job().cutting.cutFirst, order) > 0);
    first->setEnabled(!shown_.running());
}

/// The order that was asked for last is the most urgent.
void OrderKey::setFirst(const std::string& order, bool first) {
    Job job = shown_.document().job();
    std::erase(job.cutting.cutFirst, order);
    if (first)
        job.cutting.cutFirst.insert(job.cutting.cutFirst.begin(), order);
    shown_.document().editJob(std::move(job), tr("Cut This Order First"));
    emit runRequested();
}

} // namespace sheetwise

#include "ui/compare/layout_grid.h"

#include "core/io/wording.h"
#include "ui/charts/chart_view.h"
#include "ui/layout/plan_view.h"
#include "ui/widgets/labels.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>

#include <algorithm>
#include <limits>

namespace sheetwise {
namespace {

/// The entry's colour in the charts.
class EntrySwatch : public QWidget {
public:
    explicit EntrySwatch(int entry) : entry_(entry) { setFixedSize(12, 12); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter(this).fillRect(rect(), seriesColour(entry_, palette()));
    }

private:
    int entry_;
};

} // namespace

LayoutGrid::LayoutGrid(QWidget* parent) : QScrollArea(parent) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setAccessibleName(tr("Layouts"));
}

void LayoutGrid::setEntries(const Contest& contest, const QString& placeholder) {
    constexpr int mostColumns = 4;
    const int count = static_cast<int>(contest.entries.size());
    const int rows = std::max(1, (count + mostColumns - 1) / mostColumns);
    const int columns = (count + rows - 1) / rows;
    tiles_.clear();
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(0, 0, 0, 0);
    for (int entry = 0; entry < count; ++entry) {
        const Tile tile{new QWidget, new QLabel(plainText(shortName(contest, entry))), new QLabel, new PlanView,
                        contest.entries[entry].untimed()};
        tile.caption->setTextFormat(Qt::PlainText);
        tile.caption->setToolTip(plainToolTip(plainText(fullName(contest, entry))));
        tile.caption->setMinimumWidth(1); // a long name is cut off before it widens the grid
        tile.figures->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        tile.figures->setForegroundRole(QPalette::PlaceholderText);
        tile.view->setAccessibleName(tr("Layout of %1").arg(tile.caption->text()));
        tile.view->setPlaceholder(placeholder);
        tile.view->setMinimumSize(160, 90);
        tile.view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        tile.view->viewport()->installEventFilter(this);
        // Queued, so that views which change together are scaled once they all have.
        connect(tile.view, &PlanView::fitScaleChanged, this, &LayoutGrid::shareScale, Qt::QueuedConnection);

        auto* inside = new QGridLayout(tile.frame);
        inside->setContentsMargins(0, 0, 0, 0);
        inside->setVerticalSpacing(2);
        inside->addWidget(new EntrySwatch(entry), 0, 0);
        inside->addWidget(tile.caption, 0, 1);
        inside->addWidget(tile.figures, 0, 2);
        inside->addWidget(tile.view, 1, 0, 1, 3);
        inside->setColumnStretch(2, 1);
        inside->setRowStretch(1, 1);
        grid->addWidget(tile.frame, entry / columns, entry % columns);
        grid->setColumnStretch(entry % columns, 1);
        tiles_.push_back(tile);
    }
    setWidget(page);
}

void LayoutGrid::showPlan(int entry, const std::shared_ptr<const Job>& job, const std::shared_ptr<const Plan>& plan,
                          bool settled) {
    const Tile& tile = tiles_[entry];
    if (settled)
        tile.view->setFinishedPlan(job, plan);
    else
        tile.view->setPlan(job, plan);
    QStringList notes;
    for (const std::string& note : plan->notes)
        notes << plainText(note);
    const QString figures = notes.isEmpty() ? tr("%1 used, seed %2") : tr("%1 used, seed %2, adapted");
    const QString used = percentText(plan->summary.utilization);
    tile.figures->setText(tile.untimed ? tr("%1 used, untimed").arg(used) : figures.arg(used).arg(plan->seed));
    tile.figures->setToolTip(notes.isEmpty() ? QString() : plainToolTip(notes.join(u' ')));
}

void LayoutGrid::showRefusal(int entry, const QString& reason) {
    tiles_[entry].view->setPlan(nullptr, nullptr);
    tiles_[entry].view->setPlaceholder(reason);
    tiles_[entry].figures->clear();
}

void LayoutGrid::setCurrent(int entry) {
    for (int i = 0; i < std::ssize(tiles_); ++i) {
        QFont weight = font();
        weight.setBold(i == entry);
        tiles_[i].caption->setFont(weight);
        if (i == entry)
            ensureWidgetVisible(tiles_[i].frame, 0, 0);
    }
}

bool LayoutGrid::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress)
        for (int entry = 0; entry < std::ssize(tiles_); ++entry)
            if (tiles_[entry].view->viewport() == watched)
                emit entryClicked(entry);
    return QScrollArea::eventFilter(watched, event);
}

void LayoutGrid::shareScale() {
    double scale = std::numeric_limits<double>::max();
    for (const Tile& tile : tiles_)
        if (tile.view->plan() && !tile.view->plan()->sheets.empty())
            scale = std::min(scale, tile.view->fitScale());
    for (const Tile& tile : tiles_)
        if (tile.view->plan() && !tile.view->plan()->sheets.empty())
            tile.view->setScale(scale);
}

} // namespace sheetwise

#include "ui/evolution/population_view.h"

#include "ui/charts/chart_view.h"
#include "ui/evolution/evolution_text.h"
#include "ui/evolution/specimen_picture.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace sheetwise {

class PopulationView::Thumbnails : public QStyledItemDelegate {
public:
    explicit Thumbnails(PopulationView& view) : QStyledItemDelegate(&view), view_(view) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return view_.gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Pedigree& member = *view_.members_[index.row()];
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        if (selected)
            painter->fillRect(option.rect, option.palette.brush(QPalette::Active, QPalette::Highlight));
        QRect caption = option.rect.adjusted(4, 0, -4, -1);
        caption.setTop(caption.bottom() - option.fontMetrics.height());
        const QRectF picture(option.rect.topLeft() + QPoint(4, 4), caption.topRight());
        SpecimenPicture(*view_.material_, *member.self, picture, view_.rollLength_)
            .paint(*painter, PaintStyle::forPalette(option.palette), {});

        const QColor ink =
            option.palette.color(QPalette::Active, selected ? QPalette::HighlightedText : QPalette::Text);
        painter->save();
        painter->setPen(ink);
        painter->drawText(caption, Qt::AlignLeft, index.data().toString());
        if (member.born >= view_.generation_ && !member.parents.empty()) {
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(option.palette.color(QPalette::Base));
            painter->setBrush(seriesColour(1, option.palette));
            painter->drawEllipse(picture.topLeft() + QPointF(2, 2), 5, 5);
        }
        painter->restore();
    }

private:
    const PopulationView& view_;
};

PopulationView::PopulationView() {
    setAccessibleName(tr("Population"));
    setToolTip(tr("The members, fittest first. A dot marks a child of this generation."));
    setFrameShape(QFrame::NoFrame);
    setFlow(QListView::LeftToRight);
    setWrapping(true);
    setResizeMode(QListView::Adjust);
    setUniformItemSizes(true);
    setAutoScroll(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setItemDelegate(new Thumbnails(*this));
}

void PopulationView::setPopulation(const Evolution& evolution, const KeptGeneration& snapshot) {
    while (count() > std::ssize(snapshot.members))
        delete takeItem(count() - 1);
    material_ = evolution.material;
    members_ = snapshot.members;
    generation_ = snapshot.generation;
    rollLength_ = 0;
    for (int rank = 0; rank < std::ssize(members_); ++rank) {
        const Specimen& specimen = *members_[rank]->self;
        rollLength_ = std::max(rollLength_, longestRoll(material_->problem, specimen));
        if (rank == count())
            addItem(QString());
        item(rank)->setText(QString::number(rank + 1) + ": " +
                            fitnessText(evolution.scale, evolution.scale.figure(specimen.fitness)));
    }
    viewport()->update();
}

void PopulationView::resizeEvent(QResizeEvent* event) {
    const int least = fontMetrics().horizontalAdvance("100: 100.00") + 8;
    const int room = viewport()->width() - 2;
    const int width = room / std::max(1, room / least);
    setGridSize({width, width * 11 / 20 + fontMetrics().height()});
    QListWidget::resizeEvent(event);
}

} // namespace sheetwise

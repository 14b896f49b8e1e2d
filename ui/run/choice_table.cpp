#include "ui/run/choice_table.h"

#include "core/editing/saw_progress.h"
#include "core/io/cost_wording.h"

#include <QHeaderView>

#include <algorithm>

namespace sheetwise {
namespace {

/// The few figures by which one chooses: the stock, the work at the saw and, if all stock is priced, the money.
std::vector<CostFigure> figuresToChooseBy(const Job& job, const Plan& plan, const PlanCost& cost) {
    using Kind = CostFigure::Kind;
    std::vector<CostFigure> figures = costFigures(job, plan, cost);
    const Kind money = cost.saw <= 0 ? Kind::StockCost : cost.stock <= 0 ? Kind::SawCost : Kind::TotalCost;
    std::erase_if(figures, [&](const CostFigure& figure) {
        return figure.kind != Kind::Sheets && figure.kind != Kind::RollLength && figure.kind != Kind::SawTime &&
               (figure.kind != money || !figure.note.isEmpty());
    });
    if (!countsSawTime(job.cutting) || estimatesSawTime(job.cutting))
        figures.push_back({Kind::Patterns, ChoiceTable::tr("Patterns"), QLocale().toString(cost.patterns)});
    return figures;
}

} // namespace

ChoiceTable::ChoiceTable(Document& document, QWidget* parent) : QTableWidget(parent), document_(document) {
    setObjectName("choices");
    setAccessibleName(tr("Plans to choose from"));
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollMode(ScrollPerPixel);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 4);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setHighlightSections(false);

    connect(this, &QTableWidget::itemSelectionChanged, this, [this] {
        if (selectedItems().isEmpty())
            showPlanInUse();
        else
            choose(selectedItems().constFirst()->row());
    });
    connect(&document, &Document::planChanged, this, &ChoiceTable::followDocument);
    connect(&finder_, &CostFinder::found, this, [this](const CostedPlans& costed) {
        shown_ = costed;
        fill();
        emit offering(true);
    });
}

void ChoiceTable::followDocument() {
    const PlanChoices plans = document_.planIsStale() ? PlanChoices() : document_.choices();
    if (plans == shown_.plans && document_.plannedJob() == shown_.job)
        return showPlanInUse();
    const bool otherPlans = plans != shown_.plans;
    shown_ = {document_.plannedJob(), plans};
    finder_.forget();
    if (otherPlans)
        emit offering(false);
    if (!plans.empty())
        finder_.request(shown_.job, plans);
}

void ChoiceTable::fill() {
    const int rows = static_cast<int>(shown_.plans.size());
    std::map<CostFigure::Kind, QString> captions;
    std::vector<std::map<CostFigure::Kind, QString>> values(rows);
    for (int row = 0; row < rows; ++row)
        for (const CostFigure& figure : figuresToChooseBy(*shown_.job, *shown_.plans[row], shown_.costs[row])) {
            captions[figure.kind] = figure.caption;
            values[row][figure.kind] = figure.value + QChar(0x2002); // a space that keeps the columns apart
        }

    const QSignalBlocker quiet(this);
    clear();
    setRowCount(rows);
    setColumnCount(static_cast<int>(captions.size()) + 1);
    int column = 0;
    for (const auto& [kind, caption] : captions) {
        setHorizontalHeaderItem(column, new QTableWidgetItem(caption));
        for (int row = 0; row < rows; ++row) {
            setItem(row, column, new QTableWidgetItem(values[row].contains(kind) ? values[row][kind] : QChar(0x2013)));
            item(row, column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        }
        ++column;
    }
    setHorizontalHeaderItem(column, new QTableWidgetItem(tr("Difference")));
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    // It takes what is left, but rather scrolls than breaks after each word.
    horizontalHeader()->setSectionResizeMode(column, QHeaderView::Fixed);
    horizontalHeader()->resizeSection(column, 9 * fontMetrics().height());
    horizontalHeaderItem(column)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    for (int row = 0; row < rows; ++row)
        setItem(row, column, new QTableWidgetItem);
    showPlanInUse();
}

int ChoiceTable::rowInUse() const {
    const auto inUse =
        std::ranges::find_if(shown_.plans, [this](const auto& plan) { return sameLayout(*plan, *document_.plan()); });
    return inUse == shown_.plans.end() || shown_.costs.empty() ? -1 : static_cast<int>(inUse - shown_.plans.begin());
}

void ChoiceTable::showPlanInUse() {
    const int inUse = rowInUse();
    if (inUse < 0)
        return;
    const QSignalBlocker quiet(this);
    for (int row = 0; row < rowCount(); ++row)
        item(row, columnCount() - 1)
            ->setText(row == inUse ? tr("In use")
                                   : differenceText(*shown_.job, *shown_.plans[row], shown_.costs[row],
                                                    *shown_.plans[inUse], shown_.costs[inUse]));
    setCurrentCell(inUse, 0, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    resizeRowsToContents();
}

void ChoiceTable::choose(int row) {
    if (const int inUse = rowInUse(); inUse >= 0 && row != inUse)
        document_.editPlan(shown_.plans[row], shown_.job, tr("Choose Plan"));
}

void ChoiceTable::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    resizeRowsToContents();
}

} // namespace sheetwise

#pragma once

#include "core/costing/job_cost.h"
#include "ui/costing/priced_plan.h"

#include <QWidget>

class QPushButton;

namespace sheetwise {

class CostGrid;
class LibraryPrices;
class RatesForm;

/// The lines of a job's cost, where its prices are typed.
class LinesPage : public QWidget {
    Q_OBJECT

public:
    LinesPage(Document& document, LibraryPrices& library);

    void showCost(const PricedPlan& priced, const JobCost& cost);
    void typePriceOf(int line);
    void finishTyping();

signals:
    void refused(const QString& reason);

private:
    /// Null unless the row is an item that the job still has.
    const CostItem* itemAt(int row) const;
    std::optional<QString> cellText(int row, int column) const;
    QString changeCell(int row, int column, const QString& text);
    QString changePrice(Job& job, const CostLine& line, const QString& text) const;
    void addItem(bool labour);
    void removeItem();
    void enableRemove();

    Document& document_;
    LibraryPrices& library_;
    RatesForm* rates_;
    CostGrid* grid_;
    QPushButton* remove_;
    PricedPlan priced_;
    std::vector<CostLine> lines_;
    bool hasOrders_ = false;
    int itemToName_ = -1; ///< just added, and to be typed once it is shown
};

} // namespace sheetwise

#pragma once

#include "core/costing/purchases.h"
#include "ui/costing/priced_plan.h"
#include "ui/widgets/background.h"

#include <QWidget>

class QLabel;

namespace sheetwise {

class CostGrid;
class LibraryPrices;

/// What to buy. The banding and hardware that the library has in store are typed here.
class PurchasePage : public QWidget {
    Q_OBJECT

public:
    PurchasePage(Document& document, LibraryPrices& library);

    void showPlan(const PricedPlan& priced);

signals:
    void refused(const QString& reason);

private:
    std::optional<QString> cellText(int row, int column) const;
    QString changeStore(int row, const QString& text);
    void askAndSave(const QString& ending, const QString& filter, QByteArray (*bytes)(const Job&, const PurchaseList&));

    Document& document_;
    LibraryPrices& library_;
    CostGrid* grid_;
    QLabel* note_;
    PricedPlan priced_;
    PurchaseList list_;
    LatestTask finder_;
};

} // namespace sheetwise

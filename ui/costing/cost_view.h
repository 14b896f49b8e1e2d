#pragma once

#include "core/io/costing/cost_tables.h"
#include "ui/costing/priced_plan.h"
#include "ui/widgets/background.h"

#include <QWidget>

class QLabel;
class QTabWidget;

namespace sheetwise {

class CostGrid;
class LibraryPrices;
class LinesPage;
class PurchasePage;
class QuotePage;

/// What the job costs, what to buy, what falls to each order and part, and the quote. It works only while it is seen.
class CostView : public QWidget {
    Q_OBJECT

public:
    explicit CostView(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    bool event(QEvent* event) override;

private:
    struct Figures {
        PricedPlan priced;
        JobCost cost;
        CostShare all;
        CostTable orders; ///< without rows unless there are several
        CostTable parts;
        bool hasSizes = false;
        int offered = 0; ///< missing figures that the library has
    };

    void layOut();
    void refresh();
    /// The pages that take a search are worked out only while they are in front.
    void refreshSlowPage();
    void showFigures(Figures figures);
    void showLacks(const Figures& figures);
    void followLink(const QString& link);

    Document& document_;
    LibraryPrices* library_;
    QLabel* headline_;
    QLabel* lacks_;
    QLabel* refusal_;
    QLabel* report_;
    QTabWidget* tabs_;
    LinesPage* lines_;
    PurchasePage* purchases_;
    CostGrid* orders_;
    CostGrid* parts_;
    CostGrid* sizes_;
    QuotePage* quote_;
    LatestTask finder_;
    LatestTask sizeFinder_;
};

} // namespace sheetwise

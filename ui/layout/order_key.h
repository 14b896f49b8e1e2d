#pragma once

#include "core/model/progress.h"

#include <QToolBar>

namespace sheetwise {

class ShownPlan;

/// Says which colour is which order's, and how much of each is cut. It shows only for a plan with several orders.
class OrderKey : public QToolBar {
    Q_OBJECT

public:
    explicit OrderKey(ShownPlan& shown, QWidget* parent = nullptr);

signals:
    /// The rows of the shown plan's job that belong to an order.
    void rowsChosen(const QList<int>& rows);
    /// The job now asks for other orders first.
    void runRequested();

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Entry {
        std::string order;
        QString text;
        int colour = 0;

        bool operator==(const Entry&) const = default;
    };

    std::vector<Entry> currentEntries() const;
    void follow();
    void rebuild();
    void fillMenu(QMenu& menu, const std::string& order);
    void setFirst(const std::string& order, bool first);

    ShownPlan& shown_;
    std::vector<Entry> entries_;
};

} // namespace sheetwise

#pragma once

#include "ui/run/runner.h"

#include <set>

class QWidget;

namespace sheetwise {

/// What is settled with the user before a run. Mostly nothing is.
class RunQuestions : public QObject {
    Q_OBJECT

public:
    RunQuestions(Document& document, QWidget* window);

    /// Offers the usual sheet or bar for each material that has no stock. False if the user cancels.
    bool settleStock();
    /// A new plan would drop pins and locks, so the user may ask for the rest to be optimized. None: cancelled.
    std::optional<Runner::Goal> settleLocks(Runner::Goal goal);

private:
    Document& document_;
    QWidget* window_;
    std::set<MaterialKey> declined_; ///< the job is to run without stock for these
};

} // namespace sheetwise

#pragma once

#include "core/model/plan.h"
#include "ui/widgets/background.h"

#include <memory>

namespace sheetwise {

/// Finds a plan's offcuts on a worker thread, since that takes a cut tree for each sheet.
class OffcutFinder : public QObject {
    Q_OBJECT

public:
    using BySheet = std::vector<std::vector<Rect>>;

    using QObject::QObject;

    /// Keeps what it knows of sheets that have not changed, and looks for the rest if `search` is set.
    void setPlan(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan, bool search);

    /// One entry for each sheet of the plan, empty until it is known.
    const BySheet& offcuts() const { return offcuts_; }
    bool done() const { return done_; }

signals:
    void found();

private:
    std::shared_ptr<const Job> job_;
    std::shared_ptr<const Plan> plan_;
    BySheet offcuts_;
    bool done_ = false;
    LatestTask search_;
};

} // namespace sheetwise

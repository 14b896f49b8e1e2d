#pragma once

#include "core/model/plan.h"

#include <QList>
#include <QObject>

#include <memory>

namespace sheetwise {

class Document;

/// The one owner of what the window shows: the document's plan, or for a while that of a run or a replay.
class ShownPlan : public QObject {
    Q_OBJECT

public:
    explicit ShownPlan(Document& document, QObject* parent = nullptr);

    Document& document() const { return document_; }
    /// Both are null while there is no plan.
    std::shared_ptr<const Job> job() const;
    std::shared_ptr<const Plan> plan() const;
    /// The plan is not the document's, and can't be edited.
    bool passing() const { return passingPlan_ != nullptr; }
    /// Also before the run has a plan to show.
    bool running() const { return running_; }
    /// The document's plan is shown, and no run is about to replace it.
    bool atRest() const { return !passing() && !running_ && plan(); }

    /// Between the rows of job() and those of the parts table, which may have been edited since.
    QList<int> rowsInTable(const QList<int>& rowsInPlan) const;
    QList<int> rowsInPlan(const QList<int>& rowsInTable) const;

    void showPassing(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan);
    void showDocuments();
    /// The end of a run brings back the document's plan.
    void setRunning(bool running);

signals:
    /// Any of the above.
    void changed();

private:
    Document& document_;
    std::shared_ptr<const Job> passingJob_;
    std::shared_ptr<const Plan> passingPlan_;
    bool running_ = false;
};

} // namespace sheetwise

#pragma once

#include "core/model/plan.h"

#include <QObject>

#include <memory>

class QUndoStack;

namespace sheetwise {

/// The open job, its plan, and the undo stack through which both change.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    const Job& job() const { return *state_.job; }
    std::shared_ptr<const Job> sharedJob() const { return state_.job; }

    /// Null until there is one.
    std::shared_ptr<const Plan> plan() const { return state_.plan; }
    /// The job that the plan was made for. Read the plan against this one: a stale plan doesn't match job().
    std::shared_ptr<const Job> plannedJob() const { return state_.plannedJob; }
    bool planIsStale() const;

    QUndoStack* undoStack() const { return undoStack_; }

    /// Each is one undo step, named `action`. One that changes nothing is dropped.
    void editJob(Job job, const QString& action);
    void editPlan(std::shared_ptr<const Plan> plan, std::shared_ptr<const Job> plannedJob, const QString& action);
    void editJobAndDropPlan(Job job, const QString& action);

    /// Starts over with another job, and forgets the undo history.
    void reset(Job job, std::shared_ptr<const Plan> plan = {}, std::shared_ptr<const Job> plannedJob = {});

signals:
    void jobChanged();
    void planChanged();

private:
    struct State {
        std::shared_ptr<const Job> job = std::make_shared<const Job>();
        std::shared_ptr<const Plan> plan;
        std::shared_ptr<const Job> plannedJob;
    };
    class Swap;

    void push(State state, const QString& action);
    void swapState(State& other);

    State state_;
    QUndoStack* undoStack_;
};

} // namespace sheetwise

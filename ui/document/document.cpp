#include "ui/document/document.h"

#include <QUndoStack>

namespace sheetwise {

/// Undoing and redoing are the same move: trade the document's state for the one kept here.
class Document::Swap : public QUndoCommand {
public:
    Swap(Document& document, State state, const QString& action)
        : QUndoCommand(action), document_(document), state_(std::move(state)) {}

    void redo() override { document_.swapState(state_); }
    void undo() override { redo(); }

private:
    Document& document_;
    State state_;
};

Document::Document(QObject* parent) : QObject(parent), undoStack_(new QUndoStack(this)) {}

bool Document::planIsStale() const {
    if (!state_.plan || state_.plannedJob == state_.job)
        return false;
    const Job& planned = *state_.plannedJob;
    return planned.parts != job().parts || planned.stock != job().stock || planned.cutting != job().cutting;
}

void Document::editJob(Job job, const QString& action) {
    if (job != *state_.job)
        push({std::make_shared<const Job>(std::move(job)), state_.plan, state_.plannedJob}, action);
}

void Document::editPlan(std::shared_ptr<const Plan> plan, std::shared_ptr<const Job> plannedJob,
                        const QString& action) {
    const bool samePlan = plan == state_.plan || (plan && state_.plan && *plan == *state_.plan);
    if (!samePlan || plannedJob != state_.plannedJob)
        push({state_.job, std::move(plan), std::move(plannedJob)}, action);
}

void Document::editJobAndDropPlan(Job job, const QString& action) {
    push({std::make_shared<const Job>(std::move(job)), nullptr, nullptr}, action);
}

void Document::reset(Job job, std::shared_ptr<const Plan> plan, std::shared_ptr<const Job> plannedJob) {
    State state{std::make_shared<const Job>(std::move(job)), std::move(plan), std::move(plannedJob)};
    if (state.plan && !state.plannedJob)
        state.plannedJob = state.job;
    undoStack_->clear();
    swapState(state);
}

void Document::push(State state, const QString& action) {
    undoStack_->push(new Swap(*this, std::move(state), action));
}

void Document::swapState(State& other) {
    std::swap(state_, other);
    if (state_.job != other.job)
        emit jobChanged();
    if (state_.plan != other.plan || state_.plannedJob != other.plannedJob)
        emit planChanged();
}

} // namespace sheetwise

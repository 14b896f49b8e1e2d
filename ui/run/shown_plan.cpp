#include "ui/run/shown_plan.h"

#include "ui/document/document.h"
#include "ui/document/row_span.h"

#include <utility>

namespace sheetwise {
namespace {

/// Rows that were edited in place are still the same rows. Of those among which rows came or went, nothing is known.
QList<int> rowsFollowing(const Job& before, const Job& after, const QList<int>& rows) {
    if (&before == &after)
        return rows;
    const RowSpan span = differingRows(before.parts, after.parts);
    QList<int> followed;
    for (const int row : rows) {
        if (row >= span.first + span.removed)
            followed.append(row + span.added - span.removed);
        else if (row < span.first ||
                 (span.added == span.removed && (span.added == 1 || before.parts[row].name == after.parts[row].name)))
            followed.append(row);
    }
    return followed;
}

} // namespace

ShownPlan::ShownPlan(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::planChanged, this, [this] {
        if (running_ && passing())
            return;
        passingJob_ = nullptr;
        passingPlan_ = nullptr;
        emit changed();
    });
}

std::shared_ptr<const Job> ShownPlan::job() const {
    return passing() ? passingJob_ : document_.plannedJob();
}

std::shared_ptr<const Plan> ShownPlan::plan() const {
    return passing() ? passingPlan_ : document_.plan();
}

QList<int> ShownPlan::rowsInTable(const QList<int>& rowsInPlan) const {
    return plan() ? rowsFollowing(*job(), document_.job(), rowsInPlan) : QList<int>();
}

QList<int> ShownPlan::rowsInPlan(const QList<int>& rowsInTable) const {
    return plan() ? rowsFollowing(document_.job(), *job(), rowsInTable) : QList<int>();
}

void ShownPlan::showPassing(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan) {
    passingJob_ = std::move(job);
    if (const auto before = std::exchange(passingPlan_, std::move(plan)); before != passingPlan_)
        emit changed();
}

void ShownPlan::showDocuments() {
    showPassing(nullptr, nullptr);
}

void ShownPlan::setRunning(bool running) {
    if (std::exchange(running_, running) == running)
        return;
    passingJob_ = nullptr;
    passingPlan_ = nullptr;
    emit changed();
}

} // namespace sheetwise

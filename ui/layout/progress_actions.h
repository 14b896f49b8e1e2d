#pragma once

#include <QList>
#include <QObject>

class QAction;

namespace sheetwise {

class PlanEditor;
class PlanView;
class ShownPlan;

/// Marks the chosen patterns as cut, and a part as spoiled. These work on a plan that is out of date too, since the saw
/// goes on with what is on paper.
class ProgressActions : public QObject {
    Q_OBJECT

public:
    ProgressActions(ShownPlan& shown, PlanEditor& editor, PlanView& view, QObject* parent);

    QAction* const markCut;
    QAction* const markOneCut;
    QAction* const unmarkCut;
    QAction* const markSpoiled;
    QAction* const unmarkSpoiled;

    QList<QAction*> all() const { return {markCut, markOneCut, unmarkCut, markSpoiled, unmarkSpoiled}; }

private:
    enum class Cut { None, OneMore, All };

    void refresh();
    void mark(Cut cut, const QAction& action);
    /// Of the one selected part, if its sheet is cut or half cut; else -1.
    int startedRow() const;

    ShownPlan& shown_;
    PlanEditor& editor_;
    PlanView& view_;
};

} // namespace sheetwise

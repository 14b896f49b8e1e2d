#include "ui/layout/progress_actions.h"

#include "ui/document/document.h"
#include "ui/layout/plan_editor.h"
#include "ui/layout/plan_view.h"
#include "ui/run/shown_plan.h"
#include "ui/widgets/labels.h"

#include <QAction>

#include <algorithm>

namespace sheetwise {

ProgressActions::ProgressActions(ShownPlan& shown, PlanEditor& editor, PlanView& view, QObject* parent)
    : QObject(parent), markCut(new QAction(this)), markOneCut(new QAction(tr("Mark O&ne More as Cut"), this)),
      unmarkCut(new QAction(tr("Mark as Not C&ut"), this)), markSpoiled(new QAction(tr("Mark Part as &Spoiled"), this)),
      unmarkSpoiled(new QAction(tr("Mark Part as Not Spoile&d"), this)), shown_(shown), editor_(editor), view_(view) {
    markCut->setShortcut(Qt::Key_C);
    markOneCut->setShortcut(Qt::SHIFT | Qt::Key_C);
    for (QAction* action : {markCut, markOneCut})
        action->setShortcutContext(Qt::WidgetShortcut);
    connect(markCut, &QAction::triggered, this, [this] { mark(Cut::All, *markCut); });
    connect(markOneCut, &QAction::triggered, this, [this] { mark(Cut::OneMore, *markOneCut); });
    connect(unmarkCut, &QAction::triggered, this, [this] { mark(Cut::None, *unmarkCut); });
    connect(markSpoiled, &QAction::triggered, this, [this] {
        if (!shown_.document().markSpoiled(startedRow()))
            emit editor_.refused(tr("All of these parts that were cut are marked as spoiled already."));
    });
    connect(unmarkSpoiled, &QAction::triggered, this, [this] {
        if (!shown_.document().unmarkSpoiled(startedRow()))
            emit editor_.refused(tr("Its replacement is planned already. Move that to the tray first."));
    });
    connect(&editor, &PlanEditor::changed, this, &ProgressActions::refresh);
    connect(&shown, &ShownPlan::changed, this, &ProgressActions::refresh);
    refresh();
}

int ProgressActions::startedRow() const {
    const std::vector<PartRef>& selected = view_.selected();
    if (selected.empty() || selected.size() != editor_.inHand().size())
        return -1;
    const Sheet& sheet = view_.plan()->sheets[selected.front().sheet];
    const Part& part = view_.job()->parts[sheet.parts[selected.front().placed].part];
    const auto isOfItsGroup = [&](const PartRef& ref) {
        return !part.match.empty() && view_.job()->parts[sheet.parts[ref.placed].part].match == part.match;
    };
    const bool one = selected.size() == 1 || std::ranges::all_of(selected, isOfItsGroup);
    return one && sheet.started() > 0 ? sheet.parts[selected.front().placed].part : -1;
}

void ProgressActions::refresh() {
    const bool usable = shown_.atRest() && view_.plan() == shown_.plan();
    const std::vector<int> patterns = usable ? editor_.chosenPatterns() : std::vector<int>();
    const auto any = [&](auto test) {
        return std::ranges::any_of(patterns, [&](int index) { return test(view_.plan()->sheets[index]); });
    };
    markCut->setText(patterns.size() > 1 ? tr("Mark %1 Patterns as &Cut").arg(patterns.size())
                     : patterns.size() == 1
                         ? tr("Mark Pattern %1 as &Cut").arg(patternNumber(*view_.plan(), patterns[0]))
                         : tr("Mark Pattern as &Cut"));
    markCut->setEnabled(any([](const Sheet& sheet) { return !sheet.isCut(); }));
    // A hidden action is disabled too.
    markOneCut->setVisible(patterns.size() == 1 &&
                           any([](const Sheet& sheet) { return sheet.count > 1 && !sheet.isCut(); }));
    unmarkCut->setVisible(any([](const Sheet& sheet) { return sheet.started() > 0; }));
    const int row = usable ? startedRow() : -1;
    markSpoiled->setVisible(row >= 0);
    unmarkSpoiled->setVisible(row >= 0 && std::ranges::count(view_.plan()->sawProgress.spoiled, row) > 0);
}

void ProgressActions::mark(Cut cut, const QAction& action) {
    std::vector<CutMark> marks;
    for (const int index : editor_.chosenPatterns()) {
        const Sheet& sheet = view_.plan()->sheets[index];
        marks.push_back({index, cut == Cut::All ? sheet.count : cut == Cut::OneMore ? sheet.done + 1 : 0});
    }
    shown_.document().markCut(marks, plainName(action.text()));
}

} // namespace sheetwise

#pragma once

#include "core/editing/moves.h"
#include "core/editing/snapping.h"

#include <QList>
#include <QObject>

namespace sheetwise {

class Document;
class PlanView;

/// What is selected in a view, and what can be done with it. Each edit is one undo step of the document.
class PlanEditor : public QObject {
    Q_OBJECT

public:
    PlanEditor(Document& document, PlanView& view, QObject* parent = nullptr);

    /// Only while the view shows the document's plan.
    void setEditable(bool editable);
    bool editable() const { return editable_; }

    /// The sheet that the user last pointed at; -1 if there are none.
    int currentSheet() const { return currentSheet_; }
    void setCurrentSheet(int sheet);

    /// Those that have a selected part, or else the current one. Ascending.
    std::vector<int> chosenPatterns() const;

    /// A matched group is selected whole.
    void select(std::vector<PartRef> parts);
    void toggleSelected(PartRef part);
    void selectRows(const QList<int>& rows);
    void selectWholeSheet();
    /// Adds all parts of the pattern to the selection, or takes them out if they are all in it.
    void togglePattern(int sheet);
    void selectNext(int direction);
    /// Selects the first part of the pattern after or before the current one.
    void goToNextPattern(int direction);
    /// The selected parts of the current sheet, and those matched with them: what moves as one.
    std::vector<PartRef> inHand() const;
    /// The selected parts that the saw has not begun.
    std::vector<PartRef> movable() const;
    bool selectionIsPinned() const;

    /// Says why not, if it doesn't.
    bool makeMove(const Move& move, const QString& action);
    void nudge(Length dx, Length dy);
    void rotate();
    /// The move that puts parts at the first legal place of a destination, if it has one.
    std::optional<Move> moveOnto(Destination to, const std::vector<PartRef>& lifted, const Group& parts) const;
    void sendToTray();
    /// On the first sheet that has room, or else on a fresh one.
    void placeFromTray(int row);

    void togglePins();
    void toggleLock();
    void releaseAll();

signals:
    /// The selection, the current sheet or the plan.
    void changed();
    void rowsSelected(const QList<int>& rows);
    void refused(const QString& reason);

private:
    const Job& job() const;
    const Plan& plan() const;
    void followPlan();
    std::vector<PartRef> withMatched(std::vector<PartRef> parts) const;
    std::vector<PartRef> partsOfSelectedRows() const;
    std::vector<PartRef> partsOf(int sheet) const;
    void swapAlongBar(int direction);
    void commit(Plan plan, std::vector<PartRef> selection, const QString& action);

    Document& document_;
    PlanView& view_;
    bool editable_ = false;
    int currentSheet_ = -1;
    QList<int> rows_;        ///< sorted; those of the selected parts
    bool wholeRows_ = false; ///< the selection came from the table, and so outlasts a plan
};

} // namespace sheetwise

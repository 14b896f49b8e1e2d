#pragma once

#include "core/io/library/cut_record.h"

#include <QDialog>

class QCheckBox;
class QLabel;

namespace sheetwise {

class Document;

/// Finishes the job. It shows what cutting all of the document's plan does to the stock, and on accepting does it, as
/// one undo step. Undoing that reaches the library through the window's LibraryKeeper.
class MarkCutDialog : public QDialog {
    Q_OBJECT

public:
    /// The plan must not be stale. `offcuts` are from offcutStock().
    MarkCutDialog(Document& document, const std::vector<Stock>& offcuts, QWidget* parent);

    void accept() override;
    void reject() override;

private:
    QString summaryText(const std::vector<Stock>& offcuts) const;
    void lookForEarlierCuts();
    void finish(const Plan& cut, std::vector<Stock> stockLeft);

    Document& document_;
    std::vector<CutRecord> earlier_; ///< those of which the user has been told
    bool booking_ = false;
    QLabel* warning_;
    QCheckBox* inLibrary_;
    QCheckBox* dropParts_;
};

/// Asks, and then clears the plan with all its progress, so that the whole job can be cut once more.
void forgetProgress(Document& document, QWidget* parent);

} // namespace sheetwise

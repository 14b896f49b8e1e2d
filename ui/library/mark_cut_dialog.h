#pragma once

#include "core/io/library/cut_record.h"

#include <QDialog>

class QCheckBox;
class QLabel;

namespace sheetwise {

class Document;

/// Shows what cutting the document's plan does to the stock, and on accepting does it, as one undo step.
class MarkCutDialog : public QDialog {
    Q_OBJECT

public:
    /// The plan must not be stale. `offcuts` are from offcutStock().
    MarkCutDialog(Document& document, std::vector<Stock> offcuts, QWidget* parent);

    void accept() override;

private:
    void lookForEarlierCuts();

    Document& document_;
    std::vector<Stock> offcuts_;
    CutRecord cut_;
    std::vector<CutRecord> earlier_; ///< those of which the user has been told
    QLabel* warning_;
    QCheckBox* inLibrary_;
    QCheckBox* dropParts_;
};

} // namespace sheetwise

#pragma once

#include "core/model/job.h"

#include <QDialog>

class QCheckBox;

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
    Document& document_;
    std::vector<Stock> offcuts_;
    QCheckBox* inLibrary_;
    QCheckBox* dropParts_;
};

} // namespace sheetwise

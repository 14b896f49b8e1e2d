#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QLabel;

namespace sheetwise {

class JobTable;

/// Edits the stock library, and passes stock between it and a job.
class StockLibraryDialog : public QDialog {
    Q_OBJECT

public:
    /// Says why not, if the library can't be read.
    static void openFor(Document& document, QWidget* parent);

    StockLibraryDialog(Document& document, std::vector<Stock> library, QWidget* parent);
    ~StockLibraryDialog() override;

    void accept() override;
    void reject() override;

private:
    void addKeys();
    bool save();
    void addJobStock();
    void useInJob();

    Document& document_;
    std::vector<Stock> saved_;
    Document library_;
    JobTable* table_;
    QLabel* remark_;
};

} // namespace sheetwise

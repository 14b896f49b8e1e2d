#pragma once

#include "ui/document/document.h"

#include <QDialog>

#include <functional>

class QLabel;
class QLineEdit;

namespace sheetwise {

class JobTable;

/// Edits the stock library, and passes stock between it and a job.
class StockLibraryDialog : public QDialog {
    Q_OBJECT

public:
    /// Says why not, if the library can't be read.
    static void openFor(Document& document, QWidget* parent);

    /// `library` is as its file has it.
    StockLibraryDialog(Document& document, std::vector<Stock> library, QWidget* parent);
    ~StockLibraryDialog() override;

    void accept() override;
    void reject() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addKeys();
    /// `then` is called once the library has the changes.
    void save(const std::function<void()>& then);
    void filterRows();
    void deselectHiddenRows();
    void addJobStock();
    void useInJob();
    void findOffcut();

    Document& document_;
    std::vector<Stock> saved_;
    Document library_;
    JobTable* table_;
    QLabel* remark_;
    QLineEdit* code_;
    bool scanned_ = false; ///< the selection is of offcuts found by their codes, so the next one joins it
};

} // namespace sheetwise

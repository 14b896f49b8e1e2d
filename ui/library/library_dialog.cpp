#include "ui/library/library_dialog.h"

#include "core/cutting/offcut_code.h"
#include "core/io/library/stock_library.h"
#include "core/io/wording.h"
#include "ui/document/unread_cells.h"
#include "ui/library/library_message.h"
#include "ui/tables/job_table.h"

#include <QAction>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QUndoStack>
#include <QVBoxLayout>

#include <algorithm>
#include <set>

namespace sheetwise {

void StockLibraryDialog::openFor(Document& document, QWidget* parent) {
    std::vector<Stock> library;
    if (!tryStockLibrary(parent, [&library] { library = loadStockLibrary(); }))
        return;
    auto* dialog = new StockLibraryDialog(document, std::move(library), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

StockLibraryDialog::StockLibraryDialog(Document& document, std::vector<Stock> library, QWidget* parent)
    : QDialog(parent), document_(document), saved_(std::move(library)), table_(new JobTable(library_, stockTable())),
      remark_(new QLabel), code_(new QLineEdit) {
    setWindowTitle(tr("Stock Library"));
    library_.reset({.units = document.job().units, .stock = saved_});
    table_->setAccessibleName(windowTitle());
    auto* about = new QLabel(tr("The materials, sizes, prices and offcuts that all jobs share. “Use in Job” copies the "
                                "selected rows into the job, or with none selected, all that suit its parts."));
    about->setWordWrap(true);
    remark_->setObjectName("libraryRemark");
    remark_->setTextFormat(Qt::PlainText);
    remark_->setWordWrap(true);

    code_->setObjectName("offcutCode");
    code_->setPlaceholderText(tr("Scan or type its code"));
    auto* codeLabel = new QLabel(tr("&Offcut:"));
    codeLabel->setBuddy(code_);
    auto* finder = new QHBoxLayout;
    finder->addWidget(codeLabel);
    finder->addWidget(code_, 1);
    finder->addWidget(remark_, 3);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    auto* tools = new QHBoxLayout;
    const auto addButton = [&](const char* name, const QString& text, const auto& work) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        tools->addWidget(button);
        connect(button, &QPushButton::clicked, this, work);
    };
    addButton("useInJob", tr("&Use in Job"), [this] { useInJob(); });
    addButton("addJobStock", tr("&Add the Job's Stock"), [this] { addJobStock(); });
    addButton("deleteStock", tr("&Delete Rows"), [this] { table_->deleteRows(); });
    tools->addWidget(buttons, 1);

    auto* column = new QVBoxLayout(this);
    column->addWidget(about);
    column->addWidget(table_, 1);
    column->addLayout(finder);
    column->addLayout(tools);
    resize(QSize(56, 28) * fontMetrics().height());
    addKeys();
    // A scanner types into whatever has the focus, and a cell would take the code for a size.
    if (std::any_of(saved_.begin(), saved_.end(), [](const Stock& row) { return row.offcut; }))
        code_->setFocus();
    connect(table_, &JobTable::rowsSelected, this, [this] { scanned_ = false; });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(table_, &JobTable::reasonChanged, remark_, &QLabel::setText);
    connect(&table_->jobModel(), &JobTableModel::refused, remark_, &QLabel::setText);
    connect(table_, &JobTable::tablePasted, this, [this] {
        remark_->setText(
            tr("These cells don't match the columns. Import them into the job's stock, and add that here."));
    });
}

StockLibraryDialog::~StockLibraryDialog() {
    delete table_;
}

void StockLibraryDialog::addKeys() {
    const auto add = [this](QAction* action, QKeySequence::StandardKey keys) {
        action->setShortcuts(keys);
        table_->addAction(action);
        return action;
    };
    add(library_.undoStack()->createUndoAction(this), QKeySequence::Undo);
    add(library_.undoStack()->createRedoAction(this), QKeySequence::Redo);
    connect(add(new QAction(tr("Cu&t"), this), QKeySequence::Cut), &QAction::triggered, table_, &JobTable::cut);
    connect(add(new QAction(tr("&Copy"), this), QKeySequence::Copy), &QAction::triggered, table_, &JobTable::copy);
    connect(add(new QAction(tr("&Paste"), this), QKeySequence::Paste), &QAction::triggered, table_, &JobTable::paste);
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void StockLibraryDialog::keyPressEvent(QKeyEvent* event) {
    // A scanner ends each code with Enter, which would close the dialog.
    if (focusWidget() == code_ && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        findOffcut();
    else
        QDialog::keyPressEvent(event);
}

void StockLibraryDialog::findOffcut() {
    const QString code = code_->text().simplified();
    if (code.isEmpty())
        return;
    code_->clear();
    const Job& library = library_.job();
    std::vector<int> rows = offcutsWithCode(library.stock, code.toStdString());
    if (rows.empty()) {
        remark_->setText(
            tr("The library has no offcut %1. It is used up, or its plan was never marked as cut.").arg(code));
        return;
    }
    const Stock& found = library.stock[rows.front()];
    const QString name = materialText(found, library.units) + ' ' +
                         sizeTextWithUnit(found.length.value_or(0), found.width, library.units);
    remark_->setText(rows.size() == 1 ? tr("Selected: %1. Scan more, or press “Use in Job”.").arg(name.simplified())
                                      : tr("Several rows have this code, and all are selected."));
    const int shown = rows.front();
    if (scanned_)
        for (const int row : table_->selectedRows())
            rows.push_back(row);
    table_->selectRows(rows);
    table_->scrollTo(table_->jobModel().index(shown, 0));
    scanned_ = true;
}

void StockLibraryDialog::addJobStock() {
    if (!mayUseJob(document_, this))
        return;
    table_->finishEditing();
    Job library = library_.job();
    int added = 0;
    for (const Stock& row : document_.job().stock)
        if (std::none_of(library_.job().stock.begin(), library_.job().stock.end(),
                         [&row](const Stock& known) { return sameKindOfStock(known, row); })) {
            library.stock.push_back(row);
            ++added;
        }
    library_.editJob(std::move(library), tr("Add the Job's Stock"));
    remark_->setText(added > 0 ? tr("%n row(s) added.", nullptr, added)
                               : tr("The library has all of the job's stock already."));
}

void StockLibraryDialog::useInJob() {
    if (!save())
        return;
    const std::vector<Stock>& library = library_.job().stock;
    Job job = document_.job();
    std::vector<Stock> chosen;
    for (const int row : table_->selectedRows())
        chosen.push_back(library[row]);
    if (chosen.empty()) {
        std::set<MaterialKey> wanted;
        for (const Part& part : job.parts)
            wanted.insert(materialOf(part));
        for (const Stock& row : library)
            if (row.quantity != 0 && wanted.contains(materialOf(row)))
                chosen.push_back(row);
    }
    if (chosen.empty()) {
        remark_->setText(tr("The library has no stock of the parts' materials. Select the rows to use."));
        return;
    }
    job.stock = withStock(std::move(job.stock), chosen);
    document_.editJob(std::move(job), tr("Use Stock from the Library"));
    QDialog::accept();
}

bool StockLibraryDialog::save() {
    table_->finishEditing();
    std::vector<JobFault> faults;
    for (const auto& [cell, draft] : library_.drafts())
        faults.push_back(
            {cell.table, cell.row, table_->jobModel().column(cell.column).field, draft.reason.toStdString()});
    for (int row = 0; faults.empty() && row < std::ssize(library_.job().stock); ++row)
        faults = findFaults(library_.job().stock[row], row);
    if (!faults.empty()) {
        table_->goTo(table_->jobModel().indexOf(faults.front()));
        remark_->setText(QString::fromStdString(describe(faults.front())));
        return false;
    }
    return tryStockLibrary(this, [this] {
        changeStockLibrary(changesBetween(saved_, library_.job().stock));
        saved_ = library_.job().stock;
    });
}

void StockLibraryDialog::accept() {
    if (save())
        QDialog::accept();
}

void StockLibraryDialog::reject() {
    table_->finishEditing();
    if (library_.job().stock == saved_) {
        QDialog::reject();
        return;
    }
    auto* question = new QMessageBox(QMessageBox::Question, windowTitle(), tr("Discard your changes to the library?"),
                                     QMessageBox::Discard | QMessageBox::Cancel, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(question->button(QMessageBox::Discard), &QAbstractButton::clicked, this, [this] { done(Rejected); });
    question->open();
}

} // namespace sheetwise

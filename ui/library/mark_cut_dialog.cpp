#include "ui/library/mark_cut_dialog.h"

#include "core/io/library/stock_library.h"
#include "ui/document/document.h"
#include "ui/library/library_message.h"
#include "ui/library/offcut_list.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QUndoStack>
#include <QVBoxLayout>

#include <utility>

namespace sheetwise {
namespace {

/// The library's share of the undo step. It is pushed when the change has been made.
class LibraryUndo : public QUndoCommand {
public:
    LibraryUndo(std::vector<StockChange> undo, CutRecord cut, std::vector<CutRecord> earlier, QWidget* window)
        : other_(std::move(undo)), cut_(std::move(cut)), earlier_(std::move(earlier)), window_(window) {}

    void undo() override {
        if (taken_)
            taken_ = !tryStockLibrary(window_, [this] { other_ = returnToLibrary(other_, cut_); });
    }
    void redo() override {
        if (!taken_)
            taken_ = tryStockLibrary(window_, [this] { other_ = cutFromLibrary(other_, cut_, earlier_); });
    }

private:
    std::vector<StockChange> other_; ///< leads to the state that the library is not in
    CutRecord cut_;
    std::vector<CutRecord> earlier_;
    QPointer<QWidget> window_;
    bool taken_ = true;
};

} // namespace

MarkCutDialog::MarkCutDialog(Document& document, std::vector<Stock> offcuts, QWidget* parent)
    : QDialog(parent), document_(document), offcuts_(std::move(offcuts)),
      cut_(CutRecord::now(document.job(), *document.plan())), warning_(new FaultLabel),
      inLibrary_(new QCheckBox(tr("Do the same in the stock &library"))),
      dropParts_(new QCheckBox(tr("Take the cut &parts off the list of parts"))) {
    setWindowTitle(tr("Mark as Cut"));
    int sheets = 0;
    for (const Sheet& sheet : document.plan()->sheets)
        sheets += document.job().stock[sheet.stock].isRoll() ? 0 : sheet.count;
    int pieces = 0;
    for (const Stock& offcut : offcuts_)
        pieces += offcut.quantity.value_or(0);
    QStringList sentences{tr("The plan is cleared.")};
    if (sheets > 0)
        sentences << tr("%n sheet(s) will be taken out of the stock; unlimited stock stays unlimited.", nullptr,
                        sheets);
    sentences << (pieces > 0 ? tr("%n offcut(s) will be added to the stock:", nullptr, pieces)
                             : tr("No leftover is large enough to keep."));
    auto* summary = new QLabel(sentences.join('\n'));
    summary->setWordWrap(true);
    auto* list = new OffcutList(this);
    list->setOffcuts(offcuts_, document.job().units);
    list->setHidden(offcuts_.empty());
    warning_->setObjectName("cutBefore");
    inLibrary_->setObjectName("inLibrary");
    dropParts_->setObjectName("dropParts");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Mark as Cut"));

    auto* column = new QVBoxLayout(this);
    for (QWidget* widget : std::initializer_list<QWidget*>{summary, list, warning_, inLibrary_, dropParts_, buttons})
        column->addWidget(widget);
    setMinimumWidth(28 * fontMetrics().height());
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&document, &Document::jobChanged, this, &QDialog::reject);
    connect(&document, &Document::planChanged, this, &QDialog::reject);
    lookForEarlierCuts();
}

void MarkCutDialog::lookForEarlierCuts() {
    tryStockLibrary(this, [this] { earlier_ = earlierCuts(cut_); });
    inLibrary_->setChecked(earlier_.empty());
    warning_->setHidden(earlier_.empty());
    if (earlier_.empty())
        return;
    const CutRecord& last = earlier_.back();
    const QString time = QLocale().toString(last.time.toLocalTime(), QLocale::ShortFormat);
    warning_->setText(
        tr("The library has these parts as cut already (%1). Tick its box only if you have cut them again.")
            .arg(last.jobName.isEmpty() ? time : last.jobName.simplified() + ", " + time));
}

void MarkCutDialog::accept() {
    Job job = document_.job();
    const std::vector<StockChange> changes = changesFromCutting(job, *document_.plan(), offcuts_);
    std::vector<StockChange> libraryUndo;
    if (inLibrary_->isChecked() &&
        !tryStockLibrary(this, [&] { libraryUndo = cutFromLibrary(changes, cut_, earlier_); }))
        return lookForEarlierCuts();
    if (dropParts_->isChecked())
        job.parts = partsLeftAfter(job, *document_.plan());
    job.stock = stockLeftAfter(job, *document_.plan(), offcuts_);

    disconnect(&document_, nullptr, this, nullptr);
    QUndoStack& undoStack = *document_.undoStack();
    undoStack.beginMacro(windowTitle());
    document_.editJobAndDropPlan(std::move(job), windowTitle());
    if (inLibrary_->isChecked())
        undoStack.push(new LibraryUndo(std::move(libraryUndo), cut_, earlier_, parentWidget()));
    undoStack.endMacro();
    QDialog::accept();
}

} // namespace sheetwise

#include "ui/import/import_dialog.h"

#include "core/io/import/cell_text.h"
#include "core/io/job_limits.h"
#include "core/search/algorithm.h"
#include "ui/import/preview_model.h"
#include "ui/import/remembered_roles.h"
#include "ui/import/role_header.h"
#include "ui/import/totals_table.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>
#include <QScreen>
#include <QSplitter>
#include <QStyle>

#include <algorithm>

namespace sheetwise {

ImportDialog::ImportDialog(Job job, QByteArray bytes, const QString& name, std::optional<ListKind> kind,
                           QWidget* parent)
    : QDialog(parent), job_(std::move(job)), bytes_(std::move(bytes)), file_(parseTableFile(bytes_, name)) {
    setWindowTitle(tr("Import %1").arg(QFileInfo(name).fileName()));
    auto* column = new QVBoxLayout(this);
    column->addLayout(makeChoices());
    column->addWidget(makeBanner());
    auto* splitter = new QSplitter(Qt::Vertical, this);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makePreview());
    splitter->addWidget(makeDetails());
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({380, 190});
    column->addWidget(splitter, 1);
    column->addLayout(makeFooter());
    resize(QSize(1140, 660).boundedTo(screen()->availableSize() * 0.92));

    const int page = likeliestPage(file_, kind.value_or(ListKind::Parts));
    page_->setCurrentIndex(page);
    kind_->setCurrentIndex(static_cast<int>(kind ? *kind : likeliestKind(file_, page)));
    startPage();
    preview_->setFocus();
}

ImportDialog::~ImportDialog() {
    // Left to ~QDialog, both would happen after `file_`, which the preview reads, is gone.
    hide();
    delete preview_;
}

ListKind ImportDialog::kind() const {
    return static_cast<ListKind>(kind_->currentIndex());
}

const Table& ImportDialog::table() const {
    return file_.pages[page_->currentIndex()];
}

void ImportDialog::changeEncoding() {
    encodingFault_.clear();
    try {
        file_.pages.front() = parseTableFile(bytes_, file_.name, encoding_->currentText()).pages.front();
        file_.encodingGuessed = false;
    } catch (const InputError& error) {
        encodingFault_ = QString::fromUtf8(error.what());
    }
    startPage();
}

void ImportDialog::startPage() {
    roles_ = rememberedRoles(table(), kind());
    rolesRemembered_ = roles_.has_value();
    const bool parts = kind() == ListKind::Parts;
    add_->setText(parts ? tr("&Add to the job's parts") : tr("&Add to the job's stock"));
    replace_->setText(parts ? tr("&Replace the job's parts") : tr("&Replace the job's stock"));
    for (QRadioButton* button : {add_, replace_})
        button->setHidden(parts ? job_.parts.empty() : job_.stock.empty());
    read();
    preview_->resizeColumnsToContents();
    const int readingWidth = 22 * fontMetrics().height();
    for (int column = 0; column < model_->columnCount(); ++column)
        preview_->setColumnWidth(column,
                                 std::clamp(preview_->columnWidth(column) + 8, column == 0 ? readingWidth / 2 : 0,
                                            column == 0 ? readingWidth : readingWidth / 2));
}

void ImportDialog::read() {
    const auto mark = static_cast<DecimalMark>(mark_->currentIndex());
    model_->show(table(), readCutList(table(), {kind(), roles_, chosenUnit_, job_.units, mark}));
    const CutList& list = model_->list();
    faultyRowsLeftOut_ = false;
    unit_->setCurrentIndex(static_cast<int>(list.units));
    header_->showRoles(list.columns.roles(), kind());
    totals_->showTotals(list, kind(), job_);

    qint64 pieces = 0;
    for (const Part& part : list.parts)
        pieces += part.quantity;
    summary_->setText(kind() == ListKind::Parts ? tr("Rows: %L1, parts: %L2").arg(list.parts.size()).arg(pieces)
                                                : tr("Rows: %L1").arg(list.stock.size()));
    showNotes();
    showObstacle();
}

void ImportDialog::showNotes() {
    constexpr int mostNotes = 300;
    const CutList& list = model_->list();
    notes_->clear();
    const auto addRows = [&](RowOutcome::Kind kind, const QString& wording, const QIcon& icon) {
        int count = 0;
        for (int row = 0; row < model_->rowCount(); ++row) {
            const RowOutcome& outcome = list.outcomes[row];
            if (outcome.kind != kind || outcome.reason.isEmpty() || ++count > mostNotes)
                continue;
            auto* item =
                new QListWidgetItem(icon, wording.arg(QString::number(table().rows[row].line), outcome.reason), notes_);
            item->setData(Qt::UserRole, row);
        }
        if (count > mostNotes)
            notes_->addItem(tr("More such rows, marked in the table: %L1").arg(count - mostNotes));
    };
    addRows(RowOutcome::Kind::Faulty, tr("Row %1 cannot be read. %2"),
            style()->standardIcon(QStyle::SP_MessageBoxWarning));
    if (rolesRemembered_)
        notes_->addItem(tr("The columns have the roles that you last gave to a file with this header."));
    notes_->addItems(fileNotes(file_, page_->currentIndex(), kind()) + list.notes);
    addRows(RowOutcome::Kind::Skipped, tr("Row %1 is skipped: %2"), {});
    if (notes_->count() == 0)
        notes_->addItem(tr("Nothing was guessed, and no row is skipped."));
}

QString ImportDialog::obstacle() const {
    const CutList& list = model_->list();
    if (!encodingFault_.isEmpty())
        return encodingFault_;
    if (!list.columns.haveSizes(kind()))
        return tr("Choose the columns of the length and the width, above the table.");
    if (!list.problem.isEmpty() && !list.ambiguity)
        return list.problem;
    if (!totals_->offeredStock())
        return tr("Give each sheet to add a length and a width, as in 2440 × 1220, or untick it.");
    if (const std::optional<JobFault> fault = list.ambiguity ? std::nullopt : passedLimit(importedJob()))
        return QString::fromStdString(fault->message);
    return {};
}

void ImportDialog::showObstacle() {
    const CutList& list = model_->list();
    QString message = obstacle();
    const bool asking = message.isEmpty();
    QList<QPushButton*> answers;
    if (asking && list.ambiguity) {
        const QString number = bareNumber(list.ambiguity->text);
        const QString digits = QString(number).remove(u'.').remove(u',');
        message = tr("What does “%1” in row %2 mean?").arg(list.ambiguity->text, QString::number(list.ambiguity->line));
        asThousands_->setText(tr("Thousands: %1").arg(digits));
        asDecimals_->setText(tr("Decimals: %L1").arg(digits.toDouble() / 1000));
        answers = {asThousands_, asDecimals_};
    } else if (asking && list.columns.unsure) {
        message = tr("The numbers don't show which column is which. Check the roles above the table.");
        answers = {confirmColumns_};
    } else if (asking && list.faultyRows() > 0 && !faultyRowsLeftOut_) {
        message = tr("Some rows cannot be read (%L1). Correct the roles or the file, or import the rest without them.")
                      .arg(list.faultyRows());
        answers = {leaveOut_};
    }
    for (QPushButton* button : {asThousands_, asDecimals_, confirmColumns_, leaveOut_})
        button->setVisible(answers.contains(button));
    message_->setText(message);
    banner_->setHidden(message.isEmpty());
    import_->setEnabled(message.isEmpty());
}

Job ImportDialog::importedJob() const {
    const CutList& list = model_->list();
    Job job = job_;
    if (job.parts.empty() && job.stock.empty())
        job.units = list.units;
    if (replace_->isChecked() && kind() == ListKind::Parts)
        job.parts.clear();
    else if (replace_->isChecked())
        job.stock.clear();
    const std::vector<Stock> offered = totals_->offeredStock().value_or(std::vector<Stock>());
    job.parts.insert(job.parts.end(), list.parts.begin(), list.parts.end());
    job.stock.insert(job.stock.end(), list.stock.begin(), list.stock.end());
    job.stock.insert(job.stock.end(), offered.begin(), offered.end());
    return job;
}

void ImportDialog::accept() {
    // A sheet size may still be in its editor.
    totals_->setCurrentIndex({});
    if (!import_->isEnabled())
        return;
    if (roles_)
        rememberRoles(table(), kind(), *roles_);
    QDialog::accept();
}

} // namespace sheetwise

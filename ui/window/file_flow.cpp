#include "ui/window/file_flow.h"

#include "core/io/file_access.h"
#include "core/io/file_names.h"
#include "core/io/machine_profiles.h"
#include "core/io/user_settings.h"
#include "ui/document/unread_cells.h"
#include "ui/widgets/background.h"
#include "ui/widgets/messages.h"
#include "ui/window/examples.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QPushButton>
#include <QUndoStack>

#include <utility>

namespace sheetwise {

namespace {

QDir folderOfLastJob() {
    const QStringList recent = userSettings().recentFiles.get();
    return recent.isEmpty() ? QDir(userSettings().documentsFolder()) : QFileInfo(recent.first()).dir();
}

Job usualBlankJob() {
    const Unit local = QLocale().measurementSystem() == QLocale::ImperialUSSystem ? Unit::Inch : Unit::Millimetre;
    const auto units = static_cast<Unit>(
        std::clamp(userSettings().units.getOr(static_cast<int>(local)), 0, static_cast<int>(Unit::Inch)));
    return {.units = units, .cutting = usualCutting(units)};
}

void goOn(const FileFlow::Then& then) {
    if (then)
        then();
}

} // namespace

FileFlow::FileFlow(Document& document, QWidget* window)
    : document_(document), window_(window), recovery_(document, origin_) {
    connect(document.undoStack(), &QUndoStack::indexChanged, this, [this] { ++revision_; });
    connect(&document, &Document::aboutToReset, this, [this] {
        ++jobNumber_;
        ++revision_;
        afterSaving_ = nullptr;
    });
    connect(&recovery_, &Recovery::failed, this, [this](const QString& reason) {
        emit said(tr("No safety copy could be made, so save your work yourself. %1").arg(reason));
    });
}

QString FileFlow::title() const {
    if (!origin_.path.isEmpty())
        return QFileInfo(origin_.path).fileName();
    return document_.job().name.empty() ? tr("Untitled") : QString::fromStdString(document_.job().name).simplified();
}

bool FileFlow::busy() const {
    return saving_ || isWorking(*window_, tr("Opening…"));
}

void FileFlow::setOrigin(Origin origin) {
    constexpr int mostRecentFiles = 9;
    origin_ = std::move(origin);
    if (!origin_.path.isEmpty()) {
        QStringList recent = userSettings().recentFiles.get();
        recent.removeAll(origin_.path);
        recent.prepend(origin_.path);
        userSettings().recentFiles.set(recent.mid(0, mostRecentFiles));
    }
    emit pathChanged();
}

void FileFlow::newJob() {
    leave([this] {
        // The shop's units and machine rarely change from job to job, but an example's are not the shop's.
        const Job& model = origin_.path.isEmpty() ? usualBlankJob() : document_.job();
        Job blank{.units = model.units, .cutting = model.cutting, .router = model.router};
        blank.cutting.cutFirst.clear();
        if (lacksKerf(blank))
            blank.cutting.kerf = usualCutting(blank.units).kerf;
        take({{std::move(blank)}});
        emit begun();
    });
}

void FileFlow::chooseAndOpen() {
    const QStringList filters{tr("Jobs (%1)").arg("*.sheetwise *.yaml *.yml"),
                              tr("Beam saw files (%1)").arg("*.ptx *.PTX"),
                              tr("OR-Datasets instances (%1)").arg("*.json"), tr("All files (%1)").arg('*')};
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open Job"), folderOfLastJob().path(), filters.join(";;"));
    if (!path.isEmpty())
        open(path);
}

void FileFlow::open(const QString& path, const Then& then) {
    const Then announce = [this, then] {
        emit opened();
        goOn(then);
    };
    if (path.endsWith(".json", Qt::CaseInsensitive))
        openJson(path, announce);
    else
        leave([this, path, announce] { load([path] { return StoredJob::read(path); }, announce); });
}

void FileFlow::openJson(const QString& path, const Then& then) {
    const auto openAs = [this, path, then](bool isDataset) {
        JobReading reading;
        if (isDataset) {
            const QStringList choices{tr("The sheets that it lists, in their quantities"),
                                      tr("Any number of its sheets"), tr("A roll")};
            bool chosen = false;
            const QString choice = QInputDialog::getItem(
                window_, tr("Open Instance"), tr("What should the parts be cut from?"), choices, 0, false, &chosen);
            if (!chosen)
                return;
            reading.datasetStock = static_cast<DatasetStock>(choices.indexOf(choice));
        }
        leave([this, path, reading, then] {
            load([path, reading] { return StoredJob::readCopy(path, reading); }, then);
        });
    };
    inBackground(
        window_, tr("Opening…"), [path] { return isOrDataset(path); }, openAs);
}

void FileFlow::openExample(const QString& path) {
    leave([this, path] { load([path] { return StoredJob{{readExample(path)}}; }, [this] { emit exampleOpened(); }); });
}

void FileFlow::load(const std::function<StoredJob()>& read, const Then& then) {
    const auto work = [read](const Milestone& milestone) {
        auto stored = std::make_shared<StoredJob>(read());
        milestone(1); // a reader can't be broken off, but what it has read can be dropped
        return stored;
    };
    inBackground(window_, tr("Opening…"), work,
                 [this, then, number = jobNumber_, revision = revision_](const std::shared_ptr<StoredJob>& stored) {
                     if (number != jobNumber_)
                         return;
                     const Then arrive = [this, stored, then] {
                         take(std::move(*stored));
                         then();
                     };
                     // The user may have worked on meanwhile.
                     emit document_.aboutToBeUsed();
                     revision == revision_ ? arrive() : leave(arrive);
                 });
}

void FileFlow::take(StoredJob stored) {
    stored.moveInto(document_);
    setOrigin(stored.origin);
    if (!stored.file.warning.isEmpty())
        showWarning(window_, stored.file.warning);
}

bool FileFlow::offerRecovery() {
    for (const Recovery::Leftover& leftover : Recovery::leftovers()) {
        PlainMessage box(QMessageBox::Question,
                         tr("Sheetwise ended before your changes to “%1” were saved. It kept a copy from %2.")
                             .arg(leftover.title.isEmpty() ? tr("Untitled") : leftover.title,
                                  QLocale().toString(leftover.time, QLocale::ShortFormat)),
                         QMessageBox::Discard, window_);
        QPushButton* restore = box.addButton(tr("&Restore"), QMessageBox::AcceptRole);
        box.setEscapeButton(box.addButton(tr("Ask &Next Time"), QMessageBox::RejectRole));
        box.setDefaultButton(restore);
        box.exec();
        if (box.clickedButton() == restore) {
            load([path = leftover.path] { return Recovery::read(path); },
                 [this, path = leftover.path] { recovery_.takeOver(path); });
            return true;
        }
        if (box.clickedButton() == box.button(QMessageBox::Discard))
            QFile::remove(leftover.path);
    }
    return false;
}

void FileFlow::leave(const Then& then) {
    if (mayLeave([this, then] { leave(then); }))
        then();
}

bool FileFlow::mayLeave(const Then& askAgain) {
    emit document_.aboutToBeUsed();
    int answer = QMessageBox::Discard;
    if (running_ || (!document_.undoStack()->isClean() && revision_ != savedToLeaveAt_)) {
        PlainMessage box(QMessageBox::Question, tr("Save the changes to “%1”?").arg(title()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
        box.setDefaultButton(QMessageBox::Save);
        answer = box.exec();
    }
    if (answer == QMessageBox::Save || answer == QMessageBox::Discard)
        emit aboutToLeave();
    if (answer == QMessageBox::Save)
        save([this, askAgain, revision = revision_] {
            savedToLeaveAt_ = revision;
            askAgain();
        });
    return answer == QMessageBox::Discard;
}

void FileFlow::save(const Then& then) {
    if (saving_)
        afterSaving_ = [this, then] { save(then); };
    else if (mayUseJob(document_, window_))
        origin_.path.isEmpty() ? chooseAndSave(then) : saveTo(origin_.path, true, then);
}

void FileFlow::saveAs() {
    if (saving_)
        afterSaving_ = [this] { saveAs(); };
    else if (mayUseJob(document_, window_))
        chooseAndSave({});
}

void FileFlow::chooseAndSave(const Then& then) {
    QFileDialog dialog(window_, tr("Save Job"), {}, tr("Jobs (%1)").arg("*.sheetwise *.yaml *.yml"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("sheetwise");
    dialog.selectFile(origin_.path.isEmpty() ? folderOfLastJob().filePath(fileNameFrom(title()) + ".sheetwise")
                                             : origin_.path);
    const int number = jobNumber_;
    if (dialog.exec() == QDialog::Accepted && number == jobNumber_)
        saveTo(dialog.selectedFiles().value(0), false, then);
}

void FileFlow::askToOverwrite(const Then& then) {
    PlainMessage box(QMessageBox::Warning,
                     tr("Another program has changed “%1” since you opened or saved it.").arg(title()),
                     QMessageBox::Cancel, window_);
    const QAbstractButton* elsewhere = box.addButton(tr("Save &As…"), QMessageBox::AcceptRole);
    const int number = jobNumber_;
    if (box.confirm(tr("&Overwrite")) && number == jobNumber_)
        saveTo(origin_.path, false, then);
    else if (box.clickedButton() == elsewhere)
        chooseAndSave(then);
}

/// With `minding`, a file that another program has changed is not written over unasked.
void FileFlow::saveTo(const QString& path, bool minding, const Then& then) {
    const auto write = [path, minding, origin = origin_,
                        snapshot = Snapshot::of(document_)](const Milestone& milestone) -> std::optional<Origin> {
        constexpr double shareOfWording = 0.9;
        const QByteArray bytes = snapshot.bytes(path);
        if (minding && origin.changedOnDisk())
            return {};
        milestone(shareOfWording);
        writeFile(path, bytes);
        return Origin::of(path, bytes);
    };
    const auto written = [this, then, number = jobNumber_, revision = revision_](const std::optional<Origin>& saved) {
        saving_ = false;
        const Then next = std::exchange(afterSaving_, nullptr);
        if (number != jobNumber_)
            return goOn(next);
        if (!saved)
            return askToOverwrite(then);
        setOrigin(*saved);
        // Drafts are still unsaved work, and so is whatever has changed meanwhile.
        if (document_.drafts().empty() && revision == revision_)
            document_.undoStack()->setClean();
        else
            document_.undoStack()->resetClean();
        emit said(tr("Saved %1").arg(QDir::toNativeSeparators(saved->path)));
        goOn(next);
        goOn(then);
    };
    saving_ = true;
    inBackground(window_, tr("Saving…"), write, written, [this](const QString& reason) {
        saving_ = false;
        afterSaving_ = nullptr;
        if (!reason.isEmpty())
            showWarning(window_, reason);
    });
}

} // namespace sheetwise

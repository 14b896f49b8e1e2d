#include "ui/window/file_flow.h"

#include "core/io/file_access.h"
#include "core/io/file_names.h"
#include "core/io/machine_profiles.h"
#include "ui/document/unread_cells.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/messages.h"

#include <QFileDialog>
#include <QFutureWatcher>
#include <QInputDialog>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
#include <QUndoStack>
#include <QtConcurrentRun>

namespace sheetwise {

namespace {

constexpr auto recentFilesKey = "files/recent";
constexpr int mostRecentFiles = 9;

QDir folderOfLastJob() {
    const QStringList recent = FileFlow::recentFiles();
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    return !recent.isEmpty() ? QFileInfo(recent.first()).dir() : documents.exists() ? documents : QDir::home();
}

/// A table saw's.
Length usualKerf(Unit units) {
    return units == Unit::Inch ? inch / 8 : millimetre * 32 / 10;
}

Job usualBlankJob() {
    if (QLocale().measurementSystem() == QLocale::ImperialUSSystem)
        return {.units = Unit::Inch,
                .cutting = {.kerf = usualKerf(Unit::Inch), .minOffcutLength = 12 * inch, .minOffcutWidth = 4 * inch}};
    return {.cutting = {.kerf = usualKerf(Unit::Millimetre)}};
}

} // namespace

FileFlow::FileFlow(Document& document, QWidget* window)
    : document_(document), window_(window), recovery_(document, origin_) {
    connect(document.undoStack(), &QUndoStack::indexChanged, this, [this] { ++revision_; });
    connect(&recovery_, &Recovery::failed, this, [this](const QString& reason) {
        emit said(tr("No safety copy could be made, so save your work yourself. %1").arg(reason));
    });
}

FileFlow::~FileFlow() = default;

QString FileFlow::title() const {
    if (!origin_.path.isEmpty())
        return QFileInfo(origin_.path).fileName();
    return document_.job().name.empty() ? tr("Untitled") : QString::fromStdString(document_.job().name).simplified();
}

QStringList FileFlow::recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void FileFlow::clearRecentFiles() {
    QSettings().remove(recentFilesKey);
}

void FileFlow::setOrigin(Origin origin) {
    origin_ = std::move(origin);
    if (!origin_.path.isEmpty()) {
        QStringList recent = recentFiles();
        recent.removeAll(origin_.path);
        recent.prepend(origin_.path);
        QSettings().setValue(recentFilesKey, QStringList(recent.mid(0, mostRecentFiles)));
    }
    emit pathChanged();
}

void FileFlow::newJob() {
    if (!mayLeave())
        return;
    abandonLoad();
    // The shop's units and machine rarely change from job to job, but an example's are not the shop's.
    const Job& model = origin_.path.isEmpty() ? usualBlankJob() : document_.job();
    StoredJob blank{{{.units = model.units, .cutting = model.cutting, .router = model.router}}};
    if (lacksKerf(blank.file.job))
        blank.file.job.cutting.kerf = usualKerf(model.units);
    take(blank);
}

bool FileFlow::openUnsaved(Job job) {
    if (!mayLeave())
        return false;
    abandonLoad();
    StoredJob stored{.file = {std::move(job)}, .unsaved = true};
    take(stored);
    return true;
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

void FileFlow::open(const QString& path) {
    if (path.endsWith(".json", Qt::CaseInsensitive))
        openJson(path);
    else if (mayLeave())
        load([path] { return StoredJob::read(path); }, [this] { emit opened(); });
}

void FileFlow::openJson(const QString& path) {
    auto* watcher = new QFutureWatcher<bool>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, path] {
        const bool isDataset = watcher->result();
        watcher->deleteLater();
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
        if (mayLeave())
            load([path, reading] { return StoredJob::readCopy(path, reading); }, [this] { emit opened(); });
    });
    watcher->setFuture(QtConcurrent::run([path] { return isOrDataset(path); }));
}

void FileFlow::openExample(const QString& path) {
    if (mayLeave())
        load([path] { return StoredJob::readCopy(path); }, [this] { emit exampleOpened(); });
}

void FileFlow::load(std::function<StoredJob()> read, std::function<void()> then) {
    struct Loaded {
        StoredJob stored;
        QString error;
    };
    abandonLoad();
    auto loaded = std::make_shared<Loaded>();
    auto* watcher = new QFutureWatcher<void>(this);
    connect(watcher, &QFutureWatcherBase::finished, this,
            [this, watcher, loaded, then = std::move(then), number = loadNumber_, revision = revision_] {
                watcher->deleteLater();
                if (number != loadNumber_)
                    return;
                abandonLoad();
                emit document_.aboutToBeUsed();
                if (!loaded->error.isEmpty()) {
                    showWarning(window_, loaded->error);
                    emit openFailed();
                } else if (revision == revision_ || mayLeave()) { // the user may have worked on meanwhile
                    take(loaded->stored);
                    then();
                }
            });
    waitForLoad();
    watcher->setFuture(QtConcurrent::run([loaded, read = std::move(read)] {
        try {
            loaded->stored = read();
        } catch (const std::exception& error) {
            loaded->error = QString::fromUtf8(error.what());
        }
    }));
}

/// A reader can't be broken off, so Cancel leaves it to finish unheard.
void FileFlow::waitForLoad() {
    progress_ = makeProgressDialog(window_, tr("Opening…"));
    QTimer::singleShot(unnoticedWait, this, [this, number = loadNumber_] {
        if (number == loadNumber_)
            progress_->show();
    });
    connect(progress_.get(), &QProgressDialog::canceled, this, &FileFlow::cancelLoad);
    connect(progress_.get(), &QDialog::rejected, this, &FileFlow::cancelLoad);
}

void FileFlow::cancelLoad() {
    abandonLoad();
    emit openFailed();
}

void FileFlow::abandonLoad() {
    ++loadNumber_;
    if (!progress_)
        return;
    progress_->disconnect(this);
    progress_->hide();
    progress_.release()->deleteLater();
}

void FileFlow::take(StoredJob& stored) {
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

bool FileFlow::mayLeave() {
    emit document_.aboutToBeUsed();
    if (!running_ && document_.undoStack()->isClean()) {
        emit aboutToLeave();
        return true;
    }
    PlainMessage box(QMessageBox::Question, tr("Save the changes to “%1”?").arg(title()),
                     QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer != QMessageBox::Save && answer != QMessageBox::Discard)
        return false;
    emit aboutToLeave();
    return answer == QMessageBox::Discard || save();
}

bool FileFlow::save() {
    abandonLoad(); // or another job might arrive while this one is being written
    if (origin_.path.isEmpty())
        return saveAs();
    if (!mayUseJob(document_, window_))
        return false;
    bool changedOnDisk = false;
    if (!runWithProgress(window_, tr("Saving…"), [&changedOnDisk, origin = origin_](const Milestone& milestone) {
            changedOnDisk = origin.changedOnDisk();
            milestone(0);
        }))
        return false;
    if (changedOnDisk) {
        PlainMessage box(QMessageBox::Warning,
                         tr("Another program has changed “%1” since you opened or saved it.").arg(title()),
                         QMessageBox::Cancel, window_);
        const QAbstractButton* elsewhere = box.addButton(tr("Save &As…"), QMessageBox::AcceptRole);
        if (!box.confirm(tr("&Overwrite")))
            return box.clickedButton() == elsewhere && chooseAndSave();
    }
    return saveTo(origin_.path);
}

bool FileFlow::saveAs() {
    abandonLoad();
    return mayUseJob(document_, window_) && chooseAndSave();
}

bool FileFlow::chooseAndSave() {
    QFileDialog dialog(window_, tr("Save Job"), {}, tr("Jobs (%1)").arg("*.sheetwise *.yaml *.yml"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("sheetwise");
    dialog.selectFile(origin_.path.isEmpty() ? folderOfLastJob().filePath(fileNameFrom(title()) + ".sheetwise")
                                             : origin_.path);
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().value(0));
}

bool FileFlow::saveTo(const QString& path) {
    const int revision = revision_;
    Origin saved;
    const auto write = [&saved, path, snapshot = Snapshot::of(document_)](const Milestone& milestone) {
        constexpr double shareOfWording = 0.9;
        const QByteArray bytes = snapshot.bytes(path);
        milestone(shareOfWording);
        writeFile(path, bytes);
        saved = Origin::of(path, bytes);
    };
    if (!runWithProgress(window_, tr("Saving…"), write))
        return false;
    setOrigin(saved);
    // Drafts are still unsaved work, and so is the plan of a run that has ended meanwhile.
    if (document_.drafts().empty() && revision == revision_)
        document_.undoStack()->setClean();
    else
        document_.undoStack()->resetClean();
    emit said(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

} // namespace sheetwise

#include "ui/import/import_flow.h"

#include "core/io/export/table_export.h"
#include "core/io/file_access.h"
#include "core/io/ptx_file.h"
#include "core/io/user_settings.h"
#include "ui/document/document.h"
#include "ui/import/import_dialog.h"
#include "ui/widgets/background.h"
#include "ui/widgets/messages.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileDialog>
#include <QRegularExpression>

namespace sheetwise {
namespace {

struct ImportFlow {
    Q_DECLARE_TR_FUNCTIONS(ImportFlow)
};

QStringList tablePatterns() {
    return {"*.csv", "*.tsv", "*.tab",  "*.txt", "*.xlsx", "*.xlsm",
            "*.xls", "*.ods", "*.fods", "*.md",  "*.pnx",  "*.bdx"};
}

struct ReadLists {
    std::vector<ImportSource> sources;
    PtxImport fromSaws;
};

void preview(Document& document, ReadLists lists, QWidget* parent, const std::function<void()>& imported) {
    auto* dialog = new ImportDialog(document.job(), std::move(lists.sources), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, &document, [=, &document, saws = lists.fromSaws] {
        Job job = dialog->importedJob();
        job.cutting.kerf = std::max(job.cutting.kerf, saws.kerf);
        document.editJob(std::move(job), dialog->kind() == ListKind::Parts ? ImportFlow::tr("Import Parts")
                                                                           : ImportFlow::tr("Import Stock"));
        if (!saws.notes.isEmpty())
            showWarning(parent, saws.notes.join("\n\n"));
        if (imported)
            imported();
    });
    dialog->setModal(true);
    dialog->show();
}

void readAndPreview(Document& document, const QStringList& names, std::function<QByteArray(const QString&)> bytesOf,
                    std::optional<ListKind> kind, QWidget* parent, std::function<void()> imported = {}) {
    const auto read = [=, bytesOf = std::move(bytesOf),
                       choices = rememberedChoices(document.job().units)](const Milestone& milestone) {
        ReadLists lists;
        const double share = 1.0 / static_cast<double>(names.size());
        for (int index = 0; index < names.size(); ++index) {
            const QByteArray bytes = bytesOf(names[index]);
            const QString name = QDir::toNativeSeparators(names[index]);
            lists.sources.push_back(
                readImportSource(bytes, name, choices, kind, partOf(milestone, index * share, (index + 1) * share)));
            const PtxImport saw = isPtx(bytes) ? ptxImportOf(bytes, name) : PtxImport();
            lists.fromSaws = {std::max(lists.fromSaws.kerf, saw.kerf), lists.fromSaws.notes + saw.notes};
        }
        return lists;
    };
    if (!names.isEmpty())
        inBackground(parent, ImportFlow::tr("Reading the list…"), read,
                     [&document, parent, imported = std::move(imported)](ReadLists lists) {
                         preview(document, std::move(lists), parent, imported);
                     });
}

} // namespace

bool isTableFile(const QString& path) {
    return tablePatterns().contains("*." + QFileInfo(path).suffix().toLower());
}

void importFile(Document& document, const QString& path, QWidget* parent, std::optional<ListKind> kind,
                std::function<void()> imported) {
    readAndPreview(document, {path}, readFile, kind, parent, std::move(imported));
}

void importFiles(Document& document, const QStringList& paths, QWidget* parent, std::optional<ListKind> kind) {
    readAndPreview(document, paths, readFile, kind, parent);
}

void importPastedText(Document& document, const QString& text, QWidget* parent, std::optional<ListKind> kind) {
    readAndPreview(
        document, {ImportFlow::tr("Clipboard")}, [text](const QString&) { return text.toUtf8(); }, kind, parent);
}

void chooseAndImport(Document& document, QWidget* parent, std::optional<ListKind> kind) {
    const QString filters = ImportFlow::tr("Cut lists (%1)").arg(tablePatterns().join(u' ') + " *.ptx") + ";;" +
                            ImportFlow::tr("All files (*)");
    const QStringList paths =
        QFileDialog::getOpenFileNames(parent, ImportFlow::tr("Import"), userSettings().importFolder.get(), filters);
    if (paths.isEmpty())
        return;
    userSettings().importFolder.set(QFileInfo(paths.first()).absolutePath());
    importFiles(document, paths, parent, kind);
}

bool exportTable(const Document& document, ListKind kind, QWidget* parent) {
    static const QRegularExpression notInFileNames(R"([<>:"/\\|?*\x00-\x1f])");
    const bool parts = kind == ListKind::Parts;
    const QString title = parts ? ImportFlow::tr("Export Parts") : ImportFlow::tr("Export Stock");
    const QString job = QString::fromStdString(document.job().name).left(80).replace(notInFileNames, "-");
    //: The name of a file of parts; %1 is the job's name
    const QString partsName = ImportFlow::tr("%1 parts");
    //: The name of a file of stock; %1 is the job's name
    const QString stockName = ImportFlow::tr("%1 stock");
    const QString name = (parts ? partsName : stockName).arg(job).trimmed() + ".csv";

    QFileDialog dialog(parent, title, QDir(userSettings().importFolder.get()).filePath(name),
                       ImportFlow::tr("CSV files (*.csv)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("csv");
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const QString path = dialog.selectedFiles().constFirst();
    userSettings().importFolder.set(QFileInfo(path).absolutePath());
    try {
        writeFile(path, tableCsv(document.job(), kind));
        return true;
    } catch (const std::runtime_error& error) {
        showWarning(parent, QString::fromUtf8(error.what()));
        return false;
    }
}

} // namespace sheetwise

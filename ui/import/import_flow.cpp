#include "ui/import/import_flow.h"

#include "core/io/export/table_export.h"
#include "core/io/file_access.h"
#include "core/io/ptx_file.h"
#include "ui/document/document.h"
#include "ui/import/import_dialog.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/messages.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace sheetwise {
namespace {

struct ImportFlow {
    Q_DECLARE_TR_FUNCTIONS(ImportFlow)
};

constexpr char tableFolderSetting[] = "import/folder";

QStringList tablePatterns() {
    return {"*.csv", "*.tsv", "*.tab",  "*.txt", "*.xlsx", "*.xlsm",
            "*.xls", "*.ods", "*.fods", "*.md",  "*.pnx",  "*.bdx"};
}

void showTableError(QWidget* parent, const QString& title, const std::exception& error) {
    QMessageBox box(QMessageBox::Warning, title, QString::fromUtf8(error.what()), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

bool previewAndImport(Document& document, const QStringList& names,
                      const std::function<QByteArray(const QString&)>& bytesOf, std::optional<ListKind> kind,
                      QWidget* parent) {
    const ImportChoices choices = rememberedChoices(document.job().units);
    std::vector<ImportSource> sources;
    PtxImport fromSaws;
    const bool read = runWithProgress(parent, ImportFlow::tr("Reading the list…"), [&](const Milestone& milestone) {
        const double share = 1.0 / static_cast<double>(names.size());
        for (int index = 0; index < names.size(); ++index) {
            const QByteArray bytes = bytesOf(names[index]);
            const QString name = QDir::toNativeSeparators(names[index]);
            sources.push_back(
                readImportSource(bytes, name, choices, kind, partOf(milestone, index * share, (index + 1) * share)));
            const PtxImport saw = isPtx(bytes) ? ptxImportOf(bytes, name) : PtxImport();
            fromSaws = {std::max(fromSaws.kerf, saw.kerf), fromSaws.notes + saw.notes};
        }
    });
    if (!read || sources.empty())
        return false;
    ImportDialog dialog(document.job(), std::move(sources), parent);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    Job job = dialog.importedJob();
    job.cutting.kerf = std::max(job.cutting.kerf, fromSaws.kerf);
    if (!fromSaws.notes.isEmpty())
        showWarning(parent, fromSaws.notes.join("\n\n"));
    document.editJob(std::move(job), dialog.kind() == ListKind::Parts ? ImportFlow::tr("Import Parts")
                                                                      : ImportFlow::tr("Import Stock"));
    return true;
}

} // namespace

bool isTableFile(const QString& path) {
    return tablePatterns().contains("*." + QFileInfo(path).suffix().toLower());
}

bool importFile(Document& document, const QString& path, QWidget* parent, std::optional<ListKind> kind) {
    return importFiles(document, {path}, parent, kind);
}

bool importFiles(Document& document, const QStringList& paths, QWidget* parent, std::optional<ListKind> kind) {
    return previewAndImport(document, paths, readFile, kind, parent);
}

bool importPastedText(Document& document, const QString& text, QWidget* parent, std::optional<ListKind> kind) {
    return previewAndImport(
        document, {ImportFlow::tr("Clipboard")}, [&](const QString&) { return text.toUtf8(); }, kind, parent);
}

bool chooseAndImport(Document& document, QWidget* parent, std::optional<ListKind> kind) {
    const QString filters = ImportFlow::tr("Cut lists (%1)").arg(tablePatterns().join(u' ') + " *.ptx") + ";;" +
                            ImportFlow::tr("All files (*)");
    const QStringList paths = QFileDialog::getOpenFileNames(parent, ImportFlow::tr("Import"),
                                                            QSettings().value(tableFolderSetting).toString(), filters);
    if (paths.isEmpty())
        return false;
    QSettings().setValue(tableFolderSetting, QFileInfo(paths.first()).absolutePath());
    return importFiles(document, paths, parent, kind);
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

    QFileDialog dialog(parent, title, QDir(QSettings().value(tableFolderSetting).toString()).filePath(name),
                       ImportFlow::tr("CSV files (*.csv)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("csv");
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(tableFolderSetting, QFileInfo(path).absolutePath());
    try {
        writeFile(path, tableCsv(document.job(), kind));
        return true;
    } catch (const std::runtime_error& error) {
        showTableError(parent, title, error);
        return false;
    }
}

} // namespace sheetwise

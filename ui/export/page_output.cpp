#include "ui/export/page_output.h"

#include "core/io/file_access.h"
#include "core/io/file_names.h"
#include "ui/widgets/background_task.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QPrintDialog>
#include <QPrintEngine>
#include <QPrinter>
#include <QSettings>
#include <QStandardPaths>

#include <algorithm>

namespace sheetwise {
namespace {

struct PageOutput {
    Q_DECLARE_TR_FUNCTIONS(PageOutput)
};

constexpr auto exportFolderKey = "export/folder";

/// Qt's dialog on Linux gives a list of pages both to us and to CUPS, which would pick again from those that we send.
void keepRangeFromCups(QPrinter& printer) {
    const auto cupsOptions = static_cast<QPrintEngine::PrintEnginePropertyKey>(0xfe00); // Qt names it only privately
    QStringList options = printer.printEngine()->property(cupsOptions).toStringList();
    if (const qsizetype name = options.indexOf("page-ranges"); name >= 0 && !printer.pageRanges().isEmpty()) {
        options.remove(name, std::min<qsizetype>(2, options.size() - name));
        printer.printEngine()->setProperty(cupsOptions, options);
    }
}

std::vector<int> pagesToPrint(const QPrinter& printer, int count) {
    std::vector<int> once;
    for (int page = 0; page < count; ++page)
        if (printer.pageRanges().isEmpty() || printer.pageRanges().contains(page + 1))
            once.push_back(page);
    if (printer.pageOrder() == QPrinter::LastPageFirst)
        std::reverse(once.begin(), once.end());
    std::vector<int> all;
    for (int copy = printer.supportsMultipleCopies() ? 1 : printer.copyCount(); copy > 0; --copy)
        all.insert(all.end(), once.begin(), once.end());
    return all;
}

} // namespace

bool printPagesOn(QWidget* parent, QPrinter& printer, const PageMaker& make) {
    keepRangeFromCups(printer);
    printer.setFullPage(true);
    printer.setPageOrientation(QPageLayout::Portrait);
    QPageSize size = printer.pageLayout().pageSize();
    // No table fits paper under A5, which gets a shrunken A4 page.
    if (const QSize points = size.sizePoints(); points.width() < 390 || points.height() < 560)
        size = QPageSize(QPageSize::A4);
    return runWithProgress(parent, PageOutput::tr("Printing…"), [&](const Milestone& milestone) {
        const Pages pages = make(size, partOf(milestone, 0, 0.3));
        // A second pass would print on the backing paper, and can peel labels off inside the printer.
        if (pages.labels)
            printer.setDuplex(QPrinter::DuplexNone);
        const std::vector<int> indices = pagesToPrint(printer, static_cast<int>(pages.pages.size()));
        if (indices.empty())
            throw std::runtime_error(PageOutput::tr("The last page is page %1, so the chosen pages are not there.")
                                         .arg(pages.pages.size())
                                         .toStdString());
        const Milestone abortIfCancelled = [&](double share) {
            try {
                milestone(0.3 + 0.7 * share);
            } catch (...) {
                printer.abort();
                throw;
            }
        };
        if (!paintPages(pages, printer, abortIfCancelled, indices))
            throw std::runtime_error(PageOutput::tr("The printer did not take the pages.").toStdString());
    });
}

bool printPages(QWidget* parent, const QString& title, const QPageSize& size, const PageMaker& make) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(title.simplified());
    printer.setPageSize(size);
    QPrintDialog dialog(&printer, parent);
    return dialog.exec() == QDialog::Accepted && printPagesOn(parent, printer, make);
}

bool savePages(QWidget* parent, const QString& name, const QPageSize& size, const PageMaker& make) {
    QFileDialog dialog(parent, PageOutput::tr("Save as PDF"), suggestedExportPath(name) + ".pdf",
                       PageOutput::tr("PDF files (*.pdf)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pdf");
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const QString path = dialog.selectedFiles().value(0);
    rememberExportFolder(path);
    return runWithProgress(parent, PageOutput::tr("Writing the PDF…"), [&](const Milestone& milestone) {
        const QByteArray pdf = pdfBytes(make(size, partOf(milestone, 0, 0.3)), partOf(milestone, 0.3, 1));
        milestone(1);
        writeFile(path, pdf);
    });
}

QString suggestedExportPath(const QString& name) {
    QString folder = QSettings().value(exportFolderKey).toString();
    if (folder.isEmpty() || !QDir(folder).exists())
        folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    if (!QDir(folder).exists())
        folder = QDir::homePath();
    return QDir(folder).filePath(fileNameFrom(name));
}

void rememberExportFolder(const QString& path) {
    QSettings().setValue(exportFolderKey, QFileInfo(path).absolutePath());
}

} // namespace sheetwise

#include "ui/export/page_output.h"

#include "core/io/file_access.h"
#include "core/io/file_names.h"
#include "core/io/user_settings.h"
#include "ui/widgets/background.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QPrintDialog>
#include <QPrintEngine>
#include <QPrinter>

#include <algorithm>

namespace sheetwise {
namespace {

struct PageOutput {
    Q_DECLARE_TR_FUNCTIONS(PageOutput)
};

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

void printPagesOn(QPrinter& printer, const PageMaker& make, const Milestone& milestone) {
    keepRangeFromCups(printer);
    printer.setFullPage(true);
    printer.setPageOrientation(QPageLayout::Portrait);
    QPageSize size = printer.pageLayout().pageSize();
    // No table fits paper under A5, which gets a shrunken A4 page.
    if (const QSize points = size.sizePoints(); points.width() < 390 || points.height() < 560)
        size = QPageSize(QPageSize::A4);
    const Pages pages = make(size, partOf(milestone, 0, 0.3));
    // A second pass would print on the backing paper, and can peel labels off inside the printer.
    if (pages.labels)
        printer.setDuplex(QPrinter::DuplexNone);
    const std::vector<int> indices = pagesToPrint(printer, static_cast<int>(pages.pages.size()));
    if (indices.empty())
        throw std::runtime_error(PageOutput::tr("The last page is page %1, so the chosen pages are not there.")
                                     .arg(pages.pages.size())
                                     .toStdString());
    const Milestone abortIfCancelled = [&printer, painting = partOf(milestone, 0.3, 1)](double share) {
        try {
            painting(share);
        } catch (...) {
            printer.abort();
            throw;
        }
    };
    if (!paintPages(pages, printer, abortIfCancelled, indices))
        throw std::runtime_error(PageOutput::tr("The printer did not take the pages.").toStdString());
}

void printPages(QWidget* parent, const QString& title, const QPageSize& size, const PageMaker& make,
                const std::function<void()>& printed) {
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setDocName(title.simplified());
    printer->setPageSize(size);
    if (QPrintDialog(printer.get(), parent).exec() != QDialog::Accepted)
        return;
    inBackground(
        parent, PageOutput::tr("Printing…"),
        [printer, make](const Milestone& milestone) { printPagesOn(*printer, make, milestone); }, printed);
}

void savePages(QWidget* parent, const QString& name, const QPageSize& size, const PageMaker& make,
               const std::function<void()>& saved) {
    QFileDialog dialog(parent, PageOutput::tr("Save as PDF"), suggestedExportPath(name) + ".pdf",
                       PageOutput::tr("PDF files (*.pdf)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pdf");
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().value(0);
    rememberExportFolder(path);
    const auto write = [size, make, path](const Milestone& milestone) {
        const QByteArray pdf = pdfBytes(make(size, partOf(milestone, 0, 0.3)), partOf(milestone, 0.3, 1));
        milestone(1);
        writeFile(path, pdf);
    };
    inBackground(parent, PageOutput::tr("Writing the PDF…"), write, saved);
}

Paper rememberedPaper() {
    return userSettings().letterPaper.getOr(localPaper() == Paper::Letter) ? Paper::Letter : Paper::A4;
}

void rememberPaper(Paper paper) {
    userSettings().letterPaper.set(paper == Paper::Letter);
}

QString suggestedExportPath(const QString& name) {
    QString folder = userSettings().exportFolder.get();
    if (folder.isEmpty() || !QDir(folder).exists())
        folder = userSettings().documentsFolder();
    if (!QDir(folder).exists())
        folder = QDir::homePath();
    return QDir(folder).filePath(fileNameFrom(name));
}

void rememberExportFolder(const QString& path) {
    userSettings().exportFolder.set(QFileInfo(path).absolutePath());
}

} // namespace sheetwise

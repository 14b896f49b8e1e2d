#include "ui/render/plan_export.h"

#include "core/cutting/verifier.h"
#include "core/io/costing/purchase_files.h"
#include "core/io/export/csv_files.h"
#include "core/io/export/cut_svg.h"
#include "core/io/export/dxf_file.h"
#include "core/io/export/gcode_file.h"
#include "core/io/export/pattern_note.h"
#include "core/io/export/ptx_export.h"
#include "core/io/file_access.h"
#include "core/io/library/stock_library.h"
#include "core/io/plan_file.h"
#include "ui/render/costing/cost_papers.h"
#include "ui/render/painting/svg_file.h"
#include "ui/render/paper/order_checklists.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace sheetwise {
namespace {

struct PlanExport {
    Q_DECLARE_TR_FUNCTIONS(PlanExport)

public:
    const Batch& batch;
    const ExportOptions& options;
    const QString& path;
    const Job& job = batch.job();
    int pattern = 0; ///< for formats that hold one sheet
    PatternWarnings warnings{};

    const Sheet& sheet() const { return batch.plan().sheets[pattern]; }
    QPageSize paper() const { return pageSizeOf(options.paper); }
    PurchaseList purchases() const { return purchasesOf(job, batch.whole(), loadLibrary()); }
};

struct FormatWriter {
    ExportFormat format;
    QByteArray (*bytes)(PlanExport&);
    void (*requireSuitable)(const Job&) = nullptr;
};

QByteArray reportPdf(PlanExport& task) {
    return pdfBytes(planReport(task.batch, task.paper(), task.options.stale, partOf(task.options.milestone, 0, 0.4),
                               task.options.layout),
                    partOf(task.options.milestone, 0.4, 1));
}

QByteArray labelsPdf(PlanExport& task) {
    const LabelSheet sheet = labelSheetOf(task.options.labelSheet, task.options.paper);
    return pdfBytes(partLabels(task.batch, sheet, task.options.skippedLabels, partOf(task.options.milestone, 0, 0.05),
                               task.options.labels),
                    partOf(task.options.milestone, 0.05, 1));
}

QByteArray checklistPdf(PlanExport& task) {
    return pdfBytes(orderChecklists(task.job, task.batch.whole(), task.paper(), task.options.selection.order),
                    task.options.milestone);
}

QByteArray sawProgram(PlanExport& task) {
    const PtxOutput output = ptxOutput(task.batch, QFileInfo(task.path).completeBaseName(), task.options.ptxVersion);
    task.warnings = output.warnings;
    return output.bytes;
}

template <Controller controller>
QByteArray routerProgram(PlanExport& task) {
    try {
        const ToolPath path = toolPath(task.job, task.sheet());
        task.warnings.add(task.sheet().number, path.warnings);
        return gcodeBytes(task.batch, task.pattern, path, controller);
    } catch (const RouterError& error) {
        throw RouterError(aboutPattern(task.sheet().number, QString::fromUtf8(error.what())).toStdString());
    }
}

/// A new format is one line here.
std::vector<FormatWriter> formatWriters() {
    using Task = PlanExport&;
    using Holds = ExportFormat::Holds;
    const auto drawing = [](const char* ending, const QString& name) {
        return ExportFormat{ending, name, true, false, {}, Holds::Sheets};
    };
    const auto router = [](const char* ending, const char* control) {
        return ExportFormat{ending,       PlanExport::tr("Router program for %1").arg(control), true, false, control,
                            Holds::Sheets};
    };
    const auto record = [](const QString& ending, const QString& name) {
        return ExportFormat{ending, name, false, ending.endsWith("pdf"), {}, Holds::WholePlan};
    };
    return {
        {{"pdf", PlanExport::tr("Cutting plan as PDF"), false, true}, reportPdf},
        {{"labels.pdf", PlanExport::tr("Part labels as PDF"), false, true}, labelsPdf},
        {record("checklist.pdf", PlanExport::tr("Order checklists as PDF")), checklistPdf},
        {{"svg", PlanExport::tr("SVG at true scale"), true, true},
         [](Task task) { return svgBytes(task.job, task.sheet()); }},
        {drawing("cut.svg", PlanExport::tr("SVG for cutting")),
         [](Task task) { return cutSvgBytes(task.job, task.sheet(), task.options.kerfOffset); }},
        {drawing("dxf", PlanExport::tr("DXF for CNC")), [](Task task) { return dxfBytes(task.job, task.sheet()); }},
        {drawing("r12.dxf", PlanExport::tr("DXF R12 for old CAM programs")),
         [](Task task) { return dxfBytes(task.job, task.sheet(), DxfVersion::R12); }},
        {{.ending = "ptx", .name = PlanExport::tr("Pattern Exchange for beam saws"), .holds = Holds::Sheets},
         sawProgram,
         requireBeamSawJob},
        {router("nc", "GRBL"), routerProgram<Controller::Grbl>, requireRouterJob},
        {router("ngc", "LinuxCNC"), routerProgram<Controller::LinuxCnc>, requireRouterJob},
        {router("tap", "Mach3"), routerProgram<Controller::Mach3>, requireRouterJob},
        {{"csv", PlanExport::tr("Placements as CSV")}, [](Task task) { return placementsCsv(task.batch); }},
        {{"cuts.csv", PlanExport::tr("Cuts as CSV")}, [](Task task) { return cutsCsv(task.batch); }},
        {record("quote.pdf", PlanExport::tr("Quote as PDF")),
         [](Task task) { return pdfBytes(quotePages(task.job, task.batch.whole(), loadLibrary(), task.paper())); }},
        {record("costs.pdf", PlanExport::tr("Cost sheet as PDF")),
         [](Task task) { return pdfBytes(costSheetPages(task.job, task.batch.whole(), task.paper())); }},
        {record("purchases.pdf", PlanExport::tr("Purchase list as PDF")),
         [](Task task) { return pdfBytes(purchasePages(task.job, task.batch.whole(), loadLibrary(), task.paper())); }},
        {record("purchases.csv", PlanExport::tr("Purchase list as CSV")),
         [](Task task) { return purchasesCsv(task.job, task.purchases()); }},
        {record("xlsx", PlanExport::tr("Purchase list as XLSX")),
         [](Task task) { return purchasesXlsx(task.job, task.purchases()); }},
        {record("json", PlanExport::tr("Plan as JSON")),
         [](Task task) { return planFileBytes(task.job, task.batch.whole()); }},
    };
}

FormatWriter writerOf(const QString& path) {
    FormatWriter found{};
    QStringList endings;
    for (const FormatWriter& writer : formatWriters()) {
        const QString& ending = writer.format.ending;
        endings << '.' + ending;
        // `labels.pdf` and `kitchen-labels.pdf` mean what `kitchen.labels.pdf` does; `Wine labels.pdf` doesn't.
        // A drawing named `first-cut.svg` is just a drawing.
        const qsizetype start = path.size() - ending.size();
        const bool apart = start == 0 || (start > 0 && QStringView(u".-_/\\").contains(path[start - 1]));
        if (path.endsWith(ending.contains('.') && !writer.format.perPattern ? ending : '.' + ending,
                          Qt::CaseInsensitive) &&
            apart && ending.size() > found.format.ending.size())
            found = writer;
    }
    if (!found.bytes)
        throw InputError(PlanExport::tr("%1: the ending names no format. Use one of: %2")
                             .arg(QDir::toNativeSeparators(path), endings.join(' '))
                             .toStdString());
    return found;
}

/// The files of patterns in the path's folder, by number: plan-3.svg for plan.svg.
std::map<int, QString> numberedFiles(const QString& stem, const QString& dotted) {
    const QFileInfo start(stem + '-');
    const QRegularExpression form(QRegularExpression::anchoredPattern(
        QRegularExpression::escape(start.fileName()) + "([1-9][0-9]{0,5})" + QRegularExpression::escape(dotted)));
    std::map<int, QString> files;
    for (const QString& name : start.dir().entryList(QDir::Files | QDir::Hidden))
        if (const QRegularExpressionMatch match = form.match(name); match.hasMatch())
            files[match.captured(1).toInt()] = stem + '-' + match.captured(1) + dotted;
    return files;
}

} // namespace

std::vector<ExportFormat> exportFormats() {
    std::vector<ExportFormat> formats;
    for (const FormatWriter& writer : formatWriters())
        formats.push_back(writer.format);
    return formats;
}

ExportFormat exportFormatOf(const QString& path) {
    return writerOf(path).format;
}

Batch batchFor(const Job& job, const Plan& plan, const ExportFormat& format, Selection selection) {
    selection.withBars = format.holds != ExportFormat::Holds::Sheets;
    return {job, plan, std::move(selection)};
}

ExportFiles exportFiles(const Batch& batch, const QString& path) {
    ExportFormat format = exportFormatOf(path);
    if (!format.perPattern)
        return {{path}};
    const QString stem = path.chopped(format.ending.size() + 1);
    const QString dotted = path.sliced(stem.size());
    const bool single = batch.patternsInAll() == 1;
    ExportFiles files;
    std::map<int, QString> older = numberedFiles(stem, dotted);
    if (QFileInfo::exists(path))
        older[0] = path;
    for (const Sheet& sheet : batch.plan().sheets) {
        files.paths << (single ? path : stem + '-' + QString::number(sheet.number) + dotted);
        older.erase(single ? 0 : sheet.number);
    }
    for (const auto& [number, file] : older)
        files.leftOver << file;
    const QString index = stem + '-' + format.ending.replace('.', '-') + "-index.txt";
    if (!files.paths.isEmpty() && (!single || batch.whole().sheets.front().count > 1 || QFileInfo::exists(index)))
        files.index = index;
    return files;
}

void requireSuitable(const Job& job, const QString& path) {
    const FormatWriter writer = writerOf(path);
    try {
        if (writer.requireSuitable)
            writer.requireSuitable(job);
    } catch (const std::runtime_error& error) {
        refuseFile(QDir::toNativeSeparators(path), 0, QString::fromUtf8(error.what()));
    }
}

void requireValid(const Job& job, const Plan& plan) {
    if (const std::vector<Violation> faults = verify(job, plan); !faults.empty())
        throw std::runtime_error(PlanExport::tr("The plan cannot be cut as it is. %1")
                                     .arg(QString::fromStdString(describe(faults.front())))
                                     .toStdString());
}

ExportFiles exportPlan(const Job& job, const Plan& plan, const QString& path, const ExportOptions& options) {
    const FormatWriter writer = writerOf(path);
    requireValid(job, plan);
    requireSuitable(job, path);
    const Batch batch = batchFor(job, plan, writer.format, options.selection);
    const bool record = writer.format.holds == ExportFormat::Holds::WholePlan;
    if (!record && !plan.sheets.empty())
        batch.requireSheets();
    ExportFiles files = exportFiles(batch, path);
    const Milestone milestone = partOf(options.milestone, 0, 1);
    QList<QByteArray> contents;
    PlanExport task{batch, options, path};
    for (; contents.size() < files.paths.size(); ++task.pattern) {
        milestone(task.pattern / static_cast<double>(files.paths.size()));
        contents << writer.bytes(task);
    }
    milestone(1);
    for (qsizetype i = 0; i < files.paths.size(); ++i)
        writeFile(files.paths[i], contents[i]);
    if (!files.index.isEmpty())
        writeFile(files.index, patternIndexBytes(batch, files.paths));
    files.remarks = record ? QStringList() : batch.remarks();
    files.warnings = task.warnings.lines(batch.plan().sheets.size());
    return files;
}

} // namespace sheetwise

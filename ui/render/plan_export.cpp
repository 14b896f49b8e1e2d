#include "ui/render/plan_export.h"

#include "core/cutting/verifier.h"
#include "core/io/export/csv_files.h"
#include "core/io/export/cut_svg.h"
#include "core/io/export/dxf_file.h"
#include "core/io/export/gcode_file.h"
#include "core/io/export/pattern_note.h"
#include "core/io/export/ptx_export.h"
#include "core/io/file_access.h"
#include "core/io/plan_file.h"
#include "ui/render/painting/svg_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>

namespace sheetwise {
namespace {

struct PlanExport {
    Q_DECLARE_TR_FUNCTIONS(PlanExport)

public:
    const Job& job;
    const Plan& plan;
    const ExportOptions& options;
    const QString& path;
    std::size_t pattern = 0; ///< for formats that hold one sheet
    PatternWarnings warnings{};
};

struct FormatWriter {
    ExportFormat format;
    QByteArray (*bytes)(PlanExport&);
    void (*requireSuitable)(const Job&) = nullptr;
};

QByteArray reportPdf(PlanExport& task) {
    return pdfBytes(planReport(task.job, task.plan, pageSizeOf(task.options.paper), task.options.stale,
                               partOf(task.options.milestone, 0, 0.4), task.options.layout),
                    partOf(task.options.milestone, 0.4, 1));
}

QByteArray labelsPdf(PlanExport& task) {
    const LabelSheet sheet = labelSheetOf(task.options.labelSheet, task.options.paper);
    return pdfBytes(partLabels(task.job, task.plan, sheet, task.options.skippedLabels,
                               partOf(task.options.milestone, 0, 0.05), task.options.labels),
                    partOf(task.options.milestone, 0.05, 1));
}

QByteArray sawProgram(PlanExport& task) {
    const PtxOutput output =
        ptxOutput(task.job, task.plan, QFileInfo(task.path).completeBaseName(), task.options.ptxVersion);
    task.warnings = output.warnings;
    return output.bytes;
}

template <Controller controller>
QByteArray routerProgram(PlanExport& task) {
    try {
        const ToolPath path = toolPath(task.job, task.plan.sheets[task.pattern]);
        task.warnings.add(task.pattern, path.warnings);
        return gcodeBytes(task.job, task.plan, task.pattern, path, controller);
    } catch (const RouterError& error) {
        throw RouterError(aboutPattern(task.pattern, QString::fromUtf8(error.what())).toStdString());
    }
}

/// A new format is one line here.
std::vector<FormatWriter> formatWriters() {
    using Task = PlanExport&;
    const auto router = [](const char* ending, const char* control) {
        return ExportFormat{ending, PlanExport::tr("Router program for %1").arg(control), true, false, control};
    };
    return {
        {{"pdf", PlanExport::tr("Cutting plan as PDF"), false, true}, reportPdf},
        {{"labels.pdf", PlanExport::tr("Part labels as PDF"), false, true}, labelsPdf},
        {{"svg", PlanExport::tr("SVG at true scale"), true, true},
         [](Task task) { return svgBytes(task.job, task.plan.sheets[task.pattern]); }},
        {{"cut.svg", PlanExport::tr("SVG for cutting"), true},
         [](Task task) { return cutSvgBytes(task.job, task.plan.sheets[task.pattern], task.options.kerfOffset); }},
        {{"dxf", PlanExport::tr("DXF for CNC"), true},
         [](Task task) { return dxfBytes(task.job, task.plan.sheets[task.pattern]); }},
        {{"r12.dxf", PlanExport::tr("DXF R12 for old CAM programs"), true},
         [](Task task) { return dxfBytes(task.job, task.plan.sheets[task.pattern], DxfVersion::R12); }},
        {{"ptx", PlanExport::tr("Pattern Exchange for beam saws")}, sawProgram, requireBeamSawJob},
        {router("nc", "GRBL"), routerProgram<Controller::Grbl>, requireRouterJob},
        {router("ngc", "LinuxCNC"), routerProgram<Controller::LinuxCnc>, requireRouterJob},
        {router("tap", "Mach3"), routerProgram<Controller::Mach3>, requireRouterJob},
        {{"csv", PlanExport::tr("Placements as CSV")}, [](Task task) { return placementsCsv(task.job, task.plan); }},
        {{"cuts.csv", PlanExport::tr("Cuts as CSV")}, [](Task task) { return cutsCsv(task.job, task.plan); }},
        {{"json", PlanExport::tr("Plan as JSON")}, [](Task task) { return planFileBytes(task.job, task.plan); }},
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

/// plan-3.svg for plan.svg
QString numberedPath(const QString& path, std::size_t number) {
    return QString(path).insert(path.size() - writerOf(path).format.ending.size() - 1, '-' + QString::number(number));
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

QStringList exportPaths(const Plan& plan, const QString& path) {
    if (!exportFormatOf(path).perPattern || plan.sheets.size() == 1)
        return {path};
    QStringList paths;
    for (std::size_t number = 1; number <= plan.sheets.size(); ++number)
        paths << numberedPath(path, number);
    return paths;
}

QStringList leftOverFiles(const Plan& plan, const QString& path) {
    QStringList files;
    if (!exportFormatOf(path).perPattern)
        return files;
    const std::size_t written = plan.sheets.size();
    if (written != 1 && QFileInfo::exists(path))
        files << path;
    for (std::size_t number = written > 1 ? written + 1 : 1; QFileInfo::exists(numberedPath(path, number)); ++number)
        files << numberedPath(path, number);
    return files;
}

QString indexPath(const Plan& plan, const QString& path) {
    ExportFormat format = exportFormatOf(path);
    if (!format.perPattern || plan.sheets.empty())
        return {};
    const QString index = path.chopped(format.ending.size() + 1) + '-' + format.ending.replace('.', '-') + "-index.txt";
    return plan.sheets.size() > 1 || plan.sheets.front().count > 1 || QFileInfo::exists(index) ? index : QString();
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

QStringList exportPlan(const Job& job, const Plan& plan, const QString& path, const ExportOptions& options) {
    const FormatWriter writer = writerOf(path);
    requireValid(job, plan);
    requireSuitable(job, path);
    QStringList paths = exportPaths(plan, path);
    const Milestone milestone = partOf(options.milestone, 0, 1);
    QList<QByteArray> contents;
    PlanExport task{job, plan, options, path};
    for (; contents.size() < paths.size(); ++task.pattern) {
        milestone(static_cast<double>(task.pattern) / static_cast<double>(paths.size()));
        contents << writer.bytes(task);
    }
    milestone(1);
    for (qsizetype i = 0; i < paths.size(); ++i)
        writeFile(paths[i], contents[i]);
    if (const QString index = indexPath(plan, path); !index.isEmpty())
        writeFile(index, patternIndexBytes(job, plan, paths));
    if (options.warn)
        for (const QString& warning : task.warnings.lines(plan.sheets.size()))
            options.warn(warning);
    return paths;
}

} // namespace sheetwise

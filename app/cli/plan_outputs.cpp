#include "app/cli/plan_outputs.h"

#include "app/cli/application.h"
#include "app/cli/console.h"
#include "core/io/export/pattern_numbers.h"
#include "core/io/export/ptx_export.h"
#include "core/io/file_access.h"
#include "core/io/wording.h"
#include "ui/render/paper/part_labels.h"

namespace sheetwise {
namespace {

struct WritingInterrupted {};

QStringList planEndings() {
    QStringList endings;
    for (const ExportFormat& format : exportFormats())
        endings << format.ending;
    return endings << "history.csv"
                   << "yaml"
                   << "sheetwise";
}

bool isHistoryFile(const QString& path) {
    return path.endsWith(".history.csv", Qt::CaseInsensitive);
}

bool isJobFilePath(const QString& path) {
    return path.endsWith(".yaml", Qt::CaseInsensitive) || path.endsWith(".sheetwise", Qt::CaseInsensitive);
}

} // namespace

void PlanOutputs::addOptions(CommandLine& line) {
    line.addOption(
        "output", "FILE",
        tr("Write the plan in the format of the file's ending: %1. A yaml or sheetwise file holds the job with its "
           "plan. May be repeated.")
            .arg(planEndings().join(", ")));
    line.addOption("patterns", "LIST", tr("Write only the patterns with these numbers, such as 2,5-7."));
    line.addOption("material", "NAME", tr("Write only this material's patterns. The name may end in a thickness."));
    line.addOption("order", "NAME", tr("Write only the patterns that hold a part of this order."));
    line.addFlag("with-cut", tr("Also write the patterns that are cut already."));
    line.addOption("paper", "SIZE", tr("The paper of a PDF: a4 or letter. The default is that of your country."));
    line.addOption("sheets-per-page", "N",
                   tr("How many sheets a page of the PDF shows: 1 (the default), 2, or 4 without their cuts."));
    QStringList ids;
    for (const LabelSheet& sheet : labelSheets())
        ids << sheet.id;
    line.addOption("label-sheet", "ID",
                   tr("The sheet of labels, by its Avery number: %1. Or a label printer's labels, by their size in mm, "
                      "such as 89x36.")
                       .arg(ids.join(", ")));
    line.addOption("label-code", "CODE", tr("The code on the labels: qr (the default) or code128."));
    line.addFlag("no-offcut-labels", tr("Label only the parts."));
    line.addOption("skip-labels", "N", tr("Leave this many labels of the first sheet empty."));
    line.addFlag("kerf-offset", tr("Draw the outlines of a cut.svg half a kerf outside the parts."));
    line.addOption(
        "ptx-version", "N",
        tr("The version that a ptx file names: %1. The first is the default.").arg(ptxVersions().join(", ")));
}

PlanOutputs::PlanOutputs(const CommandLine& line) : paths_(line.outputs(planEndings())) {
    if (const std::optional<int> paper = line.choice("paper", {"a4", "letter"}))
        options_.paper = *paper == 0 ? Paper::A4 : Paper::Letter;
    options_.layout = static_cast<ReportLayout>(line.choice("sheets-per-page", {"1", "2", "4"}).value_or(0));
    const LabelSheet labels = labelSheetOf(line.text("label-sheet"), options_.paper);
    options_.labelSheet = labels.id;
    options_.skippedLabels = static_cast<int>(line.integer("skip-labels", 0, labels.perPage() - 1).value_or(0));
    options_.labels = {line.choice("label-code", {"qr", "code128"}) == 1 ? LabelCode::Code128 : LabelCode::Qr,
                       !line.has("no-offcut-labels")};
    if (line.has("patterns")) {
        const std::optional<std::set<int>> numbers = parseRanges(line.texts("patterns").join(','));
        if (!numbers)
            line.refuse("patterns", tr("Give numbers and ranges, such as 2,5-7."));
        options_.selection.patterns = numbers.value_or(std::set<int>());
    }
    for (const char* option : {"material", "order"})
        if (line.texts(option).size() > 1)
            line.refuse(option, tr("Give only one."));
    options_.selection.material = line.text("material").toStdString();
    if (line.has("order"))
        options_.selection.order = line.text("order").toStdString();
    options_.selection.withCut = line.has("with-cut");
    options_.kerfOffset = line.has("kerf-offset");
    options_.ptxVersion = ptxVersions().at(line.choice("ptx-version", ptxVersions()).value_or(0));
}

void PlanOutputs::requireSuitable(const Job& job) const {
    requireKnown(job, options_.selection);
    for (const QString& path : paths_)
        if (!isJobFilePath(path) && !isHistoryFile(path))
            sheetwise::requireSuitable(job, path);
}

bool PlanOutputs::wantsHistory() const {
    return std::any_of(paths_.begin(), paths_.end(), isHistoryFile);
}

bool PlanOutputs::write(const Job& job, const Plan& plan, const QByteArray& history) const {
    // A control of its own, since the Ctrl+C that ended the run asked for these files.
    RunControl control;
    const StopOnInterrupt interrupt(control);
    bool all = true;
    for (const QString& path : paths_) {
        const Milestone milestone = [&, shown = 0](double share) mutable {
            if (control.stopped())
                throw WritingInterrupted();
            constexpr double unnoticedSeconds = 0.3;
            if (const int percent = static_cast<int>(100 * share);
                control.seconds() > unnoticedSeconds && percent != shown) {
                shown = percent;
                showStatus(tr("%1% of %2").arg(QString::number(percent), excerpt(path)));
            }
        };
        try {
            milestone(0);
            for (const QString& written : writeOne(path, job, plan, history, milestone))
                printLine(tr("Wrote %1").arg(written));
        } catch (const WritingInterrupted&) {
            printNote("sheetwise-cli: " + tr("Stopped before %1 was written.").arg(path));
            return false;
        } catch (const std::runtime_error& error) {
            printNote("sheetwise-cli: " + QString::fromUtf8(error.what()));
            all = false;
        }
    }
    return all;
}

QStringList PlanOutputs::writeOne(const QString& path, const Job& job, const Plan& plan, const QByteArray& history,
                                  const Milestone& milestone) const {
    if (isHistoryFile(path)) {
        writeFile(path, history);
        return {path};
    }
    if (isJobFilePath(path)) {
        saveJobFile(path, {job, plan});
        return {path};
    }
    if (exportFormatOf(path).needsFonts)
        Application::loadFonts();
    ExportOptions options = options_;
    options.milestone = milestone;
    const ExportFiles files = exportPlan(job, plan, path, options);
    for (const QString& note : files.remarks + files.warnings)
        printNote(path + ": " + withoutDirectionMarks(note));
    if (files.paths.isEmpty())
        printNote(tr("%1 was not written, since the plan has no sheets.").arg(path));
    if (!files.index.isEmpty())
        printLine(tr("%1 says how often to cut each pattern.").arg(files.index));
    if (!files.leftOver.isEmpty())
        printNote(tr("These were there before, and are not part of this export: %1").arg(files.leftOver.join(", ")));
    return files.paths;
}

} // namespace sheetwise

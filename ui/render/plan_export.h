#pragma once

#include "core/io/export/batch.h"
#include "ui/render/paper/pages.h"
#include "ui/render/paper/part_labels.h"
#include "ui/render/paper/plan_report.h"

#include <QStringList>

namespace sheetwise {

struct ExportOptions {
    Paper paper = localPaper();
    QString labelSheet{};  ///< an id for labelSheetOf(); empty: the first sheet of `paper`
    int skippedLabels = 0; ///< already peeled off the first label sheet
    bool stale = false;    ///< printouts then say that the job has changed since
    Milestone milestone{}; ///< if it throws, no file is written
    LabelContent labels{};
    bool kerfOffset = false; ///< an SVG for cutting then has its outlines half a kerf outside the parts
    QString ptxVersion{};    ///< from ptxVersions(); empty: the first
    ReportLayout layout = ReportLayout::OneSheet;
    Selection selection{};
};

struct ExportFormat {
    QString ending;          ///< such as "pdf" or "labels.pdf"
    QString name;            ///< in the user's language
    bool perPattern = false; ///< holds one sheet, so several patterns give plan-1.svg, plan-2.svg...
    bool needsFonts = false; ///< needs a QGuiApplication; the offscreen platform will do
    QString control{};       ///< for a router's program, which needs the job's `router`: the name of its control
    /// A record, such as the plan's own file, has what is cut too, and all patterns whichever are chosen.
    enum class Holds { SheetsAndBars, Sheets, WholePlan } holds = Holds::SheetsAndBars;
};

std::vector<ExportFormat> exportFormats();

/// The format with the longest ending that the path has. Throws InputError, listing the endings, if there is none.
ExportFormat exportFormatOf(const QString& path);

/// What an export to a path comes to.
struct ExportFiles {
    QStringList paths{}; ///< none if the format holds one sheet and the plan has none
    /// Lists the patterns' files with their counts: plan-dxf-index.txt for plan.dxf. Empty for a format with one file,
    /// and for a plan of a single sheet, unless an earlier plan has left a list there.
    QString index{};
    /// Of other patterns, from an earlier export. At the machine, each looks like one more sheet to cut.
    QStringList leftOver{};
    /// Once they are written: what is left out, and what to look out for at the machine.
    QStringList remarks{};
    QStringList warnings{};
};

/// The chosen part of the plan, as far as the format can hold it.
Batch batchFor(const Job& job, const Plan& plan, const ExportFormat& format, Selection selection);

/// The files that exportPlan() would write, each named by its pattern's number.
ExportFiles exportFiles(const Batch& batch, const QString& path);

/// Throws InputError if no plan of the job could be written in the path's format, so that no long run is wasted.
void requireSuitable(const Job& job, const QString& path);

/// Throws std::runtime_error with a message for the user if the plan fails the verifier.
void requireValid(const Job& job, const Plan& plan);

/// Writes the plan in the format that the path's ending names. Safe on any thread. Throws std::runtime_error with a
/// message for the user if the plan fails the verifier, nothing is left to cut, a machine could not cut it safely, or a
/// file can't be written.
ExportFiles exportPlan(const Job& job, const Plan& plan, const QString& path, const ExportOptions& options = {});

} // namespace sheetwise

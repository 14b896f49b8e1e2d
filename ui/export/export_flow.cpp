#include "ui/export/export_flow.h"

#include "core/io/wording.h"
#include "ui/document/document.h"
#include "ui/export/label_preview.h"
#include "ui/export/machine_options.h"
#include "ui/export/preview_dialog.h"
#include "ui/render/paper/plan_report.h"
#include "ui/render/plan_export.h"
#include "ui/widgets/background_task.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMainWindow>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStatusBar>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr auto paperKey = "export/letter";
constexpr auto endingKey = "export/ending";
constexpr auto layoutKey = "export/layout";

ReportLayout rememberedLayout() {
    return static_cast<ReportLayout>(
        std::clamp(QSettings().value(layoutKey).toInt(), 0, static_cast<int>(ReportLayout::FourSheets)));
}

Paper rememberedPaper() {
    return QSettings().value(paperKey, localPaper() == Paper::Letter).toBool() ? Paper::Letter : Paper::A4;
}

void rememberPaper(Paper paper) {
    QSettings().setValue(paperKey, paper == Paper::Letter);
}

/// Holds on to the plan as it was when the user asked, whatever a run does meanwhile.
class ExportFlow {
    Q_DECLARE_TR_FUNCTIONS(ExportFlow)

public:
    ExportFlow(const Document& document, QWidget* parent)
        : job_(document.plannedJob()), plan_(document.plan()), stale_(document.planIsStale()), parent_(parent) {}

    bool planIsUsable() const {
        if (!plan_ || !job_) {
            showExportProblem(parent_, tr("There is no plan yet. Run the job first."));
            return false;
        }
        if (!runWithProgress(parent_, tr("Checking the plan…"), [&](const Milestone&) { requireValid(*job_, *plan_); }))
            return false;
        if (stale_)
            return confirm(tr("The job has changed since this plan was made, so the plan may have the wrong parts "
                              "or sizes. Run the job again for a plan that matches."),
                           tr("Use the Old Plan"));
        return true;
    }

    /// A label stays on its part, long after any warning is forgotten.
    bool mayLabel() const {
        if (plan_ && stale_)
            showExportProblem(parent_,
                              tr("The job has changed since this plan was made. Run it again before you make labels."));
        return !plan_ || !stale_;
    }

    void exportToFile(Document& document) {
        QString path = askForPath(exportFormats());
        if (path.isEmpty())
            return;
        if (const ExportFormat format = exportFormatOf(path); !format.control.isEmpty()) {
            const QString ending = setUpRouter(document, format.ending);
            if (ending.isEmpty())
                return;
            path = path.chopped(format.ending.size()) + ending;
        }
        writeTo(path);
    }

    void routerPrograms(Document& document) {
        const QString ending = setUpRouter(document, {});
        if (const QString path = ending.isEmpty() ? QString() : askForPath({exportFormatOf('.' + ending)});
            !path.isEmpty())
            writeTo(path);
    }

    void print() const { printPages(parent_, name(), pageSizeOf(rememberedPaper()), report()); }

    void preview() const {
        PreviewDialog dialog(name(), parent_);
        dialog.setWindowTitle(tr("Print Preview"));
        auto* paper = new QComboBox;
        paper->setObjectName("paper");
        for (const Paper each : {Paper::A4, Paper::Letter})
            paper->addItem(pageSizeOf(each).key());
        paper->setCurrentIndex(static_cast<int>(rememberedPaper()));
        dialog.addOption(tr("P&aper:"), paper);
        auto* layout = new QComboBox;
        layout->setObjectName("layout");
        layout->addItems({tr("One sheet to a page"), tr("Two sheets to a page"), tr("Four to a page, without cuts")});
        layout->setCurrentIndex(static_cast<int>(rememberedLayout()));
        dialog.addOption(tr("&Layout:"), layout);
        const auto refresh = [&] {
            QSettings().setValue(layoutKey, layout->currentIndex());
            rememberPaper(static_cast<Paper>(paper->currentIndex()));
            return dialog.showPages(pageSizeOf(rememberedPaper()), report());
        };
        for (const QComboBox* option : {paper, layout})
            QObject::connect(option, &QComboBox::currentIndexChanged, &dialog, refresh);
        if (refresh())
            dialog.exec();
    }

    void labels() const {
        if (hasSheets())
            previewLabels(*job_, *plan_, name(), rememberedPaper(), parent_);
    }

private:
    /// Empty if the user cancels.
    QString askForPath(const std::vector<ExportFormat>& formats) const {
        struct Choice {
            QString ending;
            std::optional<Paper> paper;
        };
        QStringList filters;
        std::vector<Choice> choices;
        const Paper usual = rememberedPaper();
        for (const ExportFormat& format : formats) {
            if (format.ending != "pdf") {
                filters << QStringLiteral("%1 (*.%2)").arg(format.name, format.ending);
                choices.push_back({format.ending, std::nullopt});
                continue;
            }
            for (const Paper paper : {usual, usual == Paper::A4 ? Paper::Letter : Paper::A4}) {
                filters << QStringLiteral("%1, %2 (*.pdf)").arg(format.name, pageSizeOf(paper).key());
                choices.push_back({format.ending, paper});
            }
        }
        QFileDialog dialog(parent_, tr("Export Plan"), suggestedExportPath(name()));
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        // The ending and the numbering are settled afterwards, and with them which files are at stake.
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        dialog.setNameFilters(filters);
        const QString lastEnding = QSettings().value(endingKey).toString();
        const auto last =
            std::find_if(choices.begin(), choices.end(), [&](const Choice& c) { return c.ending == lastEnding; });
        if (last != choices.end())
            dialog.selectNameFilter(filters[last - choices.begin()]);
        const QString offered = dialog.selectedNameFilter();
        if (dialog.exec() != QDialog::Accepted)
            return {};

        const Choice& choice = choices[std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()))];
        const QString path =
            withEnding(dialog.selectedFiles().value(0), choice.ending, dialog.selectedNameFilter() != offered);
        rememberExportFolder(path);
        rememberPaper(choice.paper.value_or(usual));
        QSettings().setValue(endingKey, exportFormatOf(path).ending);
        return path;
    }

    /// The ending of the control that the user chose; empty if no program is wanted.
    QString setUpRouter(Document& document, const QString& ending) {
        if (!hasSheets())
            return {};
        const QString chosen = askForRouter(document, *job_, plan_, ending, parent_);
        Job job = *job_;
        job.router = document.job().router;
        job_ = std::make_shared<const Job>(std::move(job));
        return chosen;
    }

    QString name() const { return job_->name.empty() ? tr("Cutting plan") : plainText(job_->name); }

    PageMaker report() const {
        return [this, layout = rememberedLayout()](const QPageSize& size, const Milestone& milestone) {
            return planReport(*job_, *plan_, size, stale_, milestone, layout);
        };
    }

    /// A typed ending wins over the chosen format's, unless it is the last half of one that was `picked` just now.
    static QString withEnding(const QString& path, const QString& chosen, bool picked) {
        for (const ExportFormat& format : exportFormats()) {
            if (!path.endsWith('.' + format.ending, Qt::CaseInsensitive))
                continue;
            const bool half = picked && chosen.endsWith('.' + format.ending) && exportFormatOf(path).ending != chosen;
            return half ? path.chopped(format.ending.size()) + chosen : path;
        }
        return path + '.' + chosen;
    }

    bool confirm(const QString& text, const QString& action) const {
        QMessageBox box(QMessageBox::Warning, QGuiApplication::applicationDisplayName(), text, QMessageBox::Cancel,
                        parent_);
        box.setTextFormat(Qt::PlainText);
        const QPushButton* yes = box.addButton(action, QMessageBox::AcceptRole);
        box.setDefaultButton(QMessageBox::Cancel);
        box.exec();
        return box.clickedButton() == yes;
    }

    bool hasSheets() const {
        if (plan_->sheets.empty())
            showExportProblem(parent_, tr("The plan places no part, so there is nothing to cut."));
        return !plan_->sheets.empty();
    }

    static QString fileNames(const QStringList& paths) {
        const QString first = QFileInfo(paths.front()).fileName();
        return paths.size() == 1 ? first : QStringLiteral("%1 … %2").arg(first, QFileInfo(paths.back()).fileName());
    }

    void writeTo(const QString& path) const {
        if (exportFormatOf(path).ending == "labels.pdf" && !mayLabel())
            return;
        const bool perPattern = exportFormatOf(path).perPattern;
        if (perPattern && !hasSheets())
            return;
        ExportOptions options{.paper = rememberedPaper(),
                              .labelSheet = rememberedLabelSheet(rememberedPaper()).id,
                              .stale = stale_,
                              .labels = rememberedLabelContent(),
                              .layout = rememberedLayout()};
        if (!askMachineOptions(*job_, path, options, parent_))
            return;
        const QStringList paths = exportPaths(*plan_, path);
        QStringList existing = paths;
        existing.removeIf([](const QString& each) { return !QFileInfo::exists(each); });
        if (!existing.isEmpty() && !confirm(tr("Replace %1?").arg(fileNames(existing)), tr("Replace")))
            return;

        QStringList remarks;
        // A router's warnings were shown with its path.
        if (exportFormatOf(path).control.isEmpty())
            options.warn = [&remarks](const QString& warning) { remarks << warning; };
        const auto write = [&](const Milestone& milestone) {
            options.milestone = milestone;
            exportPlan(*job_, *plan_, path, options);
        };
        if (!runWithProgress(parent_, tr("Exporting the plan…"), write))
            return;
        if (auto* window = parent_ ? qobject_cast<QMainWindow*>(parent_->window()) : nullptr)
            window->statusBar()->showMessage(tr("Exported %1").arg(fileNames(paths)), 8000);

        if (const QStringList leftOver = leftOverFiles(*plan_, path); !leftOver.isEmpty())
            remarks << tr("The folder also holds older files that are no part of it: %1").arg(fileNames(leftOver));
        if (!remarks.isEmpty())
            showExportProblem(parent_, tr("The plan is exported.") + "\n\n" + remarks.join("\n\n"));
    }

    std::shared_ptr<const Job> job_;
    std::shared_ptr<const Plan> plan_;
    bool stale_;
    QWidget* parent_;
};

} // namespace

void askAndExportPlan(Document& document, QWidget* parent) {
    if (ExportFlow flow(document, parent); flow.planIsUsable())
        flow.exportToFile(document);
}

void exportRouterPrograms(Document& document, QWidget* parent) {
    if (ExportFlow flow(document, parent); flow.planIsUsable())
        flow.routerPrograms(document);
}

void printPlan(Document& document, QWidget* parent) {
    if (const ExportFlow flow(document, parent); flow.planIsUsable())
        flow.print();
}

void previewPrint(Document& document, QWidget* parent) {
    if (const ExportFlow flow(document, parent); flow.planIsUsable())
        flow.preview();
}

void printLabels(Document& document, QWidget* parent) {
    if (const ExportFlow flow(document, parent); flow.mayLabel() && flow.planIsUsable())
        flow.labels();
}

} // namespace sheetwise

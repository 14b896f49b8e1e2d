#include "ui/export/machine_options.h"

#include "core/io/export/ptx_export.h"
#include "core/io/user_settings.h"
#include "core/io/wording.h"
#include "ui/document/document.h"
#include "ui/router/router_dialog.h"

#include <QInputDialog>

namespace sheetwise {
namespace {

struct MachineOptionTexts {
    Q_DECLARE_TR_FUNCTIONS(MachineOptionTexts)
};

/// Offers the last answer first. None if the user cancels.
std::optional<qsizetype> askRemembered(const Setting<int>& last, const QString& question, const QStringList& answers,
                                       QWidget* parent) {
    bool answered = false;
    const QString answer = QInputDialog::getItem(parent, MachineOptionTexts::tr("Export Plan"), question, answers,
                                                 last.get(), false, &answered);
    if (!answered)
        return {};
    last.set(static_cast<int>(answers.indexOf(answer)));
    return answers.indexOf(answer);
}

} // namespace

bool askMachineOptions(const Job& job, const QString& path, ExportOptions& options, QWidget* parent) {
    const QString ending = exportFormatOf(path).ending;
    std::optional<qsizetype> answer = 0;
    if (ending == "ptx" && job.cutting.style == CutStyle::Guillotine) {
        answer = askRemembered(
            {"export/ptxVersion"},
            MachineOptionTexts::tr("These files have not been tried on a real saw.\nCompare the patterns on its "
                                   "screen with the printout.\n\nThe PTX version that your saw asks for:"),
            ptxVersions(), parent);
        options.ptxVersion = ptxVersions().at(answer.value_or(0));
    } else if (ending == "cut.svg" && job.cutting.kerf > 0) {
        answer = askRemembered(userSettings().kerfOffset, MachineOptionTexts::tr("Where should the lines be?"),
                               {MachineOptionTexts::tr("On the parts' edges"),
                                MachineOptionTexts::tr("Half a kerf outside, %1")
                                    .arg(lengthTextWithUnit(job.cutting.kerf / 2, job.units))},
                               parent);
        options.kerfOffset = answer == 1;
    }
    return answer.has_value();
}

QString askForRouter(Document& document, const Job& planned, std::shared_ptr<const Plan> plan, const QString& ending,
                     QWidget* parent) {
    Job shown = planned;
    shown.router = document.job().router;
    RouterDialog dialog(std::move(shown), std::move(plan), ending, parent);
    const bool wanted = dialog.exec() == QDialog::Accepted;
    Job edited = document.job();
    edited.router = dialog.machine().router;
    document.editJob(std::move(edited), MachineOptionTexts::tr("Change Router"));
    return wanted ? dialog.machine().ending : QString();
}

} // namespace sheetwise

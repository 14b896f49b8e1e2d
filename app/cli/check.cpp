#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_report.h"
#include "core/cutting/verifier.h"
#include "core/io/plan_file.h"
#include "core/planning/figures.h"

namespace sheetwise {
namespace {

struct CheckCommand {
    Q_DECLARE_TR_FUNCTIONS(CheckCommand)
};

} // namespace

ExitStatus checkCommand(CommandLine& line) {
    line.addFile("JOB", CheckCommand::tr("A job file, or an OR-Datasets instance."));
    line.addFile("PLAN", CheckCommand::tr("A plan file, in JSON."));
    line.addJobOptions();
    line.addMachineOption();
    if (!line.parse())
        return ExitStatus::Done;
    const Job job = line.job(line.files().at(0)).job;
    Plan plan = loadPlanFile(line.files().at(1), job.units);

    if (const std::vector<Violation> violations = verify(job, plan); !violations.empty()) {
        for (const Violation& violation : violations)
            printNote(QString::fromStdString(describe(violation)));
        printLine(CheckCommand::tr("The plan is not valid."));
        return ExitStatus::BadInput;
    }
    refreshFigures(job, plan);
    printLine(CheckCommand::tr("The plan is valid (%1).").arg(planFigures(job, plan)));
    return reportUnplaced(job, plan);
}

} // namespace sheetwise

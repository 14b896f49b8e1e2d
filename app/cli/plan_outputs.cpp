#include "app/cli/plan_outputs.h"

#include "app/cli/console.h"
#include "core/io/file_access.h"
#include "core/io/plan_file.h"

#include <QFileInfo>

namespace sheetwise {
namespace {

QStringList planEndings() {
    return {"json", "yaml"};
}

} // namespace

void PlanOutputs::addOptions(CommandLine& line) {
    line.addOption("output", "FILE",
                   tr("Write the plan in the format of the file's ending: %1. A yaml file holds the job with its "
                      "plan. May be repeated.")
                       .arg(planEndings().join(", ")));
}

PlanOutputs::PlanOutputs(const CommandLine& line) : paths_(line.outputs(planEndings())) {}

bool PlanOutputs::write(const Job& job, const Plan& plan) const {
    bool all = true;
    for (const QString& path : paths_) {
        try {
            for (const QString& written : writeOne(path, job, plan))
                printLine(tr("Wrote %1").arg(written));
        } catch (const std::runtime_error& error) {
            printNote("sheetwise-cli: " + QString::fromUtf8(error.what()));
            all = false;
        }
    }
    return all;
}

QStringList PlanOutputs::writeOne(const QString& path, const Job& job, const Plan& plan) const {
    if (QFileInfo(path).suffix().toLower() == "json")
        writeFile(path, planFileBytes(job, plan));
    else
        saveJobFile(path, {job, plan});
    return {path};
}

} // namespace sheetwise

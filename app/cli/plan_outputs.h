#pragma once

#include "app/cli/command_line.h"
#include "ui/render/plan_export.h"

namespace sheetwise {

/// The files that `solve` is asked for. They are checked on construction, before any time goes into solving.
class PlanOutputs {
    Q_DECLARE_TR_FUNCTIONS(PlanOutputs)

public:
    static void addOptions(CommandLine& line);
    explicit PlanOutputs(const CommandLine& line);

    /// False if a file could not be written. The others still are.
    bool write(const Job& job, const Plan& plan) const;

private:
    QStringList writeOne(const QString& path, const Job& job, const Plan& plan) const;

    QStringList paths_;
    ExportOptions options_;
};

} // namespace sheetwise

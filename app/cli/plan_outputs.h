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

    /// Whether one of them is the history of the run's generations.
    bool wantsHistory() const;
    /// Throws InputError if a machine's file can't be made for the job, or the job lacks what is chosen, whatever the
    /// plan.
    void requireSuitable(const Job& job) const;

    /// False if a file could not be written. The others still are, unless Ctrl+C was pressed meanwhile.
    bool write(const Job& job, const Plan& plan, const QByteArray& history = {}) const;

private:
    QStringList writeOne(const QString& path, const Job& job, const Plan& plan, const QByteArray& history,
                         const Milestone& milestone) const;

    QStringList paths_;
    ExportOptions options_;
};

} // namespace sheetwise

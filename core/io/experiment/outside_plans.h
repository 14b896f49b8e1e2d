#pragma once

#include "core/comparison/experiment.h"

#include <QCoreApplication>

namespace sheetwise {

/// Supplies the trials of entries that are folders of plans, and leaves the others to another store.
class OutsidePlans : public TrialStore {
    Q_DECLARE_TR_FUNCTIONS(OutsidePlans)

public:
    /// An entry that is named after the folder. Throws InputError if that holds no plan files.
    static Entry entryFor(const QString& folder);

    /// The jobs must outlive it. `others` is optional.
    OutsidePlans(const std::vector<ExperimentJob>& jobs, TrialStore* others) : jobs_(jobs), others_(others) {}

    /// Of a plan that is missing, unreadable or fails the verifier, a Refused trial that says so.
    std::shared_ptr<const Trial> recall(const Job& job, const Contest& contest, int entry, std::uint64_t seed) override;
    void keep(const Job& job, const Contest& contest, int entry, const Trial& trial) override;

private:
    QString pathFor(const Job& job, const QString& folder, int run, int runs) const;

    const std::vector<ExperimentJob>& jobs_;
    TrialStore* others_;
};

} // namespace sheetwise

#pragma once

#include "core/model/plan.h"
#include "core/search/algorithm.h"

#include <QByteArray>
#include <QString>

namespace sheetwise {

/// What a job file holds.
struct JobFile {
    Job job{};
    std::optional<Plan> plan{};
    /// The job as it was when the plan was made, if it has been edited since: the plan is then stale.
    std::optional<Job> plannedJob{};

    bool operator==(const JobFile&) const = default;
};

/// Throws InputError, naming the file, line and cause. A job that findFaults() objects to still opens, so that
/// unfinished work can be saved, but one past a limit does not.
JobFile loadJobFile(const QString& path);
JobFile parseJobFile(const QByteArray& bytes, const QString& fileName);

QByteArray jobFileBytes(const JobFile& file);

/// Atomic. Throws std::runtime_error with a message for the user, leaving the old file whole.
void saveJobFile(const QString& path, const JobFile& file);

} // namespace sheetwise

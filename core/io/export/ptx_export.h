#pragma once

#include "core/io/export/batch.h"
#include "core/io/export/pattern_warnings.h"

#include <QByteArray>
#include <QStringList>

namespace sheetwise {

/// What a file's header may claim to be, the usual one first. The records are the same in all.
QStringList ptxVersions();

/// Throws std::runtime_error with the reason if no beam saw can cut the job.
void requireBeamSawJob(const Job& job);

struct PtxOutput {
    QByteArray bytes;
    PatternWarnings warnings;
};

/// A batch without bars as a Pattern Exchange file for a beam saw, where the job will be listed under `shortName`. The
/// finished text has been replayed against the plan. Throws std::runtime_error with the reason if the format can't hold
/// it.
PtxOutput ptxOutput(const Batch& batch, const QString& shortName, const QString& version = {});

} // namespace sheetwise

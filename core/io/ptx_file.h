#pragma once

#include "core/io/job_file.h"

#include <QStringList>

namespace sheetwise {

/// Whether the bytes begin as a Pattern Exchange file does, the format in which optimizers talk to beam saws.
bool isPtx(const QByteArray& bytes);

/// Its parts and boards as a job, and its patterns as the plan. Where it gives finished sizes, the parts have those and
/// the job takes the banding off: cutLength() and cutWidth() are always the file's sizes. Throws InputError.
JobFile readPtxFile(const QByteArray& bytes, const QString& fileName);

/// What the file says beyond its lists of parts and boards.
struct PtxImport {
    Length kerf = 0;
    QStringList notes{}; ///< for the user
};

/// Throws InputError.
PtxImport ptxImportOf(const QByteArray& bytes, const QString& fileName);

} // namespace sheetwise

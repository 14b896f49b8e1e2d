#pragma once

#include "core/model/plan.h"

#include <QDateTime>
#include <QString>

namespace sheetwise {

/// That some parts were marked as cut. The library remembers it, since the job's file may not have been saved since.
struct CutRecord {
    /// Of the parts alone, so that it outlasts new names, other units, sorting, a part moved by hand and a new run.
    QByteArray digest;
    QDateTime time;
    QString jobName;

    static CutRecord now(const Job& job, const Plan& plan);
    bool operator==(const CutRecord&) const = default;
};

/// The `cut_history` key, to follow a job file's others. Empty if there are no records.
QByteArray cutHistoryYaml(const std::vector<CutRecord>& records);
/// Also reads the comments in which formats 1 and 2 kept them. Throws InputError.
std::vector<CutRecord> cutHistoryIn(const QByteArray& file, const QString& fileName);

} // namespace sheetwise

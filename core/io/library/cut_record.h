#pragma once

#include "core/editing/booking.h"

#include <QDateTime>
#include <QString>

namespace sheetwise {

/// That sheets of a job were cut. The library remembers it, since the job's file may not have been saved since.
struct CutRecord {
    /// Of the parts alone, so that it outlasts new names, other units, sorting, a part moved by hand and a new run.
    QByteArray digest;
    QDateTime time;
    QString jobName;
    std::string booking{}; ///< the plan's; empty in the records of earlier releases
    std::vector<BookedPattern> patterns{};

    /// Without patterns.
    static CutRecord now(const Job& job, const Plan& plan);
    bool operator==(const CutRecord&) const = default;
};

/// Gives a plan that has begun to be cut the name and the pattern numbers by which libraries will know it, unless it
/// has them.
void nameBooking(Plan& plan);

/// The `cut_history` key, to follow a job file's others. Empty if there are no records.
QByteArray cutHistoryYaml(const std::vector<CutRecord>& records);
/// Also reads the comments in which formats 1 and 2 kept them. Throws InputError.
std::vector<CutRecord> cutHistoryIn(const QByteArray& file, const QString& fileName);

} // namespace sheetwise

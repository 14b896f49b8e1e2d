#pragma once

#include "core/model/plan.h"

#include <QByteArray>
#include <QString>

namespace sheetwise {

class ValueReader;
struct YamlNode;

/// The plan as JSON, in the job's units, with enough digits to give every length back exactly.
QByteArray planFileBytes(const Job& job, const Plan& plan);

/// `units` applies if the file names none. The plan is not verified. Throws InputError, naming the file and line.
Plan loadPlanFile(const QString& path, Unit units);
Plan parsePlanFile(const QByteArray& bytes, const QString& fileName, Unit units);

/// For a plan inside a job file, which has the same keys.
QByteArray planYaml(const Job& job, const Plan& plan);
Plan readPlan(const YamlNode& root, ValueReader reader);

} // namespace sheetwise

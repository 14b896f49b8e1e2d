#pragma once

#include "core/model/job.h"

#include <QString>

namespace sheetwise {

/// A machine's settings under a name.
struct MachineProfile {
    QString name;
    Cutting cutting;
    bool saved = false; ///< by the user; otherwise it is one that comes with the program

    /// What belongs to the job and not to this machine stays as it is.
    Cutting appliedTo(const Cutting& old) const;
};

/// The user's own by name, and then the usual machines with their kerfs in these units.
std::vector<MachineProfile> machineProfiles(Unit units);

/// The first one that would change nothing, or only give its seconds to a job without any; -1 if there is none.
int indexOfMachine(const std::vector<MachineProfile>& profiles, const Cutting& cutting);

/// Replaces one of the same name. Both say whether the user's settings could be written.
bool saveMachineProfile(const QString& name, Cutting cutting);
bool deleteMachineProfile(const QString& name);

/// What a new job starts with: a table saw's kerf, and limits that are round in these units.
Cutting usualCutting(Unit units);

/// Sizes stay what they are, and prices follow. In a job without parts, the usual settings become those of the new
/// units.
void switchUnits(Job& job, Unit units);

/// A kerf of 0 that no machine known to need none, such as a glass cutter, accounts for.
bool lacksKerf(const Job& job);

} // namespace sheetwise

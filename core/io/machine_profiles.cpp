#include "core/io/machine_profiles.h"

#include "core/io/file_access.h"
#include "core/io/job_file.h"
#include "core/io/user_settings.h"
#include "core/model/field.h"
#include "core/model/stock_price.h"

#include <QCoreApplication>

namespace sheetwise {
namespace {

class MachineProfiles {
    Q_DECLARE_TR_FUNCTIONS(MachineProfiles)
};

std::vector<MachineProfile> usualMachines(Unit units) {
    constexpr Length tenth = millimetre / 10;
    const auto kerf = [&](Length metric, Length imperial) { return units == Unit::Inch ? imperial : metric; };
    const auto timed = [](Cutting cutting, double cut, double setting, double turn) {
        cutting.secondsPerCut = cut;
        cutting.secondsPerSetting = setting;
        cutting.secondsPerTurn = turn;
        return cutting;
    };
    constexpr CutStyle sawn = CutStyle::Guillotine;
    // A track is laid anew for every cut, but its stops are quickly set and the sheet stays where it is.
    return {
        {MachineProfiles::tr("Panel saw"), timed({sawn, kerf(44 * tenth, inch * 11 / 64), 3}, 12, 10, 12)},
        {MachineProfiles::tr("Table saw"), timed({sawn, kerf(32 * tenth, inch / 8)}, 15, 20, 10)},
        {MachineProfiles::tr("Sliding table saw"), timed({sawn, kerf(32 * tenth, inch / 8)}, 12, 12, 8)},
        {MachineProfiles::tr("Track saw"), timed({sawn, kerf(22 * tenth, inch * 3 / 32)}, 40, 15, 5)},
        {MachineProfiles::tr("CNC router"), {CutStyle::Free, kerf(6 * millimetre, inch / 4)}},
        {MachineProfiles::tr("Glass"), {sawn, 0, 3, FirstCut::Cross}},
    };
}

Cutting withSecondsOf(const Cutting& timed, Cutting cutting) {
    cutting.secondsPerCut = timed.secondsPerCut;
    cutting.secondsPerSetting = timed.secondsPerSetting;
    cutting.secondsPerTurn = timed.secondsPerTurn;
    return cutting;
}

template <typename Change>
bool changeSavedMachines(Change change) {
    QVariantMap saved = userSettings().machines.get();
    change(saved);
    return userSettings().machines.set(saved);
}

} // namespace

Cutting MachineProfile::appliedTo(const Cutting& old) const {
    Cutting applied = cutting;
    // Whether the sizes include the banding, and which order is urgent, are matters of the job.
    applied.cutFirst = old.cutFirst;
    applied.subtractBanding = old.subtractBanding;
    if (saved)
        return applied;
    // A kind of machine says nothing of the shop's allowances, offcuts and order of work.
    applied.offcutsFirst = old.offcutsFirst;
    for (const Field<Cutting>& field : fieldsOf<Cutting>())
        if (field.is(FieldInfo::ViaCutSize) || field.is(FieldInfo::NoCuts))
            field.set(applied, field.get(old));
    return withSecondsOf(cutting, applied);
}

std::vector<MachineProfile> machineProfiles(Unit units) {
    std::vector<MachineProfile> profiles;
    const QVariantMap saved = userSettings().machines.get();
    for (auto entry = saved.begin(); entry != saved.end(); ++entry) {
        try {
            profiles.push_back({entry.key(), parseJobFile(entry->toString().toUtf8(), entry.key()).job.cutting, true});
        } catch (const InputError&) {
            continue; // from a newer version, for which it stays in the settings
        }
    }
    std::ranges::move(usualMachines(units), std::back_inserter(profiles));
    return profiles;
}

int indexOfMachine(const std::vector<MachineProfile>& profiles, const Cutting& cutting) {
    const auto found = std::ranges::find_if(profiles, [&](const MachineProfile& each) {
        const Cutting applied = each.appliedTo(cutting);
        return applied == cutting || (!each.saved && withSecondsOf({}, applied) == cutting);
    });
    return found == profiles.end() ? -1 : static_cast<int>(found - profiles.begin());
}

bool saveMachineProfile(const QString& name, Cutting cutting) {
    cutting.cutFirst.clear();
    return changeSavedMachines(
        [&](QVariantMap& saved) { saved[name] = QString::fromUtf8(jobFileBytes({{.cutting = cutting}})); });
}

bool deleteMachineProfile(const QString& name) {
    return changeSavedMachines([&](QVariantMap& saved) { saved.remove(name); });
}

Cutting usualCutting(Unit units) {
    if (units != Unit::Inch)
        return {.kerf = millimetre * 32 / 10};
    return {.kerf = inch / 8, .minOffcutLength = 12 * inch, .minOffcutWidth = 4 * inch, .glueAllowance = inch / 8};
}

void switchUnits(Job& job, Unit units) {
    const Unit before = job.units;
    job = inOtherUnits(std::move(job), units);
    if (!job.parts.empty())
        return;
    const Cutting old = job.cutting;
    for (Length Cutting::*length :
         {&Cutting::kerf, &Cutting::minOffcutLength, &Cutting::minOffcutWidth, &Cutting::glueAllowance})
        if (old.*length == usualCutting(before).*length)
            job.cutting.*length = usualCutting(units).*length;
    if (const int machine = indexOfMachine(usualMachines(before), old); machine >= 0)
        job.cutting.kerf = usualMachines(units)[machine].cutting.kerf;
}

bool lacksKerf(const Job& job) {
    const Cutting& cutting = job.cutting;
    const auto cutsAlike = [&](const MachineProfile& machine) {
        const Cutting& its = machine.cutting;
        return its.kerf == 0 && its.style == cutting.style && its.stages == cutting.stages &&
               its.firstCut == cutting.firstCut;
    };
    return cutting.kerf == 0 && std::ranges::none_of(machineProfiles(job.units), cutsAlike);
}

} // namespace sheetwise

#include "app/cli/command_line.h"

#include "app/cli/console.h"
#include "core/io/file_access.h"
#include "core/io/machine_profiles.h"
#include "core/io/suggestion.h"
#include "core/model/progress.h"

#include <QFileInfo>

#include <algorithm>
#include <cmath>

namespace sheetwise {

CommandLine::CommandLine(QString command, const QString& summary, QStringList arguments)
    : command_(std::move(command)), arguments_(std::move(arguments)) {
    parser_.setApplicationDescription(summary);
    parser_.addOption({{"h", "help"}, tr("Show this help.")});
}

void CommandLine::addFile(const QString& name, const QString& help) {
    fileNames_ << name;
    parser_.addPositionalArgument(name, help);
}

void CommandLine::addOption(const QString& name, const QString& valueName, const QString& help) {
    optionNames_ << "--" + name;
    parser_.addOption({name, help, valueName});
}

void CommandLine::addFlag(const QString& name, const QString& help) {
    addOption(name, {}, help);
}

void CommandLine::addJobOptions() {
    addOption("as", "STOCK",
              tr("Open an OR-Datasets instance with its stock as listed (the default), as unlimited "
                 "sheets, or as a roll: listed, sheets or roll."));
    addOption("style", "STYLE", tr("Cut in this style, whatever the job says: guillotine or free."));
    addFlag("no-rotation", tr("Let no part turn."));
}

void CommandLine::addMachineOption() {
    addOption("machine", "PROFILE",
              tr("Cut on this machine, whatever the job says: one of the window's list, your own included."));
}

bool CommandLine::parse() {
    const QString call = "sheetwise-cli " + command_;
    const bool understood = parser_.parse(QStringList{call} + arguments_);
    if (has("help")) {
        const QString help = parser_.helpText();
        printLine(tr("Usage: %1 [options] %2").arg(call, fileNames_.join(u' ')) +
                  help.mid(help.indexOf(u'\n')).chopped(1));
        return false;
    }

    QString fault;
    const bool takesMany = !fileNames_.isEmpty() && fileNames_.last().contains("...");
    if (const QStringList unknown = parser_.unknownOptionNames(); !unknown.isEmpty())
        fault = tr("There is no option --%1. %2")
                    .arg(unknown.first(), suggestion("--" + unknown.first(), optionNames_ + QStringList{"--help"}));
    else if (!understood)
        fault = parser_.errorText();
    else if (files().size() < fileNames_.size() && !fileNames_[files().size()].startsWith(u'['))
        fault = tr("%1 is missing.").arg(fileNames_[files().size()]);
    else if (files().size() > fileNames_.size() && !takesMany)
        fault = tr("“%1” is one argument too many.").arg(files().at(fileNames_.size()));
    if (!fault.isEmpty())
        throw InputError((fault + u'\n' + tr("See “%1 --help”.").arg(call)).toStdString());
    return true;
}

void CommandLine::refuse(const QString& option, const QString& advice) const {
    refuse(option, text(option), advice);
}

void CommandLine::refuse(const QString& option, const QString& value, const QString& advice) {
    throw InputError(tr("--%1 cannot be “%2”. %3").arg(option, excerpt(value), advice).toStdString());
}

std::optional<std::int64_t> CommandLine::integer(const QString& option, std::int64_t least, std::int64_t most) const {
    if (!has(option))
        return {};
    bool valid = false;
    const std::int64_t number = text(option).toLongLong(&valid);
    if (!valid || number < least || number > most)
        refuse(option, tr("It must be a whole number from %1 to %2.").arg(least).arg(most));
    return number;
}

std::optional<std::uint64_t> CommandLine::seed(const QString& option) const {
    if (!has(option))
        return {};
    bool valid = false;
    const std::uint64_t number = text(option).toULongLong(&valid);
    if (!valid)
        refuse(option, tr("It must be a whole number that is not negative."));
    return number;
}

std::optional<double> CommandLine::seconds(const QString& option) const {
    if (!has(option))
        return {};
    bool valid = false;
    const double number = text(option).toDouble(&valid);
    if (!valid || !std::isfinite(number) || number <= 0)
        refuse(option, tr("It must be a number of seconds above 0, such as 2.5."));
    return number;
}

std::optional<int> CommandLine::choice(const QString& option, const QStringList& choices) const {
    if (!has(option))
        return {};
    const qsizetype index = choices.indexOf(text(option).toLower());
    if (index < 0)
        refuse(option, suggestion(text(option), choices));
    return static_cast<int>(index);
}

QStringList CommandLine::outputs(const QStringList& endings) const {
    const QStringList paths = texts("output");
    for (const QString& path : paths) {
        const QFileInfo output(path);
        if (std::none_of(endings.begin(), endings.end(),
                         [&](const QString& ending) { return path.endsWith(u'.' + ending, Qt::CaseInsensitive); }))
            refuseFile(path, 0, tr("An output's name must end in one of these: %1.").arg("." + endings.join(", .")));
        for (const QString& input : files())
            if (output.exists() && output == QFileInfo(input))
                refuseFile(path, 0, tr("The output would overwrite the input."));
        checkWritable(path);
    }
    return paths;
}

Posing CommandLine::posing(Posing base) const {
    if (const std::optional<int> stock = choice("as", {"listed", "sheets", "roll"}))
        base.as = static_cast<Posing::DatasetAs>(*stock);
    if (const std::optional<int> style = choice("style", {"guillotine", "free"}))
        base.style = static_cast<CutStyle>(*style);
    base.fixed = base.fixed || has("no-rotation");
    return base;
}

JobFile CommandLine::job(const QString& path) const {
    JobFile file = loadPosedJob(path, {.as = posing().as});
    const bool beingCut = file.plan && hasProgress(*file.plan);
    if (beingCut && !file.plannedJob)
        file.plannedJob = file.job;
    if (optionNames_.contains("--machine") && has("machine")) {
        const std::vector<MachineProfile> profiles = machineProfiles(file.job.units);
        const auto profile = std::ranges::find_if(profiles, [this](const MachineProfile& each) {
            return each.name.compare(text("machine").trimmed(), Qt::CaseInsensitive) == 0;
        });
        QStringList names;
        for (const MachineProfile& each : profiles)
            names << each.name;
        if (profile == profiles.end())
            refuse("machine", tr("The machines are: %1.").arg(names.join("; ")));
        file.job.cutting = profile->appliedTo(file.job.cutting);
    }
    Posing overrides = posing();
    overrides.as.reset();
    overrides.applyTo(file.job);
    checkStockOption(path);
    if (!file.warning.isEmpty())
        printNote(file.warning);
    return file;
}

void CommandLine::checkStockOption(const QString& path) const {
    if (has("as") && !isOrDataset(path))
        refuseFile(path, 0, tr("--as is only for OR-Datasets instances."));
}

} // namespace sheetwise

#include "app/cli/application.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/suggestion.h"

namespace sheetwise {
namespace {

struct Command {
    Q_DECLARE_TR_FUNCTIONS(Command)

public:
    QString name;
    ExitStatus (*run)(CommandLine&);
    QString summary;
};

std::vector<Command> commands() {
    return {
        {"solve", solveCommand, Command::tr("Plan a job, and write the plan.")},
        {"mark", markCommand,
         Command::tr("Mark sheets as cut or parts as spoiled, and book them in the stock library.")},
        {"import", importCommand, Command::tr("Make a job of a list of parts from a spreadsheet or another program.")},
        {"prices", pricesCommand, Command::tr("Import a price list, or give a job the library's prices.")},
        {"compare", compareCommand, Command::tr("Compare algorithms on one job or many, or run an experiment.")},
        {"generate", generateCommand, Command::tr("Make benchmark jobs by size and seed.")},
        {"check", checkCommand, Command::tr("Check that a plan can be cut as its job asks.")},
        {"algorithms", algorithmsCommand, Command::tr("List the algorithms and their parameters.")},
    };
}

QString usage() {
    QStringList lines{Command::tr("Usage: sheetwise-cli COMMAND [options]"),
                      Command::tr("Lays rectangular parts out on sheets, rolls and bars with the least waste."), ""};
    for (const Command& command : commands())
        lines << "  " + command.name.leftJustified(12) + command.summary;
    lines << "" << Command::tr("“sheetwise-cli COMMAND --help” lists a command's options.")
          << Command::tr("Exit status: 0 done, 3 some parts are unplaced, 2 bad call or input, 1 anything else.");
    return lines.join(u'\n');
}

ExitStatus runCommand(QStringList arguments) {
    if (arguments.isEmpty()) {
        printNote(usage());
        return ExitStatus::BadInput;
    }
    const QString name = arguments.takeFirst();
    if (name == "help" && !arguments.isEmpty())
        return runCommand({arguments.first(), "--help"});
    if (name == "--help" || name == "-h" || name == "help") {
        printLine(usage());
        return ExitStatus::Done;
    }
    if (name == "--version") {
        printLine("sheetwise-cli " SHEETWISE_VERSION);
        return ExitStatus::Done;
    }
    QStringList names;
    for (const Command& command : commands()) {
        if (command.name == name) {
            CommandLine line(name, command.summary, arguments);
            return command.run(line);
        }
        names << command.name;
    }
    throw InputError(Command::tr("There is no command “%1”. %2").arg(name, suggestion(name, names)).toStdString());
}

} // namespace
} // namespace sheetwise

int main(int argc, char** argv) {
    using namespace sheetwise;
    const Application application(argc, argv);
    outliveReaders();
    try {
        const ExitStatus status = runCommand(QCoreApplication::arguments().mid(1));
        if (resultsLost())
            throw std::runtime_error(Command::tr("Cannot write to standard output.").toStdString());
        return static_cast<int>(status);
    } catch (const std::exception& error) {
        printNote("sheetwise-cli: " + QString::fromUtf8(error.what()));
        return static_cast<int>(dynamic_cast<const InputError*>(&error) ? ExitStatus::BadInput : ExitStatus::Failed);
    }
}

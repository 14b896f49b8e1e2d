#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/planning/registry.h"

namespace sheetwise {
namespace {

struct AlgorithmsCommand {
    Q_DECLARE_TR_FUNCTIONS(AlgorithmsCommand)
};

void printWrapped(int indent, const QString& text) {
    QString line;
    for (const QString& word : text.split(u' ', Qt::SkipEmptyParts)) {
        if (!line.isEmpty() && indent + line.size() + word.size() >= 80) {
            printLine(QString(indent, u' ') + line);
            line.clear();
        }
        line += line.isEmpty() ? word : u' ' + word;
    }
    if (!line.isEmpty())
        printLine(QString(indent, u' ') + line);
}

void printParameter(const Parameter& parameter) {
    const auto shown = [&](double value) { return QString::fromStdString(parameter.text(value)); };
    QStringList options;
    for (const Parameter::Option& option : parameter.options)
        options << QString::fromStdString(option.name);
    const QString range =
        parameter.kind == Parameter::Kind::Choice
            ? options.join(", ")
            : AlgorithmsCommand::tr("%1 to %2").arg(shown(parameter.minimum), shown(parameter.maximum));
    printWrapped(
        4,
        QString("--set %1=%2 (%3)").arg(QString::fromStdString(parameter.name), shown(parameter.defaultValue), range));
    printWrapped(8, QString::fromStdString(parameter.help));
}

} // namespace

ExitStatus algorithmsCommand(CommandLine& line) {
    if (!line.parse())
        return ExitStatus::Done;
    for (const Algorithm& algorithm : algorithms()) {
        printLine(QString::fromStdString(algorithm.name + "  " + algorithm.title));
        printWrapped(4, QString::fromStdString(algorithm.help));
        printWrapped(4, QString::fromStdString(algorithm.citation));
        for (const Parameter& parameter : algorithm.parameters)
            printParameter(parameter);
        printLine({});
    }
    return ExitStatus::Done;
}

} // namespace sheetwise

#pragma once

#include "core/io/experiment/posed_job.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace sheetwise {

enum class ExitStatus { Done = 0, Failed = 1, BadInput = 2, PartsUnplaced = 3 };

/// A subcommand's arguments: declare them, parse(), then read them. What is wrong with one throws InputError.
class CommandLine {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)

public:
    CommandLine(QString command, const QString& summary, QStringList arguments);

    /// A name that ends in "..." takes one file or more, and one in brackets may be left out.
    void addFile(const QString& name, const QString& help);
    void addOption(const QString& name, const QString& valueName, const QString& help);
    void addFlag(const QString& name, const QString& help);
    /// The options that job() reads.
    void addJobOptions();
    void addMachineOption();

    /// False if --help was asked for, and has been printed.
    bool parse();

    QStringList files() const { return parser_.positionalArguments(); }
    bool has(const QString& option) const { return parser_.isSet(option); }
    QString text(const QString& option) const { return parser_.value(option); }
    QStringList texts(const QString& option) const { return parser_.values(option); }
    std::optional<std::int64_t> integer(const QString& option, std::int64_t least, std::int64_t most) const;
    std::optional<std::uint64_t> seed(const QString& option) const;
    std::optional<double> seconds(const QString& option) const;
    /// The value's index among the choices.
    std::optional<int> choice(const QString& option, const QStringList& choices) const;

    /// Each --output, once it is sure that all have one of the endings, can be written, and are not an input.
    QStringList outputs(const QStringList& endings) const;

    /// What the job options ask for, on top of `base`.
    Posing posing(Posing base = {}) const;
    /// A job file or an OR-Datasets instance that has no faults. A plan that is being cut keeps its own job.
    JobFile job(const QString& path) const;
    /// Refuses --as for a file that it would not change.
    void checkStockOption(const QString& path) const;

    [[noreturn]] void refuse(const QString& option, const QString& advice) const;
    /// For an option that may be repeated.
    [[noreturn]] static void refuse(const QString& option, const QString& value, const QString& advice);

private:
    QString command_;
    QStringList arguments_;
    QStringList fileNames_;
    QStringList optionNames_;
    QCommandLineParser parser_;
};

} // namespace sheetwise

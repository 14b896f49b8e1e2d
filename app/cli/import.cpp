#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/file_access.h"
#include "core/io/import/cell_text.h"
#include "core/io/import/cut_list.h"
#include "core/io/import/material_totals.h"
#include "core/io/suggestion.h"
#include "core/model/job_faults.h"

#include <QFileInfo>
#include <QLocale>

#include <algorithm>

namespace sheetwise {
namespace {

struct ImportCommand {
    Q_DECLARE_TR_FUNCTIONS(ImportCommand)
};

void addImportOptions(CommandLine& line) {
    line.addFile("PARTS", ImportCommand::tr("A list of parts: CSV, TSV, XLSX or ODS."));
    line.addOption("output", "JOB", ImportCommand::tr("Write the job to this yaml file."));
    line.addOption("stock", "FILE", ImportCommand::tr("Read the stock from this list."));
    line.addOption("sheet", "LxW", ImportCommand::tr("Give each material unlimited sheets of this size."));
    line.addOption("trim", "T", ImportCommand::tr("Trim this much off each side of the sheets of --sheet."));
    line.addOption("units", "U", ImportCommand::tr("The unit of the job, and of sizes that name none: mm, cm or in."));
    line.addOption("kerf", "K", ImportCommand::tr("The width of a cut. The default is 0."));
    line.addOption("decimal", "MARK", ImportCommand::tr("The decimal mark: point or comma."));
    line.addOption("encoding", "NAME", ImportCommand::tr("The encoding of text files, such as windows-1250."));
    line.addOption("page", "NAME", ImportCommand::tr("The workbook page that holds the parts."));
    line.addOption("columns", "ROLES",
                   ImportCommand::tr("The role of each column in turn, such as name,length,width,ignore,quantity."));
    line.addOption("stock-page", "NAME", ImportCommand::tr("As --page, for the stock."));
    line.addOption("stock-columns", "ROLES", ImportCommand::tr("As --columns, for the stock."));
    line.addFlag("skip-bad-rows", ImportCommand::tr("Leave out rows that cannot be read, instead of stopping."));
}

std::optional<std::vector<Role>> chosenRoles(const CommandLine& line, const QString& option, ListKind kind) {
    if (!line.has(option))
        return {};
    QStringList names;
    for (const Role role : rolesOf(kind))
        names << roleName(role);
    std::vector<Role> roles;
    for (const QString& typed : line.text(option).toLower().split(u',')) {
        const QString name = isBlankCell(typed.trimmed()) ? roleName(Role::Ignore) : typed.trimmed();
        if (!names.contains(name))
            line.refuse(option, suggestion(name, names));
        const Role role = *roleNamed(name);
        if (role != Role::Ignore && std::count(roles.begin(), roles.end(), role) > 0)
            line.refuse(option, ImportCommand::tr("“%1” is given twice.").arg(name));
        roles.push_back(role);
    }
    return roles;
}

int chosenPage(const CommandLine& line, const QString& option, const TableFile& file, ListKind kind) {
    if (line.has(option) && !file.encoding.isEmpty())
        line.refuse(option, ImportCommand::tr("Only workbooks have pages."));
    QStringList names;
    for (const Table& page : file.pages)
        names << page.name.toLower();
    const std::optional<int> named = line.choice(option, names);
    return named ? *named : likeliestPage(file, kind);
}

void reportRows(const QString& path, const Table& table, const CutList& list) {
    constexpr int mostOfAKind = 200;
    std::map<RowOutcome::Kind, int> counts;
    for (std::size_t row = 0; row < list.outcomes.size(); ++row) {
        const RowOutcome& outcome = list.outcomes[row];
        if (outcome.reason.isEmpty() || ++counts[outcome.kind] > mostOfAKind)
            continue;
        printNote((outcome.kind == RowOutcome::Kind::Faulty ? ImportCommand::tr("%1, line %2: cannot be read: %3")
                                                            : ImportCommand::tr("%1, line %2: skipped: %3"))
                      .arg(path, QString::number(table.rows[row].line), outcome.reason));
    }
    for (const auto& [kind, count] : counts)
        if (count > mostOfAKind)
            printNote(
                ImportCommand::tr("%1: more rows of that kind: %2").arg(path, QString::number(count - mostOfAKind)));
}

CutList readListFile(const CommandLine& line, const QString& path, ImportChoices choices) {
    const QString prefix = choices.kind == ListKind::Stock ? "stock-" : "";
    choices.roles = chosenRoles(line, prefix + "columns", choices.kind);
    const TableFile file = parseTableFile(readFile(path), path, line.text("encoding"));
    const int page = chosenPage(line, prefix + "page", file, choices.kind);
    CutList list = readCutList(file.pages[page], choices);

    for (const QString& note : fileNotes(file, page, choices.kind) + list.notes)
        printNote(path + ": " + note);
    if (list.ambiguity)
        refuseFile(path, list.ambiguity->line,
                   ImportCommand::tr("“%1” is ambiguous: its mark could stand for thousands or for decimals. Name the "
                                     "decimal mark with --decimal point or --decimal comma.")
                       .arg(list.ambiguity->text));
    QStringList roles;
    for (const Role role : list.columns.roles())
        roles << roleName(role);
    if (!list.columns.haveSizes(choices.kind))
        refuseFile(path, 0,
                   ImportCommand::tr("%1 Name them with --%2columns, as in --%2columns name,length,width,quantity.")
                       .arg(list.problem, prefix));
    if (list.columns.unsure)
        refuseFile(path, 0,
                   ImportCommand::tr(
                       "The numbers don't show which column is which. If the guess is right, pass --%1columns %2")
                       .arg(prefix, roles.join(u',')));
    reportRows(path, file.pages[page], list);
    if (!list.problem.isEmpty())
        refuseFile(path, 0, list.problem);
    if (list.faultyRows() > 0 && !line.has("skip-bad-rows"))
        refuseFile(
            path, 0,
            ImportCommand::tr("Some rows cannot be read. Correct them, or leave them out with --skip-bad-rows."));
    return list;
}

Length optionLength(const CommandLine& line, const QString& option, const QString& text, Unit units) {
    const ParsedLength parsed = parseLength(text.toStdString(), units);
    if (!parsed.value)
        line.refuse(option, QString::fromStdString(parsed.error));
    return *parsed.value;
}

Stock chosenSheet(const CommandLine& line, Unit units) {
    const QStringList sides = splitSize(line.text("sheet"));
    if (sides.size() != 2)
        line.refuse("sheet", ImportCommand::tr("Give the length and the width, as in 2440x1220."));
    const Length trim = line.has("trim") ? optionLength(line, "trim", line.text("trim"), units) : 0;
    return {.length = optionLength(line, "sheet", sides[0], units),
            .width = optionLength(line, "sheet", sides[1], units),
            .trim = {trim, trim, trim, trim}};
}

void addChosenStock(const CommandLine& line, ImportChoices choices, Job& job) {
    std::vector<Stock> stock;
    if (line.has("sheet")) {
        stock = {chosenSheet(line, job.units)};
    } else if (line.has("stock")) {
        choices.kind = ListKind::Stock;
        choices.usualUnit = job.units;
        stock = readListFile(line, line.text("stock"), choices).stock;
    }
    const std::vector<MaterialTotal> totals = totalsByMaterial(job.parts, job.stock);
    const bool anyMaterial =
        std::all_of(stock.begin(), stock.end(), [](const Stock& s) { return materialOf(s) == MaterialKey{}; });
    if (!anyMaterial || totals.size() * stock.size() > maxRows) {
        job.stock.insert(job.stock.end(), stock.begin(), stock.end());
        return;
    }
    if (line.has("stock") && totals.size() > 1)
        printNote(ImportCommand::tr("%1: The stock names no material, so each material gets all of it.")
                      .arg(line.text("stock")));
    for (const MaterialTotal& total : totals)
        for (const Stock& sheet : stock)
            if (!total.hasStock)
                job.stock.push_back(stockFor(total, sheet));
}

void reportTotals(const Job& job) {
    for (const MaterialTotal& total : totalsByMaterial(job.parts, job.stock)) {
        const std::string label = materialLabel(total.material, total.thickness, job.units);
        const QString material = label.empty() ? ImportCommand::tr("No material") : QString::fromStdString(label);
        printLine(ImportCommand::tr("%1 (parts: %2, area: %3 m²)")
                      .arg(material, QString::number(total.pieces), QLocale().toString(total.squareMetres, 'f', 2)));
        if (!total.hasStock)
            printNote(ImportCommand::tr("“%1” has no stock yet. Give it some with --sheet or --stock.").arg(material));
    }
}

} // namespace

ExitStatus importCommand(CommandLine& line) {
    addImportOptions(line);
    if (!line.parse())
        return ExitStatus::Done;
    const QStringList outputs = line.outputs({"yaml", "yml"});
    if (outputs.isEmpty())
        throw InputError(ImportCommand::tr("Name the job file with --output.").toStdString());
    if (line.has("sheet") && line.has("stock"))
        throw InputError(ImportCommand::tr("Give either --sheet or --stock, not both.").toStdString());
    if (line.has("trim") && !line.has("sheet"))
        throw InputError(ImportCommand::tr("--trim needs --sheet.").toStdString());

    ImportChoices choices;
    if (line.has("units") && !(choices.unit = parseUnit(line.text("units").toStdString())))
        line.refuse("units", suggestion(line.text("units"), {"mm", "cm", "in"}));
    if (const std::optional<int> mark = line.choice("decimal", {"point", "comma"}))
        choices.mark = *mark == 0 ? DecimalMark::Point : DecimalMark::Comma;
    const QString path = line.files().constFirst();
    CutList list = readListFile(line, path, choices);

    Job job{.name = QFileInfo(path).completeBaseName().toStdString(),
            .units = list.units,
            .stock = std::move(list.stock),
            .parts = std::move(list.parts)};
    if (line.has("kerf"))
        job.cutting.kerf = optionLength(line, "kerf", line.text("kerf"), job.units);
    if (!line.has("units") && job.units != Unit::Millimetre && (line.has("sheet") || line.has("kerf")))
        printNote(ImportCommand::tr("The list's unit “%1” also applies to --sheet, --trim and --kerf.")
                      .arg(QString::fromStdString(unitName(job.units))));
    addChosenStock(line, choices, job);
    if (const std::vector<JobFault> faults = findFaults(job); !faults.empty())
        throw InputError(describe(faults.front()));
    reportTotals(job);
    for (const QString& output : outputs) {
        saveJobFile(output, {job});
        printLine(ImportCommand::tr("Wrote %1").arg(output));
    }
    return ExitStatus::Done;
}

} // namespace sheetwise

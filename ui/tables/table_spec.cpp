#include "ui/tables/table_spec.h"

#include "ui/tables/cell_text.h"

#include <QCoreApplication>

#include <limits>
#include <set>

namespace sheetwise {

namespace {

class TableColumns {
    Q_DECLARE_TR_FUNCTIONS(TableColumns)
};

constexpr double sortsLast = std::numeric_limits<double>::max();

/// Gives a field of a row, in a job that is const or not.
template <typename Row, typename Field>
auto fieldOf(std::vector<Row> Job::*rows, Field Row::*field) {
    return [=](auto& job, int row) -> auto& {
        return (job.*rows)[row].*field;
    };
}

template <typename Access>
Column textColumn(const QString& title, const QString& help, const char* field, Access at) {
    return {title, help, field, [=](const Job& job, int row) { return QString::fromStdString(at(job, row)); },
            [=](Job& job, int row, const QString& text) { at(job, row) = text.toStdString(); }};
}

template <typename Access>
Column lengthColumn(const QString& title, const QString& help, const char* field, Access at) {
    return {title,
            help,
            field,
            [=](const Job& job, int row) { return at(job, row) ? editableLength(at(job, row), job.units) : QString(); },
            [=](Job& job, int row, const QString& text) {
                at(job, row) = text.isEmpty() ? 0 : readLength(text, job.units);
            },
            [=](const Job& job, int row) { return static_cast<double>(at(job, row)); }};
}

/// A number that may be absent. `show` and `read` take the job's units too.
template <typename Access, typename Show, typename Read>
Column optionalColumn(const QString& title, const QString& help, const char* field, const QString& whenEmpty, Access at,
                      Show show, Read read) {
    return {title,
            help,
            field,
            [=](const Job& job, int row) { return at(job, row) ? show(*at(job, row), job.units) : QString(); },
            [=](Job& job, int row, const QString& text) {
                at(job, row) =
                    text.isEmpty() || text == whenEmpty ? std::nullopt : std::optional(read(text, job.units));
            },
            [=](const Job& job, int row) { return at(job, row) ? static_cast<double>(*at(job, row)) : sortsLast; },
            whenEmpty};
}

/// The first choice is the default, and shows as an empty cell.
template <typename Access>
Column choiceColumn(const QString& title, const QString& help, const QStringList& choices, Access at) {
    Column column{title, help, "",
                  [=](const Job& job, int row) {
                      const int index = static_cast<int>(at(job, row));
                      return index == 0 ? QString() : choices[index];
                  },
                  [=](Job& job, int row, const QString& text) {
                      using Value = std::remove_reference_t<decltype(at(job, row))>;
                      at(job, row) = static_cast<Value>(text.isEmpty() ? 0 : readChoice(text, choices));
                  }};
    column.whenEmpty = choices.first();
    column.choices = choices;
    return column;
}

template <typename Row>
Column materialColumn(std::vector<Row> Job::*rows) {
    Column column =
        textColumn(TableColumns::tr("Material"), TableColumns::tr("A part goes on stock of the same material."),
                   "material", fieldOf(rows, &Row::material));
    column.suggestions = [](const Job& job) {
        std::set<std::string_view> names;
        for (const Stock& stock : job.stock)
            names.insert(stock.material);
        for (const Part& part : job.parts)
            names.insert(part.material);
        QStringList list;
        for (const std::string_view name : names)
            list.append(QString::fromUtf8(name.data(), std::ssize(name)));
        return list;
    };
    return column;
}

template <typename Row>
Column thicknessColumn(std::vector<Row> Job::*rows) {
    return lengthColumn(TableColumns::tr("Thickness"), TableColumns::tr("A part goes on stock of the same thickness."),
                        "thickness", fieldOf(rows, &Row::thickness));
}

Column partQuantityColumn() {
    return {
        TableColumns::tr("Qty"),
        TableColumns::tr("How many to cut."),
        "quantity",
        [](const Job& job, int row) { return QString::number(job.parts[row].quantity); },
        [](Job& job, int row, const QString& text) { job.parts[row].quantity = text.isEmpty() ? 1 : readCount(text); },
        [](const Job& job, int row) { return static_cast<double>(job.parts[row].quantity); }};
}

Column bandColumn(const QString& title, const QString& edgeHelp, Edge edge) {
    const auto side = static_cast<std::size_t>(edge);
    Column column{
        title, edgeHelp + '\n' + TableColumns::tr("Type its name and thickness, such as “Oak 2 mm”."), "banding",
        [=](const Job& job, int row) { return editableBand(job.parts[row].banding.at(side), job.units); },
        [=](Job& job, int row, const QString& text) { job.parts[row].banding.at(side) = readBand(text, job.units); }};
    column.suggestions = [](const Job& job) {
        std::set<std::pair<std::string_view, Length>> seen;
        QStringList list;
        for (const Part& part : job.parts)
            for (const std::optional<Band>& band : part.banding)
                if (band && seen.emplace(band->name, band->thickness).second)
                    list.append(editableBand(band, job.units));
        return list;
    };
    return column;
}

Column trimColumn(const QString& title, const QString& help, Length Trim::*side) {
    return lengthColumn(
        title, help, "trim", [=](auto& job, int row) -> auto& { return job.stock[row].trim.*side; });
}

Column allTrimsColumn() {
    Column column = trimColumn(TableColumns::tr("Trim"), {}, &Trim::left);
    column.help =
        TableColumns::tr("Taken off all four edges, its own cut included. The last columns set each edge alone.");
    column.text = [left = column.text](const Job& job, int row) {
        const Trim& trim = job.stock[row].trim;
        return trim == Trim{trim.left, trim.left, trim.left, trim.left} ? left(job, row) : TableColumns::tr("varies");
    };
    column.write = [](Job& job, int row, const QString& text) {
        if (text == TableColumns::tr("varies"))
            return;
        const Length trim = text.isEmpty() ? 0 : readLength(text, job.units);
        job.stock[row].trim = {trim, trim, trim, trim};
    };
    return column;
}

/// `others` is the other table, whose material the first row of this one starts with.
template <typename Row, typename Other>
TableSpec tableOf(std::vector<Row> Job::*rows, std::vector<Other> Job::*others) {
    TableSpec spec;
    spec.rowCount = [=](const Job& job) { return static_cast<int>((job.*rows).size()); };
    spec.difference = [=](const Job& before, const Job& after) { return differingRows(before.*rows, after.*rows); };
    spec.arrange = [=](Job& job, const std::vector<int>& sources) {
        const auto newLike = [](const auto& model) {
            return Row{.material = model.material, .thickness = model.thickness};
        };
        std::vector<Row> arranged;
        arranged.reserve(sources.size());
        for (const int source : sources) {
            if (source != TableSpec::newRow)
                arranged.push_back((job.*rows)[source]);
            else if (!arranged.empty())
                arranged.push_back(newLike(arranged.back()));
            else
                arranged.push_back((job.*others).empty() ? Row{} : newLike((job.*others).front()));
        }
        job.*rows = std::move(arranged);
    };
    return spec;
}

std::vector<JobFault> doubtsAboutPart(const Job& job, int row) {
    const Part& part = job.parts[row];
    std::vector<JobFault> doubts;
    const auto doubt = [&](const char* field, const QString& message) {
        doubts.push_back({JobFault::Table::Parts, row, field, message.toStdString()});
    };
    const auto holds = [&](const Stock& stock) {
        return stock.thickness == part.thickness &&
               (stock.material == part.material || materialOf(stock) == materialOf(part));
    };
    if (!job.stock.empty() && std::ranges::none_of(job.stock, holds))
        doubt("material", TableColumns::tr("There is no stock of this material and thickness."));
    const auto thin = [](const std::optional<Band>& band) { return band && band->thickness == 0; };
    if (job.cutting.subtractBanding && std::ranges::any_of(part.banding, thin))
        doubt("banding", TableColumns::tr("A band without a thickness takes nothing off the cut size."));
    const auto thick = [](const std::optional<Band>& band) { return band && band->thickness > 10 * millimetre; };
    if (job.cutting.subtractBanding && std::ranges::any_of(part.banding, thick))
        doubt("banding",
              TableColumns::tr("A band of this part is unusually thick. Give its thickness, not its width."));
    return doubts;
}

} // namespace

TableSpec partsTable() {
    const auto of = [](auto field) { return fieldOf(&Job::parts, field); };
    const QString sizeHelp = TableColumns::tr("The finished size. Type it as you write it: 720, 23 1/2 or 72 cm.");
    TableSpec spec = tableOf(&Job::parts, &Job::stock);
    spec.table = JobFault::Table::Parts;
    spec.newRowHint = TableColumns::tr("New part…");
    spec.faults = [](const Job& job, int row) { return findFaults(job.parts[row], job.cutting, row); };
    spec.doubts = doubtsAboutPart;
    spec.columns = {
        textColumn(TableColumns::tr("Name"), TableColumns::tr("Shown on the plan and on labels."), "name",
                   of(&Part::name)),
        lengthColumn(TableColumns::tr("Length"), sizeHelp, "length", of(&Part::length)),
        lengthColumn(TableColumns::tr("Width"), sizeHelp, "width", of(&Part::width)),
        partQuantityColumn(),
        materialColumn(&Job::parts),
        thicknessColumn(&Job::parts),
        choiceColumn(TableColumns::tr("Grain"),
                     TableColumns::tr("The side that must run along the stock's length. With none, the part may turn."),
                     {TableColumns::tr("none", "grain"), TableColumns::tr("length", "grain"),
                      TableColumns::tr("width", "grain")},
                     of(&Part::grain)),
        bandColumn(TableColumns::tr("Band L1"), TableColumns::tr("Edge banding along the length, at the bottom."),
                   Edge::Length1),
        bandColumn(TableColumns::tr("Band L2"), TableColumns::tr("Edge banding along the length, at the top."),
                   Edge::Length2),
        bandColumn(TableColumns::tr("Band W1"), TableColumns::tr("Edge banding along the width, on the left."),
                   Edge::Width1),
        bandColumn(TableColumns::tr("Band W2"), TableColumns::tr("Edge banding along the width, on the right."),
                   Edge::Width2),
    };
    return spec;
}

TableSpec stockTable() {
    const auto of = [](auto field) { return fieldOf(&Job::stock, field); };
    TableSpec spec = tableOf(&Job::stock, &Job::parts);
    spec.table = JobFault::Table::Stock;
    spec.newRowHint = TableColumns::tr("New stock…");
    spec.faults = [](const Job& job, int row) { return findFaults(job.stock[row], row); };
    spec.doubts = [](const Job&, int) { return std::vector<JobFault>{}; };
    spec.columns = {
        textColumn(TableColumns::tr("Name"), TableColumns::tr("What you call this sheet or roll."), "name",
                   of(&Stock::name)),
        optionalColumn(TableColumns::tr("Length"), TableColumns::tr("Along the grain. Leave it empty for a roll."),
                       "length", TableColumns::tr("roll"), of(&Stock::length), editableLength, readLength),
        lengthColumn(TableColumns::tr("Width"), TableColumns::tr("Across the grain, before the trim."), "width",
                     of(&Stock::width)),
        optionalColumn(
            TableColumns::tr("Qty"), TableColumns::tr("How many you have. Leave it empty if you can buy any number."),
            "quantity", QChar(0x221e), of(&Stock::quantity), [](int count, Unit) { return QString::number(count); },
            [](const QString& text, Unit) { return readCount(text); }),
        materialColumn(&Job::stock),
        thicknessColumn(&Job::stock),
        optionalColumn(
            TableColumns::tr("Cost"), TableColumns::tr("For one sheet, or for one metre of a roll."), "cost", {},
            of(&Stock::cost), [](double cost, Unit) { return editableAmount(cost); },
            [](const QString& text, Unit) { return readAmount(text); }),
        allTrimsColumn(),
        choiceColumn(TableColumns::tr("Offcut"),
                     TableColumns::tr("A leftover of an earlier job. It is free unless it has a cost."),
                     {TableColumns::tr("no"), TableColumns::tr("yes")}, of(&Stock::offcut)),
        trimColumn(TableColumns::tr("Left trim"), TableColumns::tr("Off the start of the length."), &Trim::left),
        trimColumn(TableColumns::tr("Right trim"), TableColumns::tr("Off the end of the length."), &Trim::right),
        trimColumn(TableColumns::tr("Bottom trim"), TableColumns::tr("Off the lower long edge."), &Trim::bottom),
        trimColumn(TableColumns::tr("Top trim"), TableColumns::tr("Off the upper long edge."), &Trim::top),
    };
    return spec;
}

} // namespace sheetwise

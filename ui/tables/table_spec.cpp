#include "ui/tables/table_spec.h"

#include "core/editing/match_layout.h"
#include "core/model/materials.h"
#include "ui/tables/cell_text.h"
#include "ui/tables/defect_dialog.h"
#include "ui/tables/field_text.h"
#include "ui/tables/match_dialog.h"

#include <QCoreApplication>

#include <limits>
#include <set>

namespace sheetwise {

namespace {

class TableColumns {
    Q_DECLARE_TR_FUNCTIONS(TableColumns)
};

constexpr double sortsLast = std::numeric_limits<double>::max();

/// Also true while the part has no sensible size.
bool isCutAsFinished(const Part& part, const Cutting& cutting) {
    const bool unfinished = part.length == 0 || part.width == 0;
    const Length length = cutLength(part, cutting);
    const Length width = cutWidth(part, cutting);
    return unfinished || std::min(length, width) <= 0 || (length == part.length && width == part.width);
}

double sortKeyOf(const FieldValue& value) {
    if (const auto* whole = std::get_if<std::int64_t>(&value))
        return static_cast<double>(*whole);
    const double* amount = std::get_if<double>(&value);
    return amount ? *amount : sortsLast;
}

QStringList materialsOf(const Job& job) {
    std::set<std::string_view> names;
    for (const Stock& stock : job.stock)
        names.insert(stock.material);
    for (const Part& part : job.parts)
        names.insert(part.material);
    QStringList list;
    for (const std::string_view name : names)
        list.append(QString::fromUtf8(name.data(), std::ssize(name)));
    return list;
}

QStringList bandsOf(const Job& job) {
    std::set<std::pair<std::string_view, Length>> seen;
    QStringList list;
    for (const Part& part : job.parts)
        for (const std::optional<Band>& band : part.banding)
            if (band && seen.emplace(band->name, band->thickness).second)
                list.append(editableBand(band, job.units));
    return list;
}

QString meaningOfEmpty(const FieldInfo& field) {
    if (const QStringList choices = choicesOf(field); !choices.isEmpty())
        return choices.first();
    if (field.optional && field.key == "length")
        return TableColumns::tr("roll");
    return field.optional && field.key == "quantity" ? QString(QChar(0x221e)) : QString();
}

template <typename Row>
Column columnOf(std::vector<Row> Job::*rows, const Field<Row>* field) {
    const QString whenEmpty = meaningOfEmpty(*field);
    Column column{
        QString::fromStdString(headingOf(*field)), QString::fromStdString(helpOf(*field)),
        std::string(field->outerKey()),
        [=](const Job& job, int row) { return editableValue(*field, field->get((job.*rows)[row]), job.units); },
        [=](Job& job, int row, const QString& text) {
            field->set((job.*rows)[row], readValue(*field, text == whenEmpty ? QString() : text, job.units));
        }};
    column.whenEmpty = whenEmpty;
    column.choices = choicesOf(*field);
    if (field->type == FieldType::Distance || field->type == FieldType::Count || field->type == FieldType::Number)
        column.number = [=](const Job& job, int row) { return sortKeyOf(field->get((job.*rows)[row])); };
    if (field->is(FieldInfo::Rare))
        column.isUsed = [=](const Job& job) { return field->isUsedBy(job.*rows); };
    if (field->key == "material")
        column.suggestions = materialsOf;
    if (field->type == FieldType::Banding) {
        column.suggestions = bandsOf;
        column.help += '\n' + TableColumns::tr("Type its name and thickness, such as “Oak 2 mm”.");
    }
    return column;
}

template <typename Row>
Column labelColumn(std::vector<Row> Job::*rows) {
    Column column{TableColumns::tr("Label data"),
                  TableColumns::tr("Goes into a saw's file. Type it as “barcode: 4711; room: Hall”."), "label",
                  [=](const Job& job, int row) { return editableLabel((job.*rows)[row].label); },
                  [=](Job& job, int row, const QString& text) { (job.*rows)[row].label = readLabel(text); }};
    column.isUsed = [=](const Job& job) {
        return std::ranges::any_of(job.*rows, [](const Row& row) { return !row.label.empty(); });
    };
    return column;
}

Column cutSizeColumn() {
    Column column{TableColumns::tr("Cut size"),
                  TableColumns::tr("What the machine cuts, where that is not the finished size."), "",
                  [](const Job& job, int row) {
                      const Part& part = job.parts[row];
                      return isCutAsFinished(part, job.cutting)
                                 ? QString()
                                 : editableSize(cutLength(part, job.cutting), cutWidth(part, job.cutting), job.units);
                  },
                  nullptr};
    column.isUsed = cutSizesDiffer;
    return column;
}

Column allTrimsColumn(const Column& left) {
    Column column = left;
    column.title = TableColumns::tr("Trim");
    column.help =
        TableColumns::tr("Taken off all four edges, its own cut included. The last columns set each edge alone.");
    column.text = [leftText = left.text](const Job& job, int row) {
        const Trim& trim = job.stock[row].trim;
        return trim == Trim{trim.left, trim.left, trim.left, trim.left} ? leftText(job, row)
                                                                        : TableColumns::tr("varies");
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
    for (const Field<Row>* field : columnFields<Row>())
        spec.columns.push_back(columnOf(rows, field));
    spec.columns.push_back(labelColumn(rows));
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

/// Names that differ by one at the end, such as "Group 1" and "Group 2", get hues far apart.
RowMark matchMark(const Job& job, int row) {
    constexpr int goldenAngle = 137;
    const QString match = QString::fromStdString(job.parts[row].match);
    if (match.isEmpty())
        return {};
    int hue = 0;
    for (const QChar letter : match)
        hue = (hue * 31 + letter.unicode() * goldenAngle) % 360;
    return {TableColumns::tr("Matched grain: %1").arg(match), QColor::fromHsv(hue, 170, 200)};
}

RowMark defectMark(const Job& job, int row) {
    return job.stock[row].defects.empty() ? RowMark() : RowMark{TableColumns::tr("Has defects"), QColor(0xd0483c)};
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
    if (!job.stock.empty() && std::ranges::none_of(job.stock, holds) &&
        (part.thickness > 0 || Materials(job.stock).of(part).thickness == 0))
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

bool cutSizesDiffer(const Job& job) {
    return !std::ranges::all_of(job.parts, [&](const Part& part) { return isCutAsFinished(part, job.cutting); });
}

TableSpec partsTable() {
    TableSpec spec = tableOf(&Job::parts, &Job::stock);
    spec.table = JobFault::Table::Parts;
    spec.newRowHint = TableColumns::tr("New part…");
    spec.columns.push_back(cutSizeColumn());
    spec.tool = {"matchGrain", TableColumns::tr("&Match Grain…"), "match_row", MatchDialog::openFor, matchMark};
    spec.keepOrder = keepMatchOrder;
    spec.faults = findPartFaults;
    spec.doubts = doubtsAboutPart;
    return spec;
}

TableSpec stockTable() {
    TableSpec spec = tableOf(&Job::stock, &Job::parts);
    spec.table = JobFault::Table::Stock;
    spec.newRowHint = TableColumns::tr("New stock…");
    // One column for all four trims takes their place, and they follow the other common ones.
    std::vector<Column>& columns = spec.columns;
    auto trims = std::ranges::find(columns, "trim", &Column::field);
    trims = columns.insert(trims, allTrimsColumn(*trims)) + 1;
    std::stable_partition(trims, columns.end(),
                          [](const Column& column) { return column.field != "trim" && !column.isUsed; });
    spec.tool = {"markDefects", TableColumns::tr("Mar&k Defects…"), "defects", DefectDialog::openFor, defectMark};
    spec.faults = [](const Job& job, int row) { return findFaults(job.stock[row], row); };
    spec.doubts = [](const Job&, int) { return std::vector<JobFault>{}; };
    return spec;
}

} // namespace sheetwise

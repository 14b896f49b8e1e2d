#include "core/io/plan_file.h"

#include "core/cutting/plan_cost.h"
#include "core/io/file_access.h"
#include "core/io/value_reader.h"
#include "core/io/yaml_text.h"

#include <QDir>

#include <cmath>

namespace sheetwise {
namespace {

constexpr std::string_view boundMeasureWords[] = {"sheets", "roll_length", "cost"};

std::string jsonFlag(bool flag) {
    return flag ? "true" : "false";
}

/// One item to a line.
template <typename Item, typename Write>
std::string jsonList(const std::vector<Item>& items, const std::string& indent, Write write) {
    std::string text = "[";
    for (const Item& item : items) {
        text += &item == items.data() ? "\n" : ",\n";
        text += indent;
        text += write(item);
    }
    return text + "]";
}

/// Without its braces.
std::string rectJson(const Rect& rect, Unit units) {
    return "\"x\": " + decimalText(rect.x, units) + ", \"y\": " + decimalText(rect.y, units) +
           ", \"length\": " + decimalText(rect.length, units) + ", \"width\": " + decimalText(rect.width, units);
}

std::string placedPartJson(const PlacedPart& placed, Unit units) {
    return "{\"part\": " + std::to_string(placed.part) + ", " + rectJson(placed.rect, units) +
           ", \"rotated\": " + jsonFlag(placed.rotated) + (placed.pinned ? ", \"pinned\": true}" : "}");
}

std::string piecesJson(const Sheet& sheet, const std::string& indent, Unit units) {
    return jsonList(sheet.pieces, indent, [&](const Rect& piece) { return "{" + rectJson(piece, units) + "}"; });
}

std::string sheetJson(const Sheet& sheet, Unit units) {
    return "{\"stock\": " + std::to_string(sheet.stock) + ", \"count\": " + std::to_string(sheet.count) +
           (sheet.locked ? ", \"locked\": true" : "") + ", \"parts\": " +
           jsonList(sheet.parts, "   ", [&](const PlacedPart& placed) { return placedPartJson(placed, units); }) +
           (sheet.pieces.empty() ? "" : ", \"pieces\": " + piecesJson(sheet, "   ", units)) + "}";
}

std::string unplacedJson(const Unplaced& missing) {
    return "{\"part\": " + std::to_string(missing.part) + ", \"quantity\": " + std::to_string(missing.quantity) +
           ", \"reason\": " + quotedText(missing.reason) + "}";
}

/// Without its braces.
std::string summaryJson(const Summary& summary, Unit units) {
    return "\"sheets\": " + std::to_string(summary.sheets) +
           ", \"roll_length\": " + decimalText(summary.rollLength, units) + ", \"cost\": " + numberText(summary.cost) +
           ", \"utilization\": " + numberText(summary.utilization) +
           ",\n  \"lower_bound\": " + numberText(summary.lowerBound) + ", \"bound_measure\": \"" +
           std::string(boundMeasureWords[static_cast<int>(summary.boundMeasure)]) +
           "\", \"optimal\": " + jsonFlag(summary.optimal) + ", \"seconds\": " + numberText(summary.seconds) +
           ", \"evaluations\": " + std::to_string(summary.evaluations);
}

/// These follow from the job and the plan, so they are neither read nor saved with the job.
std::string costJson(const PlanCost& cost) {
    return "\"patterns\": " + std::to_string(cost.patterns) + ", \"cycles\": " + std::to_string(cost.cycles) +
           ", \"cuts\": " + std::to_string(cost.cuts) + ", \"saw_seconds\": " + numberText(cost.sawSeconds) +
           ", \"saw_cost\": " + numberText(cost.saw) + ", \"total\": " + numberText(cost.total()) +
           ", \"unpriced_sheets\": " + std::to_string(cost.unpricedSheets) +
           ",\n  \"settings\": " + std::to_string(cost.settings) + ", \"turns\": " + std::to_string(cost.turns) +
           ", \"estimated_seconds\": " + numberText(cost.estimatedSeconds) +
           ", \"effort\": " + std::to_string(std::llround(cost.effort));
}

/// Other programs write 1e-05 for a small coordinate.
Length planLength(const YamlNode& map, std::string_view key, const ValueReader& reader) {
    const YamlNode& node = reader.required(map, key);
    if (node.text.find_first_of("eE") == std::string::npos)
        return reader.length(node);
    double number = 0;
    reader.read(node, number);
    YamlNode plain = node;
    plain.text = numberText(number);
    return reader.length(plain);
}

Rect readRect(const YamlNode& node, const ValueReader& reader) {
    return {planLength(node, "x", reader), planLength(node, "y", reader), planLength(node, "length", reader),
            planLength(node, "width", reader)};
}

Sheet readSheet(const YamlNode& node, const ValueReader& reader) {
    Sheet sheet;
    reader.read(reader.required(node, "stock"), sheet.stock);
    reader.read(node, "count", sheet.count);
    reader.read(node, "locked", sheet.locked);
    for (const YamlNode& entry : reader.list(node, "parts")) {
        PlacedPart& placed = sheet.parts.emplace_back();
        reader.read(reader.required(entry, "part"), placed.part);
        placed.rect = readRect(entry, reader);
        reader.read(entry, "rotated", placed.rotated);
        reader.read(entry, "pinned", placed.pinned);
    }
    for (const YamlNode& entry : reader.list(node, "pieces"))
        sheet.pieces.push_back(readRect(entry, reader));
    return sheet;
}

Summary readSummary(const YamlNode& node, const ValueReader& reader) {
    reader.checkMap(node);
    Summary summary;
    reader.read(node, "sheets", summary.sheets);
    reader.readLength(node, "roll_length", summary.rollLength);
    reader.read(node, "cost", summary.cost);
    reader.read(node, "utilization", summary.utilization);
    reader.read(node, "lower_bound", summary.lowerBound);
    reader.readWord(node, "bound_measure", boundMeasureWords, summary.boundMeasure);
    reader.read(node, "optimal", summary.optimal);
    reader.read(node, "seconds", summary.seconds);
    std::uint64_t evaluations = 0;
    reader.read(node, "evaluations", evaluations);
    summary.evaluations = static_cast<std::int64_t>(evaluations);
    return summary;
}

} // namespace

QByteArray planFileBytes(const Job& job, const Plan& plan) {
    std::string text = "{\"format\": 1, \"units\": \"" + unitName(job.units) +
                       "\", \"algorithm\": " + quotedText(plan.algorithm) + ", \"seed\": " + std::to_string(plan.seed);
    text += ",\n \"sheets\": " + jsonList(plan.sheets, "  ", [&](const Sheet& s) { return sheetJson(s, job.units); });
    text += ",\n \"unplaced\": " + jsonList(plan.unplaced, "  ", unplacedJson);
    text += ",\n \"notes\": " + jsonList(plan.notes, "  ", quotedText);
    text +=
        ",\n \"summary\": {" + summaryJson(plan.summary, job.units) + ",\n  " + costJson(costOf(job, plan)) + "}}\n";
    return QByteArray::fromStdString(text);
}

QByteArray planYaml(const Job& job, const Plan& plan) {
    std::string text = "units: " + unitName(job.units) + "\nalgorithm: " + yamlText(plan.algorithm) +
                       "\nseed: " + std::to_string(plan.seed);
    text += plan.sheets.empty() ? "\nsheets: []" : "\nsheets:";
    for (const Sheet& sheet : plan.sheets) {
        text += "\n  - stock: " + std::to_string(sheet.stock) + "\n    count: " + std::to_string(sheet.count) +
                (sheet.locked ? "\n    locked: true" : "") + "\n    parts:";
        for (const PlacedPart& placed : sheet.parts) {
            std::string fields = placedPartJson(placed, job.units);
            std::erase(fields, '"');
            text += "\n      - " + fields;
        }
        if (!sheet.pieces.empty())
            text += "\n    pieces: " + piecesJson(sheet, "      ", job.units);
    }
    text += "\nunplaced: " + jsonList(plan.unplaced, "  ", unplacedJson);
    text += "\nnotes: " + jsonList(plan.notes, "  ", quotedText);
    text += "\nsummary: {" + summaryJson(plan.summary, job.units) + "}\n";
    return QByteArray::fromStdString(text);
}

// Unknown keys pass, since other programs may add their own.
Plan readPlan(const YamlNode& root, ValueReader reader) {
    reader.checkFormat(root, 1);
    reader.required(root, "sheets");
    reader.read(root, "units", reader.units);
    Plan plan;
    reader.read(root, "algorithm", plan.algorithm);
    reader.read(root, "seed", plan.seed);
    for (const YamlNode& node : reader.list(root, "sheets"))
        plan.sheets.push_back(readSheet(node, reader));
    for (const YamlNode& node : reader.list(root, "unplaced")) {
        Unplaced& missing = plan.unplaced.emplace_back();
        reader.read(reader.required(node, "part"), missing.part);
        reader.read(reader.required(node, "quantity"), missing.quantity);
        reader.read(node, "reason", missing.reason);
    }
    for (const YamlNode& node : reader.list(root, "notes"))
        reader.read(node, plan.notes.emplace_back());
    if (const YamlNode* node = root.find("summary"))
        plan.summary = readSummary(*node, reader);
    return plan;
}

Plan parsePlanFile(const QByteArray& bytes, const QString& fileName, Unit units) {
    ValueReader reader(fileName);
    reader.units = units;
    return readPlan(parseYaml(bytes, fileName), reader);
}

Plan loadPlanFile(const QString& path, Unit units) {
    return parsePlanFile(readFile(path), QDir::toNativeSeparators(path), units);
}

} // namespace sheetwise

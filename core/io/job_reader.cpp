#include "core/io/job_limits.h"
#include "core/io/job_yaml.h"

namespace sheetwise {
namespace {

Cutting readCutting(const YamlNode& node, const ValueReader& reader) {
    reader.checkKeys(
        node, {"style", "kerf", "stages", "first_cut", "subtract_banding", "min_offcut_length", "min_offcut_width"});
    Cutting cutting;
    reader.readWord(node, "style", cutStyleWords, cutting.style);
    reader.readLength(node, "kerf", cutting.kerf);
    reader.read(node, "stages", cutting.stages);
    reader.readWord(node, "first_cut", firstCutWords, cutting.firstCut);
    reader.read(node, "subtract_banding", cutting.subtractBanding);
    reader.readLength(node, "min_offcut_length", cutting.minOffcutLength);
    reader.readLength(node, "min_offcut_width", cutting.minOffcutWidth);
    return cutting;
}

Trim readTrim(const YamlNode& node, const ValueReader& reader) {
    if (node.kind != YamlNode::Kind::Map) {
        const Length all = reader.length(node);
        return {all, all, all, all};
    }
    reader.checkKeys(node, {"left", "right", "bottom", "top"});
    Trim trim;
    reader.readLength(node, "left", trim.left);
    reader.readLength(node, "right", trim.right);
    reader.readLength(node, "bottom", trim.bottom);
    reader.readLength(node, "top", trim.top);
    return trim;
}

template <typename Row>
Row readNameAndMaterial(const YamlNode& node, const ValueReader& reader) {
    Row row;
    reader.read(node, "name", row.name);
    reader.read(node, "material", row.material);
    reader.readLength(node, "thickness", row.thickness);
    return row;
}

Stock readStock(const YamlNode& node, const ValueReader& reader) {
    reader.checkKeys(node, {"name", "material", "thickness", "length", "width", "quantity", "cost", "trim", "offcut"});
    auto stock = readNameAndMaterial<Stock>(node, reader);
    reader.readLength(node, "length", stock.length);
    stock.width = reader.length(reader.required(node, "width"));
    reader.read(node, "quantity", stock.quantity);
    reader.read(node, "cost", stock.cost);
    reader.read(node, "offcut", stock.offcut);
    if (const YamlNode* trim = node.find("trim"))
        stock.trim = readTrim(*trim, reader);
    return stock;
}

Band readBand(const YamlNode& node, const ValueReader& reader) {
    Band band;
    if (node.kind == YamlNode::Kind::Map) {
        reader.checkKeys(node, {"name", "thickness"});
        reader.read(node, "name", band.name);
        reader.readLength(node, "thickness", band.thickness);
    } else {
        reader.read(node, band.name);
    }
    return band;
}

Part readPart(const YamlNode& node, const ValueReader& reader) {
    reader.checkKeys(node, {"name", "material", "thickness", "length", "width", "quantity", "grain", "banding"});
    auto part = readNameAndMaterial<Part>(node, reader);
    part.length = reader.length(reader.required(node, "length"));
    part.width = reader.length(reader.required(node, "width"));
    reader.read(node, "quantity", part.quantity);
    reader.readWord(node, "grain", grainWords, part.grain);
    if (const YamlNode* banding = node.find("banding")) {
        reader.checkKeys(*banding, {edgeWords[0], edgeWords[1], edgeWords[2], edgeWords[3]});
        for (std::size_t edge = 0; edge < part.banding.size(); ++edge)
            if (const YamlNode* band = banding->find(edgeWords[edge]))
                part.banding[edge] = readBand(*band, reader);
    }
    return part;
}

SolverChoice readSolver(const YamlNode& node, const ValueReader& reader) {
    reader.checkKeys(node, {"algorithm", "time", "seed", "settings"});
    SolverChoice solver;
    reader.read(node, "algorithm", solver.algorithm);
    reader.read(node, "time", solver.seconds);
    reader.read(node, "seed", solver.seed);
    if (const YamlNode* settings = node.find("settings")) {
        reader.checkMap(*settings);
        for (const YamlNode& setting : settings->children)
            reader.read(setting, solver.settings[setting.key]);
    }
    return solver;
}

} // namespace

Job readJob(const YamlNode& root, ValueReader reader) {
    reader.checkKeys(root, {"format", "name", "units", "cutting", "solver", "stock", "parts", "plan", "plan_checksum",
                            "planned_job"});
    Job job;
    reader.read(root, "name", job.name);
    reader.read(root, "units", job.units);
    reader.units = job.units;
    if (const YamlNode* node = root.find("cutting"))
        job.cutting = readCutting(*node, reader);
    if (const YamlNode* node = root.find("solver"))
        job.solver = readSolver(*node, reader);
    for (const YamlNode& node : reader.list(root, "stock"))
        job.stock.push_back(readStock(node, reader));
    for (const YamlNode& node : reader.list(root, "parts"))
        job.parts.push_back(readPart(node, reader));

    if (const std::optional<JobFault> fault = passedLimit(job))
        reader.refuse(reader.list(root, fault->table == JobFault::Table::Parts ? "parts" : "stock")[fault->row],
                      QString::fromStdString(fault->message));
    return job;
}

} // namespace sheetwise

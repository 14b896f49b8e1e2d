#include "core/io/job_yaml.h"

#include "core/io/yaml_text.h"

namespace sheetwise {
namespace {

/// `{key: value, ...}` on one line.
class FlowMap {
public:
    explicit FlowMap(Unit units) : units_(units) {}

    void add(std::string_view key, std::string_view value) {
        text_.append(text_.empty() ? "" : ", ").append(key).append(": ").append(value);
    }
    void addLength(std::string_view key, Length length) { add(key, exactText(length, units_)); }
    void addLengthUnless(Length absent, std::string_view key, Length length) {
        if (length != absent)
            addLength(key, length);
    }
    void addName(std::string_view key, const std::string& name) {
        if (!name.empty())
            add(key, yamlText(name));
    }
    template <typename Row>
    void addNameAndMaterial(const Row& row) {
        addName("name", row.name);
        addName("material", row.material);
        addLengthUnless(0, "thickness", row.thickness);
    }

    bool empty() const { return text_.empty(); }
    std::string text() const { return "{" + text_ + "}"; }

private:
    Unit units_;
    std::string text_;
};

std::string cuttingYaml(const Cutting& cutting, Unit units) {
    const Cutting usual;
    FlowMap map(units);
    map.add("style", cutStyleWords[static_cast<int>(cutting.style)]);
    map.addLength("kerf", cutting.kerf);
    if (cutting.stages != usual.stages)
        map.add("stages", std::to_string(cutting.stages));
    if (cutting.firstCut != usual.firstCut)
        map.add("first_cut", firstCutWords[static_cast<int>(cutting.firstCut)]);
    if (cutting.subtractBanding)
        map.add("subtract_banding", "true");
    map.addLengthUnless(usual.minOffcutLength, "min_offcut_length", cutting.minOffcutLength);
    map.addLengthUnless(usual.minOffcutWidth, "min_offcut_width", cutting.minOffcutWidth);
    return map.text();
}

std::string solverYaml(const SolverChoice& solver, Unit units) {
    FlowMap map(units);
    map.add("algorithm", yamlText(solver.algorithm));
    if (solver.seconds)
        map.add("time", numberText(*solver.seconds));
    map.add("seed", std::to_string(solver.seed));
    FlowMap settings(units);
    for (const auto& [name, value] : solver.settings) {
        const bool number = !value.empty() && value.find_first_not_of("0123456789.") == std::string::npos;
        settings.add(yamlText(name), number ? value : yamlText(value));
    }
    if (!settings.empty())
        map.add("settings", settings.text());
    return map.text();
}

std::string stockYaml(const Stock& stock, Unit units) {
    FlowMap map(units);
    map.addNameAndMaterial(stock);
    if (stock.length)
        map.addLength("length", *stock.length);
    map.addLength("width", stock.width);
    if (stock.quantity)
        map.add("quantity", std::to_string(*stock.quantity));
    if (stock.cost)
        map.add("cost", numberText(*stock.cost));
    const Trim& trim = stock.trim;
    if (trim == Trim{trim.left, trim.left, trim.left, trim.left}) {
        map.addLengthUnless(0, "trim", trim.left);
    } else {
        FlowMap sides(units);
        sides.addLengthUnless(0, "left", trim.left);
        sides.addLengthUnless(0, "right", trim.right);
        sides.addLengthUnless(0, "bottom", trim.bottom);
        sides.addLengthUnless(0, "top", trim.top);
        map.add("trim", sides.text());
    }
    if (stock.offcut)
        map.add("offcut", "true");
    return map.text();
}

std::string partYaml(const Part& part, Unit units) {
    FlowMap map(units);
    map.addNameAndMaterial(part);
    map.addLength("length", part.length);
    map.addLength("width", part.width);
    map.add("quantity", std::to_string(part.quantity));
    if (part.grain != Grain::None)
        map.add("grain", grainWords[static_cast<int>(part.grain)]);
    FlowMap banding(units);
    for (std::size_t edge = 0; edge < part.banding.size(); ++edge) {
        if (const std::optional<Band>& band = part.banding[edge]) {
            FlowMap fields(units);
            fields.addName("name", band->name);
            fields.addLengthUnless(0, "thickness", band->thickness);
            banding.add(edgeWords[edge], fields.text());
        }
    }
    if (!banding.empty())
        map.add("banding", banding.text());
    return map.text();
}

} // namespace

std::string jobYaml(const Job& job) {
    std::string text;
    if (!job.name.empty())
        text += "name: " + yamlText(job.name) + "\n";
    text += "units: " + unitName(job.units) + "\ncutting: " + cuttingYaml(job.cutting, job.units) + "\n";
    if (job.solver != SolverChoice{})
        text += "solver: " + solverYaml(job.solver, job.units) + "\n";
    text += job.stock.empty() ? "stock: []\n" : "stock:\n";
    for (const Stock& stock : job.stock)
        text += "  - " + stockYaml(stock, job.units) + "\n";
    text += job.parts.empty() ? "parts: []\n" : "parts:\n";
    for (const Part& part : job.parts)
        text += "  - " + partYaml(part, job.units) + "\n";
    return text;
}

} // namespace sheetwise

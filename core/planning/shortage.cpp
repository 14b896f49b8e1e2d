#include "core/planning/shortage.h"

#include "core/bounds/bounds.h"
#include "core/model/text.h"
#include "core/planning/material_problem.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

Shortage shortageOf(const MaterialProblem& material) {
    Problem plenty = withoutExtras(material.problem);
    std::int64_t atHand = 0;
    Area areaAtHand = 0;
    for (StockType& stock : plenty.stock) {
        atHand += stock.quantity;
        areaAtHand += stock.area() * stock.quantity;
        stock.quantity = StockType::unlimited;
    }
    const auto largest = std::max_element(plenty.stock.begin(), plenty.stock.end(),
                                          [](const StockType& a, const StockType& b) { return a.area() < b.area(); });
    constexpr double roundingSlack = 1e-9;
    const double byArea = std::ceil((plenty.partArea() - areaAtHand) / largest->area() - roundingSlack);
    const auto byCount = static_cast<double>(boundOf(plenty).sheets - atHand);
    return {material.stockRows[largest - plenty.stock.begin()], static_cast<int>(std::max({0.0, byArea, byCount}))};
}

} // namespace

std::vector<Shortage> shortages(const Job& job, const Plan& plan) {
    if (plan.unplaced.empty())
        return {};
    std::vector<bool> missing(job.parts.size());
    for (const Unplaced& unplaced : plan.unplaced)
        missing[unplaced.part] = true;
    std::vector<Shortage> found;
    for (const MaterialProblem& material : splitByMaterial(job)) {
        const auto& stock = material.problem.stock;
        const auto endless = [](const StockType& type) { return type.roll || type.quantity == StockType::unlimited; };
        bool ranOut = false;
        for (std::size_t type = 0; type < material.sources.size(); ++type)
            for (const MaterialProblem::Source& source : material.sources[type])
                ranOut = ranOut || (missing[source.row] &&
                                    std::none_of(stock.begin(), stock.end(), [&](const StockType& offered) {
                                        return endless(offered) && offered.holds(material.problem.parts[type]);
                                    }));
        if (ranOut)
            found.push_back(shortageOf(material));
    }
    return found;
}

std::string describe(const Job& job, const Shortage& shortage) {
    const Stock& stock = job.stock[shortage.stock];
    std::string name = materialLabel(stock.material, stock.thickness, job.units);
    if (name.empty())
        name = displayText(stock.length.value_or(0), job.units) + " × " + displayTextWithUnit(stock.width, job.units);
    if (shortage.sheets == 0)
        return fillIn(translate("Core", "probably 1 more sheet of %1"), {name});
    if (shortage.sheets == 1)
        return fillIn(translate("Core", "at least 1 more sheet of %1"), {name});
    return fillIn(translate("Core", "at least %1 more sheets of %2"), {std::to_string(shortage.sheets), name});
}

} // namespace sheetwise

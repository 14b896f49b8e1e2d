#include "core/watching/fitness_scale.h"

#include "core/model/text.h"

#include <algorithm>
#include <array>

namespace sheetwise {

FitnessScale::FitnessScale(const Job& job, const MaterialState& state) : units_(job.units) {
    const std::vector<StockType>& stock = state.problem().stock;
    const MaterialProblem& material = state.remainder ? state.remainder->material() : state.material;
    const Length grid = material.grid;
    squareMetres_ = squareMetres(grid, material.gridAcross());
    bars_ = material.problem.bars;
    for (const StockType& type : stock)
        sheetArea_ = std::max(sheetArea_, type.roll ? 0 : type.area());
    oneRoll_ = state.isWhole() && stock.size() == 1 && stock.front().roll;
    leastUsage_ = partArea_ = state.problem().partArea();
    leastSheets_ = state.isWhole() && stock.size() == 1 ? std::max(1, state.bound.sheets) : 0;
    if (oneRoll_) {
        leastUsage_ = areaOf(state.bound.length, stock.front().width);
        const Trim& trim = job.stock[state.material.stockRows.front()].trim;
        lengthOfArea_ = inUnits(grid, units_) / static_cast<double>(stock.front().width);
        allowance_ = inUnits(trim.left + trim.right - job.cutting.kerf, units_);
    }
}

void FitnessScale::suit(const std::vector<Fitness>& first) {
    if (std::any_of(first.begin(), first.end(), [](const Fitness& each) { return !each.complete; }))
        measure_ = Measure::FillingRate;
    else if (first.front().meanSquare)
        measure_ = Measure::Sheets;
    else if (first.front().score)
        measure_ = oneRoll_ ? Measure::ScoredLength : Measure::ScoredArea;
    else
        measure_ = oneRoll_ ? Measure::Length : Measure::Utilization;

    if (measure_ == Measure::Sheets) {
        // The mean squared utilization is at most the mean utilization.
        const double filled = partArea_ / sheetArea_;
        bound_ = std::max(0.0, leastSheets_ > 0 ? leastSheets_ - filled / leastSheets_ : filled - 1);
    } else if (!isPercentage()) {
        const Fitness& any = first.front();
        bound_ = figure({.usage = leastUsage_, .score = any.score ? any.leastScore : 1});
    }
}

double FitnessScale::figure(const Fitness& fitness) const {
    if (isPercentage())
        return 100 * (1 - fitness.fillRate);
    if (measure_ == Measure::Sheets)
        return (fitness.complete ? fitness.stockArea : fitness.usage + sheetArea_) / sheetArea_ -
               fitness.meanSquare.value_or(0);
    const double taken = oneRoll_ ? fitness.usage * lengthOfArea_ + allowance_ : fitness.usage * squareMetres_;
    return taken * fitness.score.value_or(1);
}

std::string FitnessScale::title() const {
    switch (measure_) {
    case Measure::Length:
        return fillIn(translate("Core", "Length (%1)"), {unitName(units_)});
    case Measure::FillingRate:
        return translate("Core", "Filling rate (%)");
    case Measure::Utilization:
        return translate("Core", "Utilization (%)");
    case Measure::Sheets:
        return bars_ ? translate("Core", "Bars − mean squared utilization")
                     : translate("Core", "Sheets − mean squared utilization");
    case Measure::ScoredLength:
        return fillIn(translate("Core", "Score × length (%1)"), {unitName(units_)});
    case Measure::ScoredArea:
        break;
    }
    return translate("Core", "Score × stock (m²)");
}

std::string FitnessScale::name() const {
    static constexpr std::array names{"length", "unfilled_percent", "waste_percent",
                                      "sheets", "scored_length",    "scored_square_metres"};
    return names.at(static_cast<std::size_t>(measure_));
}

} // namespace sheetwise

#pragma once

#include "core/planning/job_state.h"
#include "core/search/run_watcher.h"

namespace sheetwise {

/// Turns fitness into one figure, in the measure that suits the algorithm and the job. Lower figures are fitter.
class FitnessScale {
public:
    enum class Measure {
        Length,       ///< of one roll, in the job's units
        FillingRate,  ///< the percentage left empty of stock that may not hold all parts
        Utilization,  ///< the percentage wasted of the stock taken, without its largest offcut
        Sheets,       ///< their number, less their mean squared utilization
        ScoredLength, ///< the length times the algorithm's score
        ScoredArea    ///< the square metres taken times that score
    };

    FitnessScale() = default;
    FitnessScale(const Job& job, const MaterialState& state);

    /// Settles the measure, by the first population.
    void suit(const std::vector<Fitness>& first);

    Measure measure() const { return measure_; }
    /// Whether a plan has a figure without the help of the algorithm that made it.
    bool ratesPlans() const { return measure_ <= Measure::Utilization; }
    double figure(const Fitness& fitness) const;

    /// What the figure of Sheets starts from.
    double sheets(const Fitness& fitness) const { return figure(fitness) + fitness.meanSquare.value_or(0); }
    /// No member's figure is lower.
    double bound() const { return bound_; }

    /// A figure as people read it: the percentage filled, and not the rest.
    double shown(double figure) const { return isPercentage() ? 100 - figure : figure; }
    bool isPercentage() const { return measure_ == Measure::FillingRate || measure_ == Measure::Utilization; }
    /// Of what shown() gives, with its unit.
    std::string title() const;
    /// Of what figure() gives, for files.
    std::string name() const;

private:
    Measure measure_ = Measure::Utilization;
    Unit units_{};
    bool oneRoll_ = false;
    bool bars_ = false;
    double lengthOfArea_ = 0; ///< along the roll
    double allowance_ = 0;    ///< the roll's trims, less the last part's kerf
    double squareMetres_ = 0; ///< of one Area
    Area leastUsage_ = 0;
    int leastSheets_ = 1;
    Area partArea_ = 0;
    double bound_ = 0;
    Area sheetArea_ = 1; ///< of the largest
};

} // namespace sheetwise

#include "core/genetic/algorithms.h"

namespace sheetwise {

std::vector<std::string> sharesBeside(const std::string& algorithm, const std::string& parameter) {
    for (const std::string stage : {"1", "2"}) {
        std::vector<std::string> factors{"selection" + stage, "crossover" + stage, "exchange" + stage,
                                         "rotation" + stage};
        if (algorithm == "vfga" && std::erase(factors, parameter) > 0)
            return factors;
    }
    return {};
}

bool isStopRule(const std::string& algorithm, const std::string& parameter) {
    // ga-ihr's generations are those of one round, and vfga's stall switches its stage.
    return (parameter == "generations" && algorithm != "ga-ihr") || (parameter == "stall" && algorithm != "vfga") ||
           parameter == "target";
}

} // namespace sheetwise

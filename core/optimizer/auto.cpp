#include "core/optimizer/auto.h"

#include "core/model/text.h"
#include "core/optimizer/portfolio.h"

namespace sheetwise {

Algorithm autoAlgorithm() {
    Algorithm algorithm{"auto", translate("Core", "Automatic"),
                        translate("Core", "The best plan in the least time, for every kind of job. It races several "
                                          "methods, and stops early when it has proved that no plan needs less.")};
    algorithm.family = Algorithm::Family::Default;
    algorithm.defaultSeconds = 10;
    algorithm.resumes = true;
    algorithm.solve = [](const Problem& problem, const Parameters&, Run& run) { Portfolio(problem, run).solve(); };
    return algorithm;
}

} // namespace sheetwise

#include "core/planning/registry.h"

#include "core/genetic/algorithms.h"
#include "core/model/text.h"
#include "core/optimizer/auto.h"

namespace sheetwise {

std::vector<Algorithm> algorithms() {
    // clang-format off
    return {
        autoAlgorithm(),
        vfgaAlgorithm(),
        gaIhrAlgorithm(),
        gpaAlgorithm(),
        hagaAlgorithm(),
        mxgaiAlgorithm(),
        blAlgorithm(),
        blfAlgorithm(),
        bestFitAlgorithm(),
        hrAlgorithm(),
        ihrAlgorithm(),
        gaBlfAlgorithm(),
        saBlfAlgorithm(),
        gaLflAlgorithm(),
        sgaAlgorithm(),
        agaLocalAlgorithm(),
        agaGlobalAlgorithm(),
        mxgaAlgorithm(),
        sgaSheetsAlgorithm(),
        utsAlgorithm(),
        rdmAlgorithm(),
        customGaAlgorithm(),
        randomSearchAlgorithm(),
    };
    // clang-format on
}

Algorithm algorithmNamed(const std::string& name) {
    std::string names;
    for (Algorithm& algorithm : algorithms()) {
        if (algorithm.name == name)
            return std::move(algorithm);
        names += (names.empty() ? "" : ", ") + algorithm.name;
    }
    throw InputError(fillIn(translate("Core", "There is no algorithm “%1”. Choose from %2."), {name, names}));
}

} // namespace sheetwise

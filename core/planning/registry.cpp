#include "core/planning/registry.h"

#include "core/model/text.h"
#include "core/optimizer/auto.h"

namespace sheetwise {

std::vector<Algorithm> algorithms() {
    return {
        autoAlgorithm(),
    };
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

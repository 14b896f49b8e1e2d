#include "core/genetic/algorithms.h"
#include "core/genetic/combination_layers.h"
#include "core/genetic/description.h"
#include "core/genetic/search.h"
#include "core/model/text.h"

namespace sheetwise {
namespace {

/// Places the pieces once, lying flat, in the order that the parameter picks.
Algorithm sortedPass(std::string name, std::string title, std::string help, RuleMaker rule, SortKey key) {
    return {
        .name = std::move(name),
        .title = std::move(title),
        .help = std::move(help),
        .parameters = {choiceParameter("sort", translate("Core", "Order of the parts"),
                                       translate("Core", "Parts are placed from the largest to the smallest by this "
                                                         "measure."),
                                       static_cast<int>(key),
                                       {{"area", translate("Core", "Area")},
                                        {"width", translate("Core", "Size across the stock")},
                                        {"height", translate("Core", "Size along the stock")},
                                        {"perimeter", translate("Core", "Perimeter")},
                                        {"long-side", translate("Core", "Longer side")}})},
        .solve =
            [rule](const Problem& problem, const Parameters& parameters, Run& run) {
                Search search(problem, rule, HomeGround::Roll, run);
                const auto chosen = static_cast<SortKey>(parameters.integer("sort"));
                search.tryOrder(sortedBy(chosen, flatOrder(search.pieces()), search.pieces()));
            },
    };
}

} // namespace

Algorithm blAlgorithm() {
    return sortedPass("bl", translate("Core", "Bottom-left"),
                      translate("Core", "One pass: each part slides into the corner until it is stuck."),
                      bottomLeftRule, SortKey::Height);
}

Algorithm blfAlgorithm() {
    return sortedPass("blf", translate("Core", "Bottom-left fill"),
                      translate("Core", "One pass: each part takes the first place that holds it, holes included."),
                      emptyBlockRule, SortKey::Height);
}

Algorithm hrAlgorithm() {
    return sortedPass("hr", translate("Core", "Heuristic recursion"),
                      translate("Core", "One pass: parts fill layers with edge-to-edge cuts."), recursionRule,
                      SortKey::Area);
}

Algorithm ihrAlgorithm() {
    return {
        .name = "ihr",
        .title = translate("Core", "Improved heuristic recursion"),
        .help = translate("Core", "One pass: layers without waste first, then heuristic recursion."),
        .solve =
            [](const Problem& problem, const Parameters&, Run& run) {
                Search search(problem, recursionRule, HomeGround::Roll, run);
                const CombinationLayers layers(problem, search.pieces());
                search.tryOrder(layers.order(layers.count()));
            },
        .refusal = refuseHugeSearch,
    };
}

Algorithm bestFitAlgorithm() {
    return {
        .name = "best-fit",
        .title = translate("Core", "Best fit"),
        .help = translate("Core", "The lowest gap takes the widest part that fits. One pass for each of three ways "
                                  "to choose the gap's side."),
        .solve =
            [](const Problem& problem, const Parameters&, Run& run) {
                for (const RuleMaker rule : {bestFitLeftRule, bestFitTallRule, bestFitShortRule}) {
                    Search search(problem, rule, HomeGround::Roll, run);
                    // With edge-to-edge cuts one rule stands in for all three.
                    if (!search.tryOrder(flatOrder(search.pieces())) || problem.guillotine)
                        return;
                }
            },
    };
}

} // namespace sheetwise

#include "core/genetic/algorithms.h"
#include "core/genetic/combination_layers.h"
#include "core/genetic/description.h"
#include "core/genetic/search.h"
#include "core/model/text.h"

namespace sheetwise {
namespace {

Order sortedOrder(const Search& search, const Parameters& parameters) {
    return sortedBy(static_cast<SortKey>(parameters.integer("sort")), flatOrder(search.pieces()), search.pieces());
}

/// Tries each pair of places once, and keeps the exchanges that gain. False if the run is over.
bool sweepExchanges(Search& search, Individual& current) {
    const std::vector<Workpiece>& pieces = search.pieces();
    Individual trial;
    for (std::size_t a = 0; a + 1 < pieces.size(); ++a) {
        for (std::size_t b = a + 1; b < pieces.size(); ++b) {
            if (pieces[current.order[a].id].part == pieces[current.order[b].id].part)
                continue;
            if (!search.breed(std::span(&trial, 1), [&](int, Individual& child, Workbench& bench) {
                    child.order = current.order;
                    std::swap(child.order[a], child.order[b]);
                    bench.birth.changing(current.pedigree);
                    bench.birth.after(GeneOperator::Exchange, child);
                }))
                return false;
            if (trial.fitterThan(current))
                std::swap(trial, current);
        }
        search.report(std::span(&current, 1));
    }
    return true;
}

void solveHr(const Problem& problem, const Parameters& parameters, Run& run) {
    Search search(problem, recursionRule, HomeGround::Roll, run);
    Individual current{sortedOrder(search, parameters)};
    if (!search.breed(std::span(&current, 1), [](int, Individual&, Workbench&) {}))
        return;
    search.report(std::span(&current, 1));
    if (parameters.integer("search") != 0)
        return;
    if (problem.partCount() > mostSearchedParts) {
        run.note(translate("Core", "There are too many parts to try exchanges, so they were placed in one pass."));
        return;
    }
    // Time left over goes to further sweeps, while they gain.
    Outcome before;
    do
        before = current.outcome;
    while (sweepExchanges(search, current) && !search.endsBy(true, Ending::Done) && current.outcome.betterThan(before));
}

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
                search.tryOrder(sortedOrder(search, parameters));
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
    Algorithm algorithm = sortedPass(
        "hr", translate("Core", "Heuristic recursion"),
        translate("Core",
                  "Parts fill layers with edge-to-edge cuts. Each pair of them is exchanged once, if that gains."),
        recursionRule, SortKey::Area);
    algorithm.parameters.push_back(choiceParameter(
        "search", translate("Core", "Search"), translate("Core", "Without the exchanges, it is one quick pass."), 0,
        {{"exchanges", translate("Core", "Exchange parts")}, {"none", translate("Core", "One pass")}}));
    algorithm.solve = solveHr;
    return algorithm;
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

#pragma once

#include "core/model/effort.h"

#include <limits>

namespace sheetwise {

/// A length on a problem's grid. 64 bits, so that no job has to be rounded to fit: not a long roll, not 1/3 inch.
using Coord = std::int64_t;

/// Guides searches and bounds, but never decides whether a part fits. Exact below 2^53.
using Area = double;

constexpr Area areaOf(Coord length, Coord width) {
    return static_cast<Area>(length) * static_cast<Area>(width);
}

/// Equal parts. Unturned, `length` runs along x. Every type fits some stock of its problem.
struct PartType {
    Coord length = 0;
    Coord width = 0;
    int quantity = 1;
    bool mayTurn = true;         ///< false for squares too
    Area value = 0;              ///< the cut area: what to maximize, tier by tier, when not all parts fit
    int tier = 0;                ///< the rank of its priority, from 0
    std::vector<Rect> members{}; ///< of a matched block, where the rules have a say in how it is cut up
    int extra = 0; ///< more copies that are welcome in the waste. A type with nothing but those comes after all others.
    Length thickness = 0; ///< see StockType::takes()

    Coord alongX(bool turned) const { return turned ? width : length; }
    Coord alongY(bool turned) const { return turned ? length : width; }
    Area area() const { return areaOf(length, width); }
};

struct StockType {
    static constexpr int unlimited = std::numeric_limits<int>::max();

    Coord length = 0; ///< an endless roll's is enough for all parts end to end
    Coord width = 0;
    int quantity = unlimited; ///< of a roll, its lengths: 1 unless the saw has rules
    double cost = 0;          ///< for opening one; 0 for an offcut
    bool roll = false;
    double costPerLength = 0;          ///< on top of `cost`, for each Coord taken from a roll
    int stages = 0;                    ///< guillotine only; 0: no limit
    FirstCut firstCut = FirstCut::Any; ///< matters only with a stage limit or the rules below
    Coord minPiece = 0;                ///< no cut leaves a narrower piece, but for one along the far edge
    Coord minStrip = 0;                ///< a piece that is cut again is at least this long and wide
    Coord maxStrip = 0;                ///< the widest first-stage strip that holds a part; 0: no limit
    std::array<Coord, 2> beyond{};     ///< the trim past the length and the width, which falls off with the waste
    /// No part may overlap one. The kerf comes off their near sides, so a size may be negative.
    std::vector<Rect> defects{};
    bool usedFirst = false; ///< an offcut that the shop wants off the rack
    int book = 1;           ///< how many the saw cuts at once
    int trimCuts = 0;       ///< that come before the first stage
    bool paidFor = false;   ///< extra copies may go on it, though no other part does
    /// The parts that it can give, where rough boards bring several thicknesses into one problem.
    Length thinnest = 0;
    Length thickest = 0;

    Area area() const { return areaOf(length, width); }
    bool hasSawRules() const;
    bool takes(const PartType& part) const { return thinnest <= part.thickness && part.thickness <= thickest; }
    bool holds(const PartType& part, bool turned) const {
        return (!turned || part.mayTurn) && part.alongX(turned) <= length && part.alongY(turned) <= width &&
               takes(part);
    }
    bool holds(const PartType& part) const { return holds(part, false) || holds(part, true); }
};

/// A limit of the saw, as a job gives it and as solvers see it, with a kerf added. 0 is no limit.
struct SawRule {
    Length Cutting::*inJob;
    Coord StockType::*inStock;
};
inline constexpr std::array sawRules{SawRule{&Cutting::minWaste, &StockType::minPiece},
                                     SawRule{&Cutting::minStrip, &StockType::minStrip},
                                     SawRule{&Cutting::maxStrip, &StockType::maxStrip}};

/// What a solver sees of one material: no kerf, trim or units. Parts may touch each other and the edge.
struct Problem {
    std::vector<PartType> parts{};
    std::vector<StockType> stock{};
    bool guillotine = true;
    double cycleCost = 0; ///< of loading the saw once, in the money of the stock's costs
    double cutCost = 0;
    bool sawTimePriced = true; ///< otherwise those costs only guide a search, and the saw's time is effort
    double settingCost = 0;
    double turnCost = 0;
    EffortRates effortRates{};
    bool bars = false; ///< only lengths count, and every width is 1

    /// Whether it takes more than sizes and stages to tell if a layout can be cut.
    bool hasRules() const;
    /// Whether some stock is too thin for some part.
    bool mixesThicknesses() const;
    bool hasPriorities() const;
    bool hasExtras() const;
    bool stacksSheets() const;
    bool countsSawTime() const { return cycleCost > 0 || cutCost > 0 || settingCost > 0 || turnCost > 0; }
    void ignoreSawTime() { cycleCost = cutCost = settingCost = turnCost = 0; }
    int partCount() const;
    Area partArea() const;
    Area partValue() const;
};

struct Placement {
    int part = 0; ///< index of the PartType
    bool turned = false;
    Coord x = 0;
    Coord y = 0;

    auto operator<=>(const Placement&) const = default;
};

struct Layout {
    int stock = 0; ///< index of the StockType
    int count = 1;
    std::vector<Placement> placements{};
    int cuts = 0;               ///< of its PatternCost, where the problem counts saw time; 0 until counted
    std::vector<Rect> pieces{}; ///< as a Sheet's
    int settings = 0;           ///< like `cuts`
    int turns = 0;

    /// The same pattern, cut so many times.
    Layout times(int copies) const;
    bool operator==(const Layout&) const = default;
};

/// Parts that it doesn't hold are unplaced. No layout is empty.
struct Solution {
    std::vector<Layout> layouts{};
    std::optional<double> effort{}; ///< in seconds. It takes time to count, so it is left open while stock is saved.

    bool operator==(const Solution&) const = default;
};

/// Without the extra copies. The other parts keep their indices.
Problem withoutExtras(Problem problem);

/// How many of each PartType the solution places.
std::vector<int> madeCopies(const Problem& problem, const Solution& solution);

} // namespace sheetwise

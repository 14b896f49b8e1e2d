#pragma once

#include "core/placement/rule.h"

#include <span>
#include <tuple>

namespace sheetwise {

/// A piece's place in an order, and whether it is turned. A turn that the grain forbids is ignored.
struct Gene {
    int id = 0;
    bool turned = false;

    bool operator==(const Gene&) const = default;
};

using Order = std::vector<Gene>;

/// How good a packing is. It ranks as Score does. The default is worse than any packing.
struct Outcome {
    Area unplacedValue = std::numeric_limits<Area>::infinity();
    double cost = 0;
    Area stockArea = 0;
    Area usage = 0;      ///< as Score::usage
    double fillRate = 0; ///< part area over stock area; once all parts are placed, the offcut is left out

    bool betterThan(const Outcome& other) const {
        return std::tie(unplacedValue, cost, stockArea, usage) <
               std::tie(other.unplacedValue, other.cost, other.stockArea, other.usage);
    }
};

/// Every copy of every part, unturned. Ids run from the longest to the shortest, the wider of two first.
std::vector<Workpiece> piecesOf(const Problem& problem);

/// The stock types, cheapest by area first, and the larger of two first.
std::vector<int> stockByPrice(const Problem& problem);

/// Lays pieces out over a problem's stock with one rule. Made once and used over and over, without allocating.
class Packing {
public:
    /// One sheet or roll in use.
    struct Load {
        int stock = 0;
        int first = -1; ///< the id of the piece placed first
        Area area = 0;  ///< of the pieces
        Coord right = 0;
        Coord top = 0;
    };

    /// With a `run`, long placements give up when it is interrupted.
    Packing(const Problem& problem, RuleMaker rule, const Run* run = nullptr);

    const std::vector<Workpiece>& pieces() const { return pieces_; }
    const std::vector<Load>& loads() const { return loads_; }
    /// From now on the results are incomplete.
    bool interrupted() const { return filling_.watch.expired(); }

    /// Starts over and packs the pieces in this order. What doesn't fit on a sheet waits for the next.
    void pack(std::span<const Gene> order);

    /// The steps of pack(), for methods that assign pieces to sheets themselves.
    void clear();
    std::vector<Workpiece>& waiting() { return filling_.waiting; }
    /// Fills the cheapest sheet that takes any of the waiting pieces. False if there is none.
    bool openSheet();
    /// Packs a sheet afresh with one more piece, all flat and by id. False, and no change, unless they all fit.
    /// Drops the waiting pieces.
    bool repackWith(int sheet, const Workpiece& extra);
    /// Moves each sheet's pieces to cheaper stock that holds them all. Drops the waiting pieces.
    void downsize();

    /// Calls `visit(spot)` for each piece of the load, in the order of placing.
    template <typename Visit>
    void forEachSpot(const Load& load, Visit visit) const {
        for (int id = load.first; id >= 0; id = next_[id])
            visit(spots_[id]);
    }

    Area takenArea(const Load& load) const;
    Outcome outcome() const;
    Solution solution() const;

private:
    bool available(int stock) const { return used_[stock] < problem_.stock[stock].quantity; }
    double costOf(int stock, Coord top) const;
    void fill(int stock);
    bool open(int stock);
    Load keepSpots(int stock);
    void downsize(Load& load);

    const Problem& problem_;
    std::vector<Workpiece> pieces_;
    std::vector<int> stockByPrice_;
    Area partArea_;
    std::unique_ptr<Rule> rule_;
    Filling filling_;
    std::vector<int> used_; ///< by stock type
    std::vector<Load> loads_;
    std::size_t placed_ = 0;
    std::vector<Spot> spots_; ///< by id
    std::vector<int> next_;   ///< by id: the piece placed next on the same sheet, or -1
};

} // namespace sheetwise

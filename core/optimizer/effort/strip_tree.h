#pragma once

#include "core/model/effort.h"
#include "core/model/geometry.h"
#include "core/search/random.h"

#include <bitset>

namespace sheetwise {

/// A pattern as rows within rows, each across the one that holds it. Nothing has a fixed place: a row is as large as
/// what it holds, and is laid out in the order that is easiest to cut.
class StripTree {
public:
    /// A part, or a row of cells.
    struct Cell {
        int part = -1;
        bool turned = false;
        Extent size{};
        int parts = 1;
        std::uint64_t hash = 0;
        int rank = 0; ///< while its row is arranged
        std::vector<Cell> cells{};
    };

    /// A cell outside a tree.
    struct Block {
        Cell cell{};
        int axis = 0; ///< of its row

        static Block of(int index, const PartType& part);
        bool mayTurn(const Problem& problem) const;
        void addPartsTo(std::vector<int>& parts) const;
    };

    /// How a spot for a part is judged, in seconds.
    struct Prices {
        double gap = 0;    ///< for a unit of the area that the part leaves beside it
        double growth = 0; ///< for a unit of the area that it takes from the leftover at the sheet's end
        double noise = 0;
    };

    /// A row that takes the part, or a part that it forms a row with. It holds until the tree changes.
    struct Spot {
        Cell* cell = nullptr;
        int axis = 0; ///< of that row
        bool turned = false;
        double price = std::numeric_limits<double>::max();
    };

    /// Empty. The first strips lie side by side along `axis`.
    StripTree(const Extent& room, int stages, int axis);

    /// Takes the placements. False, and of no use, if that takes more than its stages.
    bool adopt(const Problem& problem, std::vector<Placement> placements);

    int axis() const { return axis_; }
    int parts() const { return root_.parts; }
    /// The same for trees that are laid out alike, once they are arranged.
    std::uint64_t hash() const { return root_.hash + axis_; }

    /// The part that comes `index`th.
    const Cell& partAt(int index) const;

    /// The cell that holds the `index`th part, `depth` rows down, or further if that holds more than `most`.
    Block takeCell(int index, int depth, int most);
    /// Adds the parts that it takes out to `taken`.
    void takeAll(int newAxis, std::vector<int>& taken);
    /// The same for up to `most` parts with a side of this length.
    void takeSide(Coord side, int most, std::vector<int>& taken);

    /// Makes the present strips one strip of a first stage that runs the other way. False if no stage is left for that.
    bool turnFirstStage();

    /// Replaces `best` by a cheaper spot of this tree, if there is one, and says so.
    bool findSpot(const Extent& size, bool mayTurn, const EffortRates& rates, const Prices& prices, Random& random,
                  Spot& best);
    void insert(const Spot& spot, Block block, const Problem& problem);

    /// Sorts each row: equal sizes follow each other, all rows agree on their order, and parts that one rip makes
    /// narrower come last.
    void arrange();
    void place(std::vector<Placement>& placements) const;

private:
    class SpotFinder;

    /// Brings sizes and `fences_` up to date, and dissolves rows of one cell.
    void measure();
    void measure(Cell& row, int axis, int stage);
    static std::size_t fenceBit(Coord size, int stage);

    Extent room_;
    int stages_;
    int axis_;
    Cell root_;
    int depth_ = 0;
    std::bitset<512> fences_; ///< a hashed set of the settings that each stage has
};

} // namespace sheetwise

#pragma once

#include "core/search/run.h"

#include <array>
#include <memory>

namespace sheetwise {

/// What the algorithms rank their members by.
struct Fitness {
    Area usage = 0; ///< as Score::usage
    Area stockArea = 0;
    double fillRate = 0;                ///< part area over stock area, without the offcut once all parts are placed
    bool complete = true;               ///< all parts are placed
    std::optional<double> score{};      ///< where `usage` is multiplied by one
    std::optional<double> meanSquare{}; ///< of the sheets' utilization, where that decides after their number
    double leastScore = 0;              ///< that any member can have
};

/// Pieces and sheets are numbered from 1.
struct Chromosome {
    enum class Kind {
        Order, ///< the pieces in their order, negative if turned
        Sheets ///< each piece's sheet, or 0 for none
    };

    Kind kind = Kind::Order;
    std::vector<int> genes{};

    bool operator==(const Chromosome&) const = default;
};

/// A chromosome, and what came of it.
struct Specimen {
    Chromosome chromosome{};
    Fitness fitness{};
    Solution solution{};
    std::vector<int> pieces{}; ///< the number of each of the solution's placements, layout after layout
    /// From 0, in the latest generation that had it, or else -1. Only the search may use it.
    mutable int rank = -1;
};

enum class GeneOperator {
    PartiallyMapped,
    Alternating,
    MaximalPreservative,
    CrossTurns,
    TwoPoint,
    InheritSheet,
    SwapEnds,
    Exchange,
    Turn,
    Invert,
    Reassign,
    Repack,
    Move,
    Scatter
};

/// One step from a parent to its child.
struct GeneChange {
    GeneOperator made = GeneOperator::Exchange;
    Chromosome result{};
    /// What lies between the operator's two points, from 0 and without `end`: places in the chromosome, but pieces for
    /// CrossTurns and sheets for InheritSheet.
    int begin = 0;
    int end = 0;
};

/// A member of a population, and how it came about. It keeps its parents, but not theirs.
struct Pedigree {
    /// The way further back, for as long as the watcher keeps it.
    struct Link {
        std::weak_ptr<const Pedigree> parent{};
        int rank = -1; ///< the parent's when it was chosen
        /// Holds a parent that was born in the same generation, which the watcher may never be shown.
        std::shared_ptr<const Pedigree> held{};
    };

    std::shared_ptr<const Specimen> self{};
    std::int64_t born = 0; ///< the generation
    std::vector<std::shared_ptr<const Specimen>> parents{};
    std::vector<GeneChange> changes{}; ///< the first starts from the first parent
    std::vector<Link> links{};         ///< like `parents`
};

/// A member's is null unless someone is watching the members.
using PedigreePointer = std::shared_ptr<const Pedigree>;

/// One bit for each GeneOperator.
using GeneOperators = unsigned;

/// One evaluation, whether or not its layout joined the population.
struct Offspring {
    GeneOperators operators = 0;
    Fitness fitness{};
    int sources = 0; ///< how many layouts it was made of
    std::array<Fitness, 2> ofSources{};
    std::array<int, 2> ranks{-1, -1}; ///< of those that were chosen from the population
};

/// Why a search ended.
enum class Ending { Done, Generations, Stall, Target, Cooled, Stuck, Time, Evaluations, Stopped, Optimal };

struct Generation {
    std::int64_t evaluations = 0;
    double seconds = 0;
    Fitness record{};               ///< of the best plan so far
    std::vector<Fitness> fitness{}; ///< fittest first; empty if the run ended before the generation was complete
    double diversity = 0;           ///< the share of genes in which two members differ, on average
    std::vector<Trait> traits{};
    std::vector<std::shared_ptr<const Pedigree>> members{}; ///< like `fitness`, if they are wanted
    std::vector<Offspring> offspring{};                     ///< since the last generation, if members are wanted
};

/// Follows one run. Members that are not const are called on the solving thread, which waits for them; the
/// rest on any of its threads.
class RunWatcher {
public:
    /// Fittest adds a few members to the figures, for a watcher that doesn't want them all.
    enum class Look { None, Figures, Fittest };

    virtual ~RunWatcher() = default;

    /// Whether the algorithm's own stop rule is to hold although the run has a limit.
    virtual bool wantsOwnRule() const = 0;
    /// Once either is false, it stays so.
    virtual bool wantsGenerations() const = 0;
    virtual bool wantsMembers() const = 0;
    /// How many it has seen, which is the number of the one being bred.
    virtual std::int64_t generations() const = 0;

    /// Comes first, with the problem as the algorithm got it.
    virtual void begin(const Problem& /*problem*/, const Run& /*run*/) {}
    /// Asked once as each generation ends. After None comes pass(), and otherwise see().
    virtual Look look() { return Look::Figures; }
    virtual void pass() {}
    virtual void see(Generation generation) = 0;
    /// Comes just before the run is offered a better layout, which was found so many seconds ago.
    virtual void expectRecord(double /*age*/) {}
    virtual void end(Ending /*why*/) {}
};

} // namespace sheetwise

#include "core/optimizer/crew.h"

#include "core/optimizer/books/book_search.h"
#include "core/optimizer/control/goal_search.h"
#include "core/optimizer/exact/perfect_fill.h"
#include "core/optimizer/exact/roll_proof.h"
#include "core/optimizer/exact/sheet_filling.h"
#include "core/optimizer/patterns/pattern_programme.h"
#include "core/optimizer/patterns/pattern_proof.h"
#include "core/optimizer/patterns/pattern_search.h"
#include "core/optimizer/patterns/redive_search.h"
#include "core/optimizer/sheets/fixed_sheet.h"
#include "core/optimizer/sheets/free_sheet.h"
#include "core/optimizer/sheets/ruin_recreate.h"
#include "core/optimizer/sheets/ruled_sheet.h"
#include "core/optimizer/skyline/beam_search.h"
#include "core/optimizer/skyline/skyline_search.h"

namespace sheetwise {
namespace {

/// Up to so many parts a sheet are few, and from so many they are many.
constexpr double fewPartsPerSheet = 15;
constexpr double manyPartsPerSheet = 45;
constexpr int fewestSheetsToDiveFor = 8;
/// With more parts a beam is narrow, and keeps its share only while it saves something within so many turns.
constexpr int longBeamParts = 2000;
constexpr double longBeamPatience = 40;

class CrewBuilder {
public:
    CrewBuilder(const Problem& problem, const Run& run, const Incumbent& first, int threads, Random& random)
        : problem_(problem), run_(run), first_(first), threads_(threads), random_(random) {}

    std::vector<CrewMember> build() && {
        if (problem_.countsSawTime()) {
            addBookSearches();
        } else {
            addGoalSearches();
            addExactEngines();
        }
        return std::move(crew_);
    }

private:
    void add(std::unique_ptr<Engine> engine, const Claim& claim) { crew_.push_back({std::move(engine), claim}); }

    /// Each kind comes once for each thread, so that the best kind can have them all.
    template <typename Kind>
    void addGoalSearch(double share) {
        for (int copy = 0; copy < threads_; ++copy) {
            auto filler = std::make_unique<Kind>(problem_, random_.fork());
            add(std::make_unique<GoalSearch>(problem_, std::move(filler), random_.fork()), {share});
        }
    }

    void addGoalSearches() {
        if (problem_.hasRules()) {
            addGoalSearch<RuinRecreate<RuledSheet>>(1);
            return problem_.guillotine ? addGoalSearch<RuinRecreate<RuledSheet>>(1)
                                       : addGoalSearch<RuinRecreate<FixedSheet>>(1);
        }
        addGoalSearch<RuinRecreate<StripSheet>>(1);
        if (problem_.guillotine)
            return;
        const double perSheet = static_cast<double>(problem_.partCount() - first_.score.unplaced) /
                                std::max(1, sheetCountOf(first_.solution));
        const int crowding = int{perSheet >= fewPartsPerSheet} + int{perSheet >= manyPartsPerSheet};
        constexpr std::array freeSheetShares{4.0, 1.0, 1.0};
        constexpr std::array skylineShares{0.2, 1.0, 4.0};
        addGoalSearch<RuinRecreate<FreeSheet>>(freeSheetShares[crowding]);
        addGoalSearch<SkylineSearch>(skylineShares[crowding]);
        constexpr std::array beamShares{0.3, 3.0, 8.0};
        for (int copy = 0; copy < threads_ && BeamSearch::suits(problem_, first_.solution); ++copy)
            add(std::make_unique<BeamSearch>(problem_, random_.fork()),
                {beamShares[crowding], problem_.partCount() > longBeamParts ? longBeamPatience : Claim().halvedAfter});
    }

    /// They either succeed soon or hardly ever, so their shares fade. Most jobs are done before they start.
    void addExactEngines() {
        constexpr Claim filling{.share = 8, .halvedAfter = 100};
        constexpr Claim diving{.share = 2, .halvedAfter = 400, .delay = 10, .awaited = true};
        constexpr Claim proving{.share = 3, .halvedAfter = 150, .delay = 2, .awaited = true};
        constexpr Claim longShot{.share = 3, .halvedAfter = 20, .delay = 2};
        constexpr Claim sideline{.share = 0.3, .halvedAfter = 100, .delay = 20};
        // With more part types, the simplex method takes seconds to settle, which other engines put to better use.
        constexpr std::size_t mostQuickTypes = 128;
        const bool quick = problem_.parts.size() <= mostQuickTypes;
        const Claim mainstay{.share = 8, .awaited = quick};
        const bool mixes = PatternSearch::suits(problem_, first_.solution);
        const bool excels = mixes && PatternSearch::excels(problem_, first_.solution);
        if (excels || (mixes && problem_.guillotine))
            add(std::make_unique<PatternSearch>(problem_, random_.fork()), excels  ? mainstay
                                                                           : quick ? diving
                                                                                   : sideline);
        // It leads where the PatternSearch is slow, or knows too few patterns.
        const bool follows = quick && problem_.guillotine;
        constexpr Claim rediving{.share = 2, .halvedAfter = 200, .delay = 5};
        constexpr Claim redivingFreely{.share = 6, .halvedAfter = 100, .delay = 2};
        constexpr Claim redivingInstead{.share = 6, .halvedAfter = 400, .delay = 2};
        if ((problem_.guillotine || PatternFinder::cutsFreely(problem_)) && !(excels && quick) &&
            RediveSearch::suits(problem_) && sheetCountOf(first_.solution) >= fewestSheetsToDiveFor)
            for (int copy = 0; copy < (follows ? 1 : threads_); ++copy)
                add(std::make_unique<RediveSearch>(problem_, RediveSearch::Temper::Bold, random_.fork()),
                    follows               ? rediving
                    : problem_.guillotine ? redivingInstead
                                          : redivingFreely);
        if (PatternProgramme::suits(problem_, first_.solution))
            add(std::make_unique<PatternProgramme>(problem_), sideline);
        // With several stock types, a bound is rarely reached.
        if (PatternProof::suits(problem_))
            add(std::make_unique<PatternProof>(problem_), !quick                       ? sideline
                                                          : problem_.stock.size() == 1 ? proving
                                                                                       : longShot);
        if (SheetFilling::suits(problem_, first_))
            add(std::make_unique<SheetFilling>(problem_, random_.fork()),
                SheetFilling::excels(problem_, first_) ? filling : longShot);
        if (PerfectFill::suits(problem_))
            add(std::make_unique<PerfectFill>(problem_, random_.fork()), longShot);
        if (RollProof::suits(problem_))
            add(std::make_unique<RollProof>(problem_), longShot);
    }

    void addBookSearches() {
        constexpr Claim rediving{.share = 5};
        using Temper = RediveSearch::Temper;
        for (int copy = 0; RediveSearch::hasTime(problem_, run_) && copy < std::max(2, threads_); ++copy)
            add(std::make_unique<RediveSearch>(problem_, copy % 2 == 0 ? Temper::Bold : Temper::Safe, random_.fork()),
                rediving);
        for (int copy = 0; copy < threads_; ++copy)
            add(std::make_unique<BookSearch>(problem_, random_.fork()), {});
    }

    const Problem& problem_;
    const Run& run_;
    const Incumbent& first_;
    int threads_;
    Random& random_;
    std::vector<CrewMember> crew_;
};

} // namespace

std::vector<CrewMember> crewFor(const Problem& problem, const Run& run, const Incumbent& first, int threads,
                                Random& random) {
    return CrewBuilder(problem, run, first, threads, random).build();
}

} // namespace sheetwise

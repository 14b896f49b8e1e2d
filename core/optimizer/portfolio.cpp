#include "core/optimizer/portfolio.h"

#include "core/cutting/layout_cuts.h"
#include "core/search/first_plan.h"

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

/// The shares of the budget by which the phases end. Only sheets have an offcut and patterns to tidy; a roll can use
/// nearly all its time for getting shorter.
constexpr double savingSheetsEnds = 0.85;
constexpr double savingRollEnds = 0.98;
constexpr double offcutEnds = 0.92;
constexpr double patternsEnds = 0.97;
constexpr double savingSawTimeEnds = 0.9;

/// Evaluations without a gain that end a phase: so many, and so many more for each pair of parts, or for each part.
constexpr std::int64_t savingPatience = 20'000;
constexpr std::int64_t savingPatiencePerPair = 3000;
constexpr std::int64_t sawTimePatiencePerPair = 300;
constexpr std::int64_t tidyingPatience = 5000;
constexpr std::int64_t tidyingPatiencePerPart = 300;
constexpr std::int64_t mostTidiedParts = 500;
constexpr std::int64_t patternsPatienceFactor = 2;
/// With a proof, or with no hope, tidying is all that the user waits for, so it has so many times less patience.
constexpr std::int64_t hasteWithProof = 3;
/// Sheets come whole, so a search that has long saved none rarely will. It ends after so many evaluations in vain, if
/// they are this share of the budget too.
constexpr std::int64_t sheetsPatience = 2'000'000;
constexpr double sheetsPatienceShare = 0.3;
/// Where an engine sees no hope, this share is enough.
constexpr double hopelessPatienceShare = 0.05;
/// An offcut that grows by less is no gain worth the name.
constexpr double notableOffcutGain = 1.01;

/// An engine that has saved something gets so many times its turns more, which fades from turn to turn.
constexpr double meritOfSaving = 3;
constexpr double meritKept = 0.97;

/// Each thread's engines keep their own copies of the plan, so a huge job on many cores would fill the memory.
int threadsFor(const Problem& problem, int offered) {
    constexpr int mostPartCopies = 1'000'000;
    return std::min(offered, 2 + mostPartCopies / std::max(1, problem.partCount()));
}

bool hasSheets(const Problem& problem) {
    return std::any_of(problem.stock.begin(), problem.stock.end(), [](const StockType& stock) { return !stock.roll; });
}

} // namespace

Portfolio::Portfolio(const Problem& problem, Run& run)
    : problem_(problem), run_(run), random_(run.seed()), workers_(threadsFor(problem, run.threads())) {}

void Portfolio::solve() {
    run_.countEvaluations(1);
    if (!problem_.countsSawTime())
        offer(firstPlan(problem_), Phase::Saving);
    takeBest();
    for (CrewMember& hired : crewFor(problem_, run_, best_, workers_.size(), random_)) {
        const double delay = hired.claim.delay;
        pooling_ = pooling_ || hired.engine->drawsOnPool();
        members_.push_back({std::move(hired), delay});
    }
    return problem_.countsSawTime() ? saveSawTime() : saveStock();
}

void Portfolio::saveStock() {
    const std::int64_t parts = problem_.partCount();
    runPhase(Phase::Saving, hasSheets(problem_) ? savingSheetsEnds : savingRollEnds,
             savingPatience + savingPatiencePerPair * parts * parts);
    const std::int64_t tidying = tidyingPatience + tidyingPatiencePerPart * std::min(parts, mostTidiedParts) /
                                                       (run_.optimal() || hopeless_ ? hasteWithProof : 1);
    runPhase(Phase::Offcut, offcutEnds, tidying);
    runPhase(Phase::Patterns, patternsEnds, patternsPatienceFactor * tidying);
    runPhase(Phase::Cuts, 1, tidying);
}

void Portfolio::saveSawTime() {
    const std::int64_t parts = problem_.partCount();
    const std::int64_t patience = savingPatience + sawTimePatiencePerPair * parts * parts;
    const double began = spentShare(run_);
    runPhase(Phase::Saving, began + savingSawTimeEnds * (1 - began), patience);
    runPhase(Phase::Cuts, 1, patience);
}

bool Portfolio::offer(Solution solution, Phase phase) {
    if (problem_.countsSawTime())
        countAllCuts(problem_, solution);
    mergeLikeLayouts(problem_, solution);
    return phase == Phase::Cuts ? run_.offerTidied(std::move(solution)) : run_.offer(std::move(solution));
}

void Portfolio::takeBest() {
    const std::optional<Solution>& best = run_.best();
    // The bound knows nothing of saw time, and the run may know of parts that have no place.
    if (best && problem_.countsSawTime())
        best_ = {*best, scoreOf(problem_, *best)};
    else if (best)
        best_ = {*best, run_.bestScore(), run_.bound()};
}

bool Portfolio::expectsNothing() const {
    return hopeless_ && std::none_of(members_.begin(), members_.end(),
                                     [](const Member& member) { return member.claim.awaited && !member.idle; });
}

/// Until that share of the budget is spent, or `stallLimit` evaluations bring no gain worth the name.
void Portfolio::runPhase(Phase phase, double untilSpent, std::int64_t stallLimit) {
    for (Member& member : members_)
        member.idle = false;
    Score mark = best_.score;
    std::int64_t markedAt = run_.evaluations();
    double markedShare = spentShare(run_);
    const bool savingSheets = phase == Phase::Saving && problem_.stock.size() == 1 && hasSheets(problem_);
    const auto stalled = [&] {
        const std::int64_t inVain = run_.evaluations() - markedAt;
        const double shareInVain = spentShare(run_) - markedShare;
        return inVain >= stallLimit ||
               (savingSheets && ((inVain >= sheetsPatience && shareInVain >= sheetsPatienceShare) ||
                                 (shareInVain >= hopelessPatienceShare && expectsNothing())));
    };
    while (!run_.interrupted() && spentShare(run_) < untilSpent && !stalled()) {
        if ((phase == Phase::Saving && best_.bound.reachedBy(best_.score)) || !runRound(phase))
            return;
        const Score& score = best_.score;
        if (score.savesOver(mark) || (phase != Phase::Saving && (score.offcut > notableOffcutGain * mark.offcut ||
                                                                 score.patterns < mark.patterns))) {
            mark = score;
            markedAt = run_.evaluations();
            markedShare = spentShare(run_);
        }
    }
}

void Portfolio::Member::countTurn(bool saved) {
    merit = saved ? meritOfSaving : meritKept * merit;
    inVain = saved ? 0 : inVain + 1;
    const double faded = inVain / claim.halvedAfter;
    turns += (1 + faded * faded) / (claim.share * (1 + merit));
}

/// False if no engine has anything to do.
bool Portfolio::runRound(Phase phase) {
    std::vector<Member*> crew;
    for (Member& member : members_)
        if (!member.idle)
            crew.push_back(&member);
    if (crew.empty())
        return false;
    std::stable_sort(crew.begin(), crew.end(), [](const Member* a, const Member* b) { return a->turns < b->turns; });
    const double fewestTurns = crew.front()->turns;
    // Two engines that tidy cuts would only overwrite each other's work, unless the score tells whose is better.
    const bool alone = phase == Phase::Cuts && !problem_.countsSawTime();
    crew.resize(std::min<std::size_t>(crew.size(), alone ? 1 : workers_.size()));

    std::vector<Shift> shifts = shiftsFor(run_, phase, static_cast<int>(crew.size()), pool_);
    workers_.forEach(static_cast<int>(crew.size()),
                     [&](int i, int) { crew[i]->idle = !crew[i]->engine->work(best_, shifts[i]); });

    const Score before = run_.bestScore();
    bool changed = false;
    for (std::size_t i = 0; i < crew.size(); ++i) {
        Member& member = *crew[i];
        run_.countEvaluations(std::max<std::int64_t>(1, shifts[i].done()));
        for (std::size_t k = 0; pooling_ && k < shifts[i].met.size(); ++k)
            pool_.add(std::move(shifts[i].met[k]));
        std::optional<Solution>& found = shifts[i].found;
        const bool kept = found && offer(std::move(*found), phase);
        const std::optional<Bound>& proved = shifts[i].proved;
        if (proved)
            run_.tighten(*proved);
        hopeless_ = hopeless_ || shifts[i].hopeless;
        changed = changed || kept || proved;
        if (!alone)
            member.countTurn(kept && run_.bestScore().savesOver(before));
    }
    if (changed)
        takeBest();
    if (run_.bestScore().savesOver(before))
        for (Member& member : members_)
            if (std::exchange(member.idle, false))
                member.turns = std::max(member.turns, fewestTurns);
    run_.report();
    return true;
}

} // namespace sheetwise

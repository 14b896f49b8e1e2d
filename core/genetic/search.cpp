#include "core/genetic/search.h"

#include "core/model/text.h"
#include "core/search/first_plan.h"

#include <iterator>
#include <utility>

namespace sheetwise {
namespace {

RuleMaker cuttableRule(const Problem& problem, RuleMaker published, Run& run) {
    const bool staged = std::any_of(problem.stock.begin(), problem.stock.end(),
                                    [](const StockType& stock) { return stock.stages > 0; });
    if (!problem.guillotine || published == guillotineRule || (published == recursionRule && !staged))
        return published;
    // Parts on a bar only follow each other, and the other note says that the stock is not the paper's.
    if (!problem.bars)
        run.note(staged ? translate("Core", "The published placement can't keep to a stage limit, so a guillotine rule "
                                            "placed the parts.")
                        : translate("Core", "The published placement can't promise edge-to-edge cuts, so a guillotine "
                                            "rule placed the parts."));
    return guillotineRule;
}

void noteOtherStock(const Problem& problem, HomeGround ground, Run& run) {
    const bool oneType = problem.stock.size() == 1;
    const bool sheets = oneType && !problem.stock.front().roll && !problem.bars;
    if (ground == HomeGround::Roll && (!oneType || sheets))
        run.note(translate("Core", "The algorithm was published for one roll, and was adapted to this stock."));
    if (ground == HomeGround::OneSheet && (!sheets || problem.stock.front().quantity > 1))
        run.note(translate("Core", "The algorithm was published for one sheet, and was adapted to this stock."));
    if (ground == HomeGround::EqualSheets && !sheets)
        run.note(translate("Core", "The algorithm was published for equal sheets, and was adapted to this stock."));
}

} // namespace

Chromosome Individual::chromosome() const {
    Chromosome result{Chromosome::Kind::Order};
    result.genes.reserve(order.size());
    for (const Gene& gene : order)
        result.genes.push_back(gene.turned ? -gene.id - 1 : gene.id + 1);
    return result;
}

Search::Search(const Problem& problem, RuleMaker rule, HomeGround ground, Run& run)
    : problem_(problem), run_(run), rule_(cuttableRule(problem, rule, run)), random_(run.seed()),
      workers_(run.threads()) {
    noteOtherStock(problem, ground, run);
    if (run.watcher() != nullptr)
        run.watcher()->begin(problem, run);
    for (int i = 0; i < workers_.size(); ++i)
        hands_.push_back(std::make_unique<Hand>(Hand{{Packing(problem, rule_, &run), Marks(problem.partCount())}}));
}

bool Search::tryOrder(const Order& order) {
    Individual only{order};
    if (!breed(std::span(&only, 1), [](int, Individual&, Workbench&) {}))
        return false;
    if (watched())
        show(std::span(&only, 1), {});
    return true;
}

bool Search::endsBy(bool ownRule, Ending why) const {
    RunWatcher* const watcher = run_.watcher();
    const bool ends = ownRule && (!run_.hasBudget() || (watcher != nullptr && watcher->wantsOwnRule()));
    if (ends && watcher != nullptr)
        watcher->end(why);
    return ends;
}

bool Search::mustStop() const {
    if (!run_.shouldStop())
        return false;
    if (const auto& limit = run_.budget().seconds; run_.watcher() != nullptr)
        run_.watcher()->end(run_.outOfEvaluations()             ? Ending::Evaluations
                            : limit && run_.seconds() >= *limit ? Ending::Time
                            : run_.interrupted()                ? Ending::Stopped
                                                                : Ending::Optimal);
    return true;
}

bool Search::watched() {
    RunWatcher* const watcher = run_.watcher();
    if (watcher == nullptr || !watcher->wantsGenerations())
        return false;
    look_ = watcher->look();
    if (look_ == RunWatcher::Look::None)
        watcher->pass();
    return look_ != RunWatcher::Look::None;
}

void Search::countBirth(Workbench& bench) {
    if (const std::optional<Offspring> child = bench.birth.takeOffspring())
        offspring_.push_back(*child);
}

void Search::beginBirth(Workbench& bench) const {
    if (const RunWatcher* watcher = run_.watcher(); watcher != nullptr && watcher->wantsMembers())
        bench.birth.begin(watcher->generations());
}

void Search::show(Generation generation) {
    generation.evaluations = run_.evaluations();
    generation.seconds = run_.seconds();
    generation.record = fitnessOf(best_);
    generation.offspring = std::exchange(offspring_, {});
    for (auto rank = std::ssize(generation.members); rank-- > 0;)
        generation.members[rank]->self->rank = static_cast<int>(rank);
    run_.watcher()->see(std::move(generation));
}

bool Search::evaluate(int count, const std::function<Outcome(int, Workbench&)>& step) {
    if (const auto limit = run_.budget().evaluations)
        count = static_cast<int>(std::min<std::int64_t>(count, std::max<std::int64_t>(1, *limit - run_.evaluations())));
    const std::uint64_t seed = random_.next();
    const bool members = run_.watcher() != nullptr && run_.watcher()->wantsMembers();
    ofBatch_.assign(members ? count : 0, std::nullopt);
    const auto work = [&](int index, int worker) {
        Hand& hand = *hands_[worker];
        Packing& packing = hand.bench.packing;
        if (packing.interrupted())
            return;
        hand.bench.random = Random(seed + static_cast<std::uint64_t>(index));
        beginBirth(hand.bench);
        const Outcome outcome = step(index, hand.bench);
        if (packing.interrupted())
            return;
        ++hand.evaluations;
        if (members)
            ofBatch_[index] = hand.bench.birth.takeOffspring();
        if (outcome.betterThan(hand.finds.empty() ? best_ : hand.finds.back().outcome))
            hand.finds.push_back({index, run_.seconds(), outcome, packing.solution()});
    };
    workers_.forEach(count, std::cref(work));
    for (const std::optional<Offspring>& child : ofBatch_)
        if (child)
            offspring_.push_back(*child);
    handInRecords();
    if (!mustStop())
        return true;
    if (run_.watcher() != nullptr && run_.watcher()->wantsGenerations() && best_.betterThan({}))
        show({});
    return false;
}

/// The finds that one thread would have made, taking the batch in its order.
std::vector<Search::Find> Search::takeRecords() {
    std::vector<Find> finds;
    for (const auto& hand : hands_) {
        std::move(hand->finds.begin(), hand->finds.end(), std::back_inserter(finds));
        hand->finds.clear();
    }
    std::sort(finds.begin(), finds.end(), [](const Find& a, const Find& b) { return a.index < b.index; });
    std::vector<Find> records;
    for (Find& find : finds)
        if (find.outcome.betterThan(best_)) {
            best_ = find.outcome;
            records.push_back(std::move(find));
        }
    if (records.size() < 2)
        return records;
    // The run also ranks by what the search is blind to, such as saw time, and must not prefer a step on the way.
    const auto scoreOfFind = [this](const Find& find) {
        Score score = scoreOf(problem_, find.solution);
        score.patterns = 0;
        return score;
    };
    const Score last = scoreOfFind(records.back());
    const auto outranks = [&](const Find& find) { return !last.betterThan(scoreOfFind(find)); };
    records.erase(std::remove_if(records.begin(), records.end() - 1, outranks), records.end() - 1);
    return records;
}

/// Each is offered when the run's count stands at the evaluation that found it.
void Search::handInRecords() {
    int made = 0;
    for (const auto& hand : hands_)
        made += std::exchange(hand->evaluations, 0);
    int counted = 0;
    for (Find& record : takeRecords()) {
        const int reached = std::min(record.index + 1, made);
        run_.countEvaluations(reached - std::exchange(counted, reached));
        if (run_.watcher() != nullptr)
            run_.watcher()->expectRecord(run_.seconds() - record.seconds);
        run_.offer(std::move(record.solution));
    }
    run_.countEvaluations(made - counted);
    if (!run_.best()) {
        run_.note(translate("Core", "The run ended before the algorithm had placed the parts once, so this is "
                                    "a quick first plan."));
        run_.offer(firstPlan(problem_));
    }
}

} // namespace sheetwise

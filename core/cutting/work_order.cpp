#include "core/cutting/work_order.h"

#include "core/cutting/plan_cost.h"
#include "core/model/effort.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <tuple>
#include <utility>

namespace sheetwise {
namespace {

/// A cut, and the step that cutSequence() gave it.
struct ListedCut {
    const Cut* cut = nullptr;
    int step = 0;
};

bool isOnSheet(const CutSequence& sequence, const Cut& cut) {
    return sequence.letters[cut.piece] == sequence.letters.front();
}

/// Equal for strips that can lie on each other. Empty for a piece that isn't simply cut across.
std::vector<Length> stackingKey(const CutSequence& sequence, const std::vector<ListedCut>& cuts,
                                const std::vector<int>& chain) {
    const Cut& first = *cuts[chain.front()].cut;
    const Rect& strip = sequence.pieces[first.piece].rect;
    if (isOnSheet(sequence, first) || (first.alongLength ? strip.length > strip.width : strip.width > strip.length))
        return {};
    std::vector<Length> key{strip.length, strip.width, first.alongLength};
    for (const int index : chain) {
        const Cut& cut = *cuts[index].cut;
        if (cut.alongLength != first.alongLength)
            return {};
        const Rect& piece = sequence.pieces[cut.piece].rect;
        key.insert(key.end(), {piece.length, piece.width, cut.fence, cut.fromFarEdge});
    }
    return key;
}

/// For each cut, those that its pass makes, itself first; none for a cut that an earlier pass has made.
std::vector<std::vector<int>> stackedCuts(const CutSequence& sequence, const std::vector<ListedCut>& cuts, int most) {
    std::vector<std::vector<int>> passes(cuts.size());
    for (int index = 0; index < std::ssize(cuts); ++index)
        passes[index] = {index};
    if (most < 2)
        return passes;

    std::map<std::string, std::size_t> chainOf;
    std::vector<std::vector<int>> chains; // each lettered piece's cuts, in the order in which the pieces are taken up
    std::vector<int> madeBy(sequence.pieces.size(), -1);
    for (int index = 0; index < std::ssize(cuts); ++index) {
        const Cut& cut = *cuts[index].cut;
        const auto [entry, isNew] = chainOf.try_emplace(sequence.letters[cut.piece], chains.size());
        if (isNew)
            chains.emplace_back();
        chains[entry->second].push_back(index);
        madeBy[cut.fenced] = index;
        if (cut.rest >= 0)
            madeBy[cut.rest] = index;
    }

    std::vector<int> madeAt(cuts.size());
    for (int index = 0; index < std::ssize(cuts); ++index)
        madeAt[index] = index;
    std::map<std::vector<Length>, const std::vector<int>*> bottomStrips;
    for (const std::vector<int>& chain : chains) {
        std::vector<Length> key = stackingKey(sequence, cuts, chain);
        if (key.empty())
            continue;
        const std::vector<int>*& bottom = bottomStrips[std::move(key)];
        // A strip can only join a stack if it is there by then, and none of its cuts may come later for it.
        if (!bottom || std::ssize(passes[bottom->front()]) == most ||
            madeAt[madeBy[cuts[chain.front()].cut->piece]] >= bottom->front() ||
            !std::ranges::equal(*bottom, chain, std::less())) {
            bottom = &chain;
            continue;
        }
        for (std::size_t i = 0; i < chain.size(); ++i) {
            madeAt[chain[i]] = (*bottom)[i];
            passes[(*bottom)[i]].push_back(chain[i]);
            passes[chain[i]].clear();
        }
    }
    return passes;
}

const Cut& leadingCut(const SheetWork& work, int pass) {
    return work.sequence.steps[work.passes[pass].step].cuts[work.passes[pass].first];
}

/// The opening passes of all sheets, with each sheet's in their own order and the fence moved as seldom as a greedy
/// choice can: next comes the setting that the fewest sheets would need again later.
class RipRound {
public:
    void add(int pattern, const SheetWork& work) {
        std::deque<Rips>& queue = queues_[pattern];
        for (int pass = 0; pass < work.opening; ++pass) {
            const Cut& cut = leadingCut(work, pass);
            const Length fence = cut.stage == 0 ? trimming : cut.fence;
            if (queue.empty() || queue.back().fence != fence) {
                queue.push_back({fence, {pattern, pass, pass, true}});
                ++later_[fence];
            }
            ++queue.back().stint.end;
        }
        release(pattern);
    }

    void appendTo(std::vector<Stint>& order) {
        for (int inHand = -1; !ready_.empty(); inHand = order.back().pattern) {
            const auto rank = [&](const auto& setting) {
                const int lowest = *setting.second.begin();
                return std::tuple(inHand < 0 ? lowest : 0, setting.first != trimming, later_[setting.first],
                                  !setting.second.contains(inHand), lowest);
            };
            const auto next = std::ranges::min_element(ready_, {}, rank);
            std::vector<int> patterns(next->second.begin(), next->second.end());
            ready_.erase(next);
            std::stable_partition(patterns.begin(), patterns.end(), [&](int pattern) { return pattern == inHand; });
            for (const int pattern : patterns) {
                order.push_back(queues_[pattern].front().stint);
                queues_[pattern].pop_front();
                release(pattern);
            }
        }
    }

private:
    /// In place of a setting. Nobody sets the fence for the first trims, so a sheet gets both in one go.
    static constexpr Length trimming = -1;

    struct Rips {
        Length fence = 0;
        Stint stint{};
    };

    void release(int pattern) {
        if (const std::deque<Rips>& queue = queues_[pattern]; !queue.empty()) {
            ready_[queue.front().fence].insert(pattern);
            --later_[queue.front().fence];
        }
    }

    std::map<int, std::deque<Rips>> queues_; ///< by pattern
    std::map<Length, std::set<int>> ready_;  ///< by setting, the patterns whose next rips have it
    std::map<Length, int> later_;            ///< by setting, how often it waits behind another
};

Work countWork(const Job& job, const std::vector<Sheet>& sheets, const std::vector<Stint>& order) {
    std::vector<SheetWork> works;
    works.reserve(sheets.size());
    double allCycles = 0;
    Work all;
    for (const Sheet& sheet : sheets) {
        const std::int64_t cycles = cyclesOf(job, sheet);
        allCycles += static_cast<double>(cycles);
        if (works.emplace_back(sheetWork(job, sheet)).sequence.pieces.empty())
            all.cuts += cycles * std::ssize(sheet.parts);
    }
    Length ripFence = -1;
    int inHand = -1;
    for (const Stint& stint : order) {
        const SheetWork& work = works[stint.pattern];
        const std::int64_t cycles = cyclesOf(job, sheets[stint.pattern]);
        // A single sheet may stay in hand from one setting to the next.
        const bool staysInHand = std::exchange(inHand, stint.pattern) == stint.pattern && cycles == 1;
        const Cut* before = staysInHand ? &leadingCut(work, stint.begin - 1) : nullptr;
        for (int pass = stint.begin; pass < std::min<std::int64_t>(stint.end, std::ssize(work.passes)); ++pass) {
            const Cut& cut = leadingCut(work, pass);
            all.cuts += cycles;
            all.turns += before && goesOnFrom(*before, cut) ? 0 : cycles;
            if (stint.ripping && cut.stage > 0)
                all.settings += ripFence == cut.fence ? 0 : 1;
            else
                all.settings += before && before->fence == cut.fence ? 0 : cycles;
            ripFence = cut.fence;
            before = &cut;
        }
    }
    const auto secondsAt = [&](const EffortRates& rates) {
        return allCycles * rates.cycle + static_cast<double>(all.cuts) * rates.cut +
               static_cast<double>(all.settings) * rates.setting + static_cast<double>(all.turns) * rates.turn;
    };
    all.estimatedSeconds = secondsAt(effortRatesOf(job.cutting));
    all.sawSeconds = secondsAt(statedRatesOf(job.cutting));
    return all;
}

} // namespace

CutStep SheetWork::stepOf(const SawPass& pass) const {
    const CutStep& step = sequence.steps[pass.step];
    const auto first = step.cuts.begin() + pass.first;
    return {step.kind, step.fence, {first, first + pass.layers}};
}

SheetWork sheetWork(const Job& job, const Sheet& sheet) {
    SheetWork work{cutSequence(job, sheet)};
    const std::vector<CutStep> steps = std::exchange(work.sequence.steps, {});
    std::vector<ListedCut> cuts;
    for (int step = 0; step < std::ssize(steps); ++step)
        for (const Cut& cut : steps[step].cuts)
            cuts.push_back({&cut, step});
    const auto onSheet = [&](const ListedCut& listed) { return isOnSheet(work.sequence, *listed.cut); };
    const Stock& stock = job.stock[sheet.stock];
    const bool ripsFirst = job.cutting.ripAllFirst && !stock.isRoll() && !stock.isBar();
    if (ripsFirst)
        std::stable_partition(cuts.begin(), cuts.end(), onSheet);
    work.opening = static_cast<int>(std::find_if_not(cuts.begin(), cuts.end(), onSheet) - cuts.begin());

    // The strips of a book are a stack already.
    const int most = job.cutting.stackStrips / std::clamp(sheet.count, 1, bookSize(job.cutting, stock));
    int lastStep = -1;
    for (const std::vector<int>& pass : stackedCuts(work.sequence, cuts, most)) {
        if (pass.empty())
            continue;
        const int step = cuts[pass.front()].step;
        if (std::exchange(lastStep, step) != step || (ripsFirst && pass.front() == work.opening))
            work.sequence.steps.push_back({steps[step].kind, steps[step].fence});
        std::vector<Cut>& made = work.sequence.steps.back().cuts;
        work.passes.push_back({static_cast<int>(work.sequence.steps.size()) - 1, static_cast<int>(made.size()),
                               static_cast<int>(pass.size())});
        for (const int index : pass)
            made.push_back(*cuts[index].cut);
    }
    return work;
}

std::vector<Stint> workOrder(const Job& job, const Plan& plan) {
    std::vector<Stint> order;
    std::vector<Stint> afterRipping;
    RipRound round;
    bool ripped = false;
    for (int pattern = 0; pattern < std::ssize(plan.sheets); ++pattern) {
        const Sheet& sheet = plan.sheets[pattern];
        const Stock& stock = job.stock[sheet.stock];
        const SheetWork work =
            job.cutting.ripAllFirst && !stock.isRoll() && !stock.isBar() ? sheetWork(job, sheet) : SheetWork();
        if (work.opening > 0) {
            round.add(pattern, work);
            ripped = true;
        }
        if (work.opening == 0 || work.opening < std::ssize(work.passes))
            (ripped ? afterRipping : order).push_back({pattern, work.opening});
    }
    round.appendTo(order);
    order.insert(order.end(), afterRipping.begin(), afterRipping.end());
    return order;
}

Work workOf(const Job& job, const Plan& plan) {
    return countWork(job, plan.sheets, workOrder(job, plan));
}

Work workOf(const Job& job, const Sheet& sheet) {
    return countWork(job, {sheet}, {Stint()});
}

Work workSaving(const Job& job, const Plan& plan) {
    if (!job.cutting.ripAllFirst && job.cutting.stackStrips < 2)
        return {};
    Job plain = job;
    plain.cutting.ripAllFirst = false;
    plain.cutting.stackStrips = 0;
    const Work usual = workOf(plain, plan);
    const Work chosen = workOf(job, plan);
    return {usual.cuts - chosen.cuts, usual.settings - chosen.settings, usual.turns - chosen.turns,
            usual.estimatedSeconds - chosen.estimatedSeconds, usual.sawSeconds - chosen.sawSeconds};
}

} // namespace sheetwise

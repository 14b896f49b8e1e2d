#include "core/genetic/algorithms.h"
#include "core/genetic/description.h"
#include "core/genetic/working_plan.h"
#include "core/model/text.h"

#include <cmath>
#include <deque>
#include <numeric>

namespace sheetwise {
namespace {

/// Two values of the filling function within this are equal.
constexpr double fillingTolerance = 0.00001;

bool sameFilling(double a, double b) {
    return std::abs(a - b) <= fillingTolerance;
}

Sheetfuls::const_iterator lowestFilling(const Sheetfuls& sheets) {
    return std::min_element(sheets.begin(), sheets.end(),
                            [](const Sheetful& a, const Sheetful& b) { return a.filling < b.filling; });
}

/// The next choice of rising numbers below `count`. False after the last.
bool nextChoice(std::vector<int>& choice, int count) {
    const int size = static_cast<int>(choice.size());
    for (int i = size - 1; i >= 0; --i)
        if (choice[i] < count - size + i) {
            std::iota(choice.begin() + i, choice.end(), choice[i] + 1);
            return true;
        }
    return false;
}

/// Empties a target sheet by repacking one of its pieces with `k` other sheets. With tabu lists it is the unified tabu
/// search; without, the randomized descent.
class SheetEmptier {
public:
    SheetEmptier(const Problem& problem, const Parameters& parameters, Run& run, bool tabu)
        : plan_(problem, parameters.real("alpha"), run), tabu_(tabu), mostSheets_(parameters.integer("kmax")),
          mostTargets_(parameters.integer("dmax")), patience_(parameters.integer("idle")),
          tenure_(tabu ? parameters.integer("tenure") : 0), lists_(mostSheets_ + 1) {}

    void solve() {
        plan_.start();
        while (!plan_.over()) {
            round();
            if (plan_.over() || plan_.search().endsBy(!tabu_ || plan_.search().seconds() >= sheetSearchSeconds,
                                                      tabu_ ? Ending::Time : Ending::Stuck))
                return;
            diversify();
        }
    }

private:
    /// Takes steps until a dead end.
    void round() {
        k_ = 1;
        target_ = plan_.byFilling()[depth_ - 1];
        for (int idle = 0; k_ < plan_.count();) {
            const std::pair before(plan_.count(), k_);
            const bool moved = step();
            if (moved && plan_.settle(GeneOperator::Move, traits()))
                depth_ = k_ = 1;
            if (plan_.over() || (!moved && !widen()))
                return;
            idle = before == std::pair(plan_.count(), k_) ? idle + 1 : 0;
            if (idle == patience_) {
                idle = 0;
                if (!tabu_ || !widen())
                    return;
            }
            if (moved)
                target_ = static_cast<int>(lowestFilling(plan_.sheets()) - plan_.sheets().begin());
        }
    }

    bool widen() { return ++k_ <= mostSheets_; }
    std::vector<Trait> traits() const { return {{widthName_, static_cast<double>(k_)}}; }

    void diversify() {
        if (depth_ < mostTargets_ && depth_ < plan_.count()) {
            ++depth_;
            return;
        }
        plan_.scatter(plan_.count() / 2);
        for (std::deque<double>& list : lists_)
            list.clear();
        depth_ = k_ = 1;
        plan_.settle(GeneOperator::Scatter, traits());
    }

    /// Scans the neighbourhood, and says whether it made a move.
    bool step() {
        std::vector<int> pieces = plan_.sheets()[target_].pieces;
        std::vector<int> others(plan_.count());
        std::iota(others.begin(), others.end(), 0);
        others.erase(others.begin() + target_);
        if (!tabu_) {
            plan_.search().random().shuffle(pieces);
            plan_.search().random().shuffle(others);
        }
        fallback_.reset();
        for (const int piece : pieces) {
            std::vector<int> choice(k_);
            std::iota(choice.begin(), choice.end(), 0);
            do {
                std::vector<int> chosen;
                chosen.reserve(choice.size() + 1);
                for (const int index : choice)
                    chosen.push_back(others[index]);
                if (tryMove(piece, std::move(chosen)))
                    return true;
            } while (!plan_.over() && nextChoice(choice, static_cast<int>(others.size())));
        }
        if (plan_.over() || !fallback_ ||
            (!tabu_ && fallback_->penalty > plan_.sheets()[target_].filling + fillingTolerance))
            return false;
        forbid(fallback_->penalty);
        plan_.apply(std::move(*fallback_));
        return true;
    }

    /// Repacks the piece with the chosen sheets. True if that move was made.
    bool tryMove(int piece, std::vector<int> chosen) {
        std::vector<int> pieces{piece};
        for (const int index : chosen)
            pieces.insert(pieces.end(), plan_.sheets()[index].pieces.begin(), plan_.sheets()[index].pieces.end());
        Repacking move{std::move(chosen), plan_.pack(std::move(pieces))};
        const int needed = static_cast<int>(move.fresh.size());
        if (needed == 0 || needed > k_ + (k_ > 1 ? 1 : 0) || changesNothing(move))
            return false;
        move.old.push_back(target_);
        std::vector<int> rest = plan_.sheets()[target_].pieces;
        std::erase(rest, piece);
        if (needed > k_) {
            considerFallback(std::move(move), std::move(rest));
            return false;
        }
        if (needed < k_ || rest.empty())
            k_ = std::max(1, k_ - 1);
        else if (const double penalty = lowestFilling(move.fresh)->filling; !forbid(penalty))
            return false;
        for (Sheetful& sheet : plan_.packUncounted(std::move(rest)))
            move.fresh.push_back(std::move(sheet));
        plan_.apply(std::move(move));
        return true;
    }

    /// A move that needs one sheet more still holds if its weakest sheet can join the rest of the target.
    void considerFallback(Repacking move, std::vector<int> rest) {
        const auto weakest = lowestFilling(move.fresh);
        rest.insert(rest.end(), weakest->pieces.begin(), weakest->pieces.end());
        move.fresh.erase(weakest);
        Sheetfuls joined = plan_.pack(std::move(rest));
        if (joined.size() != 1)
            return;
        move.fresh.push_back(std::move(joined.front()));
        move.penalty = lowestFilling(move.fresh)->filling;
        if (forbidden(move.penalty))
            return;
        if (fallback_ && sameFilling(move.penalty, fallback_->penalty)) {
            if (!tabu_ && plan_.search().random().below(++equals_) == 0)
                fallback_ = std::move(move);
        } else if (!fallback_ || move.penalty < fallback_->penalty) {
            fallback_ = std::move(move);
            equals_ = 1;
        }
    }

    /// Whether the old sheets are all among the fresh ones, as far as their filling tells.
    bool changesNothing(const Repacking& move) const {
        std::vector<double> fresh;
        fresh.reserve(move.fresh.size());
        for (const Sheetful& sheet : move.fresh)
            fresh.push_back(sheet.filling);
        for (const int index : move.old) {
            const auto same = std::find_if(fresh.begin(), fresh.end(), [&](double filling) {
                return sameFilling(filling, plan_.sheets()[index].filling);
            });
            if (same == fresh.end())
                return false;
            fresh.erase(same);
        }
        return true;
    }

    bool forbidden(double penalty) const {
        return std::any_of(lists_[k_].begin(), lists_[k_].end(),
                           [&](double listed) { return sameFilling(listed, penalty); });
    }

    /// Adds the penalty to the tabu list. False if it is there already.
    bool forbid(double penalty) {
        if (forbidden(penalty))
            return false;
        lists_[k_].push_back(penalty);
        if (std::ssize(lists_[k_]) > tenure_)
            lists_[k_].pop_front();
        return true;
    }

    WorkingPlan plan_;
    bool tabu_;
    int mostSheets_;
    int mostTargets_;
    int patience_;
    int tenure_;
    std::vector<std::deque<double>> lists_; ///< by k
    int k_ = 1;
    int depth_ = 1; ///< a round's first target has the depth-th lowest filling
    int target_ = 0;
    std::optional<Repacking> fallback_; ///< the move to make if the scan accepts none
    int equals_ = 0;                    ///< how many have had the fallback's penalty
    std::string widthName_ = translate("Core", "Sheets repacked together");
};

Algorithm sheetEmptier(std::string name, std::string title, std::string help, bool tabu) {
    return {
        .name = std::move(name),
        .title = std::move(title),
        .help = std::move(help),
        .parameters = {realParameter("alpha", translate("Core", "Weight of the area"),
                                     translate("Core", "The sheet to empty has little area in many parts. This weighs "
                                                       "the area against their number."),
                                     3.5, 0.1, 100),
                       countParameter("kmax", translate("Core", "Sheets repacked together"),
                                      translate("Core", "The most that a move repacks, besides the sheet to empty."), 3,
                                      1, 6),
                       countParameter("dmax", translate("Core", "Sheets tried before a shake-up"),
                                      translate("Core", "When none of them can be emptied, half of all sheets are "
                                                        "taken apart."),
                                      2, 1, 1000),
                       countParameter("idle", translate("Core", "Moves without gain"),
                                      translate("Core", "After this many in a row, the search is stuck."), 50, 1,
                                      1'000'000)},
        .solve = [tabu](const Problem& problem, const Parameters& parameters,
                        Run& run) { SheetEmptier(problem, parameters, run, tabu).solve(); },
        .refusal = refuseRollsAlone,
    };
}

} // namespace

Algorithm utsAlgorithm() {
    Algorithm algorithm =
        sheetEmptier("uts", translate("Core", "Unified tabu search"),
                     translate("Core", "Empties the weakest sheet into the others, and forbids moves that it made "
                                       "lately. Made for equal sheets."),
                     true);
    algorithm.citation = "Lodi, Martello and Vigo (1999): Heuristic and metaheuristic approaches for a class of "
                         "two-dimensional bin packing problems";
    algorithm.parameters.push_back(countParameter("tenure", translate("Core", "Tabu tenure"),
                                                  translate("Core", "How many moves stay forbidden."), 20, 1, 1000));
    algorithm.defaultSeconds = sheetSearchSeconds;
    return algorithm;
}

Algorithm rdmAlgorithm() {
    return sheetEmptier("rdm", translate("Core", "Randomized descent"),
                        translate("Core", "As uts, in a random order and with no forbidden moves. Ends when it is "
                                          "stuck."),
                        false);
}

} // namespace sheetwise

#include "core/cutting/offcuts.h"
#include "core/cutting/plan_cost.h"
#include "core/cutting/saw_walk.h"
#include "core/cutting/verifier.h"
#include "core/editing/booking.h"
#include "core/editing/marking.h"
#include "core/editing/resume.h"
#include "core/editing/stock_changes.h"
#include "core/model/job_faults.h"
#include "tests/support/random_job.h"
#include "tests/support/shorthand.h"

#include <gtest/gtest.h>

#include <cstdlib>

namespace sheetwise {
namespace {

constexpr int sheetsInStore = 1000;
constexpr Length rollInStore = 5000 * metre;

/// A job over several days. Beside the plan it keeps its own books of what lies in the shop, by names and sizes alone.
class SimulatedShop {
public:
    explicit SimulatedShop(std::uint64_t seed) : random_(seed * 7919), job_(jobFor(seed)), planned_(job_) {
        plan_ = solveWithin(job_, 10);
        for (Stock row : job_.stock) {
            row.quantity = row.isRoll() ? std::nullopt : std::optional(sheetsInStore);
            row.rollLength = row.isRoll() ? std::optional(rollInStore) : std::nullopt;
            store_[kindOf(row)] += row.isRoll() ? rollInStore : sheetsInStore;
            library_.push_back(std::move(row));
        }
    }

    void cutSome() {
        Plan cut = plan_;
        if (random_.chance(0.5) && planned_ == job_) {
            SawWalk walk(std::make_shared<const Job>(job_), plan_);
            for (int moves = random_.between(1, 30); moves > 0; --moves)
                walk.next();
            cut = walk.plan();
        } else if (!cut.sheets.empty()) {
            const int index = random_.below(static_cast<int>(cut.sheets.size()));
            markCut(planned_, cut, {{index, std::min(cut.sheets[index].count, cut.sheets[index].done + 1)}});
        }
        if (random_.chance(0.3))
            bookAndUndo(cut);
        take(std::move(cut));
    }

    void spoil() {
        const int row = random_.below(static_cast<int>(planned_.parts.size()));
        const Part& part = planned_.parts[row];
        const PartTally tally = tallyParts(planned_, plan_)[row];
        if (tally.cut <= tally.spoiled || !part.match.empty())
            return;
        ASSERT_TRUE(markSpoiled(planned_, plan_, row));
        --pieces_[pieceOf(planned_, part)];
        ++spoiled;
    }

    void edit() {
        Job job = job_;
        Part& part = job.parts[random_.below(static_cast<int>(job.parts.size()))];
        switch (random_.below(8)) {
        case 0:
            part.length += random_.between(1, 30) * millimetre;
            break;
        case 1:
            part.quantity = part.match.empty() ? random_.between(0, 8) : part.quantity;
            break;
        case 2:
            job.parts.insert(job.parts.begin(), {"New " + std::to_string(++added_), job.stock[0].material,
                                                 job.stock[0].thickness, 400 * millimetre, 300 * millimetre, 5});
            break;
        case 3:
            if (job.parts.size() > 1)
                job.parts.erase(job.parts.begin() + (&part - job.parts.data()));
            break;
        case 4:
            std::ranges::reverse(job.parts);
            break;
        case 5:
            job.cutting.kerf += millimetre;
            break;
        case 6:
            job.cutting.stages = job.cutting.style == CutStyle::Free ? 0 : 2;
            job.stock[0].trim.left += 40 * millimetre;
            break;
        default:
            job.stock.erase(job.stock.begin() + random_.below(static_cast<int>(job.stock.size())));
            job.stock.push_back({"", "Birch", 18 * millimetre, (2500 + ++added_) * millimetre, 1250 * millimetre});
        }
        if (findFaults(job).empty())
            job_ = std::move(job);
    }

    void replan() {
        JobAndPlan resumed;
        try {
            resumed = resumeCutting(planned_, plan_, job_);
        } catch (const InputError& error) {
            ASSERT_GT(countSheets(plan_).halfCut, 0) << error.what();
            Plan finished = plan_;
            for (int index = 0; index < std::ssize(plan_.sheets); ++index)
                markCut(planned_, finished, {{index, plan_.sheets[index].started()}});
            take(std::move(finished));
            resumed = resumeCutting(planned_, plan_, job_);
        }
        const auto started = startedSheets();
        planned_ = job_ = resumed.job;
        plan_ = solve(job_, {.threads = 1, .evaluations = 10, .start = resumed.plan});
        const std::vector<Violation> violations = verify(job_, plan_);
        ASSERT_TRUE(violations.empty()) << describe(violations.front());
        EXPECT_EQ(startedSheets(), started);
        EXPECT_EQ(costOf(job_, plan_).sheets, countSheets(plan_).all) << "cut sheets count under any rules";
        if (hasProgress(plan_))
            checkNumbers();
    }

    /// Cuts all that is left. Each row must then have its quantity, and no more than is extra or named as surplus.
    void finish() {
        replan();
        Plan cut = plan_;
        markAllCut(job_, cut);
        take(std::move(cut));
        std::map<NamedPiece, std::pair<int, int>> expected;
        const std::vector<PartTally> tallies = tallyParts(job_, plan_);
        for (std::size_t row = 0; row < tallies.size(); ++row) {
            auto& [least, most] = expected[pieceOf(job_, job_.parts[row])];
            least += job_.parts[row].pieces() + tallies[row].surplus;
            most += job_.parts[row].pieces() + tallies[row].surplus + job_.parts[row].extra;
            surplus += tallies[row].surplus;
            if (tallies[row].surplus > 0 && job_.parts[row].match.empty()) {
                EXPECT_FALSE(lastCut_.contains(pieceOf(job_, job_.parts[row])) && job_.parts[row].quantity > 0)
                    << job_.parts[row].name << " was cut once more, though there were too many";
            }
        }
        for (const Unplaced& missing : plan_.unplaced) {
            expected[pieceOf(job_, job_.parts[missing.part])].first -= missing.quantity;
            expected[pieceOf(job_, job_.parts[missing.part])].second -= missing.quantity;
        }
        for (const auto& entry : pieces_)
            expected[entry.first];
        for (const auto& [piece, range] : expected) {
            EXPECT_GE(pieces_[piece], range.first) << std::get<0>(piece);
            EXPECT_LE(pieces_[piece], range.second) << std::get<0>(piece);
        }
    }

    int spoiled = 0;
    int surplus = 0;

private:
    using NamedPiece = std::tuple<std::string, Length, Length>;
    using Kind = std::tuple<std::string, Length, Length, bool>;
    using NamedLayout = std::pair<Kind, std::vector<std::pair<std::string, Rect>>>;

    static Job jobFor(std::uint64_t seed) {
        Job job = seed % 2 == 0 ? withRandomRules(randomJob(seed, 6), seed) : randomJob(seed, 6);
        job.cutting.ripAllFirst = seed % 5 == 0;
        for (Part& part : job.parts)
            part.quantity *= part.match.empty() ? 2 : 1;
        if (seed % 3 == 0) {
            job.stock.push_back({"", "Pine 45x70", 0, 4 * metre});
            job.parts.push_back({"Rail", "Pine 45x70", 0, 900 * millimetre, 0, 9});
            job.parts.push_back({.name = "Top",
                                 .material = "Birch",
                                 .thickness = 18 * millimetre,
                                 .length = 800 * millimetre,
                                 .width = 600 * millimetre,
                                 .quantity = 4,
                                 .staves = 3});
        }
        return job;
    }

    static NamedPiece pieceOf(const Job& job, const Part& part) {
        return {part.name, cutLength(part, job.cutting), cutWidth(part, job.cutting)};
    }
    static Kind kindOf(const Stock& stock) {
        return {stock.material, stock.length.value_or(0), stock.width, stock.offcut};
    }

    NamedLayout layoutOf(const Sheet& sheet) const {
        NamedLayout layout{kindOf(planned_.stock[sheet.stock]), {}};
        for (const PlacedPart& placed : sheet.parts)
            layout.second.emplace_back(planned_.parts[placed.part].name, placed.rect);
        std::ranges::sort(layout.second);
        return layout;
    }

    std::map<int, std::tuple<NamedLayout, int, int>> startedSheets() const {
        std::map<int, std::tuple<NamedLayout, int, int>> sheets;
        for (const Sheet& sheet : plan_.sheets)
            if (sheet.started() > 0)
                sheets[sheet.number] = {layoutOf(sheet), sheet.done, sheet.started()};
        return sheets;
    }

    void checkNumbers() {
        for (const Sheet& sheet : plan_.sheets)
            EXPECT_EQ(onPaper_.try_emplace(sheet.number, layoutOf(sheet)).first->second, layoutOf(sheet))
                << "pattern " << sheet.number << " has become another";
    }

    static std::map<Kind, std::int64_t> amountsIn(const std::vector<Stock>& library) {
        std::map<Kind, std::int64_t> amounts;
        for (const Stock& row : library)
            amounts[kindOf(row)] += row.isRoll() ? row.rollLength.value_or(0) : row.quantity.value_or(0);
        return amounts;
    }

    void bookAndUndo(const Plan& cut) {
        const auto before = amountsIn(library_);
        book(library_, notes_, planned_, cut);
        book(library_, notes_, planned_, plan_, takenBack(cutCounts(planned_, cut), cutCounts(planned_, plan_)));
        EXPECT_EQ(amountsIn(library_), before);
    }

    /// Goes on with a plan that has more sheets cut.
    void take(Plan cut) {
        ASSERT_EQ(cut.sheets.size(), plan_.sheets.size());
        lastCut_.clear();
        std::map<Kind, std::int64_t> used;
        for (std::size_t index = 0; index < cut.sheets.size(); ++index) {
            const Sheet& sheet = cut.sheets[index];
            const Stock& stock = planned_.stock[sheet.stock];
            const int sheets = sheet.done - plan_.sheets[index].done;
            if (sheets == 0)
                continue;
            for (const PlacedPart& placed : sheet.parts) {
                pieces_[pieceOf(planned_, planned_.parts[placed.part])] += sheets;
                if (sheet.done > plan_.sheets[index].started())
                    lastCut_.insert(pieceOf(planned_, planned_.parts[placed.part]));
            }
            // A pattern's offcuts and length are those that it had when its first sheet was cut.
            const auto& [kept, length] = yields_
                                             .try_emplace(sheet.number, offcuts(planned_, sheet),
                                                          takenLength(planned_, sheet) + planned_.cutting.kerf)
                                             .first->second;
            for (const Rect& rect : kept)
                store_[{stock.material, rect.length, rect.width, true}] += sheets;
            used[kindOf(stock)] += sheets * (stock.isRoll() ? length : 1);
        }
        for (const auto& [kind, amount] : used)
            store_[kind] = std::max<std::int64_t>(0, store_[kind] - amount);
        std::erase_if(store_, [](const auto& entry) { return entry.second == 0; });

        const Plan older = std::exchange(plan_, std::move(cut));
        if (hasProgress(plan_))
            checkNumbers();
        book(library_, notes_, planned_, plan_);
        // After a crash, an older copy of the job is booked, and then the same sheets once more.
        EXPECT_EQ(book(library_, notes_, planned_, older), Booked());
        EXPECT_EQ(book(library_, notes_, planned_, plan_), Booked());
        EXPECT_EQ(amountsIn(library_), store_);
    }

    Random random_;
    Job job_;
    Job planned_;
    Plan plan_;
    std::vector<Stock> library_;
    std::vector<BookedPattern> notes_;
    std::map<NamedPiece, int> pieces_;
    std::set<NamedPiece> lastCut_;
    std::map<Kind, std::int64_t> store_;
    std::map<int, NamedLayout> onPaper_;
    std::map<int, std::pair<std::vector<Rect>, Length>> yields_;
    int added_ = 0;
};

TEST(ProgressProperty, EveryPartIsCutOnceCutSheetsStayAndTheLibraryAddsUp) {
    int spoiled = 0;
    int surplus = 0;
    const char* const asked = std::getenv("SHEETWISE_WEEKS");
    const std::uint64_t weeks = asked ? std::stoull(asked) : 60;
    for (std::uint64_t seed = 1; seed <= weeks && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        SimulatedShop shop(seed);
        Random random(seed);
        for (int round = 0; round < 4; ++round) {
            for (int step = 0; step < 5; ++step)
                if (const int what = random.below(4); what < 2)
                    shop.cutSome();
                else if (what == 2)
                    shop.spoil();
                else
                    shop.edit();
            ASSERT_NO_THROW(shop.replan());
        }
        shop.finish();
        spoiled += shop.spoiled;
        surplus += shop.surplus;
    }
    EXPECT_GT(spoiled, 30);
    EXPECT_GT(surplus, 50);
}

} // namespace
} // namespace sheetwise

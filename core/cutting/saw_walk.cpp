#include "core/cutting/saw_walk.h"

#include "core/cutting/plan_cost.h"
#include "core/cutting/verifier.h"
#include "core/model/progress.h"

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

constexpr int allPasses = Stint::toTheEnd;

int passesOn(const Sheet& sheet, int copy) {
    return copy < sheet.done ? allPasses : copy < sheet.started() ? sheet.begun[copy - sheet.done] : 0;
}

/// How many of the pattern's sheets have had at least so many passes. They are its first.
int sheetsPast(const Sheet& sheet, int passes) {
    if (passes == 0)
        return sheet.count;
    return sheet.done + static_cast<int>(std::ranges::count_if(sheet.begun, [=](int had) { return had >= passes; }));
}

void notePasses(Sheet& sheet, int first, int sheets, int passes) {
    std::vector<int> all(std::max(sheet.started(), first + sheets));
    for (int copy = 0; copy < std::ssize(all); ++copy)
        all[copy] = copy >= first && copy < first + sheets ? passes : passesOn(sheet, copy);
    std::ranges::sort(all, std::greater());
    sheet.done = static_cast<int>(std::ranges::count(all, allPasses));
    sheet.begun.assign(all.begin() + sheet.done, all.end());
}

int movesOf(const SheetWork& work) {
    return std::max(1, static_cast<int>(work.passes.size()));
}

} // namespace

SawWalk::SawWalk(std::shared_ptr<const Job> job, Plan plan)
    : job_(std::move(job)), plan_(std::move(plan)), order_(workOrder(*job_, plan_)), stack_{order_.size()} {
    int best = 0;
    Stack start = stack_;
    for (std::size_t index = 0; index < order_.size(); ++index) {
        const Stack stack = stackIn(index);
        const Sheet& sheet = plan_.sheets[order_[index].pattern];
        const int begin = order_[index].begin;
        const bool onTheSaw = begin == 0 ? stack.first < sheet.started() : passesOn(sheet, stack.first) > begin;
        const int urgency = stack.sheets == 0 ? 0 : onTheSaw ? 3 : stack.first > 0 ? 2 : 1;
        if (urgency > best) {
            best = urgency;
            start = stack;
        }
    }
    take(start);
}

SawWalk::Stack SawWalk::stackIn(std::size_t stint) const {
    const Sheet& sheet = plan_.sheets[order_[stint].pattern];
    Stack stack{stint, sheetsPast(sheet, order_[stint].end)};
    const int passes = passesOn(sheet, stack.first);
    const int most = std::min(bookSize(job_->cutting, job_->stock[sheet.stock]), sheet.count - stack.first);
    while (passes >= order_[stint].begin && stack.sheets < most &&
           passesOn(sheet, stack.first + stack.sheets) == passes)
        ++stack.sheets;
    return stack;
}

std::optional<SawWalk::Stack> SawWalk::stackBefore() const {
    for (std::size_t index = std::min(stack_.stint + 1, order_.size()); index-- > 0;) {
        const Stint& each = order_[index];
        const Sheet& sheet = plan_.sheets[each.pattern];
        const int past = sheetsPast(sheet, each.end);
        if (past == 0)
            continue;
        // A later stint may have gone on with the sheet. And the rules may have changed since it was cut.
        const int passes = passesOn(sheet, past - 1);
        if (passes != each.end && (passes != allPasses || movesOf(sheetWork(*job_, sheet)) > each.end))
            continue;
        if (sheet.isCut() && !verifySheet(*job_, {sheet.stock, 1, sheet.parts, false, sheet.pieces}).empty())
            return {};
        const int sheets = (past - 1) % bookSize(job_->cutting, job_->stock[sheet.stock]) + 1;
        return Stack{index, past - sheets, sheets};
    }
    return {};
}

void SawWalk::take(const Stack& stack) {
    stack_ = stack;
    const int wanted = finished() ? -1 : pattern();
    if (std::exchange(sequenceOf_, wanted) == wanted)
        return;
    SheetWork work = finished() ? SheetWork() : sheetWork(*job_, sheet());
    std::vector<CutStep> steps;
    steps.reserve(work.passes.size());
    for (const SawPass& each : work.passes)
        steps.push_back(work.stepOf(each));
    sequence_ = std::move(work.sequence);
    sequence_.steps = std::move(steps);
    passes_ = std::move(work.passes);
}

/// What lies before the stint in hand comes last.
void SawWalk::takeNextDue() {
    for (std::size_t ahead = 0; ahead < order_.size(); ++ahead)
        if (const Stack stack = stackIn((stack_.stint + ahead) % order_.size()); stack.sheets > 0)
            return take(stack);
    take({order_.size()});
}

void SawWalk::setPasses(int passes) {
    fixPatternNumbers(plan_);
    Sheet& inHand = plan_.sheets[pattern()];
    notePasses(inHand, stack_.first, stack_.sheets, passes >= movesInStack() ? allPasses : passes);
    if (passes > 0)
        return;
    // A sheet that is whole again stays begun if a spoiled or surplus part may be on it.
    const std::vector<PartTally> tallies = tallyParts(*job_, plan_);
    const auto isLost = [&](const PlacedPart& placed) {
        return tallies[placed.part].useful() < tallies[placed.part].made;
    };
    if (std::ranges::none_of(inHand.parts, isLost) && job_->stock[inHand.stock].quantity.value_or(1) > 0)
        std::erase(inHand.begun, 0);
}

int SawWalk::pass() const {
    return std::min(passesOn(sheet(), stack_.first), movesInStack() - 1);
}

SawProgress SawWalk::place() const {
    if (finished())
        return {static_cast<int>(plan_.sheets.size())};
    const int book = bookSize(job_->cutting, job_->stock[sheet().stock]);
    return {pattern(), (stack_.first + book - 1) / book, pass()};
}

int SawWalk::stacks() const {
    const int book = bookSize(job_->cutting, job_->stock[sheet().stock]);
    return place().cycle + 1 + (sheet().count - stack_.first - stack_.sheets + book - 1) / book;
}

int SawWalk::movesInStack() const {
    return std::max(1, static_cast<int>(sequence_.steps.size()));
}

int SawWalk::endOfStint() const {
    return std::min(stint().end, movesInStack());
}

bool SawWalk::fenceStays() const {
    std::optional<CutStep> last;
    if (inMidStack()) {
        last = sequence_.steps[pass() - 1];
    } else if (const std::optional<Stack> before = stackBefore()) {
        const Stint& earlier = order_[before->stint];
        if (const SheetWork work = sheetWork(*job_, plan_.sheets[earlier.pattern]); !work.passes.empty())
            last = work.stepOf(work.passes[std::min(earlier.end, movesOf(work)) - 1]);
    }
    // Nobody sets the fence for the trim of a reference edge.
    return last && last->fence == sequence_.steps[pass()].fence &&
           (last->kind != Cut::Kind::Trim || last->cuts.front().stage > 0);
}

double SawWalk::shareDone() const {
    if (finished())
        return 1;
    // A few rips are about this much of a sheet's work.
    const auto weight = [](const Stint& each) { return each.ripping ? 0.1 : 1; };
    double done = weight(stint()) * stack_.sheets * (pass() - stint().begin) / (endOfStint() - stint().begin);
    double all = 0;
    for (const Stint& each : order_) {
        all += weight(each) * plan_.sheets[each.pattern].count;
        done += weight(each) * sheetsPast(plan_.sheets[each.pattern], each.end);
    }
    return done / all;
}

void SawWalk::next() {
    if (finished())
        return;
    if (pass() + 1 >= endOfStint())
        nextStack();
    else
        setPasses(pass() + 1);
}

void SawWalk::nextStack() {
    if (finished())
        return;
    setPasses(endOfStint());
    takeNextDue();
}

void SawWalk::back() {
    if (inMidStack()) {
        setPasses(pass() - 1);
    } else if (const std::optional<Stack> before = stackBefore()) {
        take(*before);
        setPasses(endOfStint() - 1);
    }
}

void SawWalk::backStack() {
    if (inMidStack()) {
        setPasses(stint().begin);
    } else if (const std::optional<Stack> before = stackBefore()) {
        take(*before);
        setPasses(stint().begin);
    }
}

void SawWalk::begin() {
    if (finished())
        return;
    fixPatternNumbers(plan_);
    notePasses(plan_.sheets[pattern()], stack_.first, stack_.sheets, pass());
}

void SawWalk::follow(Plan plan) {
    const auto alike = [](const Sheet& a, const Sheet& b) { return a.done == b.done && a.begun == b.begun; };
    if (std::ranges::equal(plan.sheets, plan_.sheets, alike))
        plan_ = std::move(plan);
    else
        *this = SawWalk(job_, std::move(plan));
}

void placeToProgress(const Job& job, Plan& plan) {
    SawProgress& progress = plan.sawProgress;
    const SawProgress place = progress;
    progress.sheet = progress.cycle = progress.cut = 0;
    if (place.sheet > 0 || place.cycle > 0 || place.cut > 0)
        for (const Stint& stint : workOrder(job, plan)) {
            Sheet& sheet = plan.sheets[stint.pattern];
            const int moves = movesOf(sheetWork(job, sheet));
            const int book = bookSize(job.cutting, job.stock[sheet.stock]);
            const int cut = std::min(place.cut, moves - 1);
            const bool inHand = stint.pattern == place.sheet && cut < stint.end;
            const int past = inHand ? std::min(place.cycle, cyclesOf(job, sheet) - 1) * book : sheet.count;
            notePasses(sheet, 0, past, stint.end >= moves ? allPasses : stint.end);
            if (inHand && cut > 0)
                notePasses(sheet, past, std::min(book, sheet.count - past), cut);
            if (inHand)
                break;
        }
    // A part could be marked as spoiled before its sheet had its first cut.
    std::map<int, int> marks;
    for (const int row : place.spoiled)
        if (++marks[row] > tallyParts(job, plan)[row].started) {
            const auto holder = std::ranges::find_if(plan.sheets, [row](const Sheet& sheet) {
                return sheet.started() < sheet.count && std::ranges::count(sheet.parts, row, &PlacedPart::part) > 0;
            });
            if (holder != plan.sheets.end())
                holder->begun.push_back(0);
        }
}

} // namespace sheetwise

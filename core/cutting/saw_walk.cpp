#include "core/cutting/saw_walk.h"

#include "core/cutting/plan_cost.h"

#include <algorithm>
#include <utility>

namespace sheetwise {

SawWalk::SawWalk(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan)
    : job_(std::move(job)), plan_(std::move(plan)), order_(workOrder(*job_, *plan_)), stint_(order_.size()),
      progress_(plan_->sawProgress) {
    const SawProgress& saved = plan_->sawProgress;
    std::erase_if(progress_.spoiled, [this](int row) { return row < 0 || row >= std::ssize(job_->parts); });
    takePattern(std::clamp(saved.sheet, 0, static_cast<int>(plan_->sheets.size())));
    if (progress_.sheet == std::ssize(plan_->sheets))
        return;
    progress_.cycle = std::clamp(saved.cycle, 0, cyclesOf(*job_, sheet()) - 1);
    progress_.cut = std::clamp(saved.cut, 0, movesInStack() - 1);
    const auto holdsCut = [this](const Stint& each) {
        return each.pattern == progress_.sheet && progress_.cut < each.end;
    };
    stint_ = static_cast<std::size_t>(std::ranges::find_if(order_, holdsCut) - order_.begin());
}

void SawWalk::takePattern(int sheet) {
    progress_.sheet = sheet;
    progress_.cycle = progress_.cut = 0;
    SheetWork work = sheet < std::ssize(plan_->sheets) ? sheetWork(*job_, plan_->sheets[sheet]) : SheetWork();
    std::vector<CutStep> steps;
    steps.reserve(work.passes.size());
    for (const SawPass& pass : work.passes)
        steps.push_back(work.stepOf(pass));
    sequence_ = std::move(work.sequence);
    sequence_.steps = std::move(steps);
    passes_ = std::move(work.passes);
}

void SawWalk::takeStint(std::size_t index) {
    stint_ = index;
    takePattern(finished() ? static_cast<int>(plan_->sheets.size()) : stint().pattern);
    progress_.cut = finished() ? 0 : stint().begin;
}

int SawWalk::movesInStack() const {
    return std::max(1, static_cast<int>(sequence_.steps.size()));
}

int SawWalk::endOfStint() const {
    return std::min(stint().end, movesInStack());
}

bool SawWalk::fenceStays() const {
    SawWalk before = *this;
    before.back();
    if (atStart() || before.sequence_.steps.empty())
        return false;
    const CutStep& last = before.sequence_.steps[before.progress_.cut];
    // Nobody sets the fence for the trim of a reference edge.
    return last.fence == sequence_.steps[progress_.cut].fence &&
           (last.kind != Cut::Kind::Trim || last.cuts.front().stage > 0);
}

int SawWalk::sheetsInStack() const {
    const int book = bookSize(job_->cutting, job_->stock[sheet().stock]);
    return std::min(book, sheet().count - progress_.cycle * book);
}

double SawWalk::shareDone() const {
    if (finished())
        return 1;
    double done = progress_.cycle * bookSize(job_->cutting, job_->stock[sheet().stock]) +
                  sheetsInStack() * static_cast<double>(progress_.cut - stint().begin) / (endOfStint() - stint().begin);
    // A few rips are about this much of a sheet's work.
    const auto weight = [](const Stint& each) { return each.ripping ? 0.1 : 1; };
    done *= weight(stint());
    double all = 0;
    for (std::size_t index = 0; index < order_.size(); ++index) {
        const double sheets = plan_->sheets[order_[index].pattern].count * weight(order_[index]);
        all += sheets;
        done += index < stint_ ? sheets : 0;
    }
    return done / all;
}

void SawWalk::next() {
    if (!finished() && ++progress_.cut == endOfStint())
        nextStack();
}

void SawWalk::nextStack() {
    if (finished())
        return;
    progress_.cut = stint().begin;
    if (++progress_.cycle == cyclesOf(*job_, sheet()))
        takeStint(stint_ + 1);
}

void SawWalk::back() {
    if (!finished() && progress_.cut > stint().begin) {
        --progress_.cut;
    } else if (!atStart()) {
        backStack();
        progress_.cut = endOfStint() - 1;
    }
}

void SawWalk::backStack() {
    if (!finished() && progress_.cut > stint().begin) {
        progress_.cut = stint().begin;
    } else if (progress_.cycle > 0) {
        --progress_.cycle;
    } else if (stint_ > 0) {
        takeStint(stint_ - 1);
        progress_.cycle = cyclesOf(*job_, sheet()) - 1;
    }
}

} // namespace sheetwise

#include "core/cutting/slicing.h"

#include "core/cutting/plan_cost.h"
#include "core/cutting/split.h"

namespace sheetwise {

bool Slicer::slice(const StockType& stock, std::span<const Rect> boxes, const Way& way, Slicing& slicing) {
    boxes_.clear();
    for (const Rect& box : boxes) {
        if (box.x < 0 || box.y < 0 || box.length <= 0 || box.width <= 0 || box.right() > stock.length ||
            box.top() > stock.width)
            return false;
        boxes_.push_back({box, static_cast<int>(boxes_.size())});
    }
    slicing.blanks.assign(1, {{{0, 0, stock.length + stock.beyond[0], stock.width + stock.beyond[1]}, way.axis}});
    slicing.slices.clear();
    slicing.choices.clear();
    slicing.groups = slicing.stages = slicing.cuts = 0;
    contents_.assign(1, boxes_);

    std::optional<LineSearch> search;
    if (stock.hasSawRules())
        search.emplace(stock, way.pieces);
    for (std::size_t next = 0; next < contents_.size() && !boxes.empty(); ++next) {
        const Blank blank = slicing.blanks[next].blank;
        findRuns(contents_[next], blank.axis);
        if (search) {
            std::vector<Rect> rects;
            for (const NumberedBox& box : contents_[next])
                rects.push_back(box.rect);
            const auto& ends = search->sliceEnds(blank, std::move(rects), blank.stage == 1);
            if (!ends)
                return false;
            ends_ = *ends;
        } else if (!findEnds(blank, stock, way, slicing)) {
            return false;
        }
        addSlices(next, slicing);
    }
    return !boxes.empty();
}

/// Also sorts the contents along the axis.
void Slicer::findRuns(std::span<NumberedBox> contents, int axis) {
    const auto along = axis == 0 ? &Rect::x : &Rect::y;
    const auto across = axis == 0 ? &Rect::y : &Rect::x;
    if (contents.size() > 1)
        std::sort(contents.begin(), contents.end(), [=](const NumberedBox& a, const NumberedBox& b) {
            return a.rect.*along != b.rect.*along ? a.rect.*along < b.rect.*along : a.rect.*across < b.rect.*across;
        });
    runs_.clear();
    for (std::size_t begin = 0, end = 0; begin < contents.size(); begin = end) {
        Span span = spanOf(contents[begin].rect, axis == 0);
        for (end = begin + 1; end < contents.size() && contents[end].rect.*along < span.high; ++end)
            span.high = std::max(span.high, spanOf(contents[end].rect, axis == 0).high);
        runs_.push_back({contents.subspan(begin, end - begin), span});
    }
}

bool Slicer::findEnds(const Blank& blank, const StockType& stock, const Way& way, Slicing& slicing) {
    const Span whole = spanOf(blank.rect, blank.axis == 0);
    if (runs_[0].boxes.size() > 1 && runs_[0].along.low == whole.low && runs_[0].along.high == whole.high &&
        blank.stage > 1)
        return false;
    ends_.clear();
    Coord reach = whole.low;
    const auto addSlice = [&](Coord low, Coord high) {
        if (low > reach)
            ends_.push_back(low);
        ends_.push_back(reach = high);
    };
    for (std::size_t first = 0; first < runs_.size();) {
        const RunGroup group = way.grouping ? groupFrom(blank, runs_, first, *way.grouping) : RunGroup();
        const std::size_t end = first + group.runs;
        if (group.isChoice() && takes(group, first, blank, stock, way, slicing))
            addSlice(runs_[first].along.low, group.keepsEnd ? whole.high : runs_[end - 1].along.high);
        else
            for (std::size_t run = first; run < end; ++run)
                addSlice(runs_[run].along.low, runs_[run].along.high);
        first = end;
    }
    if (reach < whole.high)
        ends_.push_back(whole.high);
    return true;
}

bool Slicer::takes(const RunGroup& group, std::size_t first, const Blank& blank, const StockType& stock, const Way& way,
                   Slicing& slicing) const {
    const std::span<const NumberedBox> boxes(runs_[first].boxes.data(),
                                             &runs_[first + group.runs - 1].boxes.back() + 1);
    if (stock.stages > 0) {
        if (blank.stage + 2 > stock.stages)
            return false;
        std::vector<Rect> rects;
        for (const NumberedBox& box : boxes)
            rects.push_back(box.rect);
        if (!partsWithin(rects, blank.axis == 0, stock.stages - blank.stage))
            return false;
    }
    const Slicing::Choice choice{boxes.front().number, static_cast<int>(boxes.size()), blank.axis};
    slicing.choices.push_back(choice);
    const bool taken = (group.gain > 0) == (std::ranges::find(way.reversed, choice) == way.reversed.end());
    slicing.groups += taken ? 1 : 0;
    return taken;
}

void Slicer::addSlices(std::size_t index, Slicing& slicing) {
    const Blank blank = slicing.blanks[index].blank;
    std::span<NumberedBox> rest = contents_[index];
    if (rest.size() > 1)
        slicing.stages = std::max(slicing.stages, blank.stage);
    slicing.cuts += static_cast<int>(ends_.size()) - 1;
    slicing.blanks[index].firstSlice = slicing.slices.size();
    slicing.blanks[index].sliceCount = ends_.size();
    Coord low = spanOf(blank.rect, blank.axis == 0).low;
    for (const Coord end : ends_) {
        std::size_t count = 0;
        while (count < rest.size() && spanOf(rest[count].rect, blank.axis == 0).low < end)
            ++count;
        Slicing::Slice& slice = slicing.slices.emplace_back(Slicing::Slice{end});
        if (const Blank piece = blank.slice(low, end); count == 1 && rest.front().rect == piece.rect) {
            slice.box = rest.front().number;
        } else if (count > 0) {
            slice.blank = static_cast<int>(slicing.blanks.size());
            slicing.blanks.push_back({piece});
            contents_.push_back(rest.first(count));
        }
        rest = rest.subspan(count);
        low = end;
    }
}

std::optional<Slicing> sliceSheet(const StockType& stock, const std::vector<Rect>& boxes, int axis,
                                  std::span<const Rect> pieces) {
    Slicing slicing;
    return Slicer().slice(stock, boxes, {axis, pieces}, slicing) ? std::optional(std::move(slicing)) : std::nullopt;
}

bool hasSawRules(const Cutting& cutting) {
    return std::any_of(sawRules.begin(), sawRules.end(), [&](const SawRule& rule) { return cutting.*rule.inJob > 0; });
}

StockType stockTypeOf(const Stock& stock, const Cutting& cutting) {
    const Length kerf = cutting.kerf;
    const Rect usable = usableArea(stock);
    StockType type{usable.length + kerf, stock.isBar() ? 1 : usable.width + kerf};
    type.roll = stock.isRoll();
    type.quantity = type.roll ? 1 : stock.quantity.value_or(StockType::unlimited);
    type.usedFirst = cutting.offcutsFirst && stock.offcut && !type.roll;
    type.book = bookSize(cutting, stock);
    for (const Rect& defect : stock.defects)
        type.defects.push_back(
            {defect.x - usable.x + kerf, defect.y - usable.y + kerf, defect.length - kerf, defect.width - kerf});
    // A bar goes to a saw of its own, whatever the machine for sheets is.
    if (stock.isBar()) {
        type.beyond[0] = stock.trim.right;
        type.trimCuts = int{stock.trim.left > 0};
    }
    if (stock.isBar() || cutting.style != CutStyle::Guillotine)
        return type;
    for (const SawRule& rule : sawRules)
        type.*rule.inStock = cutting.*rule.inJob > 0 ? cutting.*rule.inJob + kerf : 0;
    type.beyond = {stock.trim.right, stock.trim.top};
    type.trimCuts = int{type.roll} + int{stock.trim.left > 0} + int{stock.trim.bottom > 0};
    // Parts that the rules keep from sharing a length of roll can each have their own.
    if (type.roll && type.hasSawRules() && stock.defects.empty() && !stock.rollLength)
        type.quantity = stock.quantity.value_or(StockType::unlimited);
    type.stages = cutting.stages;
    if (cutting.stages > 0 || type.hasSawRules() || countsSawTime(cutting))
        type.firstCut = cutting.firstCut;
    return type;
}

} // namespace sheetwise

#include "core/cutting/slicing.h"

#include "core/cutting/plan_cost.h"
#include "core/cutting/split.h"
#include "core/model/span.h"

#include <numeric>

namespace sheetwise {
namespace {

class Slicer {
public:
    Slicer(const StockType& stock, const std::vector<Rect>& boxes, std::span<const Rect> pieces)
        : stock_(stock), boxes_(boxes), search_(stock, pieces), order_(boxes.size()) {
        std::iota(order_.begin(), order_.end(), 0);
    }

    std::optional<Slicing> slice(int axis) && {
        open({{0, 0, stock_.length + stock_.beyond[0], stock_.width + stock_.beyond[1]}, axis}, order_);
        for (std::size_t next = 0; next < contents_.size(); ++next)
            if (!cutUp(next))
                return {};
        return std::move(slicing_);
    }

private:
    int open(const Blank& blank, std::span<int> contents) {
        slicing_.blanks.push_back({blank});
        contents_.push_back(contents);
        return static_cast<int>(contents_.size()) - 1;
    }

    /// Also sorts the contents along the blank.
    std::optional<std::vector<Coord>> sliceEnds(const Blank& blank, std::span<int> contents) {
        const auto runs =
            splitAcross(contents, blank.axis == 1, [this](int box) -> const Rect& { return boxes_[box]; });
        if (stock_.hasSawRules()) {
            std::vector<Rect> boxes;
            for (const int box : contents)
                boxes.push_back(boxes_[box]);
            return search_.sliceEnds(blank, std::move(boxes), blank.stage == 1);
        }
        if (runs.size() == 1 && contents.size() > 1 && blank.stage > 1)
            return {};
        const Span whole = spanOf(blank.rect, blank.axis == 0);
        std::vector<Coord> ends;
        Coord reach = whole.low;
        for (const std::span<int> run : runs) {
            if (const Coord low = spanOf(boxes_[run.front()], blank.axis == 0).low; low > reach)
                ends.push_back(low);
            for (const int box : run)
                reach = std::max(reach, spanOf(boxes_[box], blank.axis == 0).high);
            ends.push_back(reach);
        }
        if (reach < whole.high)
            ends.push_back(whole.high);
        return ends;
    }

    bool cutUp(std::size_t index) {
        const Blank blank = slicing_.blanks[index].blank;
        std::span<int> rest = contents_[index];
        const std::optional<std::vector<Coord>> ends = sliceEnds(blank, rest);
        if (!ends)
            return false;
        if (rest.size() > 1)
            slicing_.stages = std::max(slicing_.stages, blank.stage);
        slicing_.cuts += static_cast<int>(ends->size()) - 1;
        std::vector<SlicedBlank::Slice> slices;
        slices.reserve(ends->size());
        Coord low = spanOf(blank.rect, blank.axis == 0).low;
        for (const Coord end : *ends) {
            std::size_t count = 0;
            while (count < rest.size() && spanOf(boxes_[rest[count]], blank.axis == 0).low < end)
                ++count;
            const Blank piece = blank.slice(low, end);
            SlicedBlank::Slice& slice = slices.emplace_back(SlicedBlank::Slice{end});
            if (count == 1 && boxes_[rest.front()] == piece.rect)
                slice.box = rest.front();
            else if (count > 0)
                slice.blank = open(piece, rest.first(count));
            rest = rest.subspan(count);
            low = end;
        }
        slicing_.blanks[index].slices = std::move(slices);
        return true;
    }

    const StockType& stock_;
    const std::vector<Rect>& boxes_;
    LineSearch search_;
    std::vector<int> order_;
    std::vector<std::span<int>> contents_; ///< by blank: its stretch of `order_`
    Slicing slicing_;
};

} // namespace

std::optional<Slicing> sliceSheet(const StockType& stock, const std::vector<Rect>& boxes, int axis,
                                  std::span<const Rect> pieces) {
    const auto inside = [&stock](const Rect& box) {
        return box.x >= 0 && box.y >= 0 && box.length > 0 && box.width > 0 && box.right() <= stock.length &&
               box.top() <= stock.width;
    };
    if (boxes.empty() || !std::all_of(boxes.begin(), boxes.end(), inside))
        return {};
    return Slicer(stock, boxes, pieces).slice(axis);
}

bool hasSawRules(const Cutting& cutting) {
    return std::any_of(sawRules.begin(), sawRules.end(), [&](const SawRule& rule) { return cutting.*rule.inJob > 0; });
}

StockType stockTypeOf(const Stock& stock, const Cutting& cutting) {
    const Length kerf = cutting.kerf;
    const Rect usable = usableArea(stock);
    StockType type{usable.length + kerf, usable.width + kerf};
    type.roll = stock.isRoll();
    type.quantity = type.roll ? 1 : stock.quantity.value_or(StockType::unlimited);
    type.usedFirst = cutting.offcutsFirst && stock.offcut && !type.roll;
    type.book = bookSize(cutting, stock);
    for (const Rect& defect : stock.defects)
        type.defects.push_back(
            {defect.x - usable.x + kerf, defect.y - usable.y + kerf, defect.length - kerf, defect.width - kerf});
    if (cutting.style != CutStyle::Guillotine)
        return type;
    for (const SawRule& rule : sawRules)
        type.*rule.inStock = cutting.*rule.inJob > 0 ? cutting.*rule.inJob + kerf : 0;
    type.beyond = {stock.trim.right, stock.trim.top};
    type.trimCuts = int{type.roll} + int{stock.trim.left > 0} + int{stock.trim.bottom > 0};
    // Parts that the rules keep from sharing a length of roll can each have their own.
    if (type.roll && type.hasSawRules() && stock.defects.empty())
        type.quantity = stock.quantity.value_or(StockType::unlimited);
    type.stages = cutting.stages;
    if (cutting.stages > 0 || type.hasSawRules() || countsSawTime(cutting))
        type.firstCut = cutting.firstCut;
    return type;
}

} // namespace sheetwise

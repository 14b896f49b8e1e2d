#include "core/cutting/cut_tree.h"

#include "core/cutting/empty_space.h"
#include "core/cutting/offcuts.h"
#include "core/cutting/plan_cost.h"
#include "core/cutting/slicing.h"
#include "core/model/span.h"

#include <algorithm>
#include <tuple>

namespace sheetwise {
namespace {

/// A rectangle's extent across the cuts of one direction.
Span spanAcross(const Rect& rect, bool rip) {
    return spanOf(rect, !rip);
}

Rect sliceAcross(const Rect& rect, bool rip, Length low, Length high) {
    return rip ? Rect{rect.x, low, rect.length, high - low} : Rect{low, rect.y, high - low, rect.width};
}

/// Turns a slicing into the passes of a real blade over the raw sheet.
class TreeBuilder {
public:
    TreeBuilder(const Job& job, const Sheet& sheet, const StockType& terms, const Slicing& slicing)
        : job_(job), sheet_(sheet), terms_(terms), slicing_(slicing), area_(trimmedRect(job, sheet)),
          pieceOfBlank_(slicing.blanks.size()) {}

    CutTree build() && {
        tree_.stages = slicing_.stages;
        pieceOfBlank_[0] = trimReferenceEdges();
        for (std::size_t i = 0; i < slicing_.blanks.size(); ++i)
            cutUp(slicing_.blanks[i], pieceOfBlank_[i]);
        return std::move(tree_);
    }

private:
    int addPiece(const Rect& rect) {
        tree_.pieces.push_back({rect});
        return static_cast<int>(tree_.pieces.size()) - 1;
    }

    /// Cuts so that one side of the blade runs exactly along `line`. The piece below the line, or above it, lies
    /// against the fence; the kerf comes out of the other side.
    Cut cut(int piece, bool rip, Length line, bool fenceBelow, int stage) {
        const Rect rect = tree_.pieces[piece].rect;
        const auto [low, high] = spanAcross(rect, rip);
        const Length kerf = job_.cutting.kerf;
        const Length otherSide = fenceBelow ? std::min(line + kerf, high) : std::max(line - kerf, low);
        const bool trims = stage == 0 || (terms_.hasSawRules() && fenceBelow && line == spanAcross(area_, rip).high);
        Cut made{trims ? Cut::Kind::Trim : rip ? Cut::Kind::Rip : Cut::Kind::Cross, rip, stage, piece};
        made.fence = fenceBelow ? line - low : high - line;
        made.fromFarEdge = !fenceBelow;
        made.kerf = sliceAcross(rect, rip, std::min(line, otherSide), std::max(line, otherSide));
        const Length middle = fenceBelow ? line + kerf / 2 : line - kerf / 2;
        made.path = sliceAcross(rect, rip, middle, middle);
        made.fenced = addPiece(fenceBelow ? sliceAcross(rect, rip, low, line) : sliceAcross(rect, rip, line, high));
        if (otherSide != (fenceBelow ? high : low))
            made.rest =
                addPiece(fenceBelow ? sliceAcross(rect, rip, otherSide, high) : sliceAcross(rect, rip, low, otherSide));
        tree_.pieces[piece].role = Piece::Role::ToCut;
        tree_.cuts.push_back(made);
        return made;
    }

    /// The other two edges fall off with the waste. The last trim runs as the first stage does, which saves a turn.
    int trimReferenceEdges() {
        const Stock& stock = job_.stock[sheet_.stock];
        const Length length = takenLength(job_, sheet_);
        int piece = addPiece({0, 0, length + (stock.isRoll() ? job_.cutting.kerf : 0), stock.width});
        if (stock.isRoll()) {
            piece = cut(piece, false, length, true, 0).fenced;
            tree_.cuts.back().kind = Cut::Kind::OffRoll;
        }
        const SlicedBlank& first = slicing_.blanks.front();
        const bool ripsFirst = (first.blank.axis == 1) == (first.slices.size() > 1);
        for (const bool rip : {!ripsFirst, ripsFirst})
            if (const Length line = spanAcross(area_, rip).low; line > 0)
                piece = cut(piece, rip, line, false, 0).fenced;
        return piece;
    }

    /// Cuts where a slice ends, and gives the pieces below and above; -1 for one that the kerf takes.
    std::pair<int, int> cutAt(int piece, const Blank& blank, Coord end) {
        const bool rip = blank.axis == 1;
        const Length above = spanAcross(area_, rip).low + end;
        const Length below = above - job_.cutting.kerf;
        const bool fenceBelow = below > spanAcross(tree_.pieces[piece].rect, rip).low;
        const Cut made = cut(piece, rip, fenceBelow ? below : above, fenceBelow, blank.stage);
        return fenceBelow ? std::pair(made.fenced, made.rest) : std::pair(made.rest, made.fenced);
    }

    /// The slice after which the last cut comes: the piece in hand must stay wide enough for the clamps until then.
    std::size_t lastCutOf(const SlicedBlank& sliced) const {
        const auto& slices = sliced.slices;
        const Coord low = spanOf(sliced.blank.rect, sliced.blank.axis == 0).low;
        std::size_t last = slices.size() - 2;
        while (last > 0 && slices[last + 1].end - slices[last - 1].end < terms_.minStrip)
            --last;
        return last > 0 || slices[1].end - low >= terms_.minStrip ? last : slices.size() - 2;
    }

    void cutUp(const SlicedBlank& sliced, int inHand) {
        const auto& slices = sliced.slices;
        std::size_t first = 0;
        const std::size_t lastCut = slices.size() > 1 ? lastCutOf(sliced) : 0;
        for (std::size_t last = slices.size() - 1; first < last;) {
            const bool fromBelow = first < lastCut || last == first + 1;
            const auto [below, above] = cutAt(inHand, sliced.blank, slices[fromBelow ? first : last - 1].end);
            settle(fromBelow ? below : above, slices[fromBelow ? first++ : last--]);
            inHand = fromBelow ? above : below;
        }
        settle(inHand, slices[first]);
    }

    void settle(int index, const SlicedBlank::Slice& slice) {
        if (index < 0)
            return;
        Piece& piece = tree_.pieces[index];
        if (slice.blank >= 0)
            pieceOfBlank_[slice.blank] = index;
        else if (slice.box >= 0 && slice.box < std::ssize(sheet_.parts))
            piece = {piece.rect, Piece::Role::Part, slice.box};
        else if (holdsSoundOffcut(insideTrim(area_, piece.rect), job_.stock[sheet_.stock], job_.cutting))
            piece.role = Piece::Role::Offcut;
    }

    const Job& job_;
    const Sheet& sheet_;
    const StockType& terms_;
    const Slicing& slicing_;
    Rect area_;
    std::vector<int> pieceOfBlank_;
    CutTree tree_;
};

/// Keeps the best of the trees that it is shown.
class TreeChoice {
public:
    TreeChoice(const Job& job, const Sheet& sheet)
        : job_(job), sheet_(sheet), area_(trimmedRect(job, sheet)),
          terms_(stockTypeOf(job.stock[sheet.stock], job.cutting)) {
        terms_.length = area_.length + job.cutting.kerf;
        terms_.firstCut = job.cutting.firstCut;
        for (const Rect& piece : sheet.pieces)
            pieces_.push_back(boxOf(piece));
    }

    /// `spared` is empty space to bring out whole, as if it were a part.
    void consider(const std::optional<Rect>& spared) {
        std::vector<Rect> boxes;
        boxes.reserve(sheet_.parts.size() + 1);
        for (const PlacedPart& placed : sheet_.parts)
            boxes.push_back(boxOf(placed.rect));
        if (spared)
            boxes.push_back(boxOf(*spared));
        // All else being equal, a sheet is ripped first and a roll is cut across.
        const int usual = terms_.roll ? 0 : 1;
        for (const int axis : {usual, 1 - usual})
            if (const auto slicing =
                    openingStage(terms_, axis) == 1 ? sliceSheet(terms_, boxes, axis, pieces_) : std::nullopt)
                if (CutTree tree = TreeBuilder(job_, sheet_, terms_, *slicing).build();
                    !best || rank(tree) < rank(*best))
                    best = std::move(tree);
    }

    double largestOffcut(const CutTree& tree) const {
        double largest = 0;
        for (const Piece& piece : tree.pieces)
            if (const Rect kept = insideTrim(area_, piece.rect); piece.role == Piece::Role::Offcut)
                largest = std::max(largest, squareMetres(kept.length, kept.width));
        return largest;
    }

    std::optional<CutTree> best;

private:
    Rect boxOf(const Rect& rect) const {
        const Length kerf = job_.cutting.kerf;
        return {rect.x - area_.x, rect.y - area_.y, rect.length + kerf, rect.width + kerf};
    }

    /// Lower is better. Cuts that cost money count before the offcut.
    std::tuple<int, std::size_t, double, std::size_t, int> rank(const CutTree& tree) const {
        const Cutting& cutting = job_.cutting;
        const bool cutsCost = cutting.secondsPerCut > 0 && cutting.hourlyRate > 0;
        return {std::max(0, tree.stages - stageLimitOf(terms_)), cutsCost ? tree.cuts.size() : 0, -largestOffcut(tree),
                tree.cuts.size(), tree.stages};
    }

    const Job& job_;
    const Sheet& sheet_;
    Rect area_;
    StockType terms_;
    std::vector<Rect> pieces_;
};

} // namespace

std::optional<CutTree> cutTree(const Job& job, const Sheet& sheet) {
    if (job.cutting.style != CutStyle::Guillotine)
        return std::nullopt;
    TreeChoice choice(job, sheet);
    choice.consider(std::nullopt);
    if (!choice.best)
        return std::nullopt;

    // Making every cut at once may slice up a large empty corner. Try to bring the largest spaces out whole.
    constexpr std::size_t tries = 4;
    for (const Rect& space : emptyRects(job, sheet, tries))
        if (choice.best && squareMetres(space.length, space.width) > choice.largestOffcut(*choice.best))
            choice.consider(space);
    return std::move(choice.best);
}

} // namespace sheetwise

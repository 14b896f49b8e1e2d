#include "core/io/ptx/ptx_layout.h"

#include "core/cutting/empty_space.h"
#include "core/cutting/plan_cost.h"
#include "core/model/span.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// The saw's picture begins at the top left and Sheetwise's at the bottom left, so to start both at the trimmed
/// corner mirrors the sheet. That does no harm, unless it has a defect or grain that runs on sideways.
bool mustNotMirror(const Job& job, const Sheet& sheet) {
    return !job.stock[sheet.stock].defects.empty() ||
           std::any_of(sheet.parts.begin(), sheet.parts.end(), [&](const PlacedPart& placed) {
               return !job.parts[placed.part].match.empty() && job.parts[placed.part].matchRow;
           });
}

Rect overlapOf(const Rect& a, const Rect& b) {
    const Length x = std::max(a.x, b.x);
    const Length y = std::max(a.y, b.y);
    return {x, y, std::min(a.right(), b.right()) - x, std::min(a.top(), b.top()) - y};
}

class PtxLayoutMaker {
public:
    PtxLayoutMaker(const Job& job, const Sheet& sheet, CutTree tree, const PtxTrims& fixed)
        : sheet_(sheet), fixed_(fixed), kerf_(job.cutting.kerf), raw_(rawRect(job, sheet)),
          usable_(trimmedRect(job, sheet)), tree_(std::move(tree)), cutOf_(tree_.pieces.size()),
          wanted_(tree_.pieces.size()) {
        layout_.trim = job.stock[sheet.stock].trim;
        for (const PtxTrimField& each : ptxTrimFields)
            layout_.room.*each.trim = maxSide;
        if (mustNotMirror(job, sheet)) {
            usable_.y = layout_.trim.top;
            std::swap(layout_.trim.bottom, layout_.trim.top);
            for (Piece& piece : tree_.pieces)
                piece.rect.y = raw_.width - piece.rect.top();
        }
        const auto first =
            std::find_if(tree_.cuts.begin(), tree_.cuts.end(), [](const Cut& cut) { return cut.stage > 0; });
        layout_.turned = first == tree_.cuts.end() ? job.cutting.firstCut == FirstCut::Cross
                                                   : first->alongLength != (first->stage % 2 == 1);
        for (std::size_t piece = 0; piece < wanted_.size(); ++piece)
            wanted_[piece] =
                tree_.pieces[piece].role == Piece::Role::Part || tree_.pieces[piece].role == Piece::Role::Offcut;
        for (auto cut = tree_.cuts.rbegin(); cut != tree_.cuts.rend(); ++cut) {
            cutOf_[cut->piece] = &*cut;
            wanted_[cut->piece] = isWanted(cut->fenced) || isWanted(cut->rest);
        }
    }

    PtxLayout make() && {
        addRows(0, raw_, 1);
        return std::move(layout_);
    }

private:
    bool isWanted(int piece) const { return piece >= 0 && wanted_[piece]; }

    /// What lies side by side in a piece, in order. The saw makes the trims by itself.
    std::vector<int> piecesIn(int whole, bool alongX) const {
        std::vector<int> found;
        for (std::vector<int> todo{whole}; !todo.empty();) {
            const int piece = todo.back();
            todo.pop_back();
            const Cut* cut = isWanted(piece) ? cutOf_[piece] : nullptr;
            if (cut && (cut->alongLength != alongX || cut->kind == Cut::Kind::Trim))
                todo.insert(todo.end(), {cut->fenced, cut->rest});
            else if (isWanted(piece))
                found.push_back(piece);
        }
        std::sort(found.begin(), found.end(), [&](int a, int b) {
            return spanOf(tree_.pieces[a].rect, alongX).low < spanOf(tree_.pieces[b].rect, alongX).low;
        });
        return found;
    }

    /// `area` is the piece as the saw has it, which may still have edges that the tree has trimmed.
    void addRows(int whole, const Rect& area, int phase) {
        const bool alongX = (phase % 2 == 0) != layout_.turned;
        const auto lead = phase == 1 ? &PtxTrims::rip : phase == 2 ? &PtxTrims::cross : &PtxTrims::recut;
        const auto end = phase == 1 ? &PtxTrims::ripEnd : phase == 2 ? &PtxTrims::crossEnd : &PtxTrims::recutEnd;
        const Span room = spanOf(area, alongX);
        const Span usable = spanOf(usable_, alongX);
        Length at = room.low + fixed_.*lead;
        for (const int index : piecesIn(whole, alongX)) {
            const Piece& piece = tree_.pieces[index];
            const bool isOffcut = piece.role == Piece::Role::Offcut;
            const Span own = spanOf(piece.rect, alongX);
            const Span span{std::max({own.low, usable.low, at}),
                            std::min(own.high, isOffcut ? room.high : std::min(room.high, usable.high))};
            if (span.high <= span.low)
                continue;
            layout_.room.*lead = std::min(layout_.room.*lead, span.low - room.low);
            if (!isOffcut)
                layout_.room.*end = std::min(layout_.room.*end, room.high - span.high);
            if (span.low > at)
                layout_.cuts.push_back({phase, span.low - at - kerf_});
            at = span.high + kerf_;
            PtxCut row{phase, span.high - span.low, span.high == room.high ? 0 : 1};
            const Rect inner =
                alongX ? Rect{span.low, area.y, row.size, area.width} : Rect{area.x, span.low, area.length, row.size};
            if (const Rect kept = overlapOf(piece.rect, usable_); isOffcut)
                row.offcut = Rect{0, 0, kept.length, kept.width};
            else if (piece.role == Piece::Role::Part && inner == piece.rect)
                row.part = sheet_.parts[piece.placed].part;
            addRow(row);
            if (!isOffcut && row.part < 0)
                addRows(index, inner, phase + 1);
        }
    }

    /// Equal strips stay apart, since not every saw repeats what is cut from them.
    void addRow(const PtxCut& row) {
        PtxCut* last = layout_.cuts.empty() ? nullptr : &layout_.cuts.back();
        if (last && row.part >= 0 && row.repeat > 0 && last->part == row.part && last->phase == row.phase &&
            last->size == row.size)
            ++last->repeat;
        else
            layout_.cuts.push_back(row);
    }

    const Sheet& sheet_;
    PtxTrims fixed_;
    Length kerf_;
    Rect raw_;
    Rect usable_;
    CutTree tree_;
    std::vector<const Cut*> cutOf_; ///< by piece
    std::vector<bool> wanted_;      ///< by piece: it is or holds a part or an offcut
    PtxLayout layout_;
};

} // namespace

PtxLayout ptxLayout(const Job& job, const Sheet& sheet, const CutTree& tree, const PtxTrims& fixed) {
    return PtxLayoutMaker(job, sheet, tree, fixed).make();
}

} // namespace sheetwise

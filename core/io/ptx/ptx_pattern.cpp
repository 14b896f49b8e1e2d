#include "core/io/ptx/ptx_pattern.h"

#include "core/model/span.h"
#include "core/model/text.h"

#include <algorithm>
#include <cstdlib>
#include <list>

namespace sheetwise {
namespace {

/// Some of a row's pieces, counted over all boards of the pattern.
struct PtxShare {
    int part = 0;
    int pieces = 0;
};

struct PtxCutRow {
    const PtxRecord* record = nullptr;
    int phase = 0;
    bool isTrim = false;
    Length size = 0;
    int repeat = 1;
    std::list<PtxShare> shares{}; ///< none for waste, an offcut, or a piece that is cut again
    std::vector<int> inner{};     ///< the rows that cut this one's piece
};

class PtxReplay {
public:
    PtxReplay(const PtxPattern& pattern, const Job& job, const PtxSawing& sawing, const PtxPartFinder& partOf,
              int& steps)
        : pattern_(pattern), job_(job), sawing_(sawing), steps_(steps) {
        std::vector<int> path{0};
        for (const PtxRecord* record : pattern.cuts)
            addRow(*record, path, partOf);
    }

    std::vector<Sheet> sheets(int stock) && {
        const int run = pattern_.record->neededWhole(5);
        lay(0, {0, 0, job_.stock[stock].length.value_or(0), job_.stock[stock].width});
        if (run * std::ssize(pieces_) > maxParts)
            pattern_.record->refuse(5, translate("Core", "The pattern has too many pieces."));
        std::vector<Sheet> sheets;
        for (int board = 0; board < run && !pieces_.empty(); ++board) {
            Sheet sheet{stock};
            for (const auto& [row, rect] : pieces_)
                sheet.parts.push_back(place(rows_[row], rect));
            if (!sheets.empty() && sheets.back().parts == sheet.parts)
                ++sheets.back().count;
            else
                sheets.push_back(std::move(sheet));
        }
        return sheets;
    }

private:
    /// `path` holds the rows that the next may belong to, from the board inwards.
    void addRow(const PtxRecord& record, std::vector<int>& path, const PtxPartFinder& partOf) {
        constexpr int firstTrim = 90;
        const int function = record.neededWhole(5);
        const std::string piece = record.text(8);
        const bool isPart = namesPart(record);
        PtxCutRow row{&record, function % firstTrim, function >= firstTrim && !isPart && !piece.starts_with('X'),
                      record.signedLength(6).value_or(0), record.whole(7).value_or(1)};
        if (isPart)
            row.shares.push_back({partOf(record), record.whole(9).value_or(0)});
        if (isPart && row.size == 0 && row.repeat == 0 && !rows_.back().shares.empty()) {
            rows_.back().shares.push_back(row.shares.front());
            return;
        }
        const int depth = rows_.size() > 1 ? row.phase - rows_[1].phase : 0;
        if (row.phase > 9 || function >= 2 * firstTrim || depth < 0 || depth >= std::ssize(path) ||
            !rows_[path[depth]].shares.empty())
            record.refuse(5, translate("Core", "There is no piece for this cut."));
        path.resize(depth + 1);
        rows_[path.back()].inner.push_back(static_cast<int>(rows_.size()));
        path.push_back(static_cast<int>(rows_.size()));
        rows_.push_back(std::move(row));
    }

    Length kerfOf(int phase) const { return phase % 2 == 1 ? sawing_.ripKerf : sawing_.crossKerf; }

    /// Where the first piece begins. A trim row takes the fixed trim's place; some writers count the kerf in it.
    Length leadingTrim(const PtxCutRow& first, Length start) const {
        const PtxTrims& trims = sawing_.trims;
        const Length fixed = first.phase == 1  ? trims.rip
                             : first.phase > 2 ? trims.recut
                             : start > 0       ? trims.head
                                               : trims.cross;
        if (!first.isTrim)
            return first.phase == 0 ? 0 : fixed;
        return fixed > 0 && first.size == fixed ? fixed : std::max<Length>(0, first.size + kerfOf(first.phase));
    }

    void lay(int parent, const Rect& area) {
        if (rows_[parent].inner.empty())
            return;
        const PtxCutRow& first = rows_[rows_[parent].inner.front()];
        const bool alongX = (first.phase % 2 == 0) != pattern_.turned();
        const Span room = spanOf(area, alongX);
        Length at = room.low + leadingTrim(first, room.low);
        for (const int index : rows_[parent].inner) {
            PtxCutRow& row = rows_[index];
            const Length step = row.size + std::max(kerfOf(row.phase), sawing_.leastGap);
            for (int copy = &row == &first && row.isTrim ? 1 : 0; copy < std::max(row.repeat, 1); ++copy, at += step) {
                constexpr int mostSteps = 10 * maxParts;
                if (++steps_ > mostSteps)
                    row.record->refuse(7, translate("Core", "The pattern has too many pieces."));
                if (row.shares.empty() && row.inner.empty())
                    continue;
                if (row.size <= 0 || at + row.size > room.high)
                    row.record->refuse(6, translate("Core", "The piece doesn't fit in the one that it is cut from."));
                const Rect piece =
                    alongX ? Rect{at, area.y, row.size, area.width} : Rect{area.x, at, area.length, row.size};
                if (!row.shares.empty())
                    pieces_.emplace_back(index, piece);
                lay(index, piece);
            }
        }
    }

    static int nextPart(PtxCutRow& row) {
        while (row.shares.size() > 1 && row.shares.front().pieces == 0)
            row.shares.pop_front();
        --row.shares.front().pieces;
        return row.shares.front().part;
    }

    PlacedPart place(PtxCutRow& row, const Rect& piece) const {
        const int index = nextPart(row);
        const Part& part = job_.parts[index];
        const Length length = cutLength(part, job_.cutting);
        const Length width = cutWidth(part, job_.cutting);
        const bool turnedByGrain = part.grain == Grain::Width;
        for (const bool rotated : {turnedByGrain, !turnedByGrain}) {
            const Rect rect{piece.x, piece.y, rotated ? width : length, rotated ? length : width};
            if (std::abs(rect.length - piece.length) <= ptxRounding &&
                std::abs(rect.width - piece.width) <= ptxRounding)
                return {index, rect, rotated};
        }
        row.record->refuse(8, translate("Core", "The piece doesn't have this part's size."));
    }

    const PtxPattern& pattern_;
    const Job& job_;
    const PtxSawing& sawing_;
    int& steps_;
    std::vector<PtxCutRow> rows_{PtxCutRow{}}; ///< the first stands for the board
    std::vector<std::pair<int, Rect>> pieces_;
};

} // namespace

bool namesPart(const PtxRecord& cut) {
    return !cut.text(8).empty() && !cut.text(8).starts_with('X') && cut.whole(8) != 0;
}

std::vector<Sheet> replayPtxPattern(const PtxPattern& pattern, const Job& job, int stock, const PtxSawing& sawing,
                                    const PtxPartFinder& partOf, int& steps) {
    return PtxReplay(pattern, job, sawing, partOf, steps).sheets(stock);
}

} // namespace sheetwise

#include "core/cutting/cut_sequence.h"

#include "core/cutting/fence_order.h"

#include <numeric>

namespace sheetwise {
namespace {

/// A to Z, then AA, AB... without I and O, which look like numbers.
std::string pieceLetter(std::size_t index) {
    constexpr std::string_view alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    std::string text;
    for (++index; index > 0; index = (index - 1) / alphabet.size())
        text.insert(text.begin(), alphabet[(index - 1) % alphabet.size()]);
    return text;
}

/// Adds the cuts [begin, end), which are those of one stage. `fence` is where the fence stands.
void addStageSteps(const std::vector<Cut>& cuts, int begin, int end, const EffortRates& rates, Length& fence,
                   std::vector<CutStep>& steps) {
    FenceOrder order;
    // The tree lists a piece's cuts of one stage in a row.
    for (int i = begin; i < end; ++i)
        order.add(cuts[i].fence, i == begin || !goesOnFrom(cuts[i - 1], cuts[i]));
    order.arrange(fence, rates);
    const Cut* before = nullptr;
    for (const int index : order.order())
        for (int i = 0; i < order.batch(index).cuts; ++i) {
            const Cut& cut = cuts[begin + order.batch(index).firstCut + i];
            if (!before || before->fence != cut.fence || before->fromFarEdge != cut.fromFarEdge ||
                before->kind != cut.kind)
                steps.push_back({cut.kind, cut.fence});
            steps.back().cuts.push_back(cut);
            before = &cut;
        }
}

void letterPieces(CutSequence& sequence, const std::vector<int>& stageOfPiece) {
    sequence.letters.resize(sequence.pieces.size());
    std::size_t used = 0;
    sequence.letters[0] = pieceLetter(used++);
    for (const CutStep& step : sequence.steps)
        for (const Cut& cut : step.cuts) {
            const auto toCut = [&](int piece) {
                return piece >= 0 && sequence.pieces[piece].role == Piece::Role::ToCut;
            };
            for (const int piece : {cut.fenced, cut.rest}) {
                if (!toCut(piece))
                    continue;
                const bool staysInHand = cut.stage == 0 || stageOfPiece[piece] == cut.stage;
                sequence.letters[piece] = staysInHand ? sequence.letters[cut.piece] : pieceLetter(used++);
            }
        }
}

} // namespace

CutSequence cutSequence(const Job& job, const Sheet& sheet) {
    std::optional<CutTree> tree = cutTree(job, sheet);
    if (!tree)
        return {};
    const std::vector<Cut>& cuts = tree->cuts;
    const int count = static_cast<int>(cuts.size());
    std::vector<int> stageOfPiece(tree->pieces.size(), -1);
    for (const Cut& cut : cuts)
        stageOfPiece[cut.piece] = cut.stage;

    const EffortRates rates = effortRatesOf(job.cutting);
    Length fence = -1;
    CutSequence sequence;
    for (int begin = 0, end = 0; begin < count; begin = end) {
        // Each trim is a step of its own, since the sheet is turned in between.
        for (end = begin + 1; end < count && cuts[begin].stage > 0 && cuts[end].stage == cuts[begin].stage;)
            ++end;
        addStageSteps(cuts, begin, end, rates, fence, sequence.steps);
    }
    sequence.pieces = std::move(tree->pieces);
    letterPieces(sequence, stageOfPiece);
    return sequence;
}

std::vector<int> cuttingOrder(const Sheet& sheet, const CutSequence& sequence) {
    std::vector<int> order;
    for (const CutStep& step : sequence.steps)
        for (const Cut& cut : step.cuts)
            for (const int piece : {cut.fenced, cut.rest})
                if (piece >= 0 && sequence.pieces[piece].role == Piece::Role::Part)
                    order.push_back(sequence.pieces[piece].placed);
    if (order.empty()) {
        order.resize(sheet.parts.size());
        std::iota(order.begin(), order.end(), 0);
    }
    return order;
}

} // namespace sheetwise

#include "core/io/export/ptx_contents.h"

#include "core/model/planing.h"

#include <algorithm>

namespace sheetwise {
namespace {

constexpr int usualDeepestPhase = 4;

/// The index of the row with this key. It is added if there is none.
template <typename Row, typename Key>
int rowOf(std::vector<Row>& rows, std::map<Key, int>& indices, const Key& key, const Row& row) {
    const auto [found, isNew] = indices.try_emplace(key, rows.size());
    if (isNew)
        rows.push_back(row);
    return found->second;
}

} // namespace

void refusePtx(const QString& reason) {
    throw std::runtime_error(reason.toStdString());
}

PtxContents::PtxContents(const Batch& batch) : job_(batch.job()), plan_(batch.plan()) {
    std::vector<CutTree> trees;
    trees.reserve(plan_.sheets.size());
    for (const Sheet& sheet : plan_.sheets)
        trees.push_back(addPattern(sheet));
    for (Material& material : materials)
        fixTrims(material);
    for (std::size_t pattern = 0; pattern < trees.size(); ++pattern)
        layOut(pattern, trees[pattern]);
    warnOfNumbers();
}

int PtxContents::offcutIndex(std::size_t pattern, const Rect& size) const {
    return offcutIndices_.at({boards[boardOfPattern[pattern]].material, size});
}

void PtxContents::warn(const QString& text) {
    for (const Sheet& sheet : plan_.sheets)
        warnings.add(sheet.number, {text.toStdString()});
}

CutTree PtxContents::addPattern(const Sheet& sheet) {
    const Stock& stock = job_.stock[sheet.stock];
    const std::size_t pattern = layouts.size();
    if (stock.isRoll())
        refusePtx(aboutPattern(sheet.number, tr("It is on a roll, and a beam saw needs sheets.")));
    std::optional<CutTree> tree = cutTree(job_, sheet);
    if (!tree)
        refusePtx(aboutPattern(sheet.number, tr("It can't be cut from edge to edge.")));
    const Trim trim = layouts.emplace_back(ptxLayout(job_, sheet, *tree)).trim;
    const MaterialKey key = materialOf(stock);
    const int material = rowOf(materials, materialIndices_, key, {key, sheet.stock});
    materials[material].patterns.push_back(pattern);
    if (job_.stock[materials[material].stock].label.empty())
        materials[material].stock = sheet.stock;
    const int board = rowOf(boards, boardIndices_, std::pair(sheet.stock, trim.top), {sheet.stock, material, trim});
    boards[board].used += sheet.count;
    boardOfPattern.push_back(board);
    for (const PlacedPart& placed : sheet.parts) {
        const CutPart cut{placed.part, material, isPlaned(job_.parts[placed.part], stock)};
        parts.try_emplace({placed.part, stock.thickness}, cut).first->second.made += sheet.count;
        if (cut.planed)
            warnings.add(sheet.number,
                         {tr("The saw cuts these boards rough. Plane the parts afterwards.").toStdString()});
    }
    return std::move(*tree);
}

/// A material has one set of trims, which all its patterns must leave room for: the narrowest of their own, or
/// those that came with a saw's file. Wider ones are cut as gaps.
void PtxContents::fixTrims(Material& material) {
    const Stock& stock = job_.stock[material.stock];
    const QString name = QString::fromStdString(materialLabel(stock.material, stock.thickness, job_.units));
    for (const PtxTrimField& each : ptxTrimFields) {
        std::vector<Length> own;
        Length room = maxSide;
        for (const std::size_t pattern : material.patterns) {
            const PtxLayout& layout = layouts[pattern];
            own.push_back(PtxTrims::ofSheet(layout.trim, layout.turned).*each.trim);
            room = std::min(room, layout.room.*each.trim);
        }
        const bool leads = each.trim == &PtxTrims::rip || each.trim == &PtxTrims::cross;
        const auto leavesThinGap = [&](Length start) {
            const auto thin = [&](Length trim) { return trim > start && trim <= start + job_.cutting.kerf; };
            return leads && std::ranges::any_of(own, thin);
        };
        const Length wanted = keptPtxTrim(stock, each).value_or(0);
        Length& fixed = material.trims.*each.trim = std::ranges::min(own);
        if (keptPtxTrim(stock, each) && wanted <= room && (wanted > fixed || !leavesThinGap(wanted)))
            fixed = wanted;
        else if (wanted == 0 && leavesThinGap(fixed) && !leavesThinGap(0))
            fixed = 0;
        if (fixed >= wanted)
            continue;
        warn((each.trim == &PtxTrims::recut || each.trim == &PtxTrims::recutEnd
                  ? tr("The recut trim of %1 for %2 was dropped, since the plan leaves no room for it.")
                  : tr("The saw's trim of %1 for %2 was lowered, since the plan leaves no room for it."))
                 .arg(QString::fromStdString(displayTextWithUnit(wanted, job_.units)), name));
    }
    if (hadTrimsOpen(stock) && stock.trim == Trim{})
        warn(tr("The trims for %1 were left to the saw, and are now 0. Enter them for the stock if the saw needs "
                "any.")
                 .arg(name));
}

void PtxContents::layOut(std::size_t pattern, const CutTree& tree) {
    const Sheet& sheet = plan_.sheets[pattern];
    const int material = boards[boardOfPattern[pattern]].material;
    layouts[pattern] = ptxLayout(job_, sheet, tree, materials[material].trims);
    int phases = 0;
    bool thinGap = false;
    for (const PtxCut& cut : layouts[pattern].cuts) {
        phases = std::max(phases, cut.phase);
        thinGap |= cut.size <= 0;
        if (cut.offcut)
            offcuts[rowOf(offcuts, offcutIndices_, std::pair(material, *cut.offcut), {material, *cut.offcut})]
                .quantity += sheet.count;
    }
    const auto remark = [&](const QString& text) { warnings.add(sheet.number, {text.toStdString()}); };
    if (phases > ptxDeepestPhase)
        refusePtx(aboutPattern(sheet.number,
                               tr("A PTX file holds 9 phases of cuts, and this needs more. Limit the job's stages.")));
    if (phases > usualDeepestPhase)
        remark(tr("Some saws leave out cuts past the fourth phase. A limit of 3 stages avoids those."));
    if (thinGap)
        remark(tr("Some saws refuse a gap that is no wider than two cuts, and there is one."));
    deepest = std::max(deepest, phases);
}

/// The format counts its patterns from 1 without gaps.
void PtxContents::warnOfNumbers() {
    for (int pattern = 0; pattern < std::ssize(plan_.sheets); ++pattern)
        if (const int number = plan_.sheets[pattern].number; number != pattern + 1)
            return warn(tr("A saw numbers its patterns from 1, so its pattern %1 is pattern %2 on paper. The file's "
                           "notes list them all.")
                            .arg(pattern + 1)
                            .arg(number));
}

} // namespace sheetwise

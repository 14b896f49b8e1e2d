#include "ui/window/run_questions.h"

#include "core/editing/carry_over.h"
#include "core/io/wording.h"
#include "core/model/materials.h"
#include "ui/document/document.h"
#include "ui/tables/sheet_menu.h"
#include "ui/widgets/messages.h"

#include <QPushButton>

namespace sheetwise {

namespace {

/// One row for each material of the parts that no stock suits. Offcuts alone are seldom enough.
std::vector<Stock> usualStockLacking(const Job& job) {
    std::map<MaterialKey, Part> largest;
    for (const Part& part : job.parts) {
        if (part.quantity == 0)
            continue;
        const auto [width, length] = std::minmax({cutLength(part, job.cutting), cutWidth(part, job.cutting)});
        const Part ofMaterial{.material = part.material, .thickness = part.thickness};
        Part& sofar = largest.try_emplace(materialOf(part), ofMaterial).first->second;
        sofar.length = std::max(sofar.length, length);
        sofar.width = std::max(sofar.width, width);
    }
    const Materials materials(job.stock);
    std::vector<Stock> usual;
    for (const auto& entry : largest) {
        const auto suits = [&](const Stock& stock) { return !stock.offcut && materials.suits(entry.second, stock); };
        // A thickness that misses by a hair has its own note.
        if (std::ranges::none_of(job.stock, suits) && !materials.nearMissOf(entry.second))
            usual.push_back(usualStockFor(entry.second, job.units));
    }
    return usual;
}

} // namespace

RunQuestions::RunQuestions(Document& document, QWidget* window) : document_(document), window_(window) {
    connect(&document, &Document::aboutToReset, this, [this] { declined_.clear(); });
}

bool RunQuestions::settleStock() {
    const std::shared_ptr<const Job> asked = document_.sharedJob();
    std::vector<Stock> usual = usualStockLacking(*asked);
    if (!asked->stock.empty())
        std::erase_if(usual, [this](const Stock& stock) { return declined_.contains(materialOf(stock)); });
    if (usual.empty() || asked->stock.size() + usual.size() > maxRows)
        return true;

    constexpr qsizetype mostListed = 10;
    QStringList lines;
    for (const Stock& stock : usual)
        lines << tr("%1: %2").arg(stockText(stock, asked->units),
                                  sizeTextWithUnit(*stock.length, stock.width, asked->units));
    if (lines.size() > mostListed)
        lines = lines.first(mostListed) << QStringLiteral("…");
    PlainMessage box(QMessageBox::Question,
                     tr("Some materials have no full sheets or bars to cut from. Add these usual sizes? You can change "
                        "them under Stock.") +
                         "\n\n" + lines.join('\n'),
                     QMessageBox::Cancel, window_);
    QPushButton* add = box.addButton(tr("&Add and Run"), QMessageBox::AcceptRole);
    const QPushButton* without =
        asked->stock.empty() ? nullptr : box.addButton(tr("Run &Without Them"), QMessageBox::DestructiveRole);
    box.setDefaultButton(add);
    box.exec();
    if (without && box.clickedButton() == without) {
        for (const Stock& stock : usual)
            declined_.insert(materialOf(stock));
        return true;
    }
    if (box.clickedButton() != add || asked != document_.sharedJob())
        return false;
    Job job = *asked;
    job.stock.insert(job.stock.end(), usual.begin(), usual.end());
    document_.editJob(std::move(job), tr("Add Stock"));
    return true;
}

std::optional<Runner::Goal> RunQuestions::settleLocks(Runner::Goal goal) {
    if (goal != Runner::Goal::NewPlan || !document_.plan() || fixedPartCount(*document_.plan()) == 0)
        return goal;
    PlainMessage box(QMessageBox::Question,
                     tr("This plan has pinned parts or locked patterns. Should the new plan keep them?"),
                     QMessageBox::Cancel, window_);
    QPushButton* keep = box.addButton(tr("&Keep Them"), QMessageBox::AcceptRole);
    const QPushButton* release = box.addButton(tr("&Release Them"), QMessageBox::DestructiveRole);
    box.setDefaultButton(keep);
    box.exec();
    if (box.clickedButton() == keep)
        return Runner::Goal::OptimizeRest;
    return box.clickedButton() == release ? std::optional(goal) : std::nullopt;
}

} // namespace sheetwise

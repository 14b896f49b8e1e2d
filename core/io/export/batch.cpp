#include "core/io/export/batch.h"

#include "core/cutting/order_shares.h"
#include "core/io/export/pattern_numbers.h"
#include "core/io/wording.h"
#include "core/model/text.h"
#include "core/planning/figures.h"
#include "core/search/algorithm.h"

#include <QCoreApplication>

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

struct BatchTexts {
    Q_DECLARE_TR_FUNCTIONS(Batch)
};

/// `Row` is a part or a stock.
template <typename Row>
bool isOfMaterial(const Row& row, const std::string& wanted, Unit units) {
    const std::string name = foldCase(trimmed(wanted));
    return name.empty() || name == materialOf(row).name ||
           name == foldCase(materialLabel(row.material, row.thickness, units));
}

[[noreturn]] void refuseChoice(const QString& text, const std::string& wanted, const std::vector<std::string>& known) {
    QStringList names;
    for (const std::string& name : known)
        if (!name.empty())
            names << plainText(name).simplified();
    const QString hint = names.isEmpty() ? QString() : ' ' + BatchTexts::tr("It has these: %1").arg(names.join("; "));
    throw InputError((text.arg(plainText(wanted)) + hint).toStdString());
}

} // namespace

void requireKnown(const Job& job, const Selection& selection) {
    const auto isWanted = [&](const Stock& stock) { return isOfMaterial(stock, selection.material, job.units); };
    if (!selection.material.empty() && std::ranges::none_of(job.stock, isWanted))
        refuseChoice(BatchTexts::tr("The job has no stock of “%1”."), selection.material,
                     materialsOf(job.stock, job.units));
    if (selection.order && std::ranges::find(job.parts, *selection.order, &Part::order) == job.parts.end())
        refuseChoice(BatchTexts::tr("The job has no order “%1”."), *selection.order, ordersOf(job));
}

Batch::Batch(const Job& job, const Plan& whole, Selection selection)
    : job_(job), whole_(whole), selection_(std::move(selection)), plan_{.algorithm = whole.algorithm,
                                                                        .seed = whole.seed,
                                                                        .summary = whole.summary} {
    checkSelection();
    for (int pattern = 0; pattern < std::ssize(whole.sheets); ++pattern)
        add(pattern);
    takeFigures();
}

void Batch::checkSelection() const {
    std::set<int> numbers;
    for (int pattern = 0; pattern < std::ssize(whole_.sheets); ++pattern)
        numbers.insert(patternNumber(whole_, pattern));
    // A range may span the gaps that planning anew has left among the numbers.
    for (const int number : selection_.patterns)
        if (const bool inside = selection_.patterns.contains(number - 1) && selection_.patterns.contains(number + 1);
            !inside && !numbers.contains(number))
            refuseChoice(BatchTexts::tr("The plan has no pattern %1."), std::to_string(number),
                         {rangesText(numbers).toStdString()});
    requireKnown(job_, selection_);
}

bool Batch::isChosen(const Sheet& sheet, int number) const {
    const auto isOfOrder = [this](const PlacedPart& placed) {
        return job_.parts[placed.part].order == selection_.order;
    };
    return (selection_.patterns.empty() || selection_.patterns.contains(number)) &&
           isOfMaterial(job_.stock[sheet.stock], selection_.material, job_.units) &&
           (!selection_.order || std::ranges::any_of(sheet.parts, isOfOrder));
}

void Batch::add(int pattern) {
    const Sheet& sheet = whole_.sheets[pattern];
    const Stock& stock = job_.stock[sheet.stock];
    const int number = patternNumber(whole_, pattern);
    lastNumber_ = std::max(lastNumber_, number);
    if (!isChosen(sheet, number))
        return;
    const int skipped = selection_.withCut ? 0 : sheet.done;
    if (stock.isBar() && !selection_.withBars) {
        if (skipped < sheet.count)
            barsLeftOut_[materialText(stock, job_.units).simplified()].insert(number);
        return;
    }
    if (sheet.isCut())
        cut_.insert(number);
    else if (sheet.done > 0)
        //: %1 is such as "Pattern 4"; of its %3 sheets or bars, %2 are cut
        partlyCut_ << BatchTexts::tr("%1 (%2 of %3)").arg(patternsText({number})).arg(sheet.done).arg(sheet.count);
    if (skipped >= sheet.count)
        return;
    Sheet& taken = plan_.sheets.emplace_back(sheet);
    taken.count -= skipped;
    taken.done = 0;
    if (!std::exchange(taken.begun, {}).empty())
        begun_.insert(number);
    taken.number = number;
    origins_.push_back({pattern, skipped});
}

void Batch::takeFigures() {
    if (!isWhole())
        refreshSummary(job_, plan_);
    // What is only left out is not unplaced.
    plan_.unplaced = whole_.unplaced;
    std::erase_if(plan_.unplaced, [this](const Unplaced& missing) {
        const Part& part = job_.parts[missing.part];
        return !selection_.patterns.empty() || !isOfMaterial(part, selection_.material, job_.units) ||
               (selection_.order && part.order != selection_.order);
    });
}

std::optional<int> Batch::patternsInAll() const {
    return lastNumber_ == std::ssize(whole_.sheets) ? std::optional(lastNumber_) : std::nullopt;
}

QStringList Batch::remarks() const {
    QStringList sentences;
    if (selection_.narrows()) {
        QStringList chosen{selection_.patterns.empty() ? QString() : patternsText(selection_.patterns),
                           shownText(selection_.material).simplified(),
                           selection_.order ? orderText(*selection_.order) : QString()};
        chosen.removeAll(QString());
        sentences << BatchTexts::tr("This is only a part of the plan: %1.").arg(chosen.join("; "));
    }
    const auto isOfOtherOrder = [this](const PlacedPart& placed) {
        return job_.parts[placed.part].order != selection_.order;
    };
    if (selection_.order && std::ranges::any_of(plan_.sheets, [&](const Sheet& sheet) {
            return std::ranges::any_of(sheet.parts, isOfOtherOrder);
        }))
        sentences << BatchTexts::tr("Its patterns also hold parts of other orders.");
    if (const QStringList cut = QStringList(cut_.empty() ? 0 : 1, patternsText(cut_)) + partlyCut_; !cut.isEmpty())
        sentences << (selection_.withCut ? BatchTexts::tr("Already cut, but included: %1.")
                                         : BatchTexts::tr("Already cut, and left out: %1."))
                         .arg(cut.join("; "));
    if (!begun_.empty())
        sentences << BatchTexts::tr("Half cut, but given from the first cut: %1.").arg(patternsText(begun_));
    QStringList bars;
    for (const auto& [material, numbers] : barsLeftOut_)
        bars << (material.isEmpty() ? patternsText(numbers)
                                    : QStringLiteral("%1 (%2)").arg(material, patternsText(numbers)));
    if (!bars.isEmpty())
        sentences << BatchTexts::tr("This format holds no bars, so these are left out: %1.").arg(bars.join("; "));
    return sentences;
}

void Batch::requireSheets() const {
    if (whole_.sheets.empty())
        throw std::runtime_error(BatchTexts::tr("The plan places no part, so there is nothing to cut.").toStdString());
    if (plan_.sheets.empty())
        throw std::runtime_error(
            (QStringList(BatchTexts::tr("Nothing is left to cut.")) + remarks()).join(' ').toStdString());
}

std::vector<std::string> materialsOf(const std::vector<Stock>& rows, Unit units) {
    std::vector<std::string> labels;
    std::set<std::string> seen{""};
    for (const Stock& stock : rows) {
        if (std::string label = materialLabel(stock.material, stock.thickness, units);
            seen.insert(foldCase(label)).second)
            labels.push_back(std::move(label));
    }
    return labels;
}

} // namespace sheetwise

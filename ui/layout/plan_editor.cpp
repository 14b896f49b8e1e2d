#include "ui/layout/plan_editor.h"

#include "core/editing/loose_parts.h"
#include "core/model/materials.h"
#include "ui/document/document.h"
#include "ui/layout/plan_view.h"
#include "ui/layout/sheet_captions.h"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

namespace sheetwise {

PlanEditor::PlanEditor(Document& document, PlanView& view, QObject* parent)
    : QObject(parent), document_(document), view_(view) {
    connect(&view, &PlanView::planShown, this, &PlanEditor::followPlan);
}

const Job& PlanEditor::job() const {
    return *view_.job();
}

const Plan& PlanEditor::plan() const {
    return *view_.plan();
}

void PlanEditor::setEditable(bool editable) {
    if (std::exchange(editable_, editable) != editable)
        emit changed();
}

void PlanEditor::followPlan() {
    const int sheets = view_.arrangement().count();
    currentSheet_ = std::min(std::max(currentSheet_, 0), sheets - 1);
    if (wholeRows_)
        view_.setSelected(partsOfSelectedRows());
    else
        rows_.clear();
    emit changed();
}

void PlanEditor::setCurrentSheet(int sheet) {
    if (std::exchange(currentSheet_, sheet) != sheet)
        emit changed();
}

std::vector<int> PlanEditor::chosenPatterns() const {
    std::vector<int> patterns;
    for (const PartRef& ref : view_.selected())
        if (patterns.empty() || patterns.back() != ref.sheet)
            patterns.push_back(ref.sheet);
    if (patterns.empty() && currentSheet_ >= 0 && currentSheet_ < view_.arrangement().count())
        patterns.push_back(currentSheet_);
    return patterns;
}

std::vector<PartRef> PlanEditor::withMatched(std::vector<PartRef> parts) const {
    return parts.empty() ? parts : withMatchedParts(job(), plan(), std::move(parts));
}

void PlanEditor::toggleSelected(PartRef part) {
    const std::vector<PartRef> toggled = withMatched({part});
    const std::vector<PartRef> selected = withMatched(view_.selected());
    std::vector<PartRef> parts;
    std::set_symmetric_difference(selected.begin(), selected.end(), toggled.begin(), toggled.end(),
                                  std::back_inserter(parts));
    select(std::move(parts));
}

void PlanEditor::select(std::vector<PartRef> parts) {
    parts = withMatched(std::move(parts));
    QList<int> rows;
    for (const PartRef& ref : parts)
        rows << plan().sheets[ref.sheet].parts[ref.placed].part;
    std::sort(rows.begin(), rows.end());
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    wholeRows_ = false;
    view_.setSelected(std::move(parts));
    if (!view_.selected().empty() && inHand().empty())
        currentSheet_ = view_.selected().front().sheet;
    emit changed();
    // Qt 6.4 compares lists with memcmp, and hands it the null pointer of an empty one.
    if (!std::ranges::equal(std::exchange(rows_, rows), rows))
        emit rowsSelected(rows);
}

std::vector<PartRef> PlanEditor::partsOfSelectedRows() const {
    std::vector<PartRef> parts;
    for (int sheet = 0; !rows_.isEmpty() && sheet < view_.arrangement().count(); ++sheet)
        for (int i = 0; i < std::ssize(plan().sheets[sheet].parts); ++i)
            if (std::binary_search(rows_.cbegin(), rows_.cend(), plan().sheets[sheet].parts[i].part))
                parts.push_back({sheet, i});
    return parts;
}

void PlanEditor::selectRows(const QList<int>& rows) {
    QList<int> sorted = rows;
    std::sort(sorted.begin(), sorted.end());
    // The table's echo of a click here must not widen the selection to all parts of that row.
    if (std::ranges::equal(sorted, rows_))
        return;
    rows_ = sorted;
    wholeRows_ = true;
    view_.setSelected(partsOfSelectedRows());
    if (!view_.selected().empty()) {
        if (inHand().empty())
            currentSheet_ = view_.selected().front().sheet;
        view_.reveal(view_.boxOf(inHand().front()));
    }
    emit changed();
}

std::vector<PartRef> PlanEditor::partsOf(int sheet) const {
    std::vector<PartRef> parts;
    for (int i = 0; sheet >= 0 && i < std::ssize(plan().sheets[sheet].parts); ++i)
        parts.push_back({sheet, i});
    return parts;
}

void PlanEditor::selectWholeSheet() {
    select(partsOf(currentSheet_));
}

void PlanEditor::togglePattern(int sheet) {
    const std::vector<PartRef> its = partsOf(sheet);
    std::vector<PartRef> parts = view_.selected();
    if (std::ranges::includes(parts, its))
        std::erase_if(parts, [sheet](const PartRef& ref) { return ref.sheet == sheet; });
    else
        parts.insert(parts.end(), its.begin(), its.end());
    select(std::move(parts));
}

void PlanEditor::selectNext(int direction) {
    if (currentSheet_ < 0)
        return;
    const std::vector<PartRef> held = inHand();
    const auto partsOn = [this](int sheet) { return static_cast<int>(plan().sheets[sheet].parts.size()); };
    PartRef next{currentSheet_, held.empty() ? -direction : held.front().placed};
    // A matched group is one stop, at its first part.
    do {
        next.placed += direction;
        if (next.placed < 0 || next.placed >= partsOn(next.sheet)) {
            const int sheets = view_.arrangement().count();
            next.sheet = (next.sheet + direction + sheets) % sheets;
            next.placed = direction > 0 ? 0 : partsOn(next.sheet) - 1;
        }
        if (partsOn(next.sheet) == 0) // as in a replay
            return;
    } while (withMatched({next}).front() != next);
    select({next});
    view_.reveal(view_.boxOf(next));
}

void PlanEditor::goToNextPattern(int direction) {
    const PartRef first{currentSheet_ + direction, 0};
    if (first.sheet < 0 || first.sheet >= view_.arrangement().count() || plan().sheets[first.sheet].parts.empty())
        return;
    select({first});
    view_.reveal(view_.boxOf(first));
}

std::vector<PartRef> PlanEditor::inHand() const {
    const std::vector<PartRef>& selected = view_.selected();
    return withMatched({std::lower_bound(selected.begin(), selected.end(), PartRef{currentSheet_, 0}),
                        std::lower_bound(selected.begin(), selected.end(), PartRef{currentSheet_ + 1, 0})});
}

std::vector<PartRef> PlanEditor::movable() const {
    std::vector<PartRef> parts = view_.selected();
    std::erase_if(parts, [this](const PartRef& ref) { return !isStillToCut(plan().sheets[ref.sheet]); });
    return parts;
}

bool PlanEditor::selectionIsPinned() const {
    const std::vector<PartRef> selected = movable();
    return !selected.empty() && std::all_of(selected.begin(), selected.end(), [this](const PartRef& ref) {
        return plan().sheets[ref.sheet].parts[ref.placed].pinned;
    });
}

void PlanEditor::commit(Plan plan, std::vector<PartRef> selection, const QString& action) {
    document_.editPlan(std::make_shared<const Plan>(std::move(plan)), document_.plannedJob(), action);
    select(std::move(selection));
}

bool PlanEditor::makeMove(const Move& move, const QString& action) {
    if (const std::string objection = objectionTo(job(), plan(), move); !objection.empty()) {
        emit refused(tr("Not moved: %1.").arg(QString::fromStdString(objection)));
        return false;
    }
    const auto onTarget = [&move](const PartRef& ref) { return ref.sheet == move.to.sheet; };
    if (!move.lifted.empty() && std::ranges::all_of(move.lifted, onTarget)) {
        const Sheet after = sheetAfter(job(), plan(), move);
        if (std::ranges::equal(partsAt(plan(), move.lifted), std::span(after.parts).last(move.parts.size())))
            return false;
    }
    EditedPlan edited = applyMove(job(), plan(), move);
    commit(std::move(edited.plan), std::move(edited.moved), action);
    return true;
}

/// Puts the pieces in hand just past the middle of their neighbour, which then changes places with them.
void PlanEditor::swapAlongBar(int direction) {
    Move move{inHand(), {currentSheet_}, partsAt(plan(), inHand())};
    const Rect hand = outlineOf(move.parts);
    std::optional<Length> way;
    for (const PlacedPart& other : sheetUnder(plan(), move).parts)
        if (const Length apart = direction * (other.rect.x + other.rect.right() - hand.x - hand.right()) / 2; apart > 0)
            way = std::min(way.value_or(apart), apart);
    if (!way)
        return;
    move.parts = shifted(move.parts, direction * (*way + 1), 0);
    makeMove(move, tr("Move %n Part(s)", nullptr, static_cast<int>(move.parts.size())));
}

void PlanEditor::nudge(Length dx, Length dy) {
    if (view_.arrangement().isBar(currentSheet_))
        return swapAlongBar((dx > 0 ? 1 : 0) - (dx < 0 ? 1 : 0));
    Move move{inHand(), {currentSheet_}};
    const Group group = partsAt(plan(), move.lifted);
    // Nothing stops a part on a roll but the end of what is used of it.
    if (const Length room = view_.arrangement().raw(currentSheet_).length - outlineOf(group).x; dx > room)
        dx = room;
    move.parts = slid(job(), sheetUnder(plan(), move), group, dx, dy);
    // Against an obstacle, the least step further brings the reason.
    if (move.parts == group)
        move.parts = shifted(group, std::clamp<Length>(dx, -1, 1), std::clamp<Length>(dy, -1, 1));
    makeMove(move, tr("Nudge %n Part(s)", nullptr, static_cast<int>(group.size())));
}

void PlanEditor::rotate() {
    Move move{inHand(), {currentSheet_}};
    move.parts = turned(partsAt(plan(), move.lifted));
    move.parts = nearestPlace(job(), sheetUnder(plan(), move), move.parts).value_or(move.parts);
    makeMove(move, tr("Rotate %n Part(s)", nullptr, static_cast<int>(move.parts.size())));
}

std::optional<Move> PlanEditor::moveOnto(Destination to, const std::vector<PartRef>& lifted, const Group& parts) const {
    Move move{lifted, to};
    const Sheet sheet = sheetUnder(plan(), move);
    const Stock& stock = job().stock[sheet.stock];
    if (sheet.locked || (to.sheet >= 0 && !isStillToCut(plan().sheets[to.sheet])) ||
        !Materials(job().stock).suits(job().parts[parts.front().part], stock))
        return {};
    const std::optional<Group> place = stock.isBar() ? movedTo(parts, maxSide, 0) : firstPlace(job(), sheet, parts);
    if (!place)
        return {};
    move.parts = *place;
    if (stock.isBar() && outlineOf(sheetAfter(job(), plan(), move).parts).right() > usableArea(stock).right())
        return {};
    // From the tray, an extra copy may fit and yet take stock.
    return lifted.empty() && !objectionTo(job(), plan(), move).empty() ? std::nullopt : std::optional(move);
}

void PlanEditor::sendToTray() {
    const Move move{withMatched(movable())};
    makeMove(move, tr("Move %n Part(s) to Tray", nullptr, static_cast<int>(move.lifted.size())));
}

void PlanEditor::placeFromTray(int row) {
    const Group part = looseParts(job(), row);
    std::optional<Move> move;
    for (int sheet = 0; !move && sheet < std::ssize(plan().sheets); ++sheet)
        move = moveOnto({sheet}, {}, part);
    for (const int stock : spareStock(job(), plan(), row))
        if (!move)
            move = moveOnto(Destination::fresh(stock), {}, part);
    if (!move)
        emit refused(tr("No stock has room for %1.").arg(SheetCaptions::partName(job(), row)));
    else if (makeMove(*move, tr("Place Part")))
        view_.reveal(view_.boxOf(view_.selected().front()));
}

void PlanEditor::togglePins() {
    const bool pin = !selectionIsPinned();
    const std::vector<PartRef> parts = withMatched(movable());
    const int count = static_cast<int>(parts.size());
    Plan edited = plan();
    for (const PartRef& ref : parts)
        edited.sheets[ref.sheet].parts[ref.placed].pinned = pin;
    commit(std::move(edited), view_.selected(),
           pin ? tr("Pin %n Part(s)", nullptr, count) : tr("Unpin %n Part(s)", nullptr, count));
}

void PlanEditor::toggleLock() {
    Plan edited = plan();
    const bool lock = !edited.sheets[currentSheet_].locked;
    edited.sheets[currentSheet_].locked = lock;
    commit(std::move(edited), view_.selected(),
           (lock ? tr("Lock Pattern %1") : tr("Unlock Pattern %1")).arg(patternNumber(plan(), currentSheet_)));
}

void PlanEditor::releaseAll() {
    Plan edited = plan();
    for (Sheet& sheet : edited.sheets) {
        if (!isStillToCut(sheet))
            continue;
        sheet.locked = false;
        for (PlacedPart& placed : sheet.parts)
            placed.pinned = false;
    }
    commit(std::move(edited), view_.selected(), tr("Release All Pins and Locks"));
}

} // namespace sheetwise

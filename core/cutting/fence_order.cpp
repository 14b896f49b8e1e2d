#include "core/cutting/fence_order.h"

#include <bit>
#include <numeric>
#include <utility>

namespace sheetwise {

FenceOrder::Handling FenceOrder::arrange(Length& fence, const EffortRates& rates) {
    const auto seconds = [&rates](const Handling& work) {
        return work.settings * rates.setting + work.turns * rates.turn;
    };
    orderByPiece();
    Handling handling = handlingOf(fence);
    if (handling.turns > 1 && handling.settings > 1) {
        orderBySetting(fence);
        if (const Handling bySetting = handlingOf(fence); seconds(bySetting) < seconds(handling))
            handling = bySetting;
        else
            orderByPiece();
    }
    if (!order_.empty())
        fence = batches_[order_.back()].fence;
    return handling;
}

FenceOrder::Handling FenceOrder::handlingOf(Length fence) const {
    Handling handling;
    int before = -1;
    for (const int index : order_) {
        const Batch& batch = batches_[index];
        handling.settings += batch.fence != fence ? 1 : 0;
        handling.turns += batch.opensPiece || index != before + 1 ? 1 : 0;
        fence = batch.fence;
        before = index;
    }
    return handling;
}

void FenceOrder::orderByPiece() {
    order_.resize(batches_.size());
    std::iota(order_.begin(), order_.end(), 0);
}

void FenceOrder::findSettings() {
    constexpr std::uint64_t scatter = 0x9e3779b97f4a7c15ULL;
    const std::size_t mask = std::bit_ceil(2 * batches_.size()) - 1;
    slots_.assign(mask + 1, -1);
    settings_.clear();
    settingOf_.clear();
    for (const Batch& batch : batches_) {
        std::size_t slot = (static_cast<std::uint64_t>(batch.fence) * scatter >> 32U) & mask;
        while (slots_[slot] >= 0 && settings_[slots_[slot]].fence != batch.fence)
            slot = (slot + 1) & mask;
        if (slots_[slot] < 0) {
            slots_[slot] = static_cast<int>(settings_.size());
            settings_.push_back({batch.fence});
        }
        ++settings_[slots_[slot]].blocked;
        settingOf_.push_back(slots_[slot]);
    }
}

void FenceOrder::release(int batch) {
    Setting& setting = settings_[settingOf_[batch]];
    nextReady_[batch] = -1;
    (setting.ready == 0 ? setting.first : nextReady_[setting.last]) = batch;
    setting.last = batch;
    if (++setting.ready == 1)
        opened_.push_back(settingOf_[batch]);
    if (--setting.blocked == 0)
        unblocked_.push_back(settingOf_[batch]);
}

/// The place in the order, from `from` on, of the batch whose piece is best cut on. The order's size if all are done.
std::size_t FenceOrder::bestToKeepInHand(std::size_t from) const {
    const auto merit = [this](std::size_t place) {
        const Setting& next = settings_[settingOf_[order_[place] + 1]];
        return std::pair(next.blocked == 0, next.ready - next.blocked);
    };
    std::size_t best = order_.size();
    for (std::size_t place = from; place < order_.size(); ++place)
        if (goesOn(order_[place]) && (best == order_.size() || merit(place) >= merit(best)))
            best = place;
    return best;
}

void FenceOrder::cutAllAt(int setting, int inHand) {
    const std::size_t begin = order_.size();
    if (inHand >= 0)
        order_.push_back(inHand);
    for (int batch = settings_[setting].first; batch >= 0; batch = nextReady_[batch])
        if (batch != inHand)
            order_.push_back(batch);
    settings_[setting].ready = 0;
    for (std::size_t place = begin; place < order_.size(); ++place)
        if (goesOn(order_[place]))
            release(order_[place] + 1);
}

/// If the pieces agree on an order of the settings, each setting comes once.
void FenceOrder::orderBySetting(Length fence) {
    findSettings();
    order_.clear();
    unblocked_.clear();
    opened_.clear();
    nextReady_.resize(batches_.size());
    int standing = -1;
    for (int batch = 0; batch < std::ssize(batches_); ++batch)
        if (batches_[batch].opensPiece) {
            release(batch);
            standing = batches_[batch].fence == fence ? settingOf_[batch] : standing;
        }
    if (standing >= 0)
        cutAllAt(standing, -1);

    const auto firstReady = [this](const std::vector<int>& queue, std::size_t& head) {
        while (head < queue.size() && settings_[queue[head]].ready == 0)
            ++head;
        return head < queue.size() ? queue[head] : -1;
    };
    std::size_t unblockedHead = 0;
    std::size_t openedHead = 0;
    for (std::size_t movable = 0; order_.size() < batches_.size();) {
        const std::size_t begin = order_.size();
        const std::size_t kept = bestToKeepInHand(movable);
        const int unblocked = firstReady(unblocked_, unblockedHead);
        if (kept < begin && (unblocked < 0 || settings_[settingOf_[order_[kept] + 1]].blocked == 0)) {
            std::swap(order_[kept], order_.back());
            const int inHand = order_.back() + 1;
            cutAllAt(settingOf_[inHand], inHand);
            movable = std::min(begin + 1, order_.size() - 1);
        } else {
            cutAllAt(unblocked >= 0 ? unblocked : firstReady(opened_, openedHead), -1);
            movable = begin;
        }
    }
}

} // namespace sheetwise

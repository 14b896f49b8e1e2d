#pragma once

#include "core/model/effort.h"

namespace sheetwise {

/// Orders the cuts of one stage for few settings and turns, in linear time. Each piece's own cuts keep their order.
///
///     piece A: 720 720 414      720: A A B   414: B A   300: B
///     piece B: 720 414 300
class FenceOrder {
public:
    /// Cuts that follow each other in one piece at one setting. Cuts are numbered as they were added.
    struct Batch {
        Length fence = 0;
        int firstCut = 0;
        int cuts = 1;
        bool opensPiece = false;
    };

    struct Handling {
        int settings = 0;
        int turns = 0;
    };

    void clear() { batches_.clear(); }

    /// The next cut of the same piece, or the first of another.
    void add(Length fence, bool opensPiece) {
        if (batches_.empty())
            batches_.push_back({fence, 0, 1, true});
        else if (!opensPiece && batches_.back().fence == fence)
            ++batches_.back().cuts;
        else
            batches_.push_back({fence, batches_.back().firstCut + batches_.back().cuts, 1, opensPiece});
    }

    /// Goes setting by setting or piece by piece, whichever takes less time. `fence` is where the fence stands, before
    /// and afterwards.
    Handling arrange(Length& fence, const EffortRates& rates);

    /// The batches' indices, as arranged.
    const std::vector<int>& order() const { return order_; }
    const Batch& batch(int index) const { return batches_[index]; }

private:
    struct Setting {
        Length fence = 0;
        int blocked = 0; ///< its batches that wait for an earlier one of their piece
        int ready = 0;   ///< the others that are still to cut, which form a list
        int first = -1;
        int last = -1;
    };

    Handling handlingOf(Length fence) const;
    void orderByPiece();
    void orderBySetting(Length fence);
    void findSettings();
    void release(int batch);
    bool goesOn(int batch) const { return batch + 1 < std::ssize(batches_) && !batches_[batch + 1].opensPiece; }
    std::size_t bestToKeepInHand(std::size_t from) const;
    void cutAllAt(int setting, int inHand);

    std::vector<Batch> batches_;
    std::vector<int> order_;
    std::vector<Setting> settings_;
    std::vector<int> slots_;     ///< a hash table of the settings
    std::vector<int> settingOf_; ///< by batch
    std::vector<int> nextReady_; ///< by batch
    std::vector<int> unblocked_; ///< settings to which the fence need never return, as they became so
    std::vector<int> opened_;    ///< settings, as they gained a ready batch
};

} // namespace sheetwise

#pragma once

#include "core/optimizer/exact/cut_table.h"

namespace sheetwise {

/// The most that edge-to-edge cuts can get out of the rest of a sheet, once a block lies in its corner, if there are as
/// many of each part as one likes (Viswanathan and Bagchi, 1993).
class RestTable {
public:
    /// The problem must outlive this. Its first stock has no stage limit.
    explicit RestTable(const Problem& problem);

    bool usable() const { return pieces_.grid().usable(); }
    Steps fill(Prices prices);

    Profit most() const { return pieces_.most(); }
    Profit around(const Extent& block) const {
        return rest_[pieces_.grid().cells(1, block[1]) * stride_ + pieces_.grid().cells(0, block[0])];
    }

private:
    CutTable pieces_;
    std::size_t stride_;
    std::vector<Profit> rest_;
};

} // namespace sheetwise

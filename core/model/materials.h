#pragma once

#include "core/model/job.h"

namespace sheetwise {

/// Says what stock a part goes on. A part without a thickness takes its material's, where the stock has only one.
class Materials {
public:
    explicit Materials(const std::vector<Stock>& stock);

    MaterialKey of(const Part& part) const;
    /// The stock's thickness that the part misses by a hair, as 0.749" misses 3/4". None if it has stock.
    std::optional<Length> nearMissOf(const Part& part) const;

private:
    std::map<std::string, std::vector<Length>> thicknesses_; ///< by a MaterialKey's name; each once
};

} // namespace sheetwise

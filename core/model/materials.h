#pragma once

#include "core/model/job.h"

namespace sheetwise {

/// Says what stock a part goes on. A part without a thickness takes its material's, where the stock has only one.
/// A rough board is planed, so it also gives thinner parts.
class Materials {
public:
    explicit Materials(const std::vector<Stock>& stock);

    /// Of the thinnest stock that suits the part; the part's own if there is none.
    MaterialKey of(const Part& part) const;
    bool suits(const Part& part, const Stock& stock) const;
    Length thicknessOf(const Part& part) const;
    /// What is planned together: one key for all that a material's thickest rough board can stand in for.
    MaterialKey familyOf(MaterialKey key) const;
    /// The stock's thickness that the part misses by a hair, as 0.749" misses 3/4". None if it has stock.
    std::optional<Length> nearMissOf(const Part& part) const;

private:
    /// Both rise, and name each thickness once.
    struct Thicknesses {
        std::vector<Length> all{};
        std::array<std::vector<Length>, 2> rough{}; ///< of boards, and of bars
    };

    const Thicknesses& thicknessesOf(const std::string& name) const;

    std::map<std::string, Thicknesses> thicknesses_; ///< by a MaterialKey's name
};

} // namespace sheetwise

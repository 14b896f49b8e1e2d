#pragma once

#include "core/cutting/extra_copies.h"

namespace sheetwise {

/// What tells a placed part from the other copies of its row.
struct PartMark {
    int place = 0;     ///< in its matched group, from 1; 0 if it is in none
    int groupSize = 0; ///< how many pieces that group has
    int extra = 0;     ///< on how many of the pattern's sheets it is an extra copy
    int sheets = 1;    ///< how many the pattern has
    int surplus = 0;   ///< on how many it was cut, and is no longer needed
    int spoiled = 0;

    bool onlyExtra() const { return extra == sheets; }
    bool isOfNoUse() const { return surplus + spoiled == sheets; }
    auto operator<=>(const PartMark&) const = default;
};

/// The marks of all parts of a plan. It costs nothing without matched groups, extra copies and progress.
class PlanMarks {
public:
    PlanMarks() = default;
    PlanMarks(const Job& job, const Plan& plan);

    PartMark of(int sheet, int placed) const { return marks_.empty() ? PartMark() : marks_[sheet][placed]; }

private:
    std::vector<std::vector<PartMark>> marks_;
};

} // namespace sheetwise

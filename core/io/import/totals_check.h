#pragma once

#include "core/io/import/reading.h"

#include <QCoreApplication>

namespace sheetwise {

/// Whether a cell of the row is a word for a total or, if not `exactly`, has one.
bool saysTotal(const TableRow& row, bool exactly);

/// Keeps running sums, by which a row of totals is known, and holds what such a row says against them.
class TotalsCheck {
    Q_DECLARE_TR_FUNCTIONS(TotalsCheck)

public:
    explicit TotalsCheck(Reading& reading) : reading_(reading) {}

    void beginTable() { table_ = sinceTotal_ = {}; }
    void add(const Part& part);
    /// For a row that is not read, but may be in the file's totals.
    void giveUp() { complete_ = false; }

    /// For a row that could be read as this part. Asks if only the sums tell.
    bool isTotal(const Listing& listing, int row, const Part& part);
    /// For a row that says it is a total. Asks if it counts other pieces than were read.
    void check(const Listing& listing, int row);

private:
    bool askIfTotal(const Listing& listing, int index);

    struct Sums {
        int rows = 0;
        bool allNamed = true;
        std::int64_t quantity = 0;
        Length length = 0;
        Length width = 0;

        bool match(const Part& part) const;
    };

    Reading& reading_;
    Sums file_;
    Sums table_;
    Sums sinceTotal_;
    bool complete_ = true;
};

} // namespace sheetwise

#pragma once

#include "core/io/import/table.h"

#include <QHash>

#include <optional>

namespace sheetwise {

/// The rows of a table that hold sizes, which alone show what its columns are.
using SizedRows = std::vector<const TableRow*>;

/// What the cells of one column hold. Of a long list, the first numbers and the first different texts are kept.
class ColumnProfile {
public:
    ColumnProfile(const SizedRows& rows, int column);

    int rows = 0;
    int filled = 0;
    QStringList distinct{};       ///< in the order in which they come
    std::vector<int> firstRows{}; ///< where the first few of them do
    std::vector<double> values{}; ///< in millimetres if they name a unit, else as they stand
    bool whole = true;            ///< all are whole numbers without a unit

    /// Of the filled cells.
    double share(const std::function<bool(const QString&)>& test) const;
    bool all(const std::function<bool(const QString&)>& test) const { return filled > 0 && share(test) == 1; }
    bool most(const std::function<bool(const QString&)>& test) const { return share(test) > 0.5; }

    bool numeric() const;
    bool sizes() const;
    bool textual() const { return filled > 0 && !numeric() && !sizes(); }
    /// Ticks, small counts and names of banding, with at least one that is not a no.
    bool marks() const;
    bool namesMaterials() const;
    bool repeats() const { return distinct.size() < std::min(filled, mostDistinct); }
    /// 0 without numbers.
    double median() const;
    /// 1, 2, 3… or 0, 1, 2…
    bool countsRows() const;
    /// All are as thick as boards are sold, in millimetres.
    bool boardThicknesses() const;

private:
    static constexpr int mostDistinct = 100;

    QHash<QString, int> counts_;
};

/// In millimetres if it names a unit, else as it stands. The decimal mark is guessed.
std::optional<double> roughNumber(const QString& text);

} // namespace sheetwise

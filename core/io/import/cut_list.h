#pragma once

#include "core/io/import/columns.h"
#include "core/model/job.h"

namespace sheetwise {

/// What the user has settled. The rest is worked out from the table.
struct ImportChoices {
    ListKind kind = ListKind::Parts;
    std::optional<std::vector<Role>> roles{};
    std::optional<Unit> unit{};        ///< of sizes that name none in their cell, row or heading
    Unit usualUnit = Unit::Millimetre; ///< if the table gives no clue either
    DecimalMark mark = DecimalMark::Either;
};

/// What became of a row of the table.
struct RowOutcome {
    enum class Kind {
        Part,
        Stock,
        Header,
        Skipped, ///< a title, a total, hardware...
        Faulty,  ///< meant as a part or as stock, but unreadable
    };

    Kind kind = Kind::Skipped;
    int index = -1; ///< in the list's parts or stock
    QString reason{};
};

/// A number that could be read in two ways, such as 1,200.
struct Ambiguity {
    int line = 0;
    QString text{};
};

/// A table as it was read. Use its parts and stock only if there is no problem and no ambiguity.
struct CutList {
    std::vector<Part> parts{};
    std::vector<Stock> stock{};
    Unit units = Unit::Millimetre;
    Columns columns{};
    std::vector<RowOutcome> outcomes{}; ///< one for each row of the table
    QStringList notes{};                ///< guesses that the user should check
    std::optional<Ambiguity> ambiguity{};
    QString problem{};

    int faultyRows() const;
};

CutList readCutList(const Table& table, const ImportChoices& choices);

/// What was guessed about the file as a whole: its code page, and the page that holds the list.
QStringList fileNotes(const TableFile& file, int page, ListKind kind);

} // namespace sheetwise

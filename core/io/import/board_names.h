#pragma once

#include "core/model/job.h"

#include <QStringList>

namespace sheetwise {

/// The words of a title, a name or a remark that say which board is meant.
struct BoardName {
    QString text{};       ///< empty if there are none
    Length thickness = 0; ///< if they give one
    bool named = false;   ///< by a word for a material, and not by a thickness alone
    bool clause = false;  ///< they stand apart from the other words, unlike the oak of "Oak doors"
    bool alone = false;   ///< that clause has no word that we don't know as a board's
};

BoardName boardIn(const QString& text);

/// Whether the word says what a board is made of, or tells two boards apart: a colour, a grade, a code, a measure.
bool describesBoard(const QString& word);

/// Gives one spelling to materials that differ only by a full stop, spaces, case or full-width letters: that of
/// `job`, or else the first. Returns a note for each that would have been a material of its own.
QStringList joinSpellings(std::vector<Part>& parts, std::vector<Stock>& stock, const Job& job = {});

} // namespace sheetwise

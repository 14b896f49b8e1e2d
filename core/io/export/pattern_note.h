#pragma once

#include "core/io/export/batch.h"

#include <QStringList>

namespace sheetwise {

/// What a drawing says about itself, so that no shop cuts a pattern once and comes up short.
struct PatternNote {
    QString text;
    /// Twice as high as the letters, and as long as the text. On a full sheet it lies over parts, to stay large.
    Rect box{};
    std::optional<Rect> onWaste{}; ///< a box that covers no part, if the text is still legible in one
};

/// `Cut 3 times · Birch ply 18 mm · 2440 × 1220 mm`
QString patternNoteText(const Job& job, const Sheet& sheet);

/// Not for a bar, which has no room for one.
PatternNote patternNote(const Job& job, const Sheet& sheet);

/// A short text file that lists the patterns' files, each with its note, and says what is left out.
QByteArray patternIndexBytes(const Batch& batch, const QStringList& paths);

} // namespace sheetwise

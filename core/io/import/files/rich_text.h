#pragma once

#include "core/io/import/table.h"

namespace sheetwise {

/// A cell's text, of which stretches may be struck through. In "~~720~~ 730" only 730 counts.
class RichText {
public:
    /// A stretch that doesn't say whether it is struck through looks as its cell does.
    void add(const QString& stretch, std::optional<bool> struck = {}) {
        all_ += stretch;
        for (const bool cellIsStruck : {false, true})
            if (!struck.value_or(cellIsStruck))
                standing_[cellIsStruck] += stretch;
    }

    TableCell cell(bool cellIsStruck = false) const {
        const QString text = standing_[cellIsStruck].trimmed();
        return {.text = text.isEmpty() ? all_ : text, .kind = TableCell::Kind::Literal, .struck = text.isEmpty()};
    }

private:
    QString all_;
    QString standing_[2]; ///< in a plain cell, and in one that is struck through
};

} // namespace sheetwise

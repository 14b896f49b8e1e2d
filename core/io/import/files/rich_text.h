#pragma once

#include "core/io/import/table.h"

namespace sheetwise {

/// A cell's text, of which stretches may be struck through. In "~~720~~ 730" only 730 counts.
class RichText {
public:
    enum class Look { AsCell, Plain, Struck };
    static Look lookOf(bool struck) { return struck ? Look::Struck : Look::Plain; }

    void add(QStringView stretch, Look look = Look::AsCell);
    TableCell cell(bool cellIsStruck = false) const;

private:
    struct Stretch {
        QString text;
        Look look;
    };

    std::vector<Stretch> stretches_;
};

} // namespace sheetwise

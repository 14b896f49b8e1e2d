#include "core/io/import/files/rich_text.h"

namespace sheetwise {

void RichText::add(QStringView stretch, Look look) {
    if (!stretches_.empty() && stretches_.back().look == look)
        stretches_.back().text += stretch;
    else if (!stretch.isEmpty())
        stretches_.push_back({stretch.toString(), look});
}

TableCell RichText::cell(bool cellIsStruck) const {
    QString all;
    QString standing;
    for (const Stretch& stretch : stretches_) {
        all += stretch.text;
        if (stretch.look == Look::Plain || (stretch.look == Look::AsCell && !cellIsStruck))
            standing += stretch.text;
    }
    standing = std::move(standing).trimmed();
    if (standing.isEmpty())
        return {.text = std::move(all).trimmed(), .kind = TableCell::Kind::Literal, .struck = true};
    return {standing, TableCell::Kind::Literal};
}

} // namespace sheetwise

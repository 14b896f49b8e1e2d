#pragma once

#include <QString>

#include <optional>

namespace sheetwise {

/// The section that the text names, as it stands there: 45x70, 40x40x2, Ø20, 2x4, IPE 200. Empty for the size of a
/// panel, and beside a word for sheet goods, as in "Plywood 4x8".
QString sectionInText(const QString& text);

/// Puts the section after the material's name, unless that has one.
void addSection(std::string& material, const QString& section);

/// Whether it is a size in which softwood is sold in inches, such as 2x4.
bool isNominalLumber(const QString& section);

/// The section and the length in `2x4 @ 56"`, `2x4x8'`, `Ø20 x 600` or `45x70 L=1800`.
std::optional<std::pair<QString, QString>> splitBar(const QString& text);

} // namespace sheetwise

#pragma once

#include "core/model/plan.h"

#include <QByteArray>

namespace sheetwise {

/// R12 is for old CAM programs. It names no unit, and its text is ASCII.
enum class DxfVersion { AutoCad2007, R12 };

/// One pattern as a drawing in millimetres or inches, with closed outlines on the layers STOCK, TRIM, PARTS, FINISHED,
/// OFFCUTS and DEFECTS, the middle of each saw cut on CUTS, names on TEXT, and the count and material on NOTE.
QByteArray dxfBytes(const Job& job, const Sheet& sheet, DxfVersion version = DxfVersion::AutoCad2007);

} // namespace sheetwise

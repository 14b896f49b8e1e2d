#pragma once

#include "ui/render/plan_export.h"

class QWidget;

namespace sheetwise {

/// Asks for a file in one of the formats, offering `name`. The path has that format's ending. Empty if the user
/// cancels.
QString askForExportPath(const std::vector<ExportFormat>& formats, const QString& name, QWidget* parent);

} // namespace sheetwise

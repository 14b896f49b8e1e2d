#pragma once

#include "ui/charts/export_menu.h"

namespace sheetwise {

class ResultsView;

/// The menu of what a view's results can be written as.
class ComparisonExports : public ExportMenu {
    Q_OBJECT

public:
    ComparisonExports(const ResultsView& view, QWidget* parent);

private:
    const ResultsView& view_;
};

} // namespace sheetwise

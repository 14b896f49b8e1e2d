#pragma once

#include "core/model/job.h"

#include <QTreeWidget>

namespace sheetwise {

/// Offcuts by material, with their sizes and quantities.
class OffcutList : public QTreeWidget {
    Q_OBJECT

public:
    explicit OffcutList(QWidget* parent = nullptr);

    /// From offcutStock().
    void setOffcuts(const std::vector<Stock>& offcuts, Unit units);
};

} // namespace sheetwise

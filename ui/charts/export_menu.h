#pragma once

#include "ui/render/charts/chart.h"
#include "ui/render/paper/pages.h"

#include <QMenu>

namespace sheetwise {

/// A menu whose entries ask for a file's name, and write the file in the background.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    ExportMenu(QString dialogTitle, QWidget* parent);

signals:
    void saved(const QString& path);

protected:
    /// Adds submenus with the charts that `charts` gives when the menu opens.
    void addChartMenus(std::function<std::vector<Chart>()> charts);
    /// `bytesFor` runs on another thread.
    void ask(const QString& name, const QString& ending, std::function<QByteArray(const Milestone&)> bytesFor);

private:
    void listCharts(QMenu* menu, const QString& ending, const std::vector<Chart>& charts);

    QString dialogTitle_;
};

} // namespace sheetwise

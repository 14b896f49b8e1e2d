#include "ui/charts/export_menu.h"

#include "core/io/file_access.h"
#include "ui/render/paper/comparison_report.h"
#include "ui/widgets/background_task.h"

#include <QFileDialog>

namespace sheetwise {

ExportMenu::ExportMenu(QString dialogTitle, QWidget* parent) : QMenu(parent), dialogTitle_(std::move(dialogTitle)) {}

void ExportMenu::addChartMenus(std::function<std::vector<Chart>()> charts) {
    QMenu* pdf = addMenu(tr("Chart as P&DF"));
    QMenu* svg = addMenu(tr("Chart as &SVG"));
    connect(this, &QMenu::aboutToShow, this, [this, pdf, svg, charts = std::move(charts)] {
        const std::vector<Chart> all = charts();
        listCharts(pdf, "pdf", all);
        listCharts(svg, "svg", all);
    });
}

void ExportMenu::listCharts(QMenu* menu, const QString& ending, const std::vector<Chart>& charts) {
    menu->clear();
    menu->setEnabled(!charts.empty());
    for (const Chart& chart : charts) {
        const auto bytes = [chart, ending] { return ending == "pdf" ? chartsPdf({chart}) : chartSvg(chart); };
        menu->addAction(QString(chart.title).replace(u'&', "&&") + u'…', this,
                        [this, key = chart.key, ending, bytes] { ask(key, ending, bytes); })
            ->setObjectName(chart.key + u'.' + ending);
    }
}

void ExportMenu::ask(const QString& name, const QString& ending, std::function<QByteArray()> bytesFor) {
    QWidget* window = parentWidget()->window();
    auto* dialog = new QFileDialog(window, dialogTitle_, {}, ending.toUpper() + " (*." + ending + u')');
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(ending);
    dialog->selectFile(name + u'.' + ending);
    const auto write = [this, window, bytesFor = std::move(bytesFor)](const QString& path) {
        if (runWithProgress(window, tr("Exporting…"), [&](const Milestone&) { writeFile(path, bytesFor()); }))
            emit saved(path);
    };
    // Queued, so that the dialog has closed by then.
    connect(dialog, &QFileDialog::fileSelected, this, [this, write](const QString& path) {
        QMetaObject::invokeMethod(
            this, [write, path] { write(path); }, Qt::QueuedConnection);
    });
    dialog->open();
}

} // namespace sheetwise

#include "ui/window/help.h"

#include <QCoreApplication>
#include <QMessageBox>

namespace sheetwise {

namespace {

class Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

} // namespace

void showGettingStarted(QWidget* parent) {
    const QStringList steps{
        Help::tr("Type the parts into the table, paste them from a spreadsheet, or drop a cut list on the window. Tab "
                 "moves to the next cell and Enter to the next row."),
        Help::tr("Under Stock, enter the sheets to cut from. Stock without a length is a roll. A part goes on stock of "
                 "its own material and thickness."),
        Help::tr("Under Cutting, choose your machine and check the kerf."),
        Help::tr("Press Run. Stop whenever you like: the best plan so far is kept."),
        Help::tr("Drag parts by hand if you wish, then print or export the plan from the File menu."),
    };
    QString list;
    for (const QString& step : steps)
        list += "<li style='margin-bottom: 8px'>" + step.toHtmlEscaped() + "</li>";
    QMessageBox::about(parent, Help::tr("Getting Started"), "<ol>" + list + "</ol>");
}

void showAbout(QWidget* parent) {
    QMessageBox::about(parent, Help::tr("About Sheetwise"),
                       QStringLiteral("<h3>Sheetwise %1</h3><p>%2</p>")
                           .arg(QCoreApplication::applicationVersion(),
                                Help::tr("Lays rectangular parts out on sheets and rolls with the least waste.")));
}

} // namespace sheetwise

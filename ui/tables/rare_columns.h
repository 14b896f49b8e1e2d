#pragma once

#include "core/io/user_settings.h"
#include "ui/tables/table_spec.h"

#include <QObject>

#include <map>

class QAction;
class QMenu;
class QTableView;

namespace sheetwise {

/// Shows a table's rarer columns where the job uses them, or where the user has ticked them in the menu. One that
/// the user can type into stays until another job is opened, so that the table doesn't shift under the cursor.
class RareColumns : public QObject {
    Q_OBJECT

public:
    /// Belongs to the view.
    RareColumns(QTableView& view, const TableSpec& spec, const Document& document, QMenu& menu);

signals:
    /// A column has come or gone.
    void changed();

private:
    Setting<bool> settingOf(int column) const;
    bool isNeeded(int column) const;
    void setShown(int column, bool shown);
    void ask(const QAction* action, bool shown);
    void follow();
    void startOver();

    QTableView& view_;
    const TableSpec& spec_;
    const Document& document_;
    std::map<int, QAction*> switches_; ///< by column; those of a family share one
};

} // namespace sheetwise

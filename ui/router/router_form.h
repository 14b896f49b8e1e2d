#pragma once

#include "core/model/field.h"
#include "ui/router/router_profiles.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QToolButton;

namespace sheetwise {

/// The router's settings, with the saved machines to take them from.
class RouterForm : public QWidget {
    Q_OBJECT

public:
    /// The materials are those of the job's stock.
    RouterForm(const Job& job, const RouterProfile& machine);

    /// A field whose text can't be read keeps the value that it had.
    const RouterProfile& machine() const { return machine_; }
    /// What is wrong with the first such text; empty if there is none.
    const QString& unreadable() const { return unreadable_; }

signals:
    void changed();

private:
    struct Entry {
        const Field<Router>* field;
        const Field<RouterMaterial>* byMaterial; ///< null if it is the same for all
        QWidget* editor;
    };

    void addProfileRow(QGridLayout* grid);
    void addMaterialRow(QGridLayout* grid, const Job& job);
    void addField(QGridLayout* grid, const Field<Router>& field);
    QString placeholderOf(const Field<Router>& field) const;
    const RouterMaterial* chosenMaterial() const;
    QString unitOf(const Field<Router>& field) const;
    QString textOf(const Field<Router>& field, const FieldValue& value) const;
    void showMachine();
    void readEditors();
    FieldValue readEditor(const Entry& entry, const FieldValue& usual, const FieldValue& old);
    void listProfiles();
    void takeProfile();
    void saveProfile();
    void deleteProfile();

    Unit units_;
    RouterProfile machine_;
    QString unreadable_;
    RouterProfiles profiles_ = loadRouterProfiles();
    QString lastProfile_;
    std::vector<RouterMaterial> materials_; ///< to choose from, without settings
    QComboBox* profile_;
    QToolButton* delete_;
    QComboBox* control_;
    QComboBox* material_;
    std::vector<Entry> entries_;
};

} // namespace sheetwise

#pragma once

#include "core/model/field.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;

namespace sheetwise {

class Document;

/// "Book height 80 mm · Hourly rate 90.00": those of the dialog's settings that the job uses, but for
/// those that `implied` has too.
QString rareSettingsText(const Job& job, const Cutting& implied);

/// The first fault of these settings, in the window's words. Empty if there is none.
QString cuttingFaultText(const Cutting& cutting);

/// The machine's rarer settings, and the name under which all its settings are kept for other jobs.
class MachineDialog : public QDialog {
    Q_OBJECT

public:
    /// `name` is that of the user's profile which the job has now, if any.
    MachineDialog(Document& document, const QString& name, QWidget* parent = nullptr);

    QString name() const;
    void accept() override;

private:
    QWidget* makeGroup(const QString& title, const std::vector<const Field<Cutting>*>& fields);
    QWidget* makeEditor(const Field<Cutting>& field);
    std::optional<Cutting> typedCutting();
    void followName();
    void deleteProfile();

    Document& document_;
    std::vector<std::pair<const Field<Cutting>*, QWidget*>> editors_;
    QLineEdit* name_;
    QLabel* nameHint_;
    QPushButton* delete_;
    QLabel* fault_;
};

} // namespace sheetwise

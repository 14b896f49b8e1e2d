#pragma once

#include "core/io/machine_profiles.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace sheetwise {

class Document;

/// How the job is cut. A length that can't be read stays in its field as one of the document's drafts.
class CuttingPanel : public QWidget {
    Q_OBJECT

public:
    explicit CuttingPanel(Document& document, QWidget* parent = nullptr);

    /// Takes what is being typed into the job.
    void finishEditing();

private:
    struct LengthField {
        QLineEdit* edit = nullptr;
        Length Cutting::*value = nullptr;
        QAction* mark = nullptr;
    };

    QLineEdit* addLengthField(Length Cutting::*value, const QString& help);
    void layOut();
    void listMachines();
    void editMachine();
    void follow();
    void takeChoices();
    void takeLength(int field);
    void takePreset(int index);

    Document& document_;
    QComboBox* preset_;
    QComboBox* style_;
    QSpinBox* stages_;
    QComboBox* firstCut_;
    QCheckBox* subtractBanding_;
    QPushButton* more_;
    QLabel* rareSettings_;
    QLabel* fault_;
    std::vector<MachineProfile> machines_;
    std::optional<Unit> machineUnits_; ///< in which machines_ was listed
    std::vector<LengthField> lengths_;
};

} // namespace sheetwise

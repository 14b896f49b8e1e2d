#pragma once

#include "core/io/import/cut_list.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;
class QRadioButton;
class QTableView;

namespace sheetwise {

class PreviewModel;
class RoleHeader;
class TotalsTable;

/// Shows how a table is read, and lets the user correct that. It changes nothing itself.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Throws InputError if the bytes are no table.
    ImportDialog(Job job, QByteArray bytes, const QString& name, std::optional<ListKind> kind,
                 QWidget* parent = nullptr);
    ~ImportDialog() override;

    ListKind kind() const;
    /// The job with the list added, or in place of its own.
    Job importedJob() const;

    void accept() override;

private:
    QLayout* makeChoices();
    QWidget* makeBanner();
    QWidget* makePreview();
    QWidget* makeDetails();
    QLayout* makeFooter();

    const Table& table() const;
    void changeEncoding();
    void startPage();
    void read();
    void showNotes();
    /// Says what stands in the way of the import, and allows it if nothing does.
    void showObstacle();
    QString obstacle() const;

    Job job_;
    QByteArray bytes_;
    TableFile file_;
    std::optional<std::vector<Role>> roles_;
    bool rolesRemembered_ = false;
    std::optional<Unit> chosenUnit_;
    QString encodingFault_;

    QComboBox* kind_ = nullptr;
    QComboBox* page_ = nullptr;
    QComboBox* unit_ = nullptr;
    QComboBox* mark_ = nullptr;
    QComboBox* encoding_ = nullptr;
    QWidget* banner_ = nullptr;
    QLabel* message_ = nullptr;
    QPushButton* asThousands_ = nullptr;
    QPushButton* asDecimals_ = nullptr;
    QPushButton* confirmColumns_ = nullptr;
    QPushButton* leaveOut_ = nullptr;
    bool faultyRowsLeftOut_ = false;
    QTableView* preview_ = nullptr;
    PreviewModel* model_ = nullptr;
    RoleHeader* header_ = nullptr;
    TotalsTable* totals_ = nullptr;
    QListWidget* notes_ = nullptr;
    QRadioButton* add_ = nullptr;
    QRadioButton* replace_ = nullptr;
    QLabel* summary_ = nullptr;
    QPushButton* import_ = nullptr;
};

} // namespace sheetwise

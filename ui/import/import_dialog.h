#pragma once

#include "ui/import/import_source.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;
class QRadioButton;
class QTableView;

namespace sheetwise {

class PreviewModel;
class QuestionBanner;
class RoleHeader;
class TotalsTable;

/// Shows how one or more files are read, and lets the user correct that. It changes nothing itself.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Job job, std::vector<ImportSource> sources, QWidget* parent = nullptr);
    ~ImportDialog() override;

    /// Parts, unless all files list stock.
    ListKind kind() const;
    /// The job with the lists added, or in place of its own.
    Job importedJob() const;

    void accept() override;

private:
    struct PageOfFile {
        int source = 0;
        int page = 0;

        bool operator==(const PageOfFile&) const = default;
    };

    QLayout* makeChoices();
    QWidget* makePreview();
    QWidget* makeDetails();
    QLayout* makeFooter();

    PageOfFile shown() const;
    const ImportSource& source() const { return sources_[shown().source]; }
    /// The table that the current row is in.
    const Listing& listing() const;
    /// The first that is open, and its file.
    std::pair<const Question*, int> openQuestion() const;

    /// Reads a file again with other choices, on another thread. If that is cancelled or fails, nothing changes.
    /// Nor does it while another change is under way, since the user chose on the strength of the old reading.
    void change(int source, const std::function<void(ImportChoices&)>& edit,
                const std::optional<FileEdits>& edits = {});
    void answer(const QString& word);
    void takeRow(int row, bool taken);
    void correctCell(int row, int column, const QString& text);

    void goTo(PageOfFile page, int row);
    void showAll();
    void showPage();
    void showListing();
    void showNotes();
    /// Says what stands in the way of the import, and allows it if nothing does.
    void showObstacle();
    QString obstacle() const;
    /// Whether the parts join others that have orders, and so need one of their own.
    bool needsOrder() const;

    Job job_;
    std::vector<ImportSource> sources_;
    std::vector<PageOfFile> pages_; ///< as `page_` lists them
    Job lists_;                     ///< the parts and stock of all files
    QStringList joinNotes_;
    bool reading_ = false;

    QComboBox* kind_ = nullptr;
    QComboBox* page_ = nullptr;
    QComboBox* use_ = nullptr;
    QComboBox* unit_ = nullptr;
    QComboBox* mark_ = nullptr;
    QComboBox* encoding_ = nullptr;
    QPushButton* askAgain_ = nullptr;
    QuestionBanner* banner_ = nullptr;
    QTableView* preview_ = nullptr;
    PreviewModel* model_ = nullptr;
    RoleHeader* header_ = nullptr;
    TotalsTable* totals_ = nullptr;
    QLabel* extremes_ = nullptr;
    QListWidget* notes_ = nullptr;
    QRadioButton* add_ = nullptr;
    QRadioButton* replace_ = nullptr;
    QLineEdit* order_ = nullptr;
    QLabel* summary_ = nullptr;
    QPushButton* import_ = nullptr;
};

} // namespace sheetwise

#pragma once

#include "ui/export/page_output.h"

#include <QDialog>

class QHBoxLayout;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace sheetwise {

class PageStrip;

/// Shows pages as they will print, and prints or saves them. Only the pages in sight are drawn, so a plan of a
/// thousand pages scrolls like one of ten.
class PreviewDialog : public QDialog {
    Q_OBJECT

public:
    /// `name` names the print job and the file.
    PreviewDialog(const QString& name, QWidget* parent);

    /// A control for the row above the pages.
    void addOption(const QString& label, QWidget* control);
    /// Further controls go below the present ones.
    void addOptionRow();
    /// Shows or hides a control with its label.
    void showOption(QWidget* control, bool shown);

    /// Lays the pages out afresh, in the background. If that fails, the dialog says why. Cancel closes it.
    void showPages(const QPageSize& size, PageMaker make);

private:
    void showOutcome(Pages pages, const QString& fault);
    void setReady(bool ready);
    void showPosition();

    QVBoxLayout* optionRows_;
    QHBoxLayout* options_ = nullptr; ///< the last row
    PageStrip* strip_;
    QLabel* position_;
    QLabel* remark_;
    QLabel* fault_;
    QPushButton* print_ = nullptr;
    QPushButton* save_ = nullptr;
    QPageSize size_;
    PageMaker make_;
};

} // namespace sheetwise

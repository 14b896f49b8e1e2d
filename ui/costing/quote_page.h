#pragma once

#include "core/model/pricing.h"

#include <QDate>
#include <QWidget>

class QComboBox;
class QDateEdit;
class QFormLayout;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;

namespace sheetwise {

class Document;
class LibraryPrices;

/// Who sends the quote, and to whom. The shop is kept in the stock library, unless the job has one of its own.
class QuotePage : public QWidget {
    Q_OBJECT

public:
    QuotePage(Document& document, LibraryPrices& library);

    void finishTyping();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QLayout* quoteForm();
    QLayout* shopForm();
    QPlainTextEdit* textBox(int lines);
    Quote typedQuote() const;
    Shop typedShop() const;
    void showQuote();
    void showShop();
    void chooseLogo();
    void preview();

    Document& document_;
    LibraryPrices& library_;
    QFormLayout* form_ = nullptr;
    QPlainTextEdit* customer_;
    QLineEdit* number_;
    QDateEdit* date_;
    QSpinBox* days_;
    QComboBox* order_;
    QPlainTextEdit* terms_;
    QLineEdit* shopName_;
    QPlainTextEdit* address_;
    QLineEdit* logo_;
    QDate shownDate_;
    Quote shownQuote_; ///< what the fields gave when they were last filled or taken in
    Shop shownShop_;
};

} // namespace sheetwise

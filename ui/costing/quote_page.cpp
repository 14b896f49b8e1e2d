#include "ui/costing/quote_page.h"

#include "core/cutting/order_shares.h"
#include "core/io/wording.h"
#include "core/model/pricing_faults.h"
#include "ui/costing/library_prices.h"
#include "ui/costing/priced_plan.h"
#include "ui/document/document.h"
#include "ui/render/costing/cost_papers.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QDateEdit>
#include <QEvent>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>

namespace sheetwise {

QuotePage::QuotePage(Document& document, LibraryPrices& library)
    : document_(document), library_(library), customer_(textBox(4)), number_(new QLineEdit), date_(new QDateEdit),
      days_(new QSpinBox), order_(new QComboBox), terms_(textBox(3)), shopName_(new QLineEdit), address_(textBox(4)),
      logo_(new QLineEdit) {
    auto* forms = new QHBoxLayout;
    forms->setSpacing(fontMetrics().height());
    forms->addLayout(quoteForm(), 1);
    forms->addLayout(shopForm(), 1);
    forms->setAlignment(forms->itemAt(1)->layout(), Qt::AlignTop);
    auto* show = new QPushButton(tr("Quote…"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(hintLabel(tr("The quote shows neither your costs nor your markup.")), 1);
    buttons->addWidget(show);
    auto* column = new QVBoxLayout(this);
    column->addLayout(forms);
    column->addStretch(1);
    column->addLayout(buttons);

    for (QWidget* field :
         std::initializer_list<QWidget*>{customer_, number_, date_, days_, terms_, shopName_, address_, logo_})
        field->installEventFilter(this);
    connect(order_, &QComboBox::activated, this, &QuotePage::finishTyping);
    connect(show, &QPushButton::clicked, this, &QuotePage::preview);
    connect(&document, &Document::jobChanged, this, &QuotePage::showQuote);
    connect(&document, &Document::wasReset, this, &QuotePage::showShop);
    connect(&library, &LibraryPrices::changed, this, &QuotePage::showShop);
    shownDate_ = date_->date();
    shownQuote_ = typedQuote();
}

QPlainTextEdit* QuotePage::textBox(int lines) {
    auto* box = new QPlainTextEdit;
    box->setTabChangesFocus(true);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    box->setFixedHeight(lines * fontMetrics().lineSpacing() + 14);
    return box;
}

QLayout* QuotePage::quoteForm() {
    date_->setCalendarPopup(true);
    // With two digits, a year could not leave its century.
    date_->setDisplayFormat(date_->displayFormat().replace(QRegularExpression("y+"), "yyyy"));
    days_->setRange(0, maxValidDays);
    days_->setSpecialValueText(tr("Not stated"));
    order_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    form_ = new QFormLayout;
    form_->setSpacing(6);
    form_->addRow(headingLabel(tr("This quote")));
    form_->addRow(tr("Customer:"), customer_);
    form_->addRow(tr("Number:"), number_);
    form_->addRow(tr("Date:"), date_);
    form_->addRow(tr("Days valid:"), days_);
    form_->addRow(tr("Order:"), order_);
    form_->addRow(tr("Terms:"), terms_);
    return form_;
}

QLayout* QuotePage::shopForm() {
    auto* choose = new QPushButton(tr("Choose…"));
    connect(choose, &QPushButton::clicked, this, &QuotePage::chooseLogo);
    logo_->setClearButtonEnabled(true);
    logo_->setAccessibleName(tr("Logo"));
    auto* logo = new QHBoxLayout;
    logo->addWidget(logo_, 1);
    logo->addWidget(choose);
    auto* form = new QFormLayout;
    form->setSpacing(6);
    form->addRow(headingLabel(tr("Your shop")));
    form->addRow(tr("Name:"), shopName_);
    form->addRow(tr("Address:"), address_);
    form->addRow(tr("Logo:"), logo);
    return form;
}

Quote QuotePage::typedQuote() const {
    const bool undated = date_->date() == shownDate_ && document_.job().pricing.quote.date.empty();
    return {customer_->toPlainText().toStdString(),
            number_->text().toStdString(),
            undated ? std::string() : date_->date().toString(Qt::ISODate).toStdString(),
            days_->value(),
            order_->currentData().toString().toStdString(),
            terms_->toPlainText().toStdString()};
}

Shop QuotePage::typedShop() const {
    return {shopName_->text().toStdString(), address_->toPlainText().toStdString(),
            logo_->text().trimmed().toStdString()};
}

void QuotePage::finishTyping() {
    const Quote quote = typedQuote();
    const Shop shop = typedShop();
    const bool newQuote = std::exchange(shownQuote_, quote) != quote;
    const bool newShop = std::exchange(shownShop_, shop) != shop;
    const bool ownShop = document_.job().pricing.shop != Shop{};
    if (newShop && !ownShop)
        library_.edit([shop](Job& library) { library.pricing.shop = shop; });
    if (!newQuote && !(newShop && ownShop))
        return;
    Job job = document_.job();
    if (newQuote)
        job.pricing.quote = quote;
    if (newShop && ownShop)
        job.pricing.shop = shop;
    document_.editJob(std::move(job), tr("Change Quote"));
}

void QuotePage::showQuote() {
    if (!isVisible())
        return;
    const Quote& quote = document_.job().pricing.quote;
    std::vector<std::string> orders = ordersOf(document_.job());
    form_->setRowVisible(order_, orders.size() > 1 || !quote.order.empty());
    if (std::ranges::find(orders, quote.order) == orders.end())
        orders.push_back(quote.order);
    order_->clear();
    order_->addItem(tr("The whole job"), QString());
    for (const std::string& order : orders)
        if (!order.empty())
            order_->addItem(shownText(order).simplified(), QString::fromStdString(order));
    order_->setCurrentIndex(std::max(0, order_->findData(QString::fromStdString(quote.order))));

    const Quote typed = typedQuote();
    if (typed.customer != quote.customer)
        customer_->setPlainText(plainText(quote.customer));
    if (typed.number != quote.number)
        number_->setText(plainText(quote.number));
    if (typed.terms != quote.terms)
        terms_->setPlainText(plainText(quote.terms));
    const QDate date = QDate::fromString(QString::fromStdString(quote.date), Qt::ISODate);
    date_->setDate(date.isValid() ? date : QDate::currentDate());
    days_->setValue(quote.validDays);
    shownDate_ = date_->date();
    shownQuote_ = typedQuote();
    if (document_.job().pricing.shop != Shop{})
        showShop();
}

void QuotePage::showShop() {
    // The library's answer to one field comes while the next is being typed.
    if (shopName_->hasFocus() || address_->hasFocus() || logo_->hasFocus())
        return;
    const Shop shop = shopOf(document_.job(), *library_.library());
    shopName_->setText(plainText(shop.name));
    address_->setPlainText(plainText(shop.address));
    logo_->setText(QString::fromStdString(shop.logo));
    shownShop_ = typedShop();
}

void QuotePage::chooseLogo() {
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Choose Logo"), logo_->text(), tr("Pictures (*.png *.jpg *.jpeg *.bmp)"));
    if (path.isEmpty())
        return;
    logo_->setText(QDir::toNativeSeparators(path));
    finishTyping();
}

void QuotePage::preview() {
    finishTyping();
    // The library may not have been written yet.
    const Job library{.pricing = {.shop = typedShop()}};
    previewPaper(document_, this, tr("Quote") + ' ' + number_->text(),
                 [library](const Job& job, const Plan& plan, const QPageSize& size) {
                     return quotePages(job, plan, library, size);
                 });
}

bool QuotePage::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusOut)
        QMetaObject::invokeMethod(this, &QuotePage::finishTyping, Qt::QueuedConnection);
    return QWidget::eventFilter(watched, event);
}

void QuotePage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    showQuote();
}

} // namespace sheetwise

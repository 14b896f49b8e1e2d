#include "ui/library/library_message.h"

#include <QCoreApplication>
#include <QMessageBox>

#include <stdexcept>

namespace sheetwise {

bool tryStockLibrary(QWidget* parent, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::runtime_error& error) {
        auto* box = new QMessageBox(QMessageBox::Warning, QCoreApplication::translate("StockLibrary", "Stock Library"),
                                    QString::fromUtf8(error.what()), QMessageBox::Ok, parent);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
        return false;
    }
}

} // namespace sheetwise

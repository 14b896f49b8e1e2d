#pragma once

#include <QApplication>
#include <QTest>

namespace sheetwise {

/// Sends each key to whichever widget has the focus by then. `\t` is Tab and `\n` is Enter.
inline void typeKeys(const QString& keys) {
    for (const QChar key : keys) {
        QWidget* target = QApplication::focusWidget();
        if (key == '\t' || key == '\n')
            QTest::keyClick(target, key == '\t' ? Qt::Key_Tab : Qt::Key_Return);
        else
            QTest::keyClicks(target, key);
    }
}

} // namespace sheetwise

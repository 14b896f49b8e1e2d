#pragma once

#include "tests/support/background_wait.h"
#include "ui/import/import_dialog.h"

#include <QPushButton>

namespace sheetwise {

inline void clickInImport(const QWidget& dialog, const char* name) {
    auto* button = dialog.findChild<QAbstractButton*>(name);
    ASSERT_TRUE(button && button->isVisible() && button->isEnabled()) << name;
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    waitForBackground();
}

inline std::vector<ImportSource> listSources(const QList<std::pair<QString, QByteArray>>& files) {
    std::vector<ImportSource> sources;
    for (const auto& [name, bytes] : files)
        sources.push_back(readImportSource(bytes, name, rememberedChoices(Unit::Millimetre), {}));
    return sources;
}

inline std::vector<ImportSource> listSource(const QByteArray& bytes) {
    return listSources({{"list.csv", bytes}});
}

/// The file is read on another thread before the dialog opens.
inline ImportDialog& shownImport(const QWidget& window) {
    waitForBackground();
    auto* dialog = window.findChild<ImportDialog*>();
    if (!dialog)
        throw std::runtime_error("no preview is shown");
    return *dialog;
}

inline bool importIsAllowed(const ImportDialog& dialog) {
    return dialog.findChild<QPushButton*>("import")->isEnabled();
}

} // namespace sheetwise

#include "ui/window/preferences.h"

#include "core/io/language.h"
#include "core/io/user_settings.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>
#include <QThread>

#include <algorithm>

namespace sheetwise {

namespace {

class PreferencesDialog {
    Q_DECLARE_TR_FUNCTIONS(PreferencesDialog)
};

} // namespace

void editPreferences(QWidget* parent) {
    const UserSettings& settings = userSettings();
    QDialog dialog(parent);
    dialog.setWindowTitle(PreferencesDialog::tr("Preferences"));

    auto* language = new QComboBox;
    language->addItem(PreferencesDialog::tr("As the system"), QString());
    for (const KnownLanguage& known : knownLanguages())
        language->addItem(known.name, known.code);
    language->setCurrentIndex(std::max(0, language->findData(matchLanguage(settings.language.get()))));

    auto* theme = new QComboBox;
    theme->addItems(
        {PreferencesDialog::tr("As the system"), PreferencesDialog::tr("Light"), PreferencesDialog::tr("Dark")});
    theme->setCurrentIndex(static_cast<int>(chosenTheme()));
    QObject::connect(theme, &QComboBox::activated, [](int index) { applyTheme(static_cast<Theme>(index)); });

    auto* threads = new QSpinBox;
    threads->setRange(0, QThread::idealThreadCount());
    threads->setSpecialValueText(PreferencesDialog::tr("All"));
    threads->setValue(settings.threads.get());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    auto* form = new QFormLayout(&dialog);
    form->addRow(PreferencesDialog::tr("&Colours"), theme);
    form->addRow(PreferencesDialog::tr("&Processor cores to use"), threads);
    form->addRow(PreferencesDialog::tr("&Language"), language);
    form->addRow(hintLabel(PreferencesDialog::tr(
        "A new language applies from the next start. All languages but English are machine-translated.")));
    form->addRow(buttons);
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 60);

    if (dialog.exec() == QDialog::Accepted) {
        settings.language.set(language->currentData().toString());
        settings.theme.set(theme->currentIndex());
        settings.threads.set(threads->value());
    }
    applyTheme(chosenTheme());
}

} // namespace sheetwise

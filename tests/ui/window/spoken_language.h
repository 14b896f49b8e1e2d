#pragma once

#include "core/io/language.h"
#include "core/model/text.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

namespace sheetwise {

/// Speaks a language for as long as it lives. After it, texts are the source's again.
struct SpokenLanguage {
    explicit SpokenLanguage(const QString& code) { useLanguage(code); }
    ~SpokenLanguage() {
        qDeleteAll(qApp->findChildren<QTranslator*>());
        QLocale::setDefault(QLocale::c());
        setLanguage({});
    }
};

} // namespace sheetwise

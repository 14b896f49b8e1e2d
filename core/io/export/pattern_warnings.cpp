#include "core/io/export/pattern_warnings.h"

#include <QCoreApplication>

namespace sheetwise {
namespace {

struct PatternWarningTexts {
    Q_DECLARE_TR_FUNCTIONS(PatternWarningTexts)
};

} // namespace

QString aboutPattern(std::size_t pattern, const QString& text) {
    return PatternWarningTexts::tr("Pattern %1: %2").arg(QString::number(pattern + 1), text);
}

void PatternWarnings::add(std::size_t pattern, const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings)
        patternsOf_[warning].insert(pattern);
}

QStringList PatternWarnings::lines(std::size_t patterns) const {
    constexpr qsizetype mostNamed = 12;
    QStringList lines;
    for (const auto& [warning, about] : patternsOf_) {
        const QString text = QString::fromStdString(warning);
        QStringList numbers;
        for (const std::size_t pattern : about)
            numbers << QString::number(pattern + 1);
        if (numbers.size() > mostNamed)
            numbers = numbers.first(mostNamed) << QStringLiteral("…");
        lines << (about.size() == patterns ? text
                  : about.size() == 1      ? aboutPattern(*about.begin(), text)
                                           : PatternWarningTexts::tr("Patterns %1: %2").arg(numbers.join(", "), text));
    }
    return lines;
}

} // namespace sheetwise

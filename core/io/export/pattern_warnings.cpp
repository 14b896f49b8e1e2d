#include "core/io/export/pattern_warnings.h"

#include "core/io/export/pattern_numbers.h"

#include <QCoreApplication>

namespace sheetwise {
namespace {

struct PatternWarningTexts {
    Q_DECLARE_TR_FUNCTIONS(PatternWarningTexts)
};

} // namespace

QString aboutPattern(int number, const QString& text) {
    return PatternWarningTexts::tr("Pattern %1: %2").arg(QString::number(number), text);
}

void PatternWarnings::add(int number, const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings)
        patternsOf_[warning].insert(number);
}

QStringList PatternWarnings::lines(std::size_t patterns) const {
    QStringList lines;
    for (const auto& [warning, about] : patternsOf_) {
        const QString text = QString::fromStdString(warning);
        constexpr qsizetype mostNamed = 12;
        QStringList numbers = rangesText(about).split(", ");
        if (numbers.size() > mostNamed)
            numbers = numbers.first(mostNamed) << QStringLiteral("…");
        lines << (about.size() == patterns ? text
                  : about.size() == 1      ? aboutPattern(*about.begin(), text)
                                           : PatternWarningTexts::tr("Patterns %1: %2").arg(numbers.join(", "), text));
    }
    return lines;
}

} // namespace sheetwise

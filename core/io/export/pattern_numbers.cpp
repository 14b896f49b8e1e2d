#include "core/io/export/pattern_numbers.h"

#include "core/model/job.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringList>

namespace sheetwise {
namespace {

struct PatternNumbers {
    Q_DECLARE_TR_FUNCTIONS(PatternNumbers)
};

} // namespace

QString rangesText(const std::set<int>& numbers) {
    QStringList ranges;
    int first = 0;
    for (const int number : numbers) {
        if (!numbers.contains(number - 1))
            first = number;
        if (!numbers.contains(number + 1))
            ranges << (first == number ? QString::number(number) : QStringLiteral("%1–%2").arg(first).arg(number));
    }
    return ranges.join(", ");
}

QString patternsText(const std::set<int>& numbers) {
    return (numbers.size() == 1 ? PatternNumbers::tr("Pattern %1") : PatternNumbers::tr("Patterns %1"))
        .arg(rangesText(numbers));
}

std::optional<std::set<int>> parseRanges(const QString& text) {
    static const QRegularExpression form(QStringLiteral(R"(^\s*(\d{1,9})\s*(?:[-–]\s*(\d{1,9})\s*)?$)"));
    std::set<int> numbers;
    for (const QString& range : text.split(u',')) {
        const QRegularExpressionMatch match = form.match(range);
        const int first = match.captured(1).toInt();
        const int last = match.captured(match.lastCapturedIndex()).toInt();
        if (first < 1 || last < first || last > maxParts)
            return {};
        for (int number = first; number <= last; ++number)
            numbers.insert(number);
    }
    return numbers;
}

} // namespace sheetwise

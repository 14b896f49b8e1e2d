#include "core/io/suggestion.h"

#include <QCoreApplication>

#include <algorithm>
#include <vector>

namespace sheetwise {
namespace {

/// Letters added, dropped, changed or swapped.
qsizetype typingSlips(const QString& a, const QString& b) {
    std::vector slips(a.size() + 1, std::vector<qsizetype>(b.size() + 1));
    for (qsizetype i = 0; i <= a.size(); ++i) {
        for (qsizetype j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                slips[i][j] = i + j;
                continue;
            }
            slips[i][j] =
                std::min({slips[i - 1][j] + 1, slips[i][j - 1] + 1, slips[i - 1][j - 1] + (a[i - 1] != b[j - 1])});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                slips[i][j] = std::min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
    }
    return slips[a.size()][b.size()];
}

} // namespace

QString suggestion(const QString& word, const QStringList& choices) {
    const QString typed = word.left(40).toLower();
    QString nearest;
    qsizetype fewest = (typed.size() > 4 ? 2 : 1) + 1;
    for (const QString& choice : choices) {
        const bool shortened = typed.size() >= 3 && choice.startsWith(typed);
        const qsizetype slips = shortened ? 1 : typingSlips(typed, choice);
        if (slips < fewest) {
            fewest = slips;
            nearest = choice;
        }
    }
    return nearest.isEmpty() ? QCoreApplication::translate("Suggestion", "The choices are: %1.").arg(choices.join(", "))
                             : QCoreApplication::translate("Suggestion", "Did you mean “%1”?").arg(nearest);
}

} // namespace sheetwise

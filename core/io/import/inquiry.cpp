#include "core/io/import/inquiry.h"

#include "core/io/file_access.h"

#include <QCoreApplication>

#include <algorithm>

namespace sheetwise {

QString Inquiry::ask(Question question) {
    // One title may stand above several tables.
    const auto same = [&](const Question& earlier) { return earlier.key == question.key; };
    if (const auto earlier = std::ranges::find_if(open, same); earlier != open.end())
        return earlier->answers.front().word;
    if (!settled.empty() && same(settled.back().first))
        return settled.back().second.word;
    for (const QString& word : {given_.value(question.key), remembered_.value(question.memory)}) {
        if (const auto found = std::ranges::find(question.answers, word, &Answer::word);
            found != question.answers.end()) {
            const Answer answer = *found;
            settled.emplace_back(std::move(question), answer);
            return answer.word;
        }
    }
    return open.emplace_back(std::move(question)).answers.front().word;
}

void Inquiry::note(const QString& text) {
    constexpr int mostNotes = 500;
    if (notes.size() < mostNotes && !notes.contains(text))
        notes << text;
}

QString quotedExamples(const QStringList& texts) {
    constexpr int shown = 3;
    QStringList quoted;
    for (const QString& text : texts.mid(0, shown))
        //: Quotation marks
        quoted << QCoreApplication::translate("Inquiry", "“%1”").arg(excerpt(text));
    return quoted.join(", ") + (texts.size() > shown ? "…" : "");
}

} // namespace sheetwise

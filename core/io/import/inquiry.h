#pragma once

#include <QMap>
#include <QStringList>

#include <vector>

namespace sheetwise {

struct Answer {
    QString word{};  ///< for scripts and settings: never translated
    QString label{}; ///< for a button
};

/// What the file leaves open, in one sentence that quotes the cells in doubt.
struct Question {
    QString key{}; ///< such as "unit" or "column-E"; no two in one file are alike
    QString text{};
    std::vector<Answer> answers{}; ///< the likeliest first
    int page = 0;
    int row = -1;               ///< among the page's rows, or -1
    std::vector<int> columns{}; ///< in doubt
    QString memory{};           ///< the name under which an answer also serves other files with this header, if it does
    bool optional = false;      ///< the likeliest answer is plain enough to be taken unasked
};

/// The words of answers, by their questions' keys or memories.
using Answers = QMap<QString, QString>;

/// Collects what a reading guesses and what it must ask.
class Inquiry {
public:
    Inquiry(Answers given, Answers remembered) : given_(std::move(given)), remembered_(std::move(remembered)) {}

    /// The word of the user's answer. Without one the question stays open, and the reading goes on with the likeliest.
    QString ask(Question question);
    void note(const QString& text);

    std::vector<Question> open;
    std::vector<std::pair<Question, Answer>> settled;
    QStringList notes;

private:
    Answers given_;
    Answers remembered_;
};

/// “Oak”, “MDF”, “Birch”…
QString quotedExamples(const QStringList& texts);

} // namespace sheetwise

#include "core/io/import/vocabulary.h"

#include "core/io/file_access.h"
#include "core/io/yaml_tree.h"

#include <algorithm>

namespace sheetwise {
namespace {

constexpr qsizetype longestPhrase = 120;

bool isUnspacedLetter(QChar letter) {
    const QChar::Script script = letter.script();
    return script == QChar::Script_Han || script == QChar::Script_Hangul || script == QChar::Script_Katakana ||
           script == QChar::Script_Hiragana || script == QChar::Script_Thai || letter == u'ー';
}

QString plainKey(const QString& text) {
    // The same few words fill a column for thousands of rows.
    constexpr qsizetype mostKeys = 2000;
    thread_local QHash<QString, QString> keys;
    if (const auto known = keys.constFind(text); known != keys.cend())
        return *known;
    if (keys.size() >= mostKeys)
        keys.clear();
    return keys[text.left(longestPhrase)] = plainWords(text).join(QString());
}

} // namespace

QStringList plainWords(const QString& text) {
    static const QHash<QChar, QString> spellings{{u'ß', "ss"}, {u'ł', "l"}, {u'ø', "o"}, {u'æ', "ae"},
                                                 {u'ı', "i"},  {u'đ', "d"}, {u'×', "x"}};
    QStringList words;
    QChar last; // null between words
    for (const QChar letter : text.left(longestPhrase).normalized(QString::NormalizationForm_KD)) {
        if (letter.isMark() || letter.category() == QChar::Other_Format)
            continue;
        if (!letter.isLetterOrNumber() && !QStringView(u"×✓✔√∞●•○☑✗✕").contains(letter)) {
            last = {};
            continue;
        }
        if (last.isNull() || last.isDigit() != letter.isDigit() || (last.isLower() && letter.isUpper()) ||
            isUnspacedLetter(last) != isUnspacedLetter(letter))
            words << QString();
        const QChar folded = letter.toCaseFolded();
        if (folded.unicode() < 0x80)
            words.last() += folded;
        else
            words.last() += spellings.value(folded, folded);
        last = letter;
    }
    // Korean syllables come apart as accents do.
    for (QString& word : words)
        if (isUnspaced(word))
            word = word.normalized(QString::NormalizationForm_C);
    return words;
}

bool isUnspaced(const QString& word) {
    return !word.isEmpty() && isUnspacedLetter(word.front());
}

const Vocabulary& Vocabulary::instance() {
    static const Vocabulary vocabulary;
    return vocabulary;
}

Vocabulary::Vocabulary() {
    const auto addFields = [&](const auto& fields) {
        for (const FieldInfo& field : fields) {
            addHeading(QString::fromStdString(headingOf(field)), roleOfField(field), 0);
            addHeading(QString::fromStdString(csvHeadingOf(field)), roleOfField(field), 0);
        }
    };
    addFields(fieldsOf<Part>());
    addFields(fieldsOf<Stock>());
    const QString path = ":/import/words.yaml";
    const YamlNode root = parseYaml(readFile(path), path);
    for (const YamlNode& list : root.find("columns")->children) {
        QString name = QString::fromStdString(list.key);
        const int rank = name.endsWith("_2") ? 1 : name.endsWith("_3") ? 2 : 0;
        name.chop(rank > 0 ? 2 : 0);
        for (const YamlNode& word : list.children)
            addHeading(QString::fromStdString(word.text), roleNamed(name).value(), 10 * rank);
    }
    for (const YamlNode& list : root.find("words")->children) {
        QSet<QString>& words = lists_[QByteArray::fromStdString(list.key)];
        for (const YamlNode& word : list.children)
            words << plainKey(QString::fromStdString(word.text));
        known_ += words;
    }
}

void Vocabulary::addHeading(const QString& text, Role role, int rank) {
    // Which edge a heading means depends on the other columns.
    if (const QString key = plainKey(text); !key.isEmpty() && !isBandingRole(role)) {
        headings_.insert(key, {.role = role, .rank = rank, .initial = key.front()});
        known_ << key;
    }
}

QStringList Vocabulary::partsOfCompound(const QString& word) const {
    const qsizetype shortest = isUnspaced(word) ? 1 : 4;
    if (known_.contains(word))
        return {word};
    for (qsizetype size = std::min<qsizetype>(word.size() - 1, 20); size >= shortest; --size) {
        const bool front = known_.contains(word.left(size));
        if (!front && !known_.contains(word.right(size)))
            continue;
        const QString rest = front ? word.mid(size) : word.chopped(size);
        // An ending, or a letter that joins two words.
        const QStringList others = rest.size() <= 2 && shortest > 1 ? QStringList() : partsOfCompound(rest);
        if (front || !others.isEmpty())
            return front ? QStringList{word.left(size)} + others : others + QStringList{word.right(size)};
    }
    return {word};
}

QStringList Vocabulary::terms(const QString& text, bool compounds) const {
    const QStringList words = plainWords(text);
    QStringList found;
    for (qsizetype at = 0, count = 0; at < words.size(); at += count) {
        count = std::min<qsizetype>(words.size() - at, 3);
        // Letters are not joined, lest "L, R" become a word.
        while (count > 1 && (!known_.contains(words.mid(at, count).join(QString())) ||
                             (words[at].size() == 1 && words[at + 1].size() == 1 && words[at] != u'm')))
            --count;
        const QString term = words.mid(at, count).join(QString());
        found += compounds || isUnspaced(term) ? partsOfCompound(term) : QStringList{term};
    }
    return found;
}

bool Vocabulary::lists(const char* list, const QString& term) const {
    const auto found = lists_.find(QByteArray::fromRawData(list, static_cast<qsizetype>(qstrlen(list))));
    return found != lists_.end() && found->contains(term);
}

bool Vocabulary::listsAny(const char* list, const QStringList& terms) const {
    return std::ranges::any_of(terms, [&](const QString& term) { return lists(list, term); });
}

bool Vocabulary::has(const char* list, const QString& text) const {
    return !text.isEmpty() && lists(list, plainKey(text));
}

bool Vocabulary::mentions(const char* list, const QString& text) const {
    return listsAny(list, plainWords(text)) || listsAny(list, terms(text, false));
}

bool Vocabulary::hints(const char* list, const QString& text) const {
    return listsAny(list, plainWords(text)) || listsAny(list, terms(text));
}

QString Vocabulary::unit(const QString& text) const {
    if (text == u'"')
        return "in";
    const QString key = plainKey(text);
    for (const char* name : {"mm", "cm", "m", "in", "ft"})
        if (lists(name, key))
            return name;
    return {};
}

QString Vocabulary::unitInTitle(const QString& text) const {
    const QStringList words = plainWords(text);
    for (qsizetype at = words.size() - 1; at >= 0; --at) {
        // "in", "m" and "po" are everyday words and letters too.
        const bool plain = words[at].size() > 2 || QStringList{"mm", "cm", "мм", "см"}.contains(words[at]) ||
                           (words[at].size() == 2 && isUnspaced(words[at]));
        const QString named = plain ? unit(words[at]) : QString();
        if (!named.isEmpty() && named != "ft" && (at == 0 || !words[at - 1].back().isDigit()))
            return named;
    }
    return {};
}

} // namespace sheetwise

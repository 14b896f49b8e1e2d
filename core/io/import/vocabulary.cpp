#include "core/io/import/vocabulary.h"

#include "core/io/file_access.h"
#include "core/io/yaml_tree.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr qsizetype longestHeading = 120;

/// In lower case and without accents. A change from Chinese to Latin letters starts a word too.
QStringList plainWords(const QString& text) {
    static const QHash<QChar, QString> spellings{{u'ß', "ss"}, {u'ł', "l"}, {u'ø', "o"}, {u'æ', "ae"},
                                                 {u'ı', "i"},  {u'đ', "d"}, {u'×', "x"}};
    QStringList words;
    bool inWord = false;
    bool chinese = false;
    for (const QChar letter : text.left(longestHeading).normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        if (letter.isMark() || letter.category() == QChar::Other_Format)
            continue;
        const bool counts = letter.isLetterOrNumber() || QStringView(u"×✓✔√∞").contains(letter);
        if (counts && (!inWord || chinese != (letter.script() == QChar::Script_Han)))
            words << QString();
        if (counts)
            words.last() += letter.unicode() < 0x80 ? letter : spellings.value(letter, letter);
        inWord = counts;
        chinese = letter.script() == QChar::Script_Han;
    }
    return words;
}

QString plainKey(const QString& text) {
    return plainWords(text).join(QString());
}

/// Takes one of the words off the front or the back of the key.
bool takeAffix(QString& key, const QSet<QString>& words) {
    for (qsizetype size = std::min<qsizetype>(key.size() - 1, 12); size >= 2; --size) {
        const bool front = words.contains(key.left(size));
        if (front || words.contains(key.right(size))) {
            key = front ? key.mid(size) : key.chopped(size);
            return true;
        }
    }
    return false;
}

} // namespace

const Vocabulary& Vocabulary::instance() {
    static const Vocabulary vocabulary;
    return vocabulary;
}

Vocabulary::Vocabulary() {
    const QString path = ":/import/words.yaml";
    const YamlNode root = parseYaml(readFile(path), path);
    for (const YamlNode& list : root.find("columns")->children) {
        QString name = QString::fromStdString(list.key);
        const int rank = name.endsWith("_2") ? 1 : name.endsWith("_3") ? 2 : 0;
        name.chop(rank > 0 ? 2 : 0);
        for (const YamlNode& word : list.children)
            headings_.insert(plainKey(QString::fromStdString(word.text)), {roleNamed(name).value(), 10 * rank});
    }
    for (const YamlNode& list : root.find("words")->children)
        for (const YamlNode& word : list.children)
            lists_[QByteArray::fromStdString(list.key)] << plainKey(QString::fromStdString(word.text));
}

Heading Vocabulary::heading(const QString& text) const {
    static const QRegularExpression remark(R"([(\[（].*)", QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression languages("[/\n]");
    if (text.isEmpty() || text.size() > longestHeading)
        return {};
    Heading found = headingOfPhrase(text);
    if (found.role != Role::Ignore)
        return found;

    if (Heading sides = headingOfSides(text); sides.role != Role::Ignore)
        return sides;

    // "Can Rotate (0=No / 1=Yes)", "Länge / Length"
    const QString withoutRemark = QString(text).remove(remark);
    const QStringList phrases = withoutRemark.split(languages, Qt::SkipEmptyParts);
    for (const QString& phrase : phrases) {
        const Heading part = headingOfPhrase(phrase);
        if (found.role == Role::Ignore)
            found = part;
        else if (part.role != Role::Ignore && part.role != found.role)
            return {};
    }
    if (found.role == Role::Ignore)
        found = headingOfSynonyms(withoutRemark);
    found.rank += 2;
    if (found.unit.isEmpty())
        found.unit = unitInTitle(text);
    return found;
}

Heading Vocabulary::headingOfSides(const QString& text) const {
    static const QRegularExpression brackets(R"([()\[\]（）])");
    static const QRegularExpression times("[xX×*]");
    const QStringList phrases = text.split(brackets, Qt::SkipEmptyParts);
    // "Sheet (L x W)" is not the part's size.
    if (phrases.isEmpty() || (!phrases[0].contains(times) && headingOfPhrase(phrases[0]).role != Role::Size))
        return {};
    for (const QString& phrase : phrases) {
        QList<Role> sides;
        QString unitWord = unitInTitle(text);
        for (const QString& name : phrase.split(times)) {
            const Heading side = headingOfPhrase(name.trimmed());
            sides << side.role;
            if (!side.unit.isEmpty())
                unitWord = side.unit;
        }
        if (sides.size() <= 3 && sides.contains(Role::Length) && sides.contains(Role::Width))
            return {Role::Size, 2, unitWord, false, sides.indexOf(Role::Width) < sides.indexOf(Role::Length)};
    }
    return {};
}

Heading Vocabulary::headingOfSynonyms(const QString& text) const {
    const QStringList words = plainWords(text);
    const Heading first = words.size() == 2 ? headings_.value(words[0]) : Heading{};
    return first.role != Role::Ignore && headings_.value(words[1]).role == first.role ? first : Heading{};
}

Heading Vocabulary::headingOfPhrase(const QString& text) const {
    // "Part #" is a part's number, and "Part" its name.
    QStringList words = plainWords(text.endsWith(u'#') ? text + " no" : text);
    if (const auto exact = headings_.find(words.join(QString())); exact != headings_.end() && !text.contains(u'"'))
        return *exact;

    QString unitWord = text.contains(u'"') || text.contains(u'″') ? "in" : "";
    for (qsizetype at = words.size() - 1; at > 0; --at) {
        if (const QString named = unit(words[at]); !named.isEmpty()) {
            unitWord = named;
            words.removeAt(at);
            if (at > 1 && QStringList{"in", "en", "em", "w", "v"}.contains(words[at - 1]))
                words.removeAt(at - 1);
            break;
        }
    }
    QString key = words.join(QString());
    if (unitWord.isEmpty() && !headings_.contains(key) && (key.endsWith("mm") || key.endsWith("cm"))) {
        unitWord = key.right(2);
        key.chop(2);
    }
    bool raw = false;
    int fillers = 0;
    while (!headings_.contains(key)) {
        if (takeAffix(key, lists_["raw"]))
            raw = true;
        else if (takeAffix(key, lists_["filler"]))
            ++fillers;
        else
            return {};
    }
    // What is left of "Parts" or "Cuts" is no heading.
    if ((raw || fillers > 0) && key.size() < 3 && key.front().script() != QChar::Script_Han && !words.contains(key))
        return {};
    Heading found = headings_[key];
    found.rank += raw ? -5 : std::min(fillers, 1);
    found.unit = unitWord;
    found.raw = raw;
    return found;
}

bool Vocabulary::has(const char* list, const QString& text) const {
    return !text.isEmpty() && lists_[list].contains(plainKey(text));
}

bool Vocabulary::mentions(const char* list, const QString& text) const {
    const QSet<QString> known = lists_[list];
    const QStringList words = plainWords(text);
    return has(list, text) ||
           std::any_of(words.begin(), words.end(), [&](const QString& w) { return known.contains(w); });
}

QString Vocabulary::unit(const QString& text) const {
    if (text == u'"')
        return "in";
    const QString key = plainKey(text);
    for (const char* name : {"mm", "cm", "m", "in", "ft"})
        if (lists_[name].contains(key))
            return name;
    return {};
}

QString Vocabulary::unitInTitle(const QString& text) const {
    const QStringList words = plainWords(text);
    for (qsizetype at = words.size() - 1; at >= 0; --at) {
        // "in", "m" and "po" are everyday words and letters too.
        const bool plain = words[at].size() > 2 || QStringList{"mm", "cm", "мм", "см"}.contains(words[at]) ||
                           (words[at].size() == 2 && words[at].front().script() == QChar::Script_Han);
        const QString named = plain ? unit(words[at]) : QString();
        if (!named.isEmpty() && named != "ft" && (at == 0 || !words[at - 1].back().isDigit()))
            return named;
    }
    return {};
}

} // namespace sheetwise

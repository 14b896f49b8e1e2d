#include "core/io/import/cell_text.h"
#include "core/io/import/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr qsizetype longestHeading = 120;
constexpr int rawBonus = 5;
constexpr int weakRank = 30;

/// Of two roles in one heading, the one that it is about: "Material thickness", "Number of parts".
int precedenceInHeading(Role role) {
    static const Role order[] = {Role::Name,  Role::Type,  Role::Material, Role::Decor,  Role::Size,  Role::Quantity,
                                 Role::Grain, Role::Depth, Role::Height,   Role::Length, Role::Width, Role::Thickness};
    const Role* found = std::ranges::find(order, role);
    return found == std::end(order) ? -1 : static_cast<int>(found - order);
}

/// Which side "A" or "Y" is, in "Dimension A".
Role sideOfLetter(const QString& term) {
    const qsizetype at = term.size() == 1 ? QStringView(u"abcxyzабв123").indexOf(term[0]) : -1;
    return at < 0 ? Role::Ignore : at % 3 == 0 ? Role::Length : at % 3 == 1 ? Role::Width : Role::Depth;
}

bool isPrice(const QString& heading) {
    const Vocabulary& words = Vocabulary::instance();
    const auto price = [&](const QString& word) { return roleName(words.roleOf(word)) == u"cost"; };
    return std::ranges::any_of(plainWords(heading) + words.terms(heading), price) ||
           std::ranges::count(heading, QChar::Symbol_Currency, [](QChar c) { return c.category(); }) > 0;
}

} // namespace

Heading Vocabulary::heading(const QString& text) const {
    if (text.isEmpty() || text.size() > longestHeading)
        return {};
    if (const auto basis = isPrice(text) ? priceBasis(text) : std::nullopt;
        basis && !mentions("total", text) && !mentions("band", text))
        return {.role = *roleNamed("cost"), .rank = basis->per == CostPer::Piece ? 1 : 5};
    Heading found = headingOfSides(text);
    for (const auto reading :
         {&Vocabulary::headingOfPhrase, &Vocabulary::headingBeforeRemark, &Vocabulary::headingOfTerms})
        if (found.role == Role::Ignore)
            found = (this->*reading)(text);
    if (found.role != Role::Ignore && found.unit.isEmpty())
        found.unit = unitInTitle(text);
    if (!namesSide(found.role) && found.role != Role::Size)
        return found;

    const QStringList words = terms(text);
    if (listsAny("band", words))
        return {};
    if (!found.raw && listsAny("raw", words)) {
        found.raw = true;
        found.rank -= rawBonus;
    }
    found.alongGrain = std::ranges::any_of(words, [&](const QString& word) { return roleOf(word) == Role::Grain; }) &&
                       !listsAny("across", words);
    return found;
}

Heading Vocabulary::headingBeforeRemark(const QString& text) const {
    static const QRegularExpression remark(R"([(\[（].*)", QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression languages("[/\n]");
    Heading found;
    for (const QString& phrase : QString(text).remove(remark).split(languages, Qt::SkipEmptyParts)) {
        const Heading part = headingOfPhrase(phrase);
        if (has("aside", phrase) || has("area", phrase) ||
            (part.role != Role::Ignore && found.role != Role::Ignore && part.role != found.role))
            return {};
        if (found.role == Role::Ignore)
            found = part;
    }
    found.rank += 2;
    return found;
}

Heading Vocabulary::headingOfSides(const QString& text) const {
    static const QRegularExpression brackets(R"([()\[\]（）])");
    static const QRegularExpression times("[xX×*хХ]");
    const QStringList phrases = text.split(brackets, Qt::SkipEmptyParts);
    if (!text.contains(times))
        return {};
    for (const QString& phrase : phrases) {
        QStringList names = phrase.split(times);
        if (names.size() < 2 || names.size() > 3)
            continue;
        // What stands before the first side: "Cut size L x W", "Sheet (L x W)".
        const QString first = names[0].trimmed();
        const qsizetype space = headingOfPhrase(first).role == Role::Ignore ? first.lastIndexOf(u' ') : -1;
        const QString before = text.left(text.indexOf(phrase)) + first.left(std::max<qsizetype>(space, 0));
        names[0] = first.mid(space + 1);
        Heading size{.role = Role::Size, .rank = 2, .ofStock = mentions("sheets", before)};
        for (const QString& name : names) {
            const Heading side = headingOfPhrase(name.trimmed());
            size.sides.push_back(side.role);
            size.unit = side.unit.isEmpty() ? size.unit : side.unit;
        }
        if (!std::ranges::all_of(size.sides, [](Role side) { return namesSide(side) || side == Role::Thickness; }))
            continue;
        size.rank += size.ofStock ? weakRank : 0;
        if (size.sides.size() == 2 && std::ranges::count(size.sides, Role::Thickness) > 0)
            size.role = Role::Profile;
        return size;
    }
    return {};
}

/// Takes one of the list's words off the front or the back of the key.
bool Vocabulary::takeAffix(QString& key, const char* list) const {
    for (qsizetype size = std::min<qsizetype>(key.size() - 1, 12); size >= 2; --size) {
        const bool front = lists(list, key.left(size));
        if (front || lists(list, key.right(size))) {
            key = front ? key.mid(size) : key.chopped(size);
            return true;
        }
    }
    return false;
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
            if (at > 1 && QStringList{"in", "en", "em", "w", "v", "в"}.contains(words[at - 1]))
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
    bool ofStock = false;
    bool filled = false;
    while (!headings_.contains(key)) {
        if (takeAffix(key, "raw"))
            raw = true;
        else if (takeAffix(key, "filler") || takeAffix(key, "finished"))
            filled = true;
        else if (takeAffix(key, "sheets"))
            ofStock = true;
        else
            return {};
    }
    // What is left of "Parts" or "Cuts" is no heading.
    if ((raw || filled || ofStock) && key.size() < 3 && !isUnspaced(key) && !words.contains(key))
        return {};
    Heading found = headings_[key];
    found.rank += raw ? -rawBonus : ofStock ? 3 : filled ? 1 : 0;
    found.unit = unitWord;
    found.raw = raw;
    found.ofStock = ofStock;
    return found;
}

Heading Vocabulary::headingOfTerms(const QString& text) const {
    using Aside = Heading::Aside;
    const QStringList words = terms(text);
    Heading found;
    QString letter;
    bool others = false;
    for (const QString& word : words) {
        const Heading one = headings_.value(word);
        const bool telling = word.size() >= 3 || isUnspaced(word);
        if (telling && precedenceInHeading(one.role) > precedenceInHeading(found.role))
            found = one;
        if (sideOfLetter(word) != Role::Ignore && letter.isEmpty())
            letter = word;
        else if (word.size() > 2 && one.role != Role::Size && one.role != Role::Grain && unit(word).isEmpty())
            others = others || !(lists("side", word) || lists("raw", word) || lists("finished", word) ||
                                 lists("along_length", word) || lists("across", word));
    }
    if (listsAny("area", words))
        return {.unit = listsAny("square_metres", words) ? "m" : "", .aside = Aside::Area};
    if (listsAny("report", words) || text.contains(u'%'))
        return {.aside = Aside::Report};
    if (listsAny("band", words))
        return {};
    const bool measures = found.role != Role::Ignore && found.role != Role::Material && found.role != Role::Decor;
    if (listsAny("aside", words) || isPrice(text) ||
        (found.role != Role::Quantity && measures && listsAny("total", words)))
        return {.aside = Aside::Other};
    if (!letter.isEmpty() && !others && (!letter[0].isDigit() || found.role == Role::Size || listsAny("side", words)) &&
        !namesSide(found.role))
        return {.role = sideOfLetter(letter), .rank = weakRank - 5, .initial = letter[0]};
    if (listsAny("places", words) && (measures || found.role == Role::Ignore))
        return {.aside = Aside::Other};
    // "Cut" and "Finished" alone head a size in one cell.
    if (found.role == Role::Ignore && !others && (listsAny("raw", words) || listsAny("finished", words)))
        found.role = Role::Size;
    found.weak = found.role != Role::Ignore;
    found.ofStock = listsAny("sheets", words);
    found.rank = listsAny("raw", words) && !found.ofStock ? 1 : weakRank + found.rank / 10;
    return found;
}

} // namespace sheetwise

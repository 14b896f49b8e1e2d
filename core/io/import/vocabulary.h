#pragma once

#include "core/io/import/role.h"

#include <QHash>
#include <QSet>
#include <QStringList>

namespace sheetwise {

/// What a column's heading says.
struct Heading {
    Role role = Role::Ignore;
    int rank = 0;            ///< of two columns for one role, the lower rank wins
    QString unit{};          ///< mm, cm, m, in, ft, or empty
    bool raw = false;        ///< the size to cut, with the banding already taken off
    bool widthFirst = false; ///< of a size in one cell, as under "W x L"
};

/// The words of resources/import/words.yaml. Case, accents, spaces and punctuation don't count.
class Vocabulary {
public:
    static const Vocabulary& instance();

    Heading heading(const QString& text) const;
    /// Whether the text is one of a list's words, such as "yes" or "total".
    bool has(const char* list, const QString& text) const;
    /// Whether one of the text's words is.
    bool mentions(const char* list, const QString& text) const;
    /// mm, cm, m, in or ft if the text is a unit and nothing else.
    QString unit(const QString& text) const;
    /// The unit of a title such as "All sizes in cm". One that follows a number, as in "Birch 18 mm", doesn't count.
    QString unitInTitle(const QString& text) const;

private:
    Vocabulary();
    Heading headingOfPhrase(const QString& text) const;
    /// "T x W x L", alone or in brackets after another word.
    Heading headingOfSides(const QString& text) const;
    /// "Počet ks" and "Length 长度" say one thing twice.
    Heading headingOfSynonyms(const QString& text) const;

    QHash<QString, Heading> headings_;
    QHash<QByteArray, QSet<QString>> lists_;
};

} // namespace sheetwise

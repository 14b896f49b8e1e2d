#include "core/io/import/column_survey.h"

#include "core/io/import/cell_text.h"

#include <algorithm>

namespace sheetwise {

ColumnSurvey::ColumnSurvey(const SizedRows& rows, ListKind kind, Columns headings, QString title)
    : rows(rows), kind(kind), headed(std::move(headings)), title(std::move(title)) {
    for (int column = 0; column < headed.count(); ++column)
        cells.emplace_back(rows, column);
    if (headed.ours)
        return;
    spreadSize();
    for (int column = 0; column < headed.count(); ++column) {
        if (cells[column].filled > 0 ? bearsOut(column) : !headed.all[column].weak || rows.empty())
            continue;
        if (headed.all[column].role >= Role::Mitres)
            headed.all[column].aside = Heading::Aside::Other;
        headed.give(column, Role::Ignore);
    }
    headed.nameSides();
    name = nameColumn(headed);
    sized = headed.haveSizes(kind) && (headed.has(Role::Width) || headed.has(Role::Size) || headed.has(Role::Profile));
    // Stock with a width alone is a roll, unless its length stands under a heading that we don't know.
    for (int column = 0; column < headed.count() && !headed.has(Role::Length) && !headed.has(Role::Size); ++column)
        sized = sized && !(isUnknown(column) && cells[column].median() >= 500);
}

bool ColumnSurvey::bearsOut(int index) const {
    const ListColumn& column = headed.all[index];
    const ColumnProfile& own = cells[index];
    const auto counts = [](const QString& text) { return looksLikeNumber(bareNumber(text).remove(u'-')); };
    const auto numbersSheet = [](const QString& text) {
        const QStringList terms = plainWords(text);
        return text.size() == 1 ||
               (terms.size() == 2 && terms[1].size() == 1 && Vocabulary::instance().lists("sheets", terms[0]));
    };
    if (const FieldInfo* field = plainFieldOf(column.role); field && kind == ListKind::Parts)
        // "Priority: high" and "Match: yes" are not what we mean by those words.
        return field->key == "sections"         ? false
               : field->type == FieldType::Text ? !own.all([](const QString& text) {
                     return !looksLikeNumber(text) && (isTick(text) || Vocabulary::instance().has("no", text));
                 })
                                                : own.most([](const QString& text) {
                                                      return looksLikeNumber(QString(text).remove(u'-').remove(u'°'));
                                                  });
    // Under "Edge length" may be how much banding the part takes.
    if (column.role == Role::LongEdges || column.role == Role::ShortEdges)
        return !own.numeric() || own.median() <= 5;
    if (isBandingRole(column.role))
        return !column.weak || !own.numeric() || own.median() <= 5;
    // Beside a width, a "Profile" is that of an edge, unless some rows are bars. A "Section" may be one of the job.
    const auto figured = [](const QString& text) {
        return text.size() > 1 && std::ranges::any_of(text, [](QChar c) { return c.isDigit(); }) &&
               !Vocabulary::instance().mentions("places", text);
    };
    if (const int width = headed.of(Role::Width); column.role == Role::Profile)
        return own.most(figured) && (width < 0 || cells[width].filled < own.rows);
    if (column.role == Role::Mitres)
        return own.all([](const QString& text) { return anglesInCell(text).has_value(); });
    if (column.role == Role::Size)
        return own.sizes() || (!column.weak && (!own.numeric() || own.share(holdsSize) > 0));
    // "Unit" may be a cabinet or a count, and "Sheet" the number of a sheet in an earlier plan.
    if (column.role == Role::Unit)
        return own.share([](const QString& text) { return !Vocabulary::instance().unit(text).isEmpty(); }) > 0;
    if (column.role == Role::Material && column.rank >= 10)
        return own.numeric() ? own.median() > 10 || !own.whole : !own.most(numbersSheet);
    // A "Type" that tells no parts from hardware may tell boards apart.
    if (column.role == Role::Type)
        return own.share([](const QString& text) {
            return Vocabulary::instance().has("not_a_part", text) || Vocabulary::instance().has("stock", text);
        }) > 0;
    if (!column.weak && column.rank < 20)
        return true;
    switch (column.role) {
    case Role::Length:
    case Role::Width:
    case Role::Thickness:
        return own.numeric() && !own.marks();
    case Role::Quantity:
        return own.whole && own.most(counts);
    default:
        return true;
    }
}

/// "430 | x | 810", or "Size" above two or three cells.
void ColumnSurvey::spreadSize() {
    const int first = headed.of(Role::Size);
    if (first < 0 || !cells[first].numeric())
        return;
    std::vector<int> sides{first};
    const bool signs = first + 1 < headed.count() && isTimes(first + 1);
    for (int next = first + (signs ? 2 : 1); next < headed.count() && sides.size() < 3; next += signs ? 2 : 1) {
        if (!cells[next].numeric() || (signs ? !isTimes(next - 1) : !headed.all[next].title.isEmpty()))
            break;
        sides.push_back(next);
    }
    if (sides.size() < 2)
        return;
    const ListColumn size = headed.all[first];
    for (std::size_t i = 0; i < sides.size(); ++i) {
        ListColumn& column = headed.all[sides[i]];
        column = {{.unit = size.unit, .raw = size.raw},
                  size.title,
                  size.sides.size() == sides.size() ? size.sides[i] : Role::Ignore};
    }
    if (sides.size() == 3) {
        const auto thinnest = std::ranges::min_element(sides, {}, [&](int column) { return cells[column].median(); });
        if (!headed.has(Role::Thickness)) {
            headed.give(*thinnest, Role::Thickness);
            headed.thicknessVaries = true;
        }
        sides.erase(thinnest);
    }
    const bool widthFirst = headed.all[sides[0]].named == Role::Width && headed.all[sides[1]].named == Role::Length;
    headed.give(sides[widthFirst ? 1 : 0], Role::Length);
    headed.give(sides[widthFirst ? 0 : 1], Role::Width);
}

bool ColumnSurvey::isTimes(int column) const {
    const auto side = [&](int beside) {
        return beside >= 0 && beside < headed.count() && cells[beside].numeric() && !cells[beside].marks();
    };
    const auto sign = [](const QString& text) { return text.size() == 1 && QStringView(u"xX×*х").contains(text[0]); };
    return cells[column].filled == cells[column].rows && headed.all[column].title.size() <= 1 &&
           cells[column].all(sign) && side(column - 1) && side(column + 1);
}

bool ColumnSurvey::isSpare(int column) const {
    return headed.all[column].role == Role::Ignore && headed.all[column].aside == Heading::Aside::No &&
           cells[column].filled > 0 && !isTimes(column);
}

bool ColumnSurvey::isUnknown(int index) const {
    const ListColumn& column = headed.all[index];
    // A "Code" that repeats is not the part's.
    const bool vague = column.weak || (column.named == Role::Name && column.rank >= 20 && cells[index].textual());
    return isSpare(index) && column.named != Role::Banding &&
           (column.named == Role::Ignore || vague || !headed.has(column.named));
}

int ColumnSurvey::nameColumn(const Columns& columns) const {
    int best = columns.of(Role::Name);
    for (int column = 0, most = best < 0 ? 0 : INT_MAX; column < headed.count(); ++column) {
        const ColumnProfile& own = cells[column];
        if (columns.all[column].role != Role::Ignore || !own.textual() || own.marks())
            continue;
        // A table of doors may have "Door" above their names, and a word for pieces may head them too.
        const bool fits = isUnknown(column) || headed.all[column].named == Role::Quantity ||
                          (Vocabulary::instance().hints("places", headed.all[column].title) && !own.repeats());
        const int points = !fits ? 0 : own.namesMaterials() ? 1 : own.repeats() || 2 * own.filled <= own.rows ? 2 : 3;
        best = points > most ? column : best;
        most = std::max(most, points);
    }
    return best;
}

} // namespace sheetwise

#include "core/io/import/cell_text.h"
#include "core/io/import/column_survey.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace sheetwise {

void ColumnSurvey::checkOtherColumns() {
    if (columns_.has(Role::Decor) && !columns_.has(Role::Material))
        columns_.give(columns_.of(Role::Decor), Role::Material);
    // A colour that only repeats what the material says would part it from its stock.
    if (const int decor = columns_.of(Role::Decor); decor >= 0 && !splitsMaterial(decor)) {
        columns_.give(decor, Role::Ignore);
        columns_.all[decor].aside = Heading::Aside::Other;
    }
    if (kind_ == ListKind::Parts)
        checkBandingColumns();
    if (columns_.has(Role::Quantity))
        checkTotalQuantity();
    else
        checkQuantity();
    checkTexts();
    checkThickness();
    if (kind_ == ListKind::Parts)
        checkMarks();
}

bool ColumnSurvey::splitsMaterial(int column) const {
    QHash<std::pair<QString, QString>, QString> seen;
    const int material = columns_.of(Role::Material);
    const int thickness = columns_.of(Role::Thickness);
    return std::ranges::any_of(rows_, [&](const TableRow* row) {
        const std::pair key{row->at(material).text, row->at(thickness).text};
        if (!seen.contains(key))
            seen[key] = row->at(column).text;
        return seen[key].compare(row->at(column).text, Qt::CaseInsensitive) != 0;
    });
}

void ColumnSurvey::checkQuantity() {
    static const QRegularExpression counted(R"(^(?:\d+\s*([^\d\s]+)|([^\d\s]+)\s*\d+)$)");
    const auto saysPieces = [](const QString& text) {
        const QRegularExpressionMatch match = counted.match(text);
        return match.hasMatch() && countsPieces(match.captured(1) + match.captured(2));
    };
    std::vector<int> candidates = unknown();
    // "Nr" and "No." either number the rows or count the parts.
    for (int column = 0; column < columns_.count(); ++column) {
        const QString& title = columns_.all[column].title;
        if (Vocabulary::instance().has("name_or_quantity", title) && profiles_[column].numeric())
            return columns_.give(column, Role::Quantity);
        if (columns_.all[column].named == Role::Name && Vocabulary::instance().has("number", title))
            candidates.push_back(column);
    }
    for (const int column : candidates) {
        const ColumnProfile& cells = profiles_[column];
        if (cells.all(saysPieces))
            return columns_.give(column, Role::Quantity);
        constexpr double largestUsual = 200;
        if (!cells.numeric() || !cells.whole || cells.median() > largestUsual || std::ranges::max(cells.values) <= 1)
            continue;
        int rises = 0;
        for (std::size_t i = 1; i < cells.values.size(); ++i)
            rises += cells.values[i] > cells.values[i - 1];
        const int steps = static_cast<int>(cells.values.size()) - 1;
        const bool numbering = Vocabulary::instance().has("number", columns_.all[column].title) || column == 0;
        if (steps > 0 && rises == steps && (cells.countsRows() ? numbering || steps > 3 : numbering && steps > 3))
            continue;
        if (numbering && steps > 5 && 4 * rises > 3 * steps) // numbered anew for each cabinet
            continue;
        askRole(column,
                cells.boardThicknesses() ? std::vector{Role::Thickness, Role::Quantity} : std::vector{Role::Quantity});
        if (columns_.has(Role::Quantity))
            return;
    }
}

/// "Qty" for one cabinet, and "Total qty" for all of them.
void ColumnSurvey::checkTotalQuantity() {
    const int used = columns_.of(Role::Quantity);
    for (const int column : unused()) {
        const ListColumn& heading = columns_.all[column];
        if (heading.named != Role::Quantity || kind_ == ListKind::Stock || !profiles_[column].whole ||
            profiles_[column].values == profiles_[used].values)
            continue;
        // A word for pieces may also head their names.
        if (profiles_[used].textual() &&
            !profiles_[used].most([](const QString& text) { return looksLikeNumber(bareNumber(text)); })) {
            columns_.give(column, Role::Quantity);
            if (!columns_.has(Role::Name))
                columns_.give(used, Role::Name);
            return;
        }
        const auto multiple = [&](const TableRow* row) {
            const double each = roughNumber(row->at(used).text).value_or(0);
            const double all = roughNumber(row->at(column).text).value_or(-1);
            return each <= 0 || (all >= each && std::fmod(all, each) == 0);
        };
        const bool rival =
            heading.rank <= columns_.all[used].rank + 2 || Vocabulary::instance().hints("total", heading.title);
        if (rival && std::ranges::all_of(rows_, multiple)) {
            choose(
                "quantity", tr("Which is the number to cut, %1 or %2?").arg(quoted(used), quoted(column)),
                {used, column},
                {{{"second", columns_.label(column)}, {{column, Role::Quantity}}}, {{"first", columns_.label(used)}}});
            return;
        }
    }
}

void ColumnSurvey::checkTexts() {
    const Vocabulary& words = Vocabulary::instance();
    const auto place = [&](const QString& text) { return words.hints("places", text); };
    const auto direction = [&](const QString& text) {
        return text.size() > 2 && (words.has("along_length", text) || words.has("along_width", text) ||
                                   words.has("horizontal", text) || words.has("vertical", text));
    };
    // A "Type" that tells no parts from hardware may tell boards apart.
    if (const int type = columns_.of(Role::Type);
        type >= 0 && !columns_.has(Role::Material) && profiles_[type].filled > 0) {
        const auto otherRow = [&](const QString& text) {
            return words.has("not_a_part", text) || words.has("stock", text);
        };
        if (profiles_[type].share(otherRow) == 0)
            columns_.give(type, Role::Ignore);
        else if (profiles_[type].namesMaterials())
            askRole(type, {Role::Material});
    }
    for (const int column : unknown()) {
        const ColumnProfile& cells = profiles_[column];
        if (cells.textual() && !columns_.has(Role::Material) && cells.namesMaterials() && !cells.marks() &&
            !cells.most(place))
            columns_.give(column, Role::Material);
    }
    // Even under "Notes", oak and MDF must not end up on one sheet.
    for (const int column : unused())
        if (!columns_.has(Role::Material) && columns_.all[column].named != Role::Banding &&
            profiles_[column].textual() && profiles_[column].namesMaterials() && !profiles_[column].marks() &&
            splitsMaterial(column) && !words.hints("band", columns_.all[column].title))
            askRole(column, {Role::Material});
    for (const int column : unknown()) {
        constexpr int mostMaterials = 15;
        const ColumnProfile& cells = profiles_[column];
        if (!cells.textual() || cells.marks())
            continue;
        const bool few = cells.distinct.size() <= mostMaterials &&
                         (cells.repeats() || (cells.rows <= 3 && columns_.all[column].named != Role::Name)) &&
                         !cells.most(place);
        if (cells.share(direction) >= 0.4)
            askRole(column, {Role::Grain});
        else if (!columns_.has(Role::Name) && (!few || !cells.repeats()))
            columns_.give(column, Role::Name);
        else if (few && !columns_.has(Role::Material) && cells.distinct.size() > 1)
            askRole(column, {Role::Material, Role::Name});
        else if (few && cells.namesMaterials() && splitsMaterial(column))
            askRole(column, {Role::Decor});
    }
    // A table of doors may have "Door" above their names.
    for (const int column : unused())
        if (!columns_.has(Role::Name) && place(columns_.all[column].title) && profiles_[column].textual() &&
            !profiles_[column].repeats())
            columns_.give(column, Role::Name);
}

void ColumnSurvey::checkThickness() {
    for (const int column : unknown()) {
        const ColumnProfile& cells = profiles_[column];
        const bool quarters = cells.all([](const QString& text) { return lumberThickness(text).has_value(); });
        if ((cells.boardThicknesses() || quarters) && splitsMaterial(column))
            askRole(column, {Role::Thickness});
    }
}

/// Those whose heading says banding, but not which edge.
void ColumnSurvey::checkBandingColumns() {
    std::vector<int> placeless = unused();
    std::erase_if(placeless, [&](int column) { return columns_.all[column].named != Role::Banding; });
    if (placeless.size() > 1)
        return askEdges(placeless);
    if (placeless.empty())
        return;
    const int column = placeless[0];
    const ColumnProfile& cells = profiles_[column];
    const auto none = [](const QString& text) { return Vocabulary::instance().has("no", text); };
    if (cells.all(none) || (cells.numeric() && cells.median() > 5))
        columns_.all[column].aside = Heading::Aside::Other;
    else if (cells.all([&](const QString& text) { return none(text) || edgesInCell(text, columns_.sides, false); }))
        columns_.give(column, Role::Banding);
    else
        choose("edges", tr("Which edges does the column %1 mean, where it names none?").arg(quoted(column)), {column},
               {{{"ignore", roleLabel(Role::Ignore)}}, {{"all", tr("All Four")}, {{column, Role::Banding}}}});
}

void ColumnSurvey::checkMarks() {
    std::vector<int> marks = unused();
    const bool grained = columns_.has(Role::Grain) || columns_.has(Role::CanRotate) || columns_.has(Role::NoRotation);
    std::erase_if(marks, [&](int index) {
        const ListColumn& column = columns_.all[index];
        const ColumnProfile& cells = profiles_[index];
        const bool side = column.named == Role::Length || column.named == Role::Width;
        // 1, 1, 2, 2 numbers something, and 1.44 measures it. Marks leave gaps, or are words.
        const bool numbers = cells.numeric() && cells.filled == cells.rows && std::ranges::min(cells.values) > 0;
        const bool measures = cells.numeric() && !cells.whole && cells.distinct.size() > 3;
        return !cells.marks() || column.aside != Heading::Aside::No || cells.countsRows() || (numbers && !side) ||
               measures || (column.named != Role::Ignore && !side && !column.weak);
    });
    if (marks.size() > 1 && !columns_.haveBanding())
        return askEdges(marks);
    for (const int column : marks) {
        std::vector<Role> roles;
        if (!grained)
            roles = {Role::Grain, Role::CanRotate};
        if (!columns_.haveBanding())
            roles.push_back(Role::LongEdges);
        askRole(column, roles);
    }
}

void ColumnSurvey::askEdges(const std::vector<int>& marks) {
    // A column without a tick among them is still one of the four.
    std::vector<int> edges;
    const auto vacant = [&](int column) {
        return column < columns_.count() && profiles_[column].filled == 0 && columns_.all[column].role == Role::Ignore;
    };
    for (int column = marks.front(); column <= marks.back() || vacant(column); ++column)
        if (vacant(column) || std::ranges::count(marks, column) > 0)
            edges.push_back(column);
    const auto option = [&](const QString& word, const QString& label, const std::vector<Role>& roles) {
        Option made{{word, label}};
        for (std::size_t i = 0; i < std::min(roles.size(), edges.size()); ++i)
            made.roles.emplace_back(edges[i], roles[i]);
        return made;
    };
    using enum Role;
    std::vector<Option> options;
    if (edges.size() == 2)
        options = {option("lw", tr("Length, Width"), {LongEdges, ShortEdges}),
                   option("ll", tr("Length, Length"), {EdgeLength1, EdgeLength2})};
    else
        options = {
            option("llww", tr("Length, Length, Width, Width"), {EdgeLength1, EdgeLength2, EdgeWidth1, EdgeWidth2}),
            option("lwlw", tr("Length, Width, Length, Width"), {EdgeLength1, EdgeWidth1, EdgeLength2, EdgeWidth2})};
    options.push_back({{roleName(Ignore), roleLabel(Ignore)}});
    choose("edges",
           tr("Which edges are banded by the marks in the columns from %1 to “%2”?")
               .arg(quoted(marks.front()), columns_.label(marks.back())),
           edges, options);
}

} // namespace sheetwise

#include "core/io/import/column_profile.h"

#include "core/io/import/board_names.h"
#include "core/io/import/cell_text.h"
#include "core/io/import/vocabulary.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {

ColumnProfile::ColumnProfile(const SizedRows& sized, int column) : rows(static_cast<int>(sized.size())) {
    constexpr int sampledCells = 300;
    for (int row = 0; row < rows; ++row) {
        const QString& text = sized[row]->at(column).text;
        if (isBlankCell(text))
            continue;
        if (const auto known = counts_.find(text); known != counts_.end()) {
            ++*known;
        } else if (distinct.size() < mostDistinct) {
            distinct << text;
            if (distinct.size() <= 4)
                firstRows.push_back(row);
            counts_[text] = 1;
        }
        if (const std::optional<double> value = ++filled <= sampledCells ? roughNumber(text) : std::nullopt) {
            values.push_back(*value);
            whole = whole && *value == std::floor(*value) && ownUnit(text).isEmpty();
        }
    }
}

double ColumnProfile::share(const std::function<bool(const QString&)>& test) const {
    double passed = 0;
    double counted = 0;
    for (auto text = counts_.begin(); text != counts_.end(); ++text) {
        passed += test(text.key()) ? text.value() : 0;
        counted += text.value();
    }
    return counted > 0 ? passed / counted : 0;
}

bool ColumnProfile::numeric() const {
    return !values.empty() && share([](const QString& text) { return roughNumber(text).has_value(); }) >= 0.5;
}

bool ColumnProfile::sizes() const {
    return most(holdsSize);
}

bool ColumnProfile::marks() const {
    const Vocabulary& words = Vocabulary::instance();
    const auto mark = [&](const QString& text) {
        return isTick(text) || words.has("no", text) || roughNumber(text).value_or(3) <= 2 ||
               (text.size() < 25 && words.mentions("band_materials", text));
    };
    return all(mark) && !all([&](const QString& text) { return words.has("no", text) || roughNumber(text) == 0.0; });
}

bool ColumnProfile::namesMaterials() const {
    constexpr int mostWords = 8;
    return share([](const QString& text) {
               return text.count(u' ') < mostWords &&
                      (Vocabulary::instance().hints("materials", text.section(u'(', 0, 0)) ||
                       (text[0].isDigit() && !looksLikeNumber(text) && boardIn(text).alone));
           }) >= 0.5;
}

double ColumnProfile::median() const {
    std::vector<double> sorted = values;
    std::ranges::sort(sorted);
    return sorted.empty() ? 0 : sorted[sorted.size() / 2];
}

bool ColumnProfile::countsRows() const {
    for (std::size_t i = 1; i < values.size(); ++i)
        if (values[i] != values[i - 1] + 1)
            return false;
    return values.size() >= 2 && values[0] <= 1;
}

bool ColumnProfile::boardThicknesses() const {
    static constexpr double sold[] = {3,  3.2, 4,  5,  6,     6.35, 6.5, 8,  9,  10, 12, 12.7, 15,
                                      16, 17,  18, 19, 19.05, 21,   22,  25, 28, 30, 36, 38};
    const auto isSold = [](double value) {
        return std::ranges::any_of(sold, [&](double one) { return std::abs(one - value) < 0.01; });
    };
    return numeric() && std::ranges::all_of(values, isSold) && std::ranges::max(values) >= 12;
}

std::optional<double> roughNumber(const QString& text) {
    if (const std::optional<Length> simple = simpleMillimetres(text))
        return inUnits(*simple, Unit::Millimetre);
    if (const std::optional<Length> thickness = lumberThickness(text); thickness && *thickness >= inch)
        return inUnits(*thickness, Unit::Inch);
    if (!looksLikeNumber(text))
        return {};
    const bool comma = markClue(text, "mm", 1e5) == MarkClue::Comma;
    return inUnits(lengthInCell(text, "mm", comma ? DecimalMark::Comma : DecimalMark::Point).value.value_or(0),
                   Unit::Millimetre);
}

} // namespace sheetwise

#include "core/io/import/number_habits.h"

#include "core/io/file_access.h"
#include "core/io/import/cell_text.h"

#include <algorithm>

namespace sheetwise {
namespace {

class HabitSurvey {
    Q_DECLARE_TR_FUNCTIONS(HabitSurvey)

public:
    HabitSurvey(const Table& table, const ImportChoices& choices, CutList& list)
        : table_(table), choices_(choices), list_(list), reader_(list.columns, {}, list.notes) {}

    NumberHabits habits() {
        const QString bareUnit = unit();
        return {bareUnit, mark(bareUnit), bandsAreTicks()};
    }

private:
    /// Every number in the role's column, but none from a title or a total.
    template <typename Visit>
    void forEachNumber(Role role, Visit visit) const {
        if (list_.columns.of(role) < 0)
            return;
        for (auto row = table_.rows.begin() + (list_.columns.headerRow + 1); row != table_.rows.end(); ++row) {
            const TableCell& cell = reader_.cell(*row, role);
            if (isCommentRow(*row) ||
                (reader_.cell(*row, Role::Width).text.isEmpty() && reader_.cell(*row, Role::Size).text.isEmpty()))
                continue;
            if (role == Role::Size)
                for (const QString& side : splitSize(cell.text))
                    visit(*row, TableCell{side});
            else if (!cell.text.isEmpty() && (role == Role::Cost || !cell.text.front().isLetter()))
                visit(*row, cell);
        }
    }

    QString unitInTitles() const {
        for (int row = list_.columns.headerRow - 1; row >= 0; --row) {
            QStringList words;
            for (const TableCell& cell : table_.rows[row].cells)
                words << cell.text;
            if (const QString unit = Vocabulary::instance().unitInTitle(words.join(u' ')); !unit.isEmpty())
                return unit;
        }
        return {};
    }

    QString unit() {
        QSet<QString> named;
        bool bare = false;
        bool fractions = false;
        for (const Role role : {Role::Length, Role::Width, Role::Size}) {
            forEachNumber(role, [&](const TableRow& row, const TableCell& cell) {
                const QString own = ownUnit(cell.text);
                const QString unit = own.isEmpty() ? reader_.statedUnit(row, role) : own;
                bare = bare || unit.isEmpty();
                if (!unit.isEmpty())
                    named << (unit == "ft" ? "in" : unit);
                fractions = fractions || cell.text.contains(u'/') || cell.text.back().category() == QChar::Number_Other;
            });
        }
        // One "72 cm" among bare numbers marks the exception, not the rule. Inch marks are left off at whim.
        QString clue = unitInTitles();
        if (clue.isEmpty() && named.size() == 1 &&
            (!bare || named.contains("mm") || (named.contains("in") && fractions)))
            clue = *named.begin();
        if (clue.isEmpty() && named.isEmpty() && fractions)
            clue = "in";
        list_.units = choices_.unit.value_or(parseUnit(clue.toStdString()).value_or(choices_.usualUnit));
        const QString settled = QString::fromStdString(unitName(list_.units));
        const QString unit = !choices_.unit && bare && clue == "m" ? clue : settled;

        if (bare && choices_.unit && !clue.isEmpty() && clue != unit)
            list_.notes << tr("Sizes without a unit are given the unit “%1” as asked, though the file suggests “%2”.")
                               .arg(unit, clue);
        else if (bare && !choices_.unit)
            list_.notes << tr("Sizes without a unit are given the unit “%1”.").arg(unit);
        else if (!choices_.unit && unit != "mm" && hasBareThickness())
            list_.notes << tr("Thicknesses without a unit are given the unit “%1”.").arg(unit);
        return unit;
    }

    bool hasBareThickness() const {
        bool bare = false;
        forEachNumber(Role::Thickness, [&](const TableRow& row, const TableCell& cell) {
            bare = bare || (ownUnit(cell.text).isEmpty() && reader_.statedUnit(row, Role::Thickness).isEmpty());
        });
        return bare;
    }

    DecimalMark mark(const QString& bareUnit) {
        if (choices_.mark != DecimalMark::Either)
            return choices_.mark;
        constexpr double longestSide = inUnits(maxSide, Unit::Millimetre);
        const std::pair<Role, double> largest[] = {
            {Role::Length, longestSide}, {Role::Width, longestSide}, {Role::Size, longestSide}, {Role::Thickness, 999},
            {Role::Trim, 999},           {Role::TrimLeft, 999},      {Role::TrimRight, 999},    {Role::TrimBottom, 999},
            {Role::TrimTop, 999},        {Role::Quantity, 1e9},      {Role::Cost, 1e9}};
        std::array<std::optional<Ambiguity>, 4> first; // by MarkClue
        for (const auto& column : largest) {
            const Role role = column.first;
            forEachNumber(role, [&](const TableRow& row, const TableCell& cell) {
                if (cell.kind == TableCell::Kind::Number || (!cell.text.contains(u'.') && !cell.text.contains(u',')))
                    return;
                const QString stated = reader_.statedUnit(row, role);
                const bool size = role != Role::Quantity && role != Role::Cost;
                const MarkClue clue = markClue(cell.text,
                                               !size              ? ""
                                               : stated.isEmpty() ? bareUnit
                                                                  : stated,
                                               column.second);
                if (auto& seen = first[static_cast<int>(clue)]; !seen || row.line < seen->line)
                    seen = {row.line, excerpt(cell.text)};
            });
        }
        const bool point = first[static_cast<int>(MarkClue::Point)].has_value();
        const bool comma = first[static_cast<int>(MarkClue::Comma)].has_value();
        if (const auto& doubtful = first[static_cast<int>(MarkClue::Ambiguous)]; doubtful && point == comma)
            list_.ambiguity = doubtful;
        else if (doubtful)
            list_.notes << (point ? tr("“%1” is read with the point as the decimal mark, as in “%2”.")
                                  : tr("“%1” is read with the comma as the decimal mark, as in “%2”."))
                               .arg(doubtful->text,
                                    first[static_cast<int>(point ? MarkClue::Point : MarkClue::Comma)]->text);
        return point && comma ? DecimalMark::Either : comma ? DecimalMark::Comma : DecimalMark::Point;
    }

    bool bandsAreTicks() const {
        bool ticks = true;
        for (const Role role : {Role::EdgeLength1, Role::EdgeLength2, Role::EdgeWidth1, Role::EdgeWidth2})
            forEachNumber(role, [&](const TableRow&, const TableCell& cell) {
                const std::optional<Length> value = lengthInCell(cell.text, "mm", DecimalMark::Either).value;
                ticks = ticks && (!value || *value == 0 || *value == millimetre || *value > 5 * millimetre);
            });
        return ticks;
    }

    const Table& table_;
    const ImportChoices& choices_;
    CutList& list_;
    RowReader reader_;
};

} // namespace

NumberHabits findNumberHabits(const Table& table, const ImportChoices& choices, CutList& list) {
    return HabitSurvey(table, choices, list).habits();
}

} // namespace sheetwise

#include "core/io/import/number_habits.h"

#include "core/io/file_access.h"
#include "core/io/import/cell_text.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

constexpr Role sideRoles[] = {Role::Length, Role::Width, Role::Size, Role::Section};

class HabitSurvey {
    Q_DECLARE_TR_FUNCTIONS(HabitSurvey)

public:
    explicit HabitSurvey(Reading& reading)
        : reading_(reading), choices_(reading.choices), listings_(reading.usedListings()) {
        for (const Listing* listing : listings_)
            for (int row = listing->body().first; row < listing->rows.end; ++row)
                if (const TableRow& cells = reading.tableOf(*listing).rows[row];
                    !listing->columns.ours && beginsWithTotal(cells))
                    totals_ << &cells;
    }

    NumberHabits habits() {
        takeTitleUnits();
        for (Listing* listing : listings_)
            settleSectionUnit(*listing);
        const QString bareUnit = unit();
        for (Listing* listing : listings_)
            settleThicknessUnit(*listing, bareUnit);
        return {bareUnit, mark(bareUnit), bandsAreTicks()};
    }

private:
    /// A number, with the unit that its row or heading gives it.
    struct Seen {
        const Listing* listing = nullptr;
        int row = 0;
        TableCell cell{};
        QString stated{};
    };

    /// Every number in the role's column, but none from a title or a total.
    template <typename Visit>
    void forEachNumber(const Listing& listing, Role role, Visit visit) const {
        if (!listing.columns.has(role))
            return;
        reading_.progress(0);
        const RowReader reader(listing.columns, {}, reading_.inquiry);
        for (int index = listing.body().first; index < listing.rows.end; ++index) {
            const TableRow& row = reading_.tableOf(listing).rows[index];
            const TableCell& cell = reader.cell(row, role);
            const auto empty = [&](Role side) { return reader.cell(row, side).text.isEmpty(); };
            if (cell.text.isEmpty() || row.isComment() || totals_.contains(&row) ||
                (empty(Role::Width) && empty(Role::Size) && empty(Role::Section)))
                continue;
            if (role == Role::Size || role == Role::Section)
                for (const QString& side : splitSize(cell.text))
                    visit(Seen{&listing, index, {side}, reader.statedUnit(row, role)});
            else if (role >= Role::FirstField || !cell.text.front().isLetter())
                visit(Seen{&listing, index, cell, reader.statedUnit(row, role)});
        }
    }
    template <typename Visit>
    void forEachNumber(Role role, Visit visit) const {
        for (const Listing* listing : listings_)
            forEachNumber(*listing, role, visit);
    }

    /// "All sizes in cm" holds until another title says otherwise.
    void takeTitleUnits() {
        QString unit;
        for (Listing& listing : reading_.list.listings) {
            const Table& table = reading_.tableOf(listing);
            for (int row = listing.rows.first; row < listing.rows.end; ++row) {
                if (row >= listing.header.first && (listing.header.contains(row) || table.rows[row].numbers() >= 2))
                    break;
                if (const QString named = Vocabulary::instance().unitInTitle(table.rows[row].texts().join(u' '));
                    !named.isEmpty())
                    unit = named;
            }
            if (listing.use == Listing::Use::LeftOut || unit.isEmpty())
                continue;
            titleUnit_ = titleUnit_.isEmpty() ? unit : titleUnit_;
            const auto stated = [&](Role role) {
                return listing.columns.has(role) && !listing.columns.all[listing.columns.of(role)].unit.isEmpty();
            };
            for (const Role role : sideRoles)
                if (unit != titleUnit_ && !choices_.unit && listing.columns.has(role) && !stated(role))
                    listing.columns.all[listing.columns.of(role)].unit = unit;
        }
    }

    /// What the sizes show of their unit.
    struct UnitClues {
        QSet<QString> named{};
        QSet<QString> stated{}; ///< by headings
        std::vector<double> bare{};
        std::optional<Seen> first{};
        bool fractions = false;
    };

    UnitClues unitClues() const {
        UnitClues clues;
        const auto isFraction = [](const TableCell& cell) {
            return cell.fraction || ((cell.text.contains(u'/') || cell.text.back().category() == QChar::Number_Other) &&
                                     roughNumber(cell.text));
        };
        for (const Role role : sideRoles) {
            forEachNumber(role, [&](const Seen& seen) {
                // Screws in millimetres say nothing of the parts' unit.
                if (seen.listing->hint == Listing::Hint::NotParts && listings_.size() > 1)
                    return;
                const QString own = ownUnit(seen.cell.text);
                if (const QString unit = own.isEmpty() ? seen.stated : own; !unit.isEmpty()) {
                    clues.named << (unit == "ft" ? "in" : unit);
                    clues.stated << seen.stated;
                } else if (const double value = roughNumber(seen.cell.text).value_or(0); value > 0) {
                    clues.bare.push_back(value);
                    clues.first = clues.first ? clues.first : seen;
                }
                clues.fractions = clues.fractions || isFraction(seen.cell);
            });
        }
        std::ranges::sort(clues.bare);
        constexpr double mostInches = 200;
        if (!clues.bare.empty() && clues.bare.back() <= mostInches)
            forEachNumber(Role::Thickness, [&](const Seen& seen) {
                clues.fractions = clues.fractions || isFraction(seen.cell) || ownUnit(seen.cell.text) == "in";
            });
        return clues;
    }

    QString unit() {
        const UnitClues clues = unitClues();
        const QSet<QString>& named = clues.named;
        const bool bare = !clues.bare.empty();
        // One "72 cm" among bare numbers marks the exception, not the rule. Inch marks are left off at whim.
        QString clue = titleUnit_;
        if (clue.isEmpty() && named.size() == 1 &&
            (!bare || named.contains("mm") || (named.contains("in") && clues.fractions)))
            clue = *named.begin();
        if (clue.isEmpty() && named.isEmpty() && clues.fractions)
            clue = "in";
        const auto name = [](Unit unit) { return QString::fromStdString(unitName(unit)); };
        QString unit = choices_.unit                              ? name(*choices_.unit)
                       : clue.isEmpty() || (!bare && clue == "m") ? name(choices_.usualUnit)
                                                                  : clue;
        if (bare && choices_.unit && !clue.isEmpty() && clue != unit) {
            reading_.inquiry.note(
                tr("Sizes without a unit are given the unit “%1” as asked, though the file suggests “%2”.")
                    .arg(unit, clue));
        } else if (bare && !choices_.unit) {
            unit = titleUnit_.isEmpty() ? checkedUnit(unit, clues) : unit;
            reading_.inquiry.note(tr("Sizes without a unit are given the unit “%1”.").arg(unit));
        }
        reading_.list.units = parseUnit(unit.toStdString()).value_or(choices_.usualUnit);
        return unit;
    }

    /// Cabinet parts of 72 × 56 are not in millimetres, nor those of 720 × 560 in inches.
    QString checkedUnit(const QString& unit, const UnitClues& clues) {
        const double largest = clues.bare.back();
        const double median = clues.bare[(clues.bare.size() - 1) / 2];
        const bool otherStated = clues.stated.contains("cm") || clues.stated.contains("in");
        const bool stock = clues.first->listing->use == Listing::Use::Stock && choices_.kind == ListKind::Stock;
        const bool tooSmall =
            largest < 7 || (unit == "mm" && ((largest <= 330 && median < 100) || (largest <= 600 && otherStated) ||
                                             (largest <= 330 && stock)));
        const bool tooLarge = unit != "mm" && largest > (unit == "in" ? 240 : 600);
        if ((!tooSmall && !tooLarge) || (clues.fractions && !tooLarge))
            return unit;
        const bool eighths = std::ranges::any_of(
            clues.bare, [](double value) { return std::fmod(value, 0.5) > 0 && std::fmod(value, 1.0 / 32) == 0; });
        const QString likeliest = tooLarge                                 ? "mm"
                                  : largest < 7                            ? "m"
                                  : eighths || clues.stated.contains("in") ? "in"
                                                                           : "cm";
        std::vector<Answer> answers{{"cm", tr("Centimetres")}, {"in", tr("Inches")}, {"mm", tr("Millimetres")}};
        if (likeliest == "m")
            answers.push_back({"m", tr("Metres")});
        std::stable_partition(answers.begin(), answers.end(),
                              [&](const Answer& answer) { return answer.word == likeliest; });

        const Listing& listing = *clues.first->listing;
        const TableRow& row = reading_.tableOf(listing).rows[clues.first->row];
        QStringList sides;
        for (const Role role : sideRoles)
            if (listing.columns.has(role))
                sides << row.at(listing.columns.of(role)).text;
        return reading_.inquiry.ask(
            {.key = unitQuestion,
             .text = tr("In which unit is the size “%1” in %2?")
                         .arg(excerpt(sides.join(" × ")), reading_.placeOf(listing.page, clues.first->row)),
             .answers = answers,
             .page = listing.page,
             .row = clues.first->row,
             .memory = listing.key.isEmpty() ? QString() : listing.key + "-unit-" + likeliest});
    }

    /// No timber is 45 cm or 45 inches thick, whatever unit its length has.
    void settleSectionUnit(Listing& listing) {
        double thinnest = 1e9;
        forEachNumber(listing, Role::Section, [&](const Seen& seen) {
            const bool bare = seen.stated.isEmpty() && ownUnit(seen.cell.text).isEmpty();
            thinnest = std::min(thinnest, bare ? roughNumber(seen.cell.text).value_or(0) : 0);
        });
        if (listing.columns.has(Role::Section) && thinnest >= 15 && thinnest < 1e9)
            listing.columns.all[listing.columns.of(Role::Section)].unit = "mm";
    }

    /// Lists in centimetres or inches often give the thickness in millimetres without saying so.
    void settleThicknessUnit(Listing& listing, const QString& bareUnit) {
        Columns& columns = listing.columns;
        std::vector<double> bare;
        forEachNumber(listing, Role::Thickness, [&](const Seen& seen) {
            if (seen.stated.isEmpty() && ownUnit(seen.cell.text).isEmpty() && bare.size() < 1000)
                bare.push_back(roughNumber(seen.cell.text).value_or(0));
        });
        if (bare.empty())
            return;
        QString unit = bareUnit;
        for (const Role role : sideRoles)
            if (columns.has(role) && !columns.all[columns.of(role)].unit.isEmpty())
                unit = columns.all[columns.of(role)].unit;
        std::ranges::sort(bare);
        const double thickest = unit == "cm" ? 8 : unit == "in" || unit == "ft" ? 5 : unit == "m" ? 0.5 : 0;
        const bool named = columns.guessed || columns.all[columns.of(Role::Thickness)].named == Role::Thickness;
        unit = named && bare[bare.size() / 2] >= thickest && bare.back() < 100 ? "mm" : unit == "ft" ? "in" : unit;
        columns.all[columns.of(Role::Thickness)].unit = unit;
        if (unit != bareUnit || (unit != "mm" && !choices_.unit))
            reading_.inquiry.note(tr("Thicknesses without a unit are given the unit “%1”.").arg(unit));
    }

    DecimalMark mark(const QString& bareUnit) {
        if (choices_.mark != DecimalMark::Either)
            return choices_.mark;
        std::array<std::optional<Seen>, 4> first; // by MarkClue
        const auto survey = [&](Role role, bool length, double largest) {
            forEachNumber(role, [&](const Seen& seen) {
                const QString& text = seen.cell.text;
                if (seen.cell.kind == TableCell::Kind::Number || (!text.contains(u'.') && !text.contains(u',')))
                    return;
                const MarkClue clue = markClue(text,
                                               !length                 ? ""
                                               : seen.stated.isEmpty() ? bareUnit
                                                                       : seen.stated,
                                               largest);
                if (auto& known = first[static_cast<int>(clue)];
                    !known || (seen.listing == known->listing && seen.row < known->row))
                    known = seen;
            });
        };
        constexpr double thickest = 999;
        for (const Role role : sideRoles)
            survey(role, true, inUnits(maxSide, Unit::Millimetre));
        survey(Role::Thickness, true, thickest);
        survey(Role::Trim, true, thickest);
        survey(Role::Quantity, false, 1e9);
        for (int index = static_cast<int>(Role::FirstField); index < roleCount(); ++index) {
            const auto role = static_cast<Role>(index);
            if (const FieldType type = plainFieldOf(role)->type;
                type == FieldType::Distance || type == FieldType::Number)
                survey(role, type == FieldType::Distance, type == FieldType::Distance ? thickest : 1e9);
        }
        const auto& point = first[static_cast<int>(MarkClue::Point)];
        const auto& comma = first[static_cast<int>(MarkClue::Comma)];
        const auto& doubtful = first[static_cast<int>(MarkClue::Ambiguous)];
        if (doubtful && point.has_value() == comma.has_value())
            return askMark(*doubtful);
        if (doubtful)
            reading_.inquiry.note((point ? tr("“%1” is read with the point as the decimal mark, as in “%2”.")
                                         : tr("“%1” is read with the comma as the decimal mark, as in “%2”."))
                                      .arg(excerpt(doubtful->cell.text), excerpt((point ? point : comma)->cell.text)));
        return point && comma ? DecimalMark::Either : comma ? DecimalMark::Comma : DecimalMark::Point;
    }

    DecimalMark askMark(const Seen& seen) {
        const bool comma = seen.cell.text.contains(u',');
        const QString digits = bareNumber(seen.cell.text).remove(u'.').remove(u',');
        const QString word = reading_.inquiry.ask(
            {.key = decimalQuestion,
             .text = tr("What does the ambiguous “%1” in %2 mean?")
                         .arg(excerpt(seen.cell.text), reading_.placeOf(seen.listing->page, seen.row)),
             .answers = {{comma ? "point" : "comma", tr("Thousands: %1").arg(digits)},
                         {comma ? "comma" : "point", tr("Decimals: %L1").arg(digits.toDouble() / 1000)}},
             .page = seen.listing->page,
             .row = seen.row});
        return word == u"comma" ? DecimalMark::Comma : DecimalMark::Point;
    }

    bool bandsAreTicks() const {
        bool ticks = true;
        for (const Role role : {Role::EdgeLength1, Role::EdgeLength2, Role::EdgeWidth1, Role::EdgeWidth2})
            forEachNumber(role, [&](const Seen& seen) {
                const double value = roughNumber(seen.cell.text).value_or(0);
                ticks = ticks && (value == 0 || value == 1 || value > 5);
            });
        return ticks;
    }

    Reading& reading_;
    const ImportChoices& choices_;
    std::vector<Listing*> listings_;
    QSet<const TableRow*> totals_;
    QString titleUnit_; ///< the first
};

} // namespace

NumberHabits findNumberHabits(Reading& reading) {
    return HabitSurvey(reading).habits();
}

} // namespace sheetwise

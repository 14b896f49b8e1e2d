#include "core/io/import/row_reader.h"

#include "core/io/file_access.h"
#include "core/io/import/cell_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <limits>

namespace sheetwise {

RowReader::RowReader(const Columns& columns, NumberHabits habits, QStringList& notes)
    : habits_(std::move(habits)), notes_(&notes) {
    for (int role = 0; role < roleCount; ++role) {
        columnOf_[role] = columns.of(static_cast<Role>(role));
        if (columnOf_[role] >= 0)
            unitOf_[role] = columns.headings[columnOf_[role]].unit;
    }
    // "Length (cm), Width" gives the unit once for both.
    QString& lengthUnit = unitOf_[static_cast<int>(Role::Length)];
    QString& widthUnit = unitOf_[static_cast<int>(Role::Width)];
    if (lengthUnit.isEmpty() || widthUnit.isEmpty())
        lengthUnit = widthUnit = lengthUnit + widthUnit;
    rawSizes_ = columns.of(Role::Length) >= 0 && columns.headings[columns.of(Role::Length)].raw;
    widthFirst_ = columns.of(Role::Size) >= 0 && columns.headings[columns.of(Role::Size)].widthFirst;
}

void RowReader::refuse(Role role, const QString& cause) const {
    throw RowFault{
        tr("%1 (column %2): %3").arg(roleLabel(role), columnLetters(columnOf_[static_cast<int>(role)]), cause)};
}

void RowReader::note(const TableRow& row, const QString& text) const {
    if (std::none_of(notes_->cbegin(), notes_->cend(), [&](const QString& old) { return old.contains(text); }))
        *notes_ << tr("%1 The first is in row %2.").arg(text, QString::number(row.line));
}

QString RowReader::statedUnit(const TableRow& row, Role role) const {
    const QString& ofColumn = unitOf_[static_cast<int>(role)];
    const QString& ofRow = cell(row, Role::Unit).text;
    return !ofColumn.isEmpty() || ofRow.isEmpty() ? ofColumn : Vocabulary::instance().unit(ofRow);
}

const TableCell& RowReader::checkedCell(const TableRow& row, Role role) const {
    constexpr qsizetype longest = 500;
    const TableCell& found = cell(row, role);
    if (found.kind == TableCell::Kind::Unsaved)
        refuse(role, tr("the formula has no saved result; open the workbook and save it again"));
    if (found.kind == TableCell::Kind::Date && role != Role::Name && role != Role::Material)
        refuse(role, tr("the spreadsheet has made a date of this cell; format it as text and type it again"));
    if (isSpreadsheetError(found.text) && role != Role::Name)
        refuse(role, tr("the cell holds the error %1").arg(found.text));
    if (found.text.size() > longest)
        refuse(role, tr("the text is longer than the limit of %1 characters").arg(longest));
    return found;
}

std::string RowReader::text(const TableRow& row, Role role) const {
    QString name = checkedCell(row, role).text.normalized(QString::NormalizationForm_C);
    // Materials that look the same must be the same.
    if (role == Role::Material)
        name = name.remove(QChar(0x200B)).remove(QChar::ByteOrderMark).replace(QChar::Nbsp, u' ');
    return name.toStdString();
}

QString RowReader::code(const TableRow& row, Role role) const {
    const QString& typed = checkedCell(row, role).text;
    const bool digitAndZeros = typed.size() > 2 && typed[0].isDigit() && QStringView(u".,").contains(typed[1]) &&
                               typed.mid(2).count(u'0') == typed.size() - 2;
    return digitAndZeros ? typed.left(1) : typed;
}

Length RowReader::parsed(const TableCell& cell, const QString& unit, Role role) const {
    const ParsedLength read =
        lengthInCell(cell.text, unit, cell.kind == TableCell::Kind::Number ? DecimalMark::Point : habits_.mark);
    if (read.value)
        return *read.value;
    // What a spreadsheet leaves of 3/4 in a text file: 4-Mar, Mar-04, 04. Mrz, 3/4/2024.
    static const QRegularExpression date(R"(^(\d\d?(-|\. ?)\p{L}{3,4}\.?|\p{L}{3,4}-\d\d|\d+([-./])\d\d?\3\d+)$)");
    if (date.match(cell.text).hasMatch())
        refuse(role, tr("the spreadsheet has made a date of this cell; format it as text and type it again"));
    refuse(role, QString::fromStdString(read.error));
}

std::optional<Length> RowReader::length(const TableRow& row, Role role) const {
    const TableCell& found = checkedCell(row, role);
    if (isBlankCell(found.text))
        return {};
    if (found.text.front().isLetter()) {
        const Vocabulary& words = Vocabulary::instance();
        const bool trimmedBySide = role == Role::Trim && !cell(row, Role::TrimLeft).text.isEmpty();
        if ((role == Role::Length && words.has("roll", found.text)) ||
            (trimmedBySide && words.has("varies", found.text)))
            return {};
    }
    if (found.text.startsWith(u'~') || found.text.startsWith(u'≈'))
        note(row, tr("Sizes marked with ~ were rounded by the program that wrote them, and are taken as they stand."));
    const QString unit = statedUnit(row, role);
    return parsed(found, unit.isEmpty() ? habits_.unit : unit, role);
}

RowReader::Sizes RowReader::sizes(const TableRow& row) const {
    Sizes read{length(row, Role::Length), length(row, Role::Width), length(row, Role::Thickness).value_or(0)};
    const QString& size = checkedCell(row, Role::Size).text;
    if (size.isEmpty() || (read.length && read.width))
        return read;
    const QStringList sides = splitSize(size);
    if (sides.isEmpty())
        refuse(Role::Size, tr("“%1” is not a size such as 720 x 560").arg(excerpt(size)));
    const QString unit = statedUnit(row, Role::Size);
    std::vector<Length> values;
    for (const QString& side : sides)
        values.push_back(parsed({side}, unit.isEmpty() ? habits_.unit : unit, Role::Size));
    if (values.size() == 3) {
        // Some trades give the thickness first. The other two keep their order.
        const auto thickness = values[0] < values[2] && values[0] < values[1] ? values.begin() : values.begin() + 2;
        read.thickness = read.thickness > 0 ? read.thickness : *thickness;
        values.erase(thickness);
        if (columnOf_[static_cast<int>(Role::Quantity)] < 0)
            note(row, tr("Of three numbers in one size, one is read as the thickness, never as a quantity."));
    }
    if (widthFirst_)
        std::swap(values[0], values[1]);
    return {values[0], values[1], read.thickness};
}

std::optional<double> RowReader::number(const TableRow& row, Role role) const {
    const TableCell& found = checkedCell(row, role);
    if (isBlankCell(found.text))
        return {};
    const QString bare = bareNumber(found.text);
    bool plain = false;
    const double value = bare.toDouble(&plain);
    const bool pointIsDecimal = found.kind == TableCell::Kind::Number || habits_.mark == DecimalMark::Point;
    if (plain && value >= 0 && std::isfinite(value) && (pointIsDecimal || !bare.contains(u'.')))
        return value;
    // Thousands marks and decimal commas are written as in lengths.
    const ParsedLength read = lengthInCell(bare, "mm", habits_.mark);
    if (!read.value || bare.contains(u'/'))
        refuse(role, tr("“%1” is not a number of 0 or more").arg(excerpt(found.text)));
    return inUnits(*read.value, Unit::Millimetre);
}

std::optional<int> RowReader::quantity(const TableRow& row) const {
    const std::optional<double> count = number(row, Role::Quantity);
    if (!count)
        return {};
    const QString& typed = cell(row, Role::Quantity).text;
    // "4 pcs" is four, but "4 pairs" is not.
    static const QRegularExpression exponent(R"((?<=\d)[eE][-+]?\d+$)");
    QString word = QString(typed).remove(exponent);
    const bool vague = word.contains(u'?') || word.contains(u'+') || word.contains(u'%');
    word.removeIf([](QChar c) { return !c.isLetter(); });
    const Vocabulary& words = Vocabulary::instance();
    const bool counts = word.isEmpty() || words.has("each", word) || words.heading(word).role == Role::Quantity;
    if (*count != std::floor(*count) || !counts || vague)
        refuse(Role::Quantity, tr("“%1” is not a whole number").arg(excerpt(typed)));
    if (*count > std::numeric_limits<int>::max())
        refuse(Role::Quantity, tr("“%1” is past the limit of %L2 parts").arg(excerpt(typed)).arg(maxParts));
    return static_cast<int>(*count);
}

std::optional<bool> RowReader::flag(const TableRow& row, Role role) const {
    const QString typed = code(row, role);
    if (isBlankCell(typed))
        return {};
    if (Vocabulary::instance().has("yes", typed))
        return true;
    if (!Vocabulary::instance().has("no", typed))
        refuse(role, tr("“%1” is neither yes nor no").arg(excerpt(typed)));
    return false;
}

Grain RowReader::grain(const TableRow& row) const {
    const Vocabulary& words = Vocabulary::instance();
    if (const QString typed = code(row, Role::Grain); !isBlankCell(typed) && !words.has("no", typed)) {
        if (words.has("along_length", typed) || words.has("yes", typed))
            return Grain::Length;
        if (words.has("along_width", typed))
            return Grain::Width;
        if (!words.has("horizontal", typed) && !words.has("vertical", typed))
            refuse(Role::Grain, tr("“%1” is not length, width or none").arg(excerpt(typed)));
        note(row,
             tr("A horizontal grain is taken to run along the part's length, and a vertical one along its width."));
        return words.has("horizontal", typed) ? Grain::Length : Grain::Width;
    }
    if (code(row, Role::CanRotate) == u'2') {
        note(row,
             tr("Parts that turn “same as material” are kept from turning, since the file doesn't say which materials "
                "have a grain."));
        return Grain::Length;
    }
    return flag(row, Role::CanRotate) == false || flag(row, Role::NoRotation) == true ? Grain::Length : Grain::None;
}

void RowReader::readBanding(const TableRow& row, Part& part) const {
    for (const Role role : {Role::LongEdges, Role::ShortEdges}) {
        const QString typed = code(row, role);
        const std::size_t first = role == Role::LongEdges ? 0 : 2;
        part.banding[first] = bandInCell(typed, true);
        if (typed == u'2')
            part.banding[first + 1] = Band{};
    }
    for (int edge = 0; edge < 4; ++edge) {
        const auto role = static_cast<Role>(static_cast<int>(Role::EdgeLength1) + edge);
        std::optional<Band>& band = part.banding[edge];
        if (const QString& typed = checkedCell(row, role).text; !typed.isEmpty())
            band = bandInCell(typed, habits_.bandsAreTicks);
        if (band && rawSizes_ && band->thickness > 0) {
            note(row,
                 tr("The sizes are those to cut, so the banding's thickness is left out and never taken off again."));
            if (band->name.empty())
                band->name = cell(row, role).text.toStdString();
            band->thickness = 0;
        }
    }
}

Part RowReader::part(const TableRow& row) const {
    const Sizes size = sizes(row);
    if (!size.length || !size.width)
        throw RowFault{size.length ? tr("the width is missing") : tr("the length is missing")};
    const std::optional<int> count = quantity(row);
    if (!count && columnOf_[static_cast<int>(Role::Quantity)] >= 0)
        note(row, tr("Rows without a quantity count once."));
    if (count == 0)
        note(row, tr("Rows with a quantity of 0 are kept, but not cut."));
    Part read{text(row, Role::Name), text(row, Role::Material), size.thickness, *size.length,
              *size.width,           count.value_or(1),         grain(row)};
    if (read.thickness > std::max(read.length, read.width))
        note(row, tr("Some parts are thicker than they are long. Check which column is which, and the units."));
    if (std::max(read.length, read.width) < 5 * millimetre)
        note(row, tr("Some parts are smaller than 5 mm. Check the unit and the decimal mark."));
    readBanding(row, read);
    return read;
}

Stock RowReader::stock(const TableRow& row) const {
    const Sizes size = sizes(row);
    if (!size.width)
        throw RowFault{tr("the width is missing")};
    if (!size.length)
        note(row, tr("Stock without a length is taken to be a roll."));
    const QString& count = cell(row, Role::Quantity).text;
    const bool unlimited = count == "-1" || Vocabulary::instance().has("unlimited", count);
    const Length trim = length(row, Role::Trim).value_or(0);
    return {.name = text(row, Role::Name),
            .material = text(row, Role::Material),
            .thickness = size.thickness,
            .length = size.length,
            .width = *size.width,
            .quantity = unlimited ? std::nullopt : quantity(row),
            .cost = number(row, Role::Cost),
            .trim = {length(row, Role::TrimLeft).value_or(trim), length(row, Role::TrimRight).value_or(trim),
                     length(row, Role::TrimBottom).value_or(trim), length(row, Role::TrimTop).value_or(trim)},
            .offcut = flag(row, Role::Offcut).value_or(false)};
}

} // namespace sheetwise

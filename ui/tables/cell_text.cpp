#include "ui/tables/cell_text.h"

#include "core/model/section.h"
#include "core/model/text.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <utility>

namespace sheetwise {

namespace {

class CellText {
    Q_DECLARE_TR_FUNCTIONS(CellText)
};

constexpr QChar unnamedBand(0x2713);

ParsedLength parseTypedLength(const QString& text, Unit units) {
    // Where the comma is the decimal mark, 1.200 is as ambiguous as 1,200.
    ParsedLength asTyped = parseLength(text.toStdString(), units);
    if (!asTyped.value || decimalMark() != ',' || text.contains(','))
        return asTyped;
    if (parseLength(QString(text).replace('.', ',').toStdString(), units).value)
        return asTyped;
    return {{},
            CellText::tr("the point in “%1” could mark thousands or decimals; leave it out for thousands, or add a 0 "
                         "to the decimals")
                .arg(text)
                .toStdString()};
}

/// Reads the quoted cell that starts at `at`, if it is one, and moves `at` past it.
std::optional<QString> readQuotedCell(const QString& text, qsizetype& at) {
    if (at >= text.size() || text[at] != '"')
        return std::nullopt;
    QString cell;
    for (qsizetype i = at + 1; i < text.size(); ++i) {
        const QChar next = i + 1 < text.size() ? text[i + 1] : QChar('\n');
        if (text[i] != '"') {
            cell += text[i];
        } else if (next == '"') {
            cell += text[i++];
        } else if (next == '\t' || next == '\n') {
            at = i + 1;
            return cell;
        } else {
            break;
        }
    }
    return std::nullopt;
}

} // namespace

QString editableLength(Length length, Unit units) {
    return QString::fromStdString(exactText(length, units, decimalMark()));
}

QString editableLengthWithUnit(Length length, Unit units) {
    QString text = editableLength(length, units);
    if (text.back().isDigit())
        text += units == Unit::Inch ? "\"" : ' ' + QString::fromStdString(unitName(units));
    return text;
}

Length readLength(const QString& text, Unit units, Length most) {
    const ParsedLength parsed = parseTypedLength(text, units);
    if (!parsed.value && sectionIn(text.toStdString(), units))
        throw UnreadableText(
            CellText::tr("Type one measure here. A bar's section goes into its material, as in “Pine %1”.").arg(text));
    if (!parsed.value)
        throw UnreadableText(QString::fromStdString(parsed.error));
    if (*parsed.value > most)
        throw UnreadableText(CellText::tr("No length can be more than %1 m.").arg(most / metre));
    return *parsed.value;
}

QString editableSize(Length length, Length width, Unit units) {
    return editableLength(length, units) + (width == 0 ? QString() : " × " + editableLength(width, units));
}

QString editableAreas(const std::vector<Rect>& areas, Unit units) {
    QStringList texts;
    for (const Rect& area : areas)
        texts << editableLength(area.length, units) + " × " + editableLength(area.width, units) + " @ " +
                     editableLength(area.x, units) + " | " + editableLength(area.y, units);
    return texts.join("; ");
}

std::vector<Rect> readAreas(const QString& text, Unit units) {
    static const QRegularExpression form(R"(^([^×x*]+)[×x*]([^@]+)@([^|]+)\|(.+)$)");
    std::vector<Rect> areas;
    for (const QString& area : text.split(';', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = form.match(area);
        if (!match.hasMatch())
            throw UnreadableText(CellText::tr("Type length × width @ x | y, or double-click to draw."));
        const auto measure = [&](int number) { return readLength(match.captured(number).trimmed(), units); };
        areas.push_back({measure(3), measure(4), measure(1), measure(2)});
    }
    return areas;
}

QString editableLabel(const LabelData& label) {
    QStringList entries;
    for (const auto& [name, text] : label)
        entries << QString(QString::fromStdString(name) + ": " + QString::fromStdString(text)).replace(";", ";;");
    return entries.join("; ");
}

LabelData readLabel(const QString& text) {
    static const QRegularExpression entries("(?:[^;]++|;;)++");
    LabelData label;
    for (const QRegularExpressionMatch& match : entries.globalMatch(text)) {
        const QString entry = match.captured().replace(";;", ";");
        const QString name = entry.section(':', 0, 0).trimmed();
        if (name.isEmpty() || !entry.contains(':') || label.contains(name.toStdString()))
            throw UnreadableText(CellText::tr("Type each name once, with a colon and its text, as in “room: Hall”."));
        label[name.toStdString()] = entry.section(':', 1).trimmed().toStdString();
    }
    return label;
}

int readSignedCount(const QString& text) {
    bool isNumber = false;
    const int count = text.toInt(&isNumber);
    if (!isNumber)
        throw UnreadableText(CellText::tr("Type a whole number."));
    return count;
}

int readCount(const QString& text) {
    bool isNumber = false;
    const qlonglong count = text.toLongLong(&isNumber);
    if (!isNumber || count < 0 || count > maxParts)
        throw UnreadableText(CellText::tr("Type a whole number from 0 to %L1.").arg(maxParts));
    return static_cast<int>(count);
}

QString editableAmount(double amount) {
    const auto written = [&](int digits) { return QString::number(amount, 'f', digits); };
    QString text = written(2).toDouble() == amount ? written(2) : written(QLocale::FloatingPointShortest);
    return text.replace('.', QChar(decimalMark()));
}

double readAmount(QString text) {
    static const QRegularExpression currency(R"([\p{Sc}\s\x{a0}\x{202f}])");
    static const QRegularExpression number(R"(^\d{0,12}(?:([.,])(\d*))?$)");
    const QRegularExpressionMatch match = number.match(text.remove(currency));
    const bool mayBeThousands = match.capturedLength(2) == 3 && match.captured(1) != QChar(decimalMark());
    bool isNumber = false;
    const double amount = text.replace(',', '.').toDouble(&isNumber);
    if (!match.hasMatch() || mayBeThousands || !isNumber)
        throw UnreadableText(
            CellText::tr("Type a number such as %1, without a thousands mark.").arg(editableAmount(62.5)));
    return amount;
}

QString editableAngle(double degrees) {
    return QString::number(degrees, 'f', QLocale::FloatingPointShortest).replace('.', QChar(decimalMark())) + u'°';
}

double readAngle(QString text) {
    bool isNumber = false;
    const double degrees = text.remove(u'°').replace(u'−', '-').replace(',', '.').toDouble(&isNumber);
    if (!isNumber || !(std::abs(degrees) < 90))
        throw UnreadableText(CellText::tr("Type the degrees off square, such as 45, from -89 to 89."));
    return degrees;
}

QString editableBand(const std::optional<Band>& band, Unit units) {
    if (!band)
        return {};
    QString name = QString::fromStdString(band->name);
    if (*band == Band{})
        return unnamedBand;
    if (band->thickness == 0 && readBand(name, units) == band)
        return name;
    const QString thickness = editableLengthWithUnit(band->thickness, units);
    return name.isEmpty() ? thickness : name + " (" + thickness + ')';
}

std::optional<Band> readBand(const QString& text, Unit units) {
    static const QRegularExpression bracketed(R"(^(.*?)\s*\(([^()]+)\)$)");
    static const QRegularExpression trailing(R"(^(.*?)[\s,]+(\d[\d.,/]*\s*(?:mm|cm|in|"))$)");
    static const QRegularExpression alone("^()(.+)$");
    if (text.isEmpty())
        return std::nullopt;
    if (text == unnamedBand)
        return Band{};
    for (const QRegularExpression* form : {&alone, &bracketed, &trailing}) {
        const QRegularExpressionMatch match = form->match(text);
        const std::optional<Length> thickness = parseTypedLength(match.captured(2), units).value;
        if (match.hasMatch() && thickness && *thickness <= maxSide)
            return Band{match.captured(1).toStdString(), *thickness};
    }
    return Band{text.toStdString(), 0};
}

int readChoice(const QString& text, const QStringList& choices) {
    const auto starts = [&](const QString& choice) { return choice.startsWith(text, Qt::CaseInsensitive); };
    if (choices.contains(text))
        return static_cast<int>(choices.indexOf(text));
    if (std::ranges::count_if(choices, starts) != 1)
        throw UnreadableText(CellText::tr("Choose one of: %1.").arg(choices.join(", ")));
    return static_cast<int>(std::ranges::find_if(choices, starts) - choices.begin());
}

QString gridText(const Grid& grid) {
    QString text;
    for (QStringList row : grid) {
        for (QString& cell : row)
            if (cell.startsWith('"') || cell.contains('\t') || cell.contains('\n') || cell.contains('\r'))
                cell = '"' + cell.replace('"', "\"\"") + '"';
        text += row.join('\t') + '\n';
    }
    return text;
}

Grid readGrid(const QString& text) {
    QString lines = text;
    lines.replace("\r\n", "\n").replace('\r', '\n');
    if (!lines.endsWith('\n'))
        lines += '\n';
    Grid grid;
    QStringList row;
    for (qsizetype at = 0; at < lines.size(); ++at) {
        if (const std::optional<QString> quoted = readQuotedCell(lines, at)) {
            row.append(*quoted);
        } else {
            const qsizetype start = at;
            while (lines[at] != '\t' && lines[at] != '\n')
                ++at;
            row.append(lines.mid(start, at - start));
        }
        if (lines[at] == '\n')
            grid.append(std::exchange(row, {}));
    }
    return grid;
}

} // namespace sheetwise

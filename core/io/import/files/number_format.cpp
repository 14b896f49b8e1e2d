#include "core/io/import/files/number_format.h"

#include "core/io/import/cell_text.h"
#include "core/io/yaml_text.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

QString builtInFormat(int id) {
    static const QHash<int, QString> codes{{2, "0.00"},      {12, "# ?/?"}, {13, R"(# ??/??)"},
                                           {15, "d-mmm-yy"}, {16, "d-mmm"}, {17, "mmm-yy"}};
    const bool date =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return codes.value(id, date ? "yyyy-mm-dd" : "");
}

QString unitOfLiteral(const QString& text) {
    return ownUnit("1 " + text.trimmed());
}

} // namespace

NumberFormat::NumberFormat(int id, const QString& code) {
    parse(code.isEmpty() ? builtInFormat(id) : code.left(255));
    for (Clause& clause : clauses_)
        clause.finish();
}

void NumberFormat::parse(const QString& code) {
    static const QRegularExpression token(
        R"re("([^"]*)"?|[\\!](.)|[_*].|\[\$([^\]-]*)[^\]]*\]|\[([^\]]*)\]|general|.)re",
        QRegularExpression::CaseInsensitiveOption);
    clauses_.emplace_back();
    for (const QRegularExpressionMatch& match : token.globalMatch(code)) {
        Clause& clause = clauses_.back();
        const QString text = match.captured();
        const QString literal = match.captured(1) + match.captured(2) + match.captured(3);
        if (text == u';') {
            clauses_.emplace_back();
        } else if (!literal.isEmpty()) {
            clause.addLiteral(literal);
        } else if (const QString bracketed = match.captured(4); !bracketed.isEmpty()) {
            if (QStringView(u"<>=").contains(bracketed.front()))
                clause.condition = bracketed;
        } else if (text.compare(u"general", Qt::CaseInsensitive) == 0) {
            clause.addDigit(u'G');
        } else if (text.size() == 1 && QStringView(u"0#?").contains(text[0]) && clause.date.isEmpty()) {
            clause.addDigit(text[0]);
        } else if (text.size() == 1 && QStringView(u"dmyhs").contains(text[0].toLower()) && clause.digits.isEmpty()) {
            clause.date += text[0].toLower() == u'm' ? QChar(u'M') : text[0].toLower();
        } else if (text.size() == 1 && !clause.digits.isEmpty() && clause.after.isEmpty() &&
                   (QStringView(u".,/").contains(text[0]) || (text[0].isDigit() && clause.digits.contains(u'/')))) {
            clause.digits += text;
        } else if (text.size() == 1) {
            clause.addLiteral(text);
        }
    }
}

void NumberFormat::Clause::addLiteral(const QString& text) {
    (!date.isEmpty() ? date : digits.isEmpty() ? before : after) += text;
}

void NumberFormat::Clause::addDigit(QChar sign) {
    // A point that is only drawn in, as in 0\.0, divides by ten for each digit after it.
    if (after == u'.')
        digits += u'|';
    after.clear();
    digits += sign;
}

void NumberFormat::Clause::finish() {
    for (; digits.endsWith(u','); digits.chop(1))
        divisor *= 1000;
    if (const qsizetype point = digits.indexOf(u'|'); point >= 0) {
        divisor *= std::pow(10, digits.size() - point - 1);
        digits[point] = u'.';
    }
    unit = unitOfLiteral(after.trimmed().isEmpty() ? before : after);
}

bool NumberFormat::Clause::applies(double value) const {
    static const QRegularExpression signs("^[<>=]+");
    const double bound = QString(condition).remove(signs).toDouble();
    return condition.isEmpty() || condition.contains(value < bound ? u'<' : value > bound ? u'>' : u'=');
}

TableCell NumberFormat::cell(double value, bool datesFrom1904) const {
    const auto found = std::ranges::find_if(clauses_, [&](const Clause& clause) { return clause.applies(value); });
    if (found == clauses_.end() || !std::isfinite(value))
        return numberCell(value);
    if (!found->date.isEmpty()) {
        const QDate first = datesFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
        const QDate day = first.addDays(static_cast<qint64>(std::clamp(value, 0.0, 1e6)));
        return {QLocale::c().toString(day, found->date), TableCell::Kind::Date};
    }
    value /= found->divisor;
    TableCell cell = numberCell(value, found->unit);
    cell.fraction = found->digits.contains(u'/');
    if (cell.fraction || !found->digits.contains(u'0') || value < 0)
        return cell;
    const auto places = static_cast<int>(found->digits.section(u'.', 1).count(u'0'));
    const qsizetype size = found->digits.section(u'.', 0, 0).count(u'0') + (places > 0 ? places + 1 : 0);
    const QString shown = found->before + QString::number(value, 'f', places).rightJustified(size, u'0') + found->after;
    if (shown != cell.text)
        cell.shown = shown.trimmed();
    return cell;
}

void CellFormats::addStyle(int formatId, int font) {
    formats_.try_emplace(formatId, formatId);
    styles_.push_back({formatId, font});
}

TableCell numberCell(double value, const QString& unit) {
    if (!std::isfinite(value))
        return {"#NUM!", TableCell::Kind::Literal};
    const bool whole = std::abs(value) < 1e9 && value == std::floor(value);
    const QString text = whole ? QString::number(static_cast<int>(value))
                               : QString::fromStdString(numberText(QString::number(value, 'g', 15).toDouble()));
    return {unit.isEmpty() ? text : text + u' ' + unit, TableCell::Kind::Number};
}

TableCell numberShownAs(double value, const QString& shown) {
    static const QRegularExpression decimal(R"(^\D*(\d+)[.,](\d+)\D*$)");
    const QString unit = shown.isEmpty() || shown.back().isDigit() ? QString() : ownUnit(shown);
    if (const QRegularExpressionMatch match = unit.isEmpty() ? QRegularExpressionMatch() : decimal.match(shown);
        match.hasMatch()) {
        const double seen = (match.captured(1) + u'.' + match.captured(2)).toDouble();
        const double step = std::pow(10, -match.capturedLength(2));
        // In 1,200 mm the mark stands for thousands. No board is 1,200 m long, though.
        const bool thousands = match.capturedLength(2) == 3 && unit != "m" && !match.captured(1).startsWith(u'0');
        for (const double divisor : {1.0, 10.0, 100.0, 1000.0}) {
            if (std::abs(value / divisor - seen) <= step && !thousands) {
                value /= divisor;
                break;
            }
        }
    }
    TableCell cell = numberCell(value, unit);
    cell.fraction = shown.contains(u'/');
    if (shown != cell.text)
        cell.shown = shown;
    return cell;
}

} // namespace sheetwise

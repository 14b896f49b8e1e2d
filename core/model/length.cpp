#include "core/model/length.h"

#include "core/model/text.h"

#include <algorithm>
#include <cstdlib>

namespace sheetwise {
namespace {

struct Decimal {
    std::string text;
    bool exact;
};

/// The shortest decimal of at most `maxDigits` places that reads back as `length`, or else the nearest.
Decimal shortestDecimal(Length length, Unit unit, int maxDigits, char mark) {
    const Length one = lengthOf(unit);
    const Length rest = std::abs(length) % one;
    Length scale = 1;
    for (int digits = 0;; ++digits, scale *= 10) {
        const Length fraction = (rest * scale + one / 2) / one;
        const bool exact = 2 * std::abs(fraction * one - rest * scale) < scale;
        if (!exact && digits < maxDigits)
            continue;
        std::string text = (length < 0 ? "-" : "") + std::to_string(std::abs(length) / one + fraction / scale);
        std::string places = std::to_string(scale + fraction % scale).substr(1);
        places.erase(places.find_last_not_of('0') + 1);
        if (!places.empty())
            text += mark + places;
        return {text, exact};
    }
}

/// `18 1/8`, if the length is a whole number of 64ths of an inch.
std::optional<std::string> inchFraction(Length length) {
    constexpr Length step = inch / 64;
    if (length < 0 || length % step != 0)
        return {};
    Length numerator = length % inch / step;
    Length denominator = 64;
    const std::string whole = std::to_string(length / inch);
    if (numerator == 0)
        return whole;
    for (; numerator % 2 == 0; numerator /= 2)
        denominator /= 2;
    return (length >= inch ? whole + " " : "") + std::to_string(numerator) + "/" + std::to_string(denominator);
}

Decimal shopText(Length length, Unit unit, int maxDigits, char mark) {
    if (const auto fraction = unit == Unit::Inch ? inchFraction(length) : std::nullopt)
        return {*fraction, true};
    return shortestDecimal(length, unit, maxDigits, mark);
}

constexpr int allDigits = 8;

} // namespace

std::string unitName(Unit unit) {
    return unit == Unit::Inch ? "in" : unit == Unit::Centimetre ? "cm" : "mm";
}

std::optional<Unit> parseUnit(std::string_view name) {
    const std::string word = foldCase(trimmed(name));
    if (word == "mm")
        return Unit::Millimetre;
    if (word == "cm")
        return Unit::Centimetre;
    if (word == "in" || word == "inch" || word == "inches" || word == "\"")
        return Unit::Inch;
    return {};
}

std::string decimalText(Length length, Unit unit) {
    return shortestDecimal(length, unit, allDigits, '.').text;
}

std::string exactText(Length length, Unit unit, char mark) {
    const auto unambiguous = [mark](std::string text) {
        // 1,125 could be read as 1125.
        const std::size_t comma = text.find(',');
        return mark == ',' && comma != std::string::npos && text.size() - comma == 4 && text[0] != '0' ? text + "0"
                                                                                                       : text;
    };
    if (const Decimal own = shopText(length, unit, 4, mark); own.exact)
        return unambiguous(own.text);
    const Unit other = unit == Unit::Inch ? Unit::Millimetre : Unit::Inch;
    if (const Decimal foreign = shopText(length, other, 2, mark); foreign.exact)
        return foreign.text + " " + unitName(other);
    return unambiguous(shortestDecimal(length, unit, allDigits, mark).text);
}

std::string displayText(Length length, Unit unit) {
    const char mark = decimalMark();
    if (const Decimal full = shopText(length, unit, unit == Unit::Centimetre ? 4 : 3, mark); full.exact)
        return full.text;
    // A rule in inches has no decimals.
    if (constexpr Length step = inch / 64; unit == Unit::Inch && length >= inch / 16)
        return "≈" + inchFraction((length + step / 2) / step * step).value_or("");
    return "≈" + shortestDecimal(length, unit, unit == Unit::Millimetre ? 2 : 3, mark).text;
}

std::string displayTextWithUnit(Length length, Unit unit) {
    return displayText(length, unit) + (unit == Unit::Inch ? "\"" : " " + unitName(unit));
}

} // namespace sheetwise

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace sheetwise {

/// Nanometres, which hold both 0.001 mm and 1/64 inch exactly.
using Length = std::int64_t;

constexpr Length millimetre = 1'000'000;
constexpr Length centimetre = 10 * millimetre;
constexpr Length metre = 1000 * millimetre;
constexpr Length inch = 25'400'000;

enum class Unit { Millimetre, Centimetre, Inch };

constexpr Length lengthOf(Unit unit) {
    return unit == Unit::Inch ? inch : unit == Unit::Centimetre ? centimetre : millimetre;
}

/// "mm", "cm" or "in".
std::string unitName(Unit unit);
std::optional<Unit> parseUnit(std::string_view name);

/// What a comma or point between digits means.
enum class DecimalMark {
    Either, ///< both are decimal marks, but `1,200` is refused as ambiguous
    Point,  ///< `1,200.5`
    Comma,  ///< `1.200,5`
};

struct ParsedLength {
    std::optional<Length> value;
    std::string error; ///< why there is no value, in the user's language
};

/// Reads a length as people write it: `720`, `562,5`, `1 196`, `72 cm`, `23 1/2`, `22-7/16`, `11¾`, `1' 10 1/2"`.
/// `unit` applies where the text names none. Zero is a length; a negative number is not.
ParsedLength parseLength(std::string_view text, Unit unit, DecimalMark mark = DecimalMark::Either);

/// A plain decimal number with enough digits to give the exact length back. For files.
std::string decimalText(Length length, Unit unit);

/// As the shop writes it, and exact: `7.2`, `18 1/8`; `18 mm` for a length that has no short form in `unit`.
std::string exactText(Length length, Unit unit, char mark = '.');

/// For screen and paper, without the unit: short, with the language's decimal mark, and with `≈` if rounded.
std::string displayText(Length length, Unit unit);

/// displayText with its unit: `7.2 mm`, `18 1/8"`.
std::string displayTextWithUnit(Length length, Unit unit);

constexpr double inUnits(Length length, Unit unit) {
    return static_cast<double>(length) / static_cast<double>(lengthOf(unit));
}

/// For reports only: no area decides whether a part fits.
constexpr double squareMetres(Length length, Length width) {
    return static_cast<double>(length) * static_cast<double>(width) / 1e18;
}

} // namespace sheetwise

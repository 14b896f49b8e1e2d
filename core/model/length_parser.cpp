#include "core/model/length.h"
#include "core/model/text.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace sheetwise {
namespace {

/// Typographic marks as their plain equivalents.
std::string plainSpelling(std::string_view text) {
    static constexpr std::pair<std::string_view, std::string_view> spellings[] = {
        {"½", " 1/2"}, {"¼", " 1/4"}, {"¾", " 3/4"}, {"⅛", " 1/8"},   {"⅜", " 3/8"},   {"⅝", " 5/8"},
        {"⅞", " 7/8"}, {"⅓", " 1/3"}, {"⅔", " 2/3"}, {"⁄", "/"},      {"″", "\""},     {"”", "\""},
        {"“", "\""},   {"''", "\""},  {"′", "'"},    {"’", "'"},      {"\u00A0", " "}, {"\u202F", " "},
        {"\t", " "},   {"−", "-"},    {"–", "-"},    {"\u2009", " "}, {"．", "."}};
    std::string plain;
    while (!text.empty()) {
        const auto* found = std::find_if(std::begin(spellings), std::end(spellings),
                                         [text](const auto& spelling) { return text.starts_with(spelling.first); });
        const bool special = found != std::end(spellings);
        plain += special ? found->second : text.substr(0, 1);
        text.remove_prefix(special ? found->first.size() : 1);
    }
    return foldCase(plain);
}

/// whole + numerator / denominator
struct Amount {
    std::int64_t whole = 0;
    std::int64_t numerator = 0;
    std::int64_t denominator = 1;
};

class LengthReader {
public:
    enum class Fault { None, NotALength, Negative, Ambiguous, TooLarge };

    LengthReader(std::string_view text, Unit unit, DecimalMark mark) : text_(text), unit_(unit), mark_(mark) {}

    Fault fault() const { return fault_; }

    Length read() {
        if (take("-"))
            fail(Fault::Negative);
        take("+");
        const Amount first = amount();
        const Length one = unitLength().value_or(lengthOf(unit_));
        Length length = scaled(first, one);
        skipSpaces();
        if (one == foot && !text_.empty()) {
            take("-");
            length += scaled(amount(), inch);
            if (unitLength().value_or(inch) != inch)
                fail(Fault::NotALength);
        }
        if (!text_.empty())
            fail(Fault::NotALength);
        return length;
    }

private:
    static constexpr Length foot = 12 * inch;
    static constexpr std::size_t maxDigits = 9;

    void fail(Fault fault) { fault_ = fault_ == Fault::None ? fault : fault_; }
    void skipSpaces() { text_.remove_prefix(std::min(text_.find_first_not_of(' '), text_.size())); }
    bool take(std::string_view word) {
        const bool found = text_.starts_with(word);
        text_.remove_prefix(found ? word.size() : 0);
        return found;
    }
    std::size_t digitsAt(std::size_t start) const {
        return start > text_.size() ? 0 : std::min(text_.find_first_not_of("0123456789", start), text_.size()) - start;
    }
    std::string_view takeDigits() {
        const std::string_view digits = text_.substr(0, digitsAt(0));
        text_.remove_prefix(digits.size());
        return digits;
    }
    std::int64_t number(std::string_view digits) {
        digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
        if (digits.size() > maxDigits)
            fail(Fault::TooLarge);
        std::int64_t value = 0;
        for (const char digit : digits.substr(0, maxDigits))
            value = value * 10 + (digit - '0');
        return value;
    }
    bool fractionAt(std::size_t start) const {
        const std::size_t end = start + digitsAt(start);
        return end > start && end < text_.size() && text_[end] == '/';
    }

    Amount amount() {
        skipSpaces();
        Amount result;
        if (!fractionAt(0)) {
            result = decimal();
            const std::size_t next = text_.find_first_not_of(" -");
            if (result.denominator != 1 || next == 0 || next == std::string_view::npos || !fractionAt(next))
                return result;
            text_.remove_prefix(next);
        }
        result.numerator = number(takeDigits());
        take("/");
        result.denominator = number(takeDigits());
        // 231/2 is a slip for 23 1/2 far more often than it is 115.5.
        if (result.numerator >= result.denominator) {
            fail(Fault::NotALength);
            return {};
        }
        return result;
    }

    /// Whether the text goes on with a thousands mark and its three digits.
    bool atThousands(std::string_view digits, char earlierMark) {
        if (digits.empty() || digits[0] == '0' || digitsAt(1) != 3 || fractionAt(1))
            return false;
        const char mark = text_[0];
        if (earlierMark != 0)
            return mark == earlierMark;
        if (digits.size() > 3)
            return false;
        if (mark != '.' && mark != ',')
            return mark == ' ' || (mark == '\'' && unit_ != Unit::Inch);
        if (mark_ != DecimalMark::Either)
            return mark != (mark_ == DecimalMark::Point ? '.' : ',');
        const bool moreFollows = digitsAt(5) > 0 && (text_[4] == '.' || text_[4] == ',');
        if (mark == ',' && !moreFollows)
            fail(Fault::Ambiguous);
        return moreFollows;
    }

    Amount decimal() {
        std::string whole(takeDigits());
        char thousands = 0;
        while (atThousands(whole, thousands)) {
            thousands = text_[0];
            text_.remove_prefix(1);
            whole += takeDigits();
        }
        std::string places;
        if ((thousands != '.' && take(".")) || (thousands != ',' && take(",")))
            places = takeDigits();
        if (whole.empty() && places.empty())
            fail(Fault::NotALength);
        applyExponent(whole, places);
        Amount result{number(whole)};
        places.resize(std::min(places.size(), maxDigits));
        result.numerator = number(places);
        for (std::size_t i = 0; i < places.size(); ++i)
            result.denominator *= 10;
        return result;
    }

    void applyExponent(std::string& whole, std::string& places) {
        const bool down = take("e-");
        if (!down && !take("e+") && !take("e"))
            return;
        if (digitsAt(0) == 0 || digitsAt(0) > 2)
            return fail(Fault::NotALength);
        const auto shift = static_cast<std::size_t>(number(takeDigits()));
        const std::string padding(shift, '0');
        const std::string digits = down ? padding + whole + places : whole + places + padding;
        const std::size_t point = down ? whole.size() : whole.size() + shift;
        whole = digits.substr(0, point);
        places = digits.substr(point);
    }

    std::optional<Length> unitLength() {
        static constexpr std::pair<std::string_view, Length> units[] = {
            {"mm", millimetre},   {"cm", centimetre}, {"m", metre},   {"inches", inch},   {"inch", inch},
            {"in.", inch},        {"in", inch},       {"\"", inch},   {"zoll", inch},     {"feet", foot},
            {"foot", foot},       {"ft.", foot},      {"ft", foot},   {"'", foot},        {"毫米", millimetre},
            {"厘米", centimetre}, {"米", metre},      {"英寸", inch}, {"мм", millimetre}, {"см", centimetre}};
        skipSpaces();
        for (const auto& unit : units)
            if (take(unit.first))
                return unit.second;
        return {};
    }

    /// Rounded to the nearest nanometre, ties to even.
    Length scaled(const Amount& amount, Length one) {
        const Length part = amount.numerator * one;
        const Length length = amount.whole * one + part / amount.denominator;
        const Length twiceRest = 2 * (part % amount.denominator);
        if (length > 1'000'000'000 * metre)
            fail(Fault::TooLarge);
        return length + (twiceRest + length % 2 > amount.denominator ? 1 : 0);
    }

    std::string_view text_;
    Unit unit_;
    DecimalMark mark_;
    Fault fault_ = Fault::None;
};

} // namespace

ParsedLength parseLength(std::string_view text, Unit unit, DecimalMark mark) {
    constexpr std::size_t longest = 80;
    text = trimmed(text);
    if (text.empty())
        return {{}, translate("Core", "a length is missing")};
    if (text.size() > longest)
        return {{}, translate("Core", "this text is too long to be a length")};

    const std::string plain = plainSpelling(text);
    LengthReader reader(plain, unit, mark);
    const Length length = reader.read();
    const auto refuse = [text](const std::string& why) { return ParsedLength{{}, fillIn(why, {std::string(text)})}; };
    switch (reader.fault()) {
    case LengthReader::Fault::None:
        return {length, {}};
    case LengthReader::Fault::Negative:
        return refuse(translate("Core", "“%1” is negative"));
    case LengthReader::Fault::Ambiguous:
        return refuse(translate("Core", "the comma in “%1” could mark thousands or decimals; leave it out for "
                                        "thousands, or add a 0 to the decimals"));
    case LengthReader::Fault::TooLarge:
        return refuse(translate("Core", "“%1” is over the limit of 100 m"));
    case LengthReader::Fault::NotALength:
        break;
    }
    return refuse(translate("Core", "“%1” is not a length such as 720, 562.5, 23 1/2 or 72 cm"));
}

} // namespace sheetwise

#include "core/model/text.h"

#include <atomic>

namespace sheetwise {
namespace {

std::atomic<std::string (*)(const char*, const char*)> currentTranslator = nullptr;
std::atomic<char> currentDecimalMark = '.';

/// For the letters that take two bytes in UTF-8.
unsigned lowerCaseOf(unsigned c) {
    const auto within = [c](unsigned low, unsigned high) { return c >= low && c <= high; };
    if ((within(0xC0, 0xDE) && c != 0xD7) || within(0x391, 0x3AB) || within(0x410, 0x42F))
        return c + 0x20;
    if (within(0x400, 0x40F))
        return c + 0x50;
    if (within(0x100, 0x12F) || within(0x132, 0x137) || within(0x14A, 0x177) || within(0x218, 0x21B) ||
        within(0x48A, 0x4BF))
        return c | 1U;
    if (within(0x139, 0x148) || within(0x179, 0x17E))
        return c + (c & 1U);
    if (within(0x388, 0x38A))
        return c + 0x25;
    if (within(0x38E, 0x38F))
        return c + 0x3F;
    switch (c) {
    case 0x178:
        return 0xFF;
    case 0x386:
        return 0x3AC;
    case 0x38C:
        return 0x3CC;
    case 0x3C2:
        return 0x3C3;
    default:
        return c;
    }
}

} // namespace

void setLanguage(Language language) {
    currentTranslator = language.translator;
    currentDecimalMark = language.decimalMark;
}

char decimalMark() {
    return currentDecimalMark;
}

std::string translate(const char* context, const char* text) {
    const auto translator = currentTranslator.load();
    return translator ? translator(context, text) : text;
}

std::string fillIn(std::string_view text, std::initializer_list<std::string> arguments) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool marker = text[i] == '%' && i + 1 < text.size() && text[i + 1] >= '1' && text[i + 1] <= '9';
        if (marker && static_cast<std::size_t>(text[i + 1] - '1') < arguments.size())
            result += arguments.begin()[text[++i] - '1'];
        else
            result += text[i];
    }
    return result;
}

std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\r", "\n", "\u00A0", "\u202F", "\u3000"}) {
            if (text.starts_with(space))
                text.remove_prefix(space.size());
            if (text.ends_with(space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

std::string foldCase(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const unsigned first = static_cast<unsigned char>(text[i]);
        const unsigned second = i + 1 < text.size() ? static_cast<unsigned char>(text[i + 1]) : 0;
        if (first >= 0xC2 && first <= 0xDF && (second & 0xC0U) == 0x80) {
            const unsigned letter = lowerCaseOf((first & 0x1FU) << 6U | (second & 0x3FU));
            if (letter == 0xDF)
                result += "ss";
            else
                result += {static_cast<char>(0xC0U | letter >> 6U), static_cast<char>(0x80U | (letter & 0x3FU))};
            ++i;
        } else {
            result += static_cast<char>(first >= 'A' && first <= 'Z' ? first + 0x20 : first);
        }
    }
    return result;
}

} // namespace sheetwise

#include "core/model/text.h"

#include <algorithm>
#include <atomic>

#ifdef _WIN32
#include <windows.h>
#else
#include <clocale>
#include <cstdlib>
#include <cwctype>
#ifdef __APPLE__
#include <xlocale.h>
#endif
#endif

namespace sheetwise {
namespace {

std::atomic<std::string (*)(const char*, const char*)> currentTranslator = nullptr;
std::atomic<char> currentDecimalMark = '.';

// The system's own library knows the cases of all alphabets, so programs that use the core need link nothing more.
// Text that is not UTF-8 stays as it is.
#ifdef _WIN32
std::string inLowerCase(const std::string& text) {
    const auto size = static_cast<int>(text.size());
    std::wstring wide(text.size(), 0);
    const int letters = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, text.data(), size, wide.data(), size);
    LCMapStringW(LOCALE_INVARIANT, LCMAP_LOWERCASE, wide.data(), letters, wide.data(), letters);
    std::string lower(2 * text.size(), 0);
    lower.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), letters, lower.data(), 2 * size, nullptr, nullptr));
    return letters > 0 ? lower : text;
}
#else
std::string inLowerCase(const std::string& text) {
#ifdef __APPLE__
    static const locale_t unicode = newlocale(LC_CTYPE_MASK, "en_US.UTF-8", nullptr);
#else
    static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
#endif
    constexpr auto failed = static_cast<std::size_t>(-1);
    const locale_t before = uselocale(unicode);
    std::wstring wide(text.size() + 1, 0);
    std::string lower(2 * text.size() + 1, 0);
    std::size_t size = std::mbstowcs(wide.data(), text.c_str(), wide.size());
    for (wchar_t& letter : wide)
        letter = static_cast<wchar_t>(std::towlower(letter));
    size = size == failed ? failed : std::wcstombs(lower.data(), wide.c_str(), lower.size());
    uselocale(before);
    return size == failed ? text : lower.substr(0, size);
}
#endif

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
    std::string result(text);
    for (char& letter : result)
        letter = static_cast<char>(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
    if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; }))
        return result;
    result = inLowerCase(result);
    // These two have no capital of their own.
    for (const auto& [letter, folded] : {std::pair{"ß", "ss"}, std::pair{"ς", "σ"}})
        for (std::size_t at = 0; (at = result.find(letter, at)) != std::string::npos;)
            result.replace(at, 2, folded);
    return result;
}

} // namespace sheetwise

#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace sheetwise {

/// How the core words its messages. It has no Qt, so the program lends it a translator at start-up.
struct Language {
    std::string (*translator)(const char* context, const char* text) = nullptr;
    char decimalMark = '.';
};

void setLanguage(Language language);
char decimalMark();

/// `text` in the user's language. Qt Linguist finds calls by this name: pass two literals, the first being "Core".
std::string translate(const char* context, const char* text);

/// `text` with %1 to %9 replaced. A % inside an argument stays as it is.
std::string fillIn(std::string_view text, std::initializer_list<std::string> arguments);

std::string_view trimmed(std::string_view text);

/// UTF-8 text in lower case, for comparing names. Covers every alphabet.
std::string foldCase(std::string_view text);

} // namespace sheetwise

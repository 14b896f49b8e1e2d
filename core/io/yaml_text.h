#pragma once

#include <string>

namespace sheetwise {

/// In double quotes, valid both as YAML and as JSON.
std::string quotedText(const std::string& text);

/// Quoted only where some YAML reader could take it for something else.
std::string yamlText(const std::string& text);

/// The fewest digits that give the number back, and no exponent.
std::string numberText(double number);

} // namespace sheetwise

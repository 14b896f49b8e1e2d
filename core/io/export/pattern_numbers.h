#pragma once

#include <QString>

#include <optional>
#include <set>

namespace sheetwise {

/// `1–4, 7`
QString rangesText(const std::set<int>& numbers);

/// `Pattern 3` or `Patterns 1–4, 7`
QString patternsText(const std::set<int>& numbers);

/// Reads `1-4, 7`. None if the text is anything else.
std::optional<std::set<int>> parseRanges(const QString& text);

} // namespace sheetwise

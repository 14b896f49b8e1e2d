#pragma once

#include <QByteArray>
#include <QString>

#include <string>
#include <vector>

namespace sheetwise {

/// A value of a YAML or JSON file. Numbers stay as they were written, so that lengths are exact.
struct YamlNode {
    enum class Kind { Empty, Text, List, Map };

    Kind kind = Kind::Empty;
    int line = 0;
    std::string key{}; ///< inside a map
    std::string text{};
    std::vector<YamlNode> children{};

    /// The map's value for the key, unless it is absent or empty.
    const YamlNode* find(std::string_view name) const;
};

/// Reads any encoding, and resolves aliases and merge keys. Throws InputError for bad syntax, and for nesting or
/// aliases that run away.
YamlNode parseYaml(const QByteArray& bytes, const QString& fileName);

} // namespace sheetwise

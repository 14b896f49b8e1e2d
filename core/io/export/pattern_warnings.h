#pragma once

#include <QStringList>

#include <map>
#include <set>

namespace sheetwise {

/// "Pattern 2: " and the text. `pattern` counts from 0.
QString aboutPattern(std::size_t pattern, const QString& text);

/// Says each thing once, however many patterns it is true of.
class PatternWarnings {
public:
    void add(std::size_t pattern, const std::vector<std::string>& warnings);

    /// A line names its patterns, unless it is about all `patterns` of them.
    QStringList lines(std::size_t patterns) const;

private:
    std::map<std::string, std::set<std::size_t>> patternsOf_;
};

} // namespace sheetwise

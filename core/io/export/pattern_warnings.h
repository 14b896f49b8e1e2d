#pragma once

#include <QStringList>

#include <map>
#include <set>

namespace sheetwise {

/// "Pattern 2: " and the text. All numbers here are from patternNumber().
QString aboutPattern(int number, const QString& text);

/// Says each thing once, however many patterns it is true of.
class PatternWarnings {
public:
    void add(int number, const std::vector<std::string>& warnings);

    /// A line names its patterns, unless it is about all `patterns` of them.
    QStringList lines(std::size_t patterns) const;

private:
    std::map<std::string, std::set<int>> patternsOf_;
};

} // namespace sheetwise

#include "core/io/value_reader.h"

#include "core/io/file_access.h"
#include "core/io/suggestion.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sheetwise {
namespace {

QString shownValue(std::string_view text) {
    return excerpt(QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size())));
}

QString suggestedWord(const std::string& typed, Words words) {
    QStringList choices;
    for (const std::string_view word : words)
        choices << shownValue(word);
    return suggestion(shownValue(typed), choices);
}

} // namespace

void ValueReader::refuse(const YamlNode& node, const QString& cause) const {
    refuseFile(fileName_, node.line, cause);
}

void ValueReader::refuseValue(const YamlNode& node, const QString& advice) const {
    refuse(node, tr("“%1” cannot be “%2”. %3").arg(shownValue(node.key), shownValue(node.text), advice));
}

void ValueReader::checkFormat(const YamlNode& root, int newest) const {
    const YamlNode* node = root.find("format");
    if (!node)
        return;
    double format = 0;
    read(*node, format);
    const QString known = tr("This version reads formats up to %1.").arg(newest);
    if (format > newest)
        refuse(*node,
               tr("The file has format %1, from a newer version of Sheetwise. %2").arg(shownValue(node->text), known));
    if (format < 1 || format != std::floor(format))
        refuseValue(*node, known);
}

void ValueReader::checkMap(const YamlNode& node) const {
    if (node.kind != YamlNode::Kind::Map)
        refuse(node, tr("Expected keys with values here, each written as “key: value” with a space after the colon."));
}

void ValueReader::checkKeys(const YamlNode& map, Words keys) const {
    checkMap(map);
    for (const YamlNode& entry : map.children) {
        if (std::find(keys.begin(), keys.end(), entry.key) != keys.end())
            continue;
        QString advice = suggestedWord(entry.key, keys);
        if (entry.key.find(':') != std::string::npos)
            advice = tr("Put a space after the colon.");
        else if (entry.kind == YamlNode::Kind::Empty && &entry != &map.children.front())
            advice = tr("Between braces, a comma ends the value: use a decimal point, or put the value in quotes.");
        refuse(entry, tr("There is no key “%1”. %2").arg(shownValue(entry.key), advice));
    }
}

const YamlNode& ValueReader::required(const YamlNode& map, std::string_view key) const {
    checkMap(map);
    const YamlNode* node = map.find(key);
    if (!node)
        refuse(map, tr("“%1” is missing.").arg(shownValue(key)));
    return *node;
}

std::span<const YamlNode> ValueReader::list(const YamlNode& map, std::string_view key) const {
    const YamlNode* node = map.find(key);
    return node ? list(*node) : std::span<const YamlNode>();
}

std::span<const YamlNode> ValueReader::list(const YamlNode& node) const {
    if (node.kind != YamlNode::Kind::List)
        refuse(node, tr("“%1” must be a list. Start each of its rows with “- ”.").arg(shownValue(node.key)));
    return node.children;
}

const std::string& ValueReader::scalar(const YamlNode& node) const {
    if (node.kind == YamlNode::Kind::List || node.kind == YamlNode::Kind::Map)
        refuse(node, tr("“%1” must be a single value. Put a text with brackets in quotes.").arg(shownValue(node.key)));
    return node.text;
}

int ValueReader::wordIndex(const YamlNode& node, Words words) const {
    const auto found = std::find(words.begin(), words.end(), foldCase(trimmed(scalar(node))));
    if (found == words.end())
        refuseValue(node, suggestedWord(node.text, words));
    return static_cast<int>(found - words.begin());
}

void ValueReader::read(const YamlNode& node, std::string& text) const {
    text = scalar(node);
}

void ValueReader::read(const YamlNode& node, bool& flag) const {
    static constexpr std::string_view words[] = {"false", "true", "no", "yes", "off", "on"};
    flag = wordIndex(node, words) % 2 == 1;
}

void ValueReader::read(const YamlNode& node, int& count) const {
    double number = 0;
    read(node, number);
    // “1.000” may be meant as a thousand.
    const bool grouped = node.text.ends_with(".000");
    if (number < 0 || number != std::floor(number) || grouped)
        refuseValue(node, tr("It must be a whole number that is not negative, such as 2."));
    if (number > std::numeric_limits<int>::max())
        refuseValue(node, tr("It is over the limit of %L1.").arg(std::numeric_limits<int>::max()));
    count = static_cast<int>(number);
}

int ValueReader::copies(const YamlNode& node) const {
    double number = 0;
    read(node, number);
    if (number > std::numeric_limits<int>::max())
        refuseValue(node, tr("A job has a limit of %L1 parts.").arg(maxParts));
    int count = 0;
    read(node, count);
    return count;
}

int ValueReader::signedCount(const YamlNode& node) const {
    constexpr int most = std::numeric_limits<int>::max();
    const QByteArray text = QByteArray::fromStdString(scalar(node));
    bool valid = false;
    const int count = text.toInt(&valid);
    if (!valid)
        refuseValue(node, std::abs(text.toDouble()) > most
                              ? tr("It must be a whole number from %L1 to %L2.").arg(-most).arg(most)
                              : tr("It must be a whole number, such as 2."));
    return count;
}

void ValueReader::read(const YamlNode& node, std::uint64_t& number) const {
    constexpr qulonglong most = std::numeric_limits<qulonglong>::max();
    const QByteArray text = QByteArray::fromStdString(scalar(node));
    bool valid = false;
    number = text.toULongLong(&valid);
    if (!valid)
        refuseValue(node, text.toDouble() >= static_cast<double>(most)
                              ? tr("It is over the limit of %L1.").arg(most)
                              : tr("It must be a whole number that is not negative, such as 2."));
}

void ValueReader::read(const YamlNode& node, double& number) const {
    bool valid = false;
    number = QByteArray::fromStdString(scalar(node)).toDouble(&valid);
    if (!valid || !std::isfinite(number))
        refuseValue(node, tr("It must be a plain number, with a point as its decimal mark."));
}

void ValueReader::read(const YamlNode& node, Unit& unit) const {
    const std::optional<Unit> parsed = parseUnit(scalar(node));
    if (!parsed)
        refuseValue(node, suggestion(shownValue(node.text), {"mm", "cm", "in"}));
    unit = *parsed;
}

Length ValueReader::length(const YamlNode& node) const {
    // In a file a point is always the decimal mark.
    const bool comma = scalar(node).find(',') != std::string::npos;
    const ParsedLength parsed = parseLength(node.text, units, comma ? DecimalMark::Either : DecimalMark::Point);
    if (!parsed.value)
        refuseValue(node, QString::fromStdString(parsed.error));
    return *parsed.value;
}

} // namespace sheetwise

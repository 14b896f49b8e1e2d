#pragma once

#include "core/io/yaml_tree.h"
#include "core/model/job.h"

#include <QCoreApplication>

#include <span>

namespace sheetwise {

/// A file's words for the values of an enumeration, in their order.
using Words = std::span<const std::string_view>;

/// Turns a file's values into typed ones. Whatever doesn't fit throws InputError with its line and a suggestion.
class ValueReader {
    Q_DECLARE_TR_FUNCTIONS(ValueReader)

public:
    explicit ValueReader(QString fileName) : fileName_(std::move(fileName)) {}

    Unit units = Unit::Millimetre;

    [[noreturn]] void refuse(const YamlNode& node, const QString& cause) const;

    /// Refuses a `format` that this version doesn't know.
    void checkFormat(const YamlNode& root, int newest) const;
    void checkMap(const YamlNode& node) const;
    void checkKeys(const YamlNode& map, Words keys) const;
    void checkKeys(const YamlNode& map, std::initializer_list<std::string_view> keys) const {
        checkKeys(map, Words(keys.begin(), keys.size()));
    }
    const YamlNode& required(const YamlNode& map, std::string_view key) const;
    /// Empty if the key is absent.
    std::span<const YamlNode> list(const YamlNode& map, std::string_view key) const;
    std::span<const YamlNode> list(const YamlNode& node) const;

    void read(const YamlNode& node, std::string& text) const;
    void read(const YamlNode& node, bool& flag) const;
    void read(const YamlNode& node, int& count) const;
    void read(const YamlNode& node, std::uint64_t& number) const;
    void read(const YamlNode& node, double& number) const;
    void read(const YamlNode& node, Unit& unit) const;
    Length length(const YamlNode& node) const;
    /// A number of parts.
    int copies(const YamlNode& node) const;
    int signedCount(const YamlNode& node) const;
    int wordIndex(const YamlNode& node, Words words) const;

    template <typename Value>
    void read(const YamlNode& node, std::optional<Value>& value) const {
        read(node, value.emplace());
    }

    /// These leave the value as it is if the key is absent.
    template <typename Value>
    void read(const YamlNode& map, std::string_view key, Value& value) const {
        if (const YamlNode* node = map.find(key))
            read(*node, value);
    }
    template <typename Value>
    void readLength(const YamlNode& map, std::string_view key, Value& value) const {
        if (const YamlNode* node = map.find(key))
            value = length(*node);
    }
    template <typename Enumeration>
    void readWord(const YamlNode& map, std::string_view key, Words words, Enumeration& value) const {
        if (const YamlNode* node = map.find(key))
            value = static_cast<Enumeration>(wordIndex(*node, words));
    }

private:
    const std::string& scalar(const YamlNode& node) const;
    [[noreturn]] void refuseValue(const YamlNode& node, const QString& advice) const;

    QString fileName_;
};

} // namespace sheetwise

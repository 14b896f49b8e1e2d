#pragma once

#include "core/model/job.h"

#include <algorithm>
#include <span>
#include <string_view>
#include <variant>

namespace sheetwise {

enum class FieldType { Text, Distance, Count, Number, Flag, Choice, Banding, Areas };

/// Nothing, for an optional member that is absent. A distance, count, flag or choice is a whole number.
using FieldValue = std::variant<std::monostate, std::string, std::int64_t, double, Band, std::vector<Rect>>;

/// What is known of a field, whatever it belongs to.
struct FieldInfo {
    enum Trait : unsigned {
        Required = 1U << 0,     ///< a file must give it
        Always = 1U << 1,       ///< written even if it has its default
        Positive = 1U << 2,     ///< 0 makes no sense
        Signed = 1U << 3,       ///< may be negative
        Side = 1U << 4,         ///< a job where it passes maxSide is neither read nor written
        NoCuts = 1U << 5,       ///< a plan outlives a change of it
        ViaCutSize = 1U << 6,   ///< a plan outlives a change of it that leaves the cut sizes alone
        Rare = 1U << 7,         ///< shown and exported only where it is used or asked for
        FormatTwo = 1U << 8,    ///< a file that uses it has format 2
        SawOnly = 1U << 9,      ///< a rule that free cuts can't keep
        FormatThree = 1U << 10, ///< a file that uses it has format 3
        Long = 1U << 11,        ///< may pass maxSide, as a roll does
    };

    std::string_view group; ///< the key of the map that holds it, such as "trim"; mostly empty
    std::string_view key;
    FieldType type = FieldType::Text;
    unsigned traits = 0;
    const char* heading = ""; ///< in English: see headingOf()
    const char* help = "";
    std::span<const std::string_view> words{}; ///< a choice's, in the enumeration's order
    bool optional = false;                     ///< may be absent, which differs from 0
    FieldValue usual{};                        ///< the default

    bool is(Trait trait) const { return (traits & trait) != 0; }
    /// The first format of the job file that has it.
    int format() const { return is(FormatThree) ? 3 : is(FormatTwo) ? 2 : 1; }
    /// The key in its row or section, by which a JobFault names it.
    std::string_view outerKey() const { return group.empty() ? key : group; }
};

/// A member of Part, Stock, Cutting, Router or RouterMaterial. Files, tables, faults and staleness all work from these.
template <typename Owner>
struct Field : FieldInfo {
    FieldValue (*get)(const Owner&) = nullptr;
    /// The value must be of the field's type.
    void (*set)(Owner&, const FieldValue&) = nullptr;
    bool (*equal)(const Owner&, const Owner&) = nullptr;

    bool isUsedBy(const Owner& owner) const {
        static const Owner fresh{};
        return !equal(owner, fresh);
    }
    bool isUsedBy(const std::vector<Owner>& rows) const {
        return std::ranges::any_of(rows, [this](const Owner& row) { return isUsedBy(row); });
    }
};

/// In the order of the job file. The tables are in fields.cpp.
template <typename Owner>
std::span<const Field<Owner>> fieldsOf();
template <>
std::span<const Field<Part>> fieldsOf();
template <>
std::span<const Field<Stock>> fieldsOf();
template <>
std::span<const Field<Cutting>> fieldsOf();
template <>
std::span<const Field<Router>> fieldsOf();
template <>
std::span<const Field<RouterMaterial>> fieldsOf();

/// Null if there is none.
template <typename Owner>
const Field<Owner>* findField(std::string_view key) {
    for (const Field<Owner>& field : fieldsOf<Owner>())
        if (field.key == key)
            return &field;
    return nullptr;
}

/// In the order of a table's columns: name, size and quantity come first.
template <typename Row>
std::vector<const Field<Row>*> columnFields() {
    std::vector<const Field<Row>*> columns;
    for (const std::string_view key : {"name", "length", "width", "quantity"})
        columns.push_back(findField<Row>(key));
    for (const Field<Row>& field : fieldsOf<Row>())
        if (std::ranges::find(columns, &field) == columns.end())
            columns.push_back(&field);
    return columns;
}

/// In the user's language.
std::string headingOf(const FieldInfo& field);
std::string helpOf(const FieldInfo& field);

/// The heading in a CSV file, without a unit: "Match row", "Trim left". In English, like the job file's keys.
std::string csvHeadingOf(const FieldInfo& field);

/// The oldest format of the job file that has all the fields that the job uses.
int formatNeededBy(const Job& job);

/// Whether a plan of one job serves the other: they differ at most in names, units and the like.
bool cutAlike(const Job& first, const Job& second);

} // namespace sheetwise

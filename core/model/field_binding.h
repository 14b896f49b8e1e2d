#pragma once

#include "core/model/field.h"

#include <type_traits>

/// Makes a Field of a member. Only the tables in fields.cpp need this.
namespace sheetwise::binding {

template <typename Member>
struct Unwrapped {
    using Type = Member;
};
template <typename Member>
struct Unwrapped<std::optional<Member>> {
    using Type = Member;
};

template <typename Value>
using Stored = std::conditional_t<std::is_integral_v<Value> || std::is_enum_v<Value>, std::int64_t, Value>;

template <typename Value>
FieldValue toValue(const Value& value) {
    return static_cast<Stored<Value>>(value);
}
template <typename Value>
FieldValue toValue(const std::optional<Value>& value) {
    return value ? toValue(*value) : FieldValue{};
}

template <typename Value>
void assign(Value& member, const FieldValue& value) {
    member = static_cast<Value>(std::get<Stored<Value>>(value));
}
template <typename Value>
void assign(std::optional<Value>& member, const FieldValue& value) {
    member.reset();
    if (!std::holds_alternative<std::monostate>(value))
        assign(member.emplace(), value);
}

template <typename Value>
constexpr FieldType typeOf() {
    using enum FieldType;
    return std::is_same_v<Value, std::string> ? Text
           : std::is_same_v<Value, Length>    ? Distance
           : std::is_same_v<Value, int>       ? Count
           : std::is_same_v<Value, double>    ? Number
           : std::is_same_v<Value, bool>      ? Flag
           : std::is_enum_v<Value>            ? Choice
           : std::is_same_v<Value, Band>      ? Banding
                                              : Areas;
}

/// `Access::of(owner)` gives the member.
template <typename Owner, typename Access>
Field<Owner> bound(FieldInfo info) {
    using Member = std::remove_cvref_t<decltype(Access::of(std::declval<Owner&>()))>;
    using Value = typename Unwrapped<Member>::Type;
    const Owner fresh{};
    info.type = typeOf<Value>();
    info.optional = !std::is_same_v<Member, Value>;
    info.usual = toValue(Access::of(fresh));
    return {std::move(info), [](const Owner& owner) { return toValue(Access::of(owner)); },
            [](Owner& owner, const FieldValue& value) { assign(Access::of(owner), value); },
            [](const Owner& a, const Owner& b) { return Access::of(a) == Access::of(b); }};
}

template <auto member>
struct MemberAccess;
template <typename Struct, typename Member, Member Struct::*member>
struct MemberAccess<member> {
    using Owner = Struct;
    static auto& of(auto& owner) { return owner.*member; }
};

template <Length Trim::*side>
struct TrimAccess {
    static auto& of(auto& stock) { return stock.trim.*side; }
};

template <Edge edge>
struct BandAccess {
    static auto& of(auto& part) { return part.banding[static_cast<std::size_t>(edge)]; }
};

/// The member's type gives the field's type, and its initializer the default.
template <auto member>
auto field(std::string_view key, unsigned traits, const char* heading, const char* help,
           std::span<const std::string_view> words = {}) {
    using Access = MemberAccess<member>;
    return bound<typename Access::Owner, Access>({{}, key, {}, traits, heading, help, words});
}

/// A bar has none, which its struct holds as 0.
template <typename Owner>
Field<Owner> width(const char* heading, const char* help) {
    Field<Owner> made = field<&Owner::width>("width", FieldInfo::Positive | FieldInfo::Side, heading, help);
    made.optional = true;
    made.usual = {};
    made.get = [](const Owner& owner) { return owner.isBar() ? FieldValue{} : toValue(owner.width); };
    made.set = [](Owner& owner, const FieldValue& value) {
        owner.width = std::holds_alternative<Length>(value) ? std::get<Length>(value) : 0;
    };
    return made;
}

template <Length Trim::*side>
Field<Stock> trim(std::string_view key, const char* heading, const char* help) {
    return bound<Stock, TrimAccess<side>>({"trim", key, {}, 0, heading, help});
}

template <Edge edge>
Field<Part> band(std::string_view key, const char* heading, const char* help) {
    return bound<Part, BandAccess<edge>>({"banding", key, {}, FieldInfo::ViaCutSize, heading, help});
}

/// Marks a text for Qt Linguist, which finds calls by this name. It is translated when it is shown.
constexpr const char* translate(const char* /*context*/, const char* text) {
    return text;
}

} // namespace sheetwise::binding

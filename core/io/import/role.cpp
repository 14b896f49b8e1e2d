#include "core/io/import/role.h"

#include <QCoreApplication>

#include <algorithm>

namespace sheetwise {
namespace {

struct RoleText {
    const char* name;
    const char* label;
};

constexpr int namedRoles = static_cast<int>(Role::FirstField);

constexpr RoleText roleTexts[namedRoles] = {
    {"ignore", QT_TRANSLATE_NOOP("Role", "Not used")},
    {"name", QT_TRANSLATE_NOOP("Role", "Name")},
    {"length", QT_TRANSLATE_NOOP("Role", "Length")},
    {"width", QT_TRANSLATE_NOOP("Role", "Width")},
    {"size", QT_TRANSLATE_NOOP("Role", "Length × width")},
    {"section", QT_TRANSLATE_NOOP("Role", "Cross-section")},
    {"quantity", QT_TRANSLATE_NOOP("Role", "Quantity")},
    {"material", QT_TRANSLATE_NOOP("Role", "Material")},
    {"decor", QT_TRANSLATE_NOOP("Role", "Decor")},
    {"thickness", QT_TRANSLATE_NOOP("Role", "Thickness")},
    {"unit", QT_TRANSLATE_NOOP("Role", "Unit")},
    {"enabled", QT_TRANSLATE_NOOP("Role", "Enabled")},
    {"type", QT_TRANSLATE_NOOP("Role", "Kind of row")},
    {"grain", QT_TRANSLATE_NOOP("Role", "Grain")},
    {"can_rotate", QT_TRANSLATE_NOOP("Role", "May turn")},
    {"no_rotation", QT_TRANSLATE_NOOP("Role", "May not turn")},
    {"sets", QT_TRANSLATE_NOOP("Role", "Number of sets")},
    {"edge_length1", QT_TRANSLATE_NOOP("Role", "Band, length 1")},
    {"edge_length2", QT_TRANSLATE_NOOP("Role", "Band, length 2")},
    {"edge_width1", QT_TRANSLATE_NOOP("Role", "Band, width 1")},
    {"edge_width2", QT_TRANSLATE_NOOP("Role", "Band, width 2")},
    {"long_edges", QT_TRANSLATE_NOOP("Role", "Bands on the length")},
    {"short_edges", QT_TRANSLATE_NOOP("Role", "Bands on the width")},
    {"banding", QT_TRANSLATE_NOOP("Role", "Banded edges")},
    {"trim", QT_TRANSLATE_NOOP("Role", "Trim")},
    {"height", QT_TRANSLATE_NOOP("Role", "Height")},
    {"depth", QT_TRANSLATE_NOOP("Role", "Depth")},
};

QString roleNameOfField(const FieldInfo& field) {
    const QString key = QString::fromUtf8(field.key);
    return field.type == FieldType::Banding ? "edge_" + key
           : field.group.empty()            ? key
                                            : QString::fromUtf8(field.group) + u'_' + key;
}

struct PlainField {
    const FieldInfo* field;
    ListKind kind;
};

/// Those without a role of their own name.
const std::vector<PlainField>& plainFields() {
    static const std::vector<PlainField> all = [] {
        std::vector<PlainField> fields;
        const auto add = [&](const auto& table, ListKind kind) {
            for (const FieldInfo& field : table)
                if (std::ranges::none_of(roleTexts,
                                         [&](const RoleText& role) { return roleNameOfField(field) == role.name; }))
                    fields.push_back({&field, kind});
        };
        add(fieldsOf<Part>(), ListKind::Parts);
        add(fieldsOf<Stock>(), ListKind::Stock);
        return fields;
    }();
    return all;
}

std::vector<Role> rolesThatFit(ListKind kind) {
    std::vector<Role> roles;
    for (int index = 0; index < roleCount(); ++index)
        if (roleFits(static_cast<Role>(index), kind))
            roles.push_back(static_cast<Role>(index));
    return roles;
}

} // namespace

int roleCount() {
    return namedRoles + static_cast<int>(plainFields().size());
}

const std::vector<Role>& rolesOf(ListKind kind) {
    static const std::vector<Role> roles[] = {rolesThatFit(ListKind::Parts), rolesThatFit(ListKind::Stock)};
    return roles[static_cast<int>(kind)];
}

bool roleFits(Role role, ListKind kind) {
    if (role >= Role::FirstField)
        return plainFields()[static_cast<int>(role) - namedRoles].kind == kind;
    return role < Role::Grain || (kind == ListKind::Stock ? role == Role::Trim : role < Role::Trim);
}

const FieldInfo* plainFieldOf(Role role) {
    return role >= Role::FirstField ? plainFields()[static_cast<int>(role) - namedRoles].field : nullptr;
}

Role roleOfField(const FieldInfo& field) {
    for (int index = 0; index < std::ssize(plainFields()); ++index)
        if (plainFields()[index].field == &field)
            return static_cast<Role>(namedRoles + index);
    return roleNamed(roleNameOfField(field)).value_or(Role::Ignore);
}

QString roleName(Role role) {
    const FieldInfo* field = plainFieldOf(role);
    return field ? roleNameOfField(*field) : roleTexts[static_cast<int>(role)].name;
}

std::optional<Role> roleNamed(const QString& name) {
    for (int index = 0; index < roleCount(); ++index)
        if (name == roleName(static_cast<Role>(index)))
            return static_cast<Role>(index);
    return {};
}

QString roleLabel(Role role) {
    const FieldInfo* field = plainFieldOf(role);
    return field ? QString::fromStdString(headingOf(*field))
                 : QCoreApplication::translate("Role", roleTexts[static_cast<int>(role)].label);
}

} // namespace sheetwise

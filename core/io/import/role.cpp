#include "core/io/import/role.h"

#include <QCoreApplication>

namespace sheetwise {
namespace {

struct RoleText {
    const char* name;
    const char* label;
};

constexpr RoleText roleTexts[roleCount] = {
    {"ignore", QT_TRANSLATE_NOOP("Role", "Not used")},
    {"name", QT_TRANSLATE_NOOP("Role", "Name")},
    {"length", QT_TRANSLATE_NOOP("Role", "Length")},
    {"width", QT_TRANSLATE_NOOP("Role", "Width")},
    {"size", QT_TRANSLATE_NOOP("Role", "Length × width")},
    {"quantity", QT_TRANSLATE_NOOP("Role", "Quantity")},
    {"material", QT_TRANSLATE_NOOP("Role", "Material")},
    {"thickness", QT_TRANSLATE_NOOP("Role", "Thickness")},
    {"unit", QT_TRANSLATE_NOOP("Role", "Unit")},
    {"enabled", QT_TRANSLATE_NOOP("Role", "Enabled")},
    {"type", QT_TRANSLATE_NOOP("Role", "Kind of row")},
    {"grain", QT_TRANSLATE_NOOP("Role", "Grain")},
    {"can_rotate", QT_TRANSLATE_NOOP("Role", "May turn")},
    {"no_rotation", QT_TRANSLATE_NOOP("Role", "May not turn")},
    {"edge_length1", QT_TRANSLATE_NOOP("Role", "Band, length 1")},
    {"edge_length2", QT_TRANSLATE_NOOP("Role", "Band, length 2")},
    {"edge_width1", QT_TRANSLATE_NOOP("Role", "Band, width 1")},
    {"edge_width2", QT_TRANSLATE_NOOP("Role", "Band, width 2")},
    {"long_edges", QT_TRANSLATE_NOOP("Role", "Bands on the length")},
    {"short_edges", QT_TRANSLATE_NOOP("Role", "Bands on the width")},
    {"cost", QT_TRANSLATE_NOOP("Role", "Cost")},
    {"trim", QT_TRANSLATE_NOOP("Role", "Trim")},
    {"trim_left", QT_TRANSLATE_NOOP("Role", "Trim, left")},
    {"trim_right", QT_TRANSLATE_NOOP("Role", "Trim, right")},
    {"trim_bottom", QT_TRANSLATE_NOOP("Role", "Trim, bottom")},
    {"trim_top", QT_TRANSLATE_NOOP("Role", "Trim, top")},
    {"offcut", QT_TRANSLATE_NOOP("Role", "Offcut")},
    {"height", QT_TRANSLATE_NOOP("Role", "Height")},
    {"depth", QT_TRANSLATE_NOOP("Role", "Depth")},
};

} // namespace

std::vector<Role> rolesOf(ListKind kind) {
    std::vector<Role> roles;
    for (int index = 0; index <= static_cast<int>(Role::Offcut); ++index) {
        const auto role = static_cast<Role>(index);
        if (role < Role::Grain || (role >= Role::Cost) == (kind == ListKind::Stock))
            roles.push_back(role);
    }
    return roles;
}

QString roleName(Role role) {
    return roleTexts[static_cast<int>(role)].name;
}

std::optional<Role> roleNamed(const QString& name) {
    for (int index = 0; index < roleCount; ++index)
        if (name == QLatin1String(roleTexts[index].name))
            return static_cast<Role>(index);
    return {};
}

QString roleLabel(Role role) {
    return QCoreApplication::translate("Role", roleTexts[static_cast<int>(role)].label);
}

} // namespace sheetwise

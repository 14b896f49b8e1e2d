#include "ui/import/remembered_roles.h"

#include <QCryptographicHash>
#include <QSettings>

#include <algorithm>

namespace sheetwise {
namespace {

QString rolesSetting(const Table& table, ListKind kind) {
    const int header = findColumns(table, kind).headerRow;
    if (header < 0)
        return {};
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const TableCell& cell : table.rows[header].cells)
        hash.addData(cell.text.toCaseFolded().toUtf8() + '\n');
    return (kind == ListKind::Parts ? "import/parts-" : "import/stock-") +
           QString::fromLatin1(hash.result().left(8).toHex());
}

} // namespace

std::optional<std::vector<Role>> rememberedRoles(const Table& table, ListKind kind) {
    const QString key = rolesSetting(table, kind);
    const QStringList names = key.isEmpty() ? QStringList() : QSettings().value(key).toStringList();
    const std::vector<Role> allowed = rolesOf(kind);
    std::vector<Role> roles;
    for (const QString& name : names) {
        const std::optional<Role> role = roleNamed(name);
        if (std::find(allowed.begin(), allowed.end(), role) == allowed.end())
            return {};
        roles.push_back(*role);
    }
    return roles.empty() ? std::nullopt : std::optional(roles);
}

void rememberRoles(const Table& table, ListKind kind, const std::vector<Role>& roles) {
    QStringList names;
    for (const Role role : roles)
        names << roleName(role);
    if (const QString key = rolesSetting(table, kind); !key.isEmpty())
        QSettings().setValue(key, names);
}

} // namespace sheetwise

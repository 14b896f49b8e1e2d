#include "ui/router/router_profiles.h"

#include "core/model/field.h"

#include <QSettings>

#include <limits>

namespace sheetwise {
namespace {

constexpr auto routerProfilesKey = "router/profiles";

/// What a damaged settings file gives is left empty, and so asked for.
template <typename Owner>
void readProfileFields(const QSettings& settings, Owner& owner) {
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        const std::int64_t most = field.type == FieldType::Choice  ? std::ssize(field.words) - 1
                                  : field.type == FieldType::Count ? std::numeric_limits<int>::max()
                                                                   : maxSide;
        bool valid = false;
        const std::int64_t value = settings.value(field.key).toLongLong(&valid);
        if (field.type == FieldType::Text)
            field.set(owner, settings.value(field.key).toString().toStdString());
        else if (valid && value >= 0 && value <= most)
            field.set(owner, value);
    }
}

template <typename Owner>
void writeProfileFields(QSettings& settings, const Owner& owner) {
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        const FieldValue value = field.get(owner);
        if (const auto* number = std::get_if<std::int64_t>(&value))
            settings.setValue(field.key, static_cast<qlonglong>(*number));
        else if (const auto* text = std::get_if<std::string>(&value))
            settings.setValue(field.key, QString::fromStdString(*text));
    }
}

} // namespace

RouterProfiles loadRouterProfiles() {
    RouterProfiles profiles;
    QSettings settings;
    const int count = settings.beginReadArray(routerProfilesKey);
    for (int index = 0; index < count; ++index) {
        settings.setArrayIndex(index);
        if (!settings.contains("name"))
            break;
        RouterProfile& profile = profiles[settings.value("name").toString()];
        profile.ending = settings.value("ending").toString();
        readProfileFields(settings, profile.router);
        const int materials = settings.beginReadArray("materials");
        for (int material = 0; material < materials; ++material) {
            settings.setArrayIndex(material);
            if (!settings.contains("material"))
                break;
            readProfileFields(settings, profile.router.materials.emplace_back());
        }
        settings.endArray();
    }
    return profiles;
}

void saveRouterProfiles(const RouterProfiles& profiles) {
    QSettings settings;
    settings.remove(routerProfilesKey);
    settings.beginWriteArray(routerProfilesKey);
    int index = 0;
    for (auto profile = profiles.begin(); profile != profiles.end(); ++profile) {
        settings.setArrayIndex(index++);
        settings.setValue("name", profile.key());
        settings.setValue("ending", profile->ending);
        writeProfileFields(settings, profile->router);
        settings.beginWriteArray("materials");
        for (int material = 0; material < std::ssize(profile->router.materials); ++material) {
            settings.setArrayIndex(material);
            writeProfileFields(settings, profile->router.materials[material]);
        }
        settings.endArray();
    }
    settings.endArray();
}

} // namespace sheetwise

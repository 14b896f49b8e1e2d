#include "ui/tables/field_text.h"

#include "ui/tables/cell_text.h"

#include <QCoreApplication>

namespace sheetwise {
namespace {

class FieldText {
    Q_DECLARE_TR_FUNCTIONS(FieldText)
};

} // namespace

QStringList choicesOf(const FieldInfo& field, Unit units) {
    if (field.type == FieldType::Flag)
        return {FieldText::tr("no"), FieldText::tr("yes")};
    if (field.key == "grain")
        return {FieldText::tr("none", "grain"), FieldText::tr("length", "grain"), FieldText::tr("width", "grain")};
    if (field.key == "cost_per" && units == Unit::Inch)
        return {FieldText::tr("piece"), FieldText::tr("foot"), FieldText::tr("square foot"),
                FieldText::tr("board foot")};
    if (field.key == "cost_per")
        return {FieldText::tr("piece"), FieldText::tr("metre"), FieldText::tr("square metre"),
                FieldText::tr("cubic metre")};
    QStringList choices;
    for (const std::string_view word : field.words)
        choices << QString::fromUtf8(word.data(), std::ssize(word));
    return choices;
}

QString editableValue(const FieldInfo& field, const FieldValue& value, Unit units) {
    if (value == field.usual && !(field.is(FieldInfo::Always) && field.type == FieldType::Count))
        return {};
    switch (field.type) {
    case FieldType::Text:
        return QString::fromStdString(std::get<std::string>(value));
    case FieldType::Distance:
        return editableLength(std::get<Length>(value), units);
    case FieldType::Count:
        return QString::number(std::get<std::int64_t>(value));
    case FieldType::Number:
        return field.is(FieldInfo::Signed) ? editableAngle(std::get<double>(value))
                                           : editableAmount(std::get<double>(value));
    case FieldType::Flag:
    case FieldType::Choice:
        return choicesOf(field, units).value(std::get<std::int64_t>(value));
    case FieldType::Banding:
        return editableBand(std::get<Band>(value), units);
    case FieldType::Areas:
        return editableAreas(std::get<std::vector<Rect>>(value), units);
    }
    return {};
}

FieldValue readValue(const FieldInfo& field, const QString& text, Unit units) {
    if (text.isEmpty())
        return field.usual;
    switch (field.type) {
    case FieldType::Text:
        return text.toStdString();
    case FieldType::Distance:
        return readLength(text, units, field.is(FieldInfo::Long) ? maxSide * maxParts : maxSide);
    case FieldType::Count:
        return std::int64_t{field.is(FieldInfo::Signed) ? readSignedCount(text) : readCount(text)};
    case FieldType::Number:
        return field.is(FieldInfo::Signed) ? readAngle(text) : readAmount(text);
    case FieldType::Flag:
    case FieldType::Choice:
        return std::int64_t{readChoice(text, choicesOf(field, units))};
    case FieldType::Banding:
        return readBand(text, units).value_or(Band{});
    case FieldType::Areas:
        return readAreas(text, units);
    }
    return {};
}

} // namespace sheetwise

#pragma once

#include "core/model/field.h"

#include <QStringList>

namespace sheetwise {

/// What a flag or a choice can be, in the user's language. Empty for other fields.
QStringList choicesOf(const FieldInfo& field, Unit units = Unit::Millimetre);

/// The value as it is shown and typed. Empty for the default, unless that is a part's quantity.
QString editableValue(const FieldInfo& field, const FieldValue& value, Unit units);

/// Takes trimmed text, and gives the default for none. Throws UnreadableText.
FieldValue readValue(const FieldInfo& field, const QString& text, Unit units);

} // namespace sheetwise

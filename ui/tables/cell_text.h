#pragma once

#include "core/model/job.h"

#include <QStringList>

#include <stdexcept>

namespace sheetwise {

/// Thrown by the readers below, with the reason in the user's language.
struct UnreadableText : std::runtime_error {
    explicit UnreadableText(const QString& reason) : std::runtime_error(reason.toStdString()) {}
};

// Each text reads back as exactly the value that it was written from.

QString editableLength(Length length, Unit units);
QString editableLengthWithUnit(Length length, Unit units);
Length readLength(const QString& text, Unit units, Length most = maxSide);

/// "720 × 560"; a bar's length alone.
QString editableSize(Length length, Length width, Unit units);

/// "100 × 50 @ 300 | 0; …": each area's size, and its x and y.
QString editableAreas(const std::vector<Rect>& areas, Unit units);
std::vector<Rect> readAreas(const QString& text, Unit units);

/// "barcode: 4711; room: Hall". A semicolon in a text is doubled.
QString editableLabel(const LabelData& label);
LabelData readLabel(const QString& text);

int readSignedCount(const QString& text);
int readCount(const QString& text);

QString editableAmount(double amount);
double readAmount(QString text);

/// "22.5°". The reader takes it without the sign for degrees too.
QString editableAngle(double degrees);
double readAngle(QString text);

/// "Oak (2 mm)". The reader also takes "Oak 2 mm", a name alone and a thickness alone.
QString editableBand(const std::optional<Band>& band, Unit units);
std::optional<Band> readBand(const QString& text, Unit units);

/// The index of the one choice that starts with the text.
int readChoice(const QString& text, const QStringList& choices);

/// Tab-separated text, as spreadsheets put it on the clipboard.
using Grid = QList<QStringList>;
QString gridText(const Grid& grid);
Grid readGrid(const QString& text);

} // namespace sheetwise

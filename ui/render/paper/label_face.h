#pragma once

#include "ui/render/painting/typeface.h"

#include <functional>

namespace sheetwise {

enum class LabelCode { Qr, Code128 };

/// What one label says.
struct LabelFace {
    QString title;
    QString size;
    QStringList details{};
    QString foot{}; ///< the first to go where room is short
    QString qrText{};
    QStringList barTexts{}; ///< for Code 128: the first that fits is taken, or else the QR code
    std::function<void(QPainter&, const QRectF&)> sketch{};
    QString leastDetail{}; ///< the one of the details that goes after the foot
};

/// `place` is the whole label, in points. The code's quiet zone lies inside it.
void paintLabel(QPainter& painter, const Typeface& typeface, const LabelFace& face, LabelCode code,
                const QRectF& place);

} // namespace sheetwise

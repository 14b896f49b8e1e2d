#pragma once

#include <QFont>
#include <QHash>
#include <QRectF>
#include <QStringList>

class QPainter;

namespace sheetwise {

/// One line of plain text, placed by its middle.
struct TextLine {
    QString text;
    QPointF centre;
    int size = 0;
    bool bold = false;
    bool upright = false; ///< reads from bottom to top
};

/// A paint engine that has this too gets whole lines of text in place of glyphs.
class TextReceiver {
public:
    virtual ~TextReceiver() = default;
    virtual void receiveText(const TextLine& line, const QColor& colour) = 0;
};

/// The font of all that is printed, whatever the system's own is.
QFont paperFont();

/// Where a name that shownText() has isolated was broken over lines, isolates it again on each.
QStringList withIsolatesReopened(QStringList lines);

/// Measures and draws plain text at sizes in the painter's units, alike on every device.
class Typeface {
public:
    /// A line's height, and how far below its middle the baseline lies, for a size of 1.
    static constexpr double leading = 1.37;
    static constexpr double baseline = 0.385;

    explicit Typeface(const QFont& font);

    double width(const QString& text, int size, bool bold = false) const;
    QRectF box(const TextLine& line) const;

    /// The text cut short with an ellipsis, if it is wider than `room`.
    QString elided(const QString& text, int size, double room, bool bold = false) const;
    /// Lines no wider than `room`, broken at line breaks, then between words, and as a last resort anywhere.
    QStringList wrapped(const QString& text, int size, double room, bool bold = false) const;

    /// In the colour of the painter's pen.
    void draw(QPainter& painter, const TextLine& line) const;
    /// Draws one line at the left, middle or right of the top of `room`.
    void draw(QPainter& painter, const QString& text, int size, bool bold, const QRectF& room,
              Qt::Alignment alignment = Qt::AlignLeft) const;

private:
    QFont fontFor(const QString& text, int size, bool bold) const;

    QFont font_;
    mutable QHash<QString, double> widths_[2];
    mutable QHash<int, QFont> fonts_;
};

} // namespace sheetwise

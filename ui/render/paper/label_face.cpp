#include "ui/render/paper/label_face.h"

#include "ui/render/paper/barcode.h"

#include <QPainter>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr int leastLabelText = 7;
constexpr double labelGap = 7;
constexpr double leastSketch = 14;

class LabelLayout {
public:
    LabelLayout(QPainter& painter, const Typeface& typeface, const LabelFace& face, const QRectF& place)
        : painter_(painter), typeface_(typeface), face_(face), place_(place) {
        // Printers miss by a millimetre or two, and can't reach the edge of the paper.
        const double padY = std::clamp(place.height() / 12, 5.0, 12.0);
        room_ = place.adjusted(10, padY, -10, -padY);
    }

    /// At the top right, with the sketch below it.
    void addQrCode() {
        constexpr double largestModule = 2.2;
        const Barcode code = Barcode::qr(face_.qrText);
        const double module = std::min({std::min(room_.height(), room_.width() * 0.34) / code.modules(),
                                        place_.height() / (code.modules() + 2 * Barcode::qrQuietZone), largestModule});
        const double side = module * code.modules();
        const double quiet = module * Barcode::qrQuietZone;
        const QRectF box(std::min(room_.right(), place_.right() - quiet) - side,
                         std::max(room_.top(), place_.top() + quiet), side, side);
        code.paint(painter_, box);
        const double gap = std::max(labelGap, quiet + 1);
        addSketch({QPointF(box.left(), box.bottom() + gap), QPointF(box.right(), room_.bottom())});
        room_.setRight(box.left() - gap);
    }

    /// Along the bottom, with the sketch at the top right of a wide label. False if no text fits.
    bool addCode128() {
        // Two dots of a 203 dpi label printer. Bars of whole dots all come out equally wide.
        constexpr double dot = 72 / 203.2;
        const double height = std::clamp(room_.height() / 5, 12.0, 28.0);
        bool fits = false;
        for (const QString& text : face_.barTexts) {
            const Barcode code = Barcode::code128(text);
            const double most = std::min(place_.width() / (code.modules() + 2 * Barcode::code128QuietZone),
                                         room_.width() / code.modules());
            if (code.modules() == 0 || most < 2 * dot)
                continue;
            const double module = (most < 3 * dot ? 2 : 3) * dot;
            const double left = std::max(room_.left(), place_.left() + Barcode::code128QuietZone * module);
            code.paint(painter_, {left, room_.bottom() - height, module * code.modules(), height});
            fits = true;
            break;
        }
        if (!fits)
            return false;
        room_.setBottom(room_.bottom() - height - 2);
        constexpr double leastForText = 110;
        if (const double width = std::min(room_.width() / 4, room_.width() - leastForText - labelGap);
            face_.sketch && width > 2 * leastSketch) {
            addSketch({room_.right() - width, room_.top(), width, std::min(room_.height(), width)});
            room_.setRight(room_.right() - width - labelGap);
        }
        return true;
    }

    void addTexts() {
        const int detailSize = room_.height() > 110 ? 9 : room_.height() > 85 ? 8 : leastLabelText;
        const int large = room_.height() > 110 ? 14 : room_.height() > 70 ? 10 : 8;
        const double forDetails = room_.height() - Typeface::leading * (2 * large + 1);
        const int size = linesIn(forDetails, detailSize) < face_.details.size() ? leastLabelText : detailSize;
        const QStringList details = detailsIn(linesIn(forDetails, size));

        painter_.setPen(Qt::black);
        // The title gets the room that the size and the details leave.
        addTitle(room_.height() - Typeface::leading * static_cast<double>(large + 1 + size * details.size()), large,
                 size);
        write(face_.size, fitting(face_.size, large + 1, true), true, 2);
        // Each detail gets a line before any gets a second one.
        for (qsizetype i = 0; i < details.size(); ++i)
            write(details[i], fitting(details[i], size, false), false,
                  linesIn(room_.height(), size) > details.size() - i ? 2 : 1);
        room_.setTop(std::max(room_.top(), room_.bottom() - leastLabelText * Typeface::leading - 0.01));
        write(face_.foot, leastLabelText, false, 1);
    }

private:
    static int linesIn(double height, int size) { return static_cast<int>(height / (size * Typeface::leading)); }

    void addSketch(const QRectF& room) {
        if (face_.sketch && room.height() > leastSketch)
            face_.sketch(painter_, room);
    }

    /// What is left over at last runs on in the last line, whose ellipsis shows that there is more.
    QStringList detailsIn(int lines) const {
        QStringList details = joinedInto(face_.details, lines);
        if (details.size() <= lines)
            return details;
        details = face_.details;
        details.removeOne(face_.leastDetail);
        details = joinedInto(details, lines);
        while (details.size() > std::max(lines, 1)) {
            const QString last = details.takeLast();
            details.back() += QStringLiteral(" · ") + last;
        }
        return details;
    }

    /// Where lines are short, neighbours that fit side by side share one.
    QStringList joinedInto(QStringList details, int lines) const {
        for (qsizetype i = 0; i + 1 < details.size() && details.size() > lines;) {
            const QString both = details[i] + QStringLiteral(" · ") + details[i + 1];
            if (typeface_.width(both, leastLabelText) > room_.width()) {
                ++i;
                continue;
            }
            details[i] = both;
            details.removeAt(i + 1);
        }
        return details;
    }

    void addTitle(double height, int size, int detailSize) {
        const auto linesAt = [&](int textSize) { return std::max(1, linesIn(height, textSize)); };
        const auto holdsTitle = [&](int textSize) {
            // A word that is broken in two comes back with a space in it.
            const QStringList lines = typeface_.wrapped(face_.title, textSize, room_.width(), true);
            return lines.size() <= linesAt(textSize) &&
                   (textSize <= detailSize || lines.join(' ').simplified() == face_.title.simplified());
        };
        while (size > leastLabelText && !holdsTitle(size))
            --size;
        write(face_.title, size, true, linesAt(size));
    }

    int fitting(const QString& text, int size, bool bold) const {
        while (size > leastLabelText && typeface_.width(text, size, bold) > room_.width())
            --size;
        return size;
    }

    void write(const QString& text, int size, bool bold, int mostLines) {
        const QStringList lines = typeface_.wrapped(text, size, room_.width(), bold);
        mostLines = std::min(mostLines, linesIn(room_.height(), size));
        for (int i = 0; i < mostLines && i < lines.size() && !text.isEmpty(); ++i) {
            const QString line = i + 1 < mostLines ? lines[i] : lines.mid(i).join(' ');
            typeface_.draw(painter_, typeface_.elided(line, size, room_.width() + 0.1, bold), size, bold, room_);
            room_.setTop(room_.top() + size * Typeface::leading);
        }
    }

    QPainter& painter_;
    const Typeface& typeface_;
    const LabelFace& face_;
    QRectF place_;
    QRectF room_; ///< what is still empty
};

} // namespace

void paintLabel(QPainter& painter, const Typeface& typeface, const LabelFace& face, LabelCode code,
                const QRectF& place) {
    LabelLayout layout(painter, typeface, face, place);
    if (code == LabelCode::Qr || !layout.addCode128())
        layout.addQrCode();
    layout.addTexts();
}

} // namespace sheetwise

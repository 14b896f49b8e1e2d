#pragma once

#include <QByteArray>
#include <QImage>

namespace sheetwise {

/// An animated GIF that loops, which is what slides can play. Qt reads the format, but doesn't write it.
class GifWriter {
public:
    explicit GifWriter(QSize size);

    /// Of that size. Of more than 256 colours, the commonest stay as they are.
    void addFrame(const QImage& frame, int centiseconds);
    QByteArray finish() const { return bytes_ + ';'; }

private:
    void addWord(int value);

    QByteArray bytes_;
};

} // namespace sheetwise

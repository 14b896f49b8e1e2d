#pragma once

#include <QByteArray>
#include <QImage>

#include <functional>

namespace sheetwise {

struct GifFrame {
    QImage image;
    int centiseconds = 0;
};

/// An animated GIF that loops, which is what slides can play. All frames have that size.
QByteArray animatedGif(QSize size, int frames, const std::function<GifFrame(int)>& frameAt);

} // namespace sheetwise

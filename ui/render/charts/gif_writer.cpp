#include "ui/render/charts/gif_writer.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <memory>
#include <new>

namespace sheetwise {
namespace {

/// Writing to memory fails only for lack of it.
void checkGif(int result) {
    if (result != GIF_OK)
        throw std::bad_alloc();
}

int appendToGif(GifFileType* gif, const GifByteType* bytes, int size) {
    static_cast<QByteArray*>(gif->UserData)->append(reinterpret_cast<const char*>(bytes), size);
    return size;
}

void putGifFrame(GifFileType* gif, const GifFrame& frame) {
    const GraphicsControlBlock timing{DISPOSE_DO_NOT, false, frame.centiseconds, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&timing, extension.data());
    checkGif(EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));

    // giflib's own quantizer keeps five bits of each channel, which would turn white paper grey.
    QImage indexed = frame.image.convertToFormat(QImage::Format_Indexed8, Qt::ThresholdDither | Qt::AvoidDither);
    std::array<GifColorType, 256> colours{};
    std::ranges::transform(indexed.colorTable(), colours.begin(), [](QRgb colour) {
        return GifColorType{GifByteType(qRed(colour)), GifByteType(qGreen(colour)), GifByteType(qBlue(colour))};
    });
    const ColorMapObject map{colours.size(), 8, false, colours.data()};
    checkGif(EGifPutImageDesc(gif, 0, 0, indexed.width(), indexed.height(), false, &map));
    for (int y = 0; y < indexed.height(); ++y)
        checkGif(EGifPutLine(gif, indexed.scanLine(y), indexed.width()));
}

} // namespace

QByteArray animatedGif(QSize size, int frames, const std::function<GifFrame(int)>& frameAt) {
    QByteArray bytes;
    const auto close = [](GifFileType* open) { EGifCloseFile(open, nullptr); };
    std::unique_ptr<GifFileType, decltype(close)> gif(EGifOpen(&bytes, appendToGif, nullptr), close);
    checkGif(gif ? GIF_OK : GIF_ERROR);
    EGifSetGifVersion(gif.get(), true);
    checkGif(EGifPutScreenDesc(gif.get(), size.width(), size.height(), 8, 0, nullptr));
    constexpr std::array<GifByteType, 3> loopForEver{1, 0, 0};
    checkGif(EGifPutExtensionLeader(gif.get(), APPLICATION_EXT_FUNC_CODE));
    checkGif(EGifPutExtensionBlock(gif.get(), 11, "NETSCAPE2.0"));
    checkGif(EGifPutExtensionBlock(gif.get(), loopForEver.size(), loopForEver.data()));
    checkGif(EGifPutExtensionTrailer(gif.get()));
    for (int i = 0; i < frames; ++i)
        putGifFrame(gif.get(), frameAt(i));
    gif.reset();
    return bytes;
}

} // namespace sheetwise

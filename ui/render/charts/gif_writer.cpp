#include "ui/render/charts/gif_writer.h"

#include <algorithm>
#include <unordered_map>

namespace sheetwise {
namespace {

constexpr int gifColours = 256;

QList<QRgb> commonestColours(const QImage& image) {
    std::unordered_map<QRgb, int> counts;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            ++counts[image.pixel(x, y)];
    std::vector<std::pair<int, QRgb>> ranked;
    ranked.reserve(counts.size());
    for (const auto& [colour, count] : counts)
        ranked.emplace_back(-count, colour);
    std::sort(ranked.begin(), ranked.end());
    ranked.resize(gifColours, ranked.front());
    QList<QRgb> colours;
    for (const auto& each : ranked)
        colours << each.second;
    // A thin line has few pixels of any one shade, so an even spread of colours replaces the rarest.
    constexpr int levels = 5;
    const auto level = [](int index) { return index % levels * 255 / (levels - 1); };
    for (int i = 0; i < levels * levels * levels && counts.size() > gifColours; ++i)
        colours[gifColours - 1 - i] = qRgb(level(i), level(i / levels), level(i / levels / levels));
    return colours;
}

/// LZW, with codes that grow from 9 to 12 bits.
QByteArray lzwCodes(const QImage& indexed) {
    constexpr unsigned clear = gifColours;
    constexpr unsigned mostCodes = 4096;
    QByteArray bytes;
    unsigned pending = 0;
    unsigned pendingBits = 0;
    unsigned width = 9;
    unsigned next = clear + 2;
    const auto put = [&](unsigned code) {
        pending |= code << pendingBits;
        for (pendingBits += width; pendingBits >= 8; pendingBits -= 8, pending >>= 8U)
            bytes += static_cast<char>(pending & 0xffU);
        if (next == 1U << width && next < mostCodes)
            ++width;
    };
    std::unordered_map<unsigned, unsigned> codes;
    put(clear);
    unsigned known = indexed.constScanLine(0)[0];
    for (int y = 0; y < indexed.height(); ++y)
        for (int x = y == 0 ? 1 : 0; x < indexed.width(); ++x) {
            const unsigned pixel = indexed.constScanLine(y)[x];
            const auto [longer, isNew] = codes.try_emplace(known << 8U | pixel, next);
            if (!isNew) {
                known = longer->second;
                continue;
            }
            put(known);
            known = pixel;
            if (++next == mostCodes) {
                put(clear);
                codes.clear();
                width = 9;
                next = clear + 2;
            }
        }
    put(known);
    put(clear + 1);
    return bytes + static_cast<char>(pending);
}

} // namespace

GifWriter::GifWriter(QSize size) : bytes_("GIF89a") {
    addWord(size.width());
    addWord(size.height());
    bytes_ += QByteArray::fromHex("700000");                                                     // no colours in common
    bytes_ += QByteArray::fromHex("21ff0b") + "NETSCAPE2.0" + QByteArray::fromHex("0301000000"); // loops for ever
}

void GifWriter::addWord(int value) {
    bytes_.append(static_cast<char>(value % 256)).append(static_cast<char>(value / 256));
}

void GifWriter::addFrame(const QImage& frame, int centiseconds) {
    const QList<QRgb> colours = commonestColours(frame);
    bytes_ += QByteArray::fromHex("21f90404");
    addWord(centiseconds);
    bytes_ += QByteArray::fromHex("00002c00000000"); // a picture at the top left
    addWord(frame.width());
    addWord(frame.height());
    bytes_ += QByteArray::fromHex("87"); // with 256 colours of its own
    for (const QRgb colour : colours)
        for (const int channel : {qRed(colour), qGreen(colour), qBlue(colour)})
            bytes_ += static_cast<char>(channel);
    bytes_ += static_cast<char>(8);
    const QByteArray codes = lzwCodes(frame.convertToFormat(QImage::Format_Indexed8, colours));
    constexpr qsizetype longestBlock = 255;
    for (qsizetype first = 0; first < codes.size(); first += longestBlock) {
        const QByteArray block = codes.mid(first, longestBlock);
        bytes_.append(static_cast<char>(block.size())).append(block);
    }
    bytes_ += '\0';
}

} // namespace sheetwise

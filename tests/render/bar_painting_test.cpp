#include "ui/render/painting/labeller.h"
#include "ui/render/painting/sheet_painter.h"
#include "ui/render/painting/svg_file.h"

#include <QImage>
#include <QPainter>
#include <gmock/gmock.h>

#include <set>

namespace sheetwise {
namespace {

Job mitredRailJob() {
    return {.stock = {{"", "Oak 20x45", 0, 3 * metre}},
            .parts = {{.name = "Rail", .material = "Oak 20x45", .length = metre, .mitreLeft = 45, .mitreRight = -45}}};
}

QStringList textsOf(const std::vector<TextLine>& lines) {
    QStringList texts;
    for (const TextLine& line : lines)
        texts << line.text;
    return texts;
}

TEST(BarPainting, AMitreHasItsLongPointAtTheBottomUnlessItIsNegative) {
    const Job job = mitredRailJob();
    QImage image(200, 40, QImage::Format_RGB32);
    image.fill(Qt::black);
    QPainter painter(&image);
    SheetPainter(job, PaintStyle::light()).paintPartShape(painter, {}, image.rect());
    const auto covers = [&](int x, int y) { return image.pixelColor(x, y) != Qt::black; };
    EXPECT_TRUE(covers(10, 36) && covers(190, 4));
    EXPECT_FALSE(covers(10, 4) || covers(190, 36));
}

TEST(BarPainting, TheLengthIsTheLastOfALabelToGo) {
    const Job job = mitredRailJob();
    const Labeller labeller(job, PaintStyle::light());
    const PlacedPart rail{0, {0, 0, metre, 0}};
    EXPECT_EQ(textsOf(labeller.partLabel(rail, {}, {0, 0, 300, 20})), (QStringList{"Rail · 1000", "45°", "−45°"}));
    EXPECT_EQ(textsOf(labeller.partLabel(rail, {}, {0, 0, 34, 20})), QStringList{"1000"});
}

TEST(BarPainting, AnSvgShowsTheBarAtItsSectionsWidth) {
    const QByteArray svg = svgBytes(mitredRailJob(), {0, 1, {{0, {0, 0, metre, 0}}}});
    EXPECT_THAT(svg.toStdString(), testing::HasSubstr(R"(viewBox="0 0 3000 90")"));
    EXPECT_THAT(svg.toStdString(), testing::HasSubstr(R"(<polygon points="0,90 45,45 1000,45 955,90")"));
}

TEST(PartLabels, HaveOneStyleAndFewSizes) {
    const Job job{.parts = {{.name = "Top", .length = 900 * millimetre, .width = 600 * millimetre, .staves = 3},
                            {.name = "Door", .length = 600 * millimetre, .width = 590 * millimetre}}};
    const Labeller labeller(job, PaintStyle::light());
    const PlacedPart stave{0, {0, 0, 900 * millimetre, 202 * millimetre}};
    EXPECT_EQ(textsOf(labeller.partLabel(stave, {}, {0, 0, 400, 90})),
              (QStringList{"Top (stave)", "900 × 202", "3 staves make 900 × 600"}));
    const PlacedPart door{1, {0, 0, 590 * millimetre, 600 * millimetre}, true};
    EXPECT_EQ(textsOf(labeller.partLabel(door, {}, {0, 0, 200, 200})), (QStringList{"Door", "600 × 590", "← 590 →"}));
    std::set<int> sizes;
    for (double side = 10; side < 400; side += 3)
        for (const TextLine& line : labeller.partLabel(stave, {}, {0, 0, side, side / 3}))
            sizes.insert(line.size);
    EXPECT_THAT(sizes, testing::ElementsAre(9, 10, 12));
}

} // namespace
} // namespace sheetwise

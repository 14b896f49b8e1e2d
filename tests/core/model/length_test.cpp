#include "core/model/length.h"
#include "core/model/text.h"
#include "core/search/random.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

TEST(Length, ReadsWhatPeopleWrite) {
    const std::pair<const char*, Length> metric[] = {{"720", 720'000'000},
                                                     {" 562,5 ", 562'500'000},
                                                     {"562.5", 562'500'000},
                                                     {"72 cm", 720'000'000},
                                                     {"1.2m", 1'200'000'000},
                                                     {"1 196", 1'196'000'000},
                                                     {"0,125", 125'000},
                                                     {".5", 500'000},
                                                     {"1,200.5", 1'200'500'000},
                                                     {"1.200,5", 1'200'500'000},
                                                     {"1'200", 1'200'000'000},
                                                     {"1.200", 1'200'000},
                                                     {"1\u00A0196", 1'196'000'000},
                                                     {"1.0e-03", 1'000},
                                                     {"18 MM", 18'000'000},
                                                     {"3/4\"", 19'050'000},
                                                     {"0", 0}};
    for (const auto& sample : metric)
        EXPECT_EQ(parseLength(sample.first, Unit::Millimetre).value, sample.second) << sample.first;
    const std::pair<const char*, Length> imperial[] = {
        {"23 1/2", 596'900'000},      {"22-7/16", 569'912'500}, {"11¾", 298'450'000},       {"5 ½", 139'700'000},
        {"1' 10 1/2\"", 571'500'000}, {"4'", 1'219'200'000},    {"2 ft 3 in", 685'800'000}, {"1/64", 396'875},
        {"1/3", 8'466'667},           {"18 mm", 18'000'000},    {"1 101/128", 45'442'188}};
    for (const auto& sample : imperial)
        EXPECT_EQ(parseLength(sample.first, Unit::Inch).value, sample.second) << sample.first;
}

TEST(Length, RefusesWhatItCouldMisread) {
    for (const char* text : {"", "abc", "-5", "1,200", "1/0", "231/2", "12 34", "1.2.3", "5 kg", "720 x 560", "1e",
                             "1.5 1/2", "99999999999999999999", "1e99", "4' 3 mm", "."}) {
        const ParsedLength parsed = parseLength(text, Unit::Millimetre);
        EXPECT_FALSE(parsed.value) << text;
        EXPECT_FALSE(parsed.error.empty()) << text;
    }
}

TEST(Length, AKnownDecimalMarkSettlesThousands) {
    EXPECT_EQ(parseLength("1,200", Unit::Millimetre, DecimalMark::Point).value, 1200 * millimetre);
    EXPECT_EQ(parseLength("1,200", Unit::Millimetre, DecimalMark::Comma).value, 1'200'000);
    EXPECT_EQ(parseLength("1.200", Unit::Millimetre, DecimalMark::Comma).value, 1200 * millimetre);
}

TEST(Length, PrintsAsTheShopWritesIt) {
    EXPECT_EQ(displayText(7'200'000, Unit::Millimetre), "7.2");
    EXPECT_EQ(displayTextWithUnit(18 * inch + inch / 8, Unit::Inch), "18 1/8\"");
    EXPECT_EQ(displayText(inch * 7 / 8, Unit::Inch), "7/8");
    EXPECT_EQ(displayText(18 * millimetre, Unit::Inch), "≈45/64");
    EXPECT_EQ(displayText(999'999, Unit::Millimetre), "≈1");
    EXPECT_EQ(exactText(18 * millimetre, Unit::Inch), "18 mm");
}

TEST(Length, EveryLengthReadsBackExactly) {
    Random random(1);
    for (int i = 0; i < 3000; ++i) {
        const Length length =
            random.below(3'000'000'000LL) / std::array{1, 1000, 396'875}[i % 3] * std::array{1, 1000, 396'875}[i % 3];
        for (const Unit unit : {Unit::Millimetre, Unit::Centimetre, Unit::Inch})
            for (const std::string& text :
                 {decimalText(length, unit), exactText(length, unit), exactText(length, unit, ',')})
                ASSERT_EQ(parseLength(text, unit).value, length) << text;
    }
}

TEST(Text, FillsInWithoutRereadingArguments) {
    EXPECT_EQ(fillIn("%2 and %1, 100%", {"%2", "b"}), "b and %2, 100%");
}

TEST(Text, FoldsCaseBeyondAscii) {
    EXPECT_EQ(foldCase("CHÊNE Weiß ŁÓDŹ ДУБ 桦木"), "chêne weiss łódź дуб 桦木");
}

} // namespace
} // namespace sheetwise

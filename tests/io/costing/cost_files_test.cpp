#include "core/io/cost_wording.h"
#include "core/io/costing/cost_tables.h"
#include "core/io/costing/line_wording.h"
#include "core/io/costing/price_list_file.h"
#include "core/io/costing/price_text.h"
#include "core/io/costing/purchase_files.h"
#include "core/io/import/files/table_file.h"
#include "core/io/job_file.h"
#include "core/io/plan_file.h"
#include "core/planning/solve.h"
#include "tests/support/priced_job.h"
#include "tests/support/shorthand.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class CostFiles : public testing::Test {
protected:
    CostFiles() { QLocale::setDefault(QLocale("en_US")); }
    ~CostFiles() override { QLocale::setDefault(before); }

    static std::vector<std::string> linesOf(const CostTable& table) {
        std::vector<std::string> lines;
        for (QStringList row : table.rows) {
            row.removeAll(QString());
            lines.push_back(row.join('|').toStdString());
        }
        return lines;
    }

    const QLocale before;
    Job job = pricedDoors();
    Plan plan = solveWithin(job, 100);
};

TEST_F(CostFiles, MoneyIsWrittenAsTheLocaleWritesIt) {
    EXPECT_EQ(moneyText(1234.5, "EUR").toStdString(), "€1,234.50");
    EXPECT_EQ(moneyText(1234.5, "JPY").toStdString(), "¥1,235");
    EXPECT_EQ(moneyText(1234.5).toStdString(), "1,234.50");
    EXPECT_EQ(unitPriceText(0.037, "$").toStdString(), "$0.037");
    QLocale::setDefault(QLocale("de_DE"));
    EXPECT_EQ(moneyText(1234.5, "eur").toStdString(), "1.234,50\u00a0€");
}

TEST_F(CostFiles, EveryKeyOfPricingIsSavedAndReadAgain) {
    job.pricing.cut = 1.2;
    job.pricing.creditOffcuts = true;
    job.pricing.banding[""] = job.pricing.banding["no: {yes}"] = 0.25;
    job.pricing.items.push_back({"Fitting", 1.5, {}, true, "7"});
    job.pricing.quote = {"A & B\n1 High Street", "007", "2026-03-31", 0, "7", "Half on order."};
    job.pricing.shop = {"The Shop", "Yard 2\nTown", "C:\\logo.png"};
    job.pricing.bandingInStore["ABS"] = 2500 * metre;
    const QByteArray bytes = jobFileBytes({job});
    EXPECT_TRUE(bytes.startsWith("format: 3"));
    EXPECT_EQ(parseJobFile(bytes, "doors.yaml").job, job);
}

TEST_F(CostFiles, AnAbsurdFigureIsNamedWithItsLineAndTheJobStillOpens) {
    const QByteArray bytes = jobFileBytes({job, plan}).replace("markup: 25", "markup: -25");
    const JobFile file = parseJobFile(bytes, "doors.yaml");
    EXPECT_EQ(file.job.parts, job.parts);
    EXPECT_TRUE(file.plan);
    EXPECT_THAT([&] { parseJobFile(bytes, "doors.yaml", {.refuseFaults = true}); },
                testing::ThrowsMessage<InputError>(HasSubstr("line 9: the markup must be from 0 to 1,000 percent")));
}

TEST_F(CostFiles, ThePlanFileHasTheCostThePriceAndWhatToBuy) {
    job.pricing.items.push_back({"Handle", 4});
    const QJsonDocument file = QJsonDocument::fromJson(planFileBytes(job, plan));
    EXPECT_EQ(file["summary"]["cost"].toDouble(), 40);
    EXPECT_EQ(file["summary"]["job_cost"].toDouble(), 65.64);
    EXPECT_EQ(file["summary"]["price"].toDouble(), 98.46);
    EXPECT_EQ(file["summary"]["missing_prices"].toInt(), 1);
    EXPECT_TRUE(file["costing"]["lines"][3]["amount"].isNull());
    EXPECT_EQ(file["costing"]["parts"][0]["cost"].toDouble(), 45.64);
    EXPECT_EQ(file["purchases"][1]["quantity"].toDouble(), 5.64);
}

TEST_F(CostFiles, AQuoteHasTheMarkupInItsLines) {
    EXPECT_THAT(linesOf(quoteTable(job, plan)), ElementsAre("Door|Oak, edged|900 × 450 mm|4|€57.05", "Hinge|8|€25.00",
                                                            "Subtotal|€82.05", "Tax 20%|€16.41", "Total|€98.46"));
}

TEST_F(CostFiles, AQuoteForOneOrderHasNothingOfTheOthers) {
    job.parts[0].quantity = 1;
    job.parts[0].order = job.pricing.quote.order = "A";
    job.parts.push_back(job.parts[0]);
    job.parts[1].quantity = 3;
    job.parts[1].order = job.pricing.items[0].order = "B";
    job.pricing.tax = 0;
    EXPECT_THAT(linesOf(quoteTable(job, solveWithin(job, 100))),
                ElementsAre("Door|Oak, edged|900 × 450 mm|1|€14.26", "Total|€14.26"));
}

TEST_F(CostFiles, AMissingPriceIsNeverAZero) {
    job.pricing.banding.clear();
    EXPECT_THAT(linesOf(lineTable(job, jobCostOf(job, plan))),
                testing::IsSupersetOf({"Banding: ABS|5.64 m|no price", "Job cost so far|€60.00"}));
    EXPECT_THAT([&] { quoteTable(job, plan); },
                testing::ThrowsMessage<std::runtime_error>(HasSubstr("lacks: the price of ABS.")));
}

TEST_F(CostFiles, TheSummaryHasTheWholeCost) {
    const CostFigure last = costFigures(job, plan, costAsWorked(job, plan)).back();
    EXPECT_EQ(last.kind, CostFigure::Kind::JobCost);
    EXPECT_EQ(last.text().toStdString(), "€65.64");

    job.stock.push_back(sheetInMm(6000, 0));
    job.parts.push_back(partInMm(4000, 0, 5));
    plan = solveWithin(job, 100);
    EXPECT_EQ(costFigures(job, plan, costAsWorked(job, plan)).back().note.toStdString(), "5 bar(s) without a price");
}

TEST_F(CostFiles, ShortStockIsNamedBySizeAndCount) {
    job.stock[0].quantity = 1;
    job.parts[0].quantity = 12;
    EXPECT_EQ(shortageText(job, solveWithin(job, 100)).toStdString(),
              "Stock is short. To complete the job, buy 2 sheet(s) of Oak, 2000 × 1000 mm.");
}

TEST_F(CostFiles, ANameStaysTextInBothSpreadsheets) {
    job.pricing.items = {{"=1+1", 8}};
    const PurchaseList list = purchasesOf(job, plan);
    EXPECT_THAT(
        purchasesCsv(job, list).toStdString(),
        testing::EndsWith("stock,Oak,,2000,1000,1,0,1,piece,,40,40,EUR\r\nbanding,ABS,,,,5.64,0,5.64,m,,1,5.64,EUR\r\n"
                          "item,'=1+1,,,,8,0,8,piece,,,,EUR\r\n"));
    const std::vector<TableRow> rows = parseTableFile(purchasesXlsx(job, list), "list.xlsx").pages.at(0).rows;
    ASSERT_EQ(rows.size(), 6U);
    EXPECT_EQ(rows[3].at(1).text.toStdString(), "=1+1");
    EXPECT_EQ(rows[3].at(11).text.toStdString(), "no price");
    EXPECT_EQ(rows[4].at(11).kind, TableCell::Kind::Number);
    EXPECT_DOUBLE_EQ(rows[4].at(11).text.toDouble(), 45.64);
}

TEST(PriceText, ReadsFiguresAsPeopleWriteThemAndGuessesAtNone) {
    const auto read = [](const char* text, DecimalMark mark = DecimalMark::Either) {
        return parseFigure(text, PriceFigure::Price, mark).value;
    };
    EXPECT_EQ(read("€ 1.234,50"), 1234.5);
    EXPECT_EQ(read("$1,234.50"), 1234.5);
    EXPECT_EQ(read("1 234,5 zł"), 1234.5);
    EXPECT_EQ(read("0.125", DecimalMark::Comma), 0.125);
    EXPECT_EQ(read("1,200", DecimalMark::Point), 1200);
    EXPECT_EQ(read("1,200", DecimalMark::Comma), 1.2);
    for (const char* text : {"1,200", "-3", "12 to 15", "1.2.3", "on request", "2000000000"})
        EXPECT_FALSE(read(text)) << text;
}

TEST(PriceListImport, ReadsASuppliersListAndNamesEachRowThatItLeavesOut) {
    const PriceListFile file = readPriceList("Preisliste Holzhandel\n"
                                             "Bezeichnung;Stärke;Format;Einheit;Preis\n"
                                             "Eiche;19;2440 x 1220;Stk;96,00 €\n"
                                             "Birke;18;;m²;31,5\n"
                                             "Esche;32;2600 x 240;m³;1.400\n"
                                             "ABS weiß;1;;lfm;0,45\n"
                                             "Scharnier;;;;2,50\n"
                                             "Schrauben;;;100 Stk;4,20\n"
                                             "Griff;;;Stk;auf Anfrage\n",
                                             "preise.csv", Unit::Millimetre);
    ASSERT_EQ(file.skipped.size(), 2);
    EXPECT_THAT(file.skipped[0].toStdString(), HasSubstr("preise.csv, row 8 was left out: “100 Stk”"));

    Job library;
    const PriceList unused = storePrices(library, file.prices);
    ASSERT_EQ(unused.size(), 1U);
    EXPECT_EQ(unused[0].name, "Birke");
    ASSERT_EQ(library.stock.size(), 2U);
    EXPECT_EQ(library.stock[0].cost, 96);
    EXPECT_NEAR(priceOf(library.stock[1], library.units).value_or(0), 2.6 * 0.24 * 0.032 * 1400, 1e-9);
    EXPECT_EQ(library.pricing.banding.at("ABS weiß 1 mm"), 0.45);
    EXPECT_EQ(library.pricing.items, (std::vector<CostItem>{{"Scharnier", 0, 2.5}}));

    const Job once = library;
    storePrices(library, file.prices);
    EXPECT_EQ(library, once);
}

TEST(PriceListImport, TakesTheUnitFromThePricesHeading) {
    EXPECT_THAT(
        readPriceList("Material,Thickness,Price per bd ft\nWalnut,4/4,8.50\n", "yard.csv", Unit::Inch).prices,
        ElementsAre(ListedPrice{.name = "Walnut", .thickness = inch, .unit = PriceUnit::BoardFoot, .price = 8.5}));
    EXPECT_THAT([] { readPriceList("Name,Length\nSide,720\n", "parts.csv", Unit::Millimetre); },
                testing::ThrowsMessage<InputError>(HasSubstr("parts.csv: A price list needs")));
}

} // namespace
} // namespace sheetwise

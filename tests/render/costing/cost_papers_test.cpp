#include "ui/render/costing/cost_papers.h"

#include "core/io/file_access.h"
#include "core/planning/solve.h"
#include "tests/support/pdf_reading.h"
#include "tests/support/priced_job.h"
#include "tests/support/shorthand.h"

#include <QImage>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class CostPaper : public testing::Test {
protected:
    CostPaper() { QLocale::setDefault(QLocale("en_US")); }
    ~CostPaper() override { QLocale::setDefault(before); }
    void SetUp() override { SKIP_WITHOUT("pdftotext"); }

    std::string legibleText(const Pages& pages) const {
        const QString path = folder.filePath("paper.pdf");
        writeFile(path, pdfBytes(pages));
        expectLegible(path);
        return textOf(path);
    }

    const QLocale before;
    const QTemporaryDir folder;
    const QPageSize a4{QPageSize::A4};
    Job job = pricedDoors();
    const Plan plan = solveWithin(job, 100);
};

TEST_F(CostPaper, TheQuoteNamesBothSidesAndShowsNeitherCostNorMarkup) {
    QImage logo(300, 100, QImage::Format_RGB32);
    logo.fill(Qt::darkGreen);
    logo.save(folder.filePath("logo.png"));
    const Job library{.pricing = {.shop = {"The <b>Shop</b>", "Yard 2", folder.filePath("logo.png").toStdString()}}};
    job.pricing.quote = {"A & B\n1 High Street", "Q-7", "2026-03-31", 14, {}, "Half on order."};
    EXPECT_THAT(legibleText(quotePages(job, plan, library, a4)),
                AllOf(HasSubstr("The <b>Shop</b>"), HasSubstr("1 High Street"), HasSubstr("Q-7"),
                      HasSubstr("April 14, 2026"), HasSubstr("€98.46"), HasSubstr("Half on order."),
                      Not(HasSubstr("65.64")), Not(HasSubstr("40.00")), Not(HasSubstr("25%"))));

    QFile::remove(folder.filePath("logo.png"));
    EXPECT_THAT([&] { quotePages(job, plan, library, a4); },
                testing::ThrowsMessage<std::runtime_error>(HasSubstr("logo.png can't be read")));
}

TEST_F(CostPaper, TheCostSheetShowsBoth) {
    EXPECT_THAT(legibleText(costSheetPages(job, plan, a4)),
                AllOf(HasSubstr("€65.64"), HasSubstr("Markup 25%"), HasSubstr("€98.46")));
}

TEST_F(CostPaper, ThePurchaseListSaysWhatItsTotalLacks) {
    job.pricing.items[0].cost.reset();
    EXPECT_THAT(legibleText(purchasePages(job, plan, {}, a4)),
                AllOf(HasSubstr("2000 × 1000 mm"), HasSubstr("€45.64"), HasSubstr("lacks: the price of Hinge")));
}

} // namespace
} // namespace sheetwise

#include "ui/costing/cost_view.h"

#include "core/costing/price_list.h"
#include "core/io/library/stock_library.h"
#include "core/planning/solve.h"
#include "tests/support/background_wait.h"
#include "tests/support/priced_job.h"
#include "tests/support/shorthand.h"
#include "ui/document/document.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QTextDocumentFragment>
#include <QUndoStack>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::HasSubstr;
using testing::Not;

class CostViewInUse : public testing::Test {
protected:
    CostViewInUse() {
        QLocale::setDefault(QLocale("en_US"));
        QFile::remove(stockLibraryPath());
    }
    ~CostViewInUse() override {
        waitForBackground();
        QFile::remove(stockLibraryPath());
        QLocale::setDefault(before);
    }

    void open(const Job& job) {
        document.reset(job, std::make_shared<const Plan>(solveWithin(job, 100)), std::make_shared<const Job>(job));
        view.resize(800, 500);
        view.show();
        view.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&view));
        waitForBackground();
    }

    template <typename Widget>
    Widget& named(const QString& name) {
        for (Widget* widget : view.findChildren<Widget*>())
            if (widget->accessibleName() == name || widget->property("text") == name)
                return *widget;
        throw std::logic_error("There is no " + name.toStdString());
    }

    std::string said() {
        waitForBackground();
        QStringList texts;
        for (const QLabel* label : view.findChildren<QLabel*>())
            if (label->isVisible())
                texts << (label->textFormat() == Qt::RichText
                              ? QTextDocumentFragment::fromHtml(label->text()).toPlainText()
                              : label->text());
        return texts.join('\n').toStdString();
    }

    void followLink(const QString& start) {
        const QRegularExpression link("<a href=\"([^\"]*)\">" + start);
        for (QLabel* label : view.findChildren<QLabel*>())
            if (const QRegularExpressionMatch match = link.match(label->text()); match.hasMatch())
                emit label->linkActivated(match.captured(1));
        waitForBackground();
    }

    static void type(const QString& text) {
        auto* edit = qobject_cast<QLineEdit*>(QApplication::focusWidget());
        ASSERT_TRUE(edit);
        edit->selectAll();
        QTest::keyClicks(edit, text);
        QTest::keyClick(edit, Qt::Key_Return);
        QCoreApplication::processEvents();
        waitForBackground();
    }

    void typeInto(const QString& table, int row, int column, const QString& text) {
        auto& grid = named<QTableView>(table);
        QTest::mouseClick(grid.viewport(), Qt::LeftButton, {},
                          grid.visualRect(grid.model()->index(row, column)).center());
        type(text);
    }

    const QLocale before;
    Document document;
    CostView view{document};
};

TEST_F(CostViewInUse, LeadsToAMissingPriceAndFollowsItAtOnce) {
    Job job = pricedDoors();
    job.stock[0].cost.reset();
    job.stock[0].material = job.parts[0].material = "<i>Oak";
    open(job);
    const QAbstractItemModelTester tester(named<QTableView>("Costs").model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    EXPECT_THAT(said(), HasSubstr("Job cost: at least €25.64"));
    EXPECT_THAT(said(), HasSubstr("The total lacks: the price of <i>Oak."));

    followLink("the price of");
    type("20/m2");
    EXPECT_THAT(said(), HasSubstr("Job cost: €65.64  ·  Customer's price: €98.46"));
    EXPECT_FALSE(document.planIsStale());
    EXPECT_EQ(document.plan()->summary.cost, 40);

    document.undoStack()->undo();
    EXPECT_THAT(said(), HasSubstr("at least €25.64"));
}

TEST_F(CostViewInUse, RefusesAnAbsurdFigureAndKeepsTheJob) {
    open(pricedDoors());
    typeInto("Costs", 2, LinePrice, "-4");
    EXPECT_THAT(said(), HasSubstr("a price must be from 0"));
    named<QLineEdit>("Tax %").setFocus();
    type("190");
    EXPECT_THAT(said(), HasSubstr("the tax must be from 0 to 100 percent"));
    EXPECT_EQ(document.job(), pricedDoors());
    type("19");
    EXPECT_EQ(document.job().pricing.tax, 19);
    EXPECT_THAT(said(), Not(HasSubstr("must be")));
}

TEST_F(CostViewInUse, ANewJobFindsTheLibrarysPrices) {
    editLibrary([](Job& library) { storeJobPrices(library, pricedDoors()); });
    Job job = pricedDoors();
    job.stock[0].cost.reset();
    job.pricing = {};
    open(job);
    EXPECT_EQ(document.job(), job) << "nothing is taken unasked";
    followLink("Take 2");
    EXPECT_THAT(said(), HasSubstr("Job cost: €45.64"));

    named<QPushButton>("Add").menu()->actions().constFirst()->trigger();
    waitForBackground();
    type("hinge");
    typeInto("Costs", 2, LineQuantity, "8");
    EXPECT_THAT(said(), HasSubstr("Customer's price: €98.46"));
    named<QPushButton>("Remove").click();
    EXPECT_THAT(said(), HasSubstr("Job cost: €45.64"));
}

TEST_F(CostViewInUse, TheLibraryKeepsWhatIsTypedAsInStore) {
    open(pricedDoors());
    view.findChild<QTabWidget*>()->setCurrentIndex(1);
    waitForBackground();
    typeInto("What to buy", 2, PurchaseInStore, "5");
    EXPECT_EQ(named<QTableView>("What to buy").model()->index(2, PurchaseToBuy).data().toString().toStdString(), "3");
    EXPECT_EQ(loadLibrary().pricing.items, (std::vector<CostItem>{{"Hinge", 5}}));
}

TEST_F(CostViewInUse, AnOldPlanIsShownAtTheNewPrices) {
    Job job = pricedDoors();
    job.stock.emplace_back(sheetInMm(1000, 1000, {}, 30)).material = "Oak";
    open(job);
    typeInto("Costs", 0, LinePrice, "70");
    EXPECT_TRUE(document.planIsStale());
    EXPECT_THAT(said(), testing::AllOf(HasSubstr("Job cost: €95.64"), HasSubstr("figures of the old plan")));
}

} // namespace
} // namespace sheetwise

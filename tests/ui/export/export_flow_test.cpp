#include "ui/export/export_flow.h"

#include "core/io/file_access.h"
#include "tests/support/background_wait.h"
#include "tests/support/router_job.h"
#include "tests/support/shelf_plan.h"
#include "ui/document/document.h"
#include "ui/export/preview_dialog.h"
#include "ui/render/paper/plan_report.h"
#include "ui/router/router_dialog.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPrintEngine>
#include <QPrinter>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <gmock/gmock.h>

#include <deque>

namespace sheetwise {
namespace {

/// Answers the modal dialogs of a flow in turn.
class ExportFlowTest : public testing::Test {
protected:
    ExportFlowTest() {
        QSettings().remove("export");
        const auto job = std::make_shared<const Job>(awkwardNamesJob());
        document.reset(*job, std::make_shared<const Plan>(shelfPlan(*job)), job);
        QObject::connect(&poll, &QTimer::timeout, [this] { answerDialog(); });
        poll.start(1);
    }

    void TearDown() override { EXPECT_TRUE(answers.empty()) << "a dialog did not come"; }

    template <typename Dialog>
    void expectDialog(const std::function<void(Dialog&)>& answer) {
        answers.emplace_back([answer](QDialog* open) {
            auto* dialog = qobject_cast<Dialog*>(open);
            if (dialog)
                answer(*dialog);
            return dialog != nullptr;
        });
    }

    void expectMessage(const std::string& text, bool goOn = true) {
        expectDialog<QMessageBox>([=](QMessageBox& box) {
            EXPECT_THAT(box.text().toStdString(), testing::HasSubstr(text));
            for (QAbstractButton* button : box.buttons())
                if ((box.buttonRole(button) != QMessageBox::RejectRole) == goOn)
                    button->click();
        });
    }

    void expectFileDialog(const QString& name, const QString& filter) {
        expectDialog<QFileDialog>([this, name, filter](QFileDialog& dialog) {
            if (!filter.isEmpty())
                dialog.selectNameFilter(dialog.nameFilters().filter(filter).value(0));
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(folder.filePath(name));
            static_cast<QDialog&>(dialog).accept();
        });
    }

    void run(void (*flow)(Document&, QWidget*)) {
        flow(document, nullptr);
        EXPECT_TRUE(QTest::qWaitFor([this] { return backgroundIsIdle() && answers.empty(); }, 60'000));
    }

    QStringList written() const { return QDir(folder.path()).entryList(QDir::Files); }

    Document document;
    QTemporaryDir folder;

private:
    void answerDialog() {
        auto* open = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!open || open->property("answered").toBool() || qobject_cast<QProgressDialog*>(open))
            return;
        open->setProperty("answered", true);
        if (!answers.empty() && answers.front()(open)) {
            answers.pop_front();
            return;
        }
        ADD_FAILURE() << "unexpected " << open->metaObject()->className();
        open->reject();
    }

    std::deque<std::function<bool(QDialog*)>> answers;
    QTimer poll;
};

TEST_F(ExportFlowTest, AddsTheEndingAndAsksBeforeReplacing) {
    expectFileDialog("plan", "DXF");
    run(askAndExportPlan);
    expectFileDialog("plan.csv", "Cuts");
    run(askAndExportPlan);
    EXPECT_EQ(written(), (QStringList{"plan-1.dxf", "plan-2.dxf", "plan-dxf-index.txt", "plan.cuts.csv"}));

    writeFile(folder.filePath("plan-2.dxf"), "mine");
    expectFileDialog("plan.dxf", "DXF");
    expectMessage("plan-2.dxf", false);
    run(askAndExportPlan);
    EXPECT_EQ(readFile(folder.filePath("plan-2.dxf")), "mine");
}

TEST_F(ExportFlowTest, ATypedNameWinsOverTheRememberedType) {
    for (const char* name : {"a.labels.pdf", "b.pdf", "c.labels.pdf", "d"}) {
        expectFileDialog(name, {});
        run(askAndExportPlan);
    }
    EXPECT_EQ(written(), (QStringList{"a.labels.pdf", "b.pdf", "c.labels.pdf", "d.labels.pdf"}));
    EXPECT_TRUE(suggestedExportPath("Aux").endsWith("/_Aux"));
}

TEST_F(ExportFlowTest, PointsOutNumberedFilesOfAnEarlierPlan) {
    writeFile(folder.filePath("plan-3.svg"), "old");
    expectFileDialog("plan", "SVG");
    expectMessage("plan-3.svg");
    run(askAndExportPlan);
    EXPECT_EQ(written().size(), 4);
}

TEST_F(ExportFlowTest, PointsOutAnEarlierPlansSingleFile) {
    writeFile(folder.filePath("plan.dxf"), "old");
    expectFileDialog("plan", "DXF");
    expectMessage("no part of it: plan.dxf");
    run(askAndExportPlan);
}

TEST_F(ExportFlowTest, AsksWhatASawOrALaserNeeds) {
    const auto answer = [this](int index) {
        expectDialog<QInputDialog>([index](QInputDialog& dialog) {
            dialog.setTextValue(dialog.comboBoxItems().at(index));
            dialog.accept();
        });
    };
    expectFileDialog("plan", "beam saws");
    answer(2);
    run(askAndExportPlan);
    EXPECT_TRUE(readFile(folder.filePath("plan.ptx")).startsWith("HEADER,1.08,"));
    expectFileDialog("plan.svg", "for cutting");
    answer(1);
    run(askAndExportPlan);
    EXPECT_TRUE(readFile(folder.filePath("plan-1.cut.svg")).contains("L8.4 "));
}

TEST_F(ExportFlowTest, RouterProgramsUseTheSettingsJustTypedAndTheJobKeepsThem) {
    const auto job = std::make_shared<const Job>(routerJob());
    document.reset(*job, std::make_shared<const Plan>(shelfPlan(*job)), job);
    const auto typeSpeed = [this](const QString& digit) {
        expectDialog<RouterDialog>([digit](RouterDialog& dialog) {
            QTest::keyClick(dialog.findChild<QLineEdit*>("rpm"), Qt::Key_Backspace);
            QTest::keyClicks(dialog.findChild<QLineEdit*>("rpm"), digit);
            dialog.accept();
        });
    };
    expectFileDialog("plan", "Mach3");
    typeSpeed("1");
    run(askAndExportPlan);
    EXPECT_TRUE(readFile(folder.filePath("plan.tap")).contains("S18001"));
    typeSpeed("2");
    expectFileDialog("again", "Mach3");
    run(exportRouterPrograms);
    EXPECT_TRUE(readFile(folder.filePath("again.tap")).contains("S18002"));
    EXPECT_EQ(document.job().router.rpm, 18'002);
    EXPECT_FALSE(document.planIsStale());
}

TEST_F(ExportFlowTest, AStalePlanNeedsConsentAndThenShowsItsOwnJob) {
    Job edited = document.job();
    edited.parts[0].length += millimetre;
    document.editJob(edited, "Edit");
    for (void (*flow)(Document&, QWidget*) : {askAndExportPlan, printPlan, previewPrint}) {
        expectMessage("has changed", false);
        run(flow);
    }
    expectMessage("before you make labels");
    run(printLabels);
    expectMessage("has changed");
    expectFileDialog("plan", "labels");
    expectMessage("before you make labels");
    run(askAndExportPlan);
    EXPECT_TRUE(written().isEmpty());

    expectMessage("has changed");
    expectFileDialog("plan", "Placements");
    run(askAndExportPlan);
    EXPECT_TRUE(readFile(folder.filePath("plan.csv")).contains(",1100,562.5,"));
}

TEST_F(ExportFlowTest, RefusesABrokenPlanAndSaysWhenThereIsNone) {
    Plan broken = *document.plan();
    broken.sheets[0].parts[0].rect.x = 0;
    document.editPlan(std::make_shared<const Plan>(broken), document.sharedJob(), "Move");
    expectMessage("cannot be cut");
    run(printPlan);
    document.reset({});
    expectMessage("no plan yet");
    run(askAndExportPlan);
}

TEST_F(ExportFlowTest, ThePreviewSavesOnThePaperChosen) {
    expectDialog<PreviewDialog>([](PreviewDialog& dialog) {
        QTimer::singleShot(0, &dialog, [&dialog] {
            dialog.findChild<QComboBox*>("paper")->setCurrentText("Letter");
            dialog.findChild<QComboBox*>("layout")->setCurrentIndex(1);
            waitForBackground();
            dialog.findChild<QPushButton*>("savePdf")->click();
        });
    });
    expectFileDialog("plan", "PDF");
    run(previewPrint);
    EXPECT_TRUE(readFile(folder.filePath("plan.pdf")).contains("/MediaBox [0 0 612"));
    EXPECT_TRUE(readFile(folder.filePath("plan.pdf")).contains("/Count 2"));
    QSettings().remove("export");
}

TEST_F(ExportFlowTest, PrintsTheChosenPages) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setOutputFileName(folder.filePath("printed.pdf"));
    printer.setFromTo(2, 3);
    printPagesOn(printer, [&](const QPageSize& size, const Milestone& milestone) {
        return planReport({document.job(), *document.plan()}, size, false, milestone);
    });
    EXPECT_TRUE(readFile(folder.filePath("printed.pdf")).contains("/Count 2"));
}

/// Prints to a file, but keeps options for CUPS as a printer on Linux does.
class QueuedPrinter : public QPrinter, public QPrintEngine {
public:
    explicit QueuedPrinter(const QString& path) {
        file_.setOutputFileName(path);
        setEngines(this, file_.paintEngine());
    }

    void setProperty(PrintEnginePropertyKey key, const QVariant& value) override {
        if (static_cast<int>(key) == cupsKey)
            cupsOptions = value.toStringList();
        else
            file_.printEngine()->setProperty(key, value);
    }
    QVariant property(PrintEnginePropertyKey key) const override {
        return static_cast<int>(key) == cupsKey ? cupsOptions : file_.printEngine()->property(key);
    }
    bool newPage() override { return file_.printEngine()->newPage(); }
    bool abort() override { return false; }
    int metric(PaintDeviceMetric metric) const override { return file_.printEngine()->metric(metric); }
    PrinterState printerState() const override { return file_.printerState(); }

    QStringList cupsOptions;

private:
    static constexpr int cupsKey = 0xfe00;
    QPrinter file_;
};

TEST_F(ExportFlowTest, ThePrintQueueDoesNotPickFromTheChosenPagesAgain) {
    QueuedPrinter printer(folder.filePath("printed.pdf"));
    printer.setPageRanges(QPageRanges::fromString("2-3"));
    printer.cupsOptions = QStringList{"number-up", "1", "page-ranges", "2-3"};
    printPagesOn(printer, [&](const QPageSize& size, const Milestone& milestone) {
        return planReport({document.job(), *document.plan()}, size, false, milestone);
    });
    EXPECT_TRUE(readFile(folder.filePath("printed.pdf")).contains("/Count 2"));
    EXPECT_EQ(printer.cupsOptions, (QStringList{"number-up", "1"}));
}

TEST_F(ExportFlowTest, ExportsThePatternsTypedUnderTheirOwnNumbers) {
    expectDialog<QDialog>([](QDialog& dialog) {
        const QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        auto* patterns = dialog.findChild<QLineEdit*>("patterns");
        QTest::keyClicks(patterns, "3");
        EXPECT_FALSE(ok->isEnabled());
        QTest::keyClick(patterns, Qt::Key_Backspace);
        QTest::keyClicks(patterns, "2");
        QTest::keyClick(patterns, Qt::Key_Return);
    });
    expectFileDialog("plan", "DXF");
    expectMessage("only a part of the plan: Pattern 2");
    run(exportPartOfPlan);
    EXPECT_EQ(written(), (QStringList{"plan-2.dxf", "plan-dxf-index.txt"}));
}

TEST_F(ExportFlowTest, TheLabelPreviewSaysWhatIsCutAndCanIncludeIt) {
    Plan plan = *document.plan();
    plan.sheets[0].done = plan.sheets[1].done = 1;
    document.reset(document.job(), std::make_shared<const Plan>(plan), document.sharedJob());
    expectDialog<PreviewDialog>([](PreviewDialog& dialog) {
        waitForBackground();
        EXPECT_TRUE(dialog.findChild<QLabel*>("fault")->text().startsWith("Nothing is left to cut."));
        EXPECT_FALSE(dialog.findChild<QPushButton*>("savePdf")->isEnabled());
        dialog.findChild<QCheckBox*>("withCut")->click();
        waitForBackground();
        EXPECT_EQ(dialog.findChild<QLabel*>("remark")->text(), "Already cut, but included: Patterns 1–2.");
        EXPECT_TRUE(dialog.findChild<QPushButton*>("savePdf")->isEnabled());
        dialog.reject();
    });
    run(printLabels);
}

} // namespace
} // namespace sheetwise

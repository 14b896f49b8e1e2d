#include "ui/export/export_flow.h"

#include "core/io/file_access.h"
#include "tests/support/router_job.h"
#include "tests/support/shelf_plan.h"
#include "ui/document/document.h"
#include "ui/export/preview_dialog.h"
#include "ui/render/paper/plan_report.h"
#include "ui/router/router_dialog.h"
#include "ui/widgets/background_task.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPrintEngine>
#include <QPrinter>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QThread>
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

    void expectMessage(const std::string& text, QMessageBox::ButtonRole role = QMessageBox::AcceptRole) {
        expectDialog<QMessageBox>([=](QMessageBox& box) {
            EXPECT_THAT(box.text().toStdString(), testing::HasSubstr(text));
            for (QAbstractButton* button : box.buttons())
                if (box.buttonRole(button) == role)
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

    QStringList written() const { return QDir(folder.path()).entryList(QDir::Files); }

    Document document;
    QTemporaryDir folder;

private:
    void answerDialog() {
        auto* open = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!open || open->property("answered").toBool() || (qobject_cast<QProgressDialog*>(open) && !answersProgress))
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

protected:
    bool answersProgress = false;
};

TEST_F(ExportFlowTest, AddsTheEndingAndAsksBeforeReplacing) {
    expectFileDialog("plan", "DXF");
    askAndExportPlan(document, nullptr);
    expectFileDialog("plan.csv", "Cuts");
    askAndExportPlan(document, nullptr);
    EXPECT_EQ(written(), (QStringList{"plan-1.dxf", "plan-2.dxf", "plan-dxf-index.txt", "plan.cuts.csv"}));

    writeFile(folder.filePath("plan-2.dxf"), "mine");
    expectFileDialog("plan.dxf", "DXF");
    expectMessage("plan-2.dxf", QMessageBox::RejectRole);
    askAndExportPlan(document, nullptr);
    EXPECT_EQ(readFile(folder.filePath("plan-2.dxf")), "mine");
}

TEST_F(ExportFlowTest, ATypedNameWinsOverTheRememberedType) {
    for (const char* name : {"a.labels.pdf", "b.pdf", "c.labels.pdf", "d"}) {
        expectFileDialog(name, {});
        askAndExportPlan(document, nullptr);
    }
    EXPECT_EQ(written(), (QStringList{"a.labels.pdf", "b.pdf", "c.labels.pdf", "d.labels.pdf"}));
    EXPECT_TRUE(suggestedExportPath("Aux").endsWith("/_Aux"));
}

TEST_F(ExportFlowTest, PointsOutNumberedFilesOfAnEarlierPlan) {
    writeFile(folder.filePath("plan-3.svg"), "old");
    expectFileDialog("plan", "SVG");
    expectMessage("plan-3.svg");
    askAndExportPlan(document, nullptr);
    EXPECT_EQ(written().size(), 4);
}

TEST_F(ExportFlowTest, PointsOutAnEarlierPlansSingleFile) {
    writeFile(folder.filePath("plan.dxf"), "old");
    expectFileDialog("plan", "DXF");
    expectMessage("no part of it: plan.dxf");
    askAndExportPlan(document, nullptr);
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
    askAndExportPlan(document, nullptr);
    EXPECT_TRUE(readFile(folder.filePath("plan.ptx")).startsWith("HEADER,1.08,"));
    expectFileDialog("plan.svg", "for cutting");
    answer(1);
    askAndExportPlan(document, nullptr);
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
    askAndExportPlan(document, nullptr);
    EXPECT_TRUE(readFile(folder.filePath("plan.tap")).contains("S18001"));
    typeSpeed("2");
    expectFileDialog("again", "Mach3");
    exportRouterPrograms(document, nullptr);
    EXPECT_TRUE(readFile(folder.filePath("again.tap")).contains("S18002"));
    EXPECT_EQ(document.job().router.rpm, 18'002);
    EXPECT_FALSE(document.planIsStale());
}

TEST_F(ExportFlowTest, AStalePlanNeedsConsentAndThenShowsItsOwnJob) {
    Job edited = document.job();
    edited.parts[0].length += millimetre;
    document.editJob(edited, "Edit");
    for (void (*flow)(Document&, QWidget*) : {askAndExportPlan, printPlan, previewPrint}) {
        expectMessage("has changed", QMessageBox::RejectRole);
        flow(document, nullptr);
    }
    expectMessage("before you make labels");
    printLabels(document, nullptr);
    expectMessage("has changed");
    expectFileDialog("plan", "labels");
    expectMessage("before you make labels");
    askAndExportPlan(document, nullptr);
    EXPECT_TRUE(written().isEmpty());

    expectMessage("has changed");
    expectFileDialog("plan", "Placements");
    askAndExportPlan(document, nullptr);
    EXPECT_TRUE(readFile(folder.filePath("plan.csv")).contains(",1100,562.5,"));
}

TEST_F(ExportFlowTest, RefusesABrokenPlanAndSaysWhenThereIsNone) {
    Plan broken = *document.plan();
    broken.sheets[0].parts[0].rect.x = 0;
    document.editPlan(std::make_shared<const Plan>(broken), document.sharedJob(), "Move");
    expectMessage("cannot be cut");
    printPlan(document, nullptr);
    document.reset({});
    expectMessage("no plan yet");
    askAndExportPlan(document, nullptr);
}

TEST_F(ExportFlowTest, ThePreviewSavesOnThePaperChosen) {
    expectDialog<PreviewDialog>([](PreviewDialog& dialog) {
        QTimer::singleShot(0, &dialog, [&dialog] {
            dialog.findChild<QComboBox*>("paper")->setCurrentText("Letter");
            dialog.findChild<QComboBox*>("layout")->setCurrentIndex(1);
            dialog.findChild<QPushButton*>("savePdf")->click();
        });
    });
    expectFileDialog("plan", "PDF");
    previewPrint(document, nullptr);
    EXPECT_TRUE(readFile(folder.filePath("plan.pdf")).contains("/MediaBox [0 0 612"));
    EXPECT_TRUE(readFile(folder.filePath("plan.pdf")).contains("/Count 2"));
    QSettings().remove("export");
}

TEST_F(ExportFlowTest, PrintsTheChosenPages) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setOutputFileName(folder.filePath("printed.pdf"));
    printer.setFromTo(2, 3);
    EXPECT_TRUE(printPagesOn(nullptr, printer, [&](const QPageSize& size, const Milestone& milestone) {
        return planReport(document.job(), *document.plan(), size, false, milestone);
    }));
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
    EXPECT_TRUE(printPagesOn(nullptr, printer, [&](const QPageSize& size, const Milestone& milestone) {
        return planReport(document.job(), *document.plan(), size, false, milestone);
    }));
    EXPECT_TRUE(readFile(folder.filePath("printed.pdf")).contains("/Count 2"));
    EXPECT_EQ(printer.cupsOptions, (QStringList{"number-up", "1"}));
}

TEST_F(ExportFlowTest, LongWorkLeavesTheWindowAliveAndCanBeCancelled) {
    answersProgress = true;
    expectDialog<QProgressDialog>([](QProgressDialog& dialog) { dialog.findChild<QPushButton*>()->click(); });
    EXPECT_FALSE(runWithProgress(nullptr, "Working", [](const Milestone& milestone) {
        for (;; QThread::msleep(1))
            milestone(0.5);
    }));
}

} // namespace
} // namespace sheetwise

#pragma once

#include "core/io/user_settings.h"
#include "tests/support/background_wait.h"
#include "ui/tables/job_table.h"
#include "ui/widgets/labels.h"
#include "ui/window/job_pane.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>
#include <QTimer>
#include <gtest/gtest.h>

#include <deque>

namespace sheetwise {

constexpr int windowPatience = 60'000; ///< ms; only a failing test waits it out

/// Works the real window, and names things as a user does: commands, buttons and columns by what they say.
class WindowDriver {
public:
    /// To a dialog: one of the usual buttons, the text of another, or the path of a file.
    struct Answer {
        Answer(QMessageBox::StandardButton usual) : button(usual) {}
        Answer(QString said) : text(std::move(said)) {}
        Answer(const char* said) : text(said) {}

        QMessageBox::StandardButton button = QMessageBox::NoButton;
        QString text;
    };

    WindowDriver() {
        clearUserSettings();
        qApp->installEventFilter(&dialogs_);
        reopen();
    }
    ~WindowDriver() { EXPECT_TRUE(answers.empty()) << "a question was not asked"; }

    /// As if the program were killed and started again.
    void reopen() {
        window.reset();
        workspace = std::make_unique<Workspace>();
        window = std::make_unique<MainWindow>(*workspace);
        window->setWindowState({});
        window->resize(1280, 720);
        window->show();
        window->activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(window.get()));
    }
    Document& document() const { return workspace->document; }
    Runner& runner() const { return workspace->runner; }

    template <typename Condition>
    static bool eventually(Condition condition) {
        return QTest::qWaitFor(condition, windowPatience);
    }

    /// The entry of a menu, without its ellipsis. "Undo" also finds "Undo Run".
    QAction& command(const QString& text) const {
        if (text == "Undo" || text == "Redo")
            return *(text == "Undo" ? window->commands().undo : window->commands().redo);
        for (const QAction* menu : window->menuBar()->actions())
            for (QAction* entry : menu->menu()->actions())
                if (plainName(entry->text()) == text)
                    return *entry;
        throw std::logic_error("No menu has " + text.toStdString());
    }
    void choose(const QString& text) const { command(text).trigger(); }

    /// A button or a field in sight, by its text or the name that a screen reader gives it. Null if there is none.
    template <typename Widget = QWidget>
    Widget* seen(const QString& name) const {
        for (Widget* widget : window->findChildren<Widget*>()) {
            const auto* button = qobject_cast<QAbstractButton*>(widget);
            if (widget->isVisible() &&
                (widget->accessibleName() == name || (button && plainName(button->text()) == name)))
                return widget;
        }
        return nullptr;
    }
    void press(const QString& text) const {
        auto* button = seen<QAbstractButton>(text);
        ASSERT_TRUE(button) << "no button " << text.toStdString();
        button->click();
    }
    /// All labels in sight within a named part of the window, or in all of it, one to a line.
    std::string textOf(const QString& part = {}) const {
        QStringList lines;
        for (const QLabel* label : (part.isEmpty() ? window.get() : seen(part))->findChildren<QLabel*>())
            if (label->isVisible())
                lines << label->text().replace(QChar::Nbsp, ' ');
        return lines.join('\n').toStdString();
    }
    /// Once all its figures are worked out.
    std::string summary() const {
        waitForBackground();
        return textOf("Summary");
    }

    /// Rows count from 1, as they are shown.
    void setPart(int row, const QString& heading, const QString& text) const {
        QAbstractItemModel* model = window->jobPane().parts().model();
        for (int column = 0; column < model->columnCount(); ++column)
            if (model->headerData(column, Qt::Horizontal) == heading)
                return void(model->setData(model->index(row - 1, column), text));
        ADD_FAILURE() << "no column " << heading.toStdString();
    }

    bool runUntilFirstPlan() const {
        window->commands().run->trigger();
        return eventually([&] { return !runner().improvements().empty(); });
    }
    bool runEnds() const {
        return eventually([&] { return !runner().busy(); });
    }
    bool open(const QString& path) const {
        return completes([&](const FileFlow::Then& then) { window->files().open(path, then); });
    }
    bool save() const {
        return completes([&](const FileFlow::Then& then) { window->files().save(then); });
    }
    bool closes() const {
        window->close();
        waitForFiles();
        return !window->isVisible();
    }

    std::deque<Answer> answers; ///< for the coming dialogs; without one a dialog is cancelled
    QStringList messages;       ///< what message boxes said
    std::unique_ptr<Workspace> workspace;
    std::unique_ptr<MainWindow> window;

private:
    /// Hears of each dialog as it opens.
    class DialogWatch : public QObject {
    public:
        explicit DialogWatch(WindowDriver& driver) : driver_(driver) {}

        bool eventFilter(QObject* watched, QEvent* event) override {
            auto* dialog =
                event->type() == QEvent::Show && !event->spontaneous() ? qobject_cast<QDialog*>(watched) : nullptr;
            if (dialog && dialog->isModal() && !dialog->inherits("QProgressDialog"))
                QTimer::singleShot(0, this, [this, open = QPointer(dialog)] {
                    if (open && open->isVisible())
                        driver_.answer(*open);
                });
            return false;
        }

    private:
        WindowDriver& driver_;
    };

    /// A run may go on, so this can't wait for all that is in the background.
    void waitForFiles() const {
        EXPECT_TRUE(eventually([&] { return !window->files().busy() && !QApplication::activeModalWidget(); }));
    }
    bool completes(const std::function<void(const FileFlow::Then&)>& begin) const {
        const auto done = std::make_shared<bool>(false);
        begin([done] { *done = true; });
        waitForFiles();
        return *done;
    }

    void answer(QDialog& dialog) {
        if (const auto* box = qobject_cast<QMessageBox*>(&dialog))
            messages.append(box->text());
        if (answers.empty())
            return dialog.reject();
        const Answer given = answers.front();
        answers.pop_front();
        if (qobject_cast<QFileDialog*>(&dialog)) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(given.text);
            return dialog.accept();
        }
        const auto* usual = dialog.findChild<QDialogButtonBox*>();
        for (QPushButton* button : dialog.findChildren<QPushButton*>())
            if (given.button == QMessageBox::NoButton ? button->text().remove('&').contains(given.text)
                                                      : usual && int{usual->standardButton(button)} == given.button)
                return button->click();
        ADD_FAILURE() << "no button " << given.text.toStdString() << ' ' << given.button;
        dialog.reject();
    }

    DialogWatch dialogs_{*this};
};

} // namespace sheetwise

#include "ui/window/help.h"

#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDesktopServices>
#include <QDialog>
#include <QFile>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

namespace sheetwise {

namespace {

class Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

/// The name by which a link leads to a heading: "Stock is short" is `#stock-is-short`.
QString anchorOf(const QString& heading) {
    static const QRegularExpression marks("[^\\w -]");
    return heading.toLower().remove(marks).replace(' ', '-');
}

/// Shows the pages of docs/, which are built into the program.
class ManualView : public QTextBrowser {
public:
    ManualView() {
        setOpenLinks(false);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            const QUrl target = source().resolved(link);
            if (target.scheme() != "qrc")
                QDesktopServices::openUrl(target);
            else if (target.path().endsWith(".md") && QFile::exists(':' + target.path()))
                setSource(target);
        });
    }

protected:
    void doSetSource(const QUrl& page, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(page, type);
        dress();
        scrollToAnchor(page.fragment());
    }

    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage image(':' + QUrl("qrc:/docs/").resolved(name).path());
        const int room = viewport()->width() - 4 * pageMargin;
        if (image.width() > room) {
            image = image.scaledToWidth(qRound(room * devicePixelRatio()), Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatio());
        }
        return image;
    }

private:
    static constexpr int pageMargin = 16;

    /// Qt's Markdown has no anchors, and little air.
    void dress() {
        document()->setDocumentMargin(pageMargin);
        QTextCursor edit(document());
        edit.beginEditBlock();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0)
                continue;
            QTextCursor heading(block);
            format.setTopMargin(format.headingLevel() == 1 ? 0 : pageMargin);
            format.setBottomMargin(pageMargin / 2.0);
            heading.setBlockFormat(format);
            heading.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({anchorOf(block.text())});
            heading.mergeCharFormat(anchor);
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(false);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setBorder(0.5);
                format.setCellSpacing(0);
                format.setTopMargin(pageMargin / 2.0);
                format.setBottomMargin(pageMargin / 2.0);
                format.setBorderBrush(palette().mid());
                format.setCellPadding(4);
                table->setFormat(format);
            }
        edit.endEditBlock();
    }
};

/// By their titles, in the order of a job's way through the shop. The pages for developers are left to links.
void listPages(QListWidget& list) {
    for (const char* page : {"guide", "import", "editing", "bars", "shop-rules", "costs", "printouts", "machines",
                             "cutting", "algorithms", "comparing", "command-line", "file-formats"}) {
        QFile file(QStringLiteral(":/docs/%1.md").arg(page));
        if (!file.open(QIODevice::ReadOnly))
            continue;
        auto* item = new QListWidgetItem(QString::fromUtf8(file.readLine()).mid(2).trimmed());
        item->setData(Qt::UserRole, QUrl("qrc" + file.fileName()));
        list.addItem(item);
    }
}

} // namespace

void showManual(QWidget* parent) {
    auto* dialog = new QDialog(parent, Qt::Window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Help::tr("Manual"));
    auto* view = new ManualView;
    view->setAccessibleName(dialog->windowTitle());
    auto* search = new QLineEdit;
    search->setPlaceholderText(Help::tr("Find on this page"));
    search->setAccessibleName(search->placeholderText());
    QToolButton* back = iconButton("undo", Help::tr("Back to the page before"));
    back->setEnabled(false);
    auto* pages = new QListWidget;
    pages->setAccessibleName(Help::tr("Pages of the manual"));
    pages->setWordWrap(true);
    pages->setSpacing(2);
    pages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    pages->setFixedWidth(15 * dialog->fontMetrics().height());
    listPages(*pages);

    auto* grid = new QGridLayout(dialog);
    grid->addWidget(back, 0, 0);
    grid->addWidget(search, 0, 1);
    grid->addWidget(pages, 1, 0, 1, 2);
    grid->addWidget(view, 0, 2, 2, 1);
    grid->setColumnStretch(2, 1);

    QObject::connect(pages, &QListWidget::currentItemChanged, view,
                     [view](const QListWidgetItem* item) { view->setSource(item->data(Qt::UserRole).toUrl()); });
    QObject::connect(view, &QTextBrowser::sourceChanged, pages, [pages](const QUrl& page) {
        const QSignalBlocker quiet(pages);
        for (int row = 0; row < pages->count(); ++row)
            if (pages->item(row)->data(Qt::UserRole).toUrl().path() == page.path())
                pages->setCurrentRow(row);
    });
    QObject::connect(back, &QToolButton::clicked, view, &QTextBrowser::backward);
    QObject::connect(view, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(search, &QLineEdit::returnPressed, view, [view, search] {
        if (view->find(search->text()))
            return;
        view->moveCursor(QTextCursor::Start);
        view->find(search->text());
    });
    new QShortcut(QKeySequence::Find, dialog, search, qOverload<>(&QWidget::setFocus));
    dialog->resize(QSize(68, 44) * dialog->fontMetrics().height());
    dialog->show();
    pages->setCurrentRow(0); // now that the pictures can be given the view's width
    view->setFocus();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, Help::tr("About Sheetwise"),
        QStringLiteral("<h3>Sheetwise %1</h3><p>%2</p>")
            .arg(QCoreApplication::applicationVersion(),
                 Help::tr("Lays rectangular parts out on sheets, rolls and bars with the least waste.")));
}

} // namespace sheetwise

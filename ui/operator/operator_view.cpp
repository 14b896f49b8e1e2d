#include "ui/operator/operator_view.h"

#include "core/editing/recut.h"
#include "core/editing/saw_progress.h"
#include "core/io/wording.h"
#include "ui/document/document.h"
#include "ui/operator/saw_picture.h"
#include "ui/operator/spoiled_dialog.h"
#include "ui/render/plan_export.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/messages.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>
#include <map>

namespace sheetwise {
namespace {

constexpr int progressSteps = 1000;

QLabel* sawLabel(const char* name, bool wraps = true) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setWordWrap(wraps);
    // The screen sets the size of the texts, so they must not set the size of the view.
    label->setMinimumSize(1, 1);
    return label;
}

void setPixelSize(QWidget* widget, double size, bool bold = false) {
    QFont font = widget->font();
    font.setPixelSize(std::max(1, static_cast<int>(size)));
    font.setBold(bold);
    widget->setFont(font);
}

/// `#3 Door (2×), #5 Shelf`, and no more than a line or two.
QString spoiledText(const Job& job, const std::vector<int>& rows) {
    constexpr qsizetype mostNamed = 4;
    std::map<int, int> counts;
    for (const int row : rows)
        ++counts[row];
    QStringList texts;
    for (const auto& [row, count] : counts)
        texts << withTimes(std::ssize(counts) > mostNamed ? partTag(row) : shownPartTitle(job, row).simplified(),
                           count);
    return texts.join(", ");
}

} // namespace

OperatorView::OperatorView(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), walk_(document.plannedJob(), document.plan()),
      picture_(new SawPicture(walk_)), heading_(sawLabel("heading", false)), stack_(sawLabel("stack")),
      count_(sawLabel("count")), action_(sawLabel("action")), fenceCaption_(sawLabel("fenceCaption")),
      fence_(sawLabel("fence", false)), detail_(sawLabel("detail")), spoiled_(sawLabel("spoiled")),
      done_(new QProgressBar) {
    saving_ = savingText(walk_.job(), workSaving(walk_.job(), walk_.plan()));
    setWindowTitle(tr("At the Saw"));
    // Some desktops never give a dialog the full screen.
    setWindowFlags(Qt::Window);
    done_->setRange(0, progressSteps);
    done_->setTextVisible(false);
    done_->setFixedHeight(8);
    done_->setAccessibleName(tr("Progress"));
    auto* middle = new QHBoxLayout;
    middle->addWidget(picture_, 2);
    middle->addWidget(makePanel(), 1);
    auto* column = new QVBoxLayout(this);
    column->addWidget(heading_);
    column->addWidget(done_);
    column->addLayout(middle, 1);
    column->addLayout(makeButtons());
    setMinimumSize(800, 450);

    connect(picture_, &SawPicture::partClicked, this, &OperatorView::markSpoiled);
    connect(&document, &Document::planChanged, this, [this] {
        if (!document_.plan() || document_.planIsStale() || !sameLayout(*document_.plan(), walk_.plan()))
            reject();
    });
    refresh();
}

QWidget* OperatorView::makePanel() {
    panel_ = new QWidget;
    panel_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    stack_->setMargin(6);
    stack_->setAutoFillBackground(true);
    detail_->setAlignment(Qt::AlignTop);
    detail_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(panel_);
    column->setSpacing(2);
    for (QLabel* label : {stack_, count_, action_, fenceCaption_, fence_, detail_, spoiled_}) {
        if (label == count_ || label == fenceCaption_)
            column->addSpacing(10);
        column->addWidget(label, label == detail_ ? 1 : 0);
    }
    return panel_;
}

QLayout* OperatorView::makeButtons() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const char* name, const QString& text, int stretch, const auto& work) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        // Space must go on to the next cut, whichever button was touched last.
        button->setFocusPolicy(Qt::NoFocus);
        button->setAutoDefault(false);
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Minimum);
        row->addWidget(button, stretch);
        connect(button, &QPushButton::clicked, this, work);
        return button;
    };
    add("leave", tr("Close (Esc)"), 1, [this] { reject(); });
    //: The key S is the same in every language
    add("spoil", tr("Spoiled Part (S)"), 1, [this] { markSpoiled(latestPart()); });
    back_ = add("back", tr("Back (←)"), 1, [this] { go(&SawWalk::back); });
    next_ = add("next", tr("Done, Next (Space)"), 2, [this] { go(&SawWalk::next); });
    recut_ = add("recut", tr("Plan the Recut (R)"), 2, [this] { accept(); });
    return row;
}

void OperatorView::keyPressEvent(QKeyEvent* event) {
    // A key or pedal that is held down must not skip cuts.
    if (event->isAutoRepeat())
        return;
    switch (event->key()) {
    case Qt::Key_Space:
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Right:
        go(&SawWalk::next);
        break;
    case Qt::Key_Left:
    case Qt::Key_Backspace:
        go(&SawWalk::back);
        break;
    case Qt::Key_Down:
        go(&SawWalk::nextStack);
        break;
    case Qt::Key_Up:
        go(&SawWalk::backStack);
        break;
    case Qt::Key_S:
        markSpoiled(latestPart());
        break;
    case Qt::Key_R:
        if (recut_->isVisible())
            accept();
        break;
    default:
        QDialog::keyPressEvent(event);
    }
}

void OperatorView::resizeEvent(QResizeEvent* /*event*/) {
    fitTexts();
}

void OperatorView::go(void (SawWalk::*move)()) {
    (walk_.*move)();
    record();
}

void OperatorView::markSpoiled(int row) {
    auto* dialog = new SpoiledDialog(walk_, row, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        walk_.setSpoiled(dialog->spoiled());
        record();
    });
    dialog->open();
}

int OperatorView::latestPart() const {
    if (walk_.finished() || walk_.sheet().parts.empty())
        return -1;
    const CutSequence& sequence = walk_.sequence();
    for (int step = walk_.progress().cut - 1; step >= 0; --step)
        for (const int piece : {sequence.steps[step].cuts.front().fenced, sequence.steps[step].cuts.front().rest})
            if (piece >= 0 && sequence.pieces[piece].role == Piece::Role::Part)
                return walk_.sheet().parts[sequence.pieces[piece].placed].part;
    return walk_.sheet().parts.front().part;
}

void OperatorView::record() {
    document_.editSawProgress(walk_.progress(), windowTitle());
    refresh();
}

void OperatorView::refresh() {
    const std::vector<int>& spoiled = walk_.progress().spoiled;
    bool recut = false;
    for (QLabel* label : {stack_, count_, action_, fenceCaption_, fence_, detail_})
        label->clear();
    if (walk_.finished()) {
        Plan plan = walk_.plan();
        plan.sawProgress = walk_.progress();
        recut = !partsToRecut(walk_.job(), plan).empty();
        showEnd(recut);
    } else {
        showStack();
        showCut();
    }
    spoiled_->setText(spoiled.empty() ? QString() : tr("Spoiled: %1").arg(spoiledText(walk_.job(), spoiled)));
    stack_->setVisible(!walk_.finished());
    picture_->setVisible(!walk_.finished());
    picture_->update();
    done_->setValue(static_cast<int>(walk_.shareDone() * progressSteps));
    back_->setEnabled(!walk_.atStart());
    next_->setEnabled(!walk_.finished());
    next_->setVisible(!recut);
    recut_->setVisible(recut);
    fitTexts();
}

void OperatorView::showStack() {
    const Job& job = walk_.job();
    const SawProgress& progress = walk_.progress();
    heading_->setText(tr("Pattern %1 of %2").arg(progress.sheet + 1).arg(walk_.plan().sheets.size()) +
                      QStringLiteral(" · ") + patternTitle(job, walk_.sheet()).simplified());
    const bool books = !booksText(job, walk_.sheet()).isEmpty();
    const Stint& stint = walk_.stint();
    const bool loading = progress.cut == stint.begin;
    QStringList texts;
    if (stint.ripping)
        texts << tr("Ripping all sheets");
    if (const int cycles = cyclesOf(job, walk_.sheet()); cycles > 1)
        texts << (books ? tr("Book %1 of %2") : tr("Sheet %1 of %2")).arg(progress.cycle + 1).arg(cycles);
    const int sheets = walk_.sheetsInStack();
    if (job.stock[walk_.sheet().stock].isRoll())
        texts << (loading ? tr("Load the roll") : tr("Roll"));
    else if (loading && stint.begin > 0)
        texts << (stint.ripping ? tr("Take up the rest of this sheet") : tr("Take up this sheet's strips"));
    else if (loading)
        texts << tr("Load %n sheet(s)", nullptr, sheets);
    else if (books || texts.isEmpty())
        texts << tr("%n sheet(s)", nullptr, sheets);
    stack_->setText(texts.join(QStringLiteral(" · ")));
    stack_->setBackgroundRole(loading ? QPalette::Highlight : QPalette::Base);
    stack_->setForegroundRole(loading ? QPalette::HighlightedText : QPalette::Text);
}

void OperatorView::showCut() {
    const Job& job = walk_.job();
    const CutSequence& sequence = walk_.sequence();
    if (sequence.steps.empty()) {
        action_->setText(tr("Cut out %n part(s)", nullptr, static_cast<int>(walk_.sheet().parts.size())));
        return;
    }
    const int next = walk_.progress().cut;
    const CutStep& step = sequence.steps[next];
    count_->setText(tr("Cut %1 of %2 · Step %3").arg(next + 1).arg(sequence.steps.size()).arg(walk_.printedStep()));
    const int layers = static_cast<int>(step.cuts.size());
    //: %1 is "Crosscut" or "Rip"
    action_->setText(layers > 1 ? tr("%1, %2 strips stacked").arg(cutText(step)).arg(layers) : cutText(step));
    const Length off = trimmedOff(sequence, step);
    fenceCaption_->setText(off > 0              ? tr("Take off, with the kerf")
                           : walk_.fenceStays() ? tr("The fence stays at")
                                                : tr("Set the fence to"));
    fence_->setText(lengthTextWithUnit(off > 0 ? off : step.fence, job.units));
    QStringList lines{tr("In hand: %1").arg(piecesInHandText(sequence, step, job.units))};
    if (const QString yield = yieldText(job, walk_.sheet(), sequence, step); !yield.isEmpty())
        lines << tr("Gives: %1").arg(yield);
    if (walk_.stint().ripping)
        lines << tr("Mark each piece with its letter and the number %1.").arg(walk_.progress().sheet + 1);
    if (walk_.atStart() && !saving_.isEmpty())
        lines << QString() << saving_;
    detail_->setText(lines.join('\n'));
}

void OperatorView::showEnd(bool recut) {
    heading_->setText(plainText(walk_.job().name).simplified());
    fence_->setText(tr("All is cut"));
    if (recut)
        detail_->setText(tr("The recut is a new job of the spoiled parts, with the offcuts of this one as stock."));
    else if (!walk_.progress().spoiled.empty())
        detail_->setText(tr("Extra copies make up for the spoiled parts."));
}

/// The texts grow with the screen, and the two that can't wrap shrink until they are whole.
void OperatorView::fitTexts() {
    const double unit = std::min(height() / 32.0, width() / 57.0);
    const auto fit = [](QLabel* label, double size, double room) {
        setPixelSize(label, size, true);
        const double wide = label->fontMetrics().horizontalAdvance(label->text());
        setPixelSize(label, std::min(size, size * room / std::max(wide, 1.0)), true);
    };
    constexpr int margins = 40;
    fit(heading_, 1.2 * unit, width() - margins);
    fit(fence_, 4.5 * unit, (walk_.finished() ? width() : width() / 3) - margins);
    setPixelSize(stack_, 1.05 * unit, true);
    setPixelSize(action_, 1.7 * unit, true);
    for (QLabel* label : {count_, fenceCaption_, detail_})
        setPixelSize(label, unit);
    setPixelSize(spoiled_, 0.85 * unit, true);
    for (QPushButton* button : findChildren<QPushButton*>(Qt::FindDirectChildrenOnly)) {
        setPixelSize(button, 0.85 * unit, button == next_ || button == recut_);
        button->setMinimumHeight(static_cast<int>(2.4 * unit));
    }
}

std::optional<Job> runOperatorView(Document& document, QWidget* parent) {
    const std::shared_ptr<const Plan> plan = document.plan();
    const std::shared_ptr<const Job> job = document.plannedJob();
    if (!plan || plan->sheets.empty() || document.planIsStale()) {
        showWarning(parent, OperatorView::tr("There is no plan that matches the job. Run the job first."));
        return {};
    }
    if (!runWithProgress(parent, OperatorView::tr("Checking the plan…"),
                         [&](const Milestone&) { requireValid(*job, *plan); }) ||
        document.plan() != plan)
        return {};
    OperatorView view(document, parent);
    view.setWindowState(Qt::WindowFullScreen);
    if (view.exec() != QDialog::Accepted)
        return {};
    return recutJob(*job, *document.plan());
}

} // namespace sheetwise

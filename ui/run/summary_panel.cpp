#include "ui/run/summary_panel.h"

#include "core/io/cost_wording.h"
#include "core/io/verdict.h"
#include "core/io/wording.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QListWidget>

namespace sheetwise {

namespace {

QString verdictOn(const Job& job, const Plan& plan) {
    if (plan.unplaced.empty()) {
        const QString headroom = headroomText(job, plan);
        const QString bound = headroom.isEmpty() ? boundText(job, plan) : headroom;
        return plan.summary.optimal && !bound.isEmpty()
                   ? bound
                   : (SummaryPanel::tr("All parts are placed.") + ' ' + bound).trimmed();
    }
    return (SummaryPanel::tr("Parts that could not be placed: %L1.").arg(unplacedCount(plan)) + ' ' +
            shortageText(job, plan))
        .trimmed();
}

/// With no place at which a line could break.
QString unbrokenFigure(const QString& caption, const QString& value) {
    return QString(caption + ' ' + value).replace(' ', QChar::Nbsp);
}

void showUnlessEmpty(QLabel& label, const QString& text) {
    label.setText(text);
    label.setHidden(text.isEmpty());
}

} // namespace

void SummaryPanel::Figure::set(const QString& text) const {
    value->setText(text);
    value->parentWidget()->setVisible(!text.isEmpty());
}

SummaryPanel::SummaryPanel(QWidget* parent)
    : QScrollArea(parent), details_(hintLabel()), unpriced_(new FaultLabel), gain_(plainLabel()),
      verdict_(plainLabel()), remarks_(new QListWidget) {
    setAccessibleName(tr("Summary"));
    setFrameShape(QFrame::NoFrame);
    setBackgroundRole(QPalette::Base);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumSize(QSize(12, 3) * fontMetrics().height());

    sheets_ = addFigure(tr("Sheets"), "sheets");
    roll_ = addFigure(tr("Roll length"), "rollLength");
    utilization_ = addFigure(tr("Utilization"), "utilization");
    sawTime_ = addFigure(tr("Saw time"), "sawTime");
    cost_ = addFigure(tr("Cost"), "cost");
    time_ = addFigure(tr("Time"), "time");
    auto* figures = new FlowLayout(18);
    for (const Figure& figure : {sheets_, roll_, utilization_, sawTime_, cost_, time_})
        figures->addWidget(figure.value->parentWidget());
    details_->setObjectName("details");
    unpriced_->setObjectName("unpriced");
    gain_->setObjectName("gain");
    verdict_->setObjectName("verdict");
    makeRemarks();

    auto* contents = new QWidget;
    auto* layout = new QVBoxLayout(contents);
    layout->setContentsMargins(14, 10, 10, 4);
    layout->addLayout(figures);
    for (QLabel* label : {details_, unpriced_, gain_, verdict_})
        layout->addWidget(label);
    // In a layout of its own, or the scroll area would not count its least height.
    auto* remarksBox = new QVBoxLayout;
    remarksBox->addWidget(remarks_);
    layout->addLayout(remarksBox, 1);
    setWidget(contents);
}

void SummaryPanel::makeRemarks() {
    remarks_->setAccessibleName(tr("Unplaced parts and notes"));
    remarks_->setObjectName("remarks");
    remarks_->setFrameShape(QFrame::NoFrame);
    remarks_->setWordWrap(true);
    remarks_->setResizeMode(QListView::Adjust);
    remarks_->setTextElideMode(Qt::ElideNone);
    remarks_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    remarks_->setVerticalScrollMode(QListView::ScrollPerPixel);
    remarks_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    const auto choose = [this](const QListWidgetItem* item) {
        if (item->data(Qt::UserRole).isValid())
            emit partChosen(item->data(Qt::UserRole).toInt());
    };
    connect(remarks_, &QListWidget::itemClicked, this, choose);
    connect(remarks_, &QListWidget::itemActivated, this, choose);
}

SummaryPanel::Figure SummaryPanel::addFigure(const QString& caption, const char* name) {
    const Figure figure{headingLabel(), hintLabel(caption)};
    QFont font = figure.value->font();
    font.setPointSizeF(font.pointSizeF() * 1.5);
    figure.value->setFont(font);
    figure.value->setObjectName(name);
    figure.value->setAccessibleDescription(caption);

    auto* column = new QVBoxLayout(new QWidget(this));
    column->setContentsMargins({});
    column->setSpacing(0);
    for (QLabel* label : {figure.value, figure.caption}) {
        label->setWordWrap(false);
        column->addWidget(label);
    }
    return figure;
}

void SummaryPanel::showNothing(const QString& advice) {
    seconds_ = QChar(0x2013);
    for (const Figure& figure : {sheets_, utilization_})
        figure.set(seconds_);
    for (const Figure& figure : {roll_, sawTime_, cost_})
        figure.set({});
    detailTexts_.clear();
    showDetails();
    showUnlessEmpty(*unpriced_, {});
    showGain({});
    verdict_->setText(advice);
    showRemarks({}, {});
}

void SummaryPanel::showGain(const QString& text) {
    showUnlessEmpty(*gain_, text);
}

void SummaryPanel::showSeconds(double seconds) {
    seconds_ = tr("%L1 s").arg(seconds, 0, 'f', seconds < 0.1 ? 2 : 1);
    showDetails();
}

/// Beside the saw's time, that of the search is a detail.
void SummaryPanel::showDetails() {
    const bool timesSaw = !sawTime_.value->text().isEmpty();
    time_.set(timesSaw ? QString() : seconds_);
    QStringList texts = detailTexts_;
    if (timesSaw)
        texts << unbrokenFigure(tr("Search time"), seconds_);
    showUnlessEmpty(*details_, texts.join(QStringLiteral("\u00a0· ")));
}

void SummaryPanel::showFigures(const Job& job, const Plan& plan, const PlanCost& cost) {
    using Kind = CostFigure::Kind;
    std::vector<CostFigure> figures = costFigures(job, plan, cost);
    CostFigure money;
    // The last figure of money is the sum of the others.
    if (figures.back().kind >= Kind::StockCost) {
        money = figures.back();
        figures.pop_back();
    }
    cost_.caption->setText(money.caption);
    cost_.set(money.value);
    showUnlessEmpty(*unpriced_, money.note.isEmpty() ? QString() : tr("The cost leaves out %1.").arg(money.note));

    for (const auto& [kind, place] :
         {std::pair(Kind::Sheets, sheets_), {Kind::RollLength, roll_}, {Kind::SawTime, sawTime_}}) {
        // An estimate stays among the details.
        const bool isDetail = kind == Kind::SawTime && estimatesSawTime(job.cutting);
        const auto figure = isDetail ? figures.end() : std::ranges::find(figures, kind, &CostFigure::kind);
        place.set(figure == figures.end() ? QString() : figure->value);
        if (figure != figures.end())
            figures.erase(figure);
    }
    utilization_.set(percentText(plan.summary.utilization));
    detailTexts_.clear();
    for (const CostFigure& figure : figures)
        detailTexts_ << unbrokenFigure(figure.caption, figure.value);
    showDetails();
}

void SummaryPanel::showVerdict(const Job& job, const Plan& plan, Standing standing) {
    for (const Figure& figure : {sheets_, roll_, utilization_, sawTime_, cost_, time_})
        figure.value->setEnabled(standing == Standing::Current || standing == Standing::Searching);
    if (standing == Standing::Stale)
        verdict_->setText(tr("This plan is stale: the job has changed since it was made. Press Run for a new one."));
    else if (standing == Standing::Unread)
        verdict_->setText(tr("A red cell can't be read, so this plan still has its old value."));
    else if (standing == Standing::Searching)
        verdict_->setText(tr("Looking for a better plan. Stop keeps the best so far."));
    else
        verdict_->setText(verdictOn(job, plan));
    showRemarks(job, plan);
}

void SummaryPanel::showRemarks(const Job& job, const Plan& plan) {
    constexpr int mostListed = 100;
    const int listed = std::min(mostListed, static_cast<int>(plan.unplaced.size()));
    QStringList texts;
    for (int i = 0; i < listed; ++i) {
        const Unplaced& unplaced = plan.unplaced[i];
        const std::string& name = job.parts[unplaced.part].name;
        texts.append(tr("%1 × %2: %3")
                         .arg(QLocale().toString(unplaced.quantity),
                              name.empty() ? tr("Part %1").arg(unplaced.part + 1) : QString::fromStdString(name),
                              QString::fromStdString(unplaced.reason)));
    }
    if (const int more = static_cast<int>(plan.unplaced.size()) - listed; more > 0)
        texts.append(tr("More rows with unplaced parts: %L1. The exported PDF lists them all.").arg(more));
    for (const std::string& note : plan.notes)
        texts.append(QString::fromStdString(note));

    // Rebuilding an unchanged list would lose the place of someone reading it during a run.
    if (texts != remarkTexts_) {
        remarkTexts_ = texts;
        remarks_->clear();
        for (int i = 0; i < texts.size(); ++i)
            remarks_->addItem(new QListWidgetItem(themedIcon(i < listed ? "warning" : "note"), texts[i]));
    }
    for (int i = 0; i < listed; ++i)
        remarks_->item(i)->setData(Qt::UserRole, plan.unplaced[i].part);
    remarks_->setMinimumHeight(texts.isEmpty() ? 0 : 2 * fontMetrics().height() + 4);
    remarks_->setFocusPolicy(texts.isEmpty() ? Qt::NoFocus : Qt::StrongFocus);
}

} // namespace sheetwise

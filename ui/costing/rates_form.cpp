#include "ui/costing/rates_form.h"

#include "core/io/costing/price_text.h"
#include "core/io/wording.h"
#include "core/model/text.h"
#include "ui/costing/cost_grid.h"
#include "ui/document/document.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>

namespace sheetwise {
namespace {

constexpr int ratesInRow = 3;

template <typename Figure>
QString readRate(const QString& text, PriceFigure kind, Figure& figure) {
    const ParsedFigure parsed = text.isEmpty() ? ParsedFigure() : parseFigure(text, kind, typedMark());
    figure = parsed.value ? Figure(*parsed.value) : Figure();
    return parsed.error;
}

QString readOverhang(Job& job, const QString& text) {
    const ParsedLength parsed = text.isEmpty() ? ParsedLength{0, {}} : parseLength(text.toStdString(), job.units);
    job.pricing.bandOverhang = parsed.value.value_or(0);
    const std::vector<JobFault> faults = findFaults(Pricing{.bandOverhang = job.pricing.bandOverhang});
    return QString::fromStdString(faults.empty() ? parsed.error : faults.front().message);
}

} // namespace

RatesForm::RatesForm(Document& document)
    : document_(document), grid_(new QGridLayout(this)), credit_(new QCheckBox(tr("Credit for offcuts"))) {
    grid_->setContentsMargins({});
    grid_->setColumnStretch(2 * ratesInRow, 1);
    const auto percent = [this](const QString& label, const QString& help, double Pricing::*member, PriceFigure kind) {
        addEntry(
            label, help,
            [member](const Job& job) {
                return job.pricing.*member == 0 ? QString() : typedFigure(job.pricing.*member);
            },
            [member, kind](Job& job, const QString& text) { return readRate(text, kind, job.pricing.*member); });
    };
    addEntry(
        tr("Currency:"), tr("A code such as EUR, USD or CHF. Changing it converts no price."),
        [](const Job& job) { return plainText(job.pricing.currency); },
        [](Job& job, const QString& text) {
            job.pricing.currency = (text.size() == 3 ? text.toUpper() : text).toStdString();
            return QString();
        });
    percent(tr("Markup %:"), tr("Added to the job's cost. The quote doesn't show it."), &Pricing::markup,
            PriceFigure::Markup);
    percent(tr("Tax %:"), tr("Added to the price, after the markup."), &Pricing::tax, PriceFigure::Tax);
    addEntry(
        tr("Band overhang:"), tr("The length of banding that is added for each banded edge."),
        [](const Job& job) {
            return job.pricing.bandOverhang == 0
                       ? QString()
                       : QString::fromStdString(exactText(job.pricing.bandOverhang, job.units, decimalMark()));
        },
        readOverhang);
    addEntry(
        {}, tr("What a merchant charges for cutting. Leave it empty if you cut the sheets yourself."),
        [](const Job& job) { return typedFigure(job.pricing.cut); },
        [](Job& job, const QString& text) { return readRate(text, PriceFigure::Price, job.pricing.cut); });

    credit_->setToolTip(plainToolTip(
        tr("The job doesn't pay for the offcuts that go back into store. Otherwise it pays for whole sheets.")));
    grid_->addWidget(credit_, 1, 2 * ratesInRow - 2, 1, 3);
    connect(credit_, &QCheckBox::clicked, this, [this](bool credited) {
        Job job = document_.job();
        job.pricing.creditOffcuts = credited;
        document_.editJob(std::move(job), tr("Change Prices"));
    });
    connect(&document, &Document::jobChanged, this, &RatesForm::showJob);
    showJob();
}

void RatesForm::addEntry(const QString& label, const QString& help, decltype(Entry::text) text,
                         decltype(Entry::change) change) {
    const auto index = static_cast<int>(entries_.size());
    const Entry& entry =
        entries_.emplace_back(Entry{new QLabel(label), new QLineEdit, std::move(text), std::move(change)});
    entry.label->setBuddy(entry.edit);
    entry.edit->setToolTip(plainToolTip(help));
    entry.edit->setFixedWidth(4 * fontMetrics().height());
    grid_->addWidget(entry.label, index / ratesInRow, 2 * (index % ratesInRow), Qt::AlignRight);
    grid_->addWidget(entry.edit, index / ratesInRow, 2 * (index % ratesInRow) + 1);
    connect(entry.edit, &QLineEdit::editingFinished, this, [this, index] { take(entries_[index]); });
}

void RatesForm::take(const Entry& entry) {
    if (!entry.edit->isModified())
        return;
    entry.edit->setModified(false);
    Job job = document_.job();
    const QString cause = entry.change(job, entry.edit->text().trimmed());
    if (cause.isEmpty())
        document_.editJob(std::move(job), tr("Change Prices"));
    showJob();
    emit refused(refusalText(cause));
}

void RatesForm::finishTyping() {
    for (const Entry& entry : entries_)
        take(entry);
}

void RatesForm::showJob() {
    const Job& job = document_.job();
    entries_.back().label->setText(job.units == Unit::Inch ? tr("Cuts, per ft:") : tr("Cuts, per m:"));
    for (const Entry& entry : entries_) {
        entry.edit->setAccessibleName(plainName(entry.label->text()));
        if (!entry.edit->isModified())
            entry.edit->setText(entry.text(job));
    }
    credit_->setChecked(job.pricing.creditOffcuts);
}

} // namespace sheetwise

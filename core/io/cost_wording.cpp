#include "core/io/cost_wording.h"

#include "core/costing/job_cost.h"
#include "core/cutting/extra_copies.h"
#include "core/cutting/work_order.h"
#include "core/io/wording.h"
#include "core/model/effort.h"
#include "core/planning/shortage.h"
#include "core/planning/stock_prices.h"

#include <QCoreApplication>
#include <QLocale>
#include <QStringList>

#include <unicode/numberformatter.h>

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

constexpr std::int64_t secondsInMinute = 60;
constexpr std::int64_t minutesInHour = 60;

std::int64_t wholeMinutes(double seconds) {
    return std::llround(seconds / secondsInMinute);
}

/// PlanCost counts a roll as a sheet, which nobody in a shop does.
int flatSheets(const Job& job, const Plan& plan) {
    int sheets = 0;
    for (const Sheet& sheet : plan.sheets)
        sheets += job.stock[sheet.stock].isRoll() ? 0 : sheet.count;
    return sheets;
}

bool hasMoreThanStock(const Pricing& pricing) {
    return !pricing.banding.empty() || pricing.cut || !pricing.items.empty() || pricing.creditOffcuts;
}

/// Each gives `%1 more` or `%1 less` in its own words, or nothing for no difference.
class CostWording {
    Q_DECLARE_TR_FUNCTIONS(CostWording)

public:
    static QString sheets(int more) {
        return more > 0   ? tr("%Ln sheet(s) more", nullptr, more)
               : more < 0 ? tr("%Ln sheet(s) fewer", nullptr, -more)
                          : QString();
    }

    static QString extras(int more) {
        return more > 0   ? tr("%Ln extra part(s) more", nullptr, more)
               : more < 0 ? tr("%Ln extra part(s) fewer", nullptr, -more)
                          : QString();
    }

    static QString patterns(int more) {
        return more > 0   ? tr("%Ln pattern(s) more", nullptr, more)
               : more < 0 ? tr("%Ln pattern(s) fewer", nullptr, -more)
                          : QString();
    }

    static QString cycles(int more) {
        return more > 0   ? tr("%Ln cycle(s) more", nullptr, more)
               : more < 0 ? tr("%Ln cycle(s) fewer", nullptr, -more)
                          : QString();
    }

    static QString cuts(int more) {
        return more > 0   ? tr("%Ln cut(s) more", nullptr, more)
               : more < 0 ? tr("%Ln cut(s) fewer", nullptr, -more)
                          : QString();
    }

    static QString amount(const QString& text, bool more) {
        //: %1 is a length or a time
        return (more ? tr("%1 more") : tr("%1 less")).arg(text);
    }

    static QString time(double more) {
        const double seconds = std::abs(more);
        if (std::llround(seconds) == 0)
            return {};
        const bool inMinutes = seconds >= secondsInMinute && wholeMinutes(seconds) < minutesInHour;
        return amount(inMinutes ? tr("%n minute(s)", nullptr, static_cast<int>(wholeMinutes(seconds)))
                                : durationText(seconds),
                      more > 0);
    }

    static QString money(double more, const std::string& currency) {
        if (Currency(currency).rounded(more) == 0)
            return {};
        return (more > 0 ? tr("%1 dearer") : tr("%1 cheaper")).arg(moneyText(std::abs(more), currency));
    }
};

QString amountIn(const std::string& currency, double amount, int digits) {
    const QString code = shownText(currency).trimmed();
    if (code.isEmpty())
        return QLocale().toString(amount, 'f', digits);
    const auto isLatin = [](QChar letter) { return letter.isLetter() && letter.unicode() < 128; };
    if (code.size() != 3 || !std::ranges::all_of(code, isLatin))
        return QLocale().toCurrencyString(amount, code, digits);
    // Qt knows the sign of the locale's own currency alone.
    UErrorCode status = U_ZERO_ERROR;
    const QByteArray locale = QLocale().language() == QLocale::C ? "en" : QLocale().name().toLatin1();
    const icu::UnicodeString text = icu::number::NumberFormatter::withLocale(icu::Locale(locale.constData()))
                                        .unit(icu::CurrencyUnit(code.toUpper().toStdU16String().c_str(), status))
                                        .precision(icu::number::Precision::fixedFraction(digits))
                                        .formatDouble(amount, status)
                                        .toString(status);
    return QString::fromUtf16(text.getBuffer(), text.length());
}

/// `30 sheets without a price`; empty if there are none.
QString unpricedText(const Job& job, const Plan& plan) {
    int sheets = 0;
    int bars = 0;
    for (const StockTotal& total : stockTotals(job, plan))
        if (const Stock& stock = job.stock[total.stock]; lacksPrice(stock, job.units))
            (stock.isBar() ? bars : sheets) += total.sheets;
    QStringList texts;
    if (sheets > 0)
        texts << CostWording::tr("%Ln sheet(s) without a price", nullptr, sheets);
    if (bars > 0)
        texts << CostWording::tr("%Ln bar(s) without a price", nullptr, bars);
    return texts.join(", ");
}

QString purchaseText(const Job& job, const Shortage& shortage) {
    const Stock& stock = job.stock[shortage.stock];
    const Length length = stock.length.value_or(0);
    QStringList what{materialText(stock, job.units),
                     stock.isRoll()  ? CostWording::tr("%1 wide").arg(lengthTextWithUnit(stock.width, job.units))
                     : stock.isBar() ? lengthTextWithUnit(length, job.units)
                                     : sizeTextWithUnit(length, stock.width, job.units)};
    what.removeAll(QString());
    if (stock.isRoll())
        //: %1 is a length, %2 a material and its width
        return CostWording::tr("a roll of %1 (%2)").arg(runText(shortage.length, job.units), what.join(", "));
    return (stock.isBar() ? CostWording::tr("%Ln bar(s) of %1", nullptr, shortage.sheets)
                          : CostWording::tr("%Ln sheet(s) of %1", nullptr, shortage.sheets))
        .arg(what.join(", "));
}

} // namespace

QString moneyText(double amount, const std::string& currency) {
    const Currency counted(currency);
    const Money money = counted.rounded(amount);
    return amountIn(currency, std::abs(money) < mostMoney ? counted.amountOf(money) : amount, counted.digits());
}

QString unitPriceText(double price, const std::string& currency) {
    const auto hasMore = [price](int digits) {
        const double scaled = price * std::pow(10, digits);
        return std::abs(scaled - std::round(scaled)) > 1e-6;
    };
    const int usual = Currency(currency).digits();
    int digits = usual;
    while (digits < usual + 2 && hasMore(digits))
        ++digits;
    return amountIn(currency, price, digits);
}

QString durationText(double seconds) {
    if (std::llround(seconds) < secondsInMinute)
        return CostWording::tr("%1 s").arg(std::llround(seconds));
    const std::int64_t minutes = wholeMinutes(seconds);
    if (minutes < minutesInHour)
        return CostWording::tr("%1 min").arg(minutes);
    return CostWording::tr("%L1 h %2 min").arg(minutes / minutesInHour).arg(minutes % minutesInHour, 2, 10, QChar('0'));
}

QString CostFigure::text() const {
    //: %1 is a cost, %2 such as "30 sheets without a price"
    return note.isEmpty() ? value : CostWording::tr("%1, and %2").arg(value, note);
}

bool countsCycles(const Cutting& cutting) {
    return countsSawTime(cutting) || cutting.bookHeight > 0;
}

bool estimatesSawTime(const Cutting& cutting) {
    const bool timed = cutting.secondsPerCycle > 0 || cutting.secondsPerCut > 0;
    return cutting.style == CutStyle::Guillotine && !timed && !pricesSawTime(cutting);
}

PlanCost costAsWorked(const Job& job, const Plan& plan) {
    PlanCost cost = costOf(job, plan);
    if (job.cutting.ripAllFirst || job.cutting.stackStrips > 1) {
        const Work work = workOf(job, plan);
        cost.cuts = work.cuts;
        cost.settings = work.settings;
        cost.turns = work.turns;
        cost.estimatedSeconds = work.estimatedSeconds;
        cost.sawSeconds = work.sawSeconds;
    }
    if (hasPrices(job)) {
        const JobCost whole = jobCostOf(job, plan);
        cost.whole = whole.currency.amountOf(whole.cost);
        for (const CostLine& line : whole.lines)
            cost.otherGaps += line.gap != CostLine::Gap::None && line.kind != CostLine::Kind::Stock ? 1 : 0;
    }
    return cost;
}

double shownSawSeconds(const Cutting& cutting, const PlanCost& cost) {
    return estimatesSawTime(cutting) ? cost.estimatedSeconds : cost.sawSeconds;
}

std::vector<CostFigure> costFigures(const Job& job, const Plan& plan, const PlanCost& cost) {
    using Kind = CostFigure::Kind;
    const auto count = [](qint64 number) { return QLocale().toString(number); };
    const auto money = [&job](double amount) { return moneyText(amount, job.pricing.currency); };
    const QString unpriced = unpricedText(job, plan);
    std::vector<CostFigure> figures;
    const Length roll = plan.summary.rollLength;
    if (const int sheets = flatSheets(job, plan); sheets > 0 || roll == 0)
        figures.push_back({Kind::Sheets, CostWording::tr("Sheets"), count(sheets)});
    if (roll > 0)
        figures.push_back({Kind::RollLength, CostWording::tr("Roll length"), lengthTextWithUnit(roll, job.units)});
    if (job.cutting.secondsPerCycle > 0 || job.cutting.bookHeight > 0 || pricesSawTime(job.cutting)) {
        figures.push_back({Kind::Patterns, CostWording::tr("Patterns"), count(cost.patterns)});
        figures.push_back({Kind::Cycles, CostWording::tr("Cycles"), count(cost.cycles)});
    }
    const bool estimated = estimatesSawTime(job.cutting) && cost.cuts > 0;
    if (estimated || countsCycles(job.cutting))
        figures.push_back({Kind::Cuts, CostWording::tr("Cuts"), count(cost.cuts)});
    if (estimated || (cost.settings > 0 && job.cutting.secondsPerSetting > 0.0))
        figures.push_back({Kind::Settings, CostWording::tr("Fence settings"), count(cost.settings)});
    if (estimated)
        //: %1 is a time, such as "25 min"
        figures.push_back({Kind::SawTime, CostWording::tr("Saw time"),
                           CostWording::tr("about %1").arg(durationText(cost.estimatedSeconds))});
    else if (countsSawTime(job.cutting))
        figures.push_back({Kind::SawTime, CostWording::tr("Saw time"), durationText(cost.sawSeconds)});
    if (cost.stock > 0)
        figures.push_back(
            {Kind::StockCost,
             cost.saw > 0 || hasMoreThanStock(job.pricing) ? CostWording::tr("Stock cost") : CostWording::tr("Cost"),
             money(cost.stock), unpriced});
    if (cost.saw > 0)
        figures.push_back(
            {Kind::SawCost, CostWording::tr("Saw cost"), money(cost.saw), cost.stock > 0 ? QString() : unpriced});
    if (cost.stock > 0 && cost.saw > 0)
        figures.push_back({Kind::TotalCost, CostWording::tr("Total cost"), money(cost.total()), unpriced});
    if (cost.whole && hasMoreThanStock(job.pricing)) {
        QStringList lacks{unpriced};
        if (cost.otherGaps > 0)
            lacks << CostWording::tr("%Ln line(s) without a price", nullptr, cost.otherGaps);
        lacks.removeAll(QString());
        figures.push_back({Kind::JobCost, CostWording::tr("Job cost"), money(*cost.whole), lacks.join(", ")});
    }
    return figures;
}

QString boundText(const Job& job, const Plan& plan) {
    const Summary& summary = plan.summary;
    if (!plan.unplaced.empty() || plan.sheets.empty())
        return {};
    if (summary.optimal)
        return CostWording::tr("Proved optimal: no plan costs less.");
    if (summary.lowerBound <= 0)
        return {};
    if (summary.boundMeasure == Summary::Measure::Sheets)
        return CostWording::tr("No plan takes fewer than %Ln sheet(s).", nullptr, static_cast<int>(summary.lowerBound));
    if (summary.boundMeasure == Summary::Measure::Cost)
        return CostWording::tr("No plan's stock costs less than %1.")
            .arg(moneyText(summary.lowerBound, job.pricing.currency));
    const Length bound = std::llround(summary.lowerBound * static_cast<double>(lengthOf(job.units)));
    return CostWording::tr("No plan takes less than %1.").arg(lengthTextWithUnit(bound, job.units));
}

QString shortageText(const Job& job, const Plan& plan) {
    QStringList texts;
    for (const Shortage& shortage : shortages(job, plan))
        texts << purchaseText(job, shortage);
    //: %1 is such as "2 sheets of Oak 18 mm, 2440 × 1220 mm"
    return texts.isEmpty() ? QString()
                           : CostWording::tr("Stock is short. To complete the job, buy %1.").arg(texts.join("; "));
}

QString whyNoOtherPlan(const Plan& plan) {
    const auto held = [](const Sheet& sheet) {
        return sheet.locked || std::ranges::any_of(sheet.parts, &PlacedPart::pinned);
    };
    if (plan.algorithm != SolverChoice().algorithm)
        return CostWording::tr("There is no other plan to choose, because only Automatic looks for them.");
    if (std::ranges::any_of(plan.sheets, held))
        return CostWording::tr("There is no other plan to choose, because locks or pins hold this one.");
    return CostWording::tr(
        "There is no other plan to choose. None was found that takes less stock or is clearly quicker to cut.");
}

QString differenceText(const Job& job, const Plan& plan, const PlanCost& cost, const Plan& other,
                       const PlanCost& otherCost) {
    QStringList texts{CostWording::sheets(flatSheets(job, plan) - flatSheets(job, other))};
    if (const Length more = plan.summary.rollLength - other.summary.rollLength; more != 0)
        texts << CostWording::amount(lengthTextWithUnit(std::abs(more), job.units), more > 0);
    texts << CostWording::extras(ExtraCopies(job, plan).total() - ExtraCopies(job, other).total());
    const QString time =
        CostWording::time(shownSawSeconds(job.cutting, cost) - shownSawSeconds(job.cutting, otherCost));
    texts << time;
    // The job's own seconds say it all. An estimate knows nothing of loading the saw, or of taking up a new pattern.
    if (time.isEmpty() || estimatesSawTime(job.cutting)) {
        const int patterns = cost.patterns - otherCost.patterns;
        const bool beyondSheets = time.isEmpty() || patterns != cost.sheets - otherCost.sheets;
        const QStringList work{
            job.cutting.bookHeight > 0 ? CostWording::cycles(cost.cycles - otherCost.cycles) : QString(),
            beyondSheets ? CostWording::patterns(patterns) : QString(),
            time.isEmpty() ? CostWording::cuts(static_cast<int>(cost.cuts - otherCost.cuts)) : QString()};
        if (const auto first = std::ranges::find_if_not(work, &QString::isEmpty); first != work.end())
            texts << *first;
    }
    // On the same sheets, a quicker plan pays with its largest offcut.
    const auto waste = [](const PlanCost& of) {
        return (of.effort - of.estimatedSeconds) / effortRatesOf({}, metre).waste;
    };
    if (const double larger = waste(otherCost) - waste(cost);
        !time.isEmpty() && texts.first().isEmpty() && cost.stock == otherCost.stock && !countsCycles(job.cutting) &&
        std::abs(plan.summary.utilization - other.summary.utilization) < 1e-9 && std::abs(larger) >= 0.05)
        texts << (larger > 0 ? CostWording::tr("a larger offcut") : CostWording::tr("a smaller offcut"));
    // A sheet without a price is not free, so with any of those nobody can say which plan is cheaper.
    if (cost.unpricedSheets == 0 && otherCost.unpricedSheets == 0)
        texts << CostWording::money(cost.whole && otherCost.whole ? *cost.whole - *otherCost.whole
                                                                  : cost.total() - otherCost.total(),
                                    job.pricing.currency);
    texts.removeAll(QString());
    return texts.join(", ");
}

} // namespace sheetwise

#include "ui/render/paper/plan_summary.h"

#include "core/cutting/order_shares.h"
#include "core/cutting/totals.h"
#include "core/io/cost_wording.h"
#include "core/io/wording.h"

#include <QCoreApplication>
#include <QDate>
#include <QLocale>

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

class PlanSummary {
    Q_DECLARE_TR_FUNCTIONS(PlanReport)
    using Kind = PrintTable::Column::Kind;

public:
    PlanSummary(PageFlow& flow, const PaperPainter& paper, const Plan& plan)
        : flow_(flow), job_(paper.job), style_(paper.painter.style()), plan_(plan), totals_(totalsOf(job_, plan)),
          cost_(costOf(job_, plan)), extras_(ExtraCopies(job_, plan).total()) {}

    void add(bool withCuts) {
        flow_.paragraph(settingsText());
        addKeyFigures();
        addUnplaced();
        addStockTable(tr("What to buy"), false);
        addStockTable(tr("Offcuts to take from stock"), true);
        addOrders();

        PrintTable banding{tr("Edge banding"), {{tr("Band")}, {tr("Edges"), Kind::Number}, {tr("Length"), Kind::Key}}};
        for (const BandTotal& total : totals_.banding)
            banding.rows.push_back(
                {bandText(total.band, job_.units), countText(total.edges), runText(total.length, job_.units)});
        flow_.table(banding);

        PrintTable kept{tr("Offcuts to keep"),
                        {{tr("Stock")}, {tr("Size"), Kind::Number}, {tr("Quantity"), Kind::Key}}};
        for (const OffcutTotal& total : totals_.offcuts)
            kept.rows.push_back({stockText(job_.stock[total.stock], job_.units),
                                 sizeText(total.length, total.width, job_.units), countText(total.quantity)});
        flow_.table(kept);
        if (!plan_.sheets.empty())
            addLegend(withCuts);
    }

private:
    static QString countText(qint64 count) { return QLocale().toString(count); }

    template <typename Test>
    bool anyPart(const Test& test) const {
        return std::any_of(job_.parts.begin(), job_.parts.end(), test);
    }

    bool anyOversize() const {
        return anyPart([this](const Part& part) { return isCutOversize(part, job_.cutting); });
    }

    QString settingsText() const {
        const Cutting& cutting = job_.cutting;
        QStringList facts{QDate::currentDate().toString(Qt::ISODate),
                          job_.units == Unit::Inch         ? tr("Sizes in inches")
                          : job_.units == Unit::Centimetre ? tr("Sizes in cm")
                                                           : tr("Sizes in mm"),
                          tr("Kerf %1").arg(lengthTextWithUnit(cutting.kerf, job_.units))};
        if (cutting.style == CutStyle::Free)
            facts << tr("Free cuts");
        else if (cutting.stages > 0)
            facts << tr("Stage limit %1").arg(cutting.stages);
        for (const auto& [text, length] :
             {std::pair(tr("Book height %1"), cutting.bookHeight), std::pair(tr("Oversize %1"), cutting.oversize),
              std::pair(tr("Premilling %1"), cutting.premilling)})
            if (length > 0)
                facts << text.arg(lengthTextWithUnit(length, job_.units));
        if (cutting.subtractBanding)
            facts << tr("Banding is taken off the cut sizes");
        return facts.join(QStringLiteral("  ·  "));
    }

    /// A row for the material, one for the work, and one for the costs where the saw has a price.
    void addKeyFigures() {
        using Figure = CostFigure::Kind;
        std::vector<std::pair<QString, QString>> stock;
        std::vector<std::pair<QString, QString>> money;
        QString unpriced;
        for (const CostFigure& figure : costFigures(job_, plan_, cost_)) {
            if (figure.kind == Figure::RollLength)
                stock.emplace_back(figure.caption, runText(plan_.summary.rollLength, job_.units));
            else if (figure.kind == Figure::Sheets ||
                     (figure.kind == Figure::Patterns && cost_.patterns < cost_.sheets))
                stock.emplace_back(figure.caption, figure.value);
            else if (figure.kind == Figure::StockCost || figure.kind == Figure::SawCost ||
                     figure.kind == Figure::TotalCost)
                money.emplace_back(figure.caption, figure.value);
            if (!figure.note.isEmpty())
                unpriced = tr("%1: %2").arg(figure.caption, figure.text());
        }
        stock.emplace_back(tr("Parts"), countText(totals_.parts - extras_));
        if (extras_ > 0)
            stock.emplace_back(tr("Extra copies"), countText(extras_));
        stock.emplace_back(tr("Utilization"), percentText(plan_.summary.utilization));
        if (money.size() == 1)
            stock.push_back(std::exchange(money, {}).front());
        flow_.keyFigures(stock);
        flow_.keyFigures(workFigures());
        if (!money.empty())
            flow_.keyFigures(money);
        if (!unpriced.isEmpty())
            flow_.paragraph(unpriced, true);
        if (const QString saving = savingText(job_, workSaving(job_, plan_)); !saving.isEmpty())
            flow_.paragraph(saving);
    }

    std::vector<std::pair<QString, QString>> workFigures() const {
        const Work work = workOf(job_, plan_);
        const bool sawn = job_.cutting.style == CutStyle::Guillotine;
        std::vector<std::pair<QString, QString>> figures;
        if (job_.cutting.bookHeight > 0)
            figures.emplace_back(tr("Cycles"), countText(cost_.cycles));
        figures.emplace_back(tr("Cuts"), countText(work.cuts));
        if (sawn)
            figures.emplace_back(tr("Fence settings"), countText(work.settings));
        if (const double seconds = shownSeconds(job_.cutting, work); seconds > 0)
            figures.emplace_back(estimatesSawTime(job_.cutting) ? tr("Estimated time") : tr("Saw time"),
                                 minutesText(seconds));
        // It counts every sheet and strip by itself, so it says little of a saw that cuts stacks.
        if (job_.cutting.bookHeight == 0)
            figures.emplace_back(tr("Cut length"), runText(totals_.cuts.length, job_.units));
        return figures;
    }

    void addUnplaced() {
        PrintTable table{tr("Not placed"),
                         {{tr("Part"), Kind::Key},
                          {tr("Name")},
                          {tr("Order")},
                          {anyOversize() || job_.cutting.subtractBanding ? tr("Finished") : tr("Size"), Kind::Number},
                          {tr("Quantity"), Kind::Number},
                          {tr("Reason")}}};
        for (const Unplaced& missing : plan_.unplaced) {
            const Part& part = job_.parts[missing.part];
            table.rows.push_back({partTag(missing.part), shownText(part.name), shownText(part.order),
                                  sizeText(part.length, part.width, job_.units), countText(missing.quantity),
                                  shownText(missing.reason)});
        }
        flow_.table(table);
        if (const QString needed = shortageText(job_, plan_); !needed.isEmpty())
            flow_.paragraph(needed, true);
    }

    /// `1–4, 7`
    QString patternsOf(int stock) const {
        QStringList ranges;
        const auto uses = [&](std::size_t i) { return i < plan_.sheets.size() && plan_.sheets[i].stock == stock; };
        for (std::size_t i = 0; i < plan_.sheets.size(); ++i) {
            if (!uses(i))
                continue;
            const std::size_t first = i;
            while (uses(i + 1))
                ++i;
            ranges << (first == i ? QString::number(i + 1) : QStringLiteral("%1–%2").arg(first + 1).arg(i + 1));
        }
        return ranges.join(", ");
    }

    void addStockTable(const QString& heading, bool ofOffcuts) {
        PrintTable table{heading,
                         {{tr("Stock")},
                          {tr("Patterns")},
                          {tr("Size"), Kind::Number},
                          {tr("Quantity"), Kind::Key},
                          {tr("Utilization"), Kind::Number},
                          {tr("Cost"), Kind::Number}}};
        const QString noPrice = cost_.stock > 0 && !ofOffcuts ? tr("no price") : QString();
        for (const StockTotal& total : totals_.stock)
            if (const Stock& stock = job_.stock[total.stock]; stock.offcut == ofOffcuts)
                table.rows.push_back({stockText(stock, job_.units), patternsOf(total.stock),
                                      stock.length ? sizeText(*stock.length, stock.width, job_.units)
                                                   : tr("%1 wide").arg(lengthText(stock.width, job_.units)),
                                      stock.isRoll() ? runText(total.length, job_.units) : countText(total.sheets),
                                      percentText(total.utilization), stock.cost ? moneyText(total.cost) : noPrice});
        flow_.table(table);
    }

    void addOrders() {
        const std::vector<OrderShare> shares = orderShares(job_, plan_);
        if (shares.size() < 2)
            return;
        PrintTable table{tr("Orders"),
                         {{{}, Kind::Swatch},
                          {tr("Order")},
                          {tr("Parts"), Kind::Number},
                          {tr("Sheets"), Kind::Number},
                          {tr("Without a price"), Kind::Number},
                          {tr("Stock cost"), Kind::Number},
                          {tr("Saw cost"), Kind::Number},
                          {tr("Cost"), Kind::Key}}};
        const auto sheets = [](bool shown, double count) { return shown ? QLocale().toString(count, 'f', 2) : ""; };
        const auto money = [](bool shown, double amount) { return shown ? moneyText(amount) : QString(); };
        const bool priced = cost_.total() > 0;
        const bool both = cost_.stock > 0 && cost_.saw > 0;
        for (const OrderShare& share : shares)
            table.rows.push_back({style_.partColour(static_cast<int>(table.rows.size())).name(),
                                  share.order.empty() ? orderText({}) : shownText(share.order), countText(share.parts),
                                  sheets(true, share.sheets),
                                  sheets(priced && cost_.unpricedSheets > 0, share.unpricedSheets),
                                  money(both, share.stock), money(both, share.saw), money(priced, share.total())});
        flow_.table(table);
        flow_.paragraph(tr("Each pattern is shared, with its waste, by the area that the orders have on it."));
    }

    void addLegend(bool withCuts) {
        flow_.gap();
        flow_.paragraph(tr("In the drawings, # marks a part's number in the list, a double arrow its grain, and a "
                           "heavy line inside an edge its banding. Waste is hatched and trim is grey."));
        QStringList rarer;
        if (anyOversize())
            rarer << tr("Sizes in the drawings are cut sizes, unless they say “finished”.");
        if (std::any_of(plan_.sheets.begin(), plan_.sheets.end(),
                        [this](const Sheet& sheet) { return !job_.stock[sheet.stock].defects.empty(); }))
            rarer << tr("A dark patch is a defect: lay the sheet so that it is where the drawing has it.");
        if (anyPart([](const Part& part) { return !part.match.empty(); }))
            rarer << tr("A heavy dashed frame holds parts whose grain runs on.");
        if (extras_ > 0)
            rarer << tr("Pale parts are extra copies, cut from waste.");
        if (!rarer.isEmpty())
            flow_.paragraph(rarer.join(' '));
        if (job_.cutting.style != CutStyle::Guillotine || !withCuts)
            return;
        flow_.paragraph(tr("A white number on black is a step in the list of cuts. The fence setting is the size "
                           "of the piece between fence and blade. Work from the bottom left corner, and mark each "
                           "piece that you put aside with its letter. Where there is trim, the left and bottom "
                           "edges are trimmed first, and the other two fall off with the waste."));
        QString notation = tr("The sheet itself is A. “Crosscut B (3×) → #1 (3×)” means three cuts on piece B, "
                              "which give three of part #1.");
        if (job_.cutting.stackStrips > 1)
            notation += ' ' + tr("“B+C” means that these strips are cut together, one on the other.");
        flow_.paragraph(notation);
    }

    PageFlow& flow_;
    const Job& job_;
    const PaintStyle& style_;
    const Plan& plan_;
    Totals totals_;
    PlanCost cost_;
    int extras_;
};

} // namespace

void addPlanSummary(PageFlow& flow, const PaperPainter& paper, const Plan& plan, bool withCuts) {
    PlanSummary(flow, paper, plan).add(withCuts);
}

} // namespace sheetwise

#include "ui/render/costing/cost_papers.h"

#include "core/costing/price_list.h"
#include "core/io/costing/line_wording.h"
#include "core/io/wording.h"

#include <QCoreApplication>
#include <QDate>
#include <QDir>
#include <QImageReader>
#include <QLocale>
#include <QPainter>
#include <QRegularExpression>

#include <algorithm>
#include <stdexcept>

namespace sheetwise {
namespace {

struct CostPapers {
    Q_DECLARE_TR_FUNCTIONS(CostPapers)
};

/// With the month's name, since 3/4 is another day in each country.
QString paperDate(QDate date) {
    static const QRegularExpression weekday("^dddd[,.]? *| *dddd$");
    return QLocale().toString(date, QLocale().dateFormat(QLocale::LongFormat).remove(weekday));
}

QString titledWith(const QString& paper, const Job& job) {
    return job.name.empty() ? paper : CostPapers::tr("%1: %2").arg(paper, shownText(job.name));
}

QImage logoOf(const Shop& shop) {
    if (shop.logo.empty())
        return {};
    const QString path = QString::fromStdString(shop.logo);
    QImageReader reader(path);
    reader.setAutoTransform(true);
    // Sharp at 300 dpi, and no larger, so that the quote can be mailed.
    constexpr QSize sharp(900, 300);
    const QSize own = reader.size();
    if (own.isValid() && (own.width() > sharp.width() || own.height() > sharp.height() || reader.format() == "svg"))
        reader.setScaledSize(own.scaled(sharp, Qt::KeepAspectRatio).expandedTo({1, 1}));
    QImage logo = reader.read();
    if (logo.isNull())
        throw std::runtime_error(CostPapers::tr("The logo %1 can't be read as a picture. Choose another, or remove it.")
                                     .arg(QDir::toNativeSeparators(path))
                                     .toStdString());
    return logo;
}

/// Sets blocks of lines side by side at the top of a page.
class Letterhead {
public:
    explicit Letterhead(PageFlow& flow) : flow_(flow) {}

    void addShop(const Shop& shop) {
        constexpr QSizeF logoRoom(180, 60);
        const QImage logo = logoOf(shop);
        const QRectF room = flow_.rest();
        const double width = room.width() - logoRoom.width() - 20;
        double bottom = write(shownText(shop.name), 15, true, {room.topLeft(), QSizeF(width, 0)});
        bottom = write(shownText(shop.address), 9, false, {room.left(), bottom, width, 0});
        if (!logo.isNull()) {
            QRectF place({}, QSizeF(logo.size()).scaled(logoRoom, Qt::KeepAspectRatio));
            place.moveTopRight(room.topRight());
            flow_.draw([place, logo](QPainter& painter) {
                painter.setRenderHint(QPainter::SmoothPixmapTransform);
                painter.drawImage(place, logo);
            });
            bottom = std::max(bottom, place.bottom());
        }
        if (bottom > room.top())
            flow_.take(bottom - room.top() + blockGap);
    }

    /// The customer at the left, and captions with their values at the right.
    void addCustomer(const QString& customer, const std::vector<std::pair<QString, QString>>& facts) {
        const QRectF room = flow_.rest();
        const double left = write(customer, 10, false, {room.topLeft(), QSizeF(room.width() * 0.5, 0)});
        double right = room.top();
        for (const auto& [caption, value] : facts) {
            const QRectF line(room.left() + room.width() * 0.58, right, room.width() * 0.18, 0);
            const QRectF beside(line.topRight(), QPointF(room.right(), right));
            right = std::max(write(caption, 9, false, line), write(value, 9, true, beside, Qt::AlignRight)) + 1;
        }
        flow_.take(std::max(left, right) - room.top() + blockGap);
    }

    void addTitle(const QString& title) {
        const QRectF room = flow_.rest();
        flow_.take(write(title, 16, true, room) - room.top());
    }

private:
    static constexpr double blockGap = 28;
    /// So that all the blocks fit one page.
    static constexpr int mostLines = 10;

    /// Returns where it ends.
    double write(const QString& text, int size, bool bold, QRectF room, Qt::Alignment alignment = Qt::AlignLeft) {
        QStringList lines = text.isEmpty() ? QStringList() : typeface_->wrapped(text, size, room.width(), bold);
        if (lines.size() > mostLines)
            throw std::runtime_error(
                CostPapers::tr("“%1…” is too long for the head of a quote, which has room for %2 lines of it.")
                    .arg(lines.first(), QString::number(mostLines))
                    .toStdString());
        room.setHeight(size * Typeface::leading);
        for (const QString& line : lines) {
            flow_.draw([=, typeface = typeface_](QPainter& painter) {
                painter.setPen(Qt::black);
                typeface->draw(painter, line, size, bold, room, alignment);
            });
            room.translate(0, room.height());
        }
        return room.top();
    }

    PageFlow& flow_;
    std::shared_ptr<const Typeface> typeface_ = std::make_shared<Typeface>(paperFont());
};

PageFlow datedFlow(const QString& title, const QPageSize& size) {
    PageFlow flow(title, size);
    flow.section(title);
    flow.paragraph(paperDate(QDate::currentDate()));
    return flow;
}

} // namespace

PrintTable printable(const CostTable& table) {
    using Kind = PrintTable::Column::Kind;
    PrintTable printed{.heading = table.heading, .columns = {}, .rows = table.rows, .wide = true, .sums = table.sums};
    for (const QString& title : table.titles)
        printed.columns.push_back({title, std::ssize(printed.columns) < table.textColumns ? Kind::Text : Kind::Number});
    return printed;
}

Pages quotePages(const Job& job, const Plan& plan, const Job& library, const QPageSize& size) {
    const CostTable lines = quoteTable(job, plan);
    const Quote& quote = job.pricing.quote;
    const QDate date =
        quote.date.empty() ? QDate::currentDate() : QDate::fromString(QString::fromStdString(quote.date), Qt::ISODate);
    std::vector<std::pair<QString, QString>> facts;
    if (!quote.number.empty())
        facts.emplace_back(CostPapers::tr("Number"), shownText(quote.number));
    facts.emplace_back(CostPapers::tr("Date"), paperDate(date));
    if (quote.validDays > 0)
        facts.emplace_back(CostPapers::tr("Valid until"), paperDate(date.addDays(quote.validDays)));
    if (!quote.order.empty())
        facts.emplace_back(CostPapers::tr("Order"), shownText(quote.order));

    // The job's name may speak of other customers' orders.
    const QString title = quote.order.empty() ? titledWith(CostPapers::tr("Quote"), job) : CostPapers::tr("Quote");
    PageFlow flow(title, size);
    flow.barePage();
    Letterhead head(flow);
    head.addShop(shopOf(job, library));
    head.addCustomer(shownText(quote.customer), facts);
    head.addTitle(title);
    flow.table(printable(lines));
    if (!quote.terms.empty()) {
        flow.gap();
        flow.paragraph(shownText(quote.terms));
    }
    return std::move(flow).finish();
}

Pages costSheetPages(const Job& job, const Plan& plan, const QPageSize& size) {
    const JobCost cost = jobCostOf(job, plan);
    const CostShares shares = costSharesOf(job, plan, cost);
    PageFlow flow = datedFlow(titledWith(CostPapers::tr("Cost sheet"), job), size);
    flow.paragraph(CostPapers::tr("For the shop alone: it shows the costs and the markup."));
    if (!cost.complete())
        flow.paragraph(lacksText(job, cost.lines, cost.unplaced), true);
    flow.table(printable(lineTable(job, cost)));
    if (shares.orders.size() > 1)
        flow.table(printable(orderTable(job, shares)));
    flow.table(printable(partCostTable(job, shares)));
    flow.gap();
    flow.paragraph(sharingText());
    if (const std::vector<SizeChoice> choices = sizeChoices(job, plan); !choices.empty()) {
        flow.table(printable(sizeTable(job, cost, choices)));
        flow.gap();
        flow.paragraph(sizeChoicesText());
    }
    return std::move(flow).finish();
}

Pages purchasePages(const Job& job, const Plan& plan, const Job& library, const QPageSize& size) {
    const PurchaseList list = purchasesOf(job, plan, library);
    PageFlow flow = datedFlow(titledWith(CostPapers::tr("Purchase list"), job), size);
    const bool anyInStore = std::ranges::any_of(list.lines, [](const Purchase& line) { return line.inStore > 0; });
    PrintTable table = printable(purchaseTable(job, list, anyInStore));
    table.heading.clear();
    table.columns[PurchaseToBuy].kind = PrintTable::Column::Kind::Key;
    flow.table(table);
    flow.gap();
    if (const QString note = purchaseNote(job, plan, list); !note.isEmpty())
        flow.paragraph(note, true);
    return std::move(flow).finish();
}

} // namespace sheetwise

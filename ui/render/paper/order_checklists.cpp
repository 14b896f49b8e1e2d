#include "ui/render/paper/order_checklists.h"

#include "core/cutting/order_shares.h"
#include "core/io/export/part_numbers.h"
#include "core/io/export/pattern_numbers.h"
#include "core/io/timber_wording.h"
#include "core/io/wording.h"
#include "core/model/materials.h"
#include "ui/render/paper/page_flow.h"

#include <QCoreApplication>
#include <QDate>
#include <QLocale>

#include <algorithm>

namespace sheetwise {
namespace {

class OrderChecklists {
    Q_DECLARE_TR_FUNCTIONS(OrderChecklists)
    using Kind = PrintTable::Column::Kind;

public:
    OrderChecklists(const Job& job, const Plan& plan, const QPageSize& size)
        : job_(job), numbers_(job, plan), begun_(std::ranges::any_of(plan.sheets, &Sheet::done)),
          title_(job.name.empty() ? tr("Checklist") : shownText(job.name)), flow_(title_, size) {}

    void add(const std::string& order, const QString& title) {
        PrintTable table{{},
                         {{{}, Kind::Tick},
                          {tr("Labels"), Kind::Key},
                          {tr("Part")},
                          {tr("Material")},
                          {tr("Patterns")},
                          {tr("Finished"), Kind::Number},
                          {tr("Quantity"), Kind::Key},
                          //: A column: how many of the parts are cut already
                          {tr("Cut so far"), Kind::Number}}};
        int parts = 0;
        int cut = 0;
        for (int row = 0; row < std::ssize(job_.parts); ++row)
            if (const Part& part = job_.parts[row]; part.order == order && part.quantity > 0) {
                table.rows.push_back(cellsOf(row));
                parts += part.quantity;
                cut += cutCopies(row);
            }
        flow_.section(title, tr("Parts: %L1").arg(parts));
        QStringList facts{title == title_ ? QString() : title_, QDate::currentDate().toString(Qt::ISODate),
                          begun_ ? tr("Cut so far: %L1 of %L2").arg(cut).arg(parts) : QString()};
        facts.removeAll(QString());
        flow_.paragraph(facts.join(QStringLiteral("  ·  ")));
        flow_.table(table);
    }

    const QString& title() const { return title_; }
    Pages finish() && { return std::move(flow_).finish(); }

private:
    int cutCopies(int row) const { return numbers_.row(row).cut / job_.parts[row].piecesEach(); }

    QStringList cellsOf(int row) const {
        const Part& part = job_.parts[row];
        const PartNumbers::Row& packed = numbers_.row(row);
        QString numbers = QString::number(packed.firstNumber);
        if (part.quantity > 1)
            numbers += QStringLiteral("–%1").arg(packed.firstNumber + part.quantity - 1);
        const int missing = part.quantity - packed.planned / part.piecesEach();
        const QString mitres = mitreText(part);
        QStringList lines{shownPartTitle(job_, row), missing > 0 ? tr("Not placed: %L1").arg(missing) : QString(),
                          jointText(part), mitres.isEmpty() ? mitres : tr("Mitres %1").arg(mitres),
                          bandingText(part, job_.units)};
        lines.removeAll(QString());
        return {{},
                part.order.empty() ? QString() : numbers,
                lines.join('\n'),
                materialText(part.material, materials_.thicknessOf(part), job_.units),
                rangesText(packed.patterns),
                sizeTextWithUnit(part.length, part.width, job_.units),
                QLocale().toString(part.quantity),
                begun_ ? QLocale().toString(cutCopies(row)) : QString()};
    }

    const Job& job_;
    PartNumbers numbers_;
    Materials materials_{job_.stock};
    bool begun_;
    QString title_;
    PageFlow flow_;
};

} // namespace

Pages orderChecklists(const Job& job, const Plan& plan, const QPageSize& size,
                      const std::optional<std::string>& order) {
    OrderChecklists lists(job, plan, size);
    const std::vector<std::string> orders = order ? std::vector{*order} : ordersOf(job);
    for (const std::string& each : orders)
        lists.add(each, orderText(each));
    if (orders.empty())
        lists.add({}, lists.title());
    return std::move(lists).finish();
}

} // namespace sheetwise

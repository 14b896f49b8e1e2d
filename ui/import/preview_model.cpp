#include "ui/import/preview_model.h"

#include "core/io/file_access.h"

#include <QApplication>
#include <QPalette>
#include <QStyle>

#include <algorithm>

namespace sheetwise {

void PreviewModel::show(const Table& table, CutList list) {
    // Without a reset, the view stays where the user has scrolled to.
    const bool sameShape = table_ == &table && list.outcomes.size() == list_.outcomes.size() &&
                           list.columns.headings.size() == list_.columns.headings.size();
    if (!sameShape)
        beginResetModel();
    table_ = &table;
    list_ = std::move(list);
    if (sameShape)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    else
        endResetModel();
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(list_.outcomes.size());
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(list_.columns.headings.size()) + 1;
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const RowOutcome& outcome = list_.outcomes[index.row()];
    const bool first = index.column() == 0;
    const auto text = [&] { return first ? reading(outcome) : table_->rows[index.row()].at(index.column() - 1).text; };
    switch (role) {
    case Qt::DisplayRole:
        return first ? text() : excerpt(text());
    case Qt::ToolTipRole:
        return text().size() > 20 ? "<p>" + text().left(1000).toHtmlEscaped() + "</p>" : QVariant();
    case Qt::DecorationRole:
        if (first && outcome.kind == RowOutcome::Kind::Faulty)
            return QApplication::style()->standardIcon(QStyle::SP_MessageBoxWarning);
        break;
    case Qt::ForegroundRole:
        if (outcome.kind == RowOutcome::Kind::Skipped ||
            (!first && list_.columns.headings[index.column() - 1].role == Role::Ignore))
            return QApplication::palette().brush(QPalette::PlaceholderText);
        break;
    case Qt::BackgroundRole:
        if (first)
            return QApplication::palette().brush(QPalette::AlternateBase);
        break;
    case Qt::FontRole:
        if (outcome.kind == RowOutcome::Kind::Header && !first) {
            QFont font = QApplication::font();
            font.setBold(true);
            return font;
        }
        break;
    default:
        break;
    }
    return {};
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Vertical)
        return section < rowCount() ? table_->rows[section].line : QVariant();
    return section == 0 ? tr("Read as") : QString();
}

QString PreviewModel::reading(const RowOutcome& outcome) const {
    switch (outcome.kind) {
    case RowOutcome::Kind::Header:
        return tr("Header");
    case RowOutcome::Kind::Skipped:
        return outcome.reason.isEmpty() ? QString() : tr("Skipped: %1").arg(outcome.reason);
    case RowOutcome::Kind::Faulty:
        return outcome.reason;
    case RowOutcome::Kind::Part:
        return partReading(list_.parts[outcome.index]);
    case RowOutcome::Kind::Stock:
        break;
    }
    const Stock& stock = list_.stock[outcome.index];
    if (stock.isRoll())
        return tr("Roll, %1 wide").arg(QString::fromStdString(displayTextWithUnit(stock.width, list_.units)));
    const QString size = previewSizeText(*stock.length, stock.width, list_.units);
    //: %1 is a number of sheets, %2 their size
    return stock.quantity ? tr("Stock: %1 × (%2)").arg(QString::number(*stock.quantity), size)
                          : tr("Stock: any number of %1").arg(size);
}

QString PreviewModel::partReading(const Part& part) const {
    //: %1 is a number of parts, %2 their size
    QStringList facts{
        tr("%1 × (%2)").arg(QString::number(part.quantity), previewSizeText(part.length, part.width, list_.units))};
    if (part.grain != Grain::None)
        facts << (part.grain == Grain::Length ? tr("grain along length") : tr("grain along width"));
    const auto bands =
        std::count_if(part.banding.begin(), part.banding.end(), [](const auto& band) { return band.has_value(); });
    if (bands > 0)
        facts << tr("banded edges: %1").arg(bands);
    return facts.join(", ");
}

QString previewSizeText(Length length, Length width, Unit units) {
    return QString::fromStdString(displayText(length, units) + " × " + displayTextWithUnit(width, units));
}

} // namespace sheetwise

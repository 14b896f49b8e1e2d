#include "ui/tables/edge_text.h"

#include "ui/tables/cell_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace sheetwise {
namespace {

class EdgeText {
    Q_DECLARE_TR_FUNCTIONS(EdgeText)
};

} // namespace

QStringList edgeNames() {
    return {QCoreApplication::translate("Wording", "L1", "first edge along the length"),
            QCoreApplication::translate("Wording", "L2", "second edge along the length"),
            QCoreApplication::translate("Wording", "W1", "first edge along the width"),
            QCoreApplication::translate("Wording", "W2", "second edge along the width")};
}

QString editableEdges(const Banding& banding, Unit units) {
    QStringList groups;
    for (auto first = banding.begin(); first != banding.end(); ++first) {
        if (!*first || std::find(banding.begin(), first, *first) != first)
            continue;
        QStringList edges;
        for (auto same = first; same != banding.end(); ++same)
            if (*same == *first)
                edges << edgeNames()[same - banding.begin()];
        groups << edges.join(' ') + ": " + editableBand(*first, units).replace(";", ";;");
    }
    return groups.join("; ");
}

Banding readEdges(const QString& text, Unit units) {
    static const QRegularExpression groups("(?:[^;]++|;;)++");
    static const QRegularExpression separator("[\\s,]+");
    const QStringList names = edgeNames();
    Banding banding;
    for (const QRegularExpressionMatch& match : groups.globalMatch(text)) {
        const QString group = match.captured().replace(";;", ";");
        for (const QString& name : group.section(':', 0, 0).split(separator, Qt::SkipEmptyParts)) {
            const qsizetype edge =
                std::ranges::find(names, name.toUpper(), [](const QString& each) { return each.toUpper(); }) -
                names.begin();
            if (edge == names.size())
                throw UnreadableText(EdgeText::tr("Name the edges and then their band, as in “%1 %2: Oak 2 mm”.")
                                         .arg(names[0], names[2]));
            banding[edge] = readBand(group.section(':', 1).trimmed(), units).value_or(Band{});
        }
    }
    return banding;
}

} // namespace sheetwise

#include "core/io/progress_wording.h"

#include "core/io/wording.h"

#include <QCoreApplication>

#include <algorithm>

namespace sheetwise {
namespace {

struct ProgressWording {
    Q_DECLARE_TR_FUNCTIONS(ProgressWording)
};

/// `counts` is by row.
QString countedPartsText(const Job& job, const std::vector<int>& counts) {
    constexpr qsizetype mostNamed = 12;
    QStringList texts;
    int others = 0;
    for (int row = 0; row < std::ssize(counts); ++row) {
        if (counts[row] == 0 || texts.size() == mostNamed) {
            others += counts[row];
            continue;
        }
        const Part& part = job.parts[row];
        QStringList facts{sizeTextWithUnit(part.length, part.width, job.units)};
        if (!part.order.empty())
            facts << orderText(part.order);
        texts << QStringLiteral("%1 × %2 (%3)")
                     .arg(QString::number(counts[row]), shownPartTitle(job, row).simplified(), facts.join(", "));
    }
    if (others > 0)
        texts << ProgressWording::tr("%n more", nullptr, others);
    return texts.join("; ");
}

} // namespace

QString progressText(const Job& job, const Plan& plan) {
    if (!hasProgress(plan))
        return {};
    const SheetCount count = countSheets(plan);
    const auto bars =
        std::ranges::count_if(plan.sheets, [&](const Sheet& sheet) { return job.stock[sheet.stock].isBar(); });
    const QString cut = bars == 0                         ? ProgressWording::tr("Sheets cut: %1 of %2.")
                        : bars == std::ssize(plan.sheets) ? ProgressWording::tr("Bars cut: %1 of %2.")
                                                          : ProgressWording::tr("Sheets and bars cut: %1 of %2.");
    return cut.arg(count.cut).arg(count.all) +
           (count.halfCut > 0 ? ' ' + ProgressWording::tr("Half cut: %1.").arg(count.halfCut) : QString());
}

QString surplusText(const Job& job, const Plan& plan) {
    std::vector<int> counts;
    for (const PartTally& tally : tallyParts(job, plan))
        counts.push_back(tally.surplus);
    const QString parts = countedPartsText(job, counts);
    return parts.isEmpty() ? parts : ProgressWording::tr("Surplus, cut but no longer needed: %1.").arg(parts);
}

QString recutText(const Job& job, const Plan& plan) {
    const QString parts = countedPartsText(job, piecesToRecut(job, plan));
    return parts.isEmpty() ? parts : ProgressWording::tr("Spoiled, and still to be cut again: %1.").arg(parts);
}

} // namespace sheetwise

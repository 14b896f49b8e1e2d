#include "core/io/export/csv_files.h"

#include "core/cutting/cut_sequence.h"
#include "core/io/csv_writer.h"
#include "core/model/planing.h"

#include <algorithm>

namespace sheetwise {
namespace {

QStringList lengthCells(std::initializer_list<Length> lengths, Unit units) {
    QStringList cells;
    for (const Length length : lengths)
        cells << QString::fromStdString(decimalText(length, units));
    return cells;
}

QStringList patternCells(const Plan& plan, std::size_t index) {
    return {QString::number(patternNumber(plan, static_cast<int>(index))), QString::number(plan.sheets[index].count)};
}

QStringList partCells(const Job& job, int row) {
    const Part& part = job.parts[row];
    return QStringList{QString::number(row + 1), QString::fromStdString(part.name),
                       QString::fromStdString(part.material)} +
           lengthCells({part.thickness}, job.units);
}

/// The columns about a part that come last, and only for a job that has something to put in them.
class FurtherPartColumns {
public:
    explicit FurtherPartColumns(const Job& job) : job_(job) {
        for (const Part& part : job.parts) {
            orders_ |= !part.order.empty();
            finished_ |= cutLength(part, job.cutting) != part.length || cutWidth(part, job.cutting) != part.width;
            mitres_ |= part.mitreLeft != 0 || part.mitreRight != 0;
            joints_ |= part.piecesEach() > 1;
        }
        rough_ = std::ranges::any_of(job.stock, &Stock::rough);
    }

    QStringList headings() const {
        return QStringList(orders_ ? 1 : 0, "order") +
               (finished_ ? QStringList{"finished length", "finished width"} : QStringList()) +
               (mitres_ ? QStringList{"mitre left", "mitre right"} : QStringList()) +
               (joints_ ? QStringList{"staves", "sections"} : QStringList()) +
               QStringList(rough_ ? 1 : 0, "planed from");
    }

    /// `stock` is null for a part that is not placed.
    QStringList cells(int row, bool rotated, const Stock* stock) const {
        const Part& part = job_.parts[row];
        QStringList cells(orders_ ? 1 : 0, QString::fromStdString(part.order));
        if (finished_)
            cells << lengthCells({rotated ? part.width : part.length, rotated ? part.length : part.width}, job_.units);
        if (mitres_)
            cells << QString::number(part.mitreLeft) << QString::number(part.mitreRight);
        if (joints_)
            cells << QString::number(part.staves) << QString::number(part.sections);
        if (rough_)
            cells << (stock && isPlaned(part, *stock) ? lengthCells({stock->thickness}, job_.units).front()
                                                      : QString());
        return cells;
    }

    /// For the parts that a cut frees: the one at the fence, then the one beyond the blade.
    QStringList freedHeadings() const {
        QStringList all;
        if (!headings().isEmpty())
            for (const char* prefix : {"", "rest "})
                for (const QString& heading : QStringList("part") + headings())
                    all << prefix + heading;
        return all;
    }

    QStringList freedCells(const Sheet& sheet, int fenced, int rest) const {
        QStringList all;
        if (!headings().isEmpty())
            for (const int placed : {fenced, rest})
                all << (placed < 0 ? QStringList(1 + headings().size(), QString())
                                   : QStringList(QString::number(sheet.parts[placed].part + 1)) +
                                         cells(sheet.parts[placed].part, sheet.parts[placed].rotated,
                                               &job_.stock[sheet.stock]));
        return all;
    }

private:
    const Job& job_;
    bool orders_ = false;
    bool finished_ = false;
    bool mitres_ = false;
    bool joints_ = false;
    bool rough_ = false;
};

QString cutKindWord(Cut::Kind kind) {
    constexpr std::array words{"roll", "trim", "rip", "cross"};
    return words[static_cast<std::size_t>(kind)];
}

} // namespace

QByteArray placementsCsv(const Batch& batch) {
    const Job& job = batch.job();
    const Plan& plan = batch.plan();
    const QString unit = QString::fromStdString(unitName(job.units));
    const FurtherPartColumns further(job);
    CsvWriter csv;
    csv.addRow(QStringList{"pattern", "count", "stock", "part", "name", "material", "thickness", "x", "y", "length",
                           "width", "rotated", "unit", "unplaced"} +
               further.headings());
    for (std::size_t index = 0; index < plan.sheets.size(); ++index) {
        const Sheet& sheet = plan.sheets[index];
        for (const PlacedPart& placed : sheet.parts) {
            const Rect& rect = placed.rect;
            csv.addRow(patternCells(plan, index)
                       << QString::number(sheet.stock + 1) << partCells(job, placed.part)
                       << lengthCells({rect.x, rect.y, rect.length, rect.width}, job.units)
                       << (placed.rotated ? "yes" : "no") << unit << QString()
                       << further.cells(placed.part, placed.rotated, &job.stock[sheet.stock]));
        }
    }
    for (const Unplaced& missing : plan.unplaced) {
        const Part& part = job.parts[missing.part];
        csv.addRow(QStringList{QString(), QString::number(missing.quantity), QString()}
                   << partCells(job, missing.part) << QString() << QString()
                   << lengthCells({cutLength(part, job.cutting), cutWidth(part, job.cutting)}, job.units) << QString()
                   << unit << QString::fromStdString(missing.reason) << further.cells(missing.part, false, nullptr));
    }
    return csv.bytes();
}

QByteArray cutsCsv(const Batch& batch) {
    const Job& job = batch.job();
    const Plan& plan = batch.plan();
    const FurtherPartColumns further(job);
    CsvWriter csv;
    csv.addRow(QStringList{"pattern", "count", "step", "kind", "stage", "piece", "piece length", "piece width", "fence",
                           "x1", "y1", "x2", "y2", "unit"} +
               further.freedHeadings());
    for (std::size_t index = 0; index < plan.sheets.size(); ++index) {
        const Sheet& sheet = plan.sheets[index];
        const auto addCut = [&](std::size_t step, const QStringList& what, const Rect& path, int fenced, int rest) {
            csv.addRow(patternCells(plan, index)
                       << QString::number(step + 1) << what
                       << lengthCells({path.x, path.y, path.right(), path.top()}, job.units)
                       << QString::fromStdString(unitName(job.units)) << further.freedCells(sheet, fenced, rest));
        };
        const CutSequence sequence = cutSequence(job, sheet);
        for (std::size_t step = 0; step < sequence.steps.size(); ++step)
            for (const Cut& cut : sequence.steps[step].cuts) {
                const Rect& piece = sequence.pieces[cut.piece].rect;
                addCut(step,
                       QStringList{cutKindWord(cut.kind), QString::number(cut.stage),
                                   QString::fromStdString(sequence.letters[cut.piece])} +
                           lengthCells({piece.length, piece.width, cut.fence}, job.units),
                       cut.path, sequence.pieces[cut.fenced].placed,
                       cut.rest < 0 ? -1 : sequence.pieces[cut.rest].placed);
            }
        for (std::size_t step = 0; sequence.steps.empty() && step < sheet.parts.size(); ++step) {
            const Rect& r = sheet.parts[step].rect;
            for (const Rect& side : {Rect{r.x, r.y, r.length, 0}, Rect{r.right(), r.y, 0, r.width},
                                     Rect{r.right(), r.top(), -r.length, 0}, Rect{r.x, r.top(), 0, -r.width}})
                addCut(step, QStringList("outline") + QStringList(5, QString()), side, static_cast<int>(step), -1);
        }
    }
    return csv.bytes();
}

} // namespace sheetwise

#include "ui/render/paper/part_labels.h"

#include "core/cutting/offcut_code.h"
#include "core/cutting/offcuts.h"
#include "core/io/export/part_barcode.h"
#include "core/io/export/part_numbers.h"
#include "core/io/timber_wording.h"
#include "core/io/wording.h"
#include "core/model/match_group.h"
#include "core/model/planing.h"
#include "ui/render/paper/batch_marks.h"
#include "ui/render/paper/sheet_figure.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <map>

namespace sheetwise {
namespace {

/// One piece that comes off the saw.
struct LabelledPiece {
    int row;
    int stock;
    int pattern;   ///< its number
    PartMark mark; ///< of one sheet, so the copy is extra or not
    PartNumbers::Place place;
    int orderTotal;
};

/// Words the labels of one job. A face is only made when its page is painted, since there may be very many.
class LabelFaces {
    Q_DECLARE_TR_FUNCTIONS(PartLabel)

public:
    LabelFaces(const Job& job, const Plan& plan) : paper_(job, plan) {
        for (MatchGroup& group : matchGroups(job))
            groups_[group.name] = std::move(group);
    }

    const Typeface& typeface() const { return paper_.typeface; }

    LabelFace ofPart(const LabelledPiece& piece) const {
        const int row = piece.row;
        const Part& part = job().parts[row];
        const Stock& stock = job().stock[piece.stock];
        const PartMark& mark = piece.mark;
        const Length length = cutLength(part, job().cutting);
        const Length width = cutWidth(part, job().cutting);
        LabelFace face{shownPartTitle(job(), row), sizeTextWithUnit(length, width, job().units)};
        if (!part.order.empty() && piece.place.number > 0)
            //: On a label: the part's number within its order, and how many parts the order has
            face.details << tr("%1 of %2").arg(piece.place.number).arg(piece.orderTotal);
        if (!part.order.empty())
            face.details << orderText(part.order);
        face.details << (piece.place.number > 0 && !piece.place.recut ? pieceText(part, piece.place.piece) : QString());
        if (const QString mitres = mitreText(part); !mitres.isEmpty())
            face.details << tr("Mitres %1").arg(mitres);
        if (length != part.length || width != part.width) {
            face.size = tr("Cut %1", "a size").arg(face.size);
            face.details << tr("Finished %1").arg(sizeText(part.length, part.width, job().units));
        }
        face.leastDetail =
            part.grain == Grain::None || part.isBar() ? QString() : tr("Grain %1").arg(grainText(part.grain));
        face.details << (mark.extra > 0      ? tr("Extra copy")
                         : piece.place.recut ? tr("Recut")
                                             : QString())
                     << (mark.place > 0 ? placeText(part, mark.place, mark.groupSize) : QString())
                     << materialText(part.material, part.thickness > 0 ? part.thickness : stock.thickness, job().units)
                            .simplified()
                     << (isPlaned(part, stock) ? tr("Plane from %1").arg(thicknessText(stock, job().units)) : QString())
                     << face.leastDetail << bandingText(part, job().units).simplified();
        face.details.removeAll(QString());
        face.foot = footOf(piece.pattern);
        face.qrText = qrText(row);
        face.barTexts = barcodeTexts(job(), row);
        face.sketch = [this, row, place = mark.place](QPainter& painter, const QRectF& room) {
            if (const auto group = groups_.find(job().parts[row].match); group != groups_.end())
                paintGroup(painter, group->second, place, room);
            else
                paintPart(painter, row, room);
        };
        return face;
    }

    LabelFace ofOffcut(int stockRow, int pattern, const Rect& rect) const {
        const Stock& stock = job().stock[stockRow];
        const std::string code = offcutCode(materialOf(stock), rect.length, rect.width);
        const QString digits = QString::fromStdString(code);
        return {tr("Offcut %1").arg(digits.left(digits.size() / 2) + QChar::Nbsp + digits.mid(digits.size() / 2)),
                sizeTextWithUnit(rect.length, rect.width, job().units),
                {materialText(stock, job().units).simplified()},
                footOf(pattern),
                digits,
                {digits}};
    }

private:
    const Job& job() const { return paper_.job; }

    QString footOf(int pattern) const {
        const QString text = tr("Pattern %1").arg(pattern);
        return job().name.empty() ? text : text + QStringLiteral(" · ") + shownText(job().name);
    }

    /// The same in every language. Long texts are cut short, to keep the code coarse enough to scan.
    QString qrText(int row) const {
        const auto atMost = [](const QString& text, qsizetype bytes) {
            QString start = text.simplified().left(bytes);
            while (start.toUtf8().size() > bytes || !start.isValidUtf16())
                start.chop(1);
            return start;
        };
        const Part& part = job().parts[row];
        // The shop's own programs look a part up by it.
        if (const QString own = ownBarcode(part); !own.isEmpty())
            return own;
        const Unit units = job().units;
        const std::string size = exactText(cutLength(part, job().cutting), units) +
                                 (part.isBar() ? "" : " x " + exactText(cutWidth(part, job().cutting), units)) + ' ' +
                                 unitName(units);
        QStringList lines{partTag(row), atMost(plainText(part.name), 60), QString::fromStdString(size),
                          atMost(plainText(materialLabel(part.material, part.thickness, units)), 36),
                          atMost(plainText(job().name), 24)};
        if (!part.order.empty())
            lines << atMost(plainText(part.order), 24);
        return lines.join('\n');
    }

    /// The part unturned, with its grain and its banded edges.
    void paintPart(QPainter& painter, int row, const QRectF& room) const {
        const Part& part = job().parts[row];
        const double aspect =
            part.isBar()
                ? 3.5
                : std::clamp(inUnits(part.length, Unit::Millimetre) / inUnits(part.width, Unit::Millimetre), 0.6, 2.2);
        QRectF sketch({}, QSizeF(aspect, 1).scaled(room.size().boundedTo({70, 40}), Qt::KeepAspectRatio));
        sketch.moveCenter(room.center());
        paper_.painter.paintPartShape(painter, {row}, sketch);
        if (part.grain == Grain::None || part.isBar())
            return;
        painter.save();
        painter.translate(sketch.center());
        painter.rotate(part.grain == Grain::Width ? 90 : 0);
        const double reach = 0.3 * (part.grain == Grain::Width ? sketch.height() : sketch.width());
        paper_.painter.paintGrainArrow(painter, {-reach, -2, 2 * reach, 4});
        painter.restore();
    }

    /// The group as it lies on the sheet, with this piece in black.
    static void paintGroup(QPainter& painter, const MatchGroup& group, int place, const QRectF& room) {
        const SheetFrame frame = SheetFrame::fitting({0, 0, group.length, group.width}, room);
        painter.setPen(QPen(Qt::black, 0.5));
        for (int member = 0; member < std::ssize(group.members); ++member) {
            painter.setBrush(member + 1 == place ? Qt::black : Qt::white);
            painter.drawRect(frame.map(group.members[member].rect));
        }
    }

    PaperPainter paper_;
    std::map<std::string, MatchGroup> groups_;
};

/// Fills the places of the pages in turn.
class LabelRun {
public:
    LabelRun(const Batch& batch, const LabelSheet& sheet, int skipped, const LabelContent& content)
        : batch_(batch), job_(batch.job()), marks_(batchMarks(batch)), numbers_(job_, batch.whole()),
          faces_(std::make_shared<const LabelFaces>(job_, batch.whole())), sheet_(sheet), content_(content),
          place_(std::clamp(skipped, 0, sheet.perPage() - 1)) {
        pages_ = {plainText(job_.name).simplified(), sheet.pageSize(), {}, true, batch.remarks().join(' ')};
        pages_.pages.emplace_back();
    }

    void addPattern(int pattern) {
        const Sheet& cut = batch_.plan().sheets[pattern];
        const Batch::Origin& origin = batch_.originOf(pattern);
        const std::vector<int> order = cuttingOrder(cut, sheetWork(job_, cut).sequence);
        const std::vector<Rect> kept = content_.offcuts ? offcuts(job_, cut) : std::vector<Rect>();
        // A book gives each part as a pile of equal ones.
        const int book = bookSize(job_.cutting, job_.stock[cut.stock]);
        for (int first = 0; first < cut.count; first += book) {
            const int end = std::min(cut.count, first + book);
            for (const int placed : order)
                for (int copy = first; copy < end; ++copy) {
                    const int row = cut.parts[placed].part;
                    LabelledPiece piece{row,
                                        cut.stock,
                                        cut.number,
                                        marks_[pattern][placed],
                                        numbers_.placeOf(origin.pattern, origin.firstCopy + copy, placed),
                                        numbers_.row(row).orderTotal};
                    piece.mark.extra = copy >= cut.count - piece.mark.extra ? 1 : 0;
                    add([piece](const LabelFaces& faces) { return faces.ofPart(piece); });
                }
            for (const Rect& rect : kept)
                for (int copy = first; copy < end; ++copy)
                    add([stock = cut.stock, number = cut.number, rect](const LabelFaces& faces) {
                        return faces.ofOffcut(stock, number, rect);
                    });
        }
    }

    Pages finish() && { return std::move(pages_); }

private:
    template <typename MakeFace>
    void add(MakeFace make) {
        if (place_ == sheet_.perPage()) {
            pages_.pages.emplace_back();
            place_ = 0;
        }
        pages_.pages.back().emplace_back(
            [faces = faces_, make, code = content_.code, place = sheet_.place(place_++)](QPainter& painter) {
                paintLabel(painter, faces->typeface(), make(*faces), code, place);
            });
    }

    const Batch& batch_;
    const Job& job_;
    std::vector<std::vector<PartMark>> marks_;
    PartNumbers numbers_;
    std::shared_ptr<const LabelFaces> faces_;
    LabelSheet sheet_;
    LabelContent content_;
    int place_;
    Pages pages_;
};

} // namespace

Pages partLabels(const Batch& batch, const LabelSheet& sheet, int skipped, const Milestone& milestone,
                 const LabelContent& content) {
    const Plan& plan = batch.plan();
    LabelRun run(batch, sheet, skipped, content);
    for (int pattern = 0; pattern < std::ssize(plan.sheets); ++pattern) {
        if (milestone)
            milestone(pattern / static_cast<double>(plan.sheets.size()));
        run.addPattern(pattern);
    }
    return std::move(run).finish();
}

} // namespace sheetwise

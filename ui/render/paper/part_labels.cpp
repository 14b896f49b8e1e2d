#include "ui/render/paper/part_labels.h"

#include "core/cutting/offcut_code.h"
#include "core/cutting/offcuts.h"
#include "core/io/wording.h"
#include "core/model/match_group.h"
#include "ui/render/paper/sheet_figure.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <map>

namespace sheetwise {
namespace {

/// Words the labels of one job. A face is only made when its page is painted, since there may be very many.
class LabelFaces {
    Q_DECLARE_TR_FUNCTIONS(PartLabel)

public:
    explicit LabelFaces(const Job& job) : paper_(job) {
        for (MatchGroup& group : matchGroups(job))
            groups_[group.name] = std::move(group);
    }

    const Typeface& typeface() const { return paper_.typeface; }

    /// `mark` is of one sheet, so the copy is extra or not.
    LabelFace ofPart(int row, int pattern, const PartMark& mark) const {
        const Part& part = job().parts[row];
        const Length length = cutLength(part, job().cutting);
        const Length width = cutWidth(part, job().cutting);
        LabelFace face{shownPartTitle(job(), row), sizeTextWithUnit(length, width, job().units)};
        if (length != part.length || width != part.width) {
            face.size = tr("Cut %1", "a size").arg(face.size);
            face.details << tr("Finished %1").arg(sizeText(part.length, part.width, job().units));
        }
        face.leastDetail = part.grain == Grain::None ? QString() : tr("Grain %1").arg(grainText(part.grain));
        face.details << (part.order.empty() ? QString() : orderText(part.order))
                     << (mark.extra > 0 ? tr("Extra copy") : QString())
                     << (mark.place > 0 ? placeText(part, mark.place, mark.groupSize) : QString())
                     << materialText(part.material, part.thickness, job().units).simplified() << face.leastDetail
                     << bandingText(part, job().units).simplified();
        face.details.removeAll(QString());
        face.foot = footOf(pattern);
        face.qrText = qrText(row);
        face.barTexts = barTexts(row);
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
        const QString text = tr("Pattern %1").arg(pattern + 1);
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
        const Unit units = job().units;
        const std::string size = exactText(cutLength(part, job().cutting), units) + " x " +
                                 exactText(cutWidth(part, job().cutting), units) + ' ' + unitName(units);
        QStringList lines{partTag(row), atMost(plainText(part.name), 60), QString::fromStdString(size),
                          atMost(plainText(materialLabel(part.material, part.thickness, units)), 36),
                          atMost(plainText(job().name), 24)};
        if (!part.order.empty())
            lines << atMost(plainText(part.order), 24);
        return lines.join('\n');
    }

    /// `1041-3`, or the part's number alone where Code 128 can't hold the order.
    QStringList barTexts(int row) const {
        const QString number = QString::number(row + 1);
        const QString order = plainText(job().parts[row].order).simplified();
        if (order.isEmpty() || order.toUtf8().size() != order.size())
            return {number};
        return {order + '-' + number, number};
    }

    /// The part unturned, with its grain and its banded edges.
    void paintPart(QPainter& painter, int row, const QRectF& room) const {
        const Part& part = job().parts[row];
        const double aspect =
            std::clamp(inUnits(part.length, Unit::Millimetre) / inUnits(part.width, Unit::Millimetre), 0.6, 2.2);
        QRectF sketch({}, QSizeF(aspect, 1).scaled(room.size().boundedTo({70, 40}), Qt::KeepAspectRatio));
        sketch.moveCenter(room.center());
        paper_.painter.paintPartShape(painter, {row}, sketch);
        if (part.grain == Grain::None)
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
    LabelRun(const Job& job, const Plan& plan, const LabelSheet& sheet, int skipped, const LabelContent& content)
        : job_(job), plan_(plan), marks_(job, plan), faces_(std::make_shared<const LabelFaces>(job)), sheet_(sheet),
          content_(content),
          place_(std::clamp(skipped, 0, sheet.perPage() - 1)), pages_{plainText(job.name).simplified(),
                                                                      sheet.pageSize(),
                                                                      {},
                                                                      true} {
        pages_.pages.emplace_back();
    }

    void addPattern(int pattern) {
        const Sheet& cut = plan_.sheets[pattern];
        const std::vector<int> order = cuttingOrder(cut, sheetWork(job_, cut).sequence);
        const std::vector<Rect> kept = content_.offcuts ? offcuts(job_, cut) : std::vector<Rect>();
        // A book gives each part as a pile of equal ones.
        const int book = bookSize(job_.cutting, job_.stock[cut.stock]);
        for (int first = 0; first < cut.count; first += book) {
            const int end = std::min(cut.count, first + book);
            for (const int placed : order)
                for (int copy = first; copy < end; ++copy) {
                    PartMark mark = marks_.of(pattern, placed);
                    mark.extra = copy >= cut.count - mark.extra ? 1 : 0;
                    add([row = cut.parts[placed].part, pattern, mark](const LabelFaces& faces) {
                        return faces.ofPart(row, pattern, mark);
                    });
                }
            for (const Rect& rect : kept)
                for (int copy = first; copy < end; ++copy)
                    add([stock = cut.stock, pattern, rect](const LabelFaces& faces) {
                        return faces.ofOffcut(stock, pattern, rect);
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

    const Job& job_;
    const Plan& plan_;
    PlanMarks marks_;
    std::shared_ptr<const LabelFaces> faces_;
    LabelSheet sheet_;
    LabelContent content_;
    int place_;
    Pages pages_;
};

} // namespace

Pages partLabels(const Job& job, const Plan& plan, const LabelSheet& sheet, int skipped, const Milestone& milestone,
                 const LabelContent& content) {
    LabelRun run(job, plan, sheet, skipped, content);
    for (int pattern = 0; pattern < std::ssize(plan.sheets); ++pattern) {
        if (milestone)
            milestone(pattern / static_cast<double>(plan.sheets.size()));
        run.addPattern(pattern);
    }
    return std::move(run).finish();
}

} // namespace sheetwise

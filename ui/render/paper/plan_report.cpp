#include "ui/render/paper/plan_report.h"

#include "core/io/library/stock_library.h"
#include "core/io/timber_wording.h"
#include "core/io/wording.h"
#include "ui/render/paper/bar_pages.h"
#include "ui/render/paper/batch_marks.h"
#include "ui/render/paper/pattern_lists.h"
#include "ui/render/paper/plan_summary.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <array>

namespace sheetwise {
namespace {

constexpr double gutter = 14;
constexpr int briefText = 7;
constexpr double briefTitleHeight = 17;
/// How far a drawing gives way to its lists.
constexpr std::array drawingShares{1.0, 0.92, 0.84, 0.76, 0.68};

std::array<QRectF, 2> halvesOf(const QRectF& room) {
    const double width = (room.width() - gutter) / 2;
    return {room.adjusted(0, 0, -width - gutter, 0), room.adjusted(width + gutter, 0, 0, 0)};
}

QRectF roomBelow(const QRectF& room, double height) {
    return room.adjusted(0, height, 0, 0);
}

/// A library that can't be read must not keep a plan from the saw.
std::optional<Job> readableLibrary() {
    try {
        return loadLibrary();
    } catch (const std::runtime_error&) {
        return {};
    }
}

class PlanReport {
    Q_DECLARE_TR_FUNCTIONS(PlanReport)

public:
    PlanReport(const Batch& batch, const QPageSize& size, bool stale, ReportLayout layout)
        : batch_(batch), job_(batch.job()), plan_(batch.plan()), marks_(batchMarks(batch)), stale_(stale),
          layout_(layout), title_(job_.name.empty() ? tr("Cutting plan") : shownText(job_.name)),
          paper_(std::make_shared<const PaperPainter>(job_, batch.whole())), flow_(title_, size) {}

    Pages layOut(const Milestone& milestone) && {
        flow_.section(title_);
        warnIfStale();
        addPlanSummary(flow_, *paper_, batch_, readableLibrary(), layout_ != ReportLayout::FourSheets);
        addRipRound();
        const auto count = static_cast<double>(plan_.sheets.size());
        for (int index = 0; index < std::ssize(plan_.sheets); ++index) {
            milestone_ = partOf(milestone, index / count, (index + 1) / count);
            milestone_(0);
            if (job_.stock[plan_.sheets[index].stock].isBar())
                continue;
            const Pattern pattern = patternAt(index);
            if (!addBoard(pattern) && (layout_ == ReportLayout::OneSheet || !addToSharedPage(pattern)))
                addOnOwnPage(pattern);
        }
        if (std::ranges::any_of(plan_.sheets, [this](const Sheet& sheet) { return job_.stock[sheet.stock].isBar(); })) {
            flow_.section(tr("Bars"));
            warnIfStale();
            addBarPages(flow_, paper_, plan_, marks_);
        }
        return std::move(flow_).finish();
    }

private:
    struct Pattern {
        const Sheet& sheet;
        QString title;
        QString times;
        QString stock;
        QString facts;
        std::shared_ptr<const SheetFigure> figure;
        std::vector<SawEntry> parts;
        std::vector<SawEntry> steps;
        std::size_t ripped = 0; ///< of the steps, in the round before
    };

    static QString staleText() { return tr("Out of date: the job was changed after this plan was made."); }

    void warnIfStale() {
        if (stale_)
            flow_.paragraph(staleText(), true);
    }

    Pattern patternAt(int index) const {
        const Sheet& sheet = plan_.sheets[index];
        const std::vector<PartMark>& marks = marks_[index];
        const SheetWork work = sheetWork(job_, sheet);
        milestone_(0.1);
        const bool cuts = layout_ != ReportLayout::FourSheets;
        const bool ripped = cuts && job_.cutting.ripAllFirst && !job_.stock[sheet.stock].isRoll() && work.opening > 0;
        const int cut = batch_.originOf(index).firstCopy;
        QStringList stock{patternTitle(job_, sheet), planingText(job_, sheet), booksText(job_, sheet),
                          cut > 0 ? tr("Already cut: %1 of %2").arg(cut).arg(cut + sheet.count) : QString()};
        stock.removeAll(QString());
        const std::optional<int> all = batch_.patternsInAll();
        return {sheet,
                all ? tr("Pattern %1 of %2").arg(sheet.number).arg(*all) : tr("Pattern %1").arg(sheet.number),
                tr("Cut %1×").arg(sheet.count),
                stock.join(QStringLiteral("  ·  ")),
                factsOf(sheet),
                std::make_shared<const SheetFigure>(paper_, sheet, marks, cuts ? work.sequence : CutSequence()),
                partEntries(job_, sheet, marks, layout_ != ReportLayout::OneSheet),
                cuts ? stepEntries(job_, sheet, work) : std::vector<SawEntry>(),
                ripped ? static_cast<std::size_t>(work.passes[work.opening - 1].step) + 1 : 0};
    }

    QString factsOf(const Sheet& sheet) const {
        const Work work = workOf(job_, sheet);
        const int cycles = cyclesOf(job_, sheet);
        QStringList facts{tr("Parts: %1").arg(sheet.parts.size()),
                          tr("Utilization: %1").arg(percentText(utilization(job_, sheet))),
                          tr("Cuts: %1").arg(work.cuts / cycles)};
        if (job_.cutting.style == CutStyle::Guillotine)
            facts << tr("Settings: %1").arg(work.settings / cycles);
        if (job_.cutting.bookHeight > 0)
            facts << tr("Cycles: %1").arg(cycles);
        if (const double seconds = shownSeconds(job_.cutting, work); seconds > 0)
            facts << (sheet.count > 1 ? tr("About %1 in all") : tr("About %1")).arg(minutesText(seconds));
        return facts.join(QStringLiteral(" · "));
    }

    SawList emptyList(int textSize) const {
        return {{paper_, &paper_->typeface}, textSize, halvesOf({{}, flow_.bodySize()}).front().width()};
    }

    SawList listOf(const Pattern& pattern, int textSize) const {
        SawList list = emptyList(textSize);
        list.add(tr("Parts"), pattern.parts, false, partOf(milestone_, 0.3, 0.5));
        std::vector<SawEntry> steps(pattern.steps.begin() + static_cast<std::ptrdiff_t>(pattern.ripped),
                                    pattern.steps.end());
        if (!steps.empty())
            steps.front().keyRepeats = false;
        list.add(pattern.ripped > 0 ? tr("Cuts after ripping") : tr("Cuts"), steps, true, partOf(milestone_, 0.5, 0.9));
        return list;
    }

    void draw(const Pattern& pattern, const SheetView& view, QRectF room) {
        room.setHeight(SheetFigure::heightOf(view));
        flow_.draw([figure = pattern.figure, view, room](QPainter& painter) { figure->paint(painter, view, room); });
    }

    /// Returns the first row that is left.
    std::size_t draw(const SawList& list, const std::vector<SawList::Column>& columns) {
        for (const SawList::Column& column : columns)
            flow_.draw(list.drawing(column));
        return columns.back().end;
    }

    void addRipRound() {
        if (layout_ == ReportLayout::FourSheets)
            return;
        SawList list = emptyList(8);
        list.add(tr("Cuts"), ripEntries(job_, plan_), true);
        if (list.size() == 0)
            return;
        flow_.section(tr("Rip all sheets first"));
        warnIfStale();
        flow_.paragraph(tr("Mark each sheet with the number of its pattern, and each strip with that number and its "
                           "letter. The numbers on black are the steps in the pattern's drawing."));
        for (std::size_t row = 0; (row = draw(list, list.fill(row, halvesOf(flow_.rest())))) < list.size();)
            flow_.continueSection();
    }

    void addOnOwnPage(const Pattern& pattern) {
        freeCells_.clear();
        belowBoards_ = {};
        flow_.section(pattern.title, pattern.times);
        warnIfStale();
        flow_.paragraph(pattern.stock, true);
        flow_.paragraph(pattern.facts);
        const SawList list = listOf(pattern, 8);
        const QSizeF room(flow_.bodySize().width(), flow_.bodySize().height() * 0.53);
        const SheetViews views = pattern.figure->views(room);
        const bool whole = views.views.front().kind == SheetView::Kind::Whole;
        if (whole && views.views.size() == 1 && views.unnumbered == 0 &&
            (addAllBelow(pattern, list, room) || addAllBelow(pattern, listOf(pattern, 7), room)))
            return;

        for (const SheetView& view : views.views) {
            if (SheetFigure::heightOf(view) > flow_.rest().height())
                flow_.continueSection();
            draw(pattern, view, flow_.take(SheetFigure::heightOf(view)));
        }
        if (views.unnumbered > 0)
            flow_.paragraph(
                tr("Parts too small to number here: %1. The CSV of placements lists them all.").arg(views.unnumbered));
        for (std::size_t row = 0; (row = draw(list, list.fill(row, halvesOf(flow_.rest())))) < list.size();) {
            flow_.continueSection();
            if (const SheetView* view = viewToRepeat(pattern, views, list, row))
                draw(pattern, *view, flow_.take(SheetFigure::heightOf(*view)));
        }
    }

    /// False if the page can't hold the drawing, with every part's number, and the whole list.
    bool addAllBelow(const Pattern& pattern, const SawList& list, const QSizeF& room) {
        for (const double share : drawingShares) {
            const SheetViews views = pattern.figure->wholeView(room * share);
            const SheetView& view = views.views.front();
            const auto columns = list.fill(0, halvesOf(roomBelow(flow_.rest(), SheetFigure::heightOf(view))));
            if (views.unnumbered == 0 && columns.back().end == list.size()) {
                draw(pattern, view, flow_.rest());
                draw(list, columns);
                return true;
            }
        }
        return false;
    }

    /// The drawing that a good share of a further page's rows speak of. None if they lie all along a roll, or if it is
    /// so crowded that the file would grow with the square of the parts.
    const SheetView* viewToRepeat(const Pattern& pattern, const SheetViews& views, const SawList& list,
                                  std::size_t begin) const {
        constexpr int mostParts = 150;
        const auto mains = std::ranges::count_if(
            views.views, [](const SheetView& view) { return view.kind != SheetView::Kind::Detail; });
        const std::size_t end =
            list.fill(begin, halvesOf(roomBelow(flow_.rest(), SheetFigure::heightOf(views.views.front())))).back().end;
        if (std::ssize(pattern.sheet.parts) > mostParts * mains)
            return nullptr;
        const SheetView* best = nullptr;
        std::size_t most = (end - begin) / 5;
        for (const SheetView& view : std::span(views.views).first(static_cast<std::size_t>(mains))) {
            std::size_t shown = 0;
            for (std::size_t row = begin; row < end; ++row)
                shown += list.along(row) >= view.window.x && list.along(row) < view.window.right() ? 1 : 0;
            if (shown > most) {
                most = shown;
                best = &view;
            }
        }
        return best;
    }

    /// In reading order, the last first.
    std::vector<QRectF> cellsOfPage() const {
        const QRectF body = flow_.body();
        const double height = (body.height() - gutter) / 2;
        std::vector<QRectF> cells;
        for (const QRectF& row : {roomBelow(body, height + gutter), body.adjusted(0, 0, 0, -height - gutter)})
            if (layout_ == ReportLayout::TwoSheets)
                cells.push_back(row);
            else
                cells.insert(cells.end(), {halvesOf(row).back(), halvesOf(row).front()});
        return cells;
    }

    QStringList briefFacts(const Pattern& pattern, double width) const {
        return paper_->typeface.wrapped(
            (stale_ ? staleText() + '\n' : QString()) + pattern.stock + '\n' + pattern.facts, briefText, width);
    }

    static QRectF belowHead(const QRectF& cell, qsizetype lines) {
        return roomBelow(cell, briefTitleHeight + briefText * Typeface::leading * static_cast<double>(lines));
    }

    /// Of a pattern that shares its page.
    void drawHead(const Pattern& pattern, const QStringList& facts, const QRectF& cell) {
        flow_.draw([paper = paper_, title = pattern.title, times = pattern.times, facts, cell](QPainter& painter) {
            painter.setPen(Qt::black);
            paper->typeface.draw(painter, title, 10, true, cell);
            paper->typeface.draw(painter, times, 10, true, cell, Qt::AlignRight);
            painter.fillRect(QRectF(cell.left(), cell.top() + briefTitleHeight - 3, cell.width(), 0.8), Qt::black);
            for (qsizetype i = 0; i < facts.size(); ++i)
                paper->typeface.draw(painter, facts[i], briefText, false, belowHead(cell, i));
        });
    }

    /// False if the pattern is too full for a cell, or most of its parts would lose their numbers in one.
    bool addToSharedPage(const Pattern& pattern) {
        const std::vector<QRectF> cells = freeCells_.empty() ? cellsOfPage() : freeCells_;
        const QRectF cell = cells.back();
        const QStringList facts = briefFacts(pattern, cell.width());
        const QRectF room = belowHead(cell, facts.size());
        const bool wide = layout_ == ReportLayout::TwoSheets;
        const QRectF left = wide ? halvesOf(room).front() : room;
        const SawList list = listOf(pattern, briefText);
        for (const double share : drawingShares) {
            const SheetViews views = pattern.figure->wholeView(QSizeF(left.width(), left.width() * 0.8) * share);
            const SheetView& view = views.views.front();
            const std::array rooms{roomBelow(left, SheetFigure::heightOf(view)), halvesOf(room).back()};
            const auto columns = list.fill(0, std::span(rooms).first(wide ? 2 : 1));
            if (2 * views.unnumbered > std::ssize(pattern.sheet.parts) || columns.back().end < list.size())
                continue;
            if (freeCells_.empty())
                flow_.barePage();
            freeCells_.assign(cells.begin(), cells.end() - 1);
            belowBoards_ = {};
            drawHead(pattern, facts, cell);
            draw(pattern, view, left);
            draw(list, columns);
            return true;
        }
        return false;
    }

    /// Long and narrow stock takes so little of a page that one board follows the other. False for any other stock,
    /// and for a board that is too full.
    bool addBoard(const Pattern& pattern) {
        const Stock& stock = job_.stock[pattern.sheet.stock];
        if (stock.length.value_or(0) < 4 * stock.width)
            return false;
        const SheetViews views = pattern.figure->wholeView(flow_.bodySize());
        const SheetView& view = views.views.front();
        const QStringList facts = briefFacts(pattern, flow_.bodySize().width());
        const SawList list = listOf(pattern, briefText + 1);
        for (const QRectF cell : {belowBoards_, flow_.body()}) {
            const QRectF room = belowHead(cell, facts.size());
            const auto columns = list.fill(0, halvesOf(roomBelow(room, SheetFigure::heightOf(view))));
            if (2 * views.unnumbered > std::ssize(pattern.sheet.parts) || columns.back().end < list.size())
                continue;
            if (cell != belowBoards_)
                flow_.barePage();
            freeCells_.clear();
            drawHead(pattern, facts, cell);
            draw(pattern, view, room);
            draw(list, columns);
            belowBoards_ =
                roomBelow(room, SheetFigure::heightOf(view) +
                                    std::max(list.heightOf(columns.front()), list.heightOf(columns.back())) + gutter);
            return true;
        }
        return false;
    }

    const Batch& batch_;
    const Job& job_;
    const Plan& plan_;
    std::vector<std::vector<PartMark>> marks_;
    bool stale_;
    ReportLayout layout_;
    QString title_;
    std::shared_ptr<const PaperPainter> paper_;
    PageFlow flow_;
    Milestone milestone_;           ///< of the pattern in hand
    std::vector<QRectF> freeCells_; ///< on the present page, if it is a shared one
    QRectF belowBoards_;            ///< what is free of the present page, if it is one of boards
};

} // namespace

Pages planReport(const Batch& batch, const QPageSize& size, bool stale, const Milestone& milestone,
                 ReportLayout layout) {
    return PlanReport(batch, size, stale, layout).layOut(milestone);
}

} // namespace sheetwise

#include "ui/render/paper/comparison_report.h"

#include "core/io/export/results_text.h"
#include "core/io/wording.h"
#include "ui/render/paper/sheet_figure.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <utility>

namespace sheetwise {
namespace {

constexpr double patternCountHeight = 12;
constexpr double comparedBarHeight = 16;

struct ComparisonReport {
    Q_DECLARE_TR_FUNCTIONS(ComparisonReport)
};

/// The first is the verdict.
void addFindings(PageFlow& flow, const QStringList& findings) {
    static constexpr int verdictSize = 13;
    for (const QString& line :
         Typeface(paperFont()).wrapped(findings.first(), verdictSize, flow.bodySize().width(), true))
        flow.figure(verdictSize * Typeface::leading, [line](QPainter& painter, const QRectF& room) {
            painter.setPen(Qt::black);
            Typeface(paperFont()).draw(painter, line, verdictSize, true, room);
        });
    for (const QString& finding : findings.mid(1))
        flow.paragraph(finding);
}

/// With the room that a printed table leaves around its cells.
double printedWidthOf(const FigureTable& figures, int column) {
    constexpr int textSize = 8;
    constexpr double padding = 10.5;
    const Typeface typeface{paperFont()};
    double width = typeface.width(figures.headers[column], textSize, true);
    for (const auto& row : figures.rows)
        width = std::max(width, typeface.width(row[column].text, textSize));
    return width + padding;
}

/// A table that is too wide for the page goes on below, with its names again.
void addFigureTable(PageFlow& flow, const QString& heading, const FigureTable& figures) {
    using Kind = PrintTable::Column::Kind;
    const double room = flow.bodySize().width();
    for (int column = 1; column < figures.headers.size();) {
        PrintTable table{column == 1 ? heading : QString(), {{figures.headers[0], Kind::Text}}};
        for (const auto& row : figures.rows)
            table.rows.push_back({row[0].text});
        double width = std::min(room / 3, printedWidthOf(figures, 0)) + printedWidthOf(figures, column);
        do {
            table.columns.push_back({figures.headers[column], Kind::Number});
            for (std::size_t row = 0; row < figures.rows.size(); ++row)
                table.rows[row] << figures.rows[row][column].text;
        } while (++column < figures.headers.size() && (width += printedWidthOf(figures, column)) <= room);
        flow.table(table);
    }
}

struct CaptionedFigure {
    QString caption;
    std::function<void(QPainter&, const QRectF&)> draw;
};

/// Figures side by side in equal columns. Their captions stay on their page.
void addFigureRow(PageFlow& flow, double height, std::size_t columns, std::vector<CaptionedFigure> figures) {
    constexpr double captionHeight = 14;
    flow.gap();
    flow.figure(captionHeight + height, [columns, figures = std::move(figures)](QPainter& painter, QRectF room) {
        const Typeface typeface{paperFont()};
        room.setWidth(room.width() / static_cast<double>(columns));
        for (const CaptionedFigure& figure : figures) {
            painter.setPen(Qt::black);
            typeface.draw(painter, typeface.elided(figure.caption, 9, room.width() - 6, true), 9, true, room);
            figure.draw(painter, room.adjusted(0, captionHeight, 0, 0));
            room.translate(room.width(), 0);
        }
    });
}

void addCharts(PageFlow& flow, const std::vector<Chart>& charts) {
    for (const Chart& chart : charts) {
        flow.gap();
        flow.figure(chart.height, [chart](QPainter& painter, const QRectF& room) { chart.paint(painter, room); });
    }
}

/// As many of the plan's patterns as fit, `pitch` apart.
CaptionedFigure patternRow(const std::shared_ptr<const PaperPainter>& paper, const QString& name,
                           const std::shared_ptr<const Plan>& plan, double scale, double pitch, double width) {
    const std::size_t shown = std::min(static_cast<std::size_t>(width / pitch + 1e-6), plan->sheets.size());
    const QString used = percentText(plan->summary.utilization);
    const QString caption = shown == plan->sheets.size()
                                ? ComparisonReport::tr("%1: %2 used").arg(name, used)
                                : ComparisonReport::tr("%1: %2 used; the first %3 of %4 patterns")
                                      .arg(name, used, QString::number(shown), QString::number(plan->sheets.size()));
    return {caption, [=](QPainter& painter, const QRectF& room) {
                QPointF origin = room.bottomLeft() - QPointF(0, patternCountHeight);
                for (std::size_t i = 0; i < shown; ++i, origin.rx() += pitch) {
                    const Sheet& sheet = plan->sheets[i];
                    const bool bar = paper->job.stock[sheet.stock].isBar();
                    paper->painter.paintSheet(painter, sheet, {}, {origin, scale, bar ? comparedBarHeight : 0});
                    painter.setPen(Qt::black);
                    if (sheet.count > 1)
                        paper->typeface.draw(painter, QStringLiteral("× %L1").arg(sheet.count), 8, false,
                                             {origin + QPointF(0, 1), QSizeF(pitch, patternCountHeight)});
                }
            }};
}

void addBestPlans(PageFlow& flow, const Comparison& comparison, const Standings& standings) {
    const std::vector<int>& entries = standings.order;
    constexpr double spacing = 6;
    const auto paper = std::make_shared<const PaperPainter>(*comparison.job);
    double longest = 1;
    double widest = 1;
    double mostPatterns = 1;
    for (const int entry : entries) {
        const Plan& plan = standings.entries[entry].best().plan();
        mostPatterns = std::max(mostPatterns, static_cast<double>(plan.sheets.size()));
        for (const Sheet& sheet : plan.sheets) {
            longest = std::max(longest, static_cast<double>(rawRect(paper->job, sheet).length));
            widest = std::max(widest, static_cast<double>(rawRect(paper->job, sheet).width));
        }
    }
    const double width = flow.bodySize().width();
    const double scale = std::min((width / std::min(mostPatterns, 5.0) - spacing) / longest, 190 / widest);
    const double pitch = longest * scale + spacing;
    const std::size_t columns = pitch * mostPatterns <= width / 2 ? 2 : 1;

    flow.section(ComparisonReport::tr("The best plans, at one scale"));
    std::vector<CaptionedFigure> row;
    for (const int entry : entries) {
        row.push_back(patternRow(paper, plainText(fullName(comparison.contest, entry)),
                                 standings.entries[entry].best().improvements.back().plan, scale, pitch, width));
        if (row.size() == columns || entry == entries.back())
            addFigureRow(flow, std::max(widest * scale, comparedBarHeight) + patternCountHeight, columns,
                         std::exchange(row, {}));
    }
}

void addTargets(PageFlow& flow, const JobResult& job) {
    const Contest& contest = job.comparison.contest;
    addFigureTable(flow, ComparisonReport::tr("Expected running time"),
                   ComparisonText::targets(contest, job.standings, budgetAxis(contest)));
    flow.paragraph(ComparisonText::targetLegend(budgetAxis(contest)));
}

void addJobResult(PageFlow& flow, const JobResult& job) {
    const auto& [group, comparison, standings] = job;
    QStringList findings = ComparisonText::findings(comparison, standings);
    if (!standings.order.empty())
        findings << ComparisonText::legend(standings, comparison.job->units);
    addFindings(flow, findings + ComparisonText::notes(comparison.contest, standings));
    addFigureTable(flow, {}, ComparisonText::table(comparison, standings));
}

} // namespace

QByteArray comparisonPdf(const Results& results, const Milestone& milestone) {
    constexpr std::size_t mostDetailedJobs = 30;
    const QString title = ComparisonReport::tr("Comparison of algorithms");
    const auto titleFor = [&title](const std::string& name) {
        return name.empty() ? title : ComparisonReport::tr("Comparison: %1").arg(plainText(name));
    };
    const bool single = !results.overJobs() && !results.jobs.empty();
    const bool swept = !results.experiment.sweep.empty();
    const std::string& name = results.experiment.name;
    PageFlow flow(title, pageSizeOf(localPaper()));
    flow.section(titleFor(name.empty() && single ? results.jobs[0].comparison.job->name : name));
    QStringList findings = ResultsText::findings(results) << ComparisonText::rules(results.contest);
    if (single)
        findings << ComparisonText::notes(results.contest, results.jobs[0].standings);
    addFindings(flow, findings);
    addFigureTable(flow, {}, ResultsText::summary(results));
    if (!swept && results.order().size() > 1) {
        addFigureTable(flow, ComparisonReport::tr("Pairs"), ResultsText::pairs(results));
        flow.paragraph(ResultsText::pairsLegend(results));
    }
    if (ResultsText::hasClasses(results)) {
        addFigureTable(flow, ComparisonReport::tr("By class"), ResultsText::byClass(results));
        flow.paragraph(ResultsText::legend(results));
    }
    addCharts(flow, chartsOf(results));
    if (single && !results.order().empty())
        addTargets(flow, results.jobs[0]);
    if (single && !swept && !results.order().empty())
        addBestPlans(flow, results.jobs[0].comparison, results.jobs[0].standings);
    if (!single && !swept) {
        addFigureTable(flow, ComparisonReport::tr("By job: %1").arg(ResultsText::title(results.overall.scale)),
                       ResultsText::byJob(results));
        if (results.jobs.size() <= mostDetailedJobs)
            for (const JobResult& job : results.jobs) {
                flow.section(titleFor(job.comparison.job->name));
                addJobResult(flow, job);
                addCharts(flow, chartsOf(job.comparison, job.standings));
            }
    }
    return pdfBytes(std::move(flow).finish(), milestone);
}

QByteArray chartsPdf(const std::vector<Chart>& charts) {
    double height = 0;
    for (const Chart& chart : charts)
        height = std::max(height, chart.height);
    const QRectF room(0, 0, Chart::width, std::ceil(height));
    Pages pages{charts.front().title, QPageSize(room.size(), QPageSize::Point, {}, QPageSize::ExactMatch)};
    for (const Chart& chart : charts)
        pages.pages.push_back({[chart, room](QPainter& painter) { chart.paint(painter, room); }});
    return pdfBytes(pages);
}

} // namespace sheetwise

#include "ui/render/paper/pages.h"

#include "core/io/wording.h"

#include <QBuffer>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>
#include <numeric>

namespace sheetwise {
namespace {

/// Qt's locale doesn't read LC_PAPER.
QLocale::Territory paperTerritory() {
    for (const char* variable : {"LC_ALL", "LC_PAPER", "LANG"})
        if (const QString name = qEnvironmentVariable(variable); !name.isEmpty())
            return QLocale(name).territory();
    return QLocale::system().territory();
}

double fitOn(const QSizeF& paper, const QSizeF& page) {
    constexpr double rounding = 1.5; // devices round their paper to whole points
    if (page.width() <= paper.width() + rounding && page.height() <= paper.height() + rounding)
        return 1;
    return std::min(paper.width() / page.width(), paper.height() / page.height());
}

/// Has viewers print on one side and at true size. QPdfWriter can't, so a new catalogue is appended as an update.
QByteArray withLabelPreferences(QByteArray pdf) {
    const auto field = [](const QByteArray& text, const QByteArray& key, const char* end) {
        const qsizetype start = text.lastIndexOf(key) + key.size();
        return text.mid(start, text.indexOf(end, start) - start).trimmed();
    };
    const QByteArray trailer = field(pdf, "trailer", ">>");
    const QByteArray lastTable = field(pdf, "startxref", "%%EOF");
    const QByteArray root = field(trailer, "/Root", " 0 R");
    const QByteArray catalogue = field(pdf, '\n' + root + " 0 obj", "endobj").chopped(2);
    const QByteArray offset = QByteArray::number(pdf.size()).rightJustified(10, '0');
    pdf += root + " 0 obj\n" + catalogue +
           "/Version /1.7\n/ViewerPreferences << /Duplex /Simplex /PrintScaling /None >>\n>>\nendobj\n";
    const QByteArray table = QByteArray::number(pdf.size());
    pdf += "xref\n0 1\n0000000000 65535 f \n" + root + " 1\n" + offset + " 00000 n \ntrailer\n" + trailer + "\n/Prev " +
           lastTable + "\n>>\nstartxref\n" + table + "\n%%EOF\n";
    return pdf;
}

} // namespace

Paper localPaper() {
    constexpr QLocale::Territory users[] = {
        QLocale::UnitedStates, QLocale::Canada,    QLocale::Mexico,    QLocale::Chile,      QLocale::Colombia,
        QLocale::Venezuela,    QLocale::CostaRica, QLocale::Guatemala, QLocale::PuertoRico, QLocale::Philippines};
    return std::count(std::begin(users), std::end(users), paperTerritory()) > 0 ? Paper::Letter : Paper::A4;
}

QPageSize pageSizeOf(Paper paper) {
    return QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter);
}

Milestone partOf(const Milestone& whole, double from, double to) {
    return [=](double share) {
        if (whole)
            whole(from + share * (to - from));
    };
}

void Pages::paint(QPainter& painter, int page) const {
    for (const Drawing& drawing : pages[page]) {
        painter.save();
        drawing(painter);
        painter.restore();
    }
}

bool paintPages(const Pages& pages, QPagedPaintDevice& device, const Milestone& milestone, std::vector<int> indices) {
    if (indices.empty()) {
        indices.resize(pages.pages.size());
        std::iota(indices.begin(), indices.end(), 0);
    }
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    const QSizeF wanted = pages.size.size(QPageSize::Point);
    const QSizeF paper = device.pageLayout().fullRect(QPageLayout::Point).size();
    // Many label printers take their labels short side first.
    const bool turned = fitOn(paper, wanted.transposed()) > fitOn(paper, wanted);
    const double shrink = fitOn(paper, turned ? wanted.transposed() : wanted);
    painter.scale(shrink * device.logicalDpiX() / 72, shrink * device.logicalDpiY() / 72);
    if (turned) {
        painter.translate(wanted.height(), 0);
        painter.rotate(90);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t i = 0; i < indices.size(); ++i) {
        if (milestone)
            milestone(static_cast<double>(i) / static_cast<double>(indices.size()));
        if (i > 0 && !device.newPage())
            return false;
        pages.paint(painter, indices[i]);
    }
    return painter.end();
}

QByteArray pdfBytes(const Pages& pages, const Milestone& milestone) {
    QByteArray bytes;
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(withoutDirectionMarks(pages.title));
    writer.setCreator(QStringLiteral("Sheetwise"));
    writer.setPageLayout(QPageLayout(pages.size, QPageLayout::Portrait, {}));
    return paintPages(pages, writer, milestone) && pages.labels ? withLabelPreferences(bytes) : bytes;
}

} // namespace sheetwise

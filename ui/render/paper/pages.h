#pragma once

#include <QByteArray>
#include <QPageSize>
#include <QString>

#include <functional>
#include <vector>

class QPagedPaintDevice;
class QPainter;

namespace sheetwise {

enum class Paper { A4, Letter };

/// Letter where the country of LC_PAPER, or else the system's, uses it.
Paper localPaper();
QPageSize pageSizeOf(Paper paper);

/// Hears the share of long work that is done, 0 to 1. It may throw to break the work off.
using Milestone = std::function<void(double)>;

/// A milestone for the part of the work between two shares.
Milestone partOf(const Milestone& whole, double from, double to);

/// A document that is laid out and can be drawn on any device, by one thread at a time. Its unit is the point.
struct Pages {
    using Drawing = std::function<void(QPainter&)>;

    QString title;
    QPageSize size;
    std::vector<std::vector<Drawing>> pages{};
    bool labels = false; ///< never printed on both sides
    QString remark{};    ///< what the user should know, and the pages have no room for

    void paint(QPainter& painter, int page) const;
};

/// Draws the pages with the given indices, or all, on a PDF writer or printer whose origin is the paper's corner.
/// They keep their true size unless the device's paper is smaller, and turn if only then they fit. False if the
/// device would not start.
bool paintPages(const Pages& pages, QPagedPaintDevice& device, const Milestone& milestone = {},
                std::vector<int> indices = {});

QByteArray pdfBytes(const Pages& pages, const Milestone& milestone = {});

} // namespace sheetwise

#pragma once

#include "ui/render/paper/pages.h"

class QPrinter;
class QWidget;

namespace sheetwise {

/// Lays a document out for a size of paper. It is called on a worker thread.
using PageMaker = std::function<Pages(const QPageSize&, const Milestone&)>;

/// Asks for a printer, offering `size`, and prints. True if it printed.
bool printPages(QWidget* parent, const QString& title, const QPageSize& size, const PageMaker& make);

/// Prints the page range and the copies that the printer is set to.
bool printPagesOn(QWidget* parent, QPrinter& printer, const PageMaker& make);

/// Asks for a file, offering `name`, and writes a PDF. True if it was written.
bool savePages(QWidget* parent, const QString& name, const QPageSize& size, const PageMaker& make);

/// A path for a file dialog: the folder of the last export, and `name` without what file systems refuse.
QString suggestedExportPath(const QString& name);
void rememberExportFolder(const QString& path);

} // namespace sheetwise

#pragma once

#include "ui/render/paper/pages.h"

class QPrinter;
class QWidget;

namespace sheetwise {

/// Lays a document out for a size of paper. It is called later and on another thread, so it owns what it needs.
using PageMaker = std::function<Pages(const QPageSize&, const Milestone&)>;

/// Asks for a printer, offering `size`, and prints in the background. `printed` follows if all went well.
void printPages(
    QWidget* parent, const QString& title, const QPageSize& size, const PageMaker& make,
    const std::function<void()>& printed = [] {});

/// Prints the page range and the copies that the printer is set to. Throws std::runtime_error with a message.
void printPagesOn(QPrinter& printer, const PageMaker& make, const Milestone& milestone = {});

/// Asks for a file, offering `name`, and writes a PDF in the background. `saved` follows if it was written.
void savePages(
    QWidget* parent, const QString& name, const QPageSize& size, const PageMaker& make,
    const std::function<void()>& saved = [] {});

/// What the user chose last.
Paper rememberedPaper();
void rememberPaper(Paper paper);

/// A path for a file dialog: the folder of the last export, and `name` without what file systems refuse.
QString suggestedExportPath(const QString& name);
void rememberExportFolder(const QString& path);

} // namespace sheetwise

#pragma once

#include "core/model/job.h"

#include <QMenu>

namespace sheetwise {

class Document;

/// The commonest sheet or bar that holds the part, in its material; the commonest of all if none does.
Stock usualStockFor(const Part& part, Unit units);

/// The common sizes of sheet, those in the job's units first, and of bar if the job has pieces of one. Choosing a size
/// adds it to the stock, once for each material of the parts that has no stock of that kind yet.
class SheetMenu : public QMenu {
    Q_OBJECT

public:
    explicit SheetMenu(Document& document, QWidget* parent = nullptr);

signals:
    void added(int firstRow);

private:
    void fill();
    void add(const Stock& sheet);

    Document& document_;
};

} // namespace sheetwise

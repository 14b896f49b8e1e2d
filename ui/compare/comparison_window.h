#pragma once

#include <QWidget>

namespace sheetwise {

class Document;

/// A window of its own that races algorithms on the document's job. Make one, keep it, and show() it.
class ComparisonWindow : public QWidget {
    Q_OBJECT

public:
    ComparisonWindow(Document& document, QWidget* parent);
};

} // namespace sheetwise

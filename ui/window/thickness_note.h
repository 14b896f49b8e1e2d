#pragma once

#include <QWidget>

class QLabel;

namespace sheetwise {

class Document;

/// Shows only while some parts miss their stock's thickness by a hair, and offers to give them that thickness.
class ThicknessNote : public QWidget {
    Q_OBJECT

public:
    explicit ThicknessNote(Document& document);

private:
    void follow();
    void join();

    Document& document_;
    QLabel* text_;
};

} // namespace sheetwise

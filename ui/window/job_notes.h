#pragma once

#include <QWidget>

namespace sheetwise {

class Document;
class Notice;

/// What is worth knowing about the job, below its tables. Mostly nothing.
class JobNotes : public QWidget {
    Q_OBJECT

public:
    explicit JobNotes(Document& document);

private:
    void follow();
    void joinThicknesses();

    Document& document_;
    Notice* kerf_;
    Notice* thickness_;
    Notice* nominalSizes_;
};

} // namespace sheetwise

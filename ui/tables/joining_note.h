#pragma once

#include "core/editing/joining.h"
#include "ui/widgets/background.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sheetwise {

class Document;

/// Shows only while a part is too large for all of its stock, and offers to make it of staves or sections.
class JoiningNote : public QWidget {
    Q_OBJECT

public:
    explicit JoiningNote(Document& document, QWidget* parent = nullptr);

private:
    void follow();
    void offer(const std::optional<Joining>& joining);
    void join();

    Document& document_;
    QLabel* text_;
    QPushButton* button_;
    std::optional<Joining> offered_; ///< none while the job is being looked through
    LatestTask finder_;
};

} // namespace sheetwise

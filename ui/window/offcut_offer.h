#pragma once

#include "core/model/job.h"
#include "ui/widgets/background.h"
#include "ui/widgets/notice.h"

#include <QTimer>

namespace sheetwise {

class Document;

/// Says that the stock library has offcuts for the job, until the user has taken them or closed the note.
class OffcutOffer : public Notice {
    Q_OBJECT

public:
    explicit OffcutOffer(Document& document);

private:
    bool isOpen() const;
    void look();
    void offer(const std::vector<Stock>& offcuts);
    void take();
    void withdraw();

    Document& document_;
    bool answered_ = false;
    QTimer afterEdits_;
    LatestTask finder_;
};

} // namespace sheetwise

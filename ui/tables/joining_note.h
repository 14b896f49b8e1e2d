#pragma once

#include "core/editing/joining.h"
#include "ui/widgets/background.h"
#include "ui/widgets/notice.h"

namespace sheetwise {

class Document;

/// Shows only while a part is too large for all of its stock, and offers to make it of staves or sections.
class JoiningNote : public Notice {
    Q_OBJECT

public:
    explicit JoiningNote(Document& document);

private:
    void follow();
    void offer(const std::optional<Joining>& joining);
    void join();

    Document& document_;
    std::optional<Joining> offered_; ///< none while the job is being looked through
    LatestTask finder_;
};

} // namespace sheetwise

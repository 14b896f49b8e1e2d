#include "ui/window/offcut_offer.h"

#include "core/io/library/stock_library.h"
#include "core/model/progress.h"
#include "ui/document/document.h"

namespace sheetwise {
namespace {

auto offcutSearchFor(const Document& document) {
    return [job = document.sharedJob()] { return offcutsSuiting(*job, loadStockLibrary()); };
}

} // namespace

OffcutOffer::OffcutOffer(Document& document) : Notice(Kind::Note, tr("Use Them")), document_(document) {
    afterEdits_.setSingleShot(true);
    afterEdits_.setInterval(300);
    connect(&afterEdits_, &QTimer::timeout, this, &OffcutOffer::look);
    for (const auto change : {&Document::jobChanged, &Document::planChanged})
        connect(&document, change, &afterEdits_, qOverload<>(&QTimer::start));
    connect(&document, &Document::aboutToReset, this, [this] {
        answered_ = false;
        forgetClosed();
        withdraw();
    });
    connect(this, &Notice::closed, this, [this] { answered_ = true; });
    connect(this, &Notice::accepted, this, &OffcutOffer::take);
}

/// Once cutting has begun, the library's new offcuts are the job's own.
bool OffcutOffer::isOpen() const {
    return !answered_ && !document_.job().parts.empty() && !(document_.plan() && hasProgress(*document_.plan()));
}

void OffcutOffer::look() {
    if (!isOpen())
        return withdraw();
    // Nobody has asked for the library, so a fault in it waits until somebody does.
    finder_.run(
        offcutSearchFor(document_), [this](const std::vector<Stock>& offcuts) { offer(offcuts); },
        [this](const QString&) { withdraw(); });
}

void OffcutOffer::offer(const std::vector<Stock>& offcuts) {
    int count = 0;
    for (const Stock& offcut : offcuts)
        count += offcut.quantity.value_or(1);
    setText(count == 0 || !isOpen()
                ? QString()
                : tr("The stock library has %Ln offcut(s) that this job could use.", nullptr, count));
}

/// The library is read afresh, since another window may have used some of them meanwhile.
void OffcutOffer::take() {
    answered_ = true;
    afterEdits_.stop();
    withdraw();
    inBackground(this, offcutSearchFor(document_),
                 [this, asked = document_.sharedJob()](const std::vector<Stock>& offcuts) {
                     if (asked != document_.sharedJob()) {
                         answered_ = false;
                         return look();
                     }
                     Job job = *asked;
                     job.stock.insert(job.stock.end(), offcuts.begin(), offcuts.end());
                     document_.editJob(std::move(job), tr("Use Offcuts"));
                 });
}

void OffcutOffer::withdraw() {
    finder_.cancel();
    setText({});
}

} // namespace sheetwise

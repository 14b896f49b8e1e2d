#include "ui/tables/joining_note.h"

#include "core/io/wording.h"
#include "ui/document/document.h"

namespace sheetwise {

JoiningNote::JoiningNote(Document& document) : Notice(Kind::Warning, tr("Split the Part")), document_(document) {
    connect(this, &Notice::accepted, this, &JoiningNote::join);
    connect(&document, &Document::jobChanged, this, &JoiningNote::follow);
    follow();
}

void JoiningNote::follow() {
    offered_.reset();
    finder_.run([job = document_.sharedJob()] { return firstJoiningNeeded(*job); },
                [this](const std::optional<Joining>& joining) { offer(joining); });
}

void JoiningNote::offer(const std::optional<Joining>& joining) {
    offered_ = joining;
    if (!joining)
        return setText({});
    const QString sentence =
        joining->sections == 1 ? tr("%1 is wider than any of its stock, but can be glued up from %2 staves.")
        : joining->staves == 1 ? tr("%1 is longer than any of its stock, but can be joined from %2 sections.")
                               : tr("%1 is larger than any of its stock, but can be joined from %2 pieces.");
    setText(sentence.arg(shownPartTitle(document_.job(), joining->row).simplified(),
                         QString::number(joining->staves * joining->sections)));
}

void JoiningNote::join() {
    if (!offered_)
        return;
    Job job = document_.job();
    job.parts[offered_->row].staves = offered_->staves;
    job.parts[offered_->row].sections = offered_->sections;
    document_.editJob(std::move(job), tr("Split the Part"));
}

} // namespace sheetwise

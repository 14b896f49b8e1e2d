#include "ui/tables/joining_note.h"

#include "core/io/wording.h"
#include "ui/document/document.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sheetwise {

JoiningNote::JoiningNote(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), text_(new FaultLabel), button_(new QPushButton) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(text_, 1);
    row->addWidget(button_);
    connect(button_, &QPushButton::clicked, this, &JoiningNote::join);
    connect(&document, &Document::jobChanged, this, &JoiningNote::follow);
    hide();
    follow();
}

void JoiningNote::follow() {
    offered_.reset();
    finder_.run([job = document_.sharedJob()] { return firstJoiningNeeded(*job); },
                [this](const std::optional<Joining>& joining) { offer(joining); });
}

void JoiningNote::offer(const std::optional<Joining>& joining) {
    offered_ = joining;
    setVisible(joining.has_value());
    if (!joining)
        return;
    const Part& part = document_.job().parts[joining->row];
    const bool wide = joining->staves > part.staves;
    const bool tooLong = joining->sections > part.sections;
    const QString sentence = !tooLong ? tr("%1 is wider than any of its stock.")
                             : !wide  ? tr("%1 is longer than any of its stock.")
                                      : tr("%1 is longer and wider than any of its stock.");
    text_->setText(sentence.arg(shownPartTitle(document_.job(), joining->row).simplified()));
    button_->setText(!tooLong ? tr("Glue Up from %1 Staves").arg(joining->staves)
                     : !wide  ? tr("Join from %1 Sections").arg(joining->sections)
                              : tr("Join from %1 × %2 Pieces").arg(joining->sections).arg(joining->staves));
}

void JoiningNote::join() {
    if (!offered_)
        return;
    Job job = document_.job();
    job.parts[offered_->row].staves = offered_->staves;
    job.parts[offered_->row].sections = offered_->sections;
    document_.editJob(std::move(job), button_->text());
}

} // namespace sheetwise

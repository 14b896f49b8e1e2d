#include "ui/window/thickness_note.h"

#include "core/model/materials.h"
#include "ui/document/document.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QPushButton>

#include <set>

namespace sheetwise {

ThicknessNote::ThicknessNote(Document& document) : document_(document), text_(new FaultLabel) {
    auto* button = new QPushButton(tr("Use the Stock's Thickness"));
    button->setObjectName("joinThickness");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(text_, 1);
    row->addWidget(button);
    connect(button, &QPushButton::clicked, this, &ThicknessNote::join);
    connect(&document, &Document::jobChanged, this, &ThicknessNote::follow);
    hide();
}

void ThicknessNote::follow() {
    const Job& job = document_.job();
    const Materials materials(job.stock);
    std::set<std::pair<Length, std::string_view>> seen;
    for (const Part& part : job.parts) {
        if (!seen.emplace(part.thickness, part.material).second)
            continue;
        if (const std::optional<Length> nearly = materials.nearMissOf(part)) {
            text_->setText(tr("Some parts are %1 thick, but their stock is %2.")
                               .arg(QString::fromStdString(exactText(part.thickness, job.units)),
                                    QString::fromStdString(exactText(*nearly, job.units))));
            return show();
        }
    }
    hide();
}

/// Only the parts that the note speaks of.
void ThicknessNote::join() {
    Job job = document_.job();
    const Materials materials(job.stock);
    std::optional<MaterialKey> named;
    for (Part& part : job.parts)
        if (const std::optional<Length> nearly = materials.nearMissOf(part)) {
            named = named.value_or(materialOf(part));
            part.thickness = materialOf(part) == named ? *nearly : part.thickness;
        }
    document_.editJob(std::move(job), tr("Use the Stock's Thickness"));
}

} // namespace sheetwise

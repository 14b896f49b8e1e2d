#include "ui/widgets/notice.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace sheetwise {

Notice::Notice(Kind kind, const QString& button) : text_(kind == Kind::Warning ? new FaultLabel : plainLabel()) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::AlternateBase);
    setAutoFillBackground(true);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 4, 4);
    row->addWidget(text_, 1);
    if (!button.isEmpty()) {
        auto* accept = new QPushButton(button);
        connect(accept, &QPushButton::clicked, this, &Notice::accepted);
        row->addWidget(accept);
    }
    if (kind == Kind::Note) {
        QToolButton* close = iconButton("close", tr("Close this note"));
        connect(close, &QToolButton::clicked, this, [this] {
            closed_.append(text());
            hide();
            emit closed();
        });
        row->addWidget(close);
    }
    hide();
}

void Notice::setText(const QString& text) {
    text_->setText(text);
    setHidden(text.isEmpty() || closed_.contains(text));
}

QString Notice::text() const {
    return text_->text();
}

} // namespace sheetwise

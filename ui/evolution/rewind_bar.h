#pragma once

#include "core/watching/evolution_recorder.h"

#include <QWidget>

class QSlider;
class QToolButton;

namespace sheetwise {

/// A slider over the generations that are kept, between buttons that go from one improvement to the next.
class RewindBar : public QWidget {
    Q_OBJECT

public:
    RewindBar();

    /// Emits nothing.
    void setPosition(const Evolution& evolution, std::int64_t generation);

signals:
    void generationChosen(std::int64_t generation);

private:
    QToolButton* previous_;
    QSlider* slider_;
    QToolButton* next_;
    std::vector<std::int64_t> kept_;
    std::int64_t before_ = 0; ///< the improvements on either side
    std::int64_t after_ = 0;
};

} // namespace sheetwise

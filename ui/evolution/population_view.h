#pragma once

#include "core/watching/evolution_recorder.h"

#include <QListWidget>

namespace sheetwise {

/// Small pictures of a generation's members, fittest first. A dot marks those that were born in it.
class PopulationView : public QListWidget {
    Q_OBJECT

public:
    PopulationView();

    /// Leaves the current row alone, if it still exists.
    void setPopulation(const Evolution& evolution, const KeptGeneration& snapshot);

    QSize minimumSizeHint() const override { return {140, 90}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Thumbnails;

    std::shared_ptr<const WatchedMaterial> material_;
    std::vector<std::shared_ptr<const Pedigree>> members_;
    std::int64_t generation_ = 0;
    Coord rollLength_ = 0; ///< the longest
};

} // namespace sheetwise

#pragma once

#include "core/watching/evolution_recorder.h"

#include <QWidget>

#include <array>

class QLabel;
class QSlider;
class QTextBrowser;
class QToolButton;

namespace sheetwise {

class GeneTable;
class SpecimenView;

/// One member: its layout being placed part by part, its chromosome, its parents and how it came from them.
class MemberView : public QWidget {
    Q_OBJECT

public:
    MemberView();

    /// `member` may be null. `rank` is from 0, and negative once it has left the population.
    void setMember(const Evolution& evolution, const std::shared_ptr<const Pedigree>& member, int rank);
    const Pedigree* member() const { return member_.get(); }

signals:
    void parentChosen(const std::shared_ptr<const Pedigree>& parent);

private:
    void layOut();
    void describe(const FitnessScale& scale, int rank);
    void explain(const FitnessScale& scale);
    void showParents(const Evolution& evolution);
    void mark(int piece);
    void showPlaced(int count);
    void setPlaying(bool playing);

    std::shared_ptr<const Pedigree> member_;
    QLabel* heading_;
    SpecimenView* layout_;
    QToolButton* play_;
    QSlider* placed_;
    QTimer* timer_;
    GeneTable* genes_;
    std::array<SpecimenView*, 2> parents_;
    std::array<QLabel*, 2> parentLinks_;
    QTextBrowser* explanation_;
};

} // namespace sheetwise

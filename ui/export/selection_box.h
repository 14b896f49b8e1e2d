#pragma once

#include "core/io/export/batch.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace sheetwise {

/// Lets the user say what of a plan goes out: all that is left, a material, an order or some patterns.
class SelectionBox : public QWidget {
    Q_OBJECT

public:
    /// What is chosen at one moment. It may be read on any thread.
    struct Choice {
        Selection selection{};
        std::optional<QString> patterns{}; ///< as typed

        /// Throws InputError if the patterns can't be read.
        Selection read() const;
    };

    SelectionBox(const Job& job, const Plan& plan);

    /// Whether the plan leaves the user anything to choose.
    static bool isNeeded(const Plan& plan);

    Choice choice() const;
    /// Starts with the list of patterns.
    void askForPatterns();

signals:
    void changed();

private:
    bool wantsPatterns() const;

    std::vector<Selection> choices_;
    QComboBox* what_;
    QLineEdit* patterns_;
    QCheckBox* withCut_;
};

/// The box as a dialog. None if the user cancels.
std::optional<Selection> askForSelection(const Job& job, const Plan& plan, QWidget* parent);

} // namespace sheetwise

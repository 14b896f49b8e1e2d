#pragma once

#include "core/comparison/experiment.h"
#include "ui/compare/checked_dialog.h"

#include <array>

class QComboBox;
class QLineEdit;

namespace sheetwise {

/// Asks for one or two of an entry's parameters, and the values to try.
class SweepDialog : public CheckedDialog {
    Q_OBJECT

public:
    SweepDialog(Entry entry, Budget budget, const std::vector<SweepAxis>& sweep, QWidget* parent);

    std::vector<SweepAxis> sweep() const;

    static QString valuesText(const std::vector<std::string>& values);

private:
    struct Fields {
        QComboBox* parameter = nullptr;
        QLineEdit* values = nullptr;
    };

    QString checkedSummary() const override;
    void suggestValues(const Fields& fields);

    Entry entry_;
    Budget budget_;
    Algorithm algorithm_;
    std::array<Fields, 2> axes_;
};

} // namespace sheetwise

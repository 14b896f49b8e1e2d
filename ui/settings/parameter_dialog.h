#pragma once

#include "core/search/algorithm.h"

#include <QDialog>

class QLabel;

namespace sheetwise {

/// Edits an algorithm's parameters. It can be accepted only with values that the algorithm accepts.
class ParameterDialog : public QDialog {
    Q_OBJECT

public:
    ParameterDialog(Algorithm algorithm, const Settings& settings, QWidget* parent = nullptr);

    /// The values that differ from the defaults.
    Settings settings() const;

    void accept() override;

private:
    QWidget* makeEditor(const Parameter& parameter);
    void load(const Settings& settings);
    bool check();

    Algorithm algorithm_;
    QList<QWidget*> editors_;
    QLabel* fault_;
    QPushButton* ok_ = nullptr;
};

} // namespace sheetwise

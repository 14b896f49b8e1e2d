#pragma once

#include "core/model/plan.h"

#include <QFrame>

class QLabel;
class QListWidget;

namespace sheetwise {

/// What a plan takes and how good it is, with the parts that it leaves out and why.
class SummaryPanel : public QFrame {
    Q_OBJECT

public:
    enum class Standing { Current, Stale, Searching };

    explicit SummaryPanel(QWidget* parent = nullptr);

    void showPlan(const Job& job, const Plan& plan, Standing standing);
    void showNothing(const QString& advice);
    void showSeconds(double seconds);

signals:
    void partChosen(int row);

private:
    struct Figure {
        QLabel* value = nullptr;
        QLabel* caption = nullptr;

        void set(const QString& text) const;
    };

    Figure addFigure(const QString& caption, const char* name);
    void showRemarks(const Job& job, const Plan& plan);

    Figure sheets_;
    Figure roll_;
    Figure utilization_;
    Figure cost_;
    Figure time_;
    QLabel* verdict_;
    QListWidget* remarks_;
    QStringList remarkTexts_;
};

} // namespace sheetwise

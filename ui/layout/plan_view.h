#pragma once

#include "core/model/plan.h"

#include <QAbstractScrollArea>

#include <memory>

namespace sheetwise {

/// Shows all sheets of a plan, with zoom and pan. It changes nothing.
class PlanView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit PlanView(QWidget* parent = nullptr);

    /// Parts glide from where they were. Null shows the placeholder.
    void setPlan(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan);
    void setPlaceholder(const QString& text);

    /// Pixels for each millimetre.
    double scale() const;
    /// The scale at which all sheets are in sight.
    double fitScale() const;
    /// Keeps this scale until fit().
    void setScale(double scale);
    /// Keeps all sheets in sight, as the plan and the view's size change. This is how the view starts.
    void fit();

signals:
    /// After a new plan or a new size.
    void fitScaleChanged();
};

} // namespace sheetwise

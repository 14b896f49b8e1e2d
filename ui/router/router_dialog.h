#pragma once

#include "core/routing/tool_path.h"
#include "ui/router/router_profiles.h"
#include "ui/widgets/background.h"

#include <QDialog>

#include <memory>

class QComboBox;
class QLabel;

namespace sheetwise {

class RouterForm;
class ToolPathPlayer;

/// The router's settings beside the path that they give. It can be accepted only when every pattern can be cut.
class RouterDialog : public QDialog {
    Q_OBJECT

public:
    /// The plan is a Batch's, without bars and with a sheet. An empty `ending` means the one that was used last.
    RouterDialog(Job job, std::shared_ptr<const Plan> plan, const QString& ending, QWidget* parent);

    const RouterProfile& machine() const;
    void accept() override;

    /// What the settings give for the whole plan.
    struct Outcome {
        std::shared_ptr<const ToolPath> shown{};
        double seconds = 0;
        QString fault{};
        QStringList warnings{};
    };

private:
    void layOut();
    QString settingsFault() const;
    void refresh();
    void showOutcome(const Outcome& outcome);

    Job job_;
    std::shared_ptr<const Plan> plan_;
    RouterForm* form_;
    QComboBox* pattern_;
    ToolPathPlayer* player_;
    QLabel* time_;
    QLabel* fault_;
    QLabel* warnings_;
    QPushButton* save_ = nullptr;
    LatestTask work_;
};

} // namespace sheetwise

#include "ui/layout/plan_accessibility.h"

#include "ui/layout/plan_view.h"
#include "ui/layout/sheet_captions.h"

#include <QAccessibleWidget>

#include <map>

namespace sheetwise {
namespace {

/// In a PartRef: the pattern itself.
constexpr int wholePattern = -1;

class AccessiblePlan : public QAccessibleWidget {
public:
    explicit AccessiblePlan(PlanView* view);
    ~AccessiblePlan() override { forgetItems(); }

    const PlanView& view() const { return *static_cast<PlanView*>(widget()); }
    /// Null for a pattern or part that the plan lacks.
    QAccessibleInterface* item(PartRef ref) const;

    int childCount() const override { return view().arrangement().count(); }
    QAccessibleInterface* child(int index) const override { return item({index, wholePattern}); }
    int indexOfChild(const QAccessibleInterface* child) const override;
    QAccessibleInterface* childAt(int x, int y) const override {
        return child(view().arrangement().sheetNear(view().viewport()->mapFromGlobal(QPoint(x, y)), 0));
    }
    QAccessibleInterface* focusChild() const override {
        return view().hasFocus() && !view().selected().empty() ? item(view().selected().front()) : nullptr;
    }

private:
    void forgetItems();

    QObject listener_;
    mutable std::map<PartRef, QAccessible::Id> items_; ///< made when they are asked for
};

/// A pattern, or a part on one. It goes with the plan that it belongs to.
class AccessiblePlanItem : public QAccessibleInterface {
public:
    AccessiblePlanItem(const AccessiblePlan& plan, PartRef ref) : plan_(plan), ref_(ref) {}

    PartRef ref() const { return ref_; }

    bool isValid() const override { return plan_.isValid(); }
    QObject* object() const override { return nullptr; }
    QWindow* window() const override { return plan_.window(); }
    QAccessibleInterface* parent() const override {
        return isPattern() ? QAccessible::queryAccessibleInterface(plan_.object())
                           : plan_.item({ref_.sheet, wholePattern});
    }
    int childCount() const override {
        return isPattern() ? static_cast<int>(plan_.view().plan()->sheets[ref_.sheet].parts.size()) : 0;
    }
    QAccessibleInterface* child(int index) const override {
        return isPattern() && index >= 0 ? plan_.item({ref_.sheet, index}) : nullptr;
    }
    int indexOfChild(const QAccessibleInterface* child) const override {
        const auto* item = dynamic_cast<const AccessiblePlanItem*>(child);
        return item && item->parent() == this ? item->ref_.placed : -1;
    }
    QAccessibleInterface* childAt(int x, int y) const override {
        const std::optional<PartRef> part = plan_.view().partAt(plan_.view().viewport()->mapFromGlobal(QPoint(x, y)));
        return part && part->sheet == ref_.sheet ? child(part->placed) : nullptr;
    }

    QString text(QAccessible::Text kind) const override {
        const QStringList lines =
            plan_.view().describe(ref_.sheet, isPattern() ? std::nullopt : std::optional(ref_.placed));
        return kind == QAccessible::Name          ? lines.first(2).join(", ")
               : kind == QAccessible::Description ? lines.sliced(2).join(", ")
                                                  : QString();
    }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}
    QRect rect() const override {
        const PlanView& view = plan_.view();
        const QRectF box = isPattern() ? view.arrangement().box(ref_.sheet) : view.boxOf(ref_);
        return box.toAlignedRect().translated(view.viewport()->mapToGlobal(QPoint()));
    }
    QAccessible::Role role() const override { return isPattern() ? QAccessible::List : QAccessible::ListItem; }
    QAccessible::State state() const override {
        QAccessible::State state;
        state.selectable = state.focusable = !isPattern();
        state.selected = std::ranges::binary_search(plan_.view().selected(), ref_);
        state.focused = plan_.focusChild() == this;
        return state;
    }

private:
    bool isPattern() const { return ref_.placed == wholePattern; }

    const AccessiblePlan& plan_;
    PartRef ref_;
};

AccessiblePlan::AccessiblePlan(PlanView* view) : QAccessibleWidget(view, QAccessible::Pane) {
    QObject::connect(view, &PlanView::aboutToShowPlan, &listener_, [this] { forgetItems(); });
    QObject::connect(view, &PlanView::selectionChanged, &listener_, [this] {
        if (QAccessibleInterface* part = focusChild()) {
            QAccessibleEvent event(part, QAccessible::Focus);
            QAccessible::updateAccessibility(&event);
        }
    });
}

QAccessibleInterface* AccessiblePlan::item(PartRef ref) const {
    if (ref.sheet < 0 || ref.sheet >= childCount() || ref.placed >= std::ssize(view().plan()->sheets[ref.sheet].parts))
        return nullptr;
    const auto [known, isNew] = items_.try_emplace(ref);
    if (isNew)
        known->second = QAccessible::registerAccessibleInterface(new AccessiblePlanItem(*this, ref));
    return QAccessible::accessibleInterface(known->second);
}

int AccessiblePlan::indexOfChild(const QAccessibleInterface* child) const {
    const auto* item = dynamic_cast<const AccessiblePlanItem*>(child);
    return item && item->parent() == this ? item->ref().sheet : -1;
}

void AccessiblePlan::forgetItems() {
    for (const auto& [ref, id] : std::exchange(items_, {}))
        QAccessible::deleteAccessibleInterface(id);
}

QAccessibleInterface* accessiblePlanFor(const QString& /*className*/, QObject* object) {
    auto* view = qobject_cast<PlanView*>(object);
    return view ? new AccessiblePlan(view) : nullptr;
}

} // namespace

void makePlansAccessible() {
    QAccessible::installFactory(accessiblePlanFor);
}

} // namespace sheetwise

#pragma once

#include "core/costing/price_list.h"
#include "ui/widgets/background.h"

class QMenu;

namespace sheetwise {

class Document;

/// Carries prices between the open job, the stock library and a supplier's list. All files are read and written in the
/// background.
class LibraryPrices : public QObject {
    Q_OBJECT

public:
    LibraryPrices(Document& document, QWidget* parent);

    /// As it was last read.
    std::shared_ptr<const Job> library() const { return library_; }
    void reload();
    /// `change` is called on another thread.
    void edit(
        const std::function<void(Job&)>& change, const std::function<void()>& done = [] {});

    std::optional<double> priceOf(const CostItem& item) const;
    void take(PricesWanted wanted);
    void importList(const QString& path);
    void addActionsTo(QMenu& menu);

signals:
    void changed();
    /// What was done, as a sentence.
    void reported(const QString& text);

private:
    void store();
    void askForList();

    Document& document_;
    QWidget* parent_;
    std::shared_ptr<const Job> library_ = std::make_shared<const Job>();
    LatestTask reader_;
};

} // namespace sheetwise

#pragma once

#include "core/model/job.h"

#include <QWidget>

#include <functional>

class QCheckBox;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace sheetwise {

class Document;

/// The currency, markup, tax and the other figures that hold for the whole job.
class RatesForm : public QWidget {
    Q_OBJECT

public:
    explicit RatesForm(Document& document);

    void finishTyping();

signals:
    /// Empty after a change that was taken.
    void refused(const QString& reason);

private:
    struct Entry {
        QLabel* label;
        QLineEdit* edit;
        std::function<QString(const Job&)> text;
        std::function<QString(Job&, const QString&)> change; ///< returns why it refuses
    };

    void addEntry(const QString& label, const QString& help, decltype(Entry::text) text,
                  decltype(Entry::change) change);
    void take(const Entry& entry);
    void showJob();

    Document& document_;
    QGridLayout* grid_;
    QCheckBox* credit_;
    std::vector<Entry> entries_;
};

} // namespace sheetwise

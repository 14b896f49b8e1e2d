#pragma once

#include <QFrame>

class QLabel;

namespace sheetwise {

/// A remark that interrupts nobody, with a button if something can be done about it. Hidden while it has no text.
class Notice : public QFrame {
    Q_OBJECT

public:
    /// A note can be closed. A warning stays for as long as it is true.
    enum class Kind { Note, Warning };

    explicit Notice(Kind kind, const QString& button = {});

    /// A text that the user has closed is not shown again.
    void setText(const QString& text);
    QString text() const;
    void forgetClosed() { closed_.clear(); }

signals:
    void accepted();
    void closed();

private:
    QLabel* text_;
    QStringList closed_;
};

} // namespace sheetwise

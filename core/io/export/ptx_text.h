#pragma once

#include "core/model/job.h"

#include <QByteArrayList>
#include <QHash>
#include <QSet>

namespace sheetwise {

/// A user's text as a field of at most so many ASCII characters.
QByteArray ptxText(const std::string& text, qsizetype longest = 200);

/// One line of the file. `fields` begin with field 1, and the label data fills in those that it has for the record.
QByteArray ptxLine(const char* record, QByteArrayList fields, const LabelData& label = {});

/// Hands out codes that every control takes, and that stay distinct when it makes them upper case, with _ for spaces.
class PtxCodes {
public:
    struct Wish {
        std::string name;
        std::string kept{}; ///< the code that it came with in a saw's file. The shop knows it by that, so it stays.
    };

    /// As fields, in the order of the wishes.
    static QByteArrayList of(const std::vector<Wish>& wishes);

private:
    QByteArray take(const QByteArray& wanted);

    QSet<QByteArray> taken_;
    QHash<QByteArray, int> tries_;
};

} // namespace sheetwise

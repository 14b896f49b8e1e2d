#include "core/io/export/ptx_text.h"

#include "core/io/export/machine_text.h"
#include "core/io/ptx/ptx_labels.h"

#include <QRegularExpression>

namespace sheetwise {
namespace {

QByteArray codeAsRead(const QByteArray& code) {
    return code.toUpper().replace(' ', '_');
}

} // namespace

QByteArray ptxText(const std::string& text, qsizetype longest) {
    QByteArray ascii = asciiText(text).left(longest).trimmed();
    return ascii.contains(',') || ascii.contains('"') ? '"' + ascii.replace('"', "\"\"") + '"' : ascii;
}

QByteArray ptxLine(const char* record, QByteArrayList fields, const LabelData& label) {
    static const QRegularExpression whole(R"(^\d{1,5}\z)");
    static const QRegularExpression decimal(R"(^\d{1,5}(\.\d{1,9})?\z)");
    for (const PtxLabelField& each : ptxLabelFields(record)) {
        const std::string text = labelText(label, each.key);
        const bool number = (each.key == "density" ? decimal : whole).match(QString::fromStdString(text)).hasMatch();
        if (text.empty() || (each.letters == 0 && !number))
            continue;
        fields.resize(std::max<qsizetype>(fields.size(), each.field));
        fields[each.field - 1] = each.letters == 0 ? QByteArray::fromStdString(text) : ptxText(text, each.letters);
    }
    while (fields.back().isEmpty())
        fields.removeLast();
    return record + (',' + fields.join(',')) + "\r\n";
}

QByteArrayList PtxCodes::of(const std::vector<Wish>& wishes) {
    constexpr qsizetype longestKept = 50;
    PtxCodes codes;
    for (const Wish& wish : wishes)
        if (!wish.kept.empty())
            codes.taken_.insert(codeAsRead(asciiText(wish.kept).left(longestKept)));
    QByteArrayList fields;
    for (const Wish& wish : wishes)
        fields << ptxText(wish.kept.empty() ? codes.take(asciiText(wish.name)).toStdString() : wish.kept, longestKept);
    return fields;
}

QByteArray PtxCodes::take(const QByteArray& wanted) {
    constexpr auto longest = static_cast<qsizetype>(ptxCodeLetters);
    const QByteArray stem = wanted.isEmpty() ? "CODE" : wanted.left(longest).trimmed();
    QByteArray code = stem;
    for (int& tried = tries_[codeAsRead(stem)]; taken_.contains(codeAsRead(code));) {
        const QByteArray suffix = '-' + QByteArray::number(++tried + 1);
        code = stem.left(longest - suffix.size()) + suffix;
    }
    taken_.insert(codeAsRead(code));
    return code;
}

} // namespace sheetwise

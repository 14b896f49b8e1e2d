#include "core/io/ptx/ptx_trims.h"

#include "core/io/ptx/ptx_labels.h"
#include "core/model/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr auto openTrimsKey = "trims";
constexpr auto openTrimsText = "left to the saw";

bool isEdgeTrim(const PtxTrimField& field) {
    return field.field <= 12;
}

} // namespace

PtxTrims ptxTrimsOf(const PtxRecord& material) {
    PtxTrims trims;
    for (const PtxTrimField& each : ptxTrimFields)
        trims.*each.trim = material.length(each.field).value_or(0);
    return trims;
}

bool leavesTrimsOpen(const PtxRecord& material) {
    return std::ranges::any_of(
        ptxTrimFields, [&](const PtxTrimField& each) { return isEdgeTrim(each) && !material.length(each.field); });
}

void keepPtxTrims(const PtxRecord& material, Stock& stock) {
    const PtxTrims trims = ptxTrimsOf(material);
    const bool told = !trims.dependOnTurning() && trims.onSheet(false) == stock.trim;
    for (const PtxTrimField& each : ptxTrimFields)
        if (isEdgeTrim(each) ? !told : trims.*each.trim > 0)
            keepLabelLength(stock.label, each.key, trims.*each.trim, material.units);
    if (leavesTrimsOpen(material))
        stock.label[openTrimsKey] = openTrimsText;
}

std::optional<Length> keptPtxTrim(const Stock& stock, const PtxTrimField& field) {
    if (!stock.label.contains(field.key))
        return {};
    return std::max<Length>(0, labelLength(stock.label, field.key));
}

bool hadTrimsOpen(const Stock& stock) {
    return labelText(stock.label, openTrimsKey) == openTrimsText;
}

std::string boardTrimNote(int board, const std::array<std::string, 4>& sizes) {
    return fillIn("Trims of board %1: left %2 right %3 near %4 far %5",
                  {std::to_string(board), sizes[0], sizes[1], sizes[2], sizes[3]});
}

std::optional<std::pair<int, Trim>> readBoardTrimNote(const PtxRecord& note) {
    static const QRegularExpression form(R"(^Trims of board (\d{1,9}): left (\S+) right (\S+) near (\S+) far (\S+)$)");
    const QRegularExpressionMatch match = form.match(QString::fromStdString(note.text(3)));
    if (!match.hasMatch())
        return {};
    PtxRecord figures{note.line, note.units, {note.text(0)}};
    for (int figure = 1; figure <= match.lastCapturedIndex(); ++figure)
        figures.fields.push_back(match.captured(figure).toStdString());
    const auto size = [&](int field) { return figures.length(field).value_or(0); };
    return std::pair(figures.neededWhole(1), Trim{size(2), size(3), size(4), size(5)});
}

} // namespace sheetwise

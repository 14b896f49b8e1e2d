#include "ui/document/job_patch.h"

namespace sheetwise {

namespace {

template <typename Row>
std::vector<Row> addedRows(const std::vector<Row>& rows, RowSpan span) {
    return {rows.begin() + span.first, rows.begin() + span.first + span.added};
}

template <typename Row>
std::vector<Row> splicedRows(const std::vector<Row>& rows, RowSpan span, const std::vector<Row>& added) {
    std::vector<Row> result;
    result.reserve(rows.size() + added.size() - span.removed);
    result.insert(result.end(), rows.begin(), rows.begin() + span.first);
    result.insert(result.end(), added.begin(), added.end());
    result.insert(result.end(), rows.begin() + span.first + span.removed, rows.end());
    return result;
}

Job jobWithRows(const Job& job, std::vector<Stock> stock, std::vector<Part> parts) {
    // Unpacked, so that a new member of Job can't be forgotten here.
    const auto& [name, units, cutting, oldStock, oldParts, solver, router, label, pricing] = job;
    return {name, units, cutting, std::move(stock), std::move(parts), solver, router, label, pricing};
}

} // namespace

JobPatch::JobPatch(const Job& from, const Job& to)
    : parts_(differingRows(from.parts, to.parts)), stock_(differingRows(from.stock, to.stock)),
      changed_(jobWithRows(to, addedRows(to.stock, stock_), addedRows(to.parts, parts_))) {}

Job JobPatch::appliedTo(const Job& from) const {
    return jobWithRows(changed_, splicedRows(from.stock, stock_, changed_.stock),
                       splicedRows(from.parts, parts_, changed_.parts));
}

} // namespace sheetwise

#include "core/io/ptx/ptx_table.h"

#include "core/model/text.h"

namespace sheetwise {

PtxTable::PtxTable(const std::vector<PtxRecord>& records, std::string name) : name_(std::move(name)) {
    for (const PtxRecord& record : records)
        if (record.fields.front() == name_) {
            if (!places_.emplace(std::pair(record.neededWhole(1), record.neededWhole(2)), rows.size()).second)
                record.refuse(2, translate("Core", "Another line has the same index."));
            rows.push_back(&record);
        }
}

std::optional<int> PtxTable::find(const PtxRecord& from, int field) const {
    const auto found = places_.find({from.neededWhole(1), from.neededWhole(field)});
    return found == places_.end() ? std::nullopt : std::optional(found->second);
}

int PtxTable::place(const PtxRecord& from, int field) const {
    const std::optional<int> found = find(from, field);
    if (!found)
        from.refuse(field, fillIn(translate("Core", "There is no %1 line with this index."), {name_}));
    return *found;
}

} // namespace sheetwise

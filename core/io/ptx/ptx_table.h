#pragma once

#include "core/io/ptx/ptx_record.h"

#include <map>

namespace sheetwise {

/// The records of one kind. Each has its job in field 1, and its index within that job in field 2.
class PtxTable {
public:
    /// The records must outlive the table.
    PtxTable(const std::vector<PtxRecord>& records, std::string name);

    /// The place of the row that a field of another record names.
    std::optional<int> find(const PtxRecord& from, int field) const;
    /// The same, but throws PtxError if there is none.
    int place(const PtxRecord& from, int field) const;

    std::vector<const PtxRecord*> rows;

private:
    std::string name_;
    std::map<std::pair<int, int>, int> places_;
};

} // namespace sheetwise

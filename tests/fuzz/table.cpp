#include "core/io/import/cut_list.h"
#include "core/io/job_file.h"
#include "core/model/job_faults.h"

#include <cstdlib>

using namespace sheetwise;

/// Any file, from its encoding to its parts and stock. Every row is accounted for, and what is read is sound.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    TableFile file;
    try {
        file = parseTableFile({reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)}, "list");
    } catch (const InputError&) {
        return 0;
    }
    const ListKind kind = size % 4 == 0 ? ListKind::Stock : ListKind::Parts;
    const Table& table = file.pages[likeliestPage(file, kind)];
    const CutList list = readCutList(table, {kind});
    const Job job{.units = list.units, .stock = list.stock, .parts = list.parts};
    if (list.outcomes.size() != table.rows.size() || (list.problem.isEmpty() && !findFaults(job).empty()))
        std::abort();
    return 0;
}

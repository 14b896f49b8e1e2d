#include "core/io/job_file.h"
#include "core/io/plan_file.h"
#include "core/model/job_faults.h"

#include <cstdlib>

using namespace sheetwise;

/// Job files with their plans, OR-Datasets instances and plan files. A sound job must survive being saved.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    JobFile file;
    try {
        if (bytes.startsWith("{\"format\""))
            parsePlanFile(bytes, "plan", Unit::Inch);
        file = parseJobFile(bytes, "job");
    } catch (const InputError&) {
        return 0;
    }
    file.warning.clear();
    if (findFaults(file.job).empty() && parseJobFile(jobFileBytes(file), "saved") != file)
        std::abort();
    return 0;
}

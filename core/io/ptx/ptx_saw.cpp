#include "core/io/ptx/ptx_saw.h"

#include "core/cutting/verifier.h"
#include "core/model/text.h"

#include <algorithm>
#include <set>

namespace sheetwise {

void readPtxKerf(const PtxMaterials& materials, PtxJob& read) {
    std::set<Length> kerfs;
    for (const PtxRecord* material : materials)
        for (const int field : {7, 8})
            if (const std::optional<Length> kerf = material->length(field))
                kerfs.insert(*kerf);
    read.job.cutting.kerf = kerfs.empty() ? 0 : *kerfs.rbegin();
    if (kerfs.empty())
        read.notes.push_back(translate("Core", "The file gives no kerf. Enter your saw's."));
    if (kerfs.size() > 1)
        read.notes.push_back(fillIn(translate("Core", "The file has several kerfs. The job takes the widest, %1."),
                                    {displayTextWithUnit(read.job.cutting.kerf, read.job.units)}));
}

Length ptxBookHeight(const PtxMaterials& materials) {
    std::set<Length> heights;
    Length tooHigh = maxSide;
    bool stacks = false;
    for (const PtxRecord* material : materials) {
        const Length thickness = material->length(5).value_or(0);
        const int book = std::min(material->whole(6).value_or(0), ptxMostQuantity);
        if (book > 0 && thickness > 0) {
            heights.insert(book * thickness);
            tooHigh = std::min(tooHigh, (book + 1) * thickness);
        }
        stacks |= book > 1;
    }
    const auto end = heights.lower_bound(tooHigh);
    return stacks && end != heights.begin() ? *std::prev(end) : 0;
}

void readPtxStages(const PtxMaterials& materials, PtxJob& read) {
    constexpr int deepestPhase = 9;
    int phases = deepestPhase + 1;
    for (const PtxRecord* material : materials)
        if (const int deepest = material->whole(16).value_or(0); deepest > 0)
            phases = std::min(phases, deepest);
    // The cut that frees a part from its waste is a phase, but no stage.
    int& stages = read.job.cutting.stages;
    stages = phases > deepestPhase ? 0 : std::max(2, phases - 1);
    while (stages > 0 && read.plan && !verify(read.job, *read.plan).empty())
        stages = stages < deepestPhase ? stages + 1 : 0;
}

} // namespace sheetwise

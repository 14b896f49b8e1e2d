#pragma once

#include "core/io/ptx/ptx_reader.h"

/// The format gives the saw's settings for each material, and a job has one set.
namespace sheetwise {

/// The MATERIALS records that the job uses.
using PtxMaterials = std::vector<const PtxRecord*>;

/// Takes the widest.
void readPtxKerf(const PtxMaterials& materials, PtxJob& read);

/// The format counts sheets. This is the highest of the materials' stacks that gives none of them a sheet more.
Length ptxBookHeight(const PtxMaterials& materials);

/// Holds new plans to the saw's deepest phase, as far as the file's own plan keeps to it.
void readPtxStages(const PtxMaterials& materials, PtxJob& read);

} // namespace sheetwise

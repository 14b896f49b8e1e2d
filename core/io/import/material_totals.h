#pragma once

#include "core/model/job.h"

namespace sheetwise {

struct MaterialTotal {
    std::string material{};
    Length thickness = 0;
    int rows = 0;
    std::int64_t pieces = 0; ///< of stock, only what is limited
    double squareMetres = 0;
    bool hasStock = false;
};

/// In the order in which the materials first appear.
std::vector<MaterialTotal> totalsByMaterial(const std::vector<Part>& parts, const std::vector<Stock>& stock);
std::vector<MaterialTotal> totalsByMaterial(const std::vector<Stock>& stock);

/// The stock, made of that material.
Stock stockFor(const MaterialTotal& total, Stock stock);

} // namespace sheetwise

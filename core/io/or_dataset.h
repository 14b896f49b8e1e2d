#pragma once

#include "core/model/job.h"

#include <QString>

namespace sheetwise {

class ValueReader;
struct YamlNode;

/// An instance of the OR-Datasets collection doesn't say which problem it poses.
enum class DatasetStock {
    AsListed,        ///< its objects, in their quantities and at their costs
    UnlimitedSheets, ///< bin packing
    Roll,            ///< strip packing: the first object's Length is the roll's width
};

/// For asking the user how to open the file. False too if it can't be read. loadJobFile() opens it.
bool isOrDataset(const QString& path);

bool isOrDataset(const YamlNode& root);
Job readOrDataset(const YamlNode& root, const ValueReader& reader, DatasetStock stock);

} // namespace sheetwise

#pragma once

#include "core/model/job.h"

/// What a router or a table with a knife asks of the stock. The jobs that these functions give have the same rows, and
/// a valid plan of theirs is a valid plan of the job that they came from, once its figures are refreshed.
namespace sheetwise {

/// With free cuts and a router's tool, each defect grows until the tool can go round a part that touches it.
Job withRoomAroundDefects(Job job);

/// With a table's length, each roll becomes sheets of that length, at the price of that much roll.
Job withRollsInLengths(Job job);

} // namespace sheetwise

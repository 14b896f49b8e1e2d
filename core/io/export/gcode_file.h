#pragma once

#include "core/io/export/batch.h"
#include "core/routing/tool_path.h"

#include <QByteArray>

namespace sheetwise {

enum class Controller { Grbl, LinuxCnc, Mach3 };

/// A setting that the control can't follow.
std::optional<RouterFault> controlFault(const Router& router, Controller controller);

/// The program for one of the batch's patterns, from its toolPath(). The finished text has been replayed against the
/// plan. Throws RouterError.
QByteArray gcodeBytes(const Batch& batch, int pattern, const ToolPath& path, Controller controller);

} // namespace sheetwise

#pragma once

namespace sheetwise {

enum class ListKind { Parts, Stock };

} // namespace sheetwise

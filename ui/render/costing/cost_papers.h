#pragma once

#include "core/io/costing/cost_tables.h"
#include "ui/render/paper/page_flow.h"

namespace sheetwise {

PrintTable printable(const CostTable& table);

/// For the customer: it shows neither cost nor markup. The shop is the job's, or else the library's. Throws
/// std::runtime_error with a message for the user as quoteTable() does, and if the logo can't be read.
Pages quotePages(const Job& job, const Plan& plan, const Job& library, const QPageSize& size);

/// For the shop: every line of cost, the markup, and what falls to each order and part.
Pages costSheetPages(const Job& job, const Plan& plan, const QPageSize& size);

Pages purchasePages(const Job& job, const Plan& plan, const Job& library, const QPageSize& size);

} // namespace sheetwise

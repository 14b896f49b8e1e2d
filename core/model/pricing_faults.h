#pragma once

#include "core/model/job_faults.h"

namespace sheetwise {

/// The figures that someone types to price a job.
enum class PriceFigure { Price, Quantity, Markup, Tax };

/// Why the figure makes no sense, such as "a price can't be negative". Empty if it does.
std::string faultOf(PriceFigure kind, double figure);

constexpr Length maxBandOverhang = metre;
constexpr int maxValidDays = 3650;

std::vector<JobFault> findFaults(const Pricing& pricing);

} // namespace sheetwise

#pragma once

#include "core/search/algorithm.h"

namespace sheetwise {

/// The published algorithms. docs/algorithms.md describes them.
Algorithm vfgaAlgorithm();
Algorithm gaIhrAlgorithm();
Algorithm gpaAlgorithm();
Algorithm hagaAlgorithm();
Algorithm mxgaiAlgorithm();

/// The baselines that their papers compare them with.
Algorithm blAlgorithm();
Algorithm blfAlgorithm();
Algorithm bestFitAlgorithm();
Algorithm hrAlgorithm();
Algorithm ihrAlgorithm();
Algorithm gaBlfAlgorithm();
Algorithm gaLflAlgorithm();
Algorithm saBlfAlgorithm();
Algorithm sgaAlgorithm();
Algorithm agaLocalAlgorithm();
Algorithm agaGlobalAlgorithm();
Algorithm mxgaAlgorithm();
Algorithm sgaSheetsAlgorithm();
Algorithm utsAlgorithm();
Algorithm rdmAlgorithm();

/// For finding out which part of a genetic algorithm does the work.
Algorithm customGaAlgorithm();
Algorithm randomSearchAlgorithm();

/// The other parameters that add up to 1 with this one, if there are any.
std::vector<std::string> sharesBeside(const std::string& algorithm, const std::string& parameter);
/// Whether the parameter only says when to stop, so that a time or evaluation limit overrides it.
bool isStopRule(const std::string& algorithm, const std::string& parameter);

} // namespace sheetwise

#pragma once

#include "core/io/value_reader.h"

namespace sheetwise {

inline constexpr std::string_view grainWords[] = {"none", "length", "width"};
inline constexpr std::string_view edgeWords[] = {"length1", "length2", "width1", "width2"};
inline constexpr std::string_view cutStyleWords[] = {"guillotine", "free"};
inline constexpr std::string_view firstCutWords[] = {"any", "rip", "cross"};

/// The job's own keys of a job file. Throws InputError.
Job readJob(const YamlNode& root, ValueReader reader);
std::string jobYaml(const Job& job);

} // namespace sheetwise

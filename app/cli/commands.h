#pragma once

#include "app/cli/command_line.h"

namespace sheetwise {

// Each subcommand has a file of its name, and a line in main.cpp. One that throws InputError ends as BadInput.
ExitStatus solveCommand(CommandLine& line);
ExitStatus markCommand(CommandLine& line);
ExitStatus importCommand(CommandLine& line);
ExitStatus pricesCommand(CommandLine& line);
ExitStatus compareCommand(CommandLine& line);
ExitStatus generateCommand(CommandLine& line);
ExitStatus checkCommand(CommandLine& line);
ExitStatus algorithmsCommand(CommandLine& line);

} // namespace sheetwise

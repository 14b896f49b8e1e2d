#pragma once

#include "core/search/run_control.h"

#include <QString>

namespace sheetwise {

/// Keeps `solve | head -1` from ending the program before all its files are written, and a limit on the size of files
/// from ending it without a word.
void outliveReaders();
/// Whether standard output could not be written, for another reason than a reader that has seen enough.
bool resultsLost();

/// Results, on standard output.
void printLine(const QString& text);
/// Errors, warnings and guesses, on standard error.
void printNote(const QString& text);

/// A line of progress on standard error that the next one overwrites. Only a terminal gets it. Empty clears it.
void showStatus(const QString& text);

/// While it lives, Ctrl+C stops the run and not the program.
class StopOnInterrupt {
public:
    explicit StopOnInterrupt(RunControl& control);
    ~StopOnInterrupt();
    Q_DISABLE_COPY_MOVE(StopOnInterrupt)
};

} // namespace sheetwise

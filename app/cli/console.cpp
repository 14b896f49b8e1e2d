#include "app/cli/console.h"

#include "app/cli/terminal.h"

#include <csignal>
#include <cstdio>

namespace sheetwise {
namespace {

bool lostResults = false;

/// Names come from files, and must not steer the terminal.
void printTo(std::FILE* stream, QString text) {
    showStatus({});
    for (QChar& letter : text)
        if (letter != u'\n' && letter.category() == QChar::Other_Control)
            letter = u' ';
    const bool failed = writeText(stream, text.toStdString() + '\n') == Written::Failed;
    if (failed && stream == stdout)
        lostResults = true;
}

} // namespace

void outliveReaders() {
#ifdef SIGPIPE
    std::signal(SIGPIPE, SIG_IGN);
#endif
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

bool resultsLost() {
    return lostResults;
}

void printLine(const QString& text) {
    printTo(stdout, text);
}

void printNote(const QString& text) {
    printTo(stderr, text);
}

void showStatus(const QString& text) {
    static const bool terminal = isTerminal(stderr);
    static qsizetype shown = 0;
    if (!terminal || (text.isEmpty() && shown == 0))
        return;
    // A line that wraps could not be overwritten.
    const QString line = text.left(79);
    writeText(stderr, '\r' + line.leftJustified(shown).toStdString() + (line.isEmpty() ? "\r" : ""));
    shown = line.size();
}

StopOnInterrupt::StopOnInterrupt(RunControl& control) {
    stopOnCtrlC(&control);
}

StopOnInterrupt::~StopOnInterrupt() {
    stopOnCtrlC(nullptr);
}

} // namespace sheetwise

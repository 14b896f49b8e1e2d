#include "app/cli/console.h"

#include <cerrno>
#include <csignal>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace sheetwise {
namespace {

std::atomic<RunControl*> interruptedRun = nullptr;
bool lostResults = false;

void stopInterruptedRun(int) {
    if (RunControl* control = interruptedRun)
        control->stop();
}

/// Names come from files, and must not steer the terminal.
void printTo(std::FILE* stream, QString text) {
    showStatus({});
    for (QChar& letter : text)
        if (letter != u'\n' && letter.category() == QChar::Other_Control)
            letter = u' ';
    const bool failed = std::fprintf(stream, "%s\n", text.toLocal8Bit().constData()) < 0 || std::fflush(stream) != 0;
    if (failed && stream == stdout && errno != EPIPE)
        lostResults = true;
}

} // namespace

void outliveReaders() {
#ifdef SIGPIPE
    std::signal(SIGPIPE, SIG_IGN);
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
    static const bool terminal = isatty(fileno(stderr)) != 0;
    static qsizetype shown = 0;
    if (!terminal || (text.isEmpty() && shown == 0))
        return;
    // A line that wraps could not be overwritten.
    const QString line = text.left(79);
    std::fprintf(stderr, "\r%s%s", line.leftJustified(shown).toLocal8Bit().constData(), line.isEmpty() ? "\r" : "");
    shown = line.size();
}

StopOnInterrupt::StopOnInterrupt(RunControl& control) {
    interruptedRun = &control;
    std::signal(SIGINT, stopInterruptedRun);
}

StopOnInterrupt::~StopOnInterrupt() {
    std::signal(SIGINT, SIG_DFL);
    interruptedRun = nullptr;
}

} // namespace sheetwise

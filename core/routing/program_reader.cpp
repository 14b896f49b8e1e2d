#include "core/routing/program_reader.h"

#include "core/model/text.h"

#include <algorithm>
#include <charconv>
#include <set>

namespace sheetwise {
namespace {

constexpr std::size_t longestProgramLine = 79;

class ProgramReader {
public:
    explicit ProgramReader(const RouterSetup& setup) : setup_(setup) {}

    std::vector<ProgramMove> read(std::string_view program) && {
        while (!program.empty()) {
            const std::size_t end = std::min(program.find('\n'), program.size());
            ++state_.line;
            readLine(trimmed(program.substr(0, end)));
            program.remove_prefix(std::min(end + 1, program.size()));
        }
        need(ended_ && state_.to.z >= setup_.clearance - programRounding, "no end with the tool raised");
        need((stated_.contains("G43") && stated_.contains("H")) == setup_.lengthOffset, "a wrong length offset");
        return std::move(moves_);
    }

private:
    void need(bool condition, const char* cause) const {
        if (!condition)
            refuseProgram(state_.line, cause);
    }

    void readLine(std::string_view text) {
        const auto harmless = [](char c) {
            return c >= ' ' && c < '~' && c != '!' && c != '?' && c != '%' && c != ';';
        };
        need(text.size() <= longestProgramLine && std::all_of(text.begin(), text.end(), harmless), "unsafe text");
        if (text.starts_with('(')) {
            need(text.find_first_of("(),", 1) == text.size() - 1 && text.ends_with(')'), "unsafe comment");
            return;
        }
        need(!ended_, "words after the end");
        state_.from = state_.to;
        std::string axes;
        while (!text.empty()) {
            const std::string_view word = text.substr(0, text.find(' '));
            text = trimmed(text.substr(word.size()));
            readWord(word);
            if (word.front() >= 'X')
                axes += word.front();
        }
        if (!axes.empty())
            move(axes);
    }

    Length lengthIn(std::string_view number) const {
        const bool negative = number.starts_with('-');
        need(number.find_first_not_of("0123456789.", negative ? 1 : 0) == std::string_view::npos, "a bad number");
        const ParsedLength size = parseLength(number.substr(negative ? 1 : 0), units_, DecimalMark::Point);
        need(size.value.has_value(), "a bad number");
        return size.value.value_or(0) * (negative ? -1 : 1);
    }

    void readWord(std::string_view word) {
        static const std::set<std::string_view> modes{"G17", "G40", "G54", "G61", "G64", "G90", "G94"};
        const std::string_view number = word.substr(1);
        if (word == "G0" || word == "G1") {
            state_.rapid = word == "G0";
        } else if (word == "G20" || word == "G21") {
            units_ = word == "G20" ? Unit::Inch : Unit::Millimetre;
            stated_.insert("units");
        } else if (word == "M3" || word == "M5") {
            turning_ = word == "M3";
            state_.rpm = 0;
        } else if (word == "G4") {
            state_.rpm = turning_ ? speed_ : 0;
        } else if (word == "M30") {
            need(!turning_, "the spindle is left on");
            ended_ = true;
        } else if (word.front() == 'S') {
            need(std::from_chars(number.data(), number.data() + number.size(), speed_).ec == std::errc(),
                 "a bad number");
        } else if (word == "M6" || word == "G43" || word.front() == 'T' || word.front() == 'H') {
            const bool numbered = word.front() == 'T' || word.front() == 'H';
            need(movesSeen_ == 0 && !turning_ && (!numbered || number == std::to_string(setup_.toolNumber)),
                 "an unsafe call for a tool");
            stated_.insert(word.substr(0, numbered ? 1 : word.size()));
        } else if (modes.contains(word)) {
            stated_.insert(word);
        } else {
            readValue(word.front(), lengthIn(number));
        }
    }

    void readValue(char letter, Length value) {
        if (letter == (setup_.turned ? 'Y' : 'X'))
            state_.to.x = value;
        else if (letter == 'X' || letter == 'Y')
            state_.to.y = setup_.turned ? setup_.sheet.width - value : value;
        else if (letter == 'Z')
            state_.to.z = value - setup_.topZ;
        else if (letter == 'F')
            state_.feed = value;
        else
            need(letter == 'P', "an unknown word");
    }

    /// Where the tool is at first, nobody knows: it must rise, and then be told both X and Y.
    void move(const std::string& axes) {
        const bool up = state_.to.z >= setup_.clearance - programRounding;
        if (++movesSeen_ == 1)
            need(axes == "Z" && up && stated_.contains("units") && stated_.contains("G90"), "an unsafe first move");
        else if (movesSeen_ == 2)
            need(axes == "XY", "an unsafe second move");
        else
            moves_.push_back(state_);
    }

    const RouterSetup& setup_;
    ProgramMove state_;
    std::vector<ProgramMove> moves_;
    std::set<std::string_view> stated_;
    Unit units_ = Unit::Millimetre;
    int speed_ = 0;
    int movesSeen_ = 0;
    bool turning_ = false;
    bool ended_ = false;
};

} // namespace

void refuseProgram(int line, const char* cause) {
    // The cause is for whoever mends the fault, so it stays in English.
    throw RouterError(fillIn(translate("Core", "The program failed its check, which is a fault in Sheetwise (%1)."),
                             {(line > 0 ? "line " + std::to_string(line) + ": " : "") + cause}));
}

std::vector<ProgramMove> readProgram(std::string_view program, const RouterSetup& setup) {
    return ProgramReader(setup).read(program);
}

} // namespace sheetwise

#include "core/io/export/gcode_file.h"

#include "core/io/export/machine_text.h"
#include "core/model/text.h"
#include "core/routing/program_replay.h"

#include <cctype>
#include <cmath>
#include <utility>

namespace sheetwise {
namespace {

class GcodeWriter {
public:
    GcodeWriter(const Job& job, const ToolPath& path) : job_(job), path_(path), setup_(path.setup) {}

    void describe(const Batch& batch, int pattern) {
        const Sheet& sheet = batch.plan().sheets[pattern];
        const QByteArray unit = ' ' + QByteArray::fromStdString(unitName(machineUnit(job_.units)));
        comment("Sheetwise job: " + asciiText(job_.name));
        const std::optional<int> all = batch.patternsInAll();
        comment("Pattern " + QByteArray::number(sheet.number) +
                (all ? " of " + QByteArray::number(*all) : QByteArray()) +
                ". Sheets to cut: " + QByteArray::number(sheet.count));
        if (const int cut = batch.originOf(pattern).firstCopy; cut > 0)
            comment("Already cut and not counted here: " + QByteArray::number(cut));
        comment("Material: " + asciiText(job_.stock[sheet.stock].material));
        const Rect& raw = setup_.sheet;
        comment("Sheet: X " + number(setup_.turned ? raw.width : raw.length) + " Y " +
                number(setup_.turned ? raw.length : raw.width) + " thickness " + number(setup_.thickness) + unit);
        comment("Minutes for one sheet: about " + QByteArray::number(std::ceil(path_.seconds() / 60), 'f', 0));
        comment("Tool diameter: " + number(setup_.tool) + unit);
        comment("X0 Y0: the corner of the sheet with the lowest X and Y");
        comment(setup_.topZ == 0 ? "Z0: TOP of the sheet" : "Z0: BED under the sheet");
    }

    void start(Controller controller) {
        line(QByteArray("G17 ") + (job_.units == Unit::Inch ? "G20" : "G21") + " G40 G54 G90 G94");
        // Left to themselves, these two round corners to keep up their speed.
        if (controller == Controller::LinuxCnc)
            line("G64 P" + number(millimetre / 100));
        else if (controller == Controller::Mach3)
            line("G61");
        callForTool(controller);
        line("G0" + changed('Z', setup_.clearance + setup_.topZ));
        line("M3 S" + QByteArray::number(setup_.rpm));
        if (controller == Controller::Mach3)
            comment("The wait is in seconds: switch off G04 Dwell in ms");
        line("G4 P" + QByteArray::number(setup_.spindleWait) + ".0");
    }

    void cut(const Sheet& sheet) {
        std::optional<int> placed;
        for (const ToolMove& move : path_.moves) {
            if (std::exchange(placed, move.placed) != move.placed)
                announce(sheet, move.placed);
            QByteArray words = changed('X', setup_.turned ? setup_.sheet.width - move.to.y : move.to.x);
            words += changed('Y', setup_.turned ? move.to.x : move.to.y);
            words += changed('Z', move.to.z + setup_.topZ);
            if (!words.isEmpty())
                line(move.feed == 0 ? "G0" + words : "G1" + words + feedWord(move.feed));
        }
    }

    QByteArray end() {
        if (path_.moves.back().placed != ToolMove::parking)
            line("M5");
        line("M30");
        return bytes_;
    }

private:
    /// GRBL changes no tools, so there the number is only shown.
    void callForTool(Controller controller) {
        const QByteArray tool = QByteArray::number(setup_.toolNumber);
        if (setup_.toolNumber > 0)
            line('T' + tool + (controller == Controller::Grbl ? "" : " M6"));
        if (setup_.lengthOffset)
            line("G43 H" + tool);
    }

    void announce(const Sheet& sheet, int outline) {
        if (outline == ToolMove::parking) {
            line("M5");
            comment("Park");
        } else if (outline >= std::ssize(sheet.parts)) {
            comment("Offcut");
        } else {
            const int row = sheet.parts[outline].part;
            comment("Part " + QByteArray::number(row + 1) + ' ' + asciiText(job_.parts[row].name));
        }
    }

    QByteArray number(Length length) const { return machineNumber(length + machineStep(job_.units) / 2, job_.units); }

    /// A word stays in force until the next with its letter.
    QByteArray word(char letter, const QByteArray& value) {
        return std::exchange(inForce_[letter], value) == value ? QByteArray() : ' ' + (letter + value);
    }
    QByteArray changed(char axis, Length at) { return word(axis, number(at)); }
    QByteArray feedWord(Length feed) {
        const Length step = 100 * machineStep(job_.units);
        return word('F', machineNumber(feed - feed % step, job_.units));
    }

    void line(const QByteArray& text) { bytes_ += text + "\r\n"; }

    /// GRBL acts on ! ? and ~ even here, and LinuxCNC on a first word with a comma. So only what is known to be
    /// harmless stays, and the first word is never the user's.
    void comment(QByteArray text) {
        constexpr qsizetype longest = 70; // GRBL's buffer holds 80
        for (char& letter : text)
            if (!std::isalnum(static_cast<unsigned char>(letter)) && !QByteArrayView(".:-+/_").contains(letter))
                letter = ' ';
        line('(' + text.simplified().left(longest).trimmed() + ')');
    }

    const Job& job_;
    const ToolPath& path_;
    const RouterSetup& setup_;
    std::map<char, QByteArray> inForce_;
    QByteArray bytes_;
};

} // namespace

std::optional<RouterFault> controlFault(const Router& router, Controller controller) {
    if (controller != Controller::Grbl || !router.lengthOffset)
        return {};
    return RouterFault{"length_offset", translate("Core", "GRBL has no table of tools to take it from.")};
}

QByteArray gcodeBytes(const Batch& batch, int pattern, const ToolPath& path, Controller controller) {
    const Job& job = batch.job();
    const Sheet& sheet = batch.plan().sheets[pattern];
    if (const std::optional<RouterFault> fault = controlFault(job.router, controller))
        throw RouterError(fillIn(translate("Core", "The router's “%1”: %2"), {fault->key, fault->message}));
    GcodeWriter writer(job, path);
    writer.describe(batch, pattern);
    writer.start(controller);
    writer.cut(sheet);
    QByteArray bytes = writer.end();
    replayProgram({bytes.constData(), static_cast<std::size_t>(bytes.size())}, sheet, routerSetup(job, sheet));
    return bytes;
}

} // namespace sheetwise

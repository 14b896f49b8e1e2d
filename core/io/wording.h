#pragma once

#include "core/cutting/work_order.h"

#include <QString>

namespace sheetwise {

/// A user's text with line breaks as \n, and spaces for the other control characters, which no format can hold.
QString plainText(const std::string& text);
/// plainText() to be set into a text of ours. Hebrew or Arabic gets invisible marks around it, or it would draw the
/// figures and brackets beside it into its own direction. All texts below have them, but for partTitle().
QString shownText(const std::string& text);
/// For files that machines read.
QString withoutDirectionMarks(QString text);

/// `720`, `18 1/8`
QString lengthText(Length length, Unit units);
/// `720 mm`, `18 1/8"`
QString lengthTextWithUnit(Length length, Unit units);
/// `720 × 560`. Of a bar, which has no width, the length alone.
QString sizeText(Length length, Length width, Unit units);
/// `720 × 560 mm`, `24" × 18 1/8"`
QString sizeTextWithUnit(Length length, Length width, Unit units);
/// A total such as banding or saw travel, in metres or feet, rounded up to three figures or whole units, and then with
/// `≈`.
QString runText(Length length, Unit units);
/// As shownSawSeconds() chooses. 0 for a machine whose time is unknown.
double shownSeconds(const Cutting& cutting, const Work& work);
/// An estimated time, in whole minutes.
QString minutesText(double seconds);
QString percentText(double share);
/// `B (3×)`; the text alone for once.
QString withTimes(const QString& text, qsizetype times);

/// `#3` for the job's third row.
QString partTag(int row);
/// `#3 Side`
QString partTitle(const Job& job, int row);
QString shownPartTitle(const Job& job, int row);
/// `Birch ply 18 mm · 2440 × 1220 mm`
QString patternTitle(const Job& job, const Sheet& sheet);
/// `Birch ply 18 mm`. A thickness that the name gives already isn't said again.
QString materialText(const std::string& name, Length thickness, Unit units);
QString materialText(const Stock& stock, Unit units);
/// The stock's name and material, whichever it has.
QString stockText(const Stock& stock, Unit units);
QString grainText(Grain grain);
/// `L1 L2: Oak 2 mm; W1: ABS`
QString bandingText(const Part& part, Unit units);
QString bandText(const Band& band, Unit units);
/// `Order 1041`
QString orderText(const std::string& order);
/// `Sink unit 2/3` for the second of three pieces in the part's matched group.
QString placeText(const Part& part, int place, int groupSize);
/// Whether the part is milled down after the saw, so that a size without a word could be either.
bool isCutOversize(const Part& part, const Cutting& cutting);
/// How the pattern's sheets are stacked: `2 books of 4, 1 book of 3`. Empty if they are cut one by one.
QString booksText(const Job& job, const Sheet& sheet);

/// `Rip`, `Crosscut`, `Trim left edge`...
QString cutText(const CutStep& step);
/// What the step takes off a reference edge, kerf included; 0 for any other. Nobody sets the fence for these: the
/// opposite edge is still rough.
Length trimmedOff(const CutSequence& sequence, const CutStep& step);
/// The fence setting, or `10 off` for the trim of a reference edge.
QString fenceText(const CutSequence& sequence, const CutStep& step, Unit units);
/// The pieces in hand, with how often each is cut and their size before the step: `B (3×), C: 2420 × 560`
QString piecesInHandText(const CutSequence& sequence, const CutStep& step, Unit units);
/// The parts, lettered pieces and offcuts that the step gives. Without `names`, parts have only their numbers.
QString yieldText(const Job& job, const Sheet& sheet, const CutSequence& sequence, const CutStep& step,
                  bool names = true);
/// A step in short, without its fence: `Rip 3 strips → B, C, D` or `Crosscut B+C (3×), D → #1 (7×)`.
QString stepText(const Job& job, const Sheet& sheet, const SheetWork& work, int step);
/// What the job's order of work gains or loses, as a sentence. Empty if the job asks for no special order.
QString savingText(const Job& job, const Work& saving);

} // namespace sheetwise

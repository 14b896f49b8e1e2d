#include "core/io/export/gcode_file.h"

#include "core/cutting/offcuts.h"
#include "core/routing/program_replay.h"
#include "core/routing/rect_grid.h"
#include "core/search/random.h"
#include "tests/support/router_job.h"
#include "tests/support/shelf_plan.h"
#include "tests/support/shorthand.h"

#include <QRegularExpression>
#include <gmock/gmock.h>

#include <set>

namespace sheetwise {
namespace {

using testing::HasSubstr;

/// A model of the sheet that shares nothing with the product: the height of the material at some points, which every
/// move of a program lowers. In millimetres, with 0 at the sheet's underside.
class MilledPoints {
public:
    MilledPoints(const QByteArray& program, const Job& job)
        : radius_(inMm(job.router.tool.value_or(0)) / 2), thickness_(inMm(job.stock[0].thickness)) {
        const double unit = program.contains("G20") ? 25.4 : 1;
        std::array<double, 3> at{0, 0, thickness_ + 1};
        for (const QByteArray& line : program.split('\n')) {
            const auto from = at;
            for (const QByteArray& word : line.startsWith('(') ? QByteArrayList() : line.trimmed().split(' '))
                if (const qsizetype axis = QByteArray("XYZ").indexOf(word.left(1)); axis >= 0 && !word.isEmpty())
                    at[axis] = word.mid(1).toDouble() * unit +
                               (axis == 2 && job.router.zero == Router::Zero::Top ? thickness_ : 0);
            if (std::min(from[2], at[2]) < thickness_)
                cuts_.emplace_back(from, at);
        }
    }

    static double inMm(Length length) { return inUnits(length, Unit::Millimetre); }

    /// A ramp counts with its lower end.
    double heightAt(double x, double y) const {
        double height = thickness_;
        for (const auto& [a, b] : cuts_) {
            const double dx = x - std::clamp(x, std::min(a[0], b[0]), std::max(a[0], b[0]));
            const double dy = y - std::clamp(y, std::min(a[1], b[1]), std::max(a[1], b[1]));
            if (dx * dx + dy * dy < radius_ * radius_)
                height = std::min({height, a[2], b[2]});
        }
        return height;
    }

    /// The heights round a rectangle, `away` outside it, at every other millimetre.
    std::vector<double> around(const Rect& rect, double away) const {
        std::vector<double> heights;
        for (Length x = rect.x + millimetre; x < rect.right(); x += 2 * millimetre)
            heights.insert(heights.end(),
                           {heightAt(inMm(x), inMm(rect.y) - away), heightAt(inMm(x), inMm(rect.top()) + away)});
        for (Length y = rect.y + millimetre; y < rect.top(); y += 2 * millimetre)
            heights.insert(heights.end(),
                           {heightAt(inMm(rect.x) - away, inMm(y)), heightAt(inMm(rect.right()) + away, inMm(y))});
        return heights;
    }

private:
    double radius_;
    double thickness_;
    std::vector<std::pair<std::array<double, 3>, std::array<double, 3>>> cuts_;
};

class RouterProgram : public testing::Test {
protected:
    ToolPath path() const { return toolPath(job, shelfPlan(job).sheets[0]); }

    QByteArray program(Controller controller = Controller::Grbl) const {
        return gcodeBytes({job, shelfPlan(job)}, 0, path(), controller);
    }

    std::string refusal() const {
        try {
            program();
        } catch (const RouterError& error) {
            return error.what();
        }
        return {};
    }

    Job job = routerJob();
};

TEST_F(RouterProgram, BeginsAndEndsSafelyOnEachControl) {
    EXPECT_THAT(
        program().toStdString(),
        testing::AllOf(
            HasSubstr("(Z0: TOP of the sheet)\r\nG17 G21 G40 G54 G90 G94\r\nG0 Z20.0\r\nM3 S18000\r\nG4 P5.0\r\n"),
            HasSubstr("Z-12.2"), testing::EndsWith("G0 Z20.0\r\nM5\r\nM30\r\n")));
    EXPECT_THAT(program(Controller::LinuxCnc).toStdString(), HasSubstr("\nG64 P0.01\r"));
    EXPECT_THAT(program(Controller::Mach3).toStdString(), HasSubstr("\nG61\r"));
    job.router.zero = Router::Zero::Bed;
    job.units = Unit::Centimetre;
    EXPECT_THAT(program().toStdString(),
                testing::AllOf(HasSubstr("G21"), HasSubstr("G0 Z32.0"), HasSubstr("Z-0.2"), HasSubstr("BED")));
}

TEST_F(RouterProgram, NamesCannotCommandTheControl) {
    job.name = "ABORT,now";
    job.parts[0].name = "Tür (left)! ~Ä? 100%;\nG0 Z-50";
    job.parts[1].name = "Полка " + std::string(200, 'x');
    const QString text = QString::fromLatin1(program());
    EXPECT_THAT(text.toStdString(),
                testing::AllOf(HasSubstr("(Sheetwise job: ABORT now)"), HasSubstr("(Part 1 Tur left A 100 G0 Z-50)"),
                               HasSubstr("(Part 2 Polka xx")));
    for (const QString& line : text.split("\r\n", Qt::SkipEmptyParts))
        EXPECT_TRUE(line.contains(QRegularExpression(R"(^(\([\w .:/+-]{1,70}\)|[A-Z\d .-]+)$)"))) << line.toStdString();
}

TEST_F(RouterProgram, RandomJobsLeavePartsWholeAndOnTheirTabs) {
    constexpr Length mm = millimetre;
    for (std::uint64_t seed = 0; seed < 24; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        job = routerJob();
        job.units = static_cast<Unit>(seed % 3);
        job.router.tool = std::array{6 * mm, inch / 8, inch / 3 + 1}[random.below(3)];
        job.cutting.kerf = *job.router.tool * std::array{2, 2, 3, 4, 7}[random.below(5)] / 2;
        job.router.zero = static_cast<Router::Zero>(random.below(2));
        job.router.direction = static_cast<Router::Direction>(random.below(2));
        job.router.skin = random.chance(0.4) ? mm / 2 : 0;
        job.router.tabHeight = random.chance(0.75) ? 3 * mm : 0;
        job.router.ramp = std::array{Length{0}, 20 * mm, 400 * mm}[random.below(3)];
        job.stock[0].length = 400 * mm;
        job.parts.clear();
        for (int rows = random.between(2, 4); rows > 0; --rows)
            job.parts.push_back({"", "Birch", 12 * mm, random.between(30'000, 130'000) * Length{1000},
                                 random.between(30, 90) * mm, random.between(1, 3)});
        const MilledPoints sheet(program(static_cast<Controller>(random.below(3))), job);
        const Plan plan = shelfPlan(job);
        for (const PlacedPart& placed : plan.sheets[0].parts) {
            EXPECT_THAT(sheet.around(placed.rect, -0.01), testing::Each(12.0));
            const std::vector<double> slot = sheet.around(placed.rect, MilledPoints::inMm(*job.router.tool) / 2);
            const auto standing = std::count_if(slot.begin(), slot.end(), [](double height) { return height > 2.99; });
            EXPECT_THAT(slot, testing::Each(testing::AllOf(
                                  testing::Ge(-0.21), testing::Le(MilledPoints::inMm(job.router.tabHeight) + 0.01))));
            EXPECT_GE(standing, job.router.tabHeight > 0 ? 6 : 0);
            EXPECT_LT(standing, std::ssize(slot) / 2);
        }
    }
}

TEST_F(RouterProgram, ATabInASharedSlotHoldsBothNeighbours) {
    const Rect slot{420 * millimetre, 20 * millimetre, 6 * millimetre, 250 * millimetre};
    const std::vector<Rect> tabs = path().tabs;
    const auto tab = std::find_if(tabs.begin(), tabs.end(), [&](const Rect& each) { return reachesInto(each, slot); });
    ASSERT_NE(tab, tabs.end());
    const MilledPoints sheet(program(), job);
    for (const double x : {420.1, 423.0, 425.9})
        EXPECT_EQ(sheet.heightAt(x, MilledPoints::inMm(tab->y) + 4), 3) << x;
}

TEST_F(RouterProgram, ASharedSlotIsCutOnceAndSmallPartsComeFirst) {
    job.router.tabHeight = 0;
    job.router.ramp = 0;
    job.router.passDepth = 13 * millimetre;
    job.parts[1].quantity = 1;
    const std::vector<ToolMove> moves = path().moves;
    double seconds = 0;
    for (std::size_t i = 1; i < moves.size(); ++i)
        if (moves[i].feed == job.router.feed)
            seconds += moves[i].seconds - moves[i - 1].seconds;
    EXPECT_NEAR(seconds * 50, 4 * (406 + 256) + 2 * (106 + 86) - 256 - 86, 1e-6) << "at 50 mm a second";
    EXPECT_EQ(moves.front().placed, 2);
}

TEST_F(RouterProgram, ASkinIsLeftUntilEveryPartIsOutlined) {
    job.router.skin = millimetre;
    std::set<int> outlined;
    for (const ToolMove& move : path().moves) {
        if (move.to.z == -11 * millimetre)
            outlined.insert(move.placed);
        if (move.to.z < -11 * millimetre) {
            ASSERT_EQ(outlined.size(), 5);
        }
    }
}

TEST_F(RouterProgram, ClimbRunsClockwiseAndRampsKeepToThePlungeFeed) {
    job.parts = {job.parts[0]};
    job.parts[0].quantity = 1;
    job.router.ramp = 10 * millimetre;
    for (const Router::Direction direction : {Router::Direction::Conventional, Router::Direction::Climb}) {
        job.router.direction = direction;
        const std::vector<ToolMove> moves = path().moves;
        double turning = 0;
        for (std::size_t i = 1; i < moves.size(); ++i) {
            const ToolPoint a = moves[i - 1].to;
            const ToolPoint b = moves[i].to;
            turning += squareMetres(a.x, b.y) - squareMetres(b.x, a.y);
            if (moves[i].feed > 0) {
                EXPECT_LE(MilledPoints::inMm(a.z - b.z) / (moves[i].seconds - moves[i - 1].seconds), 10.001);
            }
        }
        EXPECT_EQ(turning < 0, direction == Router::Direction::Climb);
    }
}

TEST_F(RouterProgram, TheLengthCanLieAlongYWithoutAMirrorImage) {
    job.router.lengthAxis = Router::Axis::Y;
    const QByteArray text = program();
    EXPECT_THAT(text.toStdString(), HasSubstr("(Sheet: X 600.0 Y 1000.0"));
    const MilledPoints sheet(text, job);
    EXPECT_LT(sheet.heightAt(583, 30), 0) << "the slot along the first side";
    EXPECT_EQ(sheet.heightAt(17, 30), 12);
}

TEST_F(RouterProgram, RefusesWhatCannotBeCutSafely) {
    const auto expectRefusal = [&](const char* reason) {
        EXPECT_THAT(refusal(), HasSubstr(reason));
        job = routerJob();
    };
    job.router = {};
    expectRefusal("never guessed: tool, pass_depth, feed, plunge, rpm, clearance, zero");
    job.router.tool = inch / 4;
    expectRefusal("wider than the plan's kerf of 6 mm");
    job.stock[0].thickness = 0;
    expectRefusal("no thickness");
    job.stock[0].length.reset();
    expectRefusal("is a roll");
    job.router.skin = 12 * millimetre;
    expectRefusal("lower than that");
    job.router.passDepth = millimetre / 10;
    expectRefusal("over 100 passes");
    job.router.overcut = 20 * millimetre;
    expectRefusal("at most 5 mm");
    job.router.tabLength = 0;
    expectRefusal("tab_length");
    job.router.materials = {{.material = "birch", .tabLength = 0}};
    expectRefusal("at least 1 mm. (Birch 12 mm)");
    job.router.lengthOffset = true;
    expectRefusal("needs the tool's number");
    job.router.spindleWait = 5000;
    expectRefusal("in seconds");
    job.stock[0].defects = {rectInMm(0, 100, 15, 30)};
    expectRefusal("defect 1, which may be a clamp, beside these: Part 1 (Side).");
    job.parts[1].length = job.parts[1].width = 6 * millimetre;
    expectRefusal("Part 2 (Block) has no room for two tabs");
}

TEST_F(RouterProgram, WarnsOfThePathOutsideTheSheetAndOfLooseParts) {
    EXPECT_THAT(path().warnings, testing::IsEmpty());
    job.stock[0].trim.left = 2 * millimetre;
    job.router.tabHeight = 0;
    EXPECT_THAT(path().warnings, testing::ElementsAre(HasSubstr("reaches up to 6 mm past"), HasSubstr("vacuum")));
    job = routerJob();
    job.stock[0] = {"", "Birch", 12 * millimetre, 806 * millimetre, 250 * millimetre};
    job.parts.pop_back();
    EXPECT_THAT(path().warnings, testing::Contains(HasSubstr("clamps there won't hold")));
}

TEST_F(RouterProgram, NamesThePartsThatNothingHolds) {
    using testing::ElementsAre;
    job.router.tabHeight = millimetre / 100;
    EXPECT_THAT(path().warnings, ElementsAre(HasSubstr("too low to hold these: Part 1 (Side), Part 2 (Block).")));
    job.router.tabHeight = 0;
    job.router.skin = millimetre / 2;
    EXPECT_THAT(path().warnings, ElementsAre(HasSubstr("nothing holds these: Part 1 (Side), Part 2 (Block).")));
    job.router.vacuum = true;
    EXPECT_THAT(path().warnings, testing::IsEmpty());
    job.router.skin = 0;
    EXPECT_THAT(path().warnings, ElementsAre(HasSubstr("vacuum to hold: Part 2 (Block).")));
}

TEST_F(RouterProgram, AThinFrameHoldsNothing) {
    job.parts.pop_back();
    const auto warningsWithTrim = [&](Length trim) {
        job.stock[0] = {"", "Birch", 12 * millimetre, 806 * millimetre + 2 * trim, 250 * millimetre + 2 * trim};
        job.stock[0].trim = {trim, trim, trim, trim};
        return path().warnings;
    };
    EXPECT_THAT(warningsWithTrim(12 * millimetre), testing::ElementsAre(HasSubstr("won't hold them: Part 1 (Side).")));
    EXPECT_THAT(warningsWithTrim(14 * millimetre), testing::IsEmpty());
}

TEST_F(RouterProgram, WarnsOfFiguresInTheWrongUnit) {
    const auto expectWarning = [&](const char* words) {
        EXPECT_THAT(path().warnings, testing::ElementsAre(HasSubstr(words)));
        job = routerJob();
    };
    for (const Length feed : {3000 * inch, 1200 * inch}) {
        job.router.feed = feed;
        expectWarning("A feed of");
    }
    job.router.feed = job.router.plunge = 120 * millimetre;
    expectWarning("A feed of 120 mm");
    job.router.plunge = 600 * inch;
    expectWarning("plunge feed");
    job.router.clearance = 20 * inch;
    expectWarning("clearance of 508 mm");
    job.router.rpm = 18;
    expectWarning("18 rpm");
}

TEST_F(RouterProgram, NoMoveComesOverADefect) {
    job.parts[0].length = job.parts[0].width = 150 * millimetre;
    job.stock[0].defects = {rectInMm(300, 0, 100, 400), rectInMm(420, 380, 60, 60)};
    job.router.parkX = job.router.parkY = 0;
    const Plan plan{.sheets = {{0, 1, {{0, rectInMm(144, 20, 150, 150)}, {0, rectInMm(406, 20, 150, 150)}}}}};
    const ToolPath round = toolPath(job, plan.sheets[0]);
    EXPECT_THAT(round.warnings, testing::IsEmpty());
    EXPECT_NO_THROW(gcodeBytes({job, plan}, 0, round, Controller::Grbl));
    for (std::size_t move = 1; move < round.moves.size(); ++move)
        for (int step = 0; step <= 200; ++step) {
            const ToolPoint a = round.moves[move - 1].to;
            const ToolPoint b = round.moves[move].to;
            const Rect tool =
                grownBy({a.x + (b.x - a.x) * step / 200, a.y + (b.y - a.y) * step / 200, 0, 0}, 3 * millimetre);
            for (const Rect& defect : job.stock[0].defects)
                ASSERT_FALSE(reachesInto(tool, defect)) << move;
        }

    RouterSetup clamped = round.setup;
    clamped.defects = {rectInMm(200, 0, 20, 16)};
    EXPECT_THROW(
        replayProgram(gcodeBytes({job, plan}, 0, round, Controller::Grbl).toStdString(), plan.sheets[0], clamped),
        RouterError);
    job.stock[0].defects = {rectInMm(300, 0, 100, 600)};
    EXPECT_THAT(toolPath(job, plan.sheets[0]).warnings, testing::ElementsAre(HasSubstr("no way round")));
}

TEST_F(RouterProgram, OffcutsAreCutFreeOnTabsIfAsked) {
    const std::vector<Rect> kept = offcuts(job, shelfPlan(job).sheets[0]);
    ASSERT_FALSE(kept.empty());
    EXPECT_THAT(MilledPoints(program(), job).around(kept[0], 3), testing::Contains(12.0));
    job.router.cutOffcuts = true;
    const MilledPoints sheet(program(), job);
    for (const Rect& offcut : kept) {
        EXPECT_THAT(sheet.around(offcut, -0.01), testing::Each(12.0));
        EXPECT_THAT(sheet.around(offcut, 3), testing::AllOf(testing::Each(testing::Le(3.01)), testing::Contains(3.0)));
    }
}

TEST_F(RouterProgram, TheMostExactEntryForAMaterialWins) {
    job.router.materials = {{.material = " BIRCH", .thickness = 12 * millimetre, .feed = 2 * metre},
                            {.material = "Birch", .feed = 4 * metre, .rpm = 12'000},
                            {.thickness = 12 * millimetre, .rpm = 9000, .tabHeight = 2 * millimetre},
                            {.material = "MDF", .plunge = metre}};
    const RouterSetup setup = path().setup;
    EXPECT_EQ(std::tuple(setup.feed, setup.rpm, setup.tabHeight, setup.plunge),
              std::tuple(2 * metre, 12'000, 2 * millimetre, 600 * millimetre));
    EXPECT_THAT(program().toStdString(), testing::AllOf(HasSubstr("S12000"), HasSubstr("F2000.0")));
}

TEST_F(RouterProgram, CanCallForAToolWaitAndPark) {
    job.router.toolNumber = 3;
    job.router.spindleWait = 12;
    job.router.parkX = 10 * millimetre;
    job.router.parkY = 1200 * millimetre;
    for (const Router::Axis axis : {Router::Axis::X, Router::Axis::Y}) {
        job.router.lengthAxis = axis;
        EXPECT_THAT(program().toStdString(),
                    testing::AllOf(HasSubstr("\nT3\r\nG0 Z20.0"), HasSubstr("G4 P12.0"),
                                   testing::EndsWith("G0 Z20.0\r\nM5\r\n(Park)\r\nG0 X10.0 Y1200.0\r\nM30\r\n")));
    }
    job.router.lengthOffset = true;
    EXPECT_THAT(program(Controller::LinuxCnc).toStdString(), HasSubstr("\nT3 M6\r\nG43 H3\r\nG0 Z20.0"));
    EXPECT_THAT(refusal(), HasSubstr("GRBL has no table of tools"));
}

TEST_F(RouterProgram, ALengthOfRollThatFitsTheTableIsCutLikeASheet) {
    job.stock[0].length.reset();
    job.cutting.tableLength = metre;
    EXPECT_THAT(refusal(), HasSubstr("is a roll"));
    job.cutting.tableLength = 2 * metre;
    EXPECT_THAT(program().toStdString(), HasSubstr("(Sheet: X 1164.0 Y 600.0"));
}

TEST_F(RouterProgram, TheReplayCatchesEachKindOfHarm) {
    job.router.skin = millimetre;
    const QByteArray good = program();
    const Sheet sheet = shelfPlan(job).sheets[0];
    const auto faultOf = [&](const QByteArray& text, const RouterSetup& setup) -> std::string {
        try {
            replayProgram(text.toStdString(), sheet, setup);
        } catch (const RouterError& error) {
            return error.what();
        }
        return {};
    };
    const std::vector<std::array<const char*, 3>> harms{{"G21 ", "", "first move"},
                                                        {"G4 P5.0\r\n", "", "spindle"},
                                                        {"G0 Z2.0", "G0 Z-2.0", "rapid"},
                                                        {"F600.0", "F6000.0", "feed"},
                                                        {"Z-12.2", "Z-12.3", "too deep"},
                                                        {"Z-12.2", "Z-11.9", "tab is too long"},
                                                        {"Z-5.5", "Z-6.5", "pass is too deep"},
                                                        {"Z-11.0", "Z-10.0", "pass is too deep"},
                                                        {"Y17.0", "Y17.1", "into a part"},
                                                        {"Z-9.0", "Z-9.5", "two tabs"},
                                                        {"Block", "Block!", "unsafe text"},
                                                        {"G40", "G41", "unknown word"},
                                                        {"M30", "", "no end"}};
    for (const auto& [from, to, fault] : harms)
        EXPECT_THAT(faultOf(QByteArray(good).replace(from, to), routerSetup(job, sheet)), HasSubstr(fault)) << from;
    RouterSetup thicker = routerSetup(job, sheet);
    thicker.thickness = 18 * millimetre;
    EXPECT_THAT(faultOf(good, thicker), HasSubstr("not cut out"));
}

} // namespace
} // namespace sheetwise

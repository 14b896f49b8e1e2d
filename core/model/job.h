#pragma once

#include "core/model/length.h"
#include "core/model/pricing.h"

#include <array>
#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace sheetwise {

constexpr int maxParts = 200'000;
constexpr int maxRows = 50'000;
constexpr Length maxSide = 100 * metre;
constexpr std::int64_t maxFileBytes = 50'000'000;

/// x runs along the stock's length and y along its width, from the raw corner.
struct Rect {
    Length x = 0;
    Length y = 0;
    Length length = 0;
    Length width = 0;

    Length right() const { return x + length; }
    Length top() const { return y + width; }
    auto operator<=>(const Rect&) const = default;
};

/// The side of a part that must run along x.
enum class Grain { None, Length, Width };

/// A part's edges. Unturned, Length1 is at its bottom, Length2 at its top, Width1 at its left and Width2 at its right.
enum class Edge { Length1, Length2, Width1, Width2 };

struct Band {
    std::string name;
    Length thickness = 0;

    bool operator==(const Band&) const = default;
};

/// Texts by name that came with a saw's file, and go back into one. They have no effect on a plan.
using LabelData = std::map<std::string, std::string>;

struct Part {
    std::string name{};
    std::string material{};
    Length thickness = 0;
    Length length = 0;
    Length width = 0; ///< 0: a piece of a bar
    int quantity = 1;
    Grain grain = Grain::None;
    std::array<std::optional<Band>, 4> banding{}; ///< by Edge
    std::optional<Length> oversize{};             ///< none: the job's
    std::string match{};                          ///< names a group that is cut as one block
    std::optional<int> matchRow{};                ///< neighbours with the same one lie side by side
    int priority = 0;                             ///< higher goes first when stock is short
    int extra = 0;                                ///< more copies that are welcome in the waste
    std::string order{};                          ///< the customer's
    LabelData label{};
    std::optional<Length> oversizeWidth{}; ///< none: the same as in the length
    double mitreLeft = 0;                  ///< degrees off square; negative where the long point is at the top
    double mitreRight = 0;
    int staves = 1;   ///< glued side by side
    int sections = 1; ///< joined end to end

    bool isBar() const { return width == 0; }
    /// What one copy is put together from. A plan places these pieces, and counts them where they stay unplaced.
    int piecesEach() const { return staves * sections; }
    int pieces() const { return quantity * piecesEach(); }
    bool operator==(const Part&) const = default;
};

struct Trim {
    Length left = 0;
    Length right = 0;
    Length bottom = 0;
    Length top = 0;

    bool operator==(const Trim&) const = default;
};

/// A metre, m² or m³; in an inch job a foot, a square foot or a board foot.
enum class CostPer { Piece, UnitLength, UnitArea, UnitVolume };

struct Stock {
    std::string name{};
    std::string material{};
    Length thickness = 0;
    std::optional<Length> length{}; ///< none: a roll
    Length width = 0;               ///< 0: a bar
    std::optional<int> quantity{};  ///< none: unlimited
    std::optional<double> cost{};   ///< see costPer
    Trim trim{};
    bool offcut = false;
    std::vector<Rect> defects{}; ///< on every sheet of the row
    LabelData label{};
    bool rough = false;                 ///< it is planed, so it also serves thinner parts
    std::optional<CostPer> costPer{};   ///< none: a piece, or a metre of roll
    std::optional<double> density{};    ///< kg/m³; in an inch job lb/ft³
    std::optional<Length> rollLength{}; ///< what is left on a roll; none: enough

    bool isRoll() const { return !length; }
    bool isBar() const { return width == 0; }
    bool operator==(const Stock&) const = default;
};

enum class CutStyle { Guillotine, Free };

/// A rip runs along the stock's length, a cross cut across it.
enum class FirstCut { Any, Rip, Cross };

struct Cutting {
    CutStyle style = CutStyle::Guillotine;
    Length kerf = 0;
    int stages = 0; ///< 0: no limit
    FirstCut firstCut = FirstCut::Any;
    bool subtractBanding = false;              ///< parts are cut smaller by the thickness of their banding
    Length minOffcutLength = 300 * millimetre; ///< a leftover's longer side, for it to be worth keeping
    Length minOffcutWidth = 100 * millimetre;  ///< its shorter side
    Length bookHeight = 0;                     ///< of a stack that the saw cuts at once; 0: one sheet
    double secondsPerCycle = 0;                ///< to load and clear one stack
    double secondsPerCut = 0;
    double hourlyRate = 0;
    bool offcutsFirst = false; ///< even where that saves no sheet
    Length minWaste = 0;       ///< no cut leaves a narrower piece, trims aside
    Length minStrip = 0;       ///< a piece that is cut again is at least this long and wide
    Length maxStrip = 0;       ///< the widest first-stage strip that holds a part; 0: no limit
    Length oversize = 0;       ///< added to each part's length and width
    Length premilling = 0;     ///< added for each banded edge
    /// To move the fence or the stop. None: it has no price, and counts as usual in the effort.
    std::optional<double> secondsPerSetting{};
    std::optional<double> secondsPerTurn{}; ///< to turn a piece, or to pick up another
    bool ripAllFirst = false;               ///< all sheets at one setting, before the fence moves
    int stackStrips = 0;                    ///< so many equal strips are crosscut together; 0: one
    Length tableLength = 0;                 ///< a roll is taken in lengths of at most this; 0: no limit
    /// With free cuts, small parts keep this far from the sheet's edge where they can. None: usual for the machine.
    std::optional<Length> smallPartMargin{};
    std::optional<Length> oversizeWidth{}; ///< none: the same as in the length
    Length glueAllowance = 3 * millimetre; ///< lost in width at each joint of two staves
    Length joinAllowance = 0;              ///< lost in length at each joint of two sections
    std::vector<std::string> cutFirst{};   ///< these orders are finished first, in this sequence

    bool operator==(const Cutting&) const = default;
};

/// What differs on one material from the router's own settings.
struct RouterMaterial {
    std::string material{}; ///< empty: any
    Length thickness = 0;   ///< 0: any
    std::optional<Length> passDepth{};
    std::optional<Length> feed{};
    std::optional<Length> plunge{};
    std::optional<int> rpm{};
    std::optional<Length> tabLength{};
    std::optional<Length> tabHeight{};
    std::optional<Length> skin{};

    bool operator==(const RouterMaterial&) const = default;
};

/// What a router's program needs. A wrong guess breaks a tool, so what is absent here is asked for.
struct Router {
    enum class Zero { Top, Bed };
    enum class Direction { Conventional, Climb };
    enum class Axis { X, Y };

    std::optional<Length> tool{}; ///< diameter
    std::optional<Length> passDepth{};
    std::optional<Length> feed{};   ///< in a minute
    std::optional<Length> plunge{}; ///< in a minute
    std::optional<int> rpm{};
    std::optional<Length> clearance{}; ///< above the sheet
    std::optional<Length> overcut{};   ///< into the bed
    std::optional<Zero> zero{};
    Length tabLength = 0;
    Length tabHeight = 0;
    Length skin = 0;
    std::optional<Length> ramp{}; ///< along which the tool goes down
    Direction direction = Direction::Conventional;
    Axis lengthAxis = Axis::X; ///< the machine's axis along which the sheet's length lies
    bool vacuum = false;       ///< the table holds the sheet, and all parts but small ones
    bool cutOffcuts = false;
    std::optional<int> toolNumber{};
    bool lengthOffset = false;     ///< the control applies that tool's
    int spindleWait = 5;           ///< seconds
    std::optional<Length> parkX{}; ///< where the tool goes at the end, on the machine's axes
    std::optional<Length> parkY{};
    std::vector<RouterMaterial> materials{};

    bool operator==(const Router&) const = default;
};

/// Parameter values by name, as written in the job file or after `--set`. Absent ones have their defaults.
using Settings = std::map<std::string, std::string>;

struct SolverChoice {
    std::string algorithm = "auto";
    Settings settings{};
    std::optional<double> seconds{}; ///< none: the algorithm's own stop rule
    std::uint64_t seed = 1;

    bool operator==(const SolverChoice&) const = default;
};

struct Job {
    std::string name{};
    Unit units = Unit::Millimetre;
    Cutting cutting{};
    std::vector<Stock> stock{};
    std::vector<Part> parts{};
    SolverChoice solver{};
    Router router{};
    LabelData label{};
    Pricing pricing{};

    bool operator==(const Job&) const = default;
};

/// A part goes on stock with an equal key.
struct MaterialKey {
    std::string name; ///< trimmed and in lower case
    Length thickness = 0;
    bool bar = false;

    bool operator==(const MaterialKey&) const = default;
    bool operator<(const MaterialKey& other) const {
        return std::tie(name, thickness, bar) < std::tie(other.name, other.thickness, other.bar);
    }
};

MaterialKey materialOf(const Part& part);
MaterialKey materialOf(const Stock& stock);

/// "Birch ply 18 mm"; empty if there is neither a name nor a thickness.
std::string materialLabel(const std::string& material, Length thickness, Unit units);

/// The size to cut: the finished size with oversize and premilling, less the banding if the job takes that off.
/// Of a part in staves or sections, it is the size of one of them. A bar's width stays 0.
Length cutLength(const Part& part, const Cutting& cutting);
Length cutWidth(const Part& part, const Cutting& cutting);

/// Whether the grain lets the part lie this way. Rotated, its width runs along x.
bool grainAllows(const Part& part, bool rotated);

/// The stock inside its trim. A bar is trimmed only at its ends. An endless roll's is longer than any job can fill.
Rect usableArea(const Stock& stock);

} // namespace sheetwise

#pragma once

#include "core/model/length.h"

#include <array>
#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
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

struct Part {
    std::string name{};
    std::string material{};
    Length thickness = 0;
    Length length = 0;
    Length width = 0;
    int quantity = 1;
    Grain grain = Grain::None;
    std::array<std::optional<Band>, 4> banding{}; ///< by Edge

    bool operator==(const Part&) const = default;
};

struct Trim {
    Length left = 0;
    Length right = 0;
    Length bottom = 0;
    Length top = 0;

    bool operator==(const Trim&) const = default;
};

struct Stock {
    std::string name{};
    std::string material{};
    Length thickness = 0;
    std::optional<Length> length{}; ///< none: a roll
    Length width = 0;
    std::optional<int> quantity{}; ///< none: unlimited
    std::optional<double> cost{};  ///< per sheet, or per metre of roll
    Trim trim{};
    bool offcut = false;

    bool isRoll() const { return !length; }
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

    bool operator==(const Cutting&) const = default;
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

    bool operator==(const Job&) const = default;
};

/// A part goes on stock with an equal key.
struct MaterialKey {
    std::string name; ///< trimmed and in lower case
    Length thickness = 0;

    bool operator==(const MaterialKey&) const = default;
    bool operator<(const MaterialKey& other) const {
        return name != other.name ? name < other.name : thickness < other.thickness;
    }
};

MaterialKey materialOf(const Part& part);
MaterialKey materialOf(const Stock& stock);

/// "Birch ply 18 mm"; empty if there is neither a name nor a thickness.
std::string materialLabel(const std::string& material, Length thickness, Unit units);

/// The size to cut: the finished size, less the banding if the job takes that off.
Length cutLength(const Part& part, const Cutting& cutting);
Length cutWidth(const Part& part, const Cutting& cutting);

/// Whether the grain lets the part lie this way. Rotated, its width runs along x.
bool grainAllows(const Part& part, bool rotated);

/// The stock inside its trim. A roll's is longer than any job can fill.
Rect usableArea(const Stock& stock);

} // namespace sheetwise

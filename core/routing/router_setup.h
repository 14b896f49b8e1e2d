#pragma once

#include "core/model/plan.h"

#include <stdexcept>

namespace sheetwise {

/// Why no safe program can be written, in the user's language.
struct RouterError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// What keeps a router from being used for any sheet of the job.
struct RouterFault {
    std::string key;     ///< in the job file's `router`
    std::string message; ///< empty if the value is only missing
};

std::vector<RouterFault> routerFaults(const Job& job);

/// The settings on one material. Of several entries that suit it, one with a name wins over one without, and then one
/// with a thickness.
Router routerFor(const Router& router, const MaterialKey& material);

/// Throws RouterError if there are any.
void requireRouterJob(const Job& job);

/// The router's settings for one sheet, with nothing missing. Heights count from the sheet's top.
struct RouterSetup {
    Length tool = 0;
    Length passDepth = 0;
    Length feed = 0;
    Length plunge = 0;
    int rpm = 0;
    Length clearance = 0;
    Length overcut = 0;
    Length tabLength = 0; ///< 0: no tabs
    Length tabHeight = 0;
    Length skin = 0;
    Length ramp = 0;
    bool climb = false;
    Length thickness = 0;
    Length topZ = 0; ///< the machine's Z at the sheet's top
    Rect sheet{};
    bool turned = false; ///< the sheet lies a quarter turn anticlockwise, with its length along the machine's Y
    bool vacuum = false;
    int toolNumber = 0; ///< 0: the program names none
    bool lengthOffset = false;
    int spindleWait = 0;
    std::optional<Length> parkX{}; ///< in the sheet's coordinates
    std::optional<Length> parkY{};
    std::vector<Rect> defects{};
    std::vector<Rect> offcuts{}; ///< those to cut free

    Length radius() const { return tool / 2; }
    Length bottom() const { return -thickness - overcut; }
    Length tabTop() const { return tabHeight - thickness; }
};

constexpr Length usualRamp = 50 * millimetre;

/// Throws RouterError.
RouterSetup routerSetup(const Job& job, const Sheet& sheet);

/// All that is cut out: the sheet's parts in their order, and then the offcuts.
std::vector<Rect> outlinesOf(const Sheet& sheet, const RouterSetup& setup);

/// "Part 2 (Side), Part 5", for some of those outlines. Each row is named once, and a long list is cut short.
std::string outlineNames(const Job& job, const Sheet& sheet, const std::vector<int>& outlines);

/// Too small or too narrow for a vacuum table to keep its grip.
bool isSmallPart(const Rect& rect);
constexpr double smallPartArea = 0.023; // m²

} // namespace sheetwise

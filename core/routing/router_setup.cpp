#include "core/routing/router_setup.h"

#include "core/cutting/offcuts.h"
#include "core/cutting/plan_cost.h"
#include "core/model/field.h"
#include "core/model/planing.h"
#include "core/model/text.h"
#include "core/routing/rect_grid.h"

#include <algorithm>
#include <set>

namespace sheetwise {
namespace {

constexpr Length leastRouterStep = millimetre / 100;
constexpr Length leastTabLength = millimetre;
constexpr Length mostOvercut = 5 * millimetre;
constexpr int mostRouterPasses = 100;
constexpr int mostRoutedParts = 5000;
constexpr int longestSpindleWait = 120; // seconds

void refuseUnroutableSheet(const Job& job, const Sheet& sheet, const Router& router) {
    const Stock& stock = job.stock[sheet.stock];
    const auto refuse = [&](const std::string& text) {
        throw RouterError(
            fillIn(text, {std::to_string(sheet.stock + 1), displayTextWithUnit(stock.thickness, job.units)}));
    };
    if (stock.isRoll() && takenLength(job, sheet) > job.cutting.tableLength)
        refuse(translate("Core", "Stock %1 is a roll. Enter the table's length among the machine's settings, and run "
                                 "the job again."));
    if (stock.thickness <= 0)
        refuse(translate("Core", "Stock %1 has no thickness. Enter it for the stock and its parts."));
    // Planed before or after routing? A wrong guess cuts into the bed, or leaves tabs that the planer takes off.
    if (std::ranges::any_of(sheet.parts,
                            [&](const PlacedPart& placed) { return isPlaned(job.parts[placed.part], stock); }))
        refuse(translate("Core",
                         "Stock %1 is a rough board of %2 with thinner parts, so the depth to cut is not known. "
                         "Plane it first, and enter it with the thickness that it then has."));
    if (std::max(router.tabHeight, router.skin) >= stock.thickness)
        refuse(translate("Core", "Stock %1 is %2 thick, and tabs and skin must be lower than that."));
    if (stock.thickness > mostRouterPasses * router.passDepth.value_or(0))
        refuse(translate("Core", "Stock %1 is %2 thick, which would take over 100 passes."));
    if (std::ssize(sheet.parts) > mostRoutedParts)
        refuse(translate("Core", "A router's program is limited to 5,000 parts."));
}

void refuseCutsInDefects(const Job& job, const Sheet& sheet, const RouterSetup& setup) {
    for (std::size_t defect = 0; defect < setup.defects.size(); ++defect) {
        std::vector<int> beside;
        for (int placed = 0; placed < std::ssize(sheet.parts); ++placed)
            if (reachesInto(grownBy(sheet.parts[placed].rect, setup.tool), setup.defects[defect]))
                beside.push_back(placed);
        if (!beside.empty())
            throw RouterError(
                fillIn(translate("Core", "The tool would run into defect %1, which may be a clamp, beside these: %2. "
                                         "Move them, or run the job again now that the tool is known."),
                       {std::to_string(defect + 1), outlineNames(job, sheet, beside)}));
    }
}

/// Not those with a defect, which the tool must keep away from, nor those too narrow for tabs.
std::vector<Rect> offcutsToCut(const Job& job, const Sheet& sheet, const RouterSetup& setup) {
    constexpr Length narrowest = 30 * millimetre;
    const RectGrid defects(setup.sheet, setup.defects);
    std::vector<Rect> found = offcuts(job, sheet);
    std::erase_if(found, [&](const Rect& offcut) {
        return std::min(offcut.length, offcut.width) < narrowest || !defects.in(grownBy(offcut, setup.tool)).empty();
    });
    return found;
}

std::vector<RouterFault> faultsOfSettings(const Job& job, const Router& router) {
    std::vector<RouterFault> faults;
    const auto text = [&](Length length) { return displayTextWithUnit(length, job.units); };
    const auto atLeast = [&](const char* key, std::optional<Length> value, Length least) {
        if (!value)
            faults.push_back({key, {}});
        else if (*value < least)
            faults.push_back({key, fillIn(translate("Core", "It must be at least %1."), {text(least)})});
        else if (*value > maxSide)
            faults.push_back({key, translate("Core", "It must be a length of at most 100 m.")});
    };
    atLeast("tool", router.tool, 10 * leastRouterStep);
    if (router.tool > job.cutting.kerf)
        faults.push_back({"tool", fillIn(translate("Core", "It is wider than the plan's kerf of %1, and would cut into "
                                                           "the parts. Raise the kerf and run the job again."),
                                         {text(job.cutting.kerf)})});
    atLeast("pass_depth", router.passDepth, leastRouterStep);
    atLeast("feed", router.feed, millimetre);
    atLeast("plunge", router.plunge, millimetre);
    if (router.rpm.value_or(0) <= 0)
        faults.push_back({"rpm", router.rpm ? translate("Core", "It must be more than 0.") : ""});
    atLeast("clearance", router.clearance, millimetre / 2);
    if (!router.zero)
        faults.push_back({"zero", {}});
    atLeast("overcut", router.overcut.value_or(0), 0);
    if (router.overcut > mostOvercut)
        faults.push_back({"overcut", fillIn(translate("Core", "It must be at most %1."), {text(mostOvercut)})});
    atLeast("tab_height", router.tabHeight, 0);
    atLeast("tab_length", router.tabLength, router.tabHeight > 0 ? leastTabLength : 0);
    atLeast("skin", router.skin, 0);
    atLeast("ramp", router.ramp.value_or(0), 0);
    if (router.lengthOffset && !router.toolNumber)
        faults.push_back({"length_offset", translate("Core", "It needs the tool's number.")});
    if (router.spindleWait > longestSpindleWait)
        faults.push_back({"spindle_wait", translate("Core", "It must be at most 120, in seconds.")});
    return faults;
}

} // namespace

Router routerFor(const Router& router, const MaterialKey& material) {
    Router own = router;
    own.materials.clear();
    for (const bool named : {false, true})
        for (const bool sized : {false, true})
            for (const RouterMaterial& entry : router.materials) {
                const std::string name = foldCase(trimmed(entry.material));
                if (named == name.empty() || sized == (entry.thickness == 0) || (named && name != material.name) ||
                    (sized && entry.thickness != material.thickness))
                    continue;
                for (const Field<RouterMaterial>& field : fieldsOf<RouterMaterial>())
                    if (const Field<Router>* setting = findField<Router>(field.key); setting && field.isUsedBy(entry))
                        setting->set(own, field.get(entry));
            }
    return own;
}

std::vector<RouterFault> routerFaults(const Job& job) {
    std::vector<RouterFault> faults = faultsOfSettings(job, job.router);
    std::set<MaterialKey> seen;
    for (const Stock& stock : job.stock)
        if (faults.empty() && !job.router.materials.empty() && seen.insert(materialOf(stock)).second) {
            faults = faultsOfSettings(job, routerFor(job.router, materialOf(stock)));
            for (RouterFault& fault : faults)
                fault.message += " (" + materialLabel(stock.material, stock.thickness, job.units) + ")";
        }
    return faults;
}

void requireRouterJob(const Job& job) {
    std::string missing;
    for (const RouterFault& fault : routerFaults(job)) {
        if (!fault.message.empty())
            throw RouterError(fillIn(translate("Core", "The router's “%1”: %2"), {fault.key, fault.message}));
        missing += (missing.empty() ? "" : ", ") + fault.key;
    }
    if (!missing.empty())
        throw RouterError(
            fillIn(translate("Core", "The job's “router” lacks these, and they are never guessed: %1"), {missing}));
}

RouterSetup routerSetup(const Job& job, const Sheet& sheet) {
    requireRouterJob(job);
    const Stock& stock = job.stock[sheet.stock];
    const Router router = routerFor(job.router, materialOf(stock));
    refuseUnroutableSheet(job, sheet, router);
    const Length thickness = stock.thickness;
    RouterSetup setup{.tool = router.tool.value_or(0),
                      .passDepth = router.passDepth.value_or(0),
                      .feed = router.feed.value_or(0),
                      .plunge = router.plunge.value_or(0),
                      .rpm = router.rpm.value_or(0),
                      .clearance = router.clearance.value_or(0),
                      .overcut = router.overcut.value_or(0),
                      .tabLength = router.tabHeight > 0 ? router.tabLength : 0,
                      .tabHeight = router.tabHeight,
                      .skin = router.skin,
                      .ramp = router.ramp.value_or(usualRamp),
                      .climb = router.direction == Router::Direction::Climb,
                      .thickness = thickness,
                      .topZ = router.zero == Router::Zero::Bed ? thickness : 0,
                      .sheet = rawRect(job, sheet),
                      .turned = router.lengthAxis == Router::Axis::Y,
                      .vacuum = router.vacuum,
                      .toolNumber = router.toolNumber.value_or(0),
                      .lengthOffset = router.lengthOffset,
                      .spindleWait = router.spindleWait,
                      .parkX = router.parkX,
                      .parkY = router.parkY,
                      .defects = stock.defects};
    if (setup.turned) {
        setup.parkX = router.parkY;
        setup.parkY = router.parkX ? std::optional(stock.width - *router.parkX) : std::nullopt;
    }
    refuseCutsInDefects(job, sheet, setup);
    if (router.cutOffcuts)
        setup.offcuts = offcutsToCut(job, sheet, setup);
    return setup;
}

std::vector<Rect> outlinesOf(const Sheet& sheet, const RouterSetup& setup) {
    std::vector<Rect> outlines(sheet.parts.size());
    std::ranges::transform(sheet.parts, outlines.begin(), &PlacedPart::rect);
    outlines.insert(outlines.end(), setup.offcuts.begin(), setup.offcuts.end());
    return outlines;
}

std::string outlineNames(const Job& job, const Sheet& sheet, const std::vector<int>& outlines) {
    constexpr int mostNamed = 6;
    const int offcut = static_cast<int>(job.parts.size());
    std::set<int> rows;
    for (const int outline : outlines)
        rows.insert(outline < std::ssize(sheet.parts) ? sheet.parts[outline].part : offcut);
    std::string names;
    int named = 0;
    for (const int row : rows) {
        names += named > 0 ? ", " : "";
        if (++named > mostNamed)
            return names + "…";
        if (row == offcut)
            return names + translate("Core", "Offcut");
        names += fillIn(translate("Core", "Part %1"), {std::to_string(row + 1)});
        if (const std::string& name = job.parts[row].name; !name.empty())
            names += " (" + name.substr(0, name.find('\n')) + ")";
    }
    return names;
}

bool isSmallPart(const Rect& rect) {
    constexpr Length narrowSide = 75 * millimetre;
    return std::min(rect.length, rect.width) < narrowSide || squareMetres(rect.length, rect.width) < smallPartArea;
}

} // namespace sheetwise

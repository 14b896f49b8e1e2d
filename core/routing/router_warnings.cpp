#include "core/routing/router_warnings.h"

#include "core/model/text.h"
#include "core/routing/detours.h"
#include "core/routing/tabs.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace sheetwise {
namespace {

class RouterWarner {
public:
    RouterWarner(const Job& job, const Sheet& sheet, const RouterSetup& setup)
        : job_(job), sheet_(sheet), setup_(setup), outlines_(outlinesOf(sheet, setup)) {}

    void checkEdge() {
        const bool outside = std::ranges::any_of(outlines_, [&](const Rect& outline) {
            const Rect slot = grownBy(outline, setup_.tool);
            return slot.x < 0 || slot.y < 0 || slot.right() > setup_.sheet.right() || slot.top() > setup_.sheet.top();
        });
        warnIf(outside,
               translate("Core",
                         "The tool reaches up to %1 past the sheet's edge. Keep clamps and stops away from there, and "
                         "check the machine's travel."),
               setup_.tool);
    }

    void checkHold(const std::vector<int>& unclamped) {
        std::vector<int> ungripped(outlines_.size());
        std::iota(ungripped.begin(), ungripped.end(), 0);
        std::erase_if(ungripped, [&](int outline) { return setup_.vacuum && !isSmallPart(outlines_[outline]); });
        const bool tabs = setup_.tabLength > 0;
        const bool skin = setup_.skin > 0;
        // The last round takes only the skin, and so hardly pushes a part that the vacuum holds.
        if (setup_.vacuum && skin)
            return;
        if (tabs && setup_.tabHeight < std::min(millimetre / 2, setup_.thickness / 4))
            warnOf(ungripped, translate("Core", "Tabs of %2 are too low to hold these: %1."), setup_.tabHeight);
        else if (tabs && !setup_.vacuum)
            warnOf(unclamped,
                   translate("Core", "No tabs lead from these to a frame of %2 or more at the sheet's edge, so clamps "
                                     "there won't hold them: %1. A wider trim helps."),
                   leastFrame);
        else if (skin)
            warnOf(ungripped, translate("Core", "Once the skin is cut, nothing holds these: %1. Use tabs too, unless "
                                                "you have a vacuum table."));
        else if (!tabs && setup_.vacuum)
            warnOf(ungripped, translate("Core", "These are too small for the vacuum to hold: %1. Use tabs or a skin."));
        else if (!tabs)
            warnIf(true,
                   translate("Core", "With neither tabs nor a skin, only a vacuum table or tape holds the parts."));
    }

    void checkTravel(const std::vector<ToolMove>& moves) {
        const Detours detours(setup_);
        std::set<int> crossed;
        for (std::size_t move = 1; move < moves.size() && !setup_.defects.empty(); ++move)
            if (const ToolPoint from = moves[move - 1].to, to = moves[move].to; moves[move].feed == 0)
                for (const int defect : detours.crossed({from.x, from.y}, {to.x, to.y}))
                    crossed.insert(defect);
        std::string numbers;
        for (const int defect : crossed)
            numbers += (numbers.empty() ? "" : ", ") + std::to_string(defect + 1);
        if (!crossed.empty())
            warnings.push_back(fillIn(translate("Core", "The tool finds no way round these defects, and passes %2 "
                                                        "above the sheet there: %1."),
                                      {numbers, text(setup_.clearance)}));
    }

    /// The limits are wide, but a figure in the wrong unit is 25 times too large or too small.
    void checkFigures() {
        constexpr Length mm = millimetre;
        const auto outside = [](Length value, Length least, Length most) { return value < least || value > most; };
        warnIf(setup_.overcut > mm, translate("Core", "The tool cuts %1 into the bed."), setup_.overcut);
        warnIf(std::min(setup_.passDepth, -setup_.bottom()) > 3 * setup_.tool,
               translate("Core", "A pass is over three times as deep as the tool is wide."));
        warnIf(outside(setup_.tool, mm / 2, 40 * mm),
               translate("Core", "A tool diameter of %1 is unlikely. Check the figure and its unit."), setup_.tool);
        warnIf(outside(setup_.clearance, 2 * mm, 120 * mm),
               translate("Core", "A clearance of %1 is unlikely. Check the figure and its unit."), setup_.clearance);
        const bool oddSpeed = outside(setup_.rpm, 1000, 80'000);
        const bool tooFast = !oddSpeed && setup_.feed / setup_.rpm > setup_.tool / 5;
        warnIf(tooFast || outside(setup_.feed, 250 * mm, 60 * metre),
               translate("Core", "A feed of %1 a minute is unlikely. Check the figure and its unit."), setup_.feed);
        warnIf(outside(setup_.plunge, 50 * mm, std::min(setup_.feed, 12 * metre)),
               translate("Core", "A plunge feed of %1 a minute is unlikely. Check the figure and its unit."),
               setup_.plunge);
        if (oddSpeed)
            warnings.push_back(
                fillIn(translate("Core", "A spindle speed of %1 rpm is unlikely."), {std::to_string(setup_.rpm)}));
    }

    std::vector<std::string> warnings;

private:
    std::string text(Length length) const { return displayTextWithUnit(length, job_.units); }

    void warnIf(bool applies, const std::string& warning, Length length = 0) {
        if (applies)
            warnings.push_back(fillIn(warning, {text(length)}));
    }

    void warnOf(const std::vector<int>& outlines, const std::string& warning, Length length = 0) {
        if (!outlines.empty())
            warnings.push_back(fillIn(warning, {outlineNames(job_, sheet_, outlines), text(length)}));
    }

    const Job& job_;
    const Sheet& sheet_;
    const RouterSetup& setup_;
    std::vector<Rect> outlines_;
};

} // namespace

std::vector<std::string> routerWarnings(const Job& job, const Sheet& sheet, const ToolPath& path,
                                        const std::vector<int>& unclamped) {
    RouterWarner warner(job, sheet, path.setup);
    warner.checkEdge();
    warner.checkHold(unclamped);
    warner.checkTravel(path.moves);
    warner.checkFigures();
    return std::move(warner.warnings);
}

} // namespace sheetwise

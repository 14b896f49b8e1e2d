#include "core/model/field_binding.h"

namespace sheetwise {
namespace binding {
namespace {

using enum FieldInfo::Trait;

constexpr unsigned size = Required | Always | Positive | Side;
constexpr unsigned shopRule = Rare | FormatTwo;
constexpr unsigned handWork = Rare | FormatThree | NoCuts;
constexpr unsigned timber = Rare | FormatThree;
constexpr unsigned routing = Rare | FormatTwo | NoCuts;
constexpr unsigned newRouting = Rare | FormatThree | NoCuts;

constexpr std::string_view grainWords[] = {"none", "length", "width"};
constexpr std::string_view cutStyleWords[] = {"guillotine", "free"};
constexpr std::string_view firstCutWords[] = {"any", "rip", "cross"};
constexpr std::string_view costPerWords[] = {"piece", "length", "area", "volume"};
constexpr std::string_view zeroWords[] = {"top", "bed"};
constexpr std::string_view axisWords[] = {"x", "y"};
constexpr std::string_view directionWords[] = {"conventional", "climb"};

// Saved plans carry a checksum of the job's text, so new fields go at the end of their table.

std::vector<Field<Part>> partFields() {
    return {
        field<&Part::name>("name", NoCuts, translate("Core", "Name"),
                           translate("Core", "Shown on the plan and on labels.")),
        field<&Part::material>("material", 0, translate("Core", "Material"),
                               translate("Core", "A part goes on stock of the same material.")),
        field<&Part::thickness>("thickness", Side, translate("Core", "Thickness"),
                                translate("Core", "A part goes on stock of the same thickness.")),
        field<&Part::length>("length", size, translate("Core", "Length"),
                             translate("Core", "The finished size. Type it as you write it: 720, 23 1/2 or 72 cm.")),
        width<Part>(translate("Core", "Width"),
                    translate("Core", "The finished size. Leave it empty for a piece of a bar, tube or moulding.")),
        field<&Part::quantity>("quantity", Always, translate("Core", "Qty"), translate("Core", "How many to cut.")),
        field<&Part::grain>(
            "grain", 0, translate("Core", "Grain"),
            translate("Core", "The side that must run along the stock's length. With none, the part may turn."),
            grainWords),
        band<Edge::Length1>("length1", translate("Core", "Band L1"),
                            translate("Core", "Edge banding along the length, at the bottom.")),
        band<Edge::Length2>("length2", translate("Core", "Band L2"),
                            translate("Core", "Edge banding along the length, at the top.")),
        band<Edge::Width1>("width1", translate("Core", "Band W1"),
                           translate("Core", "Edge banding along the width, on the left.")),
        band<Edge::Width2>("width2", translate("Core", "Band W2"),
                           translate("Core", "Edge banding along the width, on the right.")),
        field<&Part::oversize>("oversize", shopRule | ViaCutSize, translate("Core", "Oversize"),
                               translate("Core", "Added to the length and width, in place of the machine's oversize.")),
        field<&Part::match>(
            "match", shopRule, translate("Core", "Match"),
            translate("Core", "Parts with the same name here are cut as one block, so the grain runs on.")),
        field<&Part::matchRow>("match_row", shopRule, translate("Core", "Match row"),
                               translate("Core", "Neighbours in a group that have the same number lie side by side.")),
        field<&Part::priority>("priority", shopRule | Signed, translate("Core", "Priority"),
                               translate("Core", "When stock is short, higher numbers go first.")),
        field<&Part::extra>("extra", shopRule, translate("Core", "Extra"),
                            translate("Core", "How many more are welcome, if they fit in the waste.")),
        field<&Part::order>("order", shopRule | NoCuts, translate("Core", "Order"),
                            translate("Core", "The customer's order that the part belongs to.")),
        field<&Part::oversizeWidth>(
            "oversize_width", timber | ViaCutSize, translate("Core", "Oversize in width"),
            translate("Core", "Added to the width, where it needs more or less than the length.")),
        field<&Part::mitreLeft>("mitre_left", timber | Signed | NoCuts, translate("Core", "Left mitre"),
                                translate("Core", "Degrees off square, such as 45. The length is measured to the long "
                                                  "point. A negative angle leans the other way.")),
        field<&Part::mitreRight>("mitre_right", timber | Signed | NoCuts, translate("Core", "Right mitre"),
                                 translate("Core", "Degrees off square, such as 45. The length is measured to the long "
                                                   "point. A negative angle leans the other way.")),
        field<&Part::staves>("staves", timber | Positive, translate("Core", "Staves"),
                             translate("Core", "The part is glued up from so many equal staves, side by side.")),
        field<&Part::sections>("sections", timber | Positive, translate("Core", "Sections"),
                               translate("Core", "The part is joined from so many equal lengths, end to end.")),
    };
}

std::vector<Field<Stock>> stockFields() {
    return {
        field<&Stock::name>("name", NoCuts, translate("Core", "Name"),
                            translate("Core", "What you call this sheet or roll.")),
        field<&Stock::material>("material", 0, translate("Core", "Material"),
                                translate("Core", "A part goes on stock of the same material.")),
        field<&Stock::thickness>("thickness", Side, translate("Core", "Thickness"),
                                 translate("Core", "A part goes on stock of the same thickness.")),
        field<&Stock::length>("length", Positive | Side, translate("Core", "Length"),
                              translate("Core", "Along the grain. Leave it empty for a roll.")),
        width<Stock>(translate("Core", "Width"),
                     translate("Core", "Across the grain, before the trim. Leave it empty for a bar.")),
        field<&Stock::quantity>("quantity", 0, translate("Core", "Qty"),
                                translate("Core", "How many you have. Leave it empty if you can buy any number.")),
        field<&Stock::cost>(
            "cost", NoCuts, translate("Core", "Cost"),
            translate("Core", "For one piece, or for one metre of a roll, unless “Cost per” says otherwise.")),
        trim<&Trim::left>("left", translate("Core", "Left trim"), translate("Core", "Off the start of the length.")),
        trim<&Trim::right>("right", translate("Core", "Right trim"), translate("Core", "Off the end of the length.")),
        trim<&Trim::bottom>("bottom", translate("Core", "Bottom trim"), translate("Core", "Off the lower long edge.")),
        trim<&Trim::top>("top", translate("Core", "Top trim"), translate("Core", "Off the upper long edge.")),
        field<&Stock::offcut>("offcut", 0, translate("Core", "Offcut"),
                              translate("Core", "A leftover of an earlier job. It is free unless it has a cost.")),
        field<&Stock::defects>("defects", shopRule, translate("Core", "Defects"),
                               translate("Core", "Areas that no part may lie on, on every sheet of the row.")),
        field<&Stock::rough>(
            "rough", timber, translate("Core", "Rough"),
            translate("Core", "The board is planed, so it also serves thinner parts of its material.")),
        field<&Stock::costPer>("cost_per", timber | NoCuts, translate("Core", "Cost per"),
                               translate("Core", "The cost is for a piece, or for a metre, m² or m³. In an inch job it "
                                                 "is for a foot, a square foot or a board foot."),
                               costPerWords),
        field<&Stock::density>("density", timber | NoCuts, translate("Core", "Density"),
                               translate("Core", "In kg/m³, or in an inch job in lb/ft³. It gives the weight.")),
        field<&Stock::rollLength>(
            "roll_length", timber | Positive | Long, translate("Core", "Left on roll"),
            translate("Core", "The length that is left on the roll. Leave it empty if there is enough.")),
    };
}

std::vector<Field<Cutting>> cuttingFields() {
    return {
        field<&Cutting::style>("style", Always, translate("Core", "Cuts"),
                               translate("Core", "A saw cuts from edge to edge. A router or laser cuts freely."),
                               cutStyleWords),
        field<&Cutting::kerf>("kerf", Always, translate("Core", "Kerf"),
                              translate("Core", "The width that the blade or bit takes.")),
        field<&Cutting::stages>("stages", 0, translate("Core", "Stages"),
                                translate("Core", "How often the direction of the cuts may change.")),
        field<&Cutting::firstCut>("first_cut", 0, translate("Core", "First cut"),
                                  translate("Core", "A rip runs along the stock's length, a cross cut across it."),
                                  firstCutWords),
        field<&Cutting::subtractBanding>(
            "subtract_banding", ViaCutSize, translate("Core", "Take edge banding off the cut size"),
            translate("Core", "The sizes in the table are then those of the banded parts.")),
        field<&Cutting::minOffcutLength>(
            "min_offcut_length", NoCuts, translate("Core", "Shortest offcut"),
            translate("Core", "A leftover is kept if its longer side is at least this long.")),
        field<&Cutting::minOffcutWidth>(
            "min_offcut_width", NoCuts, translate("Core", "Narrowest offcut"),
            translate("Core", "A leftover is kept if its shorter side is at least this long.")),
        field<&Cutting::bookHeight>("book_height", shopRule, translate("Core", "Book height"),
                                    translate("Core", "The saw cuts a stack of equal sheets up to this high.")),
        field<&Cutting::secondsPerCycle>("seconds_per_cycle", shopRule, translate("Core", "Seconds per cycle"),
                                         translate("Core", "To load and clear one stack.")),
        field<&Cutting::secondsPerCut>("seconds_per_cut", shopRule, translate("Core", "Seconds per cut"),
                                       translate("Core", "For every cut, trims included.")),
        field<&Cutting::hourlyRate>("hourly_rate", shopRule, translate("Core", "Hourly rate"),
                                    translate("Core", "What an hour at the machine costs.")),
        field<&Cutting::offcutsFirst>("offcuts_first", shopRule, translate("Core", "Use offcuts first"),
                                      translate("Core", "Before new sheets, even where that saves no sheet.")),
        field<&Cutting::minWaste>("min_waste", shopRule | SawOnly, translate("Core", "Narrowest waste"),
                                  translate("Core", "No cut leaves a piece narrower than this, trims aside.")),
        field<&Cutting::minStrip>("min_strip", shopRule | SawOnly, translate("Core", "Narrowest strip"),
                                  translate("Core", "A piece that is cut again is at least this long and wide.")),
        field<&Cutting::maxStrip>("max_strip", shopRule | SawOnly, translate("Core", "Widest strip"),
                                  translate("Core", "The widest first-stage strip that holds a part.")),
        field<&Cutting::oversize>("oversize", shopRule | ViaCutSize, translate("Core", "Oversize"),
                                  translate("Core", "Added to each part's length and width.")),
        field<&Cutting::premilling>("premilling", shopRule | ViaCutSize, translate("Core", "Pre-milling"),
                                    translate("Core", "Added for each banded edge.")),
        field<&Cutting::secondsPerSetting>("seconds_per_setting", handWork, translate("Core", "Seconds per setting"),
                                           translate("Core", "To move the fence or the stop.")),
        field<&Cutting::secondsPerTurn>("seconds_per_turn", handWork, translate("Core", "Seconds per turn"),
                                        translate("Core", "To turn a piece, or to pick up another.")),
        field<&Cutting::ripAllFirst>("rip_all_first", handWork, translate("Core", "Rip all sheets first"),
                                     translate("Core", "Every sheet is ripped at one setting before the fence moves.")),
        field<&Cutting::stackStrips>("stack_strips", handWork, translate("Core", "Strips in a stack"),
                                     translate("Core", "Up to so many equal strips are crosscut together.")),
        field<&Cutting::tableLength>("table_length", Rare | FormatThree, translate("Core", "Table length"),
                                     translate("Core", "A roll is cut in lengths of at most this, trims included.")),
        field<&Cutting::smallPartMargin>(
            "small_part_margin", Rare | FormatThree, translate("Core", "Margin for small parts"),
            translate("Core", "With free cuts, small parts keep this far from the sheet's edge where there is room.")),
        field<&Cutting::oversizeWidth>(
            "oversize_width", timber | ViaCutSize, translate("Core", "Oversize in width"),
            translate("Core", "Added to the width, where it needs more or less than the length.")),
        field<&Cutting::glueAllowance>("glue_allowance", timber | ViaCutSize,
                                       translate("Core", "Allowance for a glue joint"),
                                       translate("Core", "The width that is lost where two staves meet.")),
        field<&Cutting::joinAllowance>("join_allowance", timber | ViaCutSize,
                                       translate("Core", "Allowance for an end joint"),
                                       translate("Core", "The length that is lost where two sections meet.")),
    };
}

std::vector<Field<Router>> routerFields() {
    return {
        field<&Router::tool>("tool", routing | Positive, translate("Core", "Tool diameter"),
                             translate("Core", "As measured.")),
        field<&Router::passDepth>("pass_depth", routing | Positive, translate("Core", "Depth of a pass"),
                                  translate("Core", "The most that one pass may take.")),
        field<&Router::feed>("feed", routing | Positive, translate("Core", "Feed"),
                             translate("Core", "Along the path, in a minute.")),
        field<&Router::plunge>("plunge", routing | Positive, translate("Core", "Plunge feed"),
                               translate("Core", "Straight down, in a minute.")),
        field<&Router::rpm>("rpm", routing | Positive, translate("Core", "Spindle speed"),
                            translate("Core", "Turns in a minute.")),
        field<&Router::clearance>("clearance", routing | Positive, translate("Core", "Clearance"),
                                  translate("Core", "The height of travel above the sheet's top.")),
        field<&Router::overcut>("overcut", routing, translate("Core", "Overcut"),
                                translate("Core", "How far the tool may go below the sheet.")),
        field<&Router::zero>("zero", routing, translate("Core", "Z zero"),
                             translate("Core", "At the sheet's top, or on the bed."), zeroWords),
        field<&Router::tabLength>("tab_length", routing, translate("Core", "Tab length"),
                                  translate("Core", "What is left standing to hold a part.")),
        field<&Router::tabHeight>("tab_height", routing, translate("Core", "Tab height"),
                                  translate("Core", "From the sheet's underside. 0 means no tabs.")),
        field<&Router::skin>("skin", routing, translate("Core", "Skin"),
                             translate("Core", "A floor that is left for a last pass.")),
        field<&Router::ramp>("ramp", routing, translate("Core", "Ramp"),
                             translate("Core", "The length along which the tool goes down.")),
        field<&Router::direction>("direction", routing, translate("Core", "Direction"),
                                  translate("Core", "Conventional or climb cutting."), directionWords),
        field<&Router::lengthAxis>("length_axis", routing, translate("Core", "Sheet's length along"),
                                   translate("Core", "The machine's axis along which the sheet's length lies."),
                                   axisWords),
        field<&Router::vacuum>("vacuum", newRouting, translate("Core", "Vacuum table"),
                               translate("Core", "It holds all parts but small and narrow ones.")),
        field<&Router::cutOffcuts>("cut_offcuts", newRouting, translate("Core", "Cut offcuts free"),
                                   translate("Core", "Leftovers that are worth keeping are cut out like parts.")),
        field<&Router::toolNumber>("tool_number", newRouting | Positive, translate("Core", "Tool number"),
                                   translate("Core", "The program calls for this tool before it moves.")),
        field<&Router::lengthOffset>("length_offset", newRouting, translate("Core", "Apply its length offset"),
                                     translate("Core", "From the control's table of tools.")),
        field<&Router::spindleWait>("spindle_wait", newRouting, translate("Core", "Wait for the spindle"),
                                    translate("Core", "The seconds that it needs to reach its speed.")),
        field<&Router::parkX>("park_x", newRouting, translate("Core", "Park at X"),
                              translate("Core", "Where the tool goes at the end, from the sheet's corner.")),
        field<&Router::parkY>("park_y", newRouting, translate("Core", "Park at Y"),
                              translate("Core", "Where the tool goes at the end, from the sheet's corner.")),
    };
}

/// It takes all but its type and default from the field of the same key.
template <auto member, typename Model>
Field<RouterMaterial> fieldLike(std::string_view key) {
    const FieldInfo& model = *findField<Model>(key);
    return field<member>(key, (model.traits & Positive) | newRouting, model.heading, model.help);
}

std::vector<Field<RouterMaterial>> routerMaterialFields() {
    return {
        fieldLike<&RouterMaterial::material, Stock>("material"),
        fieldLike<&RouterMaterial::thickness, Stock>("thickness"),
        fieldLike<&RouterMaterial::passDepth, Router>("pass_depth"),
        fieldLike<&RouterMaterial::feed, Router>("feed"),
        fieldLike<&RouterMaterial::plunge, Router>("plunge"),
        fieldLike<&RouterMaterial::rpm, Router>("rpm"),
        fieldLike<&RouterMaterial::tabLength, Router>("tab_length"),
        fieldLike<&RouterMaterial::tabHeight, Router>("tab_height"),
        fieldLike<&RouterMaterial::skin, Router>("skin"),
    };
}

} // namespace
} // namespace binding

template <>
std::span<const Field<Part>> fieldsOf() {
    static const auto fields = binding::partFields();
    return fields;
}

template <>
std::span<const Field<Stock>> fieldsOf() {
    static const auto fields = binding::stockFields();
    return fields;
}

template <>
std::span<const Field<Cutting>> fieldsOf() {
    static const auto fields = binding::cuttingFields();
    return fields;
}

template <>
std::span<const Field<Router>> fieldsOf() {
    static const auto fields = binding::routerFields();
    return fields;
}

template <>
std::span<const Field<RouterMaterial>> fieldsOf() {
    static const auto fields = binding::routerMaterialFields();
    return fields;
}

} // namespace sheetwise

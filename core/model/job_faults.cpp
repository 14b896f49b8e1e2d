#include "core/model/job_faults.h"

#include "core/model/field.h"
#include "core/model/pricing_faults.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

constexpr double maxAmount = 1e15;
constexpr std::size_t maxDefects = 1000;
constexpr int mostJoined = 100;

/// Empty if the value is within the field's limits.
std::string limitPassedBy(const FieldInfo& field, const FieldValue& value) {
    const auto about = [&](const std::string& text) { return fillIn(text, {std::string(field.outerKey())}); };
    const double* amount = std::get_if<double>(&value);
    if (amount && field.is(FieldInfo::Signed))
        return std::abs(*amount) < 90 ? "" : about(translate("Core", "“%1” must be an angle of less than 90°"));
    if (amount && !(*amount >= 0 && *amount <= maxAmount))
        return about(translate("Core", "“%1” must be a number from 0 to 10¹⁵"));
    const Band* band = std::get_if<Band>(&value);
    const std::int64_t* number = band ? &band->thickness : std::get_if<std::int64_t>(&value);
    if (!number)
        return {};
    if (*number < 0 && !field.is(FieldInfo::Signed))
        return about(translate("Core", "“%1” can't be negative"));
    if (field.is(FieldInfo::Long) && *number > maxSide * maxParts)
        return about(translate("Core", "“%1” is over the limit of 20,000 km"));
    if (!field.is(FieldInfo::Long) && *number > maxSide)
        return about(translate("Core", "“%1” is over the limit of 100 m"));
    if (*number != 0 || !field.is(FieldInfo::Positive))
        return {};
    return field.key == "length"  ? translate("Core", "the length must be more than 0")
           : field.key == "width" ? translate("Core", "the width must be more than 0")
                                  : about(translate("Core", "“%1” must be more than 0"));
}

struct FaultList {
    JobFault::Table table;
    int row;
    std::vector<JobFault> faults{};

    void add(std::string_view field, std::string message) {
        faults.push_back({table, row, std::string(field), std::move(message)});
    }

    void append(const std::vector<JobFault>& more) { faults.insert(faults.end(), more.begin(), more.end()); }

    template <typename Owner>
    void checkLimits(const Owner& owner) {
        for (const Field<Owner>& field : fieldsOf<Owner>())
            if (field.type != FieldType::Text)
                if (std::string message = limitPassedBy(field, field.get(owner)); !message.empty())
                    add(field.outerKey(), std::move(message));
    }
};

/// Safe for a part that is past every limit.
std::int64_t piecesAtMost(const Part& part) {
    return std::int64_t{std::max(0, part.quantity)} * std::clamp(part.staves, 1, mostJoined) *
               std::clamp(part.sections, 1, mostJoined) +
           std::max(0, part.extra);
}

std::string tooManyParts() {
    return translate("Core", "the limit is 200,000 parts in all");
}

void checkDefects(const Stock& stock, FaultList& list) {
    if (stock.defects.size() > maxDefects)
        return list.add("defects", translate("Core", "the limit is 1,000 defects on a sheet"));
    const auto within = [](Length start, Length size, Length room) { return start >= 0 && size <= room - start; };
    for (std::size_t index = 0; index < stock.defects.size(); ++index) {
        const Rect& defect = stock.defects[index];
        const std::string number = std::to_string(index + 1);
        if (defect.length <= 0 || defect.width <= 0)
            list.add("defects", fillIn(translate("Core", "defect %1 needs a length and a width"), {number}));
        else if (!within(defect.x, defect.length, stock.length.value_or(maxSide * maxParts)) ||
                 !within(defect.y, defect.width, stock.width))
            list.add("defects", fillIn(translate("Core", "defect %1 reaches outside the stock"), {number}));
    }
}

void checkSawRules(const Cutting& cutting, FaultList& list) {
    if (cutting.maxStrip > 0 && cutting.minStrip > cutting.maxStrip)
        list.add("min_strip", translate("Core", "“min_strip” can't be more than “max_strip”"));
    for (const Field<Cutting>& field : fieldsOf<Cutting>())
        if (cutting.style == CutStyle::Free && field.is(FieldInfo::SawOnly) && field.isUsedBy(cutting))
            list.add(field.key, fillIn(translate("Core", "“%1” is a rule for saws, and can't be kept with free cuts"),
                                       {std::string(field.key)}));
}

void checkTableLength(const Job& job, FaultList& list) {
    const Cutting& cutting = job.cutting;
    if (cutting.tableLength <= 0)
        return;
    const auto usedUp = [&](const Stock& stock) {
        return stock.isRoll() && stock.trim.left + stock.trim.right >= cutting.tableLength;
    };
    if (std::ranges::any_of(job.stock, usedUp))
        list.add("table_length", translate("Core", "a roll's trim leaves nothing of “table_length”"));
    for (const Field<Cutting>& field : fieldsOf<Cutting>())
        if (field.is(FieldInfo::SawOnly) && field.isUsedBy(cutting))
            list.add("table_length",
                     fillIn(translate("Core", "“table_length” can't be combined with “%1”"), {std::string(field.key)}));
}

/// `first` is the first part of its match group.
void checkGroupMember(const Part& part, const Part& first, FaultList& list) {
    if (materialOf(part) != materialOf(first))
        list.add("match", fillIn(translate("Core", "the parts of “%1” must have the same material and thickness"),
                                 {part.match}));
}

void checkParts(const Job& job, FaultList& list) {
    std::map<std::string_view, const Part*> groups;
    std::int64_t total = 0;
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        const Part& part = job.parts[row];
        FaultList own{JobFault::Table::Parts, row, findFaults(part, job.cutting, row)};
        if (!part.match.empty())
            checkGroupMember(part, *groups.emplace(part.match, &part).first->second, own);
        const std::int64_t copies = piecesAtMost(part);
        if (copies <= maxParts && total <= maxParts && (total += copies) > maxParts)
            own.add(part.extra > 0 ? "extra" : "quantity", tooManyParts());
        list.append(own.faults);
    }
}

} // namespace

std::vector<JobFault> findFaults(const Part& part, const Cutting& cutting, int row) {
    FaultList list{JobFault::Table::Parts, row};
    list.checkLimits(part);
    if (list.faults.empty() && std::max(part.staves, part.sections) > mostJoined)
        list.add(part.staves > mostJoined ? "staves" : "sections",
                 translate("Core", "the limit is 100 staves or sections"));
    if (!list.faults.empty())
        return list.faults;
    if (cutLength(part, cutting) <= 0 || (!part.isBar() && cutWidth(part, cutting) <= 0))
        list.add("banding", translate("Core", "the banding leaves nothing of the part"));
    if (part.isBar() && part.staves > 1)
        list.add("staves", translate("Core", "a part without a width can't be glued up from staves"));
    if (!part.match.empty() && (part.isBar() || part.piecesEach() > 1))
        list.add("match", translate("Core", "a part of a match group must be one piece, and have a width"));
    if (part.extra > 0 && part.piecesEach() > 1)
        list.add("extra", translate("Core", "a part in staves or sections can't have extra copies"));
    if (piecesAtMost(part) > maxParts)
        list.add(part.quantity > maxParts || part.extra == 0 ? "quantity" : "extra", tooManyParts());
    if (part.matchRow && part.match.empty())
        list.add("match_row", translate("Core", "a match row needs the name of a match group"));
    if (part.extra > 0 && !part.match.empty())
        list.add("extra", translate("Core", "a part of a match group can't have extra copies"));
    return list.faults;
}

std::vector<JobFault> findPartFaults(const Job& job, int row) {
    const Part& part = job.parts[row];
    FaultList list{JobFault::Table::Parts, row, findFaults(part, job.cutting, row)};
    if (!part.match.empty())
        checkGroupMember(part, *std::ranges::find(job.parts, part.match, &Part::match), list);
    return list.faults;
}

std::vector<JobFault> findFaults(const Stock& stock, int row) {
    FaultList list{JobFault::Table::Stock, row};
    list.checkLimits(stock);
    if (!list.faults.empty())
        return list.faults;
    if (stock.isBar() && stock.isRoll())
        list.add("length", translate("Core", "stock needs a length, a width or both"));
    if (stock.rollLength && !stock.isRoll())
        list.add("roll_length", translate("Core", "only a roll, which has no length, can have “roll_length”"));
    if (stock.isBar() && !stock.defects.empty())
        list.add("defects", translate("Core", "a bar can't have defects; enter its good lengths as bars of their own"));
    if (!list.faults.empty())
        return list.faults;
    // A scrap that its trim uses up does no harm, and "Mark as cut" or a shared trim may well produce one.
    if (!stock.offcut && (usableArea(stock).length <= 0 || (!stock.isBar() && usableArea(stock).width <= 0)))
        list.add("trim", translate("Core", "the trim leaves nothing of the stock"));
    checkDefects(stock, list);
    return list.faults;
}

std::vector<JobFault> findFaults(const Job& job) {
    FaultList list{JobFault::Table::Job, -1};
    list.checkLimits(job.cutting);
    checkSawRules(job.cutting, list);
    checkTableLength(job, list);
    list.checkLimits(job.router);
    for (const RouterMaterial& material : job.router.materials)
        list.checkLimits(material);
    if (const double seconds = job.solver.seconds.value_or(1); !(seconds > 0))
        list.add("time", translate("Core", "the time must be more than 0"));
    if (job.parts.size() > maxRows || job.stock.size() > maxRows)
        list.add(job.parts.size() > maxRows ? "parts" : "stock", translate("Core", "the limit is 50,000 rows"));
    list.append(findFaults(job.pricing));
    checkParts(job, list);
    for (int row = 0; row < std::ssize(job.stock); ++row)
        list.append(findFaults(job.stock[row], row));
    return list.faults;
}

std::string describe(const JobFault& fault) {
    if (fault.table == JobFault::Table::Job)
        return fault.message;
    const bool part = fault.table == JobFault::Table::Parts;
    return fillIn(part ? translate("Core", "Part %1: %2") : translate("Core", "Stock %1: %2"),
                  {std::to_string(fault.row + 1), fault.message});
}

} // namespace sheetwise

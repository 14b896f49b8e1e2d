#include "core/model/job_faults.h"

#include "core/model/text.h"

#include <algorithm>

namespace sheetwise {
namespace {

struct FaultList {
    JobFault::Table table;
    int row;
    std::vector<JobFault> faults{};

    void add(const char* field, std::string message) { faults.push_back({table, row, field, std::move(message)}); }

    void checkMeasure(const char* field, Length value) {
        if (value < 0)
            add(field, fillIn(translate("Core", "“%1” can't be negative"), {field}));
        else if (value > maxSide)
            add(field, fillIn(translate("Core", "“%1” is over the limit of 100 m"), {field}));
    }

    void checkSides(std::optional<Length> length, Length width) {
        if (length == 0)
            add("length", translate("Core", "the length must be more than 0"));
        if (width == 0)
            add("width", translate("Core", "the width must be more than 0"));
        checkMeasure("length", length.value_or(0));
        checkMeasure("width", width);
    }
};

std::string tooManyParts() {
    return translate("Core", "the limit is 200,000 parts in all");
}

} // namespace

std::vector<JobFault> findFaults(const Part& part, const Cutting& cutting, int row) {
    FaultList list{JobFault::Table::Parts, row};
    list.checkSides(part.length, part.width);
    list.checkMeasure("thickness", part.thickness);
    for (const auto& band : part.banding)
        list.checkMeasure("banding", band ? band->thickness : 0);
    if (list.faults.empty() && std::min(cutLength(part, cutting), cutWidth(part, cutting)) <= 0)
        list.add("banding", translate("Core", "the banding leaves nothing of the part"));
    if (part.quantity < 0)
        list.add("quantity", translate("Core", "the quantity can't be negative"));
    if (part.quantity > maxParts)
        list.add("quantity", tooManyParts());
    return list.faults;
}

std::vector<JobFault> findFaults(const Stock& stock, int row) {
    FaultList list{JobFault::Table::Stock, row};
    list.checkSides(stock.length, stock.width);
    list.checkMeasure("thickness", stock.thickness);
    for (const Length trim : {stock.trim.left, stock.trim.right, stock.trim.bottom, stock.trim.top})
        list.checkMeasure("trim", trim);
    // A scrap that its trim uses up does no harm, and "Mark as cut" or a shared trim may well produce one.
    if (list.faults.empty() && !stock.offcut && std::min(usableArea(stock).length, usableArea(stock).width) <= 0)
        list.add("trim", translate("Core", "the trim leaves nothing of the stock"));
    if (stock.quantity.value_or(0) < 0)
        list.add("quantity", translate("Core", "the quantity can't be negative"));
    if (const double cost = stock.cost.value_or(0); !(cost >= 0 && cost <= 1e15))
        list.add("cost", translate("Core", "the cost must be a number from 0 to 10¹⁵"));
    return list.faults;
}

std::vector<JobFault> findFaults(const Job& job) {
    FaultList list{JobFault::Table::Job, -1};
    list.checkMeasure("kerf", job.cutting.kerf);
    if (job.cutting.stages < 0)
        list.add("stages", translate("Core", "the number of stages can't be negative"));
    if (const double seconds = job.solver.seconds.value_or(1); !(seconds > 0))
        list.add("time", translate("Core", "the time must be more than 0"));
    if (job.parts.size() > maxRows || job.stock.size() > maxRows)
        list.add(job.parts.size() > maxRows ? "parts" : "stock", translate("Core", "the limit is 50,000 rows"));

    const auto append = [&list](const std::vector<JobFault>& more) {
        list.faults.insert(list.faults.end(), more.begin(), more.end());
    };
    std::int64_t total = 0;
    for (int row = 0; row < static_cast<int>(job.parts.size()); ++row) {
        append(findFaults(job.parts[row], job.cutting, row));
        total += job.parts[row].quantity > maxParts ? 0 : std::max(0, job.parts[row].quantity);
    }
    for (int row = 0; row < static_cast<int>(job.stock.size()); ++row)
        append(findFaults(job.stock[row], row));
    if (total > maxParts)
        list.add("parts", tooManyParts());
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

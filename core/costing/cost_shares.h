#pragma once

#include "core/costing/job_cost.h"

namespace sheetwise {

/// What falls to a row of parts, or to an order.
struct CostShare {
    int copies = 0;  ///< that the plan makes, without extra ones
    Money stock = 0; ///< with the waste, less any credit for offcuts
    Money banding = 0;
    Money cutting = 0; ///< the saw's time and a merchant's charge
    Money items = 0;
    Money net = 0;       ///< with the markup
    double weight = 0;   ///< of the finished parts, in kg
    bool weighed = true; ///< `weight` lacks nothing
    bool priced = true;  ///< and the money lacks nothing

    Money cost() const { return stock + banding + cutting + items; }
    void add(const CostShare& other);
};

struct OrderCost : CostShare {
    std::string order{}; ///< empty for what names none
    double sheets = 0;
};

/// The parts and the items together add up to the job's cost and net price, and so do the orders.
struct CostShares {
    std::vector<CostShare> parts{}; ///< by the job's row
    std::vector<CostShare> items{};
    std::vector<OrderCost> orders{}; ///< those of ordersOf() first; one without a name if the job has none
    CostShare all{};
};

/// The orders on a pattern share it, waste and cuts included, by the area that they have on it, or on a bar by length.
/// Within an order, the parts of one material all pay alike for their size, wherever they happen to lie. Extra copies
/// pay only for their banding.
CostShares costSharesOf(const Job& job, const Plan& plan, const JobCost& cost);

/// By item, the order that pays for it: its own, or else the job's only one.
std::vector<std::string> payersOfItems(const Job& job);

} // namespace sheetwise

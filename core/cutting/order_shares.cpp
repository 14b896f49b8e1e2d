#include "core/cutting/order_shares.h"

#include "core/cutting/extra_copies.h"
#include "core/cutting/plan_cost.h"

#include <cmath>
#include <map>
#include <set>

namespace sheetwise {
namespace {

/// Rounds the running sum, so that no cent is lost or charged twice.
void roundToCents(std::vector<OrderShare>& shares, double OrderShare::*amount) {
    constexpr double cents = 100;
    double sum = 0;
    double charged = 0;
    for (OrderShare& share : shares) {
        sum += share.*amount;
        const double due = std::round(sum * cents);
        share.*amount = (due - charged) / cents;
        charged = due;
    }
}

} // namespace

std::vector<std::string> ordersOf(const Job& job) {
    std::vector<std::string> orders;
    std::set<std::string_view> seen;
    for (const Part& part : job.parts)
        if (seen.insert(part.order).second)
            orders.push_back(part.order);
    if (orders.size() == 1 && orders.front().empty())
        orders.clear();
    return orders;
}

std::vector<OrderShare> orderShares(const Job& job, const Plan& plan) {
    std::vector<OrderShare> shares;
    std::map<std::string, std::size_t> indexOf;
    for (const std::string& order : ordersOf(job)) {
        indexOf[order] = shares.size();
        shares.push_back({order});
    }
    const ExtraCopies extras(job, plan);
    for (int index = 0; index < std::ssize(plan.sheets) && !shares.empty(); ++index) {
        const Sheet& sheet = plan.sheets[index];
        int wantedOnSheet = 0;
        for (int placed = 0; placed < std::ssize(sheet.parts); ++placed)
            wantedOnSheet += sheet.count - extras.count(index, placed);
        std::map<std::size_t, double> areas;
        double allArea = 0;
        for (int placed = 0; placed < std::ssize(sheet.parts); ++placed) {
            const PlacedPart& part = sheet.parts[placed];
            const std::size_t order = indexOf[job.parts[part.part].order];
            const int wanted = sheet.count - extras.count(index, placed);
            // A sheet that was filled by hand with nothing but extra copies must still be paid for.
            const double area = (wantedOnSheet > 0 ? wanted : 1) * extentOf(part.rect);
            shares[order].parts += wanted;
            areas[order] += area;
            allArea += area;
        }
        const PlanCost cost = costOf(job, sheet);
        for (const auto& [order, area] : areas) {
            const double share = area / allArea;
            shares[order].sheets += share * cost.sheets;
            shares[order].unpricedSheets += share * cost.unpricedSheets;
            shares[order].stock += share * cost.stock;
            shares[order].saw += share * cost.saw;
        }
    }
    roundToCents(shares, &OrderShare::stock);
    roundToCents(shares, &OrderShare::saw);
    return shares;
}

} // namespace sheetwise

#include "core/cutting/order_shares.h"

#include <set>

namespace sheetwise {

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

} // namespace sheetwise

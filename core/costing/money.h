#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace sheetwise {

/// In the currency's smallest unit, such as cents, so that sums are exact.
using Money = std::int64_t;

/// A double holds every amount up to here, and a markup and a tax on it stay far within Money.
constexpr Money mostMoney = 1'000'000'000'000'000;

class Currency {
public:
    /// By its code, such as EUR. Any other text, or none, stands for a currency with cents.
    explicit Currency(std::string_view code = {});

    /// After the decimal mark: 2 for the euro, 0 for the yen.
    int digits() const { return digits_; }
    /// Half a cent goes away from 0. It stops at mostMoney.
    Money rounded(double amount) const;
    double amountOf(Money money) const;

private:
    int digits_ = 2;
};

/// Rounded as Currency::rounded() does.
Money percentOf(Money money, double percent);

/// Shares in proportion to the weights, which add up to `whole` exactly. Equal ones if there is no weight at all.
std::vector<Money> apportioned(Money whole, const std::vector<double>& weights);

} // namespace sheetwise

#include "core/costing/money.h"

#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sheetwise {
namespace {

/// As a float, 1.005 lies a hair below the half that it stands for.
Money nearestWhole(double number) {
    constexpr double hair = 1e-6;
    return std::llround(number + std::copysign(hair, number));
}

} // namespace

Currency::Currency(std::string_view code) {
    // After ISO 4217.
    constexpr std::string_view whole = " bif clp djf gnf isk jpy kmf krw pyg rwf ugx vnd vuv xaf xof xpf ";
    constexpr std::string_view thousandths = " bhd iqd jod kwd lyd omr tnd ";
    const std::string word = ' ' + foldCase(trimmed(code)) + ' ';
    digits_ = whole.find(word) != whole.npos ? 0 : thousandths.find(word) != thousandths.npos ? 3 : 2;
}

Money Currency::rounded(double amount) const {
    constexpr auto most = static_cast<double>(mostMoney);
    return nearestWhole(std::clamp(amount * std::pow(10, digits_), -most, most));
}

double Currency::amountOf(Money money) const {
    return static_cast<double>(money) / std::pow(10, digits_);
}

Money percentOf(Money money, double percent) {
    return nearestWhole(static_cast<double>(money) * percent / 100);
}

std::vector<Money> apportioned(Money whole, const std::vector<double>& weights) {
    const double all = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::vector<Money> shares;
    shares.reserve(weights.size());
    double sum = 0;
    Money given = 0;
    // Rounding the running sum loses no cent, and charges none twice.
    for (const double weight : weights) {
        sum += all > 0 ? weight : 1;
        const double part = sum / (all > 0 ? all : static_cast<double>(weights.size()));
        const Money due = part == 1 ? whole : std::llround(static_cast<double>(whole) * part);
        shares.push_back(due - given);
        given = due;
    }
    return shares;
}

} // namespace sheetwise

#include "core/model/pricing_faults.h"

#include "core/model/text.h"

#include <algorithm>
#include <chrono>

namespace sheetwise {
namespace {

bool isIsoDate(const std::string& text) {
    constexpr std::string_view form = "0000-00-00";
    const auto fits = [](char have, char want) { return want == '-' ? have == '-' : have >= '0' && have <= '9'; };
    if (!std::ranges::equal(text, form, fits))
        return false;
    const auto number = [&text](std::size_t at) { return static_cast<unsigned>(std::stoi(text.substr(at))); };
    return (std::chrono::year(std::stoi(text)) / std::chrono::month(number(5)) / std::chrono::day(number(8))).ok();
}

} // namespace

std::string faultOf(PriceFigure kind, double figure) {
    const auto within = [figure](double most) { return figure >= 0 && figure <= most; };
    switch (kind) {
    case PriceFigure::Price:
        return within(1e9) ? "" : translate("Core", "a price must be from 0 to 1,000,000,000");
    case PriceFigure::Quantity:
        return within(1e6) ? "" : translate("Core", "a quantity must be from 0 to 1,000,000");
    case PriceFigure::Markup:
        return within(1000) ? "" : translate("Core", "the markup must be from 0 to 1,000 percent");
    case PriceFigure::Tax:
        return within(100) ? "" : translate("Core", "the tax must be from 0 to 100 percent");
    }
    return {};
}

std::vector<JobFault> findFaults(const Pricing& pricing) {
    std::vector<JobFault> faults;
    const auto add = [&faults](const char* field, const std::string& message, const std::string& name = {}) {
        if (!message.empty())
            faults.push_back({JobFault::Table::Job, -1, field,
                              name.empty() ? message : fillIn(translate("Core", "“%1”: %2"), {name, message})});
    };
    for (const auto& [name, price] : pricing.banding)
        add("banding", faultOf(PriceFigure::Price, price), name);
    if (pricing.bandOverhang < 0 || pricing.bandOverhang > maxBandOverhang)
        add("band_overhang", translate("Core", "the banding's overhang must be from 0 to 1 m"));
    add("cut", faultOf(PriceFigure::Price, pricing.cut.value_or(0)), "cut");
    for (const CostItem& item : pricing.items) {
        add("items", faultOf(PriceFigure::Quantity, item.quantity), item.name);
        add("items", faultOf(PriceFigure::Price, item.cost.value_or(0)), item.name);
    }
    add("markup", faultOf(PriceFigure::Markup, pricing.markup));
    add("tax", faultOf(PriceFigure::Tax, pricing.tax));
    if (!pricing.quote.date.empty() && !isIsoDate(pricing.quote.date))
        add("quote", translate("Core", "the quote's date must be written as 2026-03-31"));
    if (pricing.quote.validDays < 0 || pricing.quote.validDays > maxValidDays)
        add("quote", translate("Core", "a quote can be valid for 3,650 days at most"));
    return faults;
}

} // namespace sheetwise

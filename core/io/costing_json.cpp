#include "core/io/costing_json.h"

#include "core/costing/cost_shares.h"
#include "core/costing/purchases.h"
#include "core/io/yaml_text.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

class CostingWriter {
public:
    explicit CostingWriter(const Job& job) : job_(job), currency_(job.pricing.currency) {}

    std::string summary(const JobCost& cost) const {
        return "\"job_cost\": " + money(cost.cost) + member("price", money(cost.sale.price())) +
               member("missing_prices", std::to_string(cost.gaps()));
    }

    std::string purchases(const PurchaseList& list) const {
        return "\"purchases\": " + listOf(list.lines, [this](const Purchase& line) {
                   return lineMembers(line) + member("needed", figure(line.needed)) +
                          member("in_store", figure(line.inStore)) + member("weight_kg", figure(line.weight));
               });
    }

    std::string costing(const JobCost& cost, const CostShares& shares) const {
        return "\"costing\": {\"currency\": " + quotedText(job_.pricing.currency) +
               member("complete", cost.complete() ? "true" : "false") + member("markup", money(cost.markup())) +
               member("net", money(cost.sale.net)) + member("tax", money(cost.sale.tax)) +
               member("weight_kg", weight(shares.all)) +
               ",\n  \"lines\": " + listOf(cost.lines, [this](const CostLine& line) { return lineMembers(line); }) +
               ",\n  \"orders\": " +
               listOf(shares.orders,
                      [this](const OrderCost& order) {
                          return "\"order\": " + quotedText(order.order) + member("sheets", figure(order.sheets)) +
                                 shareMembers(order);
                      }) +
               ",\n  \"parts\": " +
               listOf(shares.parts,
                      [&](const CostShare& part) {
                          return "\"part\": " + std::to_string(&part - shares.parts.data()) + shareMembers(part);
                      }) +
               "}";
    }

private:
    static std::string member(const char* key, const std::string& value) {
        return std::string(", \"") + key + "\": " + value;
    }

    static std::string figure(std::optional<double> number) {
        constexpr double millionths = 1e6;
        return number ? numberText(std::round(*number * millionths) / millionths) : "null";
    }

    template <typename Entry, typename Members>
    static std::string listOf(const std::vector<Entry>& entries, const Members& members) {
        std::string text;
        for (const Entry& entry : entries)
            text += (text.empty() ? "\n   {" : ",\n   {") + members(entry) + '}';
        return '[' + text + ']';
    }

    static std::string weight(const CostShare& share) { return share.weighed ? figure(share.weight) : "null"; }

    std::string money(Money amount) const { return numberText(currency_.amountOf(amount)); }

    std::string lineMembers(const CostLine& line) const {
        using Kind = CostLine::Kind;
        std::string text = "\"kind\": " + quotedText(kindWord(line.kind));
        if (line.kind == Kind::Stock || line.kind == Kind::OffcutCredit)
            text += member("stock", std::to_string(line.row));
        else if (line.kind == Kind::Banding)
            text += member("name", quotedText(line.band.name)) +
                    member("thickness", decimalText(line.band.thickness, job_.units));
        else if (line.kind == Kind::Item)
            text += member("name", quotedText(job_.pricing.items[line.row].name));
        return text + member("quantity", figure(line.quantity)) + member("unit", quotedText(unitWord(line.unit))) +
               member("unit_price", figure(line.price)) +
               member("amount", line.gap == CostLine::Gap::None ? money(line.amount) : "null");
    }

    std::string shareMembers(const CostShare& share) const {
        return member("quantity", std::to_string(share.copies)) + member("cost", money(share.cost())) +
               member("net", money(share.net)) + member("complete", share.priced ? "true" : "false") +
               member("weight_kg", weight(share));
    }

    const Job& job_;
    Currency currency_;
};

} // namespace

const char* kindWord(CostLine::Kind kind) {
    constexpr const char* words[] = {"stock", "offcut_credit", "banding", "cuts", "saw_time", "item"};
    return words[static_cast<int>(kind)];
}

const char* unitWord(PriceUnit unit) {
    constexpr const char* words[] = {"piece", "m", "m2", "m3", "ft", "ft2", "board_foot", "hour"};
    return words[static_cast<int>(unit)];
}

CostingJson costingJson(const Job& job, const Plan& plan) {
    const CostingWriter writer(job);
    const JobCost cost = jobCostOf(job, plan);
    CostingJson json{writer.summary(cost), writer.purchases(purchasesOf(job, plan))};
    if (hasPrices(job) || std::ranges::any_of(job.stock, [](const Stock& stock) { return stock.density.has_value(); }))
        json.members += ",\n " + writer.costing(cost, costSharesOf(job, plan, cost));
    return json;
}

} // namespace sheetwise

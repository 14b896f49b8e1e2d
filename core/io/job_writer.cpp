#include "core/io/job_yaml.h"

#include "core/io/yaml_text.h"
#include "core/model/field.h"

namespace sheetwise {
namespace {

/// `{key: value, ...}` on one line.
class FlowMap {
public:
    explicit FlowMap(Unit units) : units_(units) {}

    void add(std::string_view key, std::string_view value) {
        text_.append(text_.empty() ? "" : ", ").append(key).append(": ").append(value);
    }
    void addLength(std::string_view key, Length length) { add(key, exactText(length, units_)); }
    /// These leave out what is empty.
    void addText(std::string_view key, const std::string& text) {
        if (!text.empty())
            add(key, yamlText(text));
    }
    void addNumber(std::string_view key, std::optional<double> number) {
        if (number)
            add(key, numberText(*number));
    }

    bool empty() const { return text_.empty(); }
    std::string text() const { return "{" + text_ + "}"; }

private:
    Unit units_;
    std::string text_;
};

std::string solverYaml(const SolverChoice& solver, Unit units) {
    FlowMap map(units);
    map.add("algorithm", yamlText(solver.algorithm));
    if (solver.seconds)
        map.add("time", numberText(*solver.seconds));
    map.add("seed", std::to_string(solver.seed));
    FlowMap settings(units);
    for (const auto& [name, value] : solver.settings) {
        const bool number = !value.empty() && value.find_first_not_of("0123456789.") == std::string::npos;
        settings.add(yamlText(name), number ? value : yamlText(value));
    }
    if (!settings.empty())
        map.add("settings", settings.text());
    return map.text();
}

std::string labelYaml(const LabelData& label) {
    FlowMap map(Unit::Millimetre);
    for (const auto& [name, text] : label)
        map.add(yamlText(name), yamlText(text));
    return map.text();
}

std::string bandYaml(const Band& band, Unit units) {
    FlowMap map(units);
    map.addText("name", band.name);
    if (band.thickness != 0)
        map.addLength("thickness", band.thickness);
    return map.text();
}

std::string areasYaml(const std::vector<Rect>& areas, Unit units) {
    std::string text;
    for (const Rect& area : areas) {
        FlowMap map(units);
        map.addLength("x", area.x);
        map.addLength("y", area.y);
        map.addLength("length", area.length);
        map.addLength("width", area.width);
        text += (text.empty() ? "" : ", ") + map.text();
    }
    return "[" + text + "]";
}

std::string valueYaml(const FieldInfo& field, const FieldValue& value, Unit units) {
    switch (field.type) {
    case FieldType::Text:
        return yamlText(std::get<std::string>(value));
    case FieldType::Distance:
        return exactText(std::get<Length>(value), units);
    case FieldType::Count:
        return std::to_string(std::get<std::int64_t>(value));
    case FieldType::Number:
        return numberText(std::get<double>(value));
    case FieldType::Flag:
        return std::get<std::int64_t>(value) != 0 ? "true" : "false";
    case FieldType::Choice:
        return std::string(field.words[std::get<std::int64_t>(value)]);
    case FieldType::Banding:
        return bandYaml(std::get<Band>(value), units);
    case FieldType::Areas:
        return areasYaml(std::get<std::vector<Rect>>(value), units);
    }
    return {};
}

template <typename Owner>
void addField(const Field<Owner>& field, const Owner& owner, Unit units, FlowMap& map) {
    if constexpr (requires { owner.oversizeWidth; })
        if (owner.oversizeWidth && field.key.starts_with("oversize")) {
            FlowMap sides(units);
            if (field.key != "oversize")
                return;
            if (field.isUsedBy(owner))
                sides.addLength("length", std::get<Length>(field.get(owner)));
            sides.addLength("width", *owner.oversizeWidth);
            return map.add(field.key, sides.text());
        }
    if (field.is(FieldInfo::Always) || field.isUsedBy(owner))
        map.add(field.key, valueYaml(field, field.get(owner), units));
}

/// Equal lengths are written as one.
template <typename Owner>
void addGroup(std::span<const Field<Owner>> group, const Owner& owner, Unit units, FlowMap& map) {
    FlowMap members(units);
    for (const Field<Owner>& field : group)
        addField(field, owner, units, members);
    if (members.empty())
        return;
    const FieldValue first = group.front().get(owner);
    const bool equalLengths = std::ranges::all_of(group, [&](const Field<Owner>& field) {
        return field.type == FieldType::Distance && field.get(owner) == first;
    });
    map.add(group.front().group, equalLengths ? valueYaml(group.front(), first, units) : members.text());
}

template <typename Owner>
std::string fieldsYaml(const Owner& owner, Unit units) {
    FlowMap map(units);
    const std::span<const Field<Owner>> fields = fieldsOf<Owner>();
    for (auto field = fields.begin(); field != fields.end();) {
        const auto next = std::find_if(field, fields.end(),
                                       [&](const FieldInfo& other) { return other.outerKey() != field->outerKey(); });
        if (field->group.empty())
            addField(*field, owner, units, map);
        else
            addGroup<Owner>({field, next}, owner, units, map);
        field = next;
    }
    if constexpr (requires { owner.label; })
        if (!owner.label.empty())
            map.add("label", labelYaml(owner.label));
    if constexpr (requires { owner.cutFirst; }) {
        std::string orders;
        for (const std::string& order : owner.cutFirst)
            orders += (orders.empty() ? "" : ", ") + yamlText(order);
        if (!orders.empty())
            map.add("cut_first", "[" + orders + "]");
    }
    if constexpr (requires { owner.materials; }) {
        std::string rows;
        for (const RouterMaterial& material : owner.materials)
            rows += (rows.empty() ? "" : ", ") + fieldsYaml(material, units);
        if (!rows.empty())
            map.add("materials", "[" + rows + "]");
    }
    return map.text();
}

std::string itemYaml(const CostItem& item, Unit units) {
    FlowMap map(units);
    map.addText("name", item.name);
    map.addNumber("quantity", item.quantity);
    map.addNumber("cost", item.cost);
    if (item.labour)
        map.add("labour", "true");
    map.addText("order", item.order);
    return map.text();
}

std::string quoteYaml(const Quote& quote, Unit units) {
    FlowMap map(units);
    map.addText("customer", quote.customer);
    map.addText("number", quote.number);
    map.addText("date", quote.date);
    map.addNumber("valid_days", quote.validDays);
    map.addText("order", quote.order);
    map.addText("terms", quote.terms);
    return map.text();
}

std::string shopYaml(const Shop& shop, Unit units) {
    FlowMap map(units);
    map.addText("name", shop.name);
    map.addText("address", shop.address);
    map.addText("logo", shop.logo);
    return map.text();
}

std::string pricingYaml(const Pricing& pricing, Unit units) {
    FlowMap banding(units);
    for (const auto& [name, price] : pricing.banding)
        banding.addNumber(yamlText(name), price);
    FlowMap inStore(units);
    for (const auto& [name, length] : pricing.bandingInStore)
        inStore.addLength(yamlText(name), length);

    std::string text;
    const auto addIf = [&text](bool used, std::string_view key, const std::string& value) {
        if (used)
            text.append("  ").append(key).append(": ").append(value).append("\n");
    };
    addIf(!pricing.currency.empty(), "currency", yamlText(pricing.currency));
    addIf(!banding.empty(), "banding", banding.text());
    addIf(!inStore.empty(), "banding_in_store", inStore.text());
    addIf(pricing.bandOverhang != 0, "band_overhang", exactText(pricing.bandOverhang, units));
    addIf(pricing.cut.has_value(), "cut", numberText(pricing.cut.value_or(0)));
    addIf(pricing.markup != 0, "markup", numberText(pricing.markup));
    addIf(pricing.tax != 0, "tax", numberText(pricing.tax));
    addIf(pricing.creditOffcuts, "credit_offcuts", "true");
    addIf(pricing.quote != Quote{}, "quote", quoteYaml(pricing.quote, units));
    addIf(pricing.shop != Shop{}, "shop", shopYaml(pricing.shop, units));
    text += pricing.items.empty() ? "" : "  items:\n";
    for (const CostItem& item : pricing.items)
        text += "    - " + itemYaml(item, units) + "\n";
    return text;
}

} // namespace

std::string jobYaml(const Job& job) {
    std::string text;
    if (!job.name.empty())
        text += "name: " + yamlText(job.name) + "\n";
    text += "units: " + unitName(job.units) + "\ncutting: " + fieldsYaml(job.cutting, job.units) + "\n";
    if (job.router != Router{})
        text += "router: " + fieldsYaml(job.router, job.units) + "\n";
    if (!job.label.empty())
        text += "label: " + labelYaml(job.label) + "\n";
    if (job.solver != SolverChoice{})
        text += "solver: " + solverYaml(job.solver, job.units) + "\n";
    if (job.pricing != Pricing{})
        text += "pricing:\n" + pricingYaml(job.pricing, job.units);
    text += job.stock.empty() ? "stock: []\n" : "stock:\n";
    for (const Stock& stock : job.stock)
        text += "  - " + fieldsYaml(stock, job.units) + "\n";
    text += job.parts.empty() ? "parts: []\n" : "parts:\n";
    for (const Part& part : job.parts)
        text += "  - " + fieldsYaml(part, job.units) + "\n";
    return text;
}

} // namespace sheetwise

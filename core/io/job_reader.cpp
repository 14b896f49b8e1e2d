#include "core/io/job_limits.h"
#include "core/io/job_yaml.h"
#include "core/model/field.h"

#include <QCoreApplication>
#include <utility>

namespace sheetwise {
namespace {

Band readBand(const YamlNode& node, const ValueReader& reader) {
    Band band;
    if (node.kind == YamlNode::Kind::Map) {
        reader.checkKeys(node, {"name", "thickness"});
        reader.read(node, "name", band.name);
        reader.readLength(node, "thickness", band.thickness);
    } else {
        reader.read(node, band.name);
    }
    return band;
}

std::vector<Rect> readAreas(const YamlNode& node, const ValueReader& reader) {
    std::vector<Rect> areas;
    for (const YamlNode& entry : reader.list(node)) {
        reader.checkKeys(entry, {"x", "y", "length", "width"});
        const auto measure = [&](std::string_view key) { return reader.length(reader.required(entry, key)); };
        areas.push_back({measure("x"), measure("y"), measure("length"), measure("width")});
    }
    return areas;
}

template <typename Value>
Value readAs(const YamlNode& node, const ValueReader& reader) {
    Value value{};
    reader.read(node, value);
    return value;
}

template <typename Owner>
FieldValue readFieldValue(const Field<Owner>& field, const YamlNode& node, const ValueReader& reader) {
    switch (field.type) {
    case FieldType::Text:
        return readAs<std::string>(node, reader);
    case FieldType::Distance:
        return reader.length(node);
    case FieldType::Count:
        if (std::is_same_v<Owner, Part> && (field.key == "quantity" || field.key == "extra"))
            return std::int64_t{reader.copies(node)};
        return std::int64_t{field.is(FieldInfo::Signed) ? reader.signedCount(node) : readAs<int>(node, reader)};
    case FieldType::Number:
        return readAs<double>(node, reader);
    case FieldType::Flag:
        return std::int64_t{readAs<bool>(node, reader)};
    case FieldType::Choice:
        return std::int64_t{reader.wordIndex(node, field.words)};
    case FieldType::Banding:
        return readBand(node, reader);
    case FieldType::Areas:
        return readAreas(node, reader);
    }
    return {};
}

/// The keys of the owner's own map, or of one of its groups.
template <typename Owner>
std::vector<std::string_view> fieldKeys(std::string_view group) {
    std::vector<std::string_view> keys;
    for (const FieldInfo& field : fieldsOf<Owner>()) {
        const std::string_view key = group.empty() ? field.outerKey() : field.key;
        if ((group.empty() || field.group == group) && key != "oversize_width" && (keys.empty() || keys.back() != key))
            keys.push_back(key);
    }
    if (group.empty() && requires { &Owner::label; })
        keys.emplace_back("label");
    if (group.empty() && requires { &Owner::materials; })
        keys.emplace_back("materials");
    if (group.empty() && requires { &Owner::cutFirst; })
        keys.emplace_back("cut_first");
    return keys;
}

/// Of a map whose keys are the user's. Empty if it is absent.
std::span<const YamlNode> entriesOf(const YamlNode& owner, std::string_view key, const ValueReader& reader) {
    const YamlNode* map = owner.find(key);
    if (!map)
        return {};
    reader.checkMap(*map);
    return map->children;
}

std::map<std::string, std::string> readTexts(const YamlNode& owner, std::string_view key, const ValueReader& reader) {
    std::map<std::string, std::string> texts;
    for (const YamlNode& entry : entriesOf(owner, key, reader))
        reader.read(entry, texts[entry.key]);
    return texts;
}

template <typename Owner>
Owner readFields(const YamlNode& map, const ValueReader& reader) {
    static const std::vector<std::string_view> keys = fieldKeys<Owner>({});
    reader.checkKeys(map, keys);
    Owner owner;
    std::string_view checkedGroup;
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        const YamlNode* node =
            field.is(FieldInfo::Required) ? &reader.required(map, field.key) : map.find(field.outerKey());
        // One length in place of a group's map stands for all its members.
        if (node && !field.group.empty() && (node->kind == YamlNode::Kind::Map || field.type != FieldType::Distance)) {
            if (std::exchange(checkedGroup, field.group) != field.group)
                reader.checkKeys(*node, fieldKeys<Owner>(field.group));
            node = node->find(field.key);
        }
        if constexpr (requires { owner.oversizeWidth; })
            if (node && field.key == "oversize" && node->kind == YamlNode::Kind::Map) {
                reader.checkKeys(*node, {"length", "width"});
                reader.readLength(*node, "width", owner.oversizeWidth.emplace());
                node = node->find("length");
            }
        if (!node)
            continue;
        field.set(owner, readFieldValue(field, *node, reader));
        if (field.key == "width" && !field.isUsedBy(owner))
            reader.refuse(*node, QCoreApplication::translate("Core", "the width must be more than 0"));
    }
    if constexpr (requires { owner.cutFirst; })
        for (const YamlNode& node : reader.list(map, "cut_first"))
            reader.read(node, owner.cutFirst.emplace_back());
    if constexpr (requires { owner.label; })
        owner.label = readTexts(map, "label", reader);
    if constexpr (requires { owner.materials; })
        for (const YamlNode& node : reader.list(map, "materials"))
            owner.materials.push_back(readFields<RouterMaterial>(node, reader));
    return owner;
}

SolverChoice readSolver(const YamlNode& node, const ValueReader& reader) {
    reader.checkKeys(node, {"algorithm", "time", "seed", "settings"});
    SolverChoice solver;
    reader.read(node, "algorithm", solver.algorithm);
    reader.read(node, "time", solver.seconds);
    reader.read(node, "seed", solver.seed);
    solver.settings = readTexts(node, "settings", reader);
    return solver;
}

CostItem readItem(const YamlNode& node, const ValueReader& reader) {
    reader.checkKeys(node, {"name", "quantity", "cost", "labour", "order"});
    CostItem item;
    reader.read(node, "name", item.name);
    reader.read(node, "quantity", item.quantity);
    reader.read(node, "cost", item.cost);
    reader.read(node, "labour", item.labour);
    reader.read(node, "order", item.order);
    return item;
}

Quote readQuote(const YamlNode& node, const ValueReader& reader) {
    reader.checkKeys(node, {"customer", "number", "date", "valid_days", "order", "terms"});
    Quote quote;
    reader.read(node, "customer", quote.customer);
    reader.read(node, "number", quote.number);
    reader.read(node, "date", quote.date);
    reader.read(node, "valid_days", quote.validDays);
    reader.read(node, "order", quote.order);
    reader.read(node, "terms", quote.terms);
    return quote;
}

Shop readShop(const YamlNode& node, const ValueReader& reader) {
    reader.checkKeys(node, {"name", "address", "logo"});
    Shop shop;
    reader.read(node, "name", shop.name);
    reader.read(node, "address", shop.address);
    reader.read(node, "logo", shop.logo);
    return shop;
}

Pricing readPricing(const YamlNode& node, const ValueReader& reader) {
    reader.checkKeys(node, {"currency", "banding", "band_overhang", "cut", "items", "markup", "tax", "credit_offcuts",
                            "quote", "shop", "banding_in_store"});
    Pricing pricing;
    reader.read(node, "currency", pricing.currency);
    for (const YamlNode& entry : entriesOf(node, "banding", reader))
        reader.read(entry, pricing.banding[entry.key]);
    reader.readLength(node, "band_overhang", pricing.bandOverhang);
    reader.read(node, "cut", pricing.cut);
    for (const YamlNode& entry : reader.list(node, "items"))
        pricing.items.push_back(readItem(entry, reader));
    reader.read(node, "markup", pricing.markup);
    reader.read(node, "tax", pricing.tax);
    reader.read(node, "credit_offcuts", pricing.creditOffcuts);
    if (const YamlNode* quote = node.find("quote"))
        pricing.quote = readQuote(*quote, reader);
    if (const YamlNode* shop = node.find("shop"))
        pricing.shop = readShop(*shop, reader);
    for (const YamlNode& entry : entriesOf(node, "banding_in_store", reader))
        pricing.bandingInStore[entry.key] = reader.length(entry);
    return pricing;
}

} // namespace

Job readJob(const YamlNode& root, ValueReader reader) {
    reader.checkKeys(root, {"format", "name", "units", "cutting", "router", "solver", "stock", "parts", "plan",
                            "plan_checksum", "planned_job", "cut_history", "label", "pricing"});
    Job job;
    reader.read(root, "name", job.name);
    reader.read(root, "units", job.units);
    reader.units = job.units;
    job.label = readTexts(root, "label", reader);
    if (const YamlNode* node = root.find("cutting"))
        job.cutting = readFields<Cutting>(*node, reader);
    if (const YamlNode* node = root.find("router"))
        job.router = readFields<Router>(*node, reader);
    if (const YamlNode* node = root.find("solver"))
        job.solver = readSolver(*node, reader);
    if (const YamlNode* node = root.find("pricing"))
        job.pricing = readPricing(*node, reader);
    for (const YamlNode& node : reader.list(root, "stock"))
        job.stock.push_back(readFields<Stock>(node, reader));
    for (const YamlNode& node : reader.list(root, "parts"))
        job.parts.push_back(readFields<Part>(node, reader));

    if (const std::optional<JobFault> fault = passedLimit(job))
        reader.refuse(reader.list(root, fault->table == JobFault::Table::Parts ? "parts" : "stock")[fault->row],
                      QString::fromStdString(fault->message));
    return job;
}

} // namespace sheetwise

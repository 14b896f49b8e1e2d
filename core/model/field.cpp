#include "core/model/field.h"

#include "core/model/stock_price.h"
#include "core/model/text.h"

namespace sheetwise {
namespace {

template <typename Owner>
int formatOf(const Owner& owner) {
    int format = 1;
    for (const Field<Owner>& field : fieldsOf<Owner>())
        if (field.format() > format && field.isUsedBy(owner))
            format = field.format();
    return format;
}

template <typename Owner>
bool alikeInCuts(const Owner& first, const Owner& second) {
    return std::ranges::all_of(fieldsOf<Owner>(), [&](const Field<Owner>& field) {
        return field.is(FieldInfo::NoCuts) || field.is(FieldInfo::ViaCutSize) || field.equal(first, second);
    });
}

} // namespace

std::string headingOf(const FieldInfo& field) {
    return translate("Core", field.heading);
}

std::string helpOf(const FieldInfo& field) {
    return translate("Core", field.help);
}

std::string csvHeadingOf(const FieldInfo& field) {
    std::string heading(field.key);
    if (field.type == FieldType::Banding)
        return "Edge " + heading.insert(heading.size() - 1, " ");
    if (!field.group.empty())
        heading = std::string(field.group) + " " + heading;
    std::ranges::replace(heading, '_', ' ');
    heading.front() = static_cast<char>(heading.front() - 'a' + 'A');
    return heading;
}

int formatNeededBy(const Job& job) {
    const auto labelled = [](const auto& owner) { return !owner.label.empty(); };
    if (labelled(job) || std::ranges::any_of(job.parts, labelled) || std::ranges::any_of(job.stock, labelled) ||
        !job.router.materials.empty() || job.pricing != Pricing{} || !job.cutting.cutFirst.empty() ||
        std::ranges::any_of(job.parts, &Part::isBar) || std::ranges::any_of(job.stock, &Stock::isBar))
        return 3;
    int format = std::max(formatOf(job.cutting), formatOf(job.router));
    for (const Stock& stock : job.stock)
        format = std::max(format, formatOf(stock));
    for (const Part& part : job.parts)
        format = std::max(format, formatOf(part));
    return format;
}

bool cutAlike(const Job& first, const Job& second) {
    if (&first == &second)
        return true;
    const auto partsAlike = [&](const Part& a, const Part& b) {
        return alikeInCuts(a, b) && cutLength(a, first.cutting) == cutLength(b, second.cutting) &&
               cutWidth(a, first.cutting) == cutWidth(b, second.cutting);
    };
    return alikeInCuts(first.cutting, second.cutting) && alikeInCuts(first.router, second.router) &&
           std::ranges::equal(first.stock, second.stock, alikeInCuts<Stock>) &&
           std::ranges::equal(first.parts, second.parts, partsAlike) && pricesRankAlike(first, second);
}

} // namespace sheetwise

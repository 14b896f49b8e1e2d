#include "core/costing/band_prices.h"

#include "core/model/text.h"

#include <algorithm>

namespace sheetwise {

std::string fullBandName(const Band& band) {
    if (band.thickness == 0)
        return band.name;
    return std::string(trimmed(band.name + ' ' + decimalText(band.thickness, Unit::Millimetre) + " mm"));
}

bool sameName(std::string_view a, std::string_view b) {
    return foldCase(trimmed(a)) == foldCase(trimmed(b));
}

std::vector<Band> bandsOf(const Job& job) {
    std::map<std::pair<std::string_view, Length>, const Band*> found;
    for (const Part& part : job.parts)
        for (const std::optional<Band>& band : part.banding)
            if (band)
                found.try_emplace({band->name, band->thickness}, &*band);
    std::vector<Band> bands;
    bands.reserve(found.size());
    for (const auto& entry : found)
        bands.push_back(*entry.second);
    return bands;
}

void setBandPrice(Job& job, const Band& band, std::optional<double> price) {
    std::map<std::string, double>& prices = job.pricing.banding;
    bool alone = true;
    for (const Band& other : bandsOf(job))
        if (sameName(other.name, band.name) && other.thickness != band.thickness) {
            alone = false;
            if (const auto* entry = entryFor(prices, other))
                prices[fullBandName(other)] = entry->second;
        }
    std::erase_if(prices, [&](const auto& entry) {
        return sameName(entry.first, fullBandName(band)) || sameName(entry.first, band.name);
    });
    if (price)
        prices[alone ? band.name : fullBandName(band)] = *price;
}

} // namespace sheetwise

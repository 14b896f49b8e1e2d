#pragma once

#include "core/model/job.h"

namespace sheetwise {

/// "ABS 2 mm", by which a price is given for one thickness alone. The name if the band has no thickness.
std::string fullBandName(const Band& band);

/// Whether two names are the same but for capitals and the spaces around them.
bool sameName(std::string_view a, std::string_view b);

/// The entry for the band's name and thickness, or else for its name. Null if there is neither.
template <typename Value>
const std::pair<const std::string, Value>* entryFor(const std::map<std::string, Value>& byName, const Band& band) {
    for (const std::string& name : {fullBandName(band), band.name})
        for (const auto& entry : byName)
            if (sameName(entry.first, name))
                return &entry;
    return nullptr;
}

/// Each once.
std::vector<Band> bandsOf(const Job& job);

/// Sets or takes away the price of this band, and leaves that of its other thicknesses as it is.
void setBandPrice(Job& job, const Band& band, std::optional<double> price);

} // namespace sheetwise

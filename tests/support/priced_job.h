#pragma once

#include "tests/support/jobs_in_mm.h"

namespace sheetwise {

/// One sheet for 40, 5.64 m of banding for 5.64, and hinges for 20. With markup and tax, 65.64 becomes 98.46.
inline Job pricedDoors() {
    Job job{.name = "Doors",
            .cutting = {.kerf = 3 * millimetre},
            .stock = {sheetInMm(2000, 1000, {}, 40)},
            .parts = {partInMm(900, 450, 4)},
            .pricing = {.currency = "EUR",
                        .banding = {{"ABS", 1}},
                        .bandOverhang = 30 * millimetre,
                        .items = {{"Hinge", 8, 2.5}},
                        .markup = 25,
                        .tax = 20}};
    job.stock[0].material = job.parts[0].material = "Oak";
    job.parts[0].name = "Door";
    job.parts[0].banding = {Band{"ABS"}, {}, Band{"ABS"}, {}};
    return job;
}

} // namespace sheetwise

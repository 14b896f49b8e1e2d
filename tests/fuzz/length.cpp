#include "core/model/job.h"

#include <cstdlib>

using namespace sheetwise;

/// Whatever is read as a length is written so that it reads back the same.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    for (const Unit unit : {Unit::Millimetre, Unit::Centimetre, Unit::Inch}) {
        for (const DecimalMark mark : {DecimalMark::Either, DecimalMark::Point, DecimalMark::Comma}) {
            const ParsedLength read = parseLength(text, unit, mark);
            if (read.value.has_value() != read.error.empty() || read.value.value_or(0) < 0)
                std::abort();
            if (!read.value || *read.value > maxSide)
                continue;
            for (const std::string& written :
                 {decimalText(*read.value, unit), exactText(*read.value, unit), exactText(*read.value, unit, ',')})
                if (parseLength(written, unit).value != read.value)
                    std::abort();
        }
    }
    return 0;
}

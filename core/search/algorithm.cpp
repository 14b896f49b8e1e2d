#include "core/search/algorithm.h"

#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>

namespace sheetwise {
namespace {

template <typename Named>
std::string joinedNames(const std::vector<Named>& items) {
    std::string names;
    for (const Named& item : items)
        names += (names.empty() ? "" : ", ") + item.name;
    return names;
}

double parameterValue(const Parameter& parameter, const std::string& text) {
    if (parameter.kind == Parameter::Kind::Choice) {
        for (std::size_t i = 0; i < parameter.options.size(); ++i)
            if (parameter.options[i].name == text)
                return static_cast<double>(i);
        throw InputError(fillIn(translate("Core", "%1 must be one of %2, not “%3”"),
                                {parameter.name, joinedNames(parameter.options), text}));
    }
    std::istringstream stream{std::string(trimmed(text))};
    stream.imbue(std::locale::classic());
    double value = 0;
    const bool whole = parameter.kind == Parameter::Kind::Integer;
    if (stream >> value && stream.eof() && value >= parameter.minimum && value <= parameter.maximum &&
        (!whole || value == std::floor(value)))
        return value;
    throw InputError(
        fillIn(whole ? translate("Core", "%1 must be a whole number from %2 to %3, not “%4”")
                     : translate("Core", "%1 must be a number from %2 to %3, not “%4”"),
               {parameter.name, parameter.text(parameter.minimum), parameter.text(parameter.maximum), text}));
}

} // namespace

std::string Parameter::text(double value) const {
    if (kind == Kind::Choice)
        return options.at(static_cast<std::size_t>(value)).name;
    std::ostringstream stream;
    stream.imbue(std::locale::classic());
    stream.precision(12);
    stream << value;
    return stream.str();
}

Parameters resolve(const Algorithm& algorithm, const Settings& settings) {
    Parameters resolved;
    for (const Parameter& parameter : algorithm.parameters) {
        const auto given = settings.find(parameter.name);
        resolved.values[parameter.name] =
            given == settings.end() ? parameter.defaultValue : parameterValue(parameter, given->second);
    }
    for (const auto& setting : settings)
        if (!resolved.values.contains(setting.first))
            throw InputError(fillIn(algorithm.parameters.empty()
                                        ? translate("Core", "%1 has no parameters, so “%2” can't be set")
                                        : translate("Core", "%1 has no parameter “%2”; it has %3"),
                                    {algorithm.name, setting.first, joinedNames(algorithm.parameters)}));
    if (const std::string fault = algorithm.checkParameters ? algorithm.checkParameters(resolved) : ""; !fault.empty())
        throw InputError(fault);
    return resolved;
}

} // namespace sheetwise

#pragma once

#include "core/search/run.h"

#include <stdexcept>

namespace sheetwise {

/// The one description that the dialog, `--set`, validation and the job file all read.
struct Parameter {
    enum class Kind { Integer, Real, Choice };
    struct Option {
        std::string name;  ///< as written in files
        std::string label; ///< in the user's language
    };

    std::string name; ///< as written in files
    std::string label;
    std::string help;
    Kind kind = Kind::Real;
    double defaultValue = 0; ///< the paper's; for a choice, the option's index
    double minimum = 0;
    double maximum = 0;
    std::vector<Option> options{};

    /// A value as Settings hold it.
    std::string text(double value) const;
};

/// Checked values for all of an algorithm's parameters.
struct Parameters {
    std::map<std::string, double> values;

    double real(const std::string& name) const { return values.at(name); }
    /// Also a choice's index.
    int integer(const std::string& name) const { return static_cast<int>(values.at(name)); }
};

struct Algorithm {
    enum class Family { Default, Published, Baseline };

    std::string name; ///< as written in files
    std::string title;
    std::string help;
    std::string citation{};
    Family family = Family::Baseline;
    std::vector<Parameter> parameters{};

    std::function<void(const Problem&, const Parameters&, Run&)> solve{};
    /// Optional: what is wrong with the values taken together, or nothing.
    std::function<std::string(const Parameters&)> checkParameters{};
    /// Optional: why the algorithm makes no sense for the problem, or nothing.
    std::function<std::string(const Problem&)> refusal{};
    /// The time that a whole job gets when the user sets none. Absent: the algorithm's own stop rule.
    std::optional<double> defaultSeconds{};
    /// It continues from Run::best(), so time left over is worth giving to it again.
    bool resumes = false;
};

/// Thrown for a job, an algorithm or a setting that can't be used. The message is for the user.
struct InputError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Fills in defaults and checks names, ranges and the rules across fields. Throws InputError.
Parameters resolve(const Algorithm& algorithm, const Settings& settings);

} // namespace sheetwise

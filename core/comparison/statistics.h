#pragma once

#include <vector>

namespace sheetwise {

struct Distribution {
    double least = 0;
    double lowerQuartile = 0;
    double median = 0;
    double upperQuartile = 0;
    double most = 0;
    double mean = 0;
    double deviation = 0; ///< the sample's standard deviation; 0 for one value
};

/// There must be a value. Quartiles are interpolated between neighbours.
Distribution distributionOf(std::vector<double> values);

/// Each value's rank, from 1 for the least. Equal values share the mean of their ranks.
template <typename Value>
std::vector<double> ranksOf(const std::vector<Value>& values) {
    std::vector<double> ranks;
    ranks.reserve(values.size());
    for (const Value& value : values) {
        double rank = 0.5;
        for (const Value& other : values)
            rank += other < value ? 1 : value < other ? 0 : 0.5;
        ranks.push_back(rank);
    }
    return ranks;
}

/// The Mann-Whitney test, two-sided: the chance of two samples lying at least this far apart in rank if both come
/// from one source. Exact up to 60 values in all, ties included; beyond that, the normal approximation.
double rankSumTest(const std::vector<double>& first, const std::vector<double>& second);

/// The sign test, two-sided: the chance of a score at least this uneven between equals.
double signTest(int wins, int losses);

} // namespace sheetwise

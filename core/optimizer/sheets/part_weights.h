#pragma once

#include "core/model/problem.h"

namespace sheetwise {

/// How badly a search wants each part type in a frame. One that stays loose gains weight until others make way for it.
class PartWeights {
public:
    explicit PartWeights(const Problem& problem) : parts_(problem.parts) {}

    void reset(bool byValue) {
        steps_ = 0;
        weights_.clear();
        for (const PartType& part : parts_)
            weights_.push_back(byValue ? part.value : part.area());
    }

    double operator[](int part) const { return weights_[part]; }

    /// After each step of the search.
    void countStep(const std::vector<int>& loose) {
        if (++steps_ % stepsToGain != 0)
            return;
        for (const int part : loose)
            weights_[part] += gain * parts_[part].area();
        for (std::size_t i = 0; steps_ % stepsToFade == 0 && i < parts_.size(); ++i)
            weights_[i] -= fade * (weights_[i] - parts_[i].area());
    }

private:
    /// A loose part gains this share of its area every so many steps, and all parts slowly lose what they have gained.
    static constexpr double gain = 0.02;
    static constexpr double fade = 0.02;
    static constexpr int stepsToGain = 100;
    static constexpr int stepsToFade = 16 * stepsToGain;

    const std::vector<PartType>& parts_;
    std::vector<double> weights_;
    std::int64_t steps_ = 0;
};

} // namespace sheetwise

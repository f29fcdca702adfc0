#pragma once

#include "core/cuffless/fit.h"

namespace sphygma::cuffless {

/// Pressure from a state, by one method or by both. Files and the live monitor both use this.
class Estimator {
public:
    struct Part {
        Method method;
        Fit fit;
        Fraction weight = 1;
        /// What it shares with no other method.
        MmHg ownError = 0;
    };

    /// Changes count from the first anchor; with none, from `usual`, where the pressure is taken to be the expected
    /// one. `recent` shows how steady each method's times are.
    Estimator(const Options& options, const Prior& prior, bool paired, std::span<const Anchor> anchors,
              const State& usual, std::span<const State> recent);

    /// None for a state beyond the model, or a pressure that nobody has.
    std::optional<Estimate> at(const State& state) const;

    /// The one with the most weight first. Empty if no method has its times.
    const std::vector<Part>& parts() const { return m_parts; }
    Lesson lessonFrom(const Anchor& anchor) const;

private:
    std::vector<Part> m_parts;
};

} // namespace sphygma::cuffless

#pragma once

#include "core/cuffless/pressure_model.h"

namespace sphygma::cuffless {

/// Estimates pressure from a beat's features, by one cuffless method or by inverse-variance weighting of both. It
/// serves recorded files and the live monitor alike.
class PressureEstimator {
public:
    /// One method's model and its weight in the combined estimate.
    struct Component {
        CufflessMethod method;
        PressureModel fit;
        Fraction weight = 1;
        /// The part of its error that is independent of the other method's.
        MmHg ownError = 0;
    };

    /// Changes are measured from the first calibration point. Without one they are measured from `usual`, where the
    /// pressure is assumed to be the expected one. `recent` is used to assess the scatter of each method's timing.
    PressureEstimator(const CufflessOptions& options, const Prior& prior, bool paired,
                      std::span<const CalibrationPoint> anchors, const BeatFeatures& usual,
                      std::span<const BeatFeatures> recent);

    /// Returns nothing if the features are outside the model's range, or the pressure is physiologically impossible.
    std::optional<PressureEstimate> estimateAt(const BeatFeatures& state) const;

    /// Returns the components by decreasing weight. Empty if no method has the timing that it needs.
    const std::vector<Component>& components() const { return m_components; }
    CalibrationResult makeCalibrationResult(const CalibrationPoint& anchor) const;

    // These are the names that the first release used.
    using Part [[deprecated("Use Component.")]] = Component;
    [[deprecated("Use estimateAt.")]] std::optional<PressureEstimate> at(const BeatFeatures& state) const
    {
        return estimateAt(state);
    }
    [[deprecated("Use components.")]] const std::vector<Component>& parts() const { return components(); }
    [[deprecated("Use makeCalibrationResult.")]] CalibrationResult lessonFrom(const CalibrationPoint& anchor) const
    {
        return makeCalibrationResult(anchor);
    }

private:
    std::vector<Component> m_components;
};

} // namespace sphygma::cuffless

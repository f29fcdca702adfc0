#pragma once

#include "core/cuffless/transit.h"

namespace sphygma::cuffless {

/// A cuff reading together with the beat features at the time it was taken.
struct CalibrationPoint {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    BeatFeatures state;
};

/// A cuffless estimate of systolic and diastolic pressure, with its uncertainty.
struct PressureEstimate {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    /// One SD of the systolic pressure.
    MmHg uncertainty = 0;
};

/// A model coefficient: the change of pressure in mmHg for one step of a term, raised to `power`.
struct Coefficient {
    ModelTerm term = ModelTerm::Velocity;
    int power = 1;
    MmHg systolic = 0;
    MmHg diastolic = 0;
};

/// Returns the size of one step of a term, in the term's unit. The velocity is relative to that at the first
/// calibration.
double termStep(ModelTerm term);

/// Whether the pressure expected from the patient's characteristics still has weight once there is a cuff reading.
enum class PriorWeighting : std::uint8_t { Ignored, Weighed };

/// One cuffless method's model, fitted to the cuff readings by Gaussian process regression. The mean function is the
/// prior's curve. The covariance describes how far the level and each coefficient may deviate from the prior, and how
/// the pressure drifts over time without a change in the signals.
class PressureModel {
public:
    /// Changes are measured from `origin`, in which the selected timing must be known.
    PressureModel(PulseTiming timing, const CufflessOptions& options, const Prior& prior, const BeatFeatures& origin,
                  std::span<const CalibrationPoint> anchors, PriorWeighting expectation);

    /// Returns nothing if the timing is unknown, or too far from the origin's for the model.
    std::optional<PressureEstimate> estimateAt(const BeatFeatures& state) const;

    PulseTiming timing() const { return m_timing; }
    const std::vector<Coefficient>& coefficients() const { return m_coefficients; }
    /// Returns the RMS leave-one-out error of the systolic pressure, which needs at least two readings.
    std::optional<MmHg> heldOutError() const { return m_heldOutError; }
    /// Returns the patient's gain (the pressure's response to velocity, relative to the default) and the degree to
    /// which the readings determine it. The priors of other patients use this.
    std::pair<double, Fraction> gain() const;
    /// For the quadratic model, returns the polynomial coefficients of the systolic pressure and of the pulse pressure,
    /// by rising powers of the velocity in m/s. The velocity at the origin is taken to be the prior's.
    std::pair<std::array<double, 3>, std::array<double, 3>> quadraticCoefficients() const;

    // These are the names that the first release used.
    [[deprecated("Use estimateAt.")]] std::optional<PressureEstimate> at(const BeatFeatures& state) const
    {
        return estimateAt(state);
    }
    [[deprecated("Use quadraticCoefficients.")]] std::pair<std::array<double, 3>, std::array<double, 3>>
    parabolas() const
    {
        return quadraticCoefficients();
    }

private:
    /// One input of the regression: a beat's features and the values of the model's terms.
    struct InputPoint {
        BeatFeatures state;
        /// One value for each coefficient.
        Series terms;
    };

    void addTerm(ModelTerm term, int power);
    std::optional<InputPoint> makeInputPoint(const BeatFeatures& state) const;
    MmHg meanAt(const InputPoint& point) const;
    double kernel(const InputPoint& a, const InputPoint& b) const;
    /// Returns the variance that the readings explain: the quadratic form of the inverse of their covariance matrix.
    double explainedVariance(SeriesView covariances) const;
    void fitToCalibrations(std::span<const CalibrationPoint> anchors);

    PulseTiming m_timing;
    Prior m_prior;
    BeatFeatures m_origin;
    MmHg m_spread;
    std::vector<Coefficient> m_coefficients;
    Series m_priorMeans;
    Series m_priorSpreads;

    std::vector<InputPoint> m_points;
    /// The inverse of the readings' covariance matrix, stored row by row.
    Series m_inverse;
    Series m_systolicWeights;
    Series m_diastolicWeights;
    std::optional<MmHg> m_heldOutError;
    /// A factor on the variance, above 1 if the readings disagree with the model more than it predicts.
    double m_varianceInflation = 1;
};

} // namespace sphygma::cuffless

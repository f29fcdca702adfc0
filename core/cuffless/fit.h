#pragma once

#include "core/cuffless/transit.h"

namespace sphygma::cuffless {

/// A cuff reading, and the state of the body while it held.
struct Anchor {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    State state;
};

struct Estimate {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    /// One SD of the systolic pressure.
    MmHg uncertainty = 0;
};

/// In mmHg for one step of a term, raised to its power.
struct Coefficient {
    Term term = Term::Velocity;
    int power = 1;
    MmHg systolic = 0;
    MmHg diastolic = 0;
};

/// One step of a term, in its own unit. That of the velocity is the velocity at the first calibration.
double stepOf(Term term);

/// Whether the pressure expected from the patient's traits has a say once there is a cuff reading.
enum class Expectation : std::uint8_t { Ignored, Weighed };

/// One method's model, fitted to the cuff readings: a Gaussian process. Its mean is the prior's curve. Its covariance
/// says how far the level and each coefficient may lie from the prior, and how the pressure drifts unseen with time.
class Fit {
public:
    /// Changes count from `origin`, which must have the timing.
    Fit(Timing timing, const Options& options, const Prior& prior, const State& origin, std::span<const Anchor> anchors,
        Expectation expectation);

    /// None without the timing, or too far from the origin for the model.
    std::optional<Estimate> at(const State& state) const;

    Timing timing() const { return m_timing; }
    const std::vector<Coefficient>& coefficients() const { return m_coefficients; }
    /// The RMS of the systolic pressures' errors when each reading is foretold from the others. It takes two.
    std::optional<MmHg> heldOutError() const { return m_heldOutError; }
    /// What the patient teaches about others: the gain, and how far the readings have decided it.
    std::pair<double, Fraction> gain() const;
    /// Of the quadratic model: the systolic and the pulse pressure by rising powers of the velocity in m/s, which at
    /// the origin is the usual one.
    std::pair<std::array<double, 3>, std::array<double, 3>> parabolas() const;

private:
    struct Point {
        State state;
        /// A value for each coefficient.
        Series terms;
    };

    void addTerm(Term term, int power);
    std::optional<Point> pointOf(const State& state) const;
    MmHg meanAt(const Point& point) const;
    double covarianceOf(const Point& a, const Point& b) const;
    /// The quadratic form of the inverse of the readings' covariance.
    double explainedBy(SeriesView covariances) const;
    void learn(std::span<const Anchor> anchors);

    Timing m_timing;
    Prior m_prior;
    State m_origin;
    MmHg m_spread;
    std::vector<Coefficient> m_coefficients;
    Series m_priorMeans;
    Series m_priorSpreads;

    std::vector<Point> m_points;
    /// Row by row.
    Series m_inverse;
    Series m_systolicWeights;
    Series m_diastolicWeights;
    std::optional<MmHg> m_heldOutError;
    /// Above 1 if the readings disagree with the model more than it expects.
    double m_misfit = 1;
};

} // namespace sphygma::cuffless

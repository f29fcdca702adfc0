#pragma once

#include "core/clinical/alarms.h"
#include "core/cuffless/course.h"
#include "core/cuffless/glance.h"

#include <deque>

namespace sphygma::cuffless {

/// Stands in a beat whose pressure must not be shown.
inline constexpr Estimate unknownEstimate{missing, missing, missing};

struct WatchLimits {
    clinical::AlertLimits vitals;
    /// An alarm at or below this.
    int spo2Percent = 90;
};

/// Follows a stream, glance by glance: its calibrations, its estimate, its trends and what is wrong. What it holds is
/// bounded, however long it runs.
class Watch {
public:
    /// Beyond this uncertainty the cuff is asked for.
    static constexpr MmHg mostUncertainty = 10;
    static constexpr Seconds trendStep = 10;
    static constexpr Seconds trendLength = 8 * 3600;

    struct TrendPoint {
        Seconds t = 0;
        /// None where there was no estimate. Before the calibration, its pressures are NaN.
        std::optional<BeatPressure> beat;
    };

    explicit Watch(const Prior& prior, Options options = {});

    void take(Glance glance);
    /// The stream has stopped, so nothing that it showed holds any longer.
    void loseSignal();
    void setPrior(const Prior& prior);
    void setPosture(std::optional<clinical::Posture> posture) { m_posture = posture; }
    /// For a cuff reading that held at some time between the two.
    Result<Lesson> calibrate(Seconds from, Seconds to, MmHg systolic, MmHg diastolic);

    void forgetCalibrations();

    /// None before the first, and while the signal is lost.
    const std::optional<Glance>& glance() const { return m_glance; }
    /// None unless it is of the last seconds. Without a calibration, its level is only that of the prior.
    const std::optional<BeatPressure>& now() const { return m_now; }
    std::optional<Seconds> calibratedAt() const;
    std::size_t calibrations() const { return m_anchors.size(); }
    std::optional<MmHg> heldOutError() const;
    bool wantsCalibration() const;
    /// Those of the last minutes.
    std::span<const BeatPressure> beats() const { return m_beats; }
    const std::deque<TrendPoint>& trend() const { return m_trend; }
    const Options& options() const { return m_options; }

    /// The same as `now`, but none unless it is calibrated. Only this may be shown as the patient's pressure.
    std::optional<Estimate> calibratedEstimate() const;

    /// An uncalibrated estimate raises no alarm.
    std::vector<clinical::Condition> conditions(const WatchLimits& limits) const;

private:
    void refit();
    void recalibrated();
    void followHeartbeat(Glance& glance);
    std::optional<BeatPressure> pressureAt(const State& state) const;
    void addTrend();

    Prior m_prior;
    Options m_options;
    std::optional<clinical::Posture> m_posture;
    std::optional<Glance> m_glance;
    bool m_signalLost = false;
    bool m_paired = false;
    /// Until there has been a beat, no beat is no news.
    bool m_sawBeats = false;
    bool m_sawSpo2 = false;
    bool m_noHeartbeat = false;
    Seconds m_beatingSince = 0;
    double m_usualPulseHeight = missing;
    /// There has been a calibration, so its limits are relied on.
    bool m_wasCalibrated = false;
    Seconds m_lastJump = 0;

    std::vector<State> m_states;
    std::vector<Anchor> m_anchors;
    std::optional<State> m_usual;
    std::optional<Estimator> m_estimator;
    std::vector<BeatPressure> m_beats;
    std::optional<BeatPressure> m_now;
    std::deque<TrendPoint> m_trend;
};

} // namespace sphygma::cuffless

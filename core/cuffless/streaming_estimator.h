#pragma once

#include "core/clinical/alarms.h"
#include "core/cuffless/pressure_series.h"
#include "core/cuffless/window_features.h"

#include <deque>

namespace sphygma::cuffless {

/// A placeholder for a beat whose pressure must not be displayed.
inline constexpr PressureEstimate unknownEstimate{missing, missing, missing};

/// The alarm limits for continuous monitoring.
struct MonitoringLimits {
    clinical::AlertLimits vitals;
    /// An alarm is raised at or below this SpO2.
    int spo2Percent = 90;
};

/// Estimates cuffless pressure from a live stream, one analysis window at a time. It keeps the calibrations, the
/// current estimate and the trend, and reports alarm conditions. Its memory use is bounded however long it runs.
class StreamingEstimator {
public:
    /// Above this uncertainty, a new cuff calibration is requested.
    static constexpr MmHg maxUncertainty = 10;
    static constexpr Seconds trendStep = 10;
    static constexpr Seconds trendLength = 8 * 3600;

    /// One sample of the long-term trend.
    struct TrendPoint {
        Seconds t = 0;
        /// Absent where there was no estimate. Before the first calibration, its pressures are NaN.
        std::optional<BeatPressure> beat;
    };

    explicit StreamingEstimator(const Prior& prior, CufflessOptions options = {});

    void addWindow(WindowFeatures window);
    /// Discards the current values, because the stream has stopped.
    void markSignalLost();
    void setPrior(const Prior& prior);
    void setPosture(std::optional<clinical::Posture> posture) { m_posture = posture; }
    /// Calibrates the estimate with a cuff reading that was taken between `from` and `to`.
    Result<CalibrationResult> calibrate(Seconds from, Seconds to, MmHg systolic, MmHg diastolic);

    void clearCalibrations();

    /// Absent before the first window, and while the signal is lost.
    const std::optional<WindowFeatures>& latestWindow() const { return m_window; }
    /// Absent unless there is an estimate from the last few seconds. Without a calibration, its level is only the
    /// prior's.
    const std::optional<BeatPressure>& currentBeat() const { return m_currentBeat; }
    std::optional<Seconds> calibratedAt() const;
    std::size_t calibrationCount() const { return m_calibrations.size(); }
    std::optional<MmHg> heldOutError() const;
    bool needsCalibration() const;
    /// Returns the beats of the last few minutes.
    std::span<const BeatPressure> beats() const { return m_beats; }
    const std::deque<TrendPoint>& trend() const { return m_trend; }
    const CufflessOptions& options() const { return m_options; }

    /// Returns the estimate of `currentBeat`, but only if it is calibrated. No other value may be displayed as the
    /// patient's pressure.
    std::optional<PressureEstimate> calibratedEstimate() const;

    /// Returns the current alarm conditions. An uncalibrated estimate raises no pressure alarm.
    std::vector<clinical::AlarmCondition> alarmConditions(const MonitoringLimits& limits) const;

    // These are the names that the first release used.
    [[deprecated("Use maxUncertainty.")]] static constexpr const auto& mostUncertainty = maxUncertainty;
    [[deprecated("Use addWindow.")]] void take(WindowFeatures window) { addWindow(std::move(window)); }
    [[deprecated("Use markSignalLost.")]] void loseSignal() { markSignalLost(); }
    [[deprecated("Use clearCalibrations.")]] void forgetCalibrations() { clearCalibrations(); }
    [[deprecated("Use latestWindow.")]] const std::optional<WindowFeatures>& glance() const { return latestWindow(); }
    [[deprecated("Use currentBeat.")]] const std::optional<BeatPressure>& now() const { return currentBeat(); }
    [[deprecated("Use calibrationCount.")]] std::size_t calibrations() const { return calibrationCount(); }
    [[deprecated("Use needsCalibration.")]] bool wantsCalibration() const { return needsCalibration(); }
    [[deprecated("Use alarmConditions.")]] std::vector<clinical::AlarmCondition>
    conditions(const MonitoringLimits& limits) const
    {
        return alarmConditions(limits);
    }

private:
    void refit();
    void applyCalibrationChange();
    void updateHeartbeatStatus(WindowFeatures& window);
    std::optional<BeatPressure> pressureAt(const BeatFeatures& state) const;
    void appendTrendPoint();

    Prior m_prior;
    CufflessOptions m_options;
    std::optional<clinical::Posture> m_posture;
    std::optional<WindowFeatures> m_window;
    bool m_signalLost = false;
    bool m_paired = false;
    /// The asystole alarm is armed only after the first detected beat.
    bool m_sawBeats = false;
    bool m_sawSpo2 = false;
    bool m_noHeartbeat = false;
    Seconds m_beatingSince = 0;
    double m_usualPulseHeight = missing;
    /// Whether there has ever been a calibration. From then on staff rely on the pressure alarms, so losing the
    /// estimate raises an alarm.
    bool m_wasCalibrated = false;
    Seconds m_lastJump = 0;

    std::vector<BeatFeatures> m_features;
    std::vector<CalibrationPoint> m_calibrations;
    std::optional<BeatFeatures> m_initialFeatures;
    std::optional<PressureEstimator> m_estimator;
    std::vector<BeatPressure> m_beats;
    std::optional<BeatPressure> m_currentBeat;
    std::deque<TrendPoint> m_trend;
};

} // namespace sphygma::cuffless

#pragma once

#include "core/cuffless/pressure_series.h"

namespace sphygma::test {

cuffless::RecordingFeatures observed(Recording recording, const cuffless::CufflessOptions& options = {});

/// The systolic errors of means over 100 s.
struct PressureScore {
    Series errors;
    /// Of repeating the last calibration.
    Series baseline;
    Series uncertainties;
    /// With signal, whether or not they have an estimate.
    std::size_t windows = 0;

    void add(const PressureScore& other);
    MmHg rms() const;
    MmHg baselineRms() const;
    /// The share of the errors within two uncertainties.
    Fraction covered() const;
};

/// A recording with a finger pulse and an arterial line, cut into windows of 100 s. One has signal if the line gives a
/// pressure for three quarters of it. A calibration is a window's median from the line, at its middle.
class ArterialTrial {
public:
    explicit ArterialTrial(const std::filesystem::path& header, const cuffless::CufflessOptions& options = {});

    std::size_t windows() const { return m_truths.size(); }
    /// From the window `first` on, calibrated again after `every`. Each window is scored on the calibrations before it.
    PressureScore score(std::size_t first, std::optional<Seconds> every = std::nullopt) const;

private:
    cuffless::CufflessOptions m_options;
    cuffless::RecordingFeatures m_seen;
    std::vector<cuffless::CalibrationReading> m_truths;
};

/// Those in `folder` that have an arterial line, by name.
std::vector<std::filesystem::path> arterialRecordsIn(const std::filesystem::path& folder);

} // namespace sphygma::test

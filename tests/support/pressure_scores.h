#pragma once

#include "core/cuffless/pressure_series.h"

namespace sphygma::test {

cuffless::RecordingFeatures computeCufflessFeatures(Recording recording, const cuffless::CufflessOptions& options = {});

/// The errors of the cuffless systolic estimate, averaged over windows of 100 s.
struct PressureScore {
    Series errors;
    /// The errors of a baseline that repeats the last calibration.
    Series baseline;
    Series uncertainties;
    /// The number of windows with a usable signal, whether or not they have an estimate.
    std::size_t windows = 0;

    void add(const PressureScore& other);
    MmHg rms() const;
    MmHg baselineRms() const;
    /// Returns the fraction of errors that lie within twice their stated uncertainty.
    Fraction coverage() const;
};

/// Scores cuffless estimates against an arterial line, in windows of 100 s. A window is usable if the line gives a
/// pressure for three quarters of it. A calibration is the median arterial pressure of a window, placed at its centre.
class ArterialTrial {
public:
    explicit ArterialTrial(const std::filesystem::path& header, const cuffless::CufflessOptions& options = {});

    std::size_t windowCount() const { return m_references.size(); }
    /// Scores the windows from `first` on, recalibrating at the interval `every`. Each window uses only earlier
    /// calibrations.
    PressureScore score(std::size_t first, std::optional<Seconds> every = std::nullopt) const;

private:
    cuffless::CufflessOptions m_options;
    cuffless::RecordingFeatures m_features;
    std::vector<cuffless::CalibrationReading> m_references;
};

/// Lists the records in `folder` that have an arterial line, sorted by name.
std::vector<std::filesystem::path> listArterialRecords(const std::filesystem::path& folder);

} // namespace sphygma::test

#pragma once

#include "core/baroreflex/bprsa.h"
#include "core/baroreflex/pressure_gains.h"
#include "core/baroreflex/source.h"
#include "core/baroreflex/turbulence.h"
#include "core/baroreflex/variability.h"
#include "core/beats/rhythm/ecg_strips.h"

namespace sphygma::baroreflex {

/// The complete result of a baroreflex study: the tachogram, BPRSA, the sequence and spectral methods, and heart rate
/// variability. The window, the command line and the report show it, and the database stores it.
struct BaroreflexAssessment {
    BaroreflexOptions options;
    Origin origin = Origin::Recorded;
    /// The channels that were used. All names are empty for a beat table.
    beats::ChannelNames channels;
    std::string software;
    Tachogram beats;
    /// The BPRSA result, or the reason why there is none.
    Result<BprsaResult> response;
    /// The BPRSA result from pressure, in addition to one from pulse arrival time, unless only the latter was
    /// requested.
    std::optional<BprsaResult> fromPressure;
    std::optional<SequenceResult> sequences;
    std::optional<SpectralGain> spectralGain;
    std::optional<HeartRateVariability> variability;
    Warnings warnings;
    /// Set only for a beat table with pressures or pulse arrival times.
    std::optional<RowPairing> pairing = std::nullopt;
    /// Empty if there are no usable beats, and in studies that were stored by the first release.
    std::optional<beats::Rhythm> rhythm = std::nullopt;
    std::vector<beats::EcgStrip> strips = std::vector<beats::EcgStrip>(0);
    std::optional<MsPerMmHg> xbrs = std::nullopt;
    std::optional<Turbulence> turbulence = std::nullopt;
    /// False if the heart rate or the pressure changes too much for a patient at rest. A warning then says which.
    bool isAtRest = true;

    /// Returns whichever of the two BPRSA results is based on pressure, or null if neither is.
    const BprsaResult* pressureResponse() const;
    /// Returns whether the heart rate is too high for a patient at rest in sinus rhythm.
    bool isHeartRateTooHigh() const;
    /// Returns whether the intervals are those of a pulse wave, so that their variability is pulse rate variability.
    bool isFromPulses() const { return channels.ecg.empty() && !channels.ppg.empty(); }
    /// Returns whether the recording and the analysis are like those from which `riskCutOff` was derived.
    bool meetsCutOffConditions() const;

    // These are the names that the first release used.
    [[deprecated("Use isHeartRateTooHigh.")]] bool isTooFast() const { return isHeartRateTooHigh(); }
};

/// Runs all baroreflex analyses. Fails only if a required channel or column is missing, if a table's times
/// contradict its intervals, or if the requested part lies outside the recording.
Result<BaroreflexAssessment> assess(const BaroreflexInput& source, const BaroreflexOptions& options = {});

/// Does the same for a recording whose beats were already detected with the source's channels and corrections.
Result<BaroreflexAssessment> assess(const BaroreflexInput& source, const beats::BeatDetection& detection,
                                    const beats::BeatAnalysis& analysis, const BaroreflexOptions& options = {});

/// Assesses the input once for each set of options, such as for several segments, and detects its beats only once.
std::vector<Result<BaroreflexAssessment>> assessEach(const BaroreflexInput& source,
                                                     std::span<const BaroreflexOptions> options);

/// Two BPRSA results are comparable only if they use the same anchor rule on the same kind of signal.
bool areComparable(const BaroreflexOptions& a, AnchorSource sourceOfA, const BaroreflexOptions& b,
                   AnchorSource sourceOfB);

} // namespace sphygma::baroreflex

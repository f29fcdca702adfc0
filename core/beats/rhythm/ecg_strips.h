#pragma once

#include "core/beats/analysis.h"
#include "core/signal/curve.h"

namespace sphygma::beats {

/// What an ECG strip is an example of.
enum class StripSubject : std::uint8_t {
    Pause,
    VentricularTachycardia,
    VentricularRun,
    Fibrillation,
    SupraventricularRun,
    VentricularBeat,
    SupraventricularBeat,
    Slowest,
    Fastest,
    Typical
};

constexpr auto namesOf(StripSubject /*tag*/)
{
    return std::array{"pause",
                      "ventricular-tachycardia",
                      "ventricular-run",
                      "fibrillation",
                      "supraventricular-run",
                      "ventricular-beat",
                      "supraventricular-beat",
                      "slowest",
                      "fastest",
                      "typical"};
}

/// The length of a strip, which fills the width of a page at 25 mm/s. That of a long pause is a multiple of it.
inline constexpr Seconds stripSeconds = 7;

/// An excerpt of the ECG that shows a finding. It is stored with a study, so that a signed report never changes.
struct EcgStrip {
    StripSubject subject = StripSubject::Typical;
    /// When the finding begins and ends.
    Episode finding;
    std::string lead;
    /// If this is set, the signal is in mV. Otherwise its unit is unknown.
    bool isCalibrated = false;
    Curve signal;
    std::vector<BeatLabel> beats;
};

/// Returns strips of the most important findings, the most urgent first. The analysis must have a rhythm.
std::vector<EcgStrip> selectEcgStrips(const Channel& ecg, const BeatAnalysis& analysis);

} // namespace sphygma::beats

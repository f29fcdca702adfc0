#pragma once

#include "core/cuff/cuff_features.h"
#include "core/cuff/estimation.h"
#include "core/cuff/reading.h"

namespace sphygma::cuff {

/// The analysis of one cuff recording: the reading or the reason why there is none, and the curves it is based on. The
/// window, the command line and the plots all display this object.
struct CuffAnalysis {
    std::shared_ptr<const CuffFeatures> evidence;
    /// The selected pulse train in `evidence`, from which `estimation` was computed. Null if there are no pulses.
    const PulseTrain* train = nullptr;
    EstimateSet estimation;
    /// Empty if there are no pulses.
    std::string profileName;
    Result<CuffReading> reading;
    /// Warnings about the file and the automatic choices. Reasons for low confidence are in the reading itself.
    Warnings warnings;
};

/// Selects the ramp that gives the reading when a recording contains several.
enum class RampChoice : std::uint8_t {
    /// The last ramp with a good reading, or else the last with a low-confidence reading.
    Best,
    /// The last ramp, whatever its result. In a live recording this is the ramp in progress.
    Latest,
};

/// Computes the reading. Without `profile`, the built-in profile for the cuff type is used.
CuffAnalysis analyse(std::shared_ptr<const CuffFeatures> features, const std::optional<Profile>& profile = std::nullopt,
                     RampChoice choice = RampChoice::Best);

/// Returns whether a ramp, finished or not, shows that its peak cuff pressure was below the systolic pressure.
bool isUnderinflated(const CuffAnalysis& analysis);

/// Returns the warnings, followed by the reading's reasons for low confidence.
Warnings collectRemarks(const CuffAnalysis& analysis);

} // namespace sphygma::cuff

#pragma once

#include "core/cuff/profile/profile.h"
#include "core/cuff/pulses.h"

#include <memory>

namespace sphygma::cuff {

/// Everything that is extracted from a cuff recording before a profile is applied: the pressure trace and its pulses.
struct CuffFeatures {
    std::string channelName;
    Origin origin = Origin::Recorded;
    CuffMetadata notes;
    /// Absent if the channel cannot be a cuff pressure signal.
    std::optional<PressureTrace> trace;
    /// One pulse train for each ramp that contains pulses, in time order, or the reason why there is none.
    Result<std::vector<PulseTrain>> trains;
    Warnings warnings;

    /// Returns the train with the most pulses. At least one train must exist.
    const PulseTrain& longestTrain() const;
    /// Returns the cuff type that the recording declares, or else the type inferred from the pulse amplitude.
    CuffKind cuffKind() const;
    /// Returns false if the type is not declared and either cuff type could give pulses of this amplitude.
    bool isCuffKindCertain() const;

    // These are the names that the first release used.
    [[deprecated("Use isCuffKindCertain.")]] bool cuffKindIsClear() const { return isCuffKindCertain(); }
};

/// Extracts the pressure trace and the pulses. `channelName` names the cuff channel; if it is empty, the channel is
/// detected. Fails only if there is no such channel: a signal that gives no reading still has features that can be
/// displayed.
Result<std::shared_ptr<const CuffFeatures>> extractFeatures(const Recording& recording,
                                                            std::string_view channelName = {});

/// Options for loading a cuff recording from a file.
struct LoadOptions {
    /// The name of the cuff channel, or empty to detect it.
    std::string channelName;
    /// The sampling rate, for tables with no time column.
    std::optional<Hertz> rate;
};

/// Loads a recording and extracts its features. Error messages include the file name.
Result<std::shared_ptr<const CuffFeatures>> loadFeatures(const std::filesystem::path& file,
                                                         const LoadOptions& options = {});

} // namespace sphygma::cuff

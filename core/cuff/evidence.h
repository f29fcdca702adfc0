#pragma once

#include "core/cuff/profile/profile.h"
#include "core/cuff/pulses.h"

#include <memory>

namespace sphygma::cuff {

/// All that a recording shows before a profile is applied.
struct Evidence {
    std::string channelName;
    Origin origin = Origin::Recorded;
    CuffNotes notes;
    /// Absent if the channel cannot be a cuff's pressure.
    std::optional<PressureTrace> trace;
    /// One for each ramp that holds pulses, in order of time; or why there is none.
    Result<std::vector<PulseTrain>> trains;
    Warnings warnings;

    /// The train with the most pulses. There must be one.
    const PulseTrain& longestTrain() const;
    /// As the recording declares it, or else by the size of those pulses.
    CuffKind cuffKind() const;
    /// False if it is not declared, and either cuff can give pulses of this size.
    bool cuffKindIsClear() const;
};

/// `channelName` names the cuff's channel; if it is empty, the channel is recognised.
/// Fails only if there is no such channel. A signal that holds no reading is still evidence, and can be shown.
Result<std::shared_ptr<const Evidence>> gatherEvidence(const Recording& recording, std::string_view channelName = {});

struct ReadOptions {
    /// The cuff's channel; empty to recognise it.
    std::string channelName;
    /// For tables with no time column.
    std::optional<Hertz> rate;
};

/// Reads a recording's file as far as its pulses. Errors name the file.
Result<std::shared_ptr<const Evidence>> loadEvidence(const std::filesystem::path& file,
                                                     const ReadOptions& options = {});

} // namespace sphygma::cuff

#pragma once

#include "core/cuff/cuff_features.h"

namespace sphygma::cuff {

/// A cuff recording with its reference pressures.
struct ReferenceRecording {
    std::filesystem::path file;
    /// The reference table that lists the recording. The same subject name may mean another person in another table.
    std::filesystem::path table;
    std::string subject;
    PerPressure<std::optional<MmHg>> reference;
    /// The recording's features, or the reason why the file could not be used.
    Result<std::shared_ptr<const CuffFeatures>> evidence;

    /// Returns the pulse train that is used for fitting, or null if there is none.
    const PulseTrain* train() const;
};

/// A set of recordings with reference pressures, for fitting or validating a cuff profile.
struct Cohort {
    std::vector<ReferenceRecording> cases;
    Warnings warnings;

    /// Returns the sorted names of the subjects for whom pulses were found.
    std::vector<std::string> subjects() const;
    void add(const Cohort& other);
    /// Returns the cuff type of the majority of the recordings.
    CuffKind cuffKind() const;
    /// Returns whether any of the recordings is simulated.
    bool isSimulated() const;
};

/// Loads a reference table and every recording it lists. An unusable recording stays in the cohort with its error.
Result<Cohort> loadCohort(const std::filesystem::path& referenceTable, const LoadOptions& options = {});

} // namespace sphygma::cuff

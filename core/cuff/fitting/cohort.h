#pragma once

#include "core/cuff/evidence.h"

namespace sphygma::cuff {

/// A recording with reference values.
struct Case {
    std::filesystem::path file;
    /// The reference table that lists it. A subject's name may mean another person in another table.
    std::filesystem::path table;
    std::string subject;
    PerPressure<std::optional<MmHg>> reference;
    /// Or why the file could not be used.
    Result<std::shared_ptr<const Evidence>> evidence;

    /// The pulses that a fit learns from. Null if there are none.
    const PulseTrain* train() const;
};

struct Cohort {
    std::vector<Case> cases;
    Warnings warnings;

    /// The subjects of whom there are pulses, sorted.
    std::vector<std::string> subjects() const;
    void add(const Cohort& other);
    /// The kind of cuff that most of its recordings show.
    CuffKind cuffKind() const;
    /// Whether any of its recordings is.
    bool isSimulated() const;
};

/// Reads a reference table and every recording in it. A recording that cannot be used stays in the cohort.
Result<Cohort> loadCohort(const std::filesystem::path& referenceTable, const ReadOptions& options = {});

} // namespace sphygma::cuff

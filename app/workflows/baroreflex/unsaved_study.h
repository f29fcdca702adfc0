#pragma once

#include "app/records/baroreflex/studies.h"
#include "app/records/patients/patients.h"

#include <QLockFile>

namespace sphygma::workflows {

/// A resting recording that is not yet saved to the records. On disk it consists of a journal and a ticket file that
/// identifies the patient. It is locked against other processes while this object exists, and can be recovered after a
/// crash.
class UnsavedStudy {
public:
    /// Returns the folder for a database's unsaved studies: next to its file or, for a server, in the user's data
    /// folder.
    static std::filesystem::path folderFor(const records::DatabaseLocation& location);
    /// Returns the folder for recordings that belong to no patient.
    static std::filesystem::path unassignedFolder();

    static Result<std::shared_ptr<UnsavedStudy>>
    begin(const std::filesystem::path& folder, const records::BaroreflexStudy& study, const records::Patient& patient);
    static std::vector<std::shared_ptr<UnsavedStudy>> findAbandoned(const std::filesystem::path& folder);

    /// Refers to the study with this ticket file, without locking it.
    explicit UnsavedStudy(std::filesystem::path ticket);

    std::filesystem::path journalFile() const;
    const records::BaroreflexStudy& study() const { return m_study; }

    /// Adds the study to the records. Repeating the call adds no duplicate. Only the source, assessment and remarks of
    /// `fresh` are used.
    Result<records::StudyKey> saveTo(records::Records& records, records::NewStudy fresh) const;
    void remove() const;
    /// Stops tracking the recording, which stays on disk as a plain file and is not recovered again.
    void stopTracking() const;

private:
    bool lock();

    std::filesystem::path m_path;
    std::shared_ptr<QLockFile> m_lock;
    records::BaroreflexStudy m_study;
    records::Patient m_patient;
};

} // namespace sphygma::workflows

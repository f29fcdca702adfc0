#pragma once

#include "app/records/baroreflex/studies.h"
#include "app/records/patients/patients.h"

#include <QLockFile>

namespace sphygma::workflows {

/// A resting recording on its way to the records: a journal, and beside it a ticket that says whose it is. While
/// this lives, nobody else takes it; what a crash leaves behind is found again.
class UnfiledStudy {
public:
    /// Beside a database's file, or for a server in the user's data folder.
    static std::filesystem::path folderFor(const records::Location& location);
    /// For recordings that belong to no patient.
    static std::filesystem::path looseFolder();

    static Result<std::shared_ptr<UnfiledStudy>> begin(const std::filesystem::path& folder, const records::Study& study,
                                                       const records::Patient& patient);
    static std::vector<std::shared_ptr<UnfiledStudy>> abandonedIn(const std::filesystem::path& folder);

    /// Does not lock it yet.
    explicit UnfiledStudy(std::filesystem::path ticket);

    std::filesystem::path journalFile() const;
    const records::Study& study() const { return m_study; }

    /// Adds the study, once however often it is tried. `fresh` needs only its source, assessment and remarks.
    Result<records::StudyKey> fileIn(records::Records& records, records::NewStudy fresh) const;
    void remove() const;
    /// Leaves the recording where it is, as a plain file that is not looked at again.
    void giveUp() const;

private:
    bool lock();

    std::filesystem::path m_path;
    std::shared_ptr<QLockFile> m_lock;
    records::Study m_study;
    records::Patient m_patient;
};

} // namespace sphygma::workflows

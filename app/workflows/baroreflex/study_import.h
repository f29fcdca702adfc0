#pragma once

#include "app/records/baroreflex/studies.h"

namespace sphygma::workflows {

/// Assesses a recording, and returns the study that can be added to the records.
Result<records::NewStudy> prepareStudy(records::Study study, baroreflex::Source source,
                                       const baroreflex::Options& options = {});

struct StudyImport {
    /// Its patient, time and posture.
    records::Study study;
    std::filesystem::path file;
    beats::ChannelNames channels = {};
    /// For a table that has no time column.
    std::optional<Hertz> rate = std::nullopt;
    baroreflex::Options options = {};
};

/// Reads and assesses a file, and adds it to the patient's studies.
Result<records::StudyKey> importStudy(records::Records& records, const StudyImport& request);

} // namespace sphygma::workflows

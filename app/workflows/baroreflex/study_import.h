#pragma once

#include "app/records/baroreflex/studies.h"

namespace sphygma::workflows {

/// Assesses a recording, and returns the study that can be added to the records.
Result<records::NewStudy> prepareStudy(records::BaroreflexStudy study, baroreflex::BaroreflexInput source,
                                       const baroreflex::BaroreflexOptions& options = {});

/// A request to import a file as a baroreflex study.
struct StudyImport {
    /// The study's patient, time and posture.
    records::BaroreflexStudy study;
    std::filesystem::path file;
    beats::ChannelNames channels = {};
    /// The sample rate, for a table that has no time column.
    std::optional<Hertz> rate = std::nullopt;
    baroreflex::BaroreflexOptions options = {};
};

/// Reads and assesses a file, and adds it to the patient's studies.
Result<records::StudyKey> importStudy(records::Records& records, const StudyImport& request);

} // namespace sphygma::workflows

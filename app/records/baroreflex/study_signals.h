#pragma once

#include "app/records/baroreflex/studies.h"

// Storage of the signals that a study was analysed from. They never change once stored.
namespace sphygma::records {

/// Loads the signals with the channel selection and beat corrections of the given `version` of the report.
Result<baroreflex::BaroreflexInput> loadSignals(Records& records, StudyKey key, int version);

/// Must be called inside a transaction. For a very large recording, only the `used` channels are stored.
void storeSignals(AuditedTransaction& transaction, StudyKey key, const baroreflex::BaroreflexInput& source,
                  const beats::ChannelNames& used);

/// Decompresses the text in a column of a study's row.
std::string decompressStudyColumn(const Row& row, const char* column);

} // namespace sphygma::records

#pragma once

#include "app/records/baroreflex/studies.h"

// What a study was assessed from. It never changes.
namespace sphygma::records {

/// With the channels and the corrections of that `version` of its report.
Result<baroreflex::Source> loadSignals(Records& records, StudyKey key, int version);

/// Within a transaction. Of a very large recording, only the channels that were `used` are kept.
void storeSignals(Ledger& ledger, StudyKey key, const baroreflex::Source& source, const beats::ChannelNames& used);

/// Within a transaction: the text in a compressed column of a study.
std::string studyTextIn(const Row& row, const char* column);

} // namespace sphygma::records

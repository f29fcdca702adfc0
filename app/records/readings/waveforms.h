#pragma once

#include "app/records/readings/reading.h"
#include "app/records/records.h"
#include "core/cuff/profile/profile.h"

namespace sphygma::records {

/// The recorded signals from which a reading was computed.
struct Waveform {
    Recording recording;
    /// The algorithm profile, if one was chosen explicitly. Otherwise a built-in profile was selected by cuff type.
    std::optional<cuff::Profile> profile;
};

/// These convert the profile to and from its database column.
Fields::value_type toProfileField(const std::optional<cuff::Profile>& profile);
std::optional<cuff::Profile> profileFromRow(const Row& waveform);

// These functions must be called inside a transaction.
void storeWaveform(AuditedTransaction& transaction, ReadingKey reading, const Waveform& waveform);
void storeProfile(AuditedTransaction& transaction, ReadingKey reading, const std::optional<cuff::Profile>& profile);
std::optional<Waveform> queryWaveform(Connection& db, ReadingKey reading);
/// Returns the recording in a row of the waveforms table, in Sphygma's CSV format.
std::string decompressWaveformCsv(const Row& waveform);

} // namespace sphygma::records

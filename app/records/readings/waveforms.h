#pragma once

#include "app/records/readings/reading.h"
#include "app/records/records.h"
#include "core/cuff/profile/profile.h"

namespace sphygma::records {

/// What a reading was found from.
struct Waveform {
    Recording recording;
    /// If one was chosen for it. Otherwise the kind of cuff picked a shipped one.
    std::optional<cuff::Profile> profile;
};

/// The profile as a column, and back.
Fields::value_type fieldOf(const std::optional<cuff::Profile>& profile);
std::optional<cuff::Profile> profileIn(const Row& waveform);

// Within a transaction.
void storeWaveform(Ledger& ledger, ReadingKey reading, const Waveform& waveform);
void storeProfile(Ledger& ledger, ReadingKey reading, const std::optional<cuff::Profile>& profile);
std::optional<Waveform> waveformIn(Connection& db, ReadingKey reading);
/// The recording in a row of `waveforms`, as Sphygma writes it to a .csv file.
std::string csvIn(const Row& waveform);

} // namespace sphygma::records

#include "app/records/readings/waveforms.h"

#include "app/records/store/compression.h"
#include "core/cuff/profile/profile_json.h"
#include "core/formats/text/table_recording.h"
#include "core/formats/text/table_writer.h"

namespace sphygma::records {

Fields::value_type fieldOf(const std::optional<cuff::Profile>& profile)
{
    return {"profile_json", profile ? QString::fromStdString(cuff::toJson(*profile)) : QString()};
}

std::optional<cuff::Profile> profileIn(const Row& waveform)
{
    const QString json = waveform.text("profile_json");
    return json.isEmpty() ? std::nullopt : std::optional(must(cuff::parseProfile(json.toStdString())));
}

void storeWaveform(Ledger& ledger, ReadingKey reading, const Waveform& waveform)
{
    ledger.insert(Table::Waveforms, {{"reading", reading},
                                     {"csv_zstd", compressed(formats::csvOf(waveform.recording))},
                                     fieldOf(waveform.profile)});
}

void storeProfile(Ledger& ledger, ReadingKey reading, const std::optional<cuff::Profile>& profile)
{
    if (const auto row = ledger.db().row("SELECT id FROM waveforms WHERE reading = ?", {reading}))
        ledger.update(Table::Waveforms, row->whole("id"), {fieldOf(profile)});
}

std::string csvIn(const Row& waveform)
{
    auto text = decompressed(waveform["csv_zstd"].toByteArray());
    if (!text) refuse(ErrorKind::Damaged, Message::tr("The stored curves of this reading are damaged."));
    return std::move(*text);
}

std::optional<Waveform> waveformIn(Connection& db, ReadingKey reading)
{
    const auto row = db.row("SELECT * FROM waveforms WHERE reading = ?", {reading});
    if (!row) return std::nullopt;
    return Waveform{must(formats::parseTableRecording(csvIn(*row), std::nullopt)), profileIn(*row)};
}

} // namespace sphygma::records

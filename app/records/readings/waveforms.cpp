#include "app/records/readings/waveforms.h"

#include "app/records/store/compression.h"
#include "core/cuff/profile/profile_json.h"
#include "core/formats/text/table_recording.h"
#include "core/formats/text/table_writer.h"

namespace sphygma::records {

Fields::value_type toProfileField(const std::optional<cuff::Profile>& profile)
{
    return {"profile_json", profile ? QString::fromStdString(cuff::toJson(*profile)) : QString()};
}

std::optional<cuff::Profile> profileFromRow(const Row& waveform)
{
    const QString json = waveform.text("profile_json");
    return json.isEmpty() ? std::nullopt : std::optional(unwrap(cuff::parseProfile(json.toStdString())));
}

void storeWaveform(AuditedTransaction& transaction, ReadingKey reading, const Waveform& waveform)
{
    transaction.insert(Table::Waveforms, {{"reading", reading},
                                          {"csv_zstd", compressZstd(formats::toCsv(waveform.recording))},
                                          toProfileField(waveform.profile)});
}

void storeProfile(AuditedTransaction& transaction, ReadingKey reading, const std::optional<cuff::Profile>& profile)
{
    if (const auto row = transaction.db().row("SELECT id FROM waveforms WHERE reading = ?", {reading}))
        transaction.update(Table::Waveforms, row->integer("id"), {toProfileField(profile)});
}

std::string decompressWaveformCsv(const Row& waveform)
{
    auto text = decompressZstd(waveform["csv_zstd"].toByteArray());
    if (!text) throwError(ErrorKind::Damaged, Message::tr("The stored waveforms of this reading are damaged."));
    return std::move(*text);
}

std::optional<Waveform> queryWaveform(Connection& db, ReadingKey reading)
{
    const auto row = db.row("SELECT * FROM waveforms WHERE reading = ?", {reading});
    if (!row) return std::nullopt;
    return Waveform{unwrap(formats::parseTableRecording(decompressWaveformCsv(*row), std::nullopt)),
                    profileFromRow(*row)};
}

} // namespace sphygma::records

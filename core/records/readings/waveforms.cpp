#include "core/records/readings/waveforms.h"

#include "core/cuff/profile/profile_json.h"
#include "core/formats/text/table_recording.h"
#include "core/formats/text/table_writer.h"
#include "core/records/store/compression.h"

namespace sphygma::records {
namespace {

Value jsonOf(const std::optional<cuff::Profile>& profile)
{
    return profile ? QString::fromStdString(cuff::toJson(*profile)) : QString();
}

} // namespace

void storeWaveform(Ledger& ledger, ReadingKey reading, const Waveform& waveform)
{
    ledger.insert(Table::Waveforms, {{"reading", reading},
                                     {"csv_zstd", compressed(formats::csvOf(waveform.recording))},
                                     {"profile_json", jsonOf(waveform.profile)}});
}

void storeProfile(Ledger& ledger, ReadingKey reading, const std::optional<cuff::Profile>& profile)
{
    if (const auto row = ledger.db().row("SELECT id FROM waveforms WHERE reading = ?", {reading}))
        ledger.update(Table::Waveforms, row->whole("id"), {{"profile_json", jsonOf(profile)}});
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
    Waveform waveform{must(formats::parseTableRecording(csvIn(*row), std::nullopt)), {}};
    if (const QString json = row->text("profile_json"); !json.isEmpty())
        waveform.profile = must(cuff::parseProfile(json.toStdString()));
    return waveform;
}

} // namespace sphygma::records

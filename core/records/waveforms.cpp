#include "core/records/waveforms.h"

#include "core/cuff/profile/profile_json.h"
#include "core/formats/table_recording.h"
#include "core/formats/write_recording.h"

#include <zstd.h>

namespace sphygma::records {
namespace {

QByteArray compressed(std::string_view text)
{
    constexpr int level = 9;
    QByteArray bytes(static_cast<qsizetype>(ZSTD_compressBound(text.size())), Qt::Uninitialized);
    const std::size_t size =
        ZSTD_compress(bytes.data(), static_cast<std::size_t>(bytes.size()), text.data(), text.size(), level);
    if (ZSTD_isError(size) != 0) refuse(ErrorKind::Internal, Message::tr("The recording could not be compressed."));
    return bytes.first(static_cast<qsizetype>(size));
}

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
    constexpr std::size_t largest = std::size_t{1} << 30U;
    const QByteArray bytes = waveform["csv_zstd"].toByteArray();
    const auto stored = static_cast<std::size_t>(bytes.size());
    const std::size_t size = ZSTD_getFrameContentSize(bytes.constData(), stored);
    std::string text(size <= largest ? size : 0, '\0');
    if (size > largest || ZSTD_decompress(text.data(), size, bytes.constData(), stored) != size)
        refuse(ErrorKind::Damaged, Message::tr("The stored curves of this reading are damaged."));
    return text;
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

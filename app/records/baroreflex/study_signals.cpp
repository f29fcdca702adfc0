#include "app/records/baroreflex/study_signals.h"

#include "app/records/store/compression.h"
#include "core/beats/edits_file.h"
#include "core/formats/text/table_writer.h"

namespace sphygma::records {
namespace {

enum class SignalKind : std::uint8_t { Recording, Beats };

constexpr auto namesOf(SignalKind /*tag*/)
{
    return std::array{"recording", "beats"};
}

[[noreturn]] void throwStudyDamaged()
{
    throwError(ErrorKind::Damaged, Message::tr("The stored data of this study is damaged."));
}

std::string formatStoredSignals(const Recording& recording, const beats::ChannelNames& used)
{
    constexpr std::size_t maxSamples = 5'000'000;
    std::size_t samples = 0;
    for (const Channel& channel : recording.channels)
        samples += channel.samples.size();
    if (samples <= maxSamples) return formats::toCsv(recording);

    Recording kept;
    kept.origin = recording.origin;
    kept.clocks = recording.clocks;
    std::ranges::copy_if(recording.channels, std::back_inserter(kept.channels), [&used](const Channel& channel) {
        return channel.name == used.ecg || channel.name == used.ppg || channel.name == used.arterial;
    });
    return formats::toCsv(kept);
}

baroreflex::BaroreflexInput parseStoredSignals(const Row& stored, const Row& report)
{
    const std::string text = decompressStudyColumn(stored, "csv_zstd");
    if (stored.enumValue<SignalKind>("kind") == SignalKind::Beats) {
        auto table = formats::parseBeatTable(text);
        if (!table || !*table) throwStudyDamaged();
        return baroreflex::BaroreflexInput::fromTable(std::move(**table));
    }

    auto source = baroreflex::BaroreflexInput::fromRecording(unwrap(formats::parseSphygmaCsv(text)));
    source.names = unwrap(baroreflex::parseAssessment(decompressStudyColumn(report, "result_json_zstd"))).channels;
    // A channel name that a spreadsheet would read as a formula is stored escaped, so it may no longer match.
    for (std::string* name : {&source.names.ecg, &source.names.ppg, &source.names.arterial})
        if (std::ranges::count(source.recording->channels, *name, &Channel::name) == 0) name->clear();
    if (const QString json = report.text("edits_json"); !json.isEmpty())
        source.edits = unwrap(beats::parseEdits(json.toStdString(), source.recording->duration()));
    return source;
}

} // namespace

std::string decompressStudyColumn(const Row& row, const char* column)
{
    auto text = decompressZstd(row[column].toByteArray());
    if (!text) throwStudyDamaged();
    return std::move(*text);
}

void storeSignals(AuditedTransaction& transaction, StudyKey key, const baroreflex::BaroreflexInput& source,
                  const beats::ChannelNames& used)
{
    transaction.insert(Table::StudySignals,
                       {{"study", key},
                        {"kind", source.table ? SignalKind::Beats : SignalKind::Recording},
                        {"csv_zstd", compressZstd(source.table ? toCsv(*source.table)
                                                               : formatStoredSignals(*source.recording, used))}});
}

Result<baroreflex::BaroreflexInput> loadSignals(Records& records, StudyKey key, int version)
{
    return records.read(Permission::PatientCare, [key, version](Connection& db) {
        const auto stored = db.row("SELECT * FROM study_signals WHERE study = ?", {key});
        const auto report = db.row("SELECT * FROM study_reports WHERE study = ? AND version = ?", {key, version});
        if (!stored || !report)
            throwError(ErrorKind::NotFound, Message::tr("There is no study %1.").arg(std::to_underlying(key)));
        return parseStoredSignals(*stored, *report);
    });
}

} // namespace sphygma::records

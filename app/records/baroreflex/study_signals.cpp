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

[[noreturn]] void refuseAsDamaged()
{
    refuse(ErrorKind::Damaged, Message::tr("What is stored of this study is damaged."));
}

std::string keptTextOf(const Recording& recording, const beats::ChannelNames& used)
{
    constexpr std::size_t mostSamples = 5'000'000;
    std::size_t samples = 0;
    for (const Channel& channel : recording.channels)
        samples += channel.samples.size();
    if (samples <= mostSamples) return formats::csvOf(recording);

    Recording kept;
    kept.origin = recording.origin;
    kept.clocks = recording.clocks;
    std::ranges::copy_if(recording.channels, std::back_inserter(kept.channels), [&used](const Channel& channel) {
        return channel.name == used.ecg || channel.name == used.ppg || channel.name == used.arterial;
    });
    return formats::csvOf(kept);
}

baroreflex::Source sourceOf(const Row& stored, const Row& report)
{
    const std::string text = studyTextIn(stored, "csv_zstd");
    if (stored.choice<SignalKind>("kind") == SignalKind::Beats) {
        auto table = formats::parseBeatTable(text);
        if (!table || !*table) refuseAsDamaged();
        return baroreflex::Source::of(std::move(**table));
    }

    auto source = baroreflex::Source::of(must(formats::parseWrittenCsv(text)));
    source.names = must(baroreflex::parseAssessment(studyTextIn(report, "result_json_zstd"))).channels;
    // A title that a spreadsheet would take for a formula is not stored to the letter.
    for (std::string* name : {&source.names.ecg, &source.names.ppg, &source.names.arterial})
        if (std::ranges::count(source.recording->channels, *name, &Channel::name) == 0) name->clear();
    if (const QString json = report.text("edits_json"); !json.isEmpty())
        source.edits = must(beats::parseEdits(json.toStdString(), source.recording->duration()));
    return source;
}

} // namespace

std::string studyTextIn(const Row& row, const char* column)
{
    auto text = decompressed(row[column].toByteArray());
    if (!text) refuseAsDamaged();
    return std::move(*text);
}

void storeSignals(Ledger& ledger, StudyKey key, const baroreflex::Source& source, const beats::ChannelNames& used)
{
    ledger.insert(Table::StudySignals, {{"study", key},
                                        {"kind", source.table ? SignalKind::Beats : SignalKind::Recording},
                                        {"csv_zstd", compressed(source.table ? csvOf(*source.table)
                                                                             : keptTextOf(*source.recording, used))}});
}

Result<baroreflex::Source> loadSignals(Records& records, StudyKey key, int version)
{
    return records.read(Right::Care, [key, version](Connection& db) {
        const auto stored = db.row("SELECT * FROM study_signals WHERE study = ?", {key});
        const auto report = db.row("SELECT * FROM study_reports WHERE study = ? AND version = ?", {key, version});
        if (!stored || !report)
            refuse(ErrorKind::NotFound, Message::tr("There is no study %1.").arg(std::to_underlying(key)));
        return sourceOf(*stored, *report);
    });
}

} // namespace sphygma::records

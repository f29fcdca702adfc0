#include "core/formats/edf/edf.h"
#include "core/formats/edf/edf_header.h"
#include "core/formats/edf/edf_writer.h"
#include "core/formats/encoding.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/beat_table.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/recorder_export.h"
#include "core/formats/text/reference_table.h"
#include "core/formats/text/table_writer.h"
#include "core/formats/wfdb/wfdb_header.h"
#include "core/formats/write_recording.h"
#include "device/simulator/heart_recording.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

#include <FLAC/stream_encoder.h>
#include <fmt/core.h>

#include <algorithm>

namespace sphygma::fuzz {
namespace {

void requireValid(const Channel& channel)
{
    // A few input bytes can describe a gap of millions of samples, so only both ends are checked.
    constexpr std::size_t maxChecked = 5000;
    require(formats::isValidSamplingRate(channel.rate), "a channel has a rate");
    const std::size_t count = std::min(channel.size(), maxChecked);
    for (const std::size_t first : {std::size_t{0}, channel.size() - count})
        require(std::ranges::none_of(channel.read(first, count), [](float sample) { return std::isinf(sample); }),
                "no sample is infinite");
}

void requireValid(const Result<Recording>& recording)
{
    if (!recording) {
        require(!recording.error().message.english().empty(), "a refusal says why");
        return;
    }
    require(!recording->channels.empty(), "a recording has a channel");
    for (const Channel& channel : recording->channels)
        requireValid(channel);
    for (const auto& [at, duration, text] : recording->annotations)
        require(std::isfinite(at) && std::isfinite(duration) && duration >= 0, "an annotation has a time");
    require(std::ranges::is_sorted(recording->annotations, {}, &Annotation::at), "annotations are in order");
    require(std::isfinite(recording->cuff.zero.value_or(0)), "the empty cuff has a pressure");
}

bool haveSameSamples(const Channel& loaded, const Channel& kept)
{
    if (loaded.size() != kept.size()) return false;
    // Start in the middle, so that decoding begins inside a frame or a data record.
    const std::size_t first = loaded.size() / 3;
    std::vector<float> samples(std::min<std::size_t>(loaded.size() - first, 5000));
    if (kept.stored) kept.stored->decode(first, samples);
    return !kept.stored || std::ranges::equal(loaded.view(first, samples.size()), samples, [](float a, float b) {
        return std::isnan(a) ? std::isnan(b) : std::abs(a - b) <= 1e-6F * std::abs(a) + 1e-30F;
    });
}

void requireSameSamples(const Result<Recording>& loaded, const Result<Recording>& kept)
{
    requireValid(loaded);
    requireValid(kept);
    require(loaded.has_value() == kept.has_value() &&
                (!loaded || std::ranges::equal(loaded->channels, kept->channels, haveSameSamples)),
            "samples that stay in their file are the same as those that are loaded");
}

/// Returns a recording with one sampling rate, and one with two rates, a gap, annotations and metadata.
std::vector<Recording> shortRecordings()
{
    const Recording plain = simulator::simulateRecording(simulator::HeartScenario{.rate = 10, .duration = 3}).recording;
    Recording rich = plain;
    rich.channels.push_back({"cuff", "mmHg", 2.5, {0, 40, 80, std::nanf(""), 160, 120, 80}});
    rich.annotations = {{0.5, 0, "N"}, {1.25, 0.5, "+ (AFIB"}, {2, 0, "Müßig"}};
    rich.cuff = {CuffKind::Air, 4.2, true};
    rich.clocks = ClockSharing::Separate;
    return {plain, rich};
}

constexpr std::array wfdbNames{"r.hea", "r.dat", "r.atr", "s.hea", "t.hea", "l.hea", "s.dat"};

bool namesOtherFolders(const std::filesystem::path& file)
{
    const auto header = formats::readWfdbHeader(file).value_or(formats::WfdbHeader{});
    return std::ranges::any_of(header.signals, [](const auto& signal) { return signal.file.contains('/'); }) ||
           std::ranges::any_of(header.segments, [](const auto& segment) { return segment.name.contains('/'); });
}

void runWfdb(std::string_view bytes)
{
    const test::ScratchFolder scratch;
    const auto parts = splitBundle(bytes);
    for (std::size_t i = 0; i < std::min(parts.size(), wfdbNames.size()); ++i)
        if (const auto file = scratch.write(wfdbNames.at(i), parts[i]);
            file.extension() == ".hea" && namesOtherFolders(file))
            return;
    const auto as = bytes.size() % 2 == 0 ? FileRetention::Mode::Copy : FileRetention::Mode::OpenFile;
    requireSameSamples(formats::readRecording(scratch / "r.hea"),
                       formats::openRecording(scratch / "r.hea", std::nullopt, {as, 1}));
    require(!formats::listRecordingFiles(scratch / "r.hea").empty(), "a record has files");
}

Seeds wfdbSeeds()
{
    const test::ScratchFolder scratch;
    Seeds seeds;
    for (const Recording& recording : shortRecordings()) {
        formats::writeRecording(recording, scratch / "r.hea").value();
        seeds.push_back(joinBundle({scratch.read("r.hea"), scratch.read("r.dat"),
                                    recording.annotations.empty() ? "" : scratch.read("r.atr")}));
    }
    const std::string data = scratch.read("r.dat");
    const auto headerFor = [](std::string_view storage, std::string_view file = "r.dat") {
        return fmt::format("r 2 250/10(3) 12\n{0} {1} 100(-5)/mmHg 12 0 7 1 0 ABP\n{0} {1} 200 12 0 0 0 0 II\n", file,
                           storage);
    };
    for (const char* storage :
         {"0", "8", "24", "32", "61", "80", "160", "212", "310", "311", "16x2:1+4", "212x3", "212x03"})
        seeds.push_back(joinBundle({headerFor(storage), data}));
    seeds.push_back(joinBundle({headerFor("516x2+1"), encodeTwoRampsAsFlac()}));
    for (const char* record : {"r/3 2 250 30\ns 12\n~ 6\nt 12\n", "r/4 2 250 30\nl 0\ns 12\n~ 6\nt 12\n"})
        seeds.push_back(joinBundle({record, data, scratch.read("r.atr"), headerFor("16"), headerFor("212", "s.dat"),
                                    headerFor("0", "~"), data}));
    return seeds;
}

void runEdf(std::string_view bytes)
{
    formats::looksLikeEdf(bytes);
    const auto file = std::make_shared<const FileBytes>(std::string(bytes));
    requireSameSamples(formats::parseEdf(bytes), formats::parseEdf(file->bytes(), file));
}

Seeds edfSeeds()
{
    Seeds seeds;
    for (const Recording& recording : shortRecordings()) {
        Warnings losses;
        const std::string file = formats::encodeEdf(recording, losses).value();
        std::string broken = std::string(file).replace(file.find("EDF+C"), 5, "EDF+D");
        if (const auto last = broken.rfind("+2\x14\x14"); last != std::string::npos) broken[last + 1] = '7';
        seeds.insert(seeds.end(), {file, broken, "\xFF" + ("BIOSEMI" + file.substr(8))});
    }
    return seeds;
}

void requireValid(const formats::BeatTable& table)
{
    for (const Series* column : {&table.times, &table.intervalsMs, &table.transitMs, &table.systolic}) {
        require(column->empty() || column->size() == table.intervalsMs.size(), "each column has a row for each beat");
        require(std::ranges::none_of(*column, [](double value) { return std::isinf(value); }), "no cell is infinite");
    }
}

void runTable(std::string_view bytes)
{
    auto text = formats::decodeText(std::string(bytes));
    if (!text) return;
    formats::normalizeLineEndings(*text);
    // Each input goes to only one parser, which keeps fuzzing fast. Inputs of odd length are given a sampling rate.
    if (text->starts_with("file")) {
        const test::ScratchFolder scratch;
        for (const auto& row :
             formats::readReferenceTable(scratch.write("t.csv", bytes)).value_or(formats::ReferenceTable()).rows)
            require(row.pressures.systolic > row.pressures.diastolic, "a reference has two pressures, in order");
    } else if (const auto beats = formats::parseBeatTable(*text)) {
        if (*beats) requireValid(**beats);
    } else if (text->starts_with("# Sim")) {
        requireValid(formats::parseSphygmaCsv(*text));
    } else {
        requireValid(formats::parseTextExport(*text, bytes.size() % 2 == 1 ? std::optional(100.0) : std::nullopt));
    }
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): long seeds take several lines.
Seeds tableSeeds()
{
    using namespace std::string_literals;
    const std::string labChart = "Interval=\t500 ms\nExcelDateTime=\t45000.0000{}\t1/2/2023\nChannelTitle=\tBP\tECG\n"
                                 "Range=\t300.0 mmHg\t2 mV\n0\t80\t1\n0.5\t81\t2\t#* Stand\n1\t82\tNaN\n2.5\t83\t4\n";
    Seeds seeds{
        formats::toCsv({{0, 0.8, 1.7}, {800, 900, missing}, {210, 215, 205}, {120, 124, 118}, Origin::Simulated, {}}),
        "RR (s);SBP [kPa]\n0,81;16\n;\n0,9;17\n0,85;x\nMean;1\n",
        "file,subject,systolic,mean,diastolic\n01.csv,anna,115,,75\n\"0 2.csv\",bo,130,100,85\n",
        "Title\n\nZeit;Druck;Text\nms;kPa;\n1.000;1,5;a\n1.004;n/a;b\n1.008;2e1;c\n1.020;3;d\n1.024;4;e\n",
        "Time,SpO2(%),Pulse\n23:59:56 Jan 31 2024,95,60\n00:00:00 Feb 01 2024,--,61\n00:00:04 Feb 01 2024,93,62\n",
        "t|p\n2026-01-02T11:59:58.5+01:00|1 mmHg\n2026-01-02T11:59:58.5+01:00|2 mmHg\n2026-01-02T11:59:59+01:00|3 "
        "mmHg\n",
        "A_TIME,A_VALUE,B_TIME,B_VALUE\n0,1,5,7\n10,2,25,8\n21,3,45,9\n29,4,65,1\n30,5,,\n50,6,,\n",
        "# fs = 1 kHz\ntime (s)  cuff pressure\n0.00  1\n0.01  2\n0.02  3\n",
        "\xFF\xFE"
        "1\0\n\0"
        "2\0\n\0"
        "3\0\n"s,
        fmt::format(fmt::runtime(labChart), 1) + fmt::format(fmt::runtime(labChart), 9),
        "# OpenSignals Text File Format\n"
        R"(# {"0": {"sensor": ["ECG", "RAW"], "column": ["nSeq", "I1", "A1", "A2"], "label": ["A1", "A2"], )"
        R"("sampling rate": 100, "position": 0, "convertedValues": 1}})"
        "\n# EndOfHeader\n14\t0\t500\t1\t\n15\t1\t501\t2\t\n1\t1\t503\t4\t\n2\t0\t504\t5\t\n",
        "Signal Type: Thorax_Type\nSample Rate: 2\nLength: 3\nUnit: uV\n\nData:\n4\n-5\n6\n"};
    for (Recording recording : shortRecordings()) {
        seeds.push_back(formats::toCsv(recording));
        recording.origin = Origin::Recorded;
        seeds.push_back(formats::toCsv(recording));
    }
    return seeds;
}
// NOLINTEND(bugprone-suspicious-missing-comma)

} // namespace

std::string encodeTwoRampsAsFlac()
{
    const test::ScratchFolder scratch;
    std::vector<std::int32_t> values(96);
    std::ranges::generate(values, [next = 0]() mutable { return ++next; });
    FLAC__StreamEncoder* encoder = FLAC__stream_encoder_new();
    FLAC__stream_encoder_set_channels(encoder, 2);
    FLAC__stream_encoder_set_blocksize(encoder, 16);
    FLAC__stream_encoder_init_file(encoder, (scratch / "flac").c_str(), nullptr, nullptr);
    FLAC__stream_encoder_process_interleaved(encoder, values.data(), 48);
    FLAC__stream_encoder_finish(encoder);
    FLAC__stream_encoder_delete(encoder);
    return scratch.read("flac");
}

std::vector<Target> recordingTargets()
{
    return {{"wfdb", runWfdb, wfdbSeeds}, {"edf", runEdf, edfSeeds}, {"table", runTable, tableSeeds}};
}

} // namespace sphygma::fuzz

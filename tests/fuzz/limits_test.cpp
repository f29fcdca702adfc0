#include "app/exchange/diary/sheet.h"
#include "core/base/files.h"
#include "core/beats/edits_file.h"
#include "core/cuff/cuff_features.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "core/formats/encoding.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/beat_table.h"
#include "core/formats/wfdb/flac.h"
#include "core/trigger/night_log.h"
#include "device/protocols/sphygma_protocol.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <fstream>
#include <thread>

namespace sphygma::fuzz {
namespace {

using test::failedWith;
using testing::IsNan;

std::string repeated(std::string_view text, std::size_t count)
{
    std::string all;
    for (std::size_t i = 0; i < count; ++i)
        all += text;
    return all;
}

class InputLimitsTest : public testing::Test {
protected:
    /// Writes a sparse file: `start`, then a hole that takes no disk space, then the 16-bit value 1000 in the last two
    /// bytes.
    std::filesystem::path writeSparseFile(std::string_view name, std::string_view start, std::size_t size) const
    {
        const auto file = scratch.write(name, start);
        std::filesystem::resize_file(file, size - 2);
        std::ofstream(file, std::ios::app) << "\xE8\x03";
        return file;
    }

    Result<Recording> read(std::string_view name, std::string_view bytes) const
    {
        return formats::readRecording(scratch.write(name, bytes));
    }

    static std::string edfHeader(std::size_t signals, std::size_t records, std::size_t samples)
    {
        std::string header = fmt::format("{:236}{:<8}{:<8}{:<4}", "0", records, 1, signals);
        for (const std::string& field : {std::string(104, ' '), fmt::format("{:<8}", -1000), fmt::format("{:<8}", 1000),
                                         fmt::format("{:<8}", -1000), fmt::format("{:<8}", 1000), std::string(80, ' '),
                                         fmt::format("{:<8}", samples), std::string(32, ' ')})
            header += repeated(field, signals);
        return header;
    }

    static constexpr std::size_t weekS = std::size_t{7} * 86'400;
    test::ScratchFolder scratch;
};

TEST_F(InputLimitsTest, OpensSevenDaysOfTwelveChannels)
{
    constexpr std::size_t bytes = weekS * 1000 * 12 * 2;
    const std::string header = edfHeader(12, weekS, 1000);
    writeSparseFile("r.dat", "", bytes);
    for (const auto& file : {scratch.write("r.hea", "r 12 1000\n" + repeated("r.dat 16 1 16 0 0 1 0 II\n", 12)),
                             scratch.write("x.hea", "x 12 250\n" + repeated("r.dat 16x4 1\n", 12)),
                             writeSparseFile("r.edf", header, header.size() + bytes)}) {
        for (const FileRetention keeping : {mappedIfLarge, copiedIfLarge}) {
            const auto week = formats::openRecording(file, {}, keeping);

            ASSERT_TRUE(test::succeeded(week));
            ASSERT_EQ(week->channels.size(), 12U);
            EXPECT_EQ(week->duration(), weekS);
            EXPECT_EQ(week->channels[10].at(weekS * 1000 - 1), 0);
            EXPECT_EQ(week->channels[11].at(weekS * 1000 - 1), 1000);
            EXPECT_EQ(test::joinWarningTexts(week->warnings), "");
        }
        EXPECT_TRUE(failedWith(formats::readRecording(file), ErrorKind::File, "larger than 2048 MB"));
    }
}

TEST_F(InputLimitsTest, RejectsOverlongCuffChannel)
{
    const auto extractFromSparseFile = [this](int rate, std::size_t samples) {
        writeSparseFile("r.dat", "", 2 * samples);
        const auto file = scratch.write("r.hea", fmt::format("r 1 {}\nr.dat 16 1/mmHg 16 0 0 0 0 cuff\n", rate));
        return cuff::extractFeatures(formats::openRecording(file, {}, mappedIfLarge).value());
    };

    EXPECT_TRUE(failedWith(extractFromSparseFile(1000, weekS * 1000), ErrorKind::File, "200 million samples"));
    EXPECT_TRUE(failedWith(extractFromSparseFile(15, 2 * weekS * 15), ErrorKind::File, "10 days"));
}

TEST_F(InputLimitsTest, ReadsGapsFromShrunkenFile)
{
    writeSparseFile("r.dat", "", 3 * maxFileBytes);
    const std::string header = edfHeader(1, weekS, 2000);
    const std::array files{scratch.write("r.hea", "r 1 1000\nr.dat 16 1\n"),
                           writeSparseFile("r.edf", header, header.size() + weekS * 4000)};
    for (const auto& file : files) {
        const Recording recording = formats::openRecording(file, {}, copiedIfLarge).value();
        std::filesystem::resize_file(file.extension() == ".hea" ? scratch / "r.dat" : file, 0);

        EXPECT_THAT(recording.channels[0].at(1'000'000), IsNan());
    }
}

TEST_F(InputLimitsTest, LimitsSizeOfEachFileType)
{
    EXPECT_TRUE(
        failedWith(formats::openRecording(writeSparseFile("r.edf", "", maxRetainedFileBytes + 1), {}, mappedIfLarge),
                   ErrorKind::File, "65536 MB"));
    EXPECT_TRUE(
        failedWith(formats::readRecording(writeSparseFile("r.csv", "", maxFileBytes + 1)), ErrorKind::File, "2048 MB"));
    EXPECT_TRUE(
        failedWith(formats::readRecording(writeSparseFile("r.txt", "", maxFileBytes)), ErrorKind::Format, "binary"));
    EXPECT_TRUE(failedWith(formats::readRecording(writeSparseFile("r.hea", "", maxWfdbHeaderBytes + 1)),
                           ErrorKind::File, "16 MB"));
    EXPECT_TRUE(failedWith(cuff::loadProfile(writeSparseFile("p.json", "", maxProfileBytes + 1).string()),
                           ErrorKind::Profile, "1 MB"));
    EXPECT_TRUE(failedWith(exchange::readSheets(writeSparseFile("d.csv", "", exchange::maxDiaryBytes + 1)),
                           ErrorKind::File, "64 MB"));
    writeSparseFile("r.csv.beats.json", "", maxBeatEditsBytes + 1);
    EXPECT_TRUE(failedWith(beats::loadEdits(scratch / "r.csv", {}), ErrorKind::File, "16 MB"));
}

TEST_F(InputLimitsTest, StopsReadingEndlessDevice)
{
    EXPECT_TRUE(failedWith(formats::readRecording("/dev/zero"), ErrorKind::File, "more than 16 MB"));
}

TEST_F(InputLimitsTest, WaitsOnlyForPipeWithWriter)
{
    const auto pipe = scratch / "pipe";
    ASSERT_EQ(::mkfifo(pipe.c_str(), 0600), 0);
    EXPECT_TRUE(failedWith(formats::readRecording(pipe), ErrorKind::File, "no program writes"));

    // A pipe that has a writer may stay silent for longer than the timeout.
    const std::jthread writer([end = ::open(pipe.c_str(), O_RDWR | O_CLOEXEC)] {
        std::this_thread::sleep_for(std::chrono::milliseconds(pipeWriterTimeoutMs + 100));
        std::ignore = ::write(end, "ab", 2);
        pollfd unread{end, POLLIN, 0};
        for (int round = 0; round < 1000 && ::poll(&unread, 1, 0) > 0; ++round)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        ::close(end);
    });
    EXPECT_EQ(readFile(pipe).value_or(""), "ab");
}

TEST_F(InputLimitsTest, LimitsLineLengthExceptTrailingZeros)
{
    const std::string rows = "time_s,p\n0,1\n1,2\n2,3\n";
    const std::string line = rows + std::string(maxLineBytes + 1, '1');

    EXPECT_TRUE(failedWith(read("r.csv", line), ErrorKind::Format, "longer than 1 MB"));
    EXPECT_TRUE(failedWith(exchange::parseSheets(line), ErrorKind::Format, "longer than 1 MB"));
    EXPECT_TRUE(failedWith(formats::readRecording(writeSparseFile("r.csv", line, maxFileBytes)), ErrorKind::Format,
                           "longer than 1 MB"));
    EXPECT_FALSE(formats::hasOverlongLine(rows + std::string(maxLineBytes, '1') + "\n1"));
    EXPECT_FALSE(formats::hasOverlongLine(rows + std::string(2 * maxLineBytes, '\0')));
}

TEST_F(InputLimitsTest, LimitsChannelAndSegmentCounts)
{
    constexpr std::size_t many = maxRecordingChannels + 1;
    const std::string labChart = "Interval=\t1\nChannelTitle=";
    const auto refused = [](const Result<Recording>& recording, std::string_view words) {
        return failedWith(recording, ErrorKind::Format, words);
    };

    EXPECT_TRUE(refused(read("r.hea", "r 4097 250\n"), "4096 channels"));
    EXPECT_TRUE(refused(read("r.edf", edfHeader(many, 1, 1)), "4096 channels"));
    EXPECT_TRUE(refused(read("r.txt", labChart + repeated("\ta", many) + "\n1\n"), "4096 channels"));
    EXPECT_TRUE(refused(
        read("r.txt", R"(# OpenSignals {"a": {"sampling rate": 1, "column": [)" + repeated("1,", many) + "1]}}\n"),
        "4096 channels"));
    EXPECT_TRUE(refused(read("r.csv", repeated(repeated("1,", 5000) + "1\n", 2)), "1024 columns"));
    EXPECT_TRUE(refused(read("r.hea", "r/200000 1 250\n" + repeated("~ 1\n", maxWfdbSegments + 1)), "100000 segments"));
    EXPECT_TRUE(refused(read("r.hea", "r/1 1 250\nr 1\n"), "itself a multi-segment record"));
    scratch.write("s.hea", "s 100\n" + repeated("r.dat 16\n", 100));
    EXPECT_TRUE(refused(read("r.hea", "r/5001 100 250\n" + repeated("s 1\n", 5001)), "500000 segments"));
    EXPECT_TRUE(refused(read("r.txt", labChart + '\t' + std::string(256'000, 'a') + '\n' + repeated("1\nx=\n", 600)),
                        "500000 segments"));
    EXPECT_TRUE(refused(
        formats::openRecording(writeSparseFile("r.edf", edfHeader(1, 0, 1), 3 * maxFileBytes), {}, mappedIfLarge),
        "100000000 data records"));
}

TEST_F(InputLimitsTest, LimitsSamplingRateInEachFormat)
{
    scratch.write("r.dat", "abcd");
    for (const auto& [name, bytes] : std::vector<std::pair<const char*, std::string>>{
             {"r.hea", "r 1 2e7\nr.dat 16\n"},
             {"r.hea", "r 1 1e7\nr.dat 16x2\n"},
             {"r.edf", edfHeader(1, 1, 20'000'000) + "ab"},
             {"r.csv", "time_s,p\n0,1\n2e6,2\n4e6,3\n"},
             {"r.csv", "time_s,p\n0,1\n1e-8,2\n2e-8,3\n"},
             {"r.txt", "Interval=\t1e-9\nChannelTitle=\ta\n1\n"},
             {"r.txt", R"(# OpenSignals {"a": {"sampling rate": 1e9, "column": ["a"]}})"}})
        EXPECT_TRUE(failedWith(read(name, bytes), ErrorKind::Format, "from 0.000001 to 10000000 Hz")) << bytes;
}

TEST_F(InputLimitsTest, LimitsJsonAndXmlNesting)
{
    const std::string deep =
        R"({"a": "]]\"]", "b": )" + repeated("[", maxNestingDepth) + repeated("]", maxNestingDepth) + "}";
    const std::string elements = repeated("<a>", maxNestingDepth + 1);
    scratch.write("r.csv.beats.json", deep);

    EXPECT_TRUE(failedWith(cuff::loadProfile(scratch.write("p.json", "/* \" */" + deep).string()), ErrorKind::Profile,
                           "1024 levels"));
    EXPECT_TRUE(failedWith(beats::loadEdits(scratch / "r.csv", {}), ErrorKind::Format, "1024 levels"));
    EXPECT_TRUE(failedWith(read("r.txt", "# OpenSignals " + deep), ErrorKind::Format, "1024 levels"));
    EXPECT_TRUE(failedWith(exchange::parseSheets(deep), ErrorKind::Format, "1024 levels"));
    for (const std::string& strings : {elements, "<si><rPh>" + elements})
        EXPECT_TRUE(failedWith(exchange::parseSheets(zipWorkbook(joinBundle({"", strings, "", "<sheet/>"}))),
                               ErrorKind::Format, "1024 levels"));
}

TEST_F(InputLimitsTest, LimitsJsonKeyCount)
{
    EXPECT_TRUE(failedWith(checkJsonShape('{' + repeated(R"("a":1,)", maxJsonKeys)), ErrorKind::Format, "4096 keys"));
}

TEST_F(InputLimitsTest, LimitsDecompressedFlacSize)
{
    const std::string flac = encodeTwoRampsAsFlac();
    EXPECT_EQ(formats::estimateFlacSampleCount(flac), 96U);
    // The header of a block with 65535 samples in each of eight channels.
    scratch.write("r.dat", flac + repeated("\xFF\xF8\x79\x78\x01\xFF\xFE\x1B", 2100));
    EXPECT_TRUE(failedWith(read("r.hea", "r 2 250\nr.dat 516\nr.dat 516\n"), ErrorKind::Format,
                           "more than 1073741824 samples"));
}

TEST_F(InputLimitsTest, LimitsMissingSamplesInTable)
{
    const std::string cells = repeated(",1", 200) + '\n';
    std::string table = "time_s" + repeated(",p", 200) + '\n';
    for (int row = 0; row < 30; ++row)
        table += std::to_string(row) + cells;
    EXPECT_TRUE(failedWith(read("r.csv", table + "900000" + cells), ErrorKind::Format, "jumps far ahead in line 32"));
    EXPECT_TRUE(failedWith(read("r.csv", table + repeated("30" + cells, 470) + repeated("1\n", 120'000)),
                           ErrorKind::Format, "cells are missing compared with the widest rows"));
}

TEST_F(InputLimitsTest, LimitsDiaryRowCount)
{
    EXPECT_TRUE(failedWith(exchange::parseSheets("[{}" + repeated(",1", exchange::maxDiaryRows) + ']'),
                           ErrorKind::Format, "500000 rows"));
}

TEST_F(InputLimitsTest, RejectsImplausibleSampleLoss)
{
    using wire::Frame;
    device::SphygmaProtocol host;
    const auto send = [&host](const Frame& frame) { host.receive(wire::EncodedFrame(frame).bytes(), 0); };
    send(Frame{wire::FrameType::Greeting}
             .put(wire::version)
             .put(std::uint16_t{0})
             .put(std::uint16_t{100})
             .put(std::uint8_t{0})
             .put(std::uint8_t{1})
             .put(wire::SignalType::Ecg)
             .put(1.0F));
    for (std::uint32_t first = 0; first < 100'000; first += 2000)
        send(Frame{wire::FrameType::Samples}.put(first).put(std::int16_t{1}));

    const device::DeviceEvents inbox = host.takeEvents();
    EXPECT_EQ(inbox.samples.size(), 2001U);
    EXPECT_TRUE(inbox.fault);
}

TEST_F(InputLimitsTest, TurnsOverflowingValueIntoGap)
{
    scratch.write("r.dat", "abcd");

    EXPECT_THAT(formats::parseBeatTable("RR (s)\n0.5\n0.75\n-1e308\n1\n").value().value().intervalsMs,
                testing::ElementsAre(500, 750, IsNan(), 1000));
    EXPECT_THAT(read("r.hea", "r 1 250\nr.dat 16 1(1e300)\n").value().channels.at(0).samples,
                testing::ElementsAre(IsNan(), IsNan()));
}

TEST(StoredTriggerLog, RejectsInvalidCount)
{
    const std::string log = toJson(trigger::NightLog{.nextSlot = 7});
    EXPECT_EQ(trigger::parseLog(log).value().nextSlot, 7U);
    for (const char* count : {"1e29", "-1", "0.5"})
        EXPECT_TRUE(failedWith(trigger::parseLog(std::string(log).replace(log.find('7'), 1, count)), ErrorKind::Damaged,
                               "out of range"));
}

TEST(MarkEditBatch, AddsBatchLikeSingleMarks)
{
    const Series times{5, 1, 1.02, 1.04, 3, 0.99, 5};
    beats::MarkEdits single;
    for (const Seconds time : times)
        single.add(time);
    beats::MarkEdits together;
    together.addAll(times);

    EXPECT_EQ(together, single);
}

} // namespace
} // namespace sphygma::fuzz

#include "core/formats/read_recording.h"
#include "tests/core/formats/damage.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <FLAC/stream_encoder.h>
#include <fmt/core.h>

#include <utility>

namespace sphygma::test {
namespace {

using namespace std::string_view_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsNan;

/// Writes a FLAC file with two channels, the ramp 0, 1, 2 ... and its negative, in blocks of 100 samples.
void writeFlacRamps(const std::filesystem::path& file, unsigned length)
{
    std::vector<FLAC__int32> values;
    for (int i = 0; std::cmp_less(i, length); ++i)
        values.insert(values.end(), {i, -i});
    FLAC__StreamEncoder* encoder = FLAC__stream_encoder_new();
    FLAC__stream_encoder_set_channels(encoder, 2);
    FLAC__stream_encoder_set_blocksize(encoder, 100);
    FLAC__stream_encoder_init_file(encoder, file.c_str(), nullptr, nullptr);
    FLAC__stream_encoder_process_interleaved(encoder, values.data(), length);
    FLAC__stream_encoder_finish(encoder);
    FLAC__stream_encoder_delete(encoder);
}

class WfdbTest : public testing::Test {
protected:
    Result<Recording> read(std::string_view headerText) const
    {
        return formats::readRecording(scratch.write("r.hea", headerText));
    }

    static constexpr auto header =
        "r 2 250 2\nr.dat 16 100(-100)/mmHg 16 0 0 400 0 cuff pressure\nr.dat 16 2/mV 16 4 0 0 0 II\n"sv;
    /// Two frames of 16-bit samples: 100 and -2, then 300 and the missing-sample marker.
    static constexpr auto data = "\x64\x00\xFE\xFF\x2C\x01\x00\x80"sv;
    ScratchFolder scratch;
};

TEST_F(WfdbTest, ScalesInterleavedSignals)
{
    scratch.write("r.dat", data);
    const auto recording = read(header);
    ASSERT_TRUE(succeeded(recording));
    EXPECT_EQ(recording->channelNames(), (std::vector<std::string>{"cuff pressure", "II"}));
    EXPECT_EQ(recording->channels[0].rate, 250);
    EXPECT_THAT(recording->channels[0].samples, testing::ElementsAre(2, 4));
    EXPECT_THAT(recording->channels[1].samples, testing::ElementsAre(-3, testing::IsNan()));
    EXPECT_EQ(joinWarningTexts(recording->warnings), "");
    EXPECT_TRUE(succeeded(formats::readRecording(scratch / "r.dat")));
    EXPECT_TRUE(succeeded(formats::readRecording(scratch / "r")));
}

TEST_F(WfdbTest, UnpacksFormat212)
{
    scratch.write("r.dat", "\x23\xF1\xFE"sv);
    EXPECT_THAT(read("r 1 360\nr.dat 212 1\n")->channels.at(0).samples, testing::ElementsAre(0x123, -2));
}

TEST_F(WfdbTest, RejectsTruncatedHeader)
{
    scratch.write("r.dat", data);
    for (std::size_t length = 1; length + 3 <= header.size(); ++length)
        EXPECT_TRUE(failedWith(read(header.substr(0, length)), ErrorKind::Format, "r.hea: The header is truncated"))
            << length;
}

TEST_F(WfdbTest, NamesMissingDataFile)
{
    EXPECT_TRUE(failedWith(read(header), ErrorKind::File, "r.dat: The file does not exist"));
}

TEST_F(WfdbTest, ReadsTruncatedDataFileWithWarning)
{
    scratch.write("r.dat", data);
    const auto recording = read("r 1 250 99999999999999\nr.dat 16 100/mmHg\n");
    EXPECT_EQ(recording->channels.at(0).samples.size(), 4U);
    EXPECT_THAT(joinWarningTexts(recording->warnings), testing::HasSubstr("is truncated"));
}

TEST_F(WfdbTest, WarnsOfChecksumMismatch)
{
    scratch.write("r.dat", "e" + std::string(data.substr(1)));
    EXPECT_THAT(joinWarningTexts(read(header)->warnings), testing::HasSubstr("checksum"));
}

TEST_F(WfdbTest, RejectsInvalidHeaderFields)
{
    scratch.write("r.dat", data);
    EXPECT_TRUE(failedWith(read("r 1 250\nr.dat 17 100\n"), ErrorKind::Format, "17 is not a known WFDB signal format"));
    EXPECT_TRUE(failedWith(read("r 2 250\nr.dat 16 100\nr.dat 80 100\n"), ErrorKind::Format, "conflicting formats"));
    EXPECT_TRUE(failedWith(read("r 1 62,5\nr.dat 16 100\n"), ErrorKind::Format, "62,5"));
    EXPECT_TRUE(failedWith(read("r 1 0\nr.dat 16 100\n"), ErrorKind::Format, "damaged"));
    EXPECT_TRUE(failedWith(read("r 1 250\nr.dat 16 100,5/mmHg\n"), ErrorKind::Format, "100,5"));
}

TEST_F(WfdbTest, UnpacksAllOtherFormats)
{
    // Each file encodes the samples 1, -2 and 100.
    const std::vector<std::pair<int, std::string_view>> files{
        {8, "\xFC\xFD\x66"sv},
        {24, "\x01\0\0\xFE\xFF\xFF\x64\0\0"sv},
        {32, "\x01\0\0\0\xFE\xFF\xFF\xFF\x64\0\0\0"sv},
        {61, "\0\x01\xFF\xFE\0\x64"sv},
        {80, "\x81\x7E\xE4"sv},
        {160, "\x01\x80\xFE\x7F\x64\x80"sv},
        {310, "\x02\x20\xFC\x1F"sv},
        {311, "\x01\xF8\x4F\x06"sv},
    };
    for (const auto& [format, bytes] : files) {
        SCOPED_TRACE(format);
        const auto headerText = fmt::format("r 1 360\nr.dat {} 1 0 0 5\n", format);
        scratch.write("r.dat", bytes);
        EXPECT_THAT(read(headerText).value().channels.at(0).samples, ElementsAre(1, -2, 100));
        for (std::size_t length = 0; length < bytes.size(); ++length) {
            scratch.write("r.dat", bytes.substr(0, length));
            const auto cut = read(headerText);
            EXPECT_TRUE(!cut || (cut->channels.at(0).samples.size() < 3 && cut->channels[0].samples.at(0) == 1));
        }
    }
}

TEST_F(WfdbTest, AppliesFrameLayoutModifiers)
{
    scratch.write("r.mat", "??\x81\x82\x8A\x83\x84\x94"sv);
    ASSERT_TRUE(succeeded(read("r 2 62.5/1000(3) 2\nr.mat 80x2+2 1\nr.mat 80:1+2 1\n")));
    const Recording recording = formats::readRecording(scratch / "r.mat").value();
    EXPECT_EQ(recording.channels.at(0).rate, 125);
    EXPECT_THAT(recording.channels.at(0).samples, ElementsAre(1, 2, 3, 4));
    EXPECT_EQ(recording.channels.at(1).rate, 62.5);
    EXPECT_THAT(recording.channels.at(1).samples, ElementsAre(20, IsNan()));
}

TEST_F(WfdbTest, DecodesFlacUpToDamage)
{
    writeFlacRamps(scratch / "r.dat", 1000);
    constexpr auto flacHeader = "r 2 100 500\nr.dat 516x2 1\nr.dat 516x2 2\n";
    const Recording whole = read(flacHeader).value();
    EXPECT_EQ(whole.channels.at(0).samples.at(999), 999);
    EXPECT_EQ(whole.channels.at(1).samples.at(999), -499.5);
    EXPECT_EQ(joinWarningTexts(whole.warnings), "");
    EXPECT_EQ(read("r 2 100 99999999999\nr.dat 516+7 1\nr.dat 516+7 1\n").value().channels.at(0).samples.at(0), 7);
    EXPECT_TRUE(failedWith(read("r 1 100\nr.dat 516 1\n"), ErrorKind::Format, "no FLAC samples"));

    const std::string bytes = scratch.read("r.dat");
    scratch.write("r.dat", bytes.substr(0, bytes.size() - 3));
    EXPECT_EQ(read(flacHeader).value().channels.at(0).samples.size(), 900U);
    EXPECT_THAT(joinWarningTexts(read(flacHeader)->warnings), HasSubstr("is truncated"));
    for (const std::string& damaged : makeDamagedCopies(bytes, 100)) {
        scratch.write("r.dat", damaged);
        EXPECT_TRUE(isValidOrRejected(read(flacHeader)));
    }
}

TEST_F(WfdbTest, SkipsInvalidChannels)
{
    scratch.write("r.dat", data);
    const auto recording = read("r 4 250 2\nr.dat 16 x/mV 16 0 0 0 0 bad gain\nr.dat 16 1 16 0 0 0 0 good\n"
                                "gone.dat 16 1 16 0 0 0 0 no file\n~ 0 1 16 0 0 0 0 null\n");
    ASSERT_TRUE(succeeded(recording));
    EXPECT_THAT(recording->channelNames(), ElementsAre("good", "null"));
    EXPECT_THAT(recording->channels[0].samples, ElementsAre(-2, IsNan()));
    EXPECT_THAT(recording->channels[1].samples, ElementsAre(IsNan(), IsNan()));
    EXPECT_THAT(joinWarningTexts(recording->warnings),
                testing::AllOf(HasSubstr("\"bad gain\""), HasSubstr("\"no file\"")));
}

class WfdbSegmentsTest : public WfdbTest {
protected:
    WfdbSegmentsTest()
    {
        scratch.write("layout.hea", "layout 2 1 0\n~ 0 1 8 0 0 0 0 B\n~ 0 1 8 0 0 0 0 A\n");
        scratch.write("a.hea", "a 1 1 2\na.dat 80 1 8 0 0 0 0 A\n");
        scratch.write("a.dat", "\x81\x82");
        scratch.write("b.hea", "b 2 1 1\nb.dat 80 1 8 0 0 0 0 B\nb.dat 80 2 8 0 0 0 0 A\n");
        scratch.write("b.dat", "\x87\x88");
    }
};

TEST_F(WfdbSegmentsTest, MatchesSignalsByNameAcrossGaps)
{
    const Recording recording = read("r/5 2 1 5\nlayout 0\na 2\n~ 1\nb 1\n~ 1\n").value();
    EXPECT_THAT(recording.channelNames(), ElementsAre("B", "A"));
    EXPECT_THAT(recording.channels.at(0).samples, ElementsAre(IsNan(), IsNan(), IsNan(), 7, IsNan()));
    EXPECT_THAT(recording.channels.at(1).samples, ElementsAre(1, 2, IsNan(), 4, IsNan()));
    EXPECT_EQ(joinWarningTexts(recording.warnings), "");
}

TEST_F(WfdbSegmentsTest, TreatsMissingOrCircularSegmentAsGap)
{
    const Recording recording = read("r/4 1 1 6\na 2\ngone 1\nr 1\na 2\n").value();
    EXPECT_THAT(recording.channels.at(0).samples, ElementsAre(1, 2, IsNan(), IsNan(), 1, 2));
    EXPECT_THAT(joinWarningTexts(recording.warnings), testing::AllOf(HasSubstr("gone"), HasSubstr("itself")));
    EXPECT_TRUE(failedWith(read("r/1 1 1\nr 5\n"), ErrorKind::Format, "itself"));
}

TEST_F(WfdbSegmentsTest, DoesNotAllocateForClaimedLengths)
{
    for (const char* claim :
         {"r/3 1 1\na 2\n~ 999999999999999\na 2\n", "r/2 1 1\na 999999999999999\na 2\n", "r/99999999999 1 1\na 2\n",
          "r 1 1\na.dat 80:99999999999999 1\n", "r 2 1 99999999999\na.dat 80 1\n~ 0x16000000 1\n"}) {
        const Recording recording = read(claim).value();
        ASSERT_EQ(recording.channels.size(), 1U) << claim;
        EXPECT_LT(recording.channels[0].samples.size(), 20U) << claim;
        EXPECT_FALSE(recording.warnings.empty()) << claim;
    }
    EXPECT_TRUE(failedWith(read("r 1 1 99999999999\n~ 0 1\n"), ErrorKind::Format, "no samples are stored"));
}

TEST_F(WfdbSegmentsTest, SurvivesRandomHeaderCorruption)
{
    scratch.write("r.dat", data);
    for (const auto text :
         {header, "r/4 2 1 4\nlayout 0\na 2\n~ 1\nb 1\n"sv, "r 2 9\nr.dat 8x2:1+1 1\nr.dat 8 1(2)\n"sv})
        for (const std::string& damaged : makeDamagedCopies(text, 150))
            EXPECT_TRUE(isValidOrRejected(read(damaged))) << damaged;
}

TEST_F(WfdbTest, ReadsAnnotationFile)
{
    scratch.write("r.dat", data);
    // Encodes N at sample 25, + at sample 50 with a channel and a text, a skip of 70000 samples, and V 200 samples
    // later.
    constexpr auto marks = "\x19\x04\x19\x70\x01\xF8\x03\xFC(N\0\0\0\xEC\x01\0\x70\x11\xC8\x14\0\0"sv;
    scratch.write("r.atr", marks);
    using testing::FieldsAre;
    EXPECT_THAT(read(header)->annotations,
                ElementsAre(FieldsAre(0.1, 0, "N"), FieldsAre(0.2, 0, "+ (N"), FieldsAre(281, 0, "V")));

    scratch.write("r.atr", std::string("\0\x58\x16\xFC## time resolution: 25"sv).append(marks));
    EXPECT_EQ(read(header)->annotations.at(0).at, 1);
    for (std::size_t length = 0; length < marks.size(); ++length) {
        scratch.write("r.atr", marks.substr(0, length));
        EXPECT_THAT(joinWarningTexts(read(header).value().warnings), HasSubstr("r.atr is truncated")) << length;
    }
}

} // namespace
} // namespace sphygma::test

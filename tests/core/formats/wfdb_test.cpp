#include "core/formats/read_recording.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

namespace sphygma::test {
namespace {

using namespace std::string_view_literals;

class Wfdb : public testing::Test {
protected:
    Result<Recording> read(std::string_view headerText) const
    {
        return formats::readRecording(scratch.write("r.hea", headerText));
    }

    static constexpr auto header =
        "r 2 250 2\nr.dat 16 100(-100)/mmHg 16 0 0 400 0 cuff pressure\nr.dat 16 2/mV 16 4 0 0 0 II\n"sv;
    /// 100, -2; 300, and the mark for "no sample".
    static constexpr auto data = "\x64\x00\xFE\xFF\x2C\x01\x00\x80"sv;
    Scratch scratch;
};

TEST_F(Wfdb, AppliesGainAndBaselineToInterleavedSignals)
{
    scratch.write("r.dat", data);
    const auto recording = read(header);
    ASSERT_TRUE(succeeded(recording));
    EXPECT_EQ(recording->channelNames(), (std::vector<std::string>{"cuff pressure", "II"}));
    EXPECT_EQ(recording->channels[0].rate, 250);
    EXPECT_THAT(recording->channels[0].samples, testing::ElementsAre(2, 4));
    EXPECT_THAT(recording->channels[1].samples, testing::ElementsAre(-3, testing::IsNan()));
    EXPECT_EQ(textOf(recording->warnings), "");
    EXPECT_TRUE(succeeded(formats::readRecording(scratch / "r.dat")));
    EXPECT_TRUE(succeeded(formats::readRecording(scratch / "r")));
}

TEST_F(Wfdb, UnpacksFormat212)
{
    scratch.write("r.dat", "\x23\xF1\xFE"sv);
    EXPECT_THAT(read("r 1 360\nr.dat 212 1\n")->channels.at(0).samples, testing::ElementsAre(0x123, -2));
}

TEST_F(Wfdb, RefusesAHeaderCutAnywhereBeforeTheLastName)
{
    scratch.write("r.dat", data);
    for (std::size_t length = 1; length + 3 <= header.size(); ++length)
        EXPECT_TRUE(failedWith(read(header.substr(0, length)), ErrorKind::Format, "r.hea: The header is cut off"))
            << length;
}

TEST_F(Wfdb, NamesAMissingDataFile)
{
    EXPECT_TRUE(failedWith(read(header), ErrorKind::File, "r.dat: The file does not exist"));
}

TEST_F(Wfdb, GivesWhatAShortFileHoldsWhateverTheHeaderClaims)
{
    scratch.write("r.dat", data);
    const auto recording = read("r 1 250 99999999999999\nr.dat 16 100/mmHg\n");
    EXPECT_EQ(recording->channels.at(0).samples.size(), 4U);
    EXPECT_THAT(textOf(recording->warnings), testing::HasSubstr("cut short"));
}

TEST_F(Wfdb, WarnsOfAChangedSample)
{
    scratch.write("r.dat", "e" + std::string(data.substr(1)));
    EXPECT_THAT(textOf(read(header)->warnings), testing::HasSubstr("checksum"));
}

TEST_F(Wfdb, RefusesWhatItWouldMisread)
{
    scratch.write("r.dat", data);
    EXPECT_TRUE(failedWith(read("r 1 250\nr.dat 80 100\n"), ErrorKind::Format, "format 80"));
    EXPECT_TRUE(failedWith(read("r 1 250\nr.dat 16x4 100\n"), ErrorKind::Format, "several rates"));
    EXPECT_TRUE(failedWith(read("r 1 0\nr.dat 16 100\n"), ErrorKind::Format, "damaged"));
    EXPECT_TRUE(failedWith(read("r 1 250\nr.dat 16 100,5/mmHg\n"), ErrorKind::Format, "100,5"));
}

} // namespace
} // namespace sphygma::test

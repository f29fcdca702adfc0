#include "core/base/files.h"
#include "tests/device/drivers/codec_harness.h"
#include "tests/support/real_recordings.h"

#include <gmock/gmock.h>

#include <numeric>

// The frames are published examples and captures from real devices.
namespace sphygma::test {
namespace {

constexpr const char* bitalinoName = "42 49 54 61 6C 69 6E 6F 5F 76 35 2E 32 0A ";

TEST(HealthyPi, DecodesVersion4And5Frames)
{
    const std::string four = "0A FA 14 00 02 88 FF 2C 01 90 D0 03 00 20 BF 02 00 47 0E 10 62 48 50 78 00 00 0B ";
    const std::string withOneFrameLost = formatHexBytes("Starting\n") + four + four.substr(3) + four;
    for (const std::size_t piece : feedChunkSizes) {
        CodecHarness old("healthypi", piece);
        old.feed(withOneFrameLost);
        EXPECT_THAT(old["ECG"], testing::ElementsAre(-120, testing::IsNan(), -120))
            << "a lost frame must not shift later samples";
        EXPECT_EQ(old["Resp"].front(), 300);
        EXPECT_EQ(old["SpO2"].front(), 98);
        EXPECT_EQ(old.recording.channels.front().rate, 125);
        EXPECT_THAT(old.recording.channelNames(), testing::ElementsAre("ECG", "PPG", "Resp", "SpO2", "Heart rate"))
            << "120/80 is a placeholder";
        for (int frame = 0; frame < 80; ++frame)
            old.feed(four);
        EXPECT_THAT(std::span(old["PPG"]).subspan(79),
                    testing::ElementsAre(testing::IsNan(), -250'000, testing::IsNan(), -250'000))
            << "the PPG is aligned with the ECG, which the firmware delays by 80 samples";

        CodecHarness five("healthypi", piece);
        five.feed("0A FA 16 00 02 00 9C FF FF D2 04 00 00 00 04 10 00 00 50 14 00 00 47 0E 62 48 10 00 0B");
        EXPECT_THAT(five["ECG"], testing::ElementsAre(-25'600));
        EXPECT_THAT(five["PPG"], testing::ElementsAre(-5200));
        EXPECT_THAT(five["Resp"], testing::ElementsAre(1234));
        EXPECT_THAT(five["Heart rate"], testing::ElementsAre(72));
        EXPECT_EQ(five.recording.channels.front().rate, 128);
        EXPECT_EQ(five.takeSent(), "");
    }
}

TEST(Bci, DecodesHighPulseRateAndFingerOff)
{
    for (const std::size_t piece : feedChunkSizes) {
        CodecHarness wire("bci", piece);
        wire.feed("48 62  85 32 07 48 62  C8 64 4F 16 5F  90 00 50 7F 7F");
        EXPECT_THAT(wire["PPG"], testing::ElementsAre(50, 100, testing::IsNan()));
        EXPECT_THAT(wire["Pulse rate"], testing::ElementsAre(72, 150, testing::IsNan()));
        EXPECT_THAT(wire["SpO2"], testing::ElementsAre(98, 95, testing::IsNan()));
    }
}

TEST(Contec, SendsStartKeepAliveAndStop)
{
    CodecHarness wire("contec", 4);
    wire.advance(0.1);
    EXPECT_THAT(wire.takeSent(), testing::EndsWith("7D 81 A1 80 80 80 80 80 80"));
    wire.feed("01 E0 85 D5 9A BD E3 FF FF  01 E1 84 C0 90 80 80 FF FF");
    EXPECT_THAT(wire["PPG"], testing::ElementsAre(85, testing::IsNan()));
    EXPECT_THAT(wire["SpO2"], testing::ElementsAre(99, testing::IsNan()));
    for (int period = 0; period < 3; ++period) {
        for (int second = 0; second < 5; ++second) {
            wire.advance(0.99);
            wire.feed("01 E0 84 93 92 BC E3 FF FF");
        }
        EXPECT_THAT(wire.takeSent(), testing::HasSubstr("7D 81 AF 80 80 80 80 80 80"));
    }
    wire.hangUp();
    EXPECT_EQ(wire.takeSent(), "7D 81 A2 80 80 80 80 80 80");
}

TEST(Bitalino, StartsSelectedChannelsAfterHandshake)
{
    CodecHarness wire("bitalino", 1);
    wire.advance(0.5);
    EXPECT_EQ(wire.takeSent(), "FF 07");
    wire.feed(std::string("C0 C7 1D ") + bitalinoName);
    wire.advance(0.5);
    EXPECT_EQ(wire.takeSent(), "C3 0D");
    // The first frame is the published example with two channels. The others differ only in their sequence number.
    wire.feed("F0 05 CA 5E  F0 05 CA 6B  F0 05 CA 78  F0 05 CA 8A");
    EXPECT_THAT(wire["PPG"], testing::AllOf(testing::SizeIs(4), testing::Each(641 - 512)));
    EXPECT_NEAR(wire["ECG"].at(0), -0.047, 5e-4);
    wire.hangUp();
    EXPECT_EQ(wire.takeSent(), "FF");
}

TEST(AcquisitionUnitCodec, ReportsProtocolMismatch)
{
    for (const char* driver : {"healthypi", "bitalino", "bci", "contec"}) {
        CodecHarness wire(driver, 9);
        wire.feed(formatHexBytes("120.5\n120.7\n120.6\n"));
        wire.advance(11);
        EXPECT_THAT(wire.fault.value().message.english(), testing::HasSubstr("does not match the selected protocol"))
            << driver;
    }
}

class DeviceCaptureTest : public RealRecordingsTest {
protected:
    device::Bytes loadCapture(const char* name) const
    {
        const std::string text = readFile(data / "captures" / name).value();
        return {text.begin(), text.end()};
    }
};

TEST_F(DeviceCaptureTest, DecodesContecCaptures)
{
    std::string dialogue;
    std::istringstream lines(readFile(data / "captures/contec_cms50dplus_fw46_dialogue.hex").value());
    for (std::string line; std::getline(lines, line);)
        if (line.starts_with('<')) dialogue += line.substr(1);

    for (const std::size_t piece : feedChunkSizes) {
        CodecHarness live("contec", piece);
        live.feedBytes(loadCapture("contec_cms50e_v7_live.bin"));
        EXPECT_EQ(live["PPG"].size(), 102U);
        EXPECT_EQ(std::accumulate(live["PPG"].begin(), live["PPG"].end(), 0.0), 3051);
        EXPECT_THAT(live["Pulse rate"], testing::Each(60));
        EXPECT_THAT(live["SpO2"], testing::Each(99));

        CodecHarness noFinger("contec", piece);
        noFinger.feed(dialogue);
        EXPECT_THAT(noFinger["SpO2"], testing::AllOf(testing::SizeIs(3), testing::Each(testing::IsNan())));
    }
}

TEST_F(DeviceCaptureTest, DecodesBitalinoCaptureDespiteLosses)
{
    const auto decoded = [](const device::Bytes& bytes, std::size_t piece) {
        CodecHarness wire("bitalino", piece, "ppg=0");
        wire.feed(bitalinoName);
        wire.feedBytes(bytes);
        return wire["ECG"];
    };
    const device::Bytes whole = loadCapture("bitalino_ecg_1000hz_REFRAMED.bin");
    const std::vector<float> intact = decoded(whole, 4096);
    ASSERT_EQ(intact.size(), 22'350U);
    EXPECT_EQ(std::accumulate(intact.begin(), intact.end(), 0.0,
                              [](double sum, float mV) { return sum + std::round((mV / 3 + 0.5) * 1024); }),
              11'381'448);
    EXPECT_EQ(decoded(whole, 1), intact);

    device::Bytes damaged = whole;
    damaged.erase(damaged.begin() + 30'001, damaged.begin() + 30'002);
    damaged.erase(damaged.begin() + 3000, damaged.begin() + 3015);
    const std::vector<float> recovered = decoded(damaged, 7);
    ASSERT_EQ(recovered.size(), intact.size());
    EXPECT_EQ(std::ranges::count_if(recovered, [](float sample) { return std::isnan(sample); }), 6);
    EXPECT_TRUE(
        std::ranges::equal(recovered, intact, [](float got, float sent) { return std::isnan(got) || got == sent; }));
}

} // namespace
} // namespace sphygma::test

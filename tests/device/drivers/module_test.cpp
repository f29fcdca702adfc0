#include "tests/device/drivers/codec_harness.h"
#include "tests/support/matchers.h"

#include <gmock/gmock.h>

// The frames come from the manufacturers' manuals and from published captures of real devices.
namespace sphygma::test {
namespace {

using clinical::Vitals;

std::string parFrame(std::string_view text, bool combination = false)
{
    return (combination ? "FD " : "02 ") + formatHexBytes(text) + (combination ? "FE 0D" : "03 0D");
}

CodecHarness startModuleMeasurement(std::string_view driver, std::size_t piece, Seconds startupTime,
                                    std::string_view options = {})
{
    CodecHarness wire(driver, piece, options);
    wire.sendCommand(device::MeasureCommand{});
    wire.advance(startupTime);
    return wire;
}

TEST(Pm6750, MarksInvalidSamplesAsMissing)
{
    for (const std::size_t piece : feedChunkSizes) {
        CodecHarness wire("pm6750", piece);
        wire.feed("55 AA 08 02 18 48 10 FB 01 89  55 AA 06 04 00 62 48 4B  55 AA 06 05 00 24 06 CA  55 AA 0A 01 F9 89 "
                  "01 08 F9 18 30 28");
        wire.feed("55 AA 06 04 02 7F FF 75  55 AA 0A 01 80 80 80 80 80 80 80 74");
        EXPECT_THAT(wire["ECG I"], testing::ElementsAre(249 - 128, 0));
        EXPECT_THAT(wire["ECG II"], testing::ElementsAre(137 - 128, 0));
        EXPECT_THAT(wire["ECG V"], testing::ElementsAre(48 - 128, 0));
        EXPECT_THAT(wire["SpO2"], testing::ElementsAre(98, testing::IsNan()));
        EXPECT_THAT(wire["Heart rate"], testing::ElementsAre(72, 72));
        EXPECT_EQ(wire.recording.clocks, ClockSharing::Separate);
    }
}

TEST(Pm6750, IgnoresResultBeforeMeasurement)
{
    for (const std::size_t piece : feedChunkSizes) {
        CodecHarness wire = startModuleMeasurement("pm6750", piece, 1);
        const std::string sent = wire.takeSent();
        EXPECT_THAT(sent, testing::EndsWith("55 AA 04 09 01 F1 55 AA 04 0A 55 9C 55 AA 04 02 01 F8"));
        for (const char* uncertain : {"05", "0B", "0C", "0D", "0E", "10", "FB"})
            EXPECT_FALSE(sent.contains(std::string("55 AA 04 ") + uncertain));

        wire.feed("55 AA 08 03 00 00 78 5D 50 CF");
        EXPECT_FALSE(wire.result);
        wire.feed("55 AA 08 03 04 4B 00 00 00 A5  55 AA 08 03 00 00 78 5D 50 CF");
        EXPECT_EQ(wire.peakPressure, 150);
        EXPECT_EQ(wire.result.value().value(), (Vitals{120, 80, 93, {}}));
        EXPECT_EQ(wire.takeSent(), "55 AA 04 02 00 F9");
    }
}

TEST(Pm6750, ReportsLooseCuff)
{
    CodecHarness loose = startModuleMeasurement("pm6750", 1, 1);
    loose.feed("55 AA 08 03 10 00 00 00 00 E4");
    EXPECT_TRUE(failedWith(loose.result.value(), ErrorKind::LooseCuff, "loose"));
}

TEST(SunTech, RequestsResultWhenDone)
{
    const std::string good = "3E 18 73 00 4A 00 1E 01 00 00 00 00 00 00 31 07 55 00 58 00 00 00 00 E9";
    for (const std::size_t piece : feedChunkSizes) {
        CodecHarness wire = startModuleMeasurement("suntech", piece, 0.1);
        EXPECT_EQ(wire.takeSent(), "3A 20 A6");
        wire.feed("3E 04 4F 6F " + good);
        wire.advance(0.3);
        EXPECT_EQ(wire.takeSent(), "3A 79 05 00 48");
        wire.feed("3E 05 02 01 BA  3E 04 4B 73");
        EXPECT_EQ(wire.peakPressure, 258);
        EXPECT_FALSE(wire.result) << "a result that was not asked for is an old one";
        wire.advance(0.1);
        EXPECT_EQ(wire.takeSent(), "3A 79 03 00 4A");
        wire.feed(good);
        EXPECT_EQ(wire.result.value().value(), (Vitals{115, 74, 88, 85}));
    }
}

TEST(SunTech, DiscardsValuesWithErrorCode)
{
    for (const auto& [frame, kind, words] :
         {std::tuple("3E 18 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 57 00 00 53", ErrorKind::LooseCuff,
                     "87"),
          {"3E 18 73 00 4A 00 1E 01 00 00 00 00 00 00 31 07 55 00 58 00 02 00 00 E7", ErrorKind::Movement,
           "disturbed by movement"},
          {"3E 18 73 00 4A 00 1E 01 00 00 00 00 00 00 31 07 55 00 58 00 63 00 00 86", ErrorKind::Aborted, "99"}}) {
        CodecHarness wire = startModuleMeasurement("suntech", 3, 0.1);
        wire.feed(std::string("3E 04 4F 6F 3E 05 02 01 BA 3E 04 4B 73 ") + frame);
        EXPECT_TRUE(failedWith(wire.result.value(), kind, words));
    }
}

TEST(SunTech, RejectsStaleResultAfterEarlyDone)
{
    const std::string old = "3E 18 73 00 4A 00 1E 01 00 00 00 00 00 00 31 07 55 00 58 00 00 00 00 E9";
    for (const bool inflates : {true, false}) {
        CodecHarness wire = startModuleMeasurement("suntech", 3, 0.1);
        wire.feed("3E 04 4F 6F 3E 04 4B 73");
        for (int second = 0; second < 6; ++second) {
            wire.feed(inflates ? "3E 05 02 01 BA" : "3E 05 00 00 BD");
            wire.advance(1);
        }
        EXPECT_NE(wire.takeSent().contains("3A 79 03 00 4A"), inflates);
        wire.feed(old);
        EXPECT_TRUE(inflates ? !wire.result
                             : failedWith(wire.result.value(), ErrorKind::Implausible, "never inflated"));
    }
}

TEST(SunTech, RepeatsAbortWhileCuffIsInflated)
{
    CodecHarness wire = startModuleMeasurement("suntech", 3, 0.1);
    wire.feed("3E 04 4F 6F 3E 05 02 01 BA");
    wire.sendCommand(device::VentCommand{});
    for (const bool full : {true, true, false}) {
        wire.takeSent();
        wire.feed(full ? "3E 04 41 7D 3E 05 02 01 BA" : "3E 05 00 00 BD");
        wire.advance(1.2);
        EXPECT_EQ(wire.takeSent().contains("3A 79 01 00 4C"), full);
    }
}

TEST(SunTech, StopsPumpWithoutValidPressure)
{
    CodecHarness wire("suntech", 3);
    wire.feed("3E 05 00 00 BD");
    wire.sendCommand(device::BeginServiceCommand{});
    wire.sendCommand(device::DriveCommand{20});
    for (int answers = 0; answers < 4; ++answers) {
        wire.feed("3E 05 FF FF BF");
        wire.advance(0.4);
    }
    EXPECT_THAT(wire.takeSent(), testing::ContainsRegex("3A 0C 01 01 01 B7.*3A 0C 00 00 00 BA"));
    EXPECT_TRUE(wire.fault);
}

TEST(Par, ReadsResultAfterCycleOnBothBoards)
{
    for (const std::size_t piece : feedChunkSizes) {
        for (const bool combination : {false, true}) {
            CodecHarness wire = startModuleMeasurement("par", piece, 3.5, combination ? "board=combination" : "");
            EXPECT_THAT(wire.takeSent(),
                        testing::EndsWith(combination ? "FD 30 31 3B 3B 44 37 FE 0D" : "02 30 31 3B 3B 44 37 03"));
            const std::string status = parFrame("S1;A0;C00;M00;P101065076;R060;T    ;;F3", combination);
            wire.feed(status + " F8 41 " + parFrame("035C0S3", combination));
            EXPECT_FALSE(wire.result);
            wire.feed(parFrame("999", combination) + ' ' +
                      parFrame("S1;A0;C03;M00;P125080090;R075;T0005;;D2", combination));
            EXPECT_EQ(wire.peakPressure, 35) << "999 is no pressure";
            EXPECT_FALSE(wire.result) << "its checksum is wrong";
            wire.feed(status);
            EXPECT_EQ(wire.result.value().value(), (Vitals{101, 65, 76, 60}));
        }
    }
}

TEST(Par, DiscardsStalePressuresAfterError)
{
    CodecHarness wire = startModuleMeasurement("par", 5, 3.5);
    wire.feed(parFrame("999") + ' ' + parFrame("S2;A0;C00;M07;P120078090;R060;T    ;;FC"));
    EXPECT_TRUE(failedWith(wire.result.value(), ErrorKind::Leak, "leak"));
    EXPECT_THAT(wire.takeSent(), testing::EndsWith("58"));
}

TEST(ModuleCodec, SendsAbortOnSilence)
{
    for (const auto& [driver, abort] :
         {std::pair("pm6750", "55 AA 04 02 00 F9"), {"suntech", "3A 79 01 00 4C"}, {"par", "58"}}) {
        CodecHarness wire = startModuleMeasurement(driver, 1, 5);
        EXPECT_FALSE(wire.takeSent().contains(abort));
        wire.advance(5);
        EXPECT_THAT(wire.takeSent(), testing::HasSubstr(abort));
        EXPECT_THAT(wire.fault.value().message.english(), testing::HasSubstr("stopped sending data"));
    }
}

} // namespace
} // namespace sphygma::test

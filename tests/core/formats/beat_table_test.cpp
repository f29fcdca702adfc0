#include "core/formats/text/beat_table.h"
#include "tests/support/matchers.h"
#include "tests/support/records_helpers.h"

namespace sphygma::formats {
namespace {

BeatTable parseValidBeatTable(std::string_view text)
{
    return test::orThrow(parseBeatTable(text).value());
}

TEST(BeatTableTest, ReadsAnyColumnOrderOrUnit)
{
    for (const char* text : {"rr_ms,sbp_mmHg,ptt_ms\n800,120,210\n812.5,121,208\n",
                             "PAT (s);RR (s);Systolic\r\n0,21;0,8;120\r\n0,208;0,8125;121\r\n",
                             "beat\tRR interval\tSBP [mmHg]\tPTT\n1\t0.8\t120\t210\n2\t0.8125\t121\t208"}) {
        const BeatTable table = parseValidBeatTable(text);
        EXPECT_THAT(table.intervalsMs, testing::Pointwise(testing::DoubleNear(1e-9), Series{800, 812.5})) << text;
        EXPECT_THAT(table.transitMs, testing::Pointwise(testing::DoubleNear(1e-9), Series{210, 208})) << text;
        EXPECT_EQ(table.systolic, (Series{120, 121})) << text;
    }
}

TEST(BeatTableTest, DoesNotTakeDecimalsForThousands)
{
    const BeatTable table = parseValidBeatTable("rr_ms,ptt_ms\n904.365,210.125\n898.000,209.500\n904.365,210.125\n");

    EXPECT_EQ(table.intervalsMs, (Series{904.365, 898, 904.365}));
    EXPECT_EQ(table.transitMs, (Series{210.125, 209.5, 210.125}));
}

TEST(BeatTableTest, KeepsPositionOfMissingValues)
{
    const BeatTable table =
        parseValidBeatTable("rr_ms,sbp_mmHg\n800,120\n,\n810,\n#DIV/0!,122\n820,123\n830,124\n840,125\n");

    ASSERT_EQ(table.intervalsMs.size(), 7);
    EXPECT_TRUE(std::isnan(table.intervalsMs[1]) && std::isnan(table.systolic[2]) && std::isnan(table.intervalsMs[3]));
    EXPECT_THAT(test::joinWarningTexts(table.warnings), testing::HasSubstr("line 5"));
    EXPECT_EQ(toCsv(parseValidBeatTable(toCsv(table))), toCsv(table));
}

TEST(BeatTableTest, IgnoresWaveformRecording)
{
    EXPECT_FALSE(parseBeatTable("time_s,ECG,RR\n0,0.1,16\n0.004,0.2,16\n"));
}

TEST(BeatTableTest, RejectsImplausibleIntervals)
{
    EXPECT_TRUE(test::failedWith(parseBeatTable("rr,sbp\n16,120\n17,121\n").value(), ErrorKind::Format, "\"rr\""));
}

} // namespace
} // namespace sphygma::formats

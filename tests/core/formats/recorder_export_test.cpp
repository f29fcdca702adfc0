#include "core/formats/text/recorder_export.h"
#include "tests/core/formats/damage.h"
#include "tests/support/matchers.h"

#include <fmt/core.h>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;
using testing::IsNan;

Recording parseValidExport(std::string_view text)
{
    return formats::parseTextExport(text, std::nullopt).value();
}

std::string labChartBlock(Seconds start, std::string_view rows)
{
    return fmt::format("Interval=\t500 ms\nExcelDateTime=\t{:.12f}\t1/2/2023\nTimeFormat=\tStartOfBlock\n"
                       "ChannelTitle=\tFinger\tECG\nRange=\t300.0 mmHg\t2.000 mV\n{}",
                       45'000 + start / 86'400, rows);
}

constexpr std::string_view bitalinoExport =
    "# OpenSignals Text File Format\n"
    R"(# {"00:11": {"sensor": ["ECG", "RAW"], "column": ["nSeq", "I1", "I2", "A1", "A2"], "label": ["A1", "A2"], )"
    R"("sampling rate": 100}})"
    "\n# EndOfHeader\n14\t0\t0\t500\t1\t\n15\t0\t1\t501\t2\t\n1\t0\t1\t503\t4\t\n2\t0\t0\t504\t5\t\n";

constexpr std::string_view sleepLabHeader =
    "Signal Type: Thorax_Type\nStart Time: 1/2/2023 11:59:59 PM\nSample Rate: 2\nLength: 3\nUnit: uV\n\nData:\n";

TEST(RecorderExportTest, PlacesLabChartBlocksByStartTime)
{
    const Recording recording = parseValidExport(labChartBlock(0, "0\t80\t1\n0.5\t81\t2\t#* Stand up \n") +
                                                 labChartBlock(2, "0\t90\tNaN\t#1 Sit\n0.5\t91\t4\n1.5\t93\t6\n2\t9"));
    ASSERT_EQ(recording.channels.size(), 2U);
    EXPECT_THAT(recording.channels[0],
                FieldsAre("Finger", "mmHg", 2, ElementsAre(80, 81, IsNan(), IsNan(), 90, 91, IsNan(), 93)));
    EXPECT_EQ(recording.channels[1].unit, "mV");
    EXPECT_THAT(recording.annotations,
                ElementsAre(FieldsAre(0.5, 0, "Stand up"), FieldsAre(testing::DoubleNear(2, 1e-5), 0, "Sit")));
    EXPECT_THAT(joinWarningTexts(recording.warnings), HasSubstr("is truncated"));
}

TEST(RecorderExportTest, ReadsLabChartWithoutTimeColumn)
{
    constexpr std::string_view block =
        "Interval=\t0,001 s\nChannelTitle=\tBP\nUnitName=\tkPa\nRange=\t10 V\n1,5\n2,25\n";
    EXPECT_THAT(parseValidExport(block).channels, ElementsAre(FieldsAre("BP", "kPa", 1000, ElementsAre(1.5, 2.25))));
    const Recording twice = parseValidExport(std::string(block).append(block));
    EXPECT_EQ(twice.channels.at(0).samples.size(), 1004U);
    EXPECT_THAT(joinWarningTexts(twice.warnings), HasSubstr("have no start times"));
}

TEST(RecorderExportTest, FindsLostSamplesByOpenSignalsCounter)
{
    EXPECT_THAT(parseValidExport(bitalinoExport).channels,
                ElementsAre(FieldsAre("ECG", "counts", 100, ElementsAre(500, 501, IsNan(), 503, 504)),
                            FieldsAre("A2", "counts", 100, ElementsAre(1, 2, IsNan(), 4, 5)),
                            FieldsAre("I2", "", 100, ElementsAre(0, 1, IsNan(), 1, 0))));
}

TEST(RecorderExportTest, NamesSleepLabChannelFromHeader)
{
    for (const char* rows : {"01.02.2023 23:59:59,500; 4\n02.02.2023 00:00:00,000; -5\n", "4\n-5\n"}) {
        const Recording recording = parseValidExport(std::string(sleepLabHeader) + rows);
        EXPECT_THAT(recording.channels, ElementsAre(FieldsAre("Thorax", "µV", 2, ElementsAre(4, -5))));
        EXPECT_THAT(joinWarningTexts(recording.warnings), HasSubstr("2 of 3 samples"));
    }
}

TEST(RecorderExportTest, ReadsShimmerUnitRow)
{
    EXPECT_THAT(parseValidExport("\"sep=\t\"\nS_Timestamp_Unix_CAL\tS_PPG_UNCAL\tS_GSR_CAL\t\nms\tno_units\tuS\t\n"
                                 "1.6E12\t7\t1\t\n1.600000000125E12\t8\t2\t\n")
                    .channels,
                ElementsAre(FieldsAre("S_PPG_UNCAL", "", 8, ElementsAre(7, 8)),
                            FieldsAre("S_GSR_CAL", "µS", 8, ElementsAre(1, 2))));
}

TEST(RecorderExportTest, ParsesTimeFollowedByDate)
{
    for (const char* rows :
         {"23:59:56 Jan 31 2024,95\n00:00:00 Feb 01 2024,--\n00:00:04 Feb 01 2024,93\n",
          "\"11:59:56PM Jan 31, 2024\",95\n\"12:00:00AM Feb 01, 2024\",\n\"12:00:04AM Feb 01, 2024\",93\n"})
        EXPECT_THAT(parseValidExport(std::string("Time,SpO2(%)\n") + rows).channels,
                    ElementsAre(FieldsAre("SpO2(%)", "%", 0.25, ElementsAre(95, IsNan(), 93))));
}

TEST(RecorderExportTest, RejectsBloodPressureDiary)
{
    const auto diary =
        formats::parseTextExport("Date,Time,SYS,DIA\n1 May,07:10,120,80\n2 May,07:55,125,82\n3 May,08:02,119,79\n"
                                 "4 May,08:40,131,85\n5 May,09:00,122,80\n",
                                 std::nullopt);
    EXPECT_TRUE(failedWith(diary, ErrorKind::Format, "diary"));
}

TEST(RecorderExportTest, SurvivesRandomCorruption)
{
    for (const std::string& text :
         {labChartBlock(0, "0\t1\t2\n0.5\t1\t2\t#* a\n1\t1\t2\n") + labChartBlock(3, "0\t1\t2\n"),
          std::string(bitalinoExport), std::string(sleepLabHeader) + "1\n2\n3\n"})
        for (const std::string& damaged : makeDamagedCopies(text, 400))
            EXPECT_TRUE(isValidOrRejected(formats::parseTextExport(damaged, std::nullopt))) << damaged;
}

} // namespace
} // namespace sphygma::test

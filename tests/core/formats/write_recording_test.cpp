#include "core/formats/read_recording.h"
#include "core/formats/text/table_writer.h"
#include "core/formats/write_recording.h"
#include "tests/core/formats/damage.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;

/// Returns a sine wave in which the first sample, the last, and two in every hundred are missing.
Channel waveWithGaps(std::string name, std::string unit, Hertz rate, std::size_t length, float size = 1)
{
    Channel channel{std::move(name), std::move(unit), rate, std::vector<float>(length, std::nanf(""))};
    for (std::size_t i = 1; i + 1 < length; ++i)
        if (i % 100 < 98) channel.samples[i] = size * (3 + std::sin(static_cast<float>(i)));
    return channel;
}

class WriteRecordingTest : public testing::TestWithParam<const char*> {
protected:
    Recording readBack(const Recording& recording)
    {
        formats::writeRecording(recording, scratch / GetParam(), losses).value();
        return formats::readRecording(scratch / GetParam()).value();
    }

    static void expectSameSamples(const Channel& read, const Channel& written)
    {
        EXPECT_EQ(read.unit, written.unit);
        EXPECT_NEAR(read.rate, written.rate, 1e-9 * written.rate);
        const auto tolerance = static_cast<float>(summarise(written).maximum.value_or(0) / 50'000);
        EXPECT_THAT(read.samples, testing::Pointwise(testing::NanSensitiveFloatNear(tolerance), written.samples));
    }

    ScratchFolder scratch;
    Warnings losses;
};

TEST_P(WriteRecordingTest, RoundTripsMixedRateChannels)
{
    const std::vector<std::vector<Channel>> cases{
        {waveWithGaps("II", "µV", 500, 1501, 1000), waveWithGaps("SpO2", "%", 1, 4),
         waveWithGaps("ABP", "mmHg", 125, 300)},
        {waveWithGaps("II", "mV", 249.89, 1000), waveWithGaps("Pleth", "", 124.945, 500),
         waveWithGaps("off", "V", 62.4725, 2)},
        {waveWithGaps("a", "V", 100, 1100, 1e-9F), waveWithGaps("b", "Pa", 12.8, 141, 1e12F),
         waveWithGaps("c", "µS", 1 / 3.0, 4)},
        {waveWithGaps("1", "deg C", 99.87314159, 700),
         waveWithGaps("-Größe, of a \"long\" name [1]", "l/min/m²", 50.0271828, 350)},
    };
    for (const auto& channels : cases) {
        const Recording recording = readBack({.channels = channels});
        ASSERT_EQ(recording.channels.size(), channels.size());
        for (std::size_t i = 0; i < channels.size(); ++i) {
            SCOPED_TRACE(channels[i].name);
            EXPECT_EQ(recording.channels[i].name, channels[i].name);
            expectSameSamples(recording.channels[i], channels[i]);
        }
        EXPECT_EQ(joinWarningTexts(recording.warnings), "");
        EXPECT_TRUE(recording.annotations.empty());
    }
}

TEST_P(WriteRecordingTest, KeepsEmptyChannelAtFractionalRate)
{
    const Channel off{"off", "mV", 249.89, std::vector(211, std::nanf(""))};
    const std::vector channels{waveWithGaps("Flow", "L/s", 249.89, 211), off};
    const Recording recording = readBack({.channels = channels});
    expectSameSamples(recording.channels.at(0), channels[0]);
    expectSameSamples(recording.channels.at(1), channels[1]);
}

TEST_P(WriteRecordingTest, KeepsIntegerSamplesWithMetadata)
{
    const Recording recording = readBack({.origin = Origin::Simulated,
                                          .channels = {{"SpO2", "%", 4, {0, 93, 127}}, {"flat", "V", 4, {5, 5, 5}}},
                                          .cuff = {CuffKind::Air, 4.25, true}});
    EXPECT_THAT(recording.channels.at(0).samples, ElementsAre(0, 93, 127));
    EXPECT_THAT(recording.channels.at(1).samples, ElementsAre(5, 5, 5));
    EXPECT_EQ(recording.origin, Origin::Simulated);
    EXPECT_THAT(recording.cuff, FieldsAre(CuffKind::Air, 4.25, true));
}

TEST_P(WriteRecordingTest, KeepsAnnotationsOrReportsLoss)
{
    const Recording recording = readBack({.channels = {waveWithGaps("II", "mV", 100, 300)},
                                          .annotations = {{0.25, 0, "N"}, {1.234, 0, "+ (AFIB"}, {2, 30, "A note"}}});
    const auto with = [](auto last) {
        return ElementsAre(FieldsAre(0.25, 0, "N"), FieldsAre(1.234, 0, "+ (AFIB"), last);
    };
    if (recording.format == FileFormat::Edf) {
        EXPECT_THAT(recording.annotations, with(FieldsAre(2, 30, "A note")));
        EXPECT_EQ(joinWarningTexts(losses), "");
    } else if (recording.format == FileFormat::Wfdb) {
        EXPECT_THAT(recording.annotations, with(FieldsAre(2, 0, "\" A note")));
        EXPECT_THAT(joinWarningTexts(losses), HasSubstr("cannot have a duration"));
    } else {
        EXPECT_THAT(joinWarningTexts(losses), HasSubstr("Annotations omitted: 3"));
    }
}

TEST_P(WriteRecordingTest, SurvivesRandomCorruption)
{
    readBack({.channels = {waveWithGaps("a long name for a channel", "", 3.3, 7), waveWithGaps("b", "V", 1.1, 4)}});
    for (const std::string& damaged : makeDamagedCopies(scratch.read(GetParam()), 200))
        EXPECT_TRUE(isValidOrRejected(formats::readRecording(scratch.write(GetParam(), damaged)))) << damaged;
}

INSTANTIATE_TEST_SUITE_P(As, WriteRecordingTest, testing::Values("a.csv", "a.edf", "a.hea"),
                         [](const auto& test) { return std::string(test.param).substr(2); });

TEST(CsvWriterTest, WritesOneRowPerSampleTime)
{
    const Channel fast{"II", "mV", 4, {1, std::nanf(""), 0.5F}};
    EXPECT_EQ(formats::toCsv({.channels = {fast}}), "time_s,II [mV]\n0,1\n0.25,\n0.5,0.5\n");
    EXPECT_THAT(formats::toCsv({.channels = {fast, {"b", "", 2, {7, 8}}}}),
                testing::EndsWith("\ntime_s,II [mV],b\n0,1,7\n0.25,,\n0.5,0.5,8\n"));
}

TEST(CsvWriterTest, KeepsRatesWhenColumnsAreReordered)
{
    const std::string written =
        formats::toCsv({.channels = {{"a", "V", 2, {1, 2}}, {"b", "", 1, {7}}, {"c", "", 1, {8}}}});
    const ScratchFolder scratch;
    const auto file = scratch.write("a.csv", "A title\n" + written.substr(0, written.find("time_s")) +
                                                 "b;time_s;a [V]\n7;0;1\n;0,5;2\n");
    const Recording recording = formats::readRecording(file).value();
    EXPECT_THAT(recording.channels,
                ElementsAre(FieldsAre("a", "V", 2, ElementsAre(1, 2)), FieldsAre("b", "", 1, ElementsAre(7))));
    EXPECT_THAT(joinWarningTexts(recording.warnings), HasSubstr("\"c\" was skipped"));
}

} // namespace
} // namespace sphygma::test

#include "core/formats/read_recording.h"
#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <fstream>

namespace sphygma::test {
namespace {

class RealFilesTest : public RealRecordingsTest {};

void expectMatchesReferenceReaders(const Channel& channel, const nlohmann::json& expected)
{
    SCOPED_TRACE(channel.name);
    const ChannelSummary summary = summarise(channel);
    const double tolerance = 1e-6 * std::max(expected["max"].get<double>(), -expected["min"].get<double>());
    EXPECT_EQ(channel.name, expected["name"].get<std::string>());
    EXPECT_DOUBLE_EQ(channel.rate, expected["rate_hz"]);
    EXPECT_EQ(channel.samples.size(), expected["samples"].get<std::size_t>());
    EXPECT_EQ(summary.missing, expected["missing"].get<std::size_t>());
    EXPECT_NEAR(summary.minimum.value(), expected["min"], tolerance);
    EXPECT_NEAR(summary.maximum.value(), expected["max"], tolerance);
    EXPECT_NEAR(summary.mean.value(), expected["mean"], tolerance);
}

TEST_F(RealFilesTest, MatchesReferenceReaders)
{
    const auto files = nlohmann::json::parse(std::ifstream(data / "formats/expected.json"));
    for (const auto& file : files.items()) {
        SCOPED_TRACE(file.key());
        const auto recording = formats::readRecording(data / "formats" / file.key());
        ASSERT_TRUE(succeeded(recording));
        ASSERT_EQ(recording->channels.size(), file.value().size());
        for (std::size_t i = 0; i < recording->channels.size(); ++i)
            expectMatchesReferenceReaders(recording->channels[i], file.value()[i]);
    }
}

TEST_F(RealFilesTest, ReadsChannelMetadata)
{
    const std::vector<std::tuple<const char*, const char*, const char*, Hertz>> files{
        {"formats/edf/edfPlusD.edf", "squarewave", "µV", 200},
        {"formats/text/bidmc.csv", "RESP", "", 125},
        {"formats/text/labchart.txt", "Flow", "L/s", 100},
        {"formats/text/monitor-ms.csv", "ECG", "", 100},
        {"formats/text/opensignals-ecg.txt", "ECG", "counts", 1000},
        {"formats/text/opensignals-pulse-moving.txt", "A2", "counts", 1000},
        {"formats/text/shimmer.csv", "SEEMOO_PPG_A13_UNCAL", "", 504.12},
        {"formats/text/sleep-lab-spo2.txt", "SPO2", "%", 4},
        {"nights/o2ring.csv", "Oxygen Level", "", 0.25}};
    for (const auto& [file, name, unit, rate] : files)
        EXPECT_THAT(formats::readRecording(data / file).value().channels.at(0),
                    testing::FieldsAre(name, unit, testing::DoubleNear(rate, 1e-4 * rate), testing::_));
}

TEST_F(RealFilesTest, RejectsBloodPressureDiary)
{
    EXPECT_TRUE(failedWith(formats::readRecording(data / "formats/omron-diary.csv"), ErrorKind::Format, "diary"));
}

TEST_F(RealFilesTest, MatchesPublishedBeatCounts)
{
    const auto annotations = formats::readRecording(data / "mitdb/100.hea").value().annotations;
    EXPECT_EQ(annotations.at(0).text, "+ (N");
    EXPECT_EQ(std::ranges::count(annotations, "N", &Annotation::text), 2239);
    EXPECT_EQ(std::ranges::count(annotations, "A", &Annotation::text), 33);
}

} // namespace
} // namespace sphygma::test

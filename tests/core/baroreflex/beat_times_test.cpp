#include "core/baroreflex/assessment.h"
#include "core/baroreflex/assessment_json.h"
#include "core/signal/statistics.h"
#include "tests/support/matchers.h"
#include "tests/support/records_helpers.h"

#include <fmt/core.h>

#include <random>

namespace sphygma::baroreflex {
namespace {

using formats::BeatTable;
using test::orThrow;

/// Returns a table in which each RR interval responds, at 5 ms/mmHg, to the pressure of the beat that starts it.
BeatTable tableStampedAtStart(Milliseconds meanInterval = 850)
{
    std::seed_seq seed{7};
    std::mt19937 random(seed);
    std::normal_distribution pressureNoise(0.0, 3.0);
    BeatTable table;
    Seconds time = 0;
    for (int beat = 0; beat < 400; ++beat) {
        table.times.push_back(time);
        table.systolic.push_back(120 + pressureNoise(random));
        table.intervalsMs.push_back(meanInterval + 5 * (table.systolic.back() - 120));
        time += table.intervalsMs.back() / 1000;
    }
    return table;
}

BeatTable tableStampedAtEnd()
{
    BeatTable table = tableStampedAtStart();
    table.times.erase(table.times.begin());
    table.systolic.erase(table.systolic.begin());
    table.intervalsMs.pop_back();
    return table;
}

BeatTable withTimes(BeatTable table, const std::function<double(Seconds)>& stamp)
{
    table.times = toSeries(table.times, stamp);
    return table;
}

BeatTable newestFirst(BeatTable table)
{
    for (Series* column : {&table.times, &table.intervalsMs, &table.systolic})
        std::ranges::reverse(*column);
    return table;
}

BeatTable withoutRows(BeatTable table, std::ptrdiff_t first, std::ptrdiff_t count)
{
    for (Series* column : {&table.times, &table.intervalsMs, &table.systolic})
        column->erase(column->begin() + first, column->begin() + first + count);
    return table;
}

BaroreflexAssessment assessTable(const BeatTable& table)
{
    return orThrow(assess(BaroreflexInput::fromTable(table)));
}

void expectUnchangedBprsaIndex(const BeatTable& table, RowPairing pairing)
{
    const BaroreflexAssessment found = assessTable(table);
    EXPECT_NEAR(found.response.value().indexMs.value, assessTable(tableStampedAtStart()).response->indexMs.value, 0.1);
    EXPECT_EQ(found.beats.count(IntervalExclusion::Gap), 0);
    EXPECT_EQ(found.pairing, pairing);
    EXPECT_EQ(orThrow(parseAssessment(toJson(found))).pairing, pairing);
}

TEST(BeatTimesTest, InfersRowPairingInAnyTimeUnit)
{
    for (const double unitsPerSecond : {1.0, 1e3, 1e9, 1.0 / 60, 256.0}) {
        SCOPED_TRACE(unitsPerSecond);
        const auto inUnit = [unitsPerSecond](Seconds time) { return (time + 5000) * unitsPerSecond; };
        expectUnchangedBprsaIndex(withTimes(tableStampedAtStart(), inUnit), RowPairing::IntervalStarts);
        expectUnchangedBprsaIndex(withTimes(tableStampedAtEnd(), inUnit), RowPairing::IntervalEnds);
    }
}

TEST(BeatTimesTest, ReadsNewestFirstTable)
{
    expectUnchangedBprsaIndex(newestFirst(tableStampedAtStart()), RowPairing::IntervalStarts);
    expectUnchangedBprsaIndex(newestFirst(tableStampedAtEnd()), RowPairing::IntervalEnds);
}

TEST(BeatTimesTest, AcceptsClockTimesAcrossMidnight)
{
    const BeatTable table = newestFirst(tableStampedAtEnd());
    std::string text = "Time,RR,SBP\n";
    for (std::size_t i = 0; i < table.times.size(); ++i) {
        const long ms = std::lround(1000 * (table.times[i] + 86'300)) % 86'400'000;
        text += fmt::format("{:02}:{:02}:{:02}.{:03},{},{}\n", ms / 3'600'000, ms / 60'000 % 60, ms / 1000 % 60,
                            ms % 1000, table.intervalsMs[i], table.systolic[i]);
    }

    expectUnchangedBprsaIndex(orThrow(formats::parseBeatTable(text).value()), RowPairing::IntervalEnds);
}

TEST(BeatTimesTest, FindsOnlyTrueGapsInCoarseTimestamps)
{
    for (const Milliseconds interval : {600, 850, 995, 1200}) {
        for (const Seconds packet : {0.1, 1.0, 1.003, 2.0}) {
            SCOPED_TRACE(fmt::format("{} ms, packets of {} s", interval, packet));
            const auto arrival = [packet](Seconds time) { return packet * std::ceil(time / packet); };
            const BeatTable table = withTimes(tableStampedAtStart(interval), arrival);

            EXPECT_EQ(assessTable(table).beats.count(IntervalExclusion::Gap), 0);
            EXPECT_EQ(assessTable(withoutRows(table, 200, 10)).beats.count(IntervalExclusion::Gap), 1);
        }
    }
    EXPECT_EQ(assessTable(withoutRows(tableStampedAtStart(), 200, 1)).beats.count(IntervalExclusion::Gap), 1);
    EXPECT_EQ(assessTable(withoutRows(tableStampedAtEnd(), 200, 1)).beats.count(IntervalExclusion::Gap), 1);
}

TEST(BeatTimesTest, RejectsTimesThatContradictIntervals)
{
    const auto isRefused = [](const BeatTable& table, const char* cause) {
        return test::failedWith(assess(BaroreflexInput::fromTable(table)), ErrorKind::Format, cause);
    };
    for (const Seconds step : {0.25, 1.0, 250.0}) {
        BeatTable resampled = tableStampedAtStart();
        for (std::size_t i = 0; i < resampled.times.size(); ++i)
            resampled.times[i] = step * toDouble(i);
        EXPECT_TRUE(isRefused(resampled, "resampled")) << step;
    }
    EXPECT_TRUE(
        isRefused(withTimes(tableStampedAtStart(), [](Seconds time) { return std::sin(7 * time); }), "not sorted"));
    EXPECT_TRUE(isRefused(withTimes(tableStampedAtStart(), [](Seconds time) { return 0.85 * time; }), "add up"));
}

TEST(BeatTimesTest, WarnsWhenAmbiguousPairingMatters)
{
    const auto warningsOn = [](const BeatTable& table) {
        return test::joinWarningTexts(
            assessTable(withTimes(table, [](Seconds time) { return std::round(time); })).warnings);
    };

    EXPECT_THAT(warningsOn(tableStampedAtEnd()), testing::HasSubstr("If each row's interval ends at its beat"));
    EXPECT_EQ(warningsOn(tableStampedAtStart()), "");
}

} // namespace
} // namespace sphygma::baroreflex

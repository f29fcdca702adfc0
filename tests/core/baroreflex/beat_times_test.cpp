#include "core/baroreflex/assessment.h"
#include "core/baroreflex/assessment_json.h"
#include "core/signal/statistics.h"
#include "tests/support/clinic.h"
#include "tests/support/matchers.h"

#include <fmt/core.h>

#include <random>

namespace sphygma::baroreflex {
namespace {

using formats::BeatTable;
using test::sure;

/// Each interval answers the pressure of the beat that starts it by 5 ms/mmHg.
BeatTable stampedAtStart(Milliseconds usualInterval = 850)
{
    std::seed_seq seed{7};
    std::mt19937 random(seed);
    std::normal_distribution sway(0.0, 3.0);
    BeatTable table;
    Seconds time = 0;
    for (int beat = 0; beat < 400; ++beat) {
        table.times.push_back(time);
        table.systolic.push_back(120 + sway(random));
        table.intervalsMs.push_back(usualInterval + 5 * (table.systolic.back() - 120));
        time += table.intervalsMs.back() / 1000;
    }
    return table;
}

BeatTable stampedAtEnd()
{
    BeatTable table = stampedAtStart();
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
    return sure(assess(BaroreflexInput::fromTable(table)));
}

void expectTheSameIndex(const BeatTable& table, RowPairing pairing)
{
    const BaroreflexAssessment found = assessTable(table);
    EXPECT_NEAR(found.response.value().indexMs.value, assessTable(stampedAtStart()).response->indexMs.value, 0.1);
    EXPECT_EQ(found.beats.count(IntervalExclusion::Gap), 0);
    EXPECT_EQ(found.pairing, pairing);
    EXPECT_EQ(sure(parseAssessment(toJson(found))).pairing, pairing);
}

TEST(BeatTimes, DecideWhichPressureBelongsToWhichInterval)
{
    for (const double unitsPerSecond : {1.0, 1e3, 1e9, 1.0 / 60, 256.0}) {
        SCOPED_TRACE(unitsPerSecond);
        const auto inUnit = [unitsPerSecond](Seconds time) { return (time + 5000) * unitsPerSecond; };
        expectTheSameIndex(withTimes(stampedAtStart(), inUnit), RowPairing::IntervalStarts);
        expectTheSameIndex(withTimes(stampedAtEnd(), inUnit), RowPairing::IntervalEnds);
    }
}

TEST(BeatTimes, NewestFirstAreReadFromTheBottomUp)
{
    expectTheSameIndex(newestFirst(stampedAtStart()), RowPairing::IntervalStarts);
    expectTheSameIndex(newestFirst(stampedAtEnd()), RowPairing::IntervalEnds);
}

TEST(BeatTimes, MayBeAClockThatPassesMidnight)
{
    const BeatTable table = newestFirst(stampedAtEnd());
    std::string text = "Time,RR,SBP\n";
    for (std::size_t i = 0; i < table.times.size(); ++i) {
        const long ms = std::lround(1000 * (table.times[i] + 86'300)) % 86'400'000;
        text += fmt::format("{:02}:{:02}:{:02}.{:03},{},{}\n", ms / 3'600'000, ms / 60'000 % 60, ms / 1000 % 60,
                            ms % 1000, table.intervalsMs[i], table.systolic[i]);
    }

    expectTheSameIndex(sure(formats::parseBeatTable(text).value()), RowPairing::IntervalEnds);
}

TEST(BeatTimes, ThatAreRoundedOrStampedOnArrivalShowOnlyTrueGaps)
{
    for (const Milliseconds interval : {600, 850, 995, 1200}) {
        for (const Seconds packet : {0.1, 1.0, 1.003, 2.0}) {
            SCOPED_TRACE(fmt::format("{} ms, packets of {} s", interval, packet));
            const auto arrival = [packet](Seconds time) { return packet * std::ceil(time / packet); };
            const BeatTable table = withTimes(stampedAtStart(interval), arrival);

            EXPECT_EQ(assessTable(table).beats.count(IntervalExclusion::Gap), 0);
            EXPECT_EQ(assessTable(withoutRows(table, 200, 10)).beats.count(IntervalExclusion::Gap), 1);
        }
    }
    EXPECT_EQ(assessTable(withoutRows(stampedAtStart(), 200, 1)).beats.count(IntervalExclusion::Gap), 1);
    EXPECT_EQ(assessTable(withoutRows(stampedAtEnd(), 200, 1)).beats.count(IntervalExclusion::Gap), 1);
}

TEST(BeatTimes, ThatContradictTheIntervalsAreRefusedWithTheCause)
{
    const auto isRefused = [](const BeatTable& table, const char* cause) {
        return test::failedWith(assess(BaroreflexInput::fromTable(table)), ErrorKind::Format, cause);
    };
    for (const Seconds step : {0.25, 1.0, 250.0}) {
        BeatTable resampled = stampedAtStart();
        for (std::size_t i = 0; i < resampled.times.size(); ++i)
            resampled.times[i] = step * toDouble(i);
        EXPECT_TRUE(isRefused(resampled, "resampled")) << step;
    }
    EXPECT_TRUE(isRefused(withTimes(stampedAtStart(), [](Seconds time) { return std::sin(7 * time); }), "not sorted"));
    EXPECT_TRUE(isRefused(withTimes(stampedAtStart(), [](Seconds time) { return 0.85 * time; }), "add up"));
}

TEST(BeatTimes, ThatCannotShowThePairingWarnIfItMatters)
{
    const auto warningsOn = [](const BeatTable& table) {
        return test::textOf(assessTable(withTimes(table, [](Seconds time) { return std::round(time); })).warnings);
    };

    EXPECT_THAT(warningsOn(stampedAtEnd()), testing::HasSubstr("If each row's interval ends at its beat"));
    EXPECT_EQ(warningsOn(stampedAtStart()), "");
}

} // namespace
} // namespace sphygma::baroreflex

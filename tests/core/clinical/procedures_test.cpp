#include "core/clinical/procedure_summary.h"
#include "core/clinical/schedule.h"

#include <gtest/gtest.h>

namespace sphygma::clinical {
namespace {

using State = ProcedureSchedule::State;

/// Waits until a reading is due, takes it in 40 s, and returns its start time.
Seconds takeWhenDue(ProcedureSchedule& schedule, Seconds& now, const std::optional<Vitals>& vitals)
{
    EXPECT_EQ(schedule.state(), State::CountingDown);
    now += schedule.timeLeft(now);
    EXPECT_TRUE(schedule.isDue(now));
    schedule.beginReading(now);
    now += 40;
    schedule.endReading(vitals, now);
    return now - 40;
}

template <typename Kind>
Kind summariseProcedureAs(ProcedureKind procedure, const std::vector<ProcedureReading>& readings,
                          Guideline scheme = Guideline::Esc2024, int age = 60)
{
    return std::get<Kind>(evaluateProcedure(procedure, readings, scheme, age).value());
}

TEST(ProcedureScheduleTest, ExtendsOfficeSeriesWhileReadingsDiffer)
{
    Seconds now = 0;
    ProcedureSchedule schedule({ProcedureKind::OfficeSeries}, now);
    EXPECT_FALSE(schedule.isDue(299));
    EXPECT_EQ(takeWhenDue(schedule, now, Vitals{160, 90}), 300);
    EXPECT_EQ(takeWhenDue(schedule, now, Vitals{150, 90}), 400);
    EXPECT_EQ(takeWhenDue(schedule, now, Vitals{139, 90}), 500);
    EXPECT_EQ(schedule.step().planned, 4);
    takeWhenDue(schedule, now, Vitals{149, 80});
    EXPECT_EQ(schedule.state(), State::Complete);
}

TEST(ProcedureScheduleTest, TakesSeriesLengthFromScheme)
{
    for (const auto& [scheme, length] :
         {std::pair(Guideline::AccAha, 2), {Guideline::Esh2023, 3}, {Guideline::Esc2024, 6}}) {
        Seconds now = 0;
        ProcedureSchedule schedule({ProcedureKind::OfficeSeries, scheme}, now);
        for (int i = 0; i < length; ++i)
            takeWhenDue(schedule, now, Vitals{120.0 + 20 * (i % 2), 80});
        EXPECT_EQ(schedule.state(), State::Complete);
    }
}

TEST(ProcedureScheduleTest, TimesOrthostaticReadingsFromStanding)
{
    Seconds now = 0;
    ProcedureSchedule schedule({ProcedureKind::Standing}, now);
    EXPECT_EQ(schedule.step().posture, Posture::Supine);
    takeWhenDue(schedule, now, Vitals{130, 80});
    EXPECT_FALSE(schedule.isDue(now = 1000));
    schedule.proceed(now);
    EXPECT_EQ(takeWhenDue(schedule, now, std::nullopt), 1060);
    EXPECT_EQ(schedule.state(), State::AwaitingRepeat);
    schedule.proceed(now);
    EXPECT_EQ(takeWhenDue(schedule, now, Vitals{120, 80}), 1100);
    EXPECT_EQ(takeWhenDue(schedule, now, Vitals{120, 80}), 1180);
    EXPECT_EQ(schedule.state(), State::Complete);
}

TEST(ProcedureScheduleTest, PausesIntervalModeAfterTwoFailures)
{
    Seconds now = 7;
    ProcedureSchedule schedule({.procedure = ProcedureKind::Interval, .interval = 120}, now);
    EXPECT_EQ(takeWhenDue(schedule, now, Vitals{130, 80}), 7);
    EXPECT_EQ(takeWhenDue(schedule, now, std::nullopt), 127);
    EXPECT_EQ(takeWhenDue(schedule, now, std::nullopt), 247);
    EXPECT_EQ(schedule.state(), State::AwaitingRepeat);
    EXPECT_FALSE(schedule.isDue(1e6));
}

TEST(ProcedureSummaryTest, AveragesOfficeSeriesByScheme)
{
    const std::vector<ProcedureReading> series{{{150, 95}}, {{134.4, 82}}, {{137, 82, {}, 70}}};
    EXPECT_EQ(summariseProcedureAs<SeriesAverage>(ProcedureKind::OfficeSeries, series).average,
              (Vitals{136, 82, {}, 70}));
    EXPECT_EQ(
        summariseProcedureAs<SeriesAverage>(ProcedureKind::OfficeSeries, series, Guideline::AccAha).average.systolic,
        140);
    EXPECT_FALSE(summariseProcedureAs<SeriesAverage>(ProcedureKind::OfficeSeries, {series[0], series[1]}).complete);
    EXPECT_FALSE(evaluateProcedure(ProcedureKind::OfficeSeries, std::span(series).first(1), Guideline::Esc2024, 60));
}

TEST(ProcedureSummaryTest, NamesHigherArmAbove10mmHg)
{
    const auto higher = [](MmHg right) {
        return summariseProcedureAs<ArmDifference>(ProcedureKind::BothArms,
                                                   {{{130, 80}, Arm::Left}, {{right, 80}, Arm::Right}})
            .higher;
    };
    EXPECT_EQ(higher(140), std::nullopt);
    EXPECT_EQ(higher(141), Arm::Right);
    EXPECT_EQ(higher(119), Arm::Left);
}

TEST(ProcedureSummaryTest, JudgesOrthostasisByWorseReading)
{
    const auto verdict = [](const Vitals& lying, const Vitals& standing, int age = 60) {
        return summariseProcedureAs<OrthostaticResponse>(
                   ProcedureKind::Standing,
                   {{lying, {}, Posture::Supine}, {standing, {}, Posture::Standing}, {lying, {}, Posture::Standing}},
                   Guideline::Esc2024, age)
            .verdict;
    };
    EXPECT_EQ(verdict({130, 80}, {111, 71}), OrthostaticVerdict::Normal);
    EXPECT_EQ(verdict({129.6, 80}, {110.4, 80}), OrthostaticVerdict::Hypotension);
    EXPECT_EQ(verdict({130, 80}, {130, 70}), OrthostaticVerdict::Hypotension);
    EXPECT_EQ(verdict({98, 60}, {89, 60}), OrthostaticVerdict::Hypotension);
    EXPECT_EQ(verdict({170, 85}, {145, 80}), OrthostaticVerdict::FallFromSupineHypertension);
    EXPECT_EQ(verdict({170, 85}, {140, 80}), OrthostaticVerdict::Hypotension);
    EXPECT_EQ(verdict({120, 80, {}, 70}, {118, 80, {}, 100}), OrthostaticVerdict::Tachycardia);
    EXPECT_EQ(verdict({120, 80, {}, 70}, {118, 80, {}, 100}, 19), OrthostaticVerdict::Normal);
}

} // namespace
} // namespace sphygma::clinical

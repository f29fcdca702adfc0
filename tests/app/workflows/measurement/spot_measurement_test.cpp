#include "app/workflows/measurement/spot_measurement.h"
#include "tests/app/workflows/workflow.h"

namespace sphygma::test {
namespace {

using State = clinical::ProcedureSchedule::State;

class SpotMeasurementTest : public WorkflowTest {
protected:
    void awaitEnd()
    {
        await([this] { return !measurement.isRunning(); });
    }

    workflows::MeasurementOptions options{"sim:systolic=150,diastolic=95,speed=max", {}, {}};
    workflows::SpotMeasurement measurement{app, [this] { return options; }};
};

TEST_F(SpotMeasurementTest, SavesReadingWithWaveform)
{
    orThrow(measurement.start({ada, {}, {}}));
    awaitEnd();

    const auto readings = loadReadings(ada);
    ASSERT_EQ(readings.size(), 1U);
    EXPECT_NEAR(readings[0].vitals.value().systolic, 150, 8);
    EXPECT_TRUE(readings[0].hasWaveform && readings[0].simulated);
    EXPECT_FALSE(readings[0].arm) << "no arm was named";
    EXPECT_FALSE(app.devices.isBusy());
}

TEST_F(SpotMeasurementTest, DoesNotSaveReadingWithoutPatient)
{
    orThrow(measurement.start({ada, {}, {}}));
    awaitEnd();
    orThrow(measurement.startWithoutPatient());
    awaitEnd();

    EXPECT_EQ(loadReadings(ada).size(), 1U);
}

TEST_F(SpotMeasurementTest, FollowsOfficeSeriesRestTimes)
{
    orThrow(measurement.start({ada, {clinical::ProcedureKind::OfficeSeries, clinical::Guideline::AccAha}, {}}));
    EXPECT_EQ(measurement.schedule()->timeLeft(app.clock.elapsed()), 300);
    time.advance(300);
    await([this] { return measurement.schedule()->validReadings().size() == 1; });
    EXPECT_EQ(measurement.schedule()->timeLeft(app.clock.elapsed()), 60);
    time.advance(60);
    awaitEnd();

    const auto readings = loadReadings(ada);
    ASSERT_EQ(readings.size(), 2U);
    EXPECT_EQ(readings[0].series.value(), readings[1].series.value());
    EXPECT_TRUE(measurement.series()->isComplete());
}

TEST_F(SpotMeasurementTest, EndsCountdownOnStopButNotOnVent)
{
    orThrow(measurement.start({ada, {clinical::ProcedureKind::OfficeSeries}, {}}));

    app.devices.ventCuff();
    EXPECT_TRUE(measurement.isRunning());
    app.devices.stop();

    EXPECT_FALSE(measurement.isRunning());
    EXPECT_FALSE(measurement.series()->isComplete());
}

TEST_F(SpotMeasurementTest, CancelsInflationOnEarlyVent)
{
    orThrow(measurement.start({ada, {}, {}}));
    app.devices.ventCuff();

    EXPECT_FALSE(app.devices.isBusy());
    EXPECT_THAT(loadReadings(ada), testing::IsEmpty());
}

TEST_F(SpotMeasurementTest, DoesNotInflateWhilePaused)
{
    orThrow(measurement.start({ada, {clinical::ProcedureKind::OfficeSeries}, {}}));
    measurement.setPaused(true);

    measurement.proceed();

    EXPECT_EQ(measurement.schedule()->state(), State::CountingDown);
    measurement.setPaused(false);
    await([this] { return !measurement.schedule()->validReadings().empty(); });
}

TEST_F(SpotMeasurementTest, ReleasesDeviceIfProfileIsMissing)
{
    options.profile = scratch / "missing.json";
    std::string reason;
    QObject::connect(&measurement, &workflows::SpotMeasurement::failed,
                     [&reason](const Error& error) { reason = error.message.english(); });
    orThrow(measurement.start({ada, {}, {}}));
    awaitEnd();

    EXPECT_THAT(reason, testing::HasSubstr("missing.json"));
    EXPECT_FALSE(app.devices.isBusy());
}

TEST_F(SpotMeasurementTest, EndsIrregularSeriesWithMarkedAverage)
{
    workflows::MeasurementSeries series({ada, {clinical::ProcedureKind::OfficeSeries}, {}}, app.clock);
    for (const MmHg systolic : {160, 130, 145}) {
        ASSERT_FALSE(series.isComplete());
        records::Reading reading = series.circumstances();
        reading.at = app.clock.now();
        reading.vitals = {systolic, 80, {}, 95};
        reading.irregular = reading.lowConfidence = true;
        series.beginReading();
        series.addReading(reading, {});
    }

    EXPECT_TRUE(series.isComplete());
    EXPECT_TRUE(series.summary().value().irregular);
    EXPECT_EQ(std::get<clinical::SeriesAverage>(series.summary().value().result).average.systolic, 145);
}

} // namespace
} // namespace sphygma::test

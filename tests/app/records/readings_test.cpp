#include "app/records/readings/alerts.h"
#include "app/records/readings/corrections.h"
#include "app/records/readings/summary.h"
#include "core/base/version.h"
#include "tests/app/records/database.h"
#include "tests/support/scenes.h"

namespace sphygma::records {
namespace {

using test::failedWith;
using test::makeTypedReading;
using test::orThrow;
using test::succeeded;

class ReadingsTest : public DatabaseTest {};
INSTANTIATE_TEST_SUITE_P(On, ReadingsTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(ReadingsTest, RoundTripsAllFieldsAndWaveform)
{
    NewReading fresh = makeTypedReading(ada.key, "2026-03-01T08:30:15-03:30", 121.3, 79.9);
    Reading& given = fresh.reading;
    given.vitals->mean = 280.0 / 3;
    given.source = ReadingSource::Cuff;
    given.arm = clinical::Arm::Right;
    given.posture = clinical::Posture::Supine;
    given.cuff = clinical::recommendedCuffSize(30);
    given.device = "sim:";
    given.profile = "shell";
    given.user = "kim";
    given.note = test::noteNeedingEscapes;
    fresh.waveform = {simulator::simulateRecording(test::makeDefaultScene()).recording, {}};

    given.key = orThrow(addReading(db, fresh)).reading.key;

    Records elsewhere = openAgain();
    const ReadingDetails stored = orThrow(loadReading(elsewhere, given.key));
    given.uid = fresh.uid;
    given.software = QString::fromUtf8(version());
    given.hasWaveform = true;
    EXPECT_EQ(stored.reading, given);
    EXPECT_EQ(toIsoString(stored.reading.at), "2026-03-01T08:30:15-03:30");
    const auto again = test::analyseCuffSignal(stored.waveform.value().recording).reading.value().pressures;
    const auto first = test::analyseCuffSignal(test::makeDefaultScene()).reading.value().pressures;
    EXPECT_NEAR(again.systolic, first.systolic, 0.01);
    EXPECT_NEAR(again.diastolic, first.diastolic, 0.01);
    EXPECT_EQ(countRows("readings WHERE systolic = 121.3 AND diastolic = 79.9"), 1);
}

TEST_P(ReadingsTest, OrdersReadingsInRepeatedDstHour)
{
    enterReading("2026-10-25T02:30+01:00", 132, 80);
    enterReading("2026-10-25T02:10+01:00", 131, 80);
    enterReading("2026-10-25T02:30+02:00", 130, 80);

    QStringList times;
    for (const Reading& reading : reloadChart(ada).readings)
        times.append(toIsoString(reading.at));
    EXPECT_THAT(times, testing::ElementsAre("2026-10-25T02:30:00+02:00", "2026-10-25T02:10:00+01:00",
                                            "2026-10-25T02:30:00+01:00"));
}

TEST(TimeParsing, ParsesLocalAndUtcTimes)
{
    EXPECT_EQ(toIsoString(orThrow(parseTime("2026-07-01 08:00"))), "2026-07-01T08:00:00+02:00");
    EXPECT_EQ(toIsoString(orThrow(parseTime("2026-07-01T08:00:05.25Z"))), "2026-07-01T08:00:05+00:00");
}

TEST(TimeParsing, RejectsSkippedOrRepeatedDstTimes)
{
    EXPECT_TRUE(failedWith(parseTime("2026-10-25T02:30"), ErrorKind::Invalid, "02:30:00+02:00 or"));
    EXPECT_TRUE(failedWith(parseTime("2026-03-29T02:30"), ErrorKind::Invalid, "put forward"));
}

TEST(TimeParsing, RejectsMalformedTimes)
{
    for (const char* text : {"", "2026-02-30T08:00", "2026-03-01", "2026-03-01T24:00", "01.03.2026 08:00"})
        EXPECT_TRUE(failedWith(parseTime(text), ErrorKind::Invalid, "is not a valid date and time")) << text;
}

TEST_P(ReadingsTest, RejectsImpossibleReadings)
{
    for (const auto& [systolic, diastolic] : {std::pair(80, 120), {120, 120}, {1200, 80}})
        EXPECT_TRUE(failedWith(addReading(db, makeTypedReading(ada.key, "2026-03-01T08:00Z", systolic, diastolic)),
                               ErrorKind::Invalid, std::to_string(systolic)));
    EXPECT_TRUE(failedWith(addReading(db, makeTypedReading(ada.key, "1958-01-31T08:00Z", 120, 80)), ErrorKind::Invalid,
                           "before the patient's date of birth"));
    EXPECT_EQ(countRows("readings"), 0);
    EXPECT_EQ(countRows("audit"), 1);
}

TEST_P(ReadingsTest, IgnoresRepeatedSave)
{
    const NewReading fresh = makeTypedReading(ada.key, "2026-03-01T08:00Z", 190, 80);

    EXPECT_EQ(orThrow(addReading(db, fresh)).reading, orThrow(addReading(db, fresh)).reading);
    EXPECT_EQ(countRows("readings"), 1);
    EXPECT_EQ(countRows("alerts"), 1);
}

TEST_P(ReadingsTest, KeepsCorrectionHistory)
{
    const Reading first = enterReading("2026-03-01T08:00+01:00", 182, 82);
    Reading amended = first;
    amended.vitals->systolic = 128;
    const Patient other = addTestPatient("008", "Other");

    EXPECT_TRUE(failedWith(amendReading(db, first, amended, " "), ErrorKind::Invalid, "reason is missing"));
    ASSERT_TRUE(succeeded(amendReading(db, first, amended, "digits swapped")));
    EXPECT_TRUE(failedWith(amendReading(db, first, amended, "too late"), ErrorKind::Conflict, "in the meantime"));
    time.advance(60);
    ASSERT_TRUE(succeeded(moveReading(db, first.key, other.key, "wrong bed")));
    ASSERT_TRUE(succeeded(withdrawReading(db, first.key, "over the sleeve")));

    EXPECT_TRUE(reloadChart(ada).readings.empty());
    const PatientChart chart = reloadChart(other);
    EXPECT_EQ(chart.readings.at(0).status, ReadingStatus::EnteredInError);
    EXPECT_EQ(chart.readings.at(0).vitals, amended.vitals);
    ASSERT_EQ(chart.corrections.size(), 3);
    EXPECT_EQ(chart.corrections[0].before, first);
    EXPECT_EQ(chart.corrections[0].reason, "digits swapped");
    EXPECT_EQ(chart.corrections[0].user, orThrow(db.user()).name);
    EXPECT_EQ(chart.corrections[1].before.status, ReadingStatus::Amended);
    EXPECT_EQ(chart.corrections[1].before.patient, ada.key);
    EXPECT_EQ(toIsoString(chart.corrections[2].at), "2026-11-02T10:01:00+01:00");
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(ReadingsTest, AveragesOnlyValidReadings)
{
    enterReading("2026-03-01T00:00+01:00", 120, 70);
    enterReading("2026-03-01T23:59+01:00", 130, 80);
    enterReading("2026-03-02T00:00+01:00", 200, 100);
    orThrow(withdrawReading(db, enterReading("2026-03-01T09:00+01:00", 200, 100).key, "error"));
    using Flaw = void (*)(Reading&);
    for (const Flaw flaw : std::initializer_list<Flaw>{
             [](Reading& reading) { reading.vitals.reset(); }, [](Reading& reading) { reading.simulated = true; },
             [](Reading& reading) { reading.source = ReadingSource::Estimate; },
             [](Reading& reading) { reading.lowConfidence = true; },
             [](Reading& reading) { reading.posture = clinical::Posture::Standing; },
             [](Reading& reading) { reading.setting = clinical::MeasurementSetting::Home; }}) {
        NewReading fresh = makeTypedReading(ada.key, "2026-03-01T10:00+01:00", 200, 100);
        flaw(fresh.reading);
        orThrow(addReading(db, fresh));
    }

    const ReadingAverage average =
        computeAverage(reloadChart(ada), {{2026, 3, 1}, {2026, 3, 1}}, clinical::MeasurementSetting::Office).value();

    EXPECT_EQ(average.count, 2);
    EXPECT_EQ(average.vitals, (clinical::Vitals{125, 75, {}, 70}));
}

TEST_P(ReadingsTest, KeepsAlertOpenUntilAcknowledged)
{
    Preferences strict;
    strict.limits[clinical::VitalLimit::SystolicHigh] = 160;
    orThrow(test::overwritePreferences(db, strict));
    enterReading("2026-03-01T08:00+01:00", 159.4, 80);
    const Reading high = enterReading("2026-03-01T08:05+01:00", 159.6, 80);
    enterReading("2026-03-01T08:10+01:00", 120, 80);

    Records elsewhere = openAgain();
    const OpenAlerts open = orThrow(loadOpenAlerts(elsewhere, 5));
    ASSERT_EQ(open.count, 1);
    EXPECT_EQ(open.newest.at(0), (Alert{ada, high, {{clinical::VitalLimit::SystolicHigh, 160, 160}}}));

    ASSERT_TRUE(succeeded(acknowledgeAlert(elsewhere, high.key)));
    EXPECT_EQ(orThrow(loadOpenAlerts(db, 5)).count, 0);
}

} // namespace
} // namespace sphygma::records

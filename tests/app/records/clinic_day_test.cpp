#include "app/records/patients/patient_search.h"
#include "app/records/readings/corrections.h"
#include "app/records/readings/summary.h"
#include "app/records/readings/worklist.h"
#include "tests/app/records/database.h"

namespace sphygma::records {
namespace {

using test::failedWith;
using test::makeTypedReading;
using test::orThrow;
using testing::ElementsAre;
using testing::IsEmpty;

/// Today is 2 November 2026.
class ClinicDayTest : public DatabaseTest {
protected:
    void changeCare(Patient& patient, const std::function<void(CarePlan&)>& change)
    {
        change(patient.care);
        orThrow(test::overwritePatient(db, patient, {}));
    }

    std::vector<std::string> listIds(WorklistFilter filter)
    {
        std::vector<std::string> ids;
        for (const WorklistEntry& entry : orThrow(loadWorklist(db, filter)).entries)
            ids.push_back(entry.patient.patientId.toStdString());
        return ids;
    }

    SavedReading enterInSeries(MmHg systolic, MmHg diastolic)
    {
        NewReading fresh = makeTypedReading(ada.key, "2026-11-02T09:00+01:00", systolic, diastolic);
        fresh.reading.series = series;
        return orThrow(addReading(db, fresh));
    }

    SeriesTag series{QUuid::createUuid(), clinical::ProcedureKind::OfficeSeries};
    Patient zoe = addTestPatient("008", "Other", "Zoe");
};
INSTANTIATE_TEST_SUITE_P(On, ClinicDayTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(ClinicDayTest, KeepsPatientDueUntilMeasured)
{
    changeCare(ada, [](CarePlan& care) { care.recall = {2026, 11, 1}; });
    changeCare(zoe, [](CarePlan& care) { care.recall = {2026, 11, 3}; });
    enterReading("2026-10-31T23:59+01:00", 120, 80);
    NewReading simulated = makeTypedReading(ada.key, "2026-11-02T09:00+01:00", 120, 80);
    simulated.reading.simulated = true;
    orThrow(addReading(db, simulated));
    EXPECT_THAT(listIds(WorklistFilter::Due), ElementsAre("007"));

    const Reading onTheDay = enterReading("2026-11-01T00:00+01:00", 120, 80);
    EXPECT_THAT(listIds(WorklistFilter::Due), IsEmpty());

    orThrow(withdrawReading(db, onTheDay.key, "wrong bed"));
    EXPECT_THAT(listIds(WorklistFilter::Due), ElementsAre("007"));
}

TEST_P(ClinicDayTest, FiltersByDayTargetAndAlerts)
{
    changeCare(ada, [](CarePlan& care) { care.target = {130, 80, {}, {}}; });
    enterReading("2026-10-01T08:00+02:00", 190, 100);
    enterReading("2026-11-01T23:50+01:00", 130.4, 80);
    EXPECT_THAT(listIds(WorklistFilter::AboveTarget), IsEmpty());
    EXPECT_THAT(listIds(WorklistFilter::Today), IsEmpty());
    EXPECT_THAT(listIds(WorklistFilter::Alerts), ElementsAre("007"));

    changeCare(zoe, [](CarePlan& care) { care.recall = {2026, 11, 2}; });
    const Reading latest = enterReading("2026-11-02T00:10+01:00", 125, 81);
    EXPECT_THAT(listIds(WorklistFilter::AboveTarget), ElementsAre("007"));
    EXPECT_THAT(listIds(WorklistFilter::Today), ElementsAre("007", "008"));
    const Worklist first = orThrow(loadWorklist(db, WorklistFilter::All, 1));
    EXPECT_TRUE(first.hasMore);
    EXPECT_EQ(first.entries.at(0).lastReading.value().key, latest.key);
    EXPECT_EQ(first.entries.at(0).openAlerts, 1);
}

TEST_P(ClinicDayTest, AppliesPregnancyAndOwnLimits)
{
    const auto alerts = [this](const char* at, MmHg systolic) {
        return orThrow(addReading(db, makeTypedReading(ada.key, at, systolic, 90))).alert.has_value();
    };
    changeCare(ada, [](CarePlan& care) { care.dueDate = {2026, 9, 1}; });
    EXPECT_FALSE(alerts("2025-06-01T08:00+02:00", 168));
    EXPECT_TRUE(alerts("2026-08-01T08:00+02:00", 168));
    EXPECT_TRUE(alerts("2026-10-13T08:00+02:00", 168));
    EXPECT_FALSE(alerts("2026-10-14T08:00+02:00", 168));

    changeCare(ada, [](CarePlan& care) { care.alertLimits[1] = 150; });
    EXPECT_TRUE(alerts("2026-11-01T08:00+01:00", 150));
    ada.care.alertLimits[1] = 80;
    EXPECT_TRUE(failedWith(test::overwritePatient(db, ada, {}), ErrorKind::Invalid, "lower limit must be below"));
}

TEST_P(ClinicDayTest, RaisesOneAlertForSeries)
{
    const ReadingKey worst = enterInSeries(205, 112).reading.key;
    const ReadingKey second = enterInSeries(193, 100).reading.key;
    const OpenAlerts open = orThrow(loadOpenAlerts(db, 9));
    EXPECT_EQ(open.count, 1);
    EXPECT_EQ(open.newest.at(0).reading.key, worst);

    const AlertResponse response{"headache", "rest", "Dr <b>Who"};
    orThrow(acknowledgeAlert(db, second, response));
    EXPECT_FALSE(enterInSeries(190, 111).alert);
    EXPECT_EQ(orThrow(loadOpenAlerts(db, 9)).count, 0);
    EXPECT_EQ(reloadChart(ada).acknowledgements.at(0).response, response);
    EXPECT_TRUE(failedWith(acknowledgeAlert(db, worst, response), ErrorKind::Conflict, "no open alert"));

    EXPECT_TRUE(enterInSeries(85, 50).alert) << "a marked change is a new alert";
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(ClinicDayTest, MovesWholeProcedureAndChecksNewLimits)
{
    changeCare(zoe, [](CarePlan& care) { care.dueDate = {2027, 1, 1}; });
    enterInSeries(168, 100);
    const ReadingKey last = enterInSeries(150, 90).reading.key;
    enterReading("2026-11-01T08:00+01:00", 120, 80);

    orThrow(moveReading(db, last, zoe.key, "wrong bed", ada.key, MoveScope::Procedure));

    EXPECT_EQ(reloadChart(ada).readings.size(), 1);
    EXPECT_EQ(reloadChart(zoe).corrections.size(), 2);
    EXPECT_THAT(listIds(WorklistFilter::Alerts), ElementsAre("008"));
}

TEST_P(ClinicDayTest, StoresAndCorrectsVitalSignsWithoutPressure)
{
    NewReading fresh = makeTypedReading(ada.key, "2026-11-02T09:00+01:00", 0, 0);
    fresh.reading.vitals.reset();
    fresh.reading.observations = {89, 37.2, {}, 70, 175, 135, true, {}};
    const SavedReading saved = orThrow(addReading(db, fresh));
    EXPECT_EQ(saved.reading.status, ReadingStatus::Final);
    EXPECT_EQ(saved.reading.observations, fresh.reading.observations);
    EXPECT_THAT(saved.alert.value().signs, ElementsAre(clinical::WarningSign::Spo2));
    EXPECT_EQ(saved.alert.value().breaches.at(0).limit, clinical::VitalLimit::PulseHigh);
    EXPECT_EQ(observedValue(saved.reading.observations, clinical::ObservedQuantity::BodyMassIndex), 22.9);

    Reading amended = saved.reading;
    amended.observations.spo2 = 98;
    orThrow(amendReading(db, saved.reading, amended, "digits swapped"));

    const PatientChart chart = reloadChart(ada);
    EXPECT_EQ(chart.readings.at(0).status, ReadingStatus::Amended);
    EXPECT_EQ(chart.corrections.at(0).before.observations.spo2, 89);
    EXPECT_EQ(findLastReading(chart, {}), nullptr);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(ClinicDayTest, KeepsFlagsOfMergedDuplicate)
{
    changeCare(ada, [](CarePlan& care) { care.target = {130, 80, {}, {}}; });
    changeCare(zoe, [](CarePlan& care) {
        care.target = {140, 90, {}, {}};
        care.avoidArm = clinical::Arm::Left;
    });

    orThrow(mergePatients(db, zoe.key, ada.key, "entered twice"));

    ada.care.avoidArm = clinical::Arm::Left;
    EXPECT_EQ(reloadChart(ada).patient, ada);
}

TEST_P(ClinicDayTest, SearchesByDateOfBirth)
{
    for (const char* text : {"1958-02-01", "1.2.1958", "01/02/1958", "2/1/1958"})
        EXPECT_EQ(orThrow(findPatients(db, text)).patients.size(), 2) << text;
    const PatientMatches narrowed = orThrow(findPatients(db, "oth 01.02.1958"));
    EXPECT_THAT(narrowed.patients, ElementsAre(zoe));
    EXPECT_THAT(orThrow(findPatients(db, "2.1.1958")).patients, IsEmpty());
}

TEST_P(ClinicDayTest, FindsLikelyDuplicates)
{
    const Patient mueller = addTestPatient("009", "Müller", "Eva");
    Patient entered = test::makeTestPatient("100", "MUELLER-Lang", "Evi");
    EXPECT_THAT(orThrow(findLikelyDuplicates(db, entered)), ElementsAre(mueller));
    entered.dateOfBirth = {1958, 1, 2};
    EXPECT_THAT(orThrow(findLikelyDuplicates(db, entered)), IsEmpty());
    entered.givenName = "Eva";
    EXPECT_THAT(orThrow(findLikelyDuplicates(db, entered)), ElementsAre(mueller));
}

TEST_P(ClinicDayTest, NarrowsAverageToCurrentTreatment)
{
    for (const QDate day : {QDate(2026, 5, 1), QDate(2026, 10, 1), QDate(2026, 12, 1)})
        orThrow(addMedication(db, {{}, {}, ada.key, day, "Ramipril"}));

    EXPECT_EQ(narrowToCurrentTreatment(reloadChart(ada), {}).from, QDate(2026, 10, 1));
    EXPECT_EQ(narrowToCurrentTreatment(reloadChart(ada), {{}, {2026, 6, 1}}).from, QDate(2026, 5, 1));
}

} // namespace
} // namespace sphygma::records

#include "app/records/administration/patient_data.h"
#include "app/records/monitoring/calibrations.h"
#include "app/records/readings/corrections.h"
#include "tests/app/records/database.h"

namespace sphygma::records {
namespace {

class CalibrationsTest : public DatabaseTest {};

INSTANTIATE_TEST_SUITE_P(On, CalibrationsTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(CalibrationsTest, ServesAsReferenceUntilWithdrawn)
{
    ada.traits = {168, 61.5, 70, 81, test::nameNeedingEscapes, "ramipril", "smoker"};
    test::orThrow(test::overwritePatient(db, ada, "measured"));
    const Reading reading = enterReading("2026-10-01T21:30+02:00", 140, 85);
    test::orThrow(addCalibration(
        db, {ada.key, reading.uid, reading.at, clinical::Posture::Supine, Origin::Recorded, {140, 85, 1.2}}));

    const cuffless::ReferenceRecord reference = test::orThrow(loadReferenceRecords(db, Origin::Recorded)).at(0);

    EXPECT_EQ(reference.subject.person.traits, ada.traits);
    EXPECT_EQ(reference.subject.person.age, 68);
    EXPECT_EQ(reference.subject.hourOfDay, 21.5);
    EXPECT_EQ(reference.lesson.vagalTone, 1.2);
    EXPECT_TRUE(std::isnan(reference.lesson.arrival));
    EXPECT_TRUE(test::orThrow(loadReferenceRecords(db, Origin::Simulated)).empty());
    test::orThrow(withdrawReading(db, reading.key, "wrong arm"));
    EXPECT_TRUE(test::orThrow(loadReferenceRecords(db, Origin::Recorded)).empty());
    test::orThrow(erasePatient(db, ada.key));
    EXPECT_EQ(countRows("calibrations"), 0);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(CalibrationsTest, RejectsInvalidTraitsAndSignalPaths)
{
    ada.traits.height = 1.68;
    Preferences relative;
    relative.alarmProgram = "notify-send alarm";
    Preferences other;
    other.alarmFile = "/home/nurse/.profile";

    EXPECT_TRUE(test::failedWith(test::overwritePatient(db, ada, ""), ErrorKind::Invalid, "height in cm"));
    EXPECT_TRUE(test::failedWith(test::overwritePreferences(db, relative), ErrorKind::Invalid, "absolute path"));
    EXPECT_TRUE(test::failedWith(test::overwritePreferences(db, other), ErrorKind::Invalid, ".jsonl"));
}

} // namespace
} // namespace sphygma::records

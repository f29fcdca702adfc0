#include "app/records/administration/audit.h"
#include "app/records/administration/patient_data.h"
#include "app/records/patients/patient_search.h"
#include "app/records/readings/corrections.h"
#include "tests/app/records/database.h"
#include "tests/support/scenes.h"

#include <QFile>

#include <nlohmann/json.hpp>

namespace sphygma::records {
namespace {

using test::failedWith;
using test::succeeded;
using test::sure;
using testing::ElementsAre;

class Patients : public Database {
protected:
    std::vector<std::string> numbersFor(const char* text)
    {
        std::vector<std::string> numbers;
        for (const Patient& patient : sure(findPatients(db, text)).patients)
            numbers.push_back(patient.patientId.toStdString());
        return numbers;
    }
};
INSTANTIATE_TEST_SUITE_P(On, Patients, Database::engines(), Database::nameOfEngine);

TEST_P(Patients, AreFoundByTheStartOfAnyWordWhateverTheCaseOrAccents)
{
    admit("1", test::awkwardName, "Zoë Anne-Marie");
    admit("2", "Łukasiewicz", "José");
    admit("3", "van der Berg", "Joseph");
    admit("4", "Иванова", "Ольга");

    for (const char* text : {"müßig", "MUSS", "muessig", "o'mü", "omus", "zoe", "marie", "anne mu", "Zoe\u0308"})
        EXPECT_THAT(numbersFor(text), ElementsAre("1")) << text;
    EXPECT_THAT(numbersFor("jose"), ElementsAre("2", "3"));
    EXPECT_THAT(numbersFor("luk"), ElementsAre("2"));
    EXPECT_THAT(numbersFor("berg, jo"), ElementsAre("3"));
    EXPECT_THAT(numbersFor("ИВАН"), ElementsAre("4"));
    EXPECT_THAT(numbersFor(""), ElementsAre("007", "2", "1", "3", "4"));
    for (const char* text : {"erg", "%", "_", "' OR 1=1 --", "berg zoe"})
        EXPECT_THAT(numbersFor(text), testing::IsEmpty()) << text;
}

TEST_P(Patients, AScannedNumberMeansOnlyThePatientWithExactlyThatNumber)
{
    const Patient longer = admit("0071", "Other");
    admit("A-12345", "Third");

    EXPECT_EQ(sure(findPatients(db, "007")).uniqueMatch, ada);
    EXPECT_EQ(sure(findPatients(db, " 0071 ")).uniqueMatch, longer);
    EXPECT_EQ(sure(findPatients(db, "oth")).uniqueMatch, longer);
    EXPECT_EQ(sure(findPatients(db, "7")).uniqueMatch, std::nullopt);
    EXPECT_EQ(sure(findPatients(db, "A-1234")).uniqueMatch, std::nullopt);
    EXPECT_EQ(sure(findPatients(db, "ada")).uniqueMatch, std::nullopt);
    EXPECT_TRUE(sure(findPatients(db, "ada", 2)).hasMore);
    EXPECT_FALSE(sure(findPatients(db, "ada", 3)).hasMore);
}

TEST_P(Patients, WhatCannotBeTrueIsRefusedWithTheReason)
{
    Patient unborn = test::patientNamed("8", "Early");
    unborn.dateOfBirth = {2026, 11, 3};
    admit("ab1", "Lower");

    EXPECT_TRUE(failedWith(addPatient(db, unborn), ErrorKind::Invalid, "2026-11-03, lies in the future"));
    EXPECT_TRUE(failedWith(addPatient(db, test::patientNamed("8", " ")), ErrorKind::Invalid, "name is missing"));
    EXPECT_TRUE(failedWith(addPatient(db, test::patientNamed("8", "a\nb")), ErrorKind::Invalid, "line break"));
    EXPECT_TRUE(failedWith(addPatient(db, test::patientNamed("AB1", "Upper")), ErrorKind::Conflict, "already"));
    EXPECT_EQ(rowsIn("patients"), 2);
}

TEST_P(Patients, AnEditKeepsTheEarlierDetails)
{
    Patient married = ada;
    married.familyName = test::awkwardName;

    ASSERT_TRUE(succeeded(editPatient(db, married, "married")));

    EXPECT_EQ(sure(findPatientById(db, "007")), married);
    EXPECT_THAT(numbersFor("demo"), testing::IsEmpty());
    EXPECT_EQ(rowsIn("revisions WHERE reason = 'married' AND before_json LIKE '%Demo%'"), 1);
    EXPECT_EQ(findings(), "");
}

TEST_P(Patients, AMergedDuplicatesNumberAndLateReadingsLeadToTheSurvivor)
{
    const Patient twin = admit("012", "Demmo");
    sure(addReading(db, test::typedReading(twin.key, "2026-03-01T08:00+01:00", 130, 80)));
    sure(addMedication(db, {{}, {}, twin.key, {2026, 3, 1}, "Ramipril"}));
    enter("2026-03-02T08:00+01:00", 140, 90);

    ASSERT_TRUE(succeeded(mergePatients(db, twin.key, ada.key, "entered twice")));
    sure(addReading(db, test::typedReading(twin.key, "2026-03-03T08:00+01:00", 150, 95)));

    EXPECT_EQ(chartOf(ada).readings.size(), 3);
    EXPECT_EQ(chartOf(ada).medication.size(), 1);
    EXPECT_EQ(sure(findPatientById(db, "012")), ada);
    EXPECT_THAT(numbersFor("dem"), ElementsAre("007"));
    EXPECT_TRUE(failedWith(mergePatients(db, ada.key, twin.key, "back"), ErrorKind::Invalid, "the same patient"));
    EXPECT_EQ(findings(), "");
}

TEST_P(Patients, NeitherAMergeNorAnEditPutsAReadingBeforeBirth)
{
    enter("2010-03-02T08:00+01:00", 140, 90);
    Patient child = test::patientNamed("8", "Demo");
    child.dateOfBirth = ada.dateOfBirth = {2020, 1, 1};

    EXPECT_TRUE(failedWith(mergePatients(db, ada.key, sure(addPatient(db, child)).key, "same name"), ErrorKind::Invalid,
                           "2010-03-02"));
    EXPECT_TRUE(failedWith(editPatient(db, ada, {}), ErrorKind::Invalid, "2010-03-02"));
}

TEST_P(Patients, AnExportHoldsAllOfOnePatientAndNothingOfAnother)
{
    NewReading measured = test::typedReading(ada.key, "2026-03-01T08:00+01:00", 190, 80);
    measured.waveform = {simulator::simulateRecording(test::plainScene()).recording, {}};
    sure(withdrawReading(db, sure(addReading(db, measured)).reading.key, "wrong arm"));
    sure(addReading(db, test::typedReading(admit("8", "Stranger").key, "2026-03-01T09:00+01:00", 111, 77)));

    ASSERT_TRUE(succeeded(exportPatient(db, ada.key, scratch / "ada.json")));

    const auto all = nlohmann::json::parse(scratch.read("ada.json"));
    for (const char* table : {"patients", "readings", "waveforms", "alerts", "revisions"})
        EXPECT_EQ(all.at(table).size(), 1) << table;
    EXPECT_EQ(all["readings"][0]["systolic"], 190);
    EXPECT_EQ(all["waveforms"][0]["csv"], test::csvOf(test::plainScene()));
    EXPECT_EQ(all["audit"].back()["action"], "export-patient");
    EXPECT_THAT(all.dump(), testing::Not(testing::HasSubstr("Stranger")));
}

TEST_P(Patients, ErasureLeavesNoTraceOfTheNameAndAWholeTrail)
{
    Patient gone = admit("X99", "Zzyzx");
    const Patient twin = admit("X98", "Zzyzx");
    NewReading measured = test::typedReading(twin.key, "2026-03-01T08:00+01:00", 190, 80);
    measured.reading.note = "Zzyzx was late";
    measured.waveform = {simulator::simulateRecording(test::plainScene()).recording, {}};
    sure(addReading(db, measured));
    sure(mergePatients(db, twin.key, gone.key, "Zzyzx twice"));
    gone.givenName = "Eve";
    sure(editPatient(db, gone, {}));
    enter("2026-03-01T09:00+01:00", 120, 80);

    ASSERT_TRUE(succeeded(erasePatient(db, gone.key)));

    EXPECT_EQ(rowsIn("patients") + rowsIn("readings"), 2);
    EXPECT_EQ(rowsIn("waveforms") + rowsIn("alerts") + rowsIn("revisions"), 0);
    EXPECT_EQ(sure(loadAuditTrail(db, {}, 1)).at(0).entry.action, AuditAction::ErasePatient);
    EXPECT_GT(admit("new", "Next").key, twin.key);
    EXPECT_EQ(findings(), "");
    if (server) return;
    const std::string bytes = scratch.read("clinic") + scratch.read("clinic-wal");
    EXPECT_TRUE(bytes.contains("Demo"));
    EXPECT_FALSE(bytes.contains("zyzx"));
}

} // namespace
} // namespace sphygma::records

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
using test::orThrow;
using test::succeeded;
using testing::ElementsAre;

class PatientsTest : public DatabaseTest {
protected:
    std::vector<std::string> searchPatientIds(const char* text)
    {
        std::vector<std::string> numbers;
        for (const Patient& patient : orThrow(findPatients(db, text)).patients)
            numbers.push_back(patient.patientId.toStdString());
        return numbers;
    }
};
INSTANTIATE_TEST_SUITE_P(On, PatientsTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(PatientsTest, FindsByPrefixIgnoringCaseAndAccents)
{
    addTestPatient("1", test::nameNeedingEscapes, "Zoë Anne-Marie");
    addTestPatient("2", "Łukasiewicz", "José");
    addTestPatient("3", "van der Berg", "Joseph");
    addTestPatient("4", "Иванова", "Ольга");

    for (const char* text : {"müßig", "MUSS", "muessig", "o'mü", "omus", "zoe", "marie", "anne mu", "Zoe\u0308"})
        EXPECT_THAT(searchPatientIds(text), ElementsAre("1")) << text;
    EXPECT_THAT(searchPatientIds("jose"), ElementsAre("2", "3"));
    EXPECT_THAT(searchPatientIds("luk"), ElementsAre("2"));
    EXPECT_THAT(searchPatientIds("berg, jo"), ElementsAre("3"));
    EXPECT_THAT(searchPatientIds("ИВАН"), ElementsAre("4"));
    EXPECT_THAT(searchPatientIds(""), ElementsAre("007", "2", "1", "3", "4"));
    for (const char* text : {"erg", "%", "_", "' OR 1=1 --", "berg zoe"})
        EXPECT_THAT(searchPatientIds(text), testing::IsEmpty()) << text;
}

TEST_P(PatientsTest, MatchesScannedIdExactly)
{
    const Patient longer = addTestPatient("0071", "Other");
    addTestPatient("A-12345", "Third");

    EXPECT_EQ(orThrow(findPatients(db, "007")).uniqueMatch, ada);
    EXPECT_EQ(orThrow(findPatients(db, " 0071 ")).uniqueMatch, longer);
    EXPECT_EQ(orThrow(findPatients(db, "oth")).uniqueMatch, longer);
    EXPECT_EQ(orThrow(findPatients(db, "7")).uniqueMatch, std::nullopt);
    EXPECT_EQ(orThrow(findPatients(db, "A-1234")).uniqueMatch, std::nullopt);
    EXPECT_EQ(orThrow(findPatients(db, "ada")).uniqueMatch, std::nullopt);
    EXPECT_TRUE(orThrow(findPatients(db, "ada", 2)).hasMore);
    EXPECT_FALSE(orThrow(findPatients(db, "ada", 3)).hasMore);
}

TEST_P(PatientsTest, RejectsInvalidDetails)
{
    Patient unborn = test::makeTestPatient("8", "Early");
    unborn.dateOfBirth = {2026, 11, 3};
    addTestPatient("ab1", "Lower");

    EXPECT_TRUE(failedWith(addPatient(db, unborn), ErrorKind::Invalid, "2026-11-03, is in the future"));
    EXPECT_TRUE(failedWith(addPatient(db, test::makeTestPatient("8", " ")), ErrorKind::Invalid, "name is missing"));
    EXPECT_TRUE(failedWith(addPatient(db, test::makeTestPatient("8", "a\nb")), ErrorKind::Invalid, "line break"));
    EXPECT_TRUE(failedWith(addPatient(db, test::makeTestPatient("AB1", "Upper")), ErrorKind::Conflict, "already"));
    EXPECT_EQ(countRows("patients"), 2);
}

TEST_P(PatientsTest, KeepsPreviousDetailsOnEdit)
{
    Patient married = ada;
    married.familyName = test::nameNeedingEscapes;

    ASSERT_TRUE(succeeded(test::overwritePatient(db, married, "married")));

    EXPECT_EQ(orThrow(findPatientById(db, "007")), married);
    EXPECT_THAT(searchPatientIds("demo"), testing::IsEmpty());
    EXPECT_EQ(countRows("revisions WHERE reason = 'married' AND before_json LIKE '%Demo%'"), 1);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(PatientsTest, RedirectsMergedDuplicate)
{
    const Patient twin = addTestPatient("012", "Demmo");
    orThrow(addReading(db, test::makeTypedReading(twin.key, "2026-03-01T08:00+01:00", 130, 80)));
    orThrow(addMedication(db, {{}, {}, twin.key, {2026, 3, 1}, "Ramipril"}));
    enterReading("2026-03-02T08:00+01:00", 140, 90);

    ASSERT_TRUE(succeeded(mergePatients(db, twin.key, ada.key, "entered twice")));
    orThrow(addReading(db, test::makeTypedReading(twin.key, "2026-03-03T08:00+01:00", 150, 95)));

    EXPECT_EQ(reloadChart(ada).readings.size(), 3);
    EXPECT_EQ(reloadChart(ada).medication.size(), 1);
    EXPECT_EQ(orThrow(findPatientById(db, "012")), ada);
    EXPECT_THAT(searchPatientIds("dem"), ElementsAre("007"));
    EXPECT_TRUE(failedWith(mergePatients(db, ada.key, twin.key, "back"), ErrorKind::Invalid, "the same patient"));
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(PatientsTest, RejectsBirthDateAfterReading)
{
    enterReading("2010-03-02T08:00+01:00", 140, 90);
    Patient child = test::makeTestPatient("8", "Demo");
    child.dateOfBirth = ada.dateOfBirth = {2020, 1, 1};

    EXPECT_TRUE(failedWith(mergePatients(db, ada.key, orThrow(addPatient(db, child)).key, "same name"),
                           ErrorKind::Invalid, "2010-03-02"));
    EXPECT_TRUE(failedWith(test::overwritePatient(db, ada, {}), ErrorKind::Invalid, "2010-03-02"));
}

TEST_P(PatientsTest, ExportsAllDataOfOnePatientOnly)
{
    NewReading measured = test::makeTypedReading(ada.key, "2026-03-01T08:00+01:00", 190, 80);
    measured.waveform = {simulator::simulateRecording(test::makeDefaultScene()).recording, {}};
    orThrow(withdrawReading(db, orThrow(addReading(db, measured)).reading.key, "wrong arm"));
    orThrow(
        addReading(db, test::makeTypedReading(addTestPatient("8", "Stranger").key, "2026-03-01T09:00+01:00", 111, 77)));

    ASSERT_TRUE(succeeded(exportPatient(db, ada.key, scratch / "ada.json")));

    const auto all = nlohmann::json::parse(scratch.read("ada.json"));
    for (const char* table : {"patients", "readings", "waveforms", "alerts", "revisions"})
        EXPECT_EQ(all.at(table).size(), 1) << table;
    EXPECT_EQ(all["readings"][0]["systolic"], 190);
    EXPECT_EQ(all["waveforms"][0]["csv"], test::recordSceneAsCsv(test::makeDefaultScene()));
    EXPECT_EQ(all["audit"].back()["action"], "export-patient");
    EXPECT_THAT(all.dump(), testing::Not(testing::HasSubstr("Stranger")));
}

TEST_P(PatientsTest, ErasesAllDataButKeepsAuditTrail)
{
    Patient gone = addTestPatient("X99", "Zzyzx");
    const Patient twin = addTestPatient("X98", "Zzyzx");
    NewReading measured = test::makeTypedReading(twin.key, "2026-03-01T08:00+01:00", 190, 80);
    measured.reading.note = "Zzyzx was late";
    measured.waveform = {simulator::simulateRecording(test::makeDefaultScene()).recording, {}};
    orThrow(addReading(db, measured));
    orThrow(mergePatients(db, twin.key, gone.key, "Zzyzx twice"));
    gone.givenName = "Eve";
    orThrow(test::overwritePatient(db, gone, {}));
    enterReading("2026-03-01T09:00+01:00", 120, 80);

    ASSERT_TRUE(succeeded(erasePatient(db, gone.key)));

    EXPECT_EQ(countRows("patients") + countRows("readings"), 2);
    EXPECT_EQ(countRows("waveforms") + countRows("alerts") + countRows("revisions"), 0);
    EXPECT_EQ(orThrow(loadAuditTrail(db, {}, 1)).at(0).entry.action, AuditAction::ErasePatient);
    EXPECT_GT(addTestPatient("new", "Next").key, twin.key);
    EXPECT_EQ(integrityProblems(), "");
    if (server) return;
    const std::string bytes = scratch.read("clinic") + scratch.read("clinic-wal");
    EXPECT_TRUE(bytes.contains("Demo"));
    EXPECT_FALSE(bytes.contains("zyzx"));
}

} // namespace
} // namespace sphygma::records

#include "app/records/abpm/abpm_studies.h"
#include "app/records/administration/accounts.h"
#include "app/records/administration/backups.h"
#include "app/records/administration/patient_data.h"
#include "app/records/pending/pending_saves.h"
#include "app/records/readings/alerts.h"
#include "app/workflows/abpm/night_claim.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "tests/app/records/database.h"

#include <fstream>

namespace sphygma::records {
namespace {

using test::sure;
using testing::ElementsAre;
using testing::HasSubstr;

class Backlog : public Database {
protected:
    void SetUp() override { qputenv("XDG_DATA_HOME", (scratch / "data").c_str()); }
    void TearDown() override { qputenv("XDG_DATA_HOME", m_dataHome); }

    void breakDatabase()
    {
        if (server)
            server->crash();
        else
            tamper("ALTER TABLE audit RENAME TO away");
    }

    /// As after a power cut: a new program, which knows nothing of the last.
    void mendAndRestart()
    {
        if (server)
            server->start();
        else
            tamper("ALTER TABLE away RENAME TO audit");
        db = openAgain();
    }

    PendingReading keptReading(MmHg systolic = 128)
    {
        const PendingReading waiting{ada, test::typedReading(ada.key, "2026-10-01T22:30+02:00", systolic, 82)};
        EXPECT_TRUE(keepPendingAfterError({ErrorKind::Database, {}}, db.location(), waiting).isKeptOnDisk);
        return waiting;
    }

    std::vector<std::filesystem::path> keptFiles() const
    {
        std::vector<std::filesystem::path> files;
        std::error_code absent;
        for (const auto& entry :
             std::filesystem::recursive_directory_iterator(scratch / "data/sphygma/waiting", absent))
            if (entry.is_regular_file()) files.push_back(entry.path());
        return files;
    }

    Night beginNightOfAda()
    {
        Night night;
        night.patient = ada.key;
        night.at = db.now();
        night.device = "sim:";
        return sure(workflows::beginLocalNight(db, night, BaselineSource::LearnAnew)).stored.night;
    }

    /// Each holds one second of signal, whose value is its number, and a reading.
    static std::vector<NightUpdate> newsOf(const Night& night, int from, int to)
    {
        std::vector<NightUpdate> all;
        for (int number = from; number <= to; ++number) {
            NightUpdate& news = all.emplace_back();
            news.night = night.uid;
            news.number = number;
            news.chunk.until = number;
            news.chunk.trace = {static_cast<float>(number)};
            news.reading = test::typedReading(night.patient, "2026-11-02T10:30+01:00", 120 + number, 70);
            news.reading->reading.night = night.uid;
        }
        return all;
    }

    StoredNight stored(const Night& night)
    {
        return sure(db.read(Permission::PatientCare,
                            [&night](Connection& connection) { return queryNight(connection, night.key); }));
    }

private:
    QByteArray m_dataHome = qgetenv("XDG_DATA_HOME");
};

INSTANTIATE_TEST_SUITE_P(On, Backlog, Database::engines(), Database::nameOfEngine);

TEST_P(Backlog, AReadingOutlastsTheProgramWithItsCurvesItsUserAndItsAlert)
{
    PendingReading waiting{ada, test::typedReading(ada.key, "2026-10-01T22:30+02:00", 201.25, 82)};
    waiting.newReading.reading.note = test::awkwardNote;
    waiting.newReading.reading.user = "kim";
    waiting.newReading.reading.arm = clinical::Arm::Left;
    Recording recording;
    recording.channels = {{"cuff", "mmHg", 100, {1, 2.5, 4, 3}}};
    waiting.newReading.waveform = {recording, cuff::builtInProfile(CuffKind::Air)};
    breakDatabase();

    EXPECT_TRUE(saveOrKeepPending(db, waiting).value().isKeptOnDisk);
    EXPECT_EQ(std::filesystem::status(keptFiles().at(0)).permissions(),
              std::filesystem::perms::owner_read | std::filesystem::perms::owner_write);
    mendAndRestart();
    EXPECT_THAT(test::textOf(flushPending(db).notes), HasSubstr("are saved now: 1. With an alert: 1."));

    const ReadingDetails found = sure(loadReading(db, chartOf(ada).readings.at(0).key));
    EXPECT_EQ(found.reading.vitals, waiting.newReading.reading.vitals);
    EXPECT_EQ(toIsoString(found.reading.at), "2026-10-01T22:30:00+02:00");
    EXPECT_EQ(found.reading.note, test::awkwardNote);
    EXPECT_EQ(found.reading.user, "kim");
    EXPECT_EQ(found.reading.arm, clinical::Arm::Left);
    EXPECT_THAT(found.waveform.value().recording.channels.at(0).samples, ElementsAre(1, 2.5, 4, 3));
    EXPECT_EQ(found.waveform.value().profile.value().name, "air");
    EXPECT_EQ(sure(loadOpenAlerts(db, 1)).count, 1);
    EXPECT_THAT(keptFiles(), testing::IsEmpty());
    EXPECT_EQ(findings(), "");
}

TEST_P(Backlog, AReadingThatWasSavedAfterAllIsNotAddedTwice)
{
    sure(addReading(db, keptReading().newReading));

    flushPending(db);

    EXPECT_EQ(chartOf(ada).readings.size(), 1);
    EXPECT_THAT(keptFiles(), testing::IsEmpty());
}

TEST_P(Backlog, GoesToNoOtherDatabaseAndAfterARestoreToNoOtherPatient)
{
    const PendingReading waiting = keptReading();
    Records other = openAgain("other");
    const Patient zoe = sure(addPatient(other, test::patientNamed("007", "Other")));
    ASSERT_EQ(zoe.key, ada.key);
    EXPECT_EQ(flushPending(other).savedReadings, 0);

    sure(backUp(other, scratch / "other.backup"));
    sure(restore(db, {scratch / "other.backup", IntegrityPolicy::RejectProblems}));
    const PendingFlushResult result = flushPending(db);
    const auto stillInMemory = saveOrKeepPending(db, waiting);

    EXPECT_EQ(stillInMemory.value().error.kind, ErrorKind::NotFound);
    EXPECT_THAT(result.rejected.at(0).error.message.english(), HasSubstr("\"007\""));
    EXPECT_THAT(chartOf(zoe).readings, testing::IsEmpty());
    EXPECT_THAT(keptFiles(), ElementsAre(result.rejected.at(0).file));
}

TEST_P(Backlog, FindsAPatientWhoWasRenumberedOrEnteredAgain)
{
    keptReading();
    Patient renumbered = ada;
    renumbered.patientId = "0007";
    sure(editPatient(db, renumbered, "new wristband"));
    EXPECT_EQ(flushPending(db).savedReadings, 1);

    keptReading(131);
    sure(erasePatient(db, ada.key));
    const Patient again = admit("007", "Demo");
    flushPending(db);

    EXPECT_EQ(chartOf(again).readings.at(0).vitals.value().systolic, 131);
}

TEST_P(Backlog, ANightsReadingsStayItsPatientsWhenItsKeyIsAnothers)
{
    const Patient zoe = admit("008", "Other");
    Records rebuilt = openAgain("rebuilt");
    sure(backUp(db, scratch / "evening.backup"));
    sure(restore(rebuilt, {scratch / "evening.backup", IntegrityPolicy::RejectProblems}));
    const Night night = beginNightOfAda();
    Night zoes = night;
    zoes.patient = zoe.key;
    ASSERT_EQ(sure(beginNight(rebuilt, zoes, BaselineSource::LearnAnew)).night.key, night.key);

    EXPECT_FALSE(saveOrKeepPending(rebuilt, ada, newsOf(night, 1, 2)).has_value());

    EXPECT_EQ(sure(loadChart(rebuilt, ada.key, AccessPurpose::Refresh)).readings.size(), 2);
    EXPECT_THAT(sure(loadChart(rebuilt, zoe.key, AccessPurpose::Refresh)).readings, testing::IsEmpty());
}

TEST_P(Backlog, ANightIsNotMistakenForTheOneThatHasItsKeyAfterARestore)
{
    Records rebuilt = openAgain("rebuilt");
    sure(backUp(db, scratch / "evening.backup"));
    sure(restore(rebuilt, {scratch / "evening.backup", IntegrityPolicy::RejectProblems}));
    const Night lost = beginNightOfAda();
    const Night other = sure(beginNight(rebuilt, lost, BaselineSource::LearnAnew)).night;
    ASSERT_EQ(other.key, lost.key);

    EXPECT_FALSE(saveOrKeepPending(rebuilt, ada, newsOf(lost, 1, 2)).has_value());

    EXPECT_EQ(loadAbpmStudy(rebuilt, makeAbpmScope(lost), AccessPurpose::Refresh).error().kind, ErrorKind::NotFound);
    const AbpmStudy untouched = sure(loadAbpmStudy(rebuilt, makeAbpmScope(other), AccessPurpose::Refresh));
    EXPECT_THAT(untouched.readings, testing::IsEmpty());
    EXPECT_EQ(untouched.night.value().chunkCount, 1);
}

TEST_P(Backlog, WaitsForSomeoneWhoMaySeePatients)
{
    keptReading();
    sure(addFirstAccount(db, "chief", "chief's own"));
    sure(addAccount(db, {"tech", Role::Technician}, "tech's own"));

    sure(db.signIn("tech", "tech's own"));
    const PendingFlushResult forTechnician = flushPending(db);
    sure(db.signIn("chief", "chief's own"));

    EXPECT_TRUE(forTechnician.rejected.empty() && forTechnician.notes.empty());
    EXPECT_EQ(flushPending(db).savedReadings, 1);
}

TEST_P(Backlog, NoChangedByteGivesAnotherPressureAndTheDamageIsToldOnce)
{
    const PendingReading waiting = keptReading();
    const std::filesystem::path file = keptFiles().at(0);
    const std::string sound = scratch.read(file.string());
    int told = 0;

    for (std::size_t place = 0; place < sound.size(); ++place) {
        std::string bytes = sound;
        bytes[place] ^= 1;
        std::ofstream(file, std::ios::binary) << bytes;
        told += test::textOf(flushPending(db).notes).contains(".damaged: The file is damaged") ? 1 : 0;
        // Only the first that passes would show, since the reading has one uid.
        for (const Reading& reading : chartOf(ada).readings)
            ASSERT_EQ(reading.vitals, waiting.newReading.reading.vitals);
    }

    EXPECT_GT(told, std::ssize(sound) - 10);
    EXPECT_TRUE(flushPending(db).notes.empty());
}

TEST_P(Backlog, SaysThatNothingIsKeptOnAFullDisk)
{
    breakDatabase();
    const test::FullDisk full;
    EXPECT_FALSE(saveOrKeepPending(db, {ada, test::typedReading(ada.key, "2026-10-01T22:30+02:00", 128, 82)})
                     .value()
                     .isKeptOnDisk);
    EXPECT_THAT(keptFiles(), testing::IsEmpty());
}

TEST_P(Backlog, ANightThatEndsWithoutItsRecordsIsWholeAfterwards)
{
    const Night night = beginNightOfAda();
    auto news = newsOf(night, 1, 11);
    news.back().ending = NightEndReason::Completed;
    breakDatabase();

    EXPECT_TRUE(saveOrKeepPending(db, ada, news).value().isKeptOnDisk);
    mendAndRestart();
    EXPECT_EQ(flushPending(db).savedReadings, 11);

    EXPECT_THAT(stored(night).log.trace, ElementsAre(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
    EXPECT_EQ(stored(night).night.ending, NightEndReason::Completed);
    EXPECT_EQ(chartOf(ada).readings.back().night, night.uid);
    EXPECT_THAT(keptFiles(), testing::IsEmpty());
}

TEST_P(Backlog, ANightGoesOnAfterItsKeptPiecesAndSavesThemFirst)
{
    const Night night = beginNightOfAda();
    breakDatabase();
    saveOrKeepPending(db, ada, newsOf(night, 1, 2));
    mendAndRestart();

    const StoredNight resumed = sure(workflows::claimNight(db, night.key)).stored;
    EXPECT_EQ(resumed.chunkCount, 3);
    EXPECT_EQ(resumed.log.until, 2);
    auto last = newsOf(night, 3, 3);
    last.back().ending = NightEndReason::Stopped;
    EXPECT_FALSE(saveOrKeepPending(db, ada, last).has_value());

    EXPECT_THAT(stored(night).log.trace, ElementsAre(1, 2, 3));
}

} // namespace
} // namespace sphygma::records

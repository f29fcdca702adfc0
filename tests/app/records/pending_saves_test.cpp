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

using test::orThrow;
using testing::ElementsAre;
using testing::HasSubstr;

class PendingSavesTest : public DatabaseTest {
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

    /// Repairs the database and reopens it with no state in memory, as after a power cut.
    void repairAndRestart()
    {
        if (server)
            server->start();
        else
            tamper("ALTER TABLE away RENAME TO audit");
        db = openAgain();
    }

    PendingReading addPendingReading(MmHg systolic = 128)
    {
        const PendingReading waiting{ada, test::makeTypedReading(ada.key, "2026-10-01T22:30+02:00", systolic, 82)};
        EXPECT_TRUE(keepPending(db.location(), waiting));
        return waiting;
    }

    std::vector<std::filesystem::path> listPendingFiles() const
    {
        std::vector<std::filesystem::path> files;
        std::error_code absent;
        for (const auto& entry :
             std::filesystem::recursive_directory_iterator(scratch / "data/sphygma/waiting", absent))
            if (entry.is_regular_file()) files.push_back(entry.path());
        return files;
    }

    Night beginAdasNight()
    {
        Night night;
        night.patient = ada.key;
        night.at = db.now();
        night.device = "sim:";
        return orThrow(workflows::beginLocalNight(db, night, BaselineSource::LearnAnew)).stored.night;
    }

    /// Makes the numbered updates of a night. Each has one second of signal, whose value is the update's
    /// number.
    static std::vector<NightUpdate> makeNightUpdates(const Night& night, int from, int to)
    {
        std::vector<NightUpdate> all;
        for (int number = from; number <= to; ++number) {
            NightUpdate& news = all.emplace_back();
            news.night = night.uid;
            news.number = number;
            news.chunk.until = number;
            news.chunk.trace = {static_cast<float>(number)};
        }
        return all;
    }

    /// Does what a running night does with its updates: writes them and a reading for each to the disk, and saves them.
    Result<void> keepAndSave(Records& target, std::span<const NightUpdate> updates)
    {
        for (const NightUpdate& update : updates) {
            PendingReading pending{ada,
                                   test::makeTypedReading(ada.key, "2026-11-02T10:30+01:00", 120 + update.number, 70)};
            pending.newReading.reading.night = update.night;
            EXPECT_TRUE(keepPending(target.location(), pending) && keepPending(target.location(), update));
            std::ignore = savePendingReading(target, pending);
        }
        return savePendingUpdates(target, updates);
    }

    StoredNight loadStoredNight(const Night& night)
    {
        return orThrow(db.read(Permission::PatientCare,
                               [&night](Connection& connection) { return queryNight(connection, night.key); }));
    }

private:
    QByteArray m_dataHome = qgetenv("XDG_DATA_HOME");
};

INSTANTIATE_TEST_SUITE_P(On, PendingSavesTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(PendingSavesTest, RecoversCompleteReadingAfterRestart)
{
    PendingReading waiting{ada, test::makeTypedReading(ada.key, "2026-10-01T22:30+02:00", 201.25, 82)};
    waiting.newReading.reading.note = test::noteNeedingEscapes;
    waiting.newReading.reading.user = "kim";
    waiting.newReading.reading.arm = clinical::Arm::Left;
    Recording recording;
    recording.channels = {{"cuff", "mmHg", 100, {1, 2.5, 4, 3}}};
    waiting.newReading.waveform = {recording, cuff::builtInProfile(CuffKind::Air)};
    breakDatabase();

    EXPECT_TRUE(keepPending(db.location(), waiting));
    EXPECT_FALSE(savePendingReading(db, waiting));
    EXPECT_EQ(std::filesystem::status(listPendingFiles().at(0)).permissions(),
              std::filesystem::perms::owner_read | std::filesystem::perms::owner_write);
    repairAndRestart();
    EXPECT_THAT(test::joinWarningTexts(flushPending(db).notes), HasSubstr("have now been saved: 1. With an alert: 1."));

    const ReadingDetails found = orThrow(loadReading(db, reloadChart(ada).readings.at(0).key));
    EXPECT_EQ(found.reading.vitals, waiting.newReading.reading.vitals);
    EXPECT_EQ(toIsoString(found.reading.at), "2026-10-01T22:30:00+02:00");
    EXPECT_EQ(found.reading.note, test::noteNeedingEscapes);
    EXPECT_EQ(found.reading.user, "kim");
    EXPECT_EQ(found.reading.arm, clinical::Arm::Left);
    EXPECT_THAT(found.waveform.value().recording.channels.at(0).samples, ElementsAre(1, 2.5, 4, 3));
    EXPECT_EQ(found.waveform.value().profile.value().name, "air");
    EXPECT_EQ(orThrow(loadOpenAlerts(db, 1)).count, 1);
    EXPECT_THAT(listPendingFiles(), testing::IsEmpty());
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(PendingSavesTest, SkipsAlreadySavedReading)
{
    orThrow(addReading(db, addPendingReading().newReading));

    flushPending(db);

    EXPECT_EQ(reloadChart(ada).readings.size(), 1);
    EXPECT_THAT(listPendingFiles(), testing::IsEmpty());
}

TEST_P(PendingSavesTest, RefusesOtherDatabaseOrPatient)
{
    const PendingReading waiting = addPendingReading();
    Records other = openAgain("other");
    const Patient zoe = orThrow(addPatient(other, test::makeTestPatient("007", "Other")));
    ASSERT_EQ(zoe.key, ada.key);
    EXPECT_EQ(flushPending(other).savedReadings, 0);

    orThrow(backUp(other, scratch / "other.backup"));
    orThrow(restore(db, {scratch / "other.backup", IntegrityPolicy::RejectProblems}));
    const PendingFlushResult result = flushPending(db);
    const auto stillInMemory = savePendingReading(db, waiting);

    EXPECT_EQ(stillInMemory.error().kind, ErrorKind::NotFound);
    EXPECT_THAT(result.rejected.at(0).error.message.english(), HasSubstr("\"007\""));
    EXPECT_THAT(reloadChart(zoe).readings, testing::IsEmpty());
    EXPECT_THAT(listPendingFiles(), ElementsAre(result.rejected.at(0).file));
}

TEST_P(PendingSavesTest, FindsRenumberedOrReenteredPatient)
{
    addPendingReading();
    Patient renumbered = ada;
    renumbered.patientId = "0007";
    orThrow(test::overwritePatient(db, renumbered, "new wristband"));
    EXPECT_EQ(flushPending(db).savedReadings, 1);

    addPendingReading(131);
    orThrow(erasePatient(db, ada.key));
    const Patient again = addTestPatient("007", "Demo");
    flushPending(db);

    EXPECT_EQ(reloadChart(again).readings.at(0).vitals.value().systolic, 131);
}

TEST_P(PendingSavesTest, KeepsPatientWhenNightKeyIsReused)
{
    const Patient zoe = addTestPatient("008", "Other");
    Records rebuilt = openAgain("rebuilt");
    orThrow(backUp(db, scratch / "evening.backup"));
    orThrow(restore(rebuilt, {scratch / "evening.backup", IntegrityPolicy::RejectProblems}));
    const Night night = beginAdasNight();
    Night zoes = night;
    zoes.patient = zoe.key;
    ASSERT_EQ(orThrow(beginNight(rebuilt, zoes, BaselineSource::LearnAnew)).night.key, night.key);

    EXPECT_TRUE(keepAndSave(rebuilt, makeNightUpdates(night, 1, 2)));

    EXPECT_EQ(orThrow(loadChart(rebuilt, ada.key, AccessPurpose::Refresh)).readings.size(), 2);
    EXPECT_THAT(orThrow(loadChart(rebuilt, zoe.key, AccessPurpose::Refresh)).readings, testing::IsEmpty());
}

TEST_P(PendingSavesTest, LeavesOtherNightWithSameKeyUntouched)
{
    Records rebuilt = openAgain("rebuilt");
    orThrow(backUp(db, scratch / "evening.backup"));
    orThrow(restore(rebuilt, {scratch / "evening.backup", IntegrityPolicy::RejectProblems}));
    const Night lost = beginAdasNight();
    const Night other = orThrow(beginNight(rebuilt, lost, BaselineSource::LearnAnew)).night;
    ASSERT_EQ(other.key, lost.key);

    EXPECT_TRUE(keepAndSave(rebuilt, makeNightUpdates(lost, 1, 2)));

    EXPECT_EQ(loadAbpmStudy(rebuilt, makeAbpmScope(lost), AccessPurpose::Refresh).error().kind, ErrorKind::NotFound);
    const AbpmStudy untouched = orThrow(loadAbpmStudy(rebuilt, makeAbpmScope(other), AccessPurpose::Refresh));
    EXPECT_THAT(untouched.readings, testing::IsEmpty());
    EXPECT_EQ(untouched.night.value().chunkCount, 1);
}

TEST_P(PendingSavesTest, WaitsForUserWithPatientAccess)
{
    addPendingReading();
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's own"));
    orThrow(addAccount(db, {"tech", Role::Technician}, "tech's own"));

    orThrow(db.signIn("tech", "tech's own"));
    const PendingFlushResult forTechnician = flushPending(db);
    orThrow(db.signIn("chief", "chief's own"));

    EXPECT_TRUE(forTechnician.rejected.empty() && forTechnician.notes.empty());
    EXPECT_EQ(flushPending(db).savedReadings, 1);
}

TEST_P(PendingSavesTest, DetectsCorruptionOfAnyByte)
{
    const PendingReading waiting = addPendingReading();
    const std::filesystem::path file = listPendingFiles().at(0);
    const std::string intact = scratch.read(file.string());
    int reported = 0;

    for (std::size_t place = 0; place < intact.size(); ++place) {
        std::string bytes = intact;
        bytes[place] ^= 1;
        std::ofstream(file, std::ios::binary) << bytes;
        reported += test::joinWarningTexts(flushPending(db).notes).contains(".damaged: The file is damaged") ? 1 : 0;
        // Only the first corrupted file to be accepted would show here, because all have the same reading UID.
        for (const Reading& reading : reloadChart(ada).readings)
            ASSERT_EQ(reading.vitals, waiting.newReading.reading.vitals);
    }

    EXPECT_GT(reported, std::ssize(intact) - 10);
    EXPECT_TRUE(flushPending(db).notes.empty());
}

TEST_P(PendingSavesTest, ReportsNothingKeptOnFullDisk)
{
    breakDatabase();
    const test::ScopedFullDisk full;
    EXPECT_FALSE(keepPending(db.location(),
                             PendingReading{ada, test::makeTypedReading(ada.key, "2026-10-01T22:30+02:00", 128, 82)}));
    EXPECT_THAT(listPendingFiles(), testing::IsEmpty());
}

TEST_P(PendingSavesTest, RecoversNightThatEndedOffline)
{
    const Night night = beginAdasNight();
    auto news = makeNightUpdates(night, 1, 11);
    news.back().ending = NightEndReason::Completed;
    breakDatabase();

    EXPECT_FALSE(keepAndSave(db, news));
    repairAndRestart();
    EXPECT_EQ(flushPending(db).savedReadings, 11);

    EXPECT_THAT(loadStoredNight(night).log.trace, ElementsAre(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
    EXPECT_EQ(loadStoredNight(night).night.ending, NightEndReason::Completed);
    EXPECT_EQ(reloadChart(ada).readings.back().night, night.uid);
    EXPECT_THAT(listPendingFiles(), testing::IsEmpty());
}

TEST_P(PendingSavesTest, ResumesNightAfterPendingUpdates)
{
    const Night night = beginAdasNight();
    breakDatabase();
    EXPECT_FALSE(keepAndSave(db, makeNightUpdates(night, 1, 2)));
    repairAndRestart();

    const StoredNight resumed = orThrow(workflows::claimNight(db, night.key)).stored;
    EXPECT_EQ(resumed.chunkCount, 3);
    EXPECT_EQ(resumed.log.until, 2);
    auto last = makeNightUpdates(night, 3, 3);
    last.back().ending = NightEndReason::Stopped;
    EXPECT_TRUE(keepAndSave(db, last));

    EXPECT_THAT(loadStoredNight(night).log.trace, ElementsAre(1, 2, 3));
}

TEST_P(PendingSavesTest, BlocksDeviceByPendingCheck)
{
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's own"));
    orThrow(addAccount(db, {"kim", Role::Nurse}, "kim's very own"));
    orThrow(db.signIn("kim", "kim's very own"));
    const PendingCheck pending{
        QUuid::createUuid(), "A1", {.at = db.now(), .by = "tech", .check = {{{service::ServiceTest::Leak, 9}}}}};

    for (int crashBeforeRemoval = 0; crashBeforeRemoval < 2; ++crashBeforeRemoval) {
        ASSERT_TRUE(keepPending(db.location(), pending));
        EXPECT_EQ(flushPending(db).savedChecks, 1);
    }

    EXPECT_TRUE(orThrow(loadServiceStatuses(db)).at(0).blocked);
    EXPECT_THAT(orThrow(loadEquipment(db, "A1")).checks, ElementsAre(testing::Field(&StoredCheck::by, "tech")));
    EXPECT_THAT(listPendingFiles(), testing::IsEmpty());
    EXPECT_TRUE(test::failedWith(loadEquipmentRegister(db), ErrorKind::Forbidden, "technician"));
}

} // namespace
} // namespace sphygma::records

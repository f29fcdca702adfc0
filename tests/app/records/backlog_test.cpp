#include "app/records/abpm/reviews.h"
#include "app/records/administration/accounts.h"
#include "app/records/administration/backups.h"
#include "app/records/administration/whole_patient.h"
#include "app/records/backlog/backlog.h"
#include "app/records/readings/alerts.h"
#include "app/workflows/abpm/night_claim.h"
#include "core/cuff/profile/shipped.h"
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

    WaitingReading keptReading(MmHg systolic = 128)
    {
        const WaitingReading waiting{ada, test::typedReading(ada.key, "2026-10-01T22:30+02:00", systolic, 82)};
        EXPECT_TRUE(keepAfter({ErrorKind::Database, {}}, db.location(), waiting).kept);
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
        return sure(workflows::beginNightHere(db, night, StartFrom::Scratch)).stored.night;
    }

    /// Each holds one second of signal, whose value is its number, and a reading.
    static std::vector<NightNews> newsOf(const Night& night, int from, int to)
    {
        std::vector<NightNews> all;
        for (int number = from; number <= to; ++number) {
            NightNews& news = all.emplace_back();
            news.night = night.uid;
            news.number = number;
            news.piece.until = number;
            news.piece.trace = {static_cast<float>(number)};
            news.reading = test::typedReading(night.patient, "2026-11-02T10:30+01:00", 120 + number, 70);
            news.reading->reading.night = night.uid;
        }
        return all;
    }

    StoredNight stored(const Night& night)
    {
        return sure(db.read(Right::Care, [&night](Connection& connection) { return nightIn(connection, night.key); }));
    }

private:
    QByteArray m_dataHome = qgetenv("XDG_DATA_HOME");
};

INSTANTIATE_TEST_SUITE_P(On, Backlog, Database::engines(), Database::nameOfEngine);

TEST_P(Backlog, AReadingOutlastsTheProgramWithItsCurvesItsUserAndItsAlert)
{
    WaitingReading waiting{ada, test::typedReading(ada.key, "2026-10-01T22:30+02:00", 201.25, 82)};
    waiting.fresh.reading.note = test::awkwardNote;
    waiting.fresh.reading.user = "kim";
    waiting.fresh.reading.arm = clinical::Arm::Left;
    Recording recording;
    recording.channels = {{"cuff", "mmHg", 100, {1, 2.5, 4, 3}}};
    waiting.fresh.waveform = {recording, cuff::shippedProfile(CuffKind::Air)};
    breakDatabase();

    EXPECT_TRUE(saveOrKeep(db, waiting).value().kept);
    EXPECT_EQ(std::filesystem::status(keptFiles().at(0)).permissions(),
              std::filesystem::perms::owner_read | std::filesystem::perms::owner_write);
    mendAndRestart();
    EXPECT_THAT(test::textOf(catchUp(db).notes), HasSubstr("are saved now: 1. With an alert: 1."));

    const ReadingDetails found = sure(loadReading(db, chartOf(ada).readings.at(0).key));
    EXPECT_EQ(found.reading.vitals, waiting.fresh.reading.vitals);
    EXPECT_EQ(isoText(found.reading.at), "2026-10-01T22:30:00+02:00");
    EXPECT_EQ(found.reading.note, test::awkwardNote);
    EXPECT_EQ(found.reading.user, "kim");
    EXPECT_EQ(found.reading.arm, clinical::Arm::Left);
    EXPECT_THAT(found.waveform.value().recording.channels.at(0).samples, ElementsAre(1, 2.5, 4, 3));
    EXPECT_EQ(found.waveform.value().profile.value().name, "air");
    EXPECT_EQ(sure(openAlerts(db, 1)).count, 1);
    EXPECT_THAT(keptFiles(), testing::IsEmpty());
    EXPECT_EQ(findings(), "");
}

TEST_P(Backlog, AReadingThatWasSavedAfterAllIsNotAddedTwice)
{
    sure(addReading(db, keptReading().fresh));

    catchUp(db);

    EXPECT_EQ(chartOf(ada).readings.size(), 1);
    EXPECT_THAT(keptFiles(), testing::IsEmpty());
}

TEST_P(Backlog, GoesToNoOtherDatabaseAndAfterARestoreToNoOtherPatient)
{
    const WaitingReading waiting = keptReading();
    Records other = openAgain("other");
    const Patient zoe = sure(addPatient(other, test::patientNamed("007", "Other")));
    ASSERT_EQ(zoe.key, ada.key);
    EXPECT_EQ(catchUp(other).savedReadings, 0);

    sure(backUp(other, scratch / "other.backup"));
    sure(restore(db, {scratch / "other.backup", Scrutiny::RefuseFindings}));
    const CatchUp result = catchUp(db);
    const auto stillInMemory = saveOrKeep(db, waiting);

    EXPECT_EQ(stillInMemory.value().error.kind, ErrorKind::NotFound);
    EXPECT_THAT(result.refused.at(0).error.message.english(), HasSubstr("\"007\""));
    EXPECT_THAT(chartOf(zoe).readings, testing::IsEmpty());
    EXPECT_THAT(keptFiles(), ElementsAre(result.refused.at(0).file));
}

TEST_P(Backlog, FindsAPatientWhoWasRenumberedOrEnteredAgain)
{
    keptReading();
    Patient renumbered = ada;
    renumbered.number = "0007";
    sure(editPatient(db, renumbered, "new wristband"));
    EXPECT_EQ(catchUp(db).savedReadings, 1);

    keptReading(131);
    sure(erasePatient(db, ada.key));
    const Patient again = admit("007", "Demo");
    catchUp(db);

    EXPECT_EQ(chartOf(again).readings.at(0).vitals.value().systolic, 131);
}

TEST_P(Backlog, ANightsReadingsStayItsPatientsWhenItsKeyIsAnothers)
{
    const Patient zoe = admit("008", "Other");
    Records rebuilt = openAgain("rebuilt");
    sure(backUp(db, scratch / "evening.backup"));
    sure(restore(rebuilt, {scratch / "evening.backup", Scrutiny::RefuseFindings}));
    const Night night = beginNightOfAda();
    Night zoes = night;
    zoes.patient = zoe.key;
    ASSERT_EQ(sure(beginNight(rebuilt, zoes, StartFrom::Scratch)).night.key, night.key);

    EXPECT_FALSE(saveOrKeep(rebuilt, ada, newsOf(night, 1, 2)).has_value());

    EXPECT_EQ(sure(loadChart(rebuilt, ada.key, Purpose::Refresh)).readings.size(), 2);
    EXPECT_THAT(sure(loadChart(rebuilt, zoe.key, Purpose::Refresh)).readings, testing::IsEmpty());
}

TEST_P(Backlog, ANightIsNotMistakenForTheOneThatHasItsKeyAfterARestore)
{
    Records rebuilt = openAgain("rebuilt");
    sure(backUp(db, scratch / "evening.backup"));
    sure(restore(rebuilt, {scratch / "evening.backup", Scrutiny::RefuseFindings}));
    const Night lost = beginNightOfAda();
    const Night other = sure(beginNight(rebuilt, lost, StartFrom::Scratch)).night;
    ASSERT_EQ(other.key, lost.key);

    EXPECT_FALSE(saveOrKeep(rebuilt, ada, newsOf(lost, 1, 2)).has_value());

    EXPECT_EQ(loadReview(rebuilt, scopeOf(lost), Purpose::Refresh).error().kind, ErrorKind::NotFound);
    const Review untouched = sure(loadReview(rebuilt, scopeOf(other), Purpose::Refresh));
    EXPECT_THAT(untouched.readings, testing::IsEmpty());
    EXPECT_EQ(untouched.night.value().pieces, 1);
}

TEST_P(Backlog, WaitsForSomeoneWhoMaySeePatients)
{
    keptReading();
    sure(addFirstAccount(db, "chief", "chief's own"));
    sure(addAccount(db, {"tech", Role::Technician}, "tech's own"));

    sure(db.signIn("tech", "tech's own"));
    const CatchUp forTechnician = catchUp(db);
    sure(db.signIn("chief", "chief's own"));

    EXPECT_TRUE(forTechnician.refused.empty() && forTechnician.notes.empty());
    EXPECT_EQ(catchUp(db).savedReadings, 1);
}

TEST_P(Backlog, NoChangedByteGivesAnotherPressureAndTheDamageIsToldOnce)
{
    const WaitingReading waiting = keptReading();
    const std::filesystem::path file = keptFiles().at(0);
    const std::string sound = scratch.read(file.string());
    int told = 0;

    for (std::size_t place = 0; place < sound.size(); ++place) {
        std::string bytes = sound;
        bytes[place] ^= 1;
        std::ofstream(file, std::ios::binary) << bytes;
        told += test::textOf(catchUp(db).notes).contains(".damaged: The file is damaged") ? 1 : 0;
        // Only the first that passes would show, since the reading has one uid.
        for (const Reading& reading : chartOf(ada).readings)
            ASSERT_EQ(reading.vitals, waiting.fresh.reading.vitals);
    }

    EXPECT_GT(told, std::ssize(sound) - 10);
    EXPECT_TRUE(catchUp(db).notes.empty());
}

TEST_P(Backlog, SaysThatNothingIsKeptOnAFullDisk)
{
    breakDatabase();
    const test::FullDisk full;
    EXPECT_FALSE(saveOrKeep(db, {ada, test::typedReading(ada.key, "2026-10-01T22:30+02:00", 128, 82)}).value().kept);
    EXPECT_THAT(keptFiles(), testing::IsEmpty());
}

TEST_P(Backlog, ANightThatEndsWithoutItsRecordsIsWholeAfterwards)
{
    const Night night = beginNightOfAda();
    auto news = newsOf(night, 1, 11);
    news.back().ending = NightEnding::Completed;
    breakDatabase();

    EXPECT_TRUE(saveOrKeep(db, ada, news).value().kept);
    mendAndRestart();
    EXPECT_EQ(catchUp(db).savedReadings, 11);

    EXPECT_THAT(stored(night).log.trace, ElementsAre(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
    EXPECT_EQ(stored(night).night.ending, NightEnding::Completed);
    EXPECT_EQ(chartOf(ada).readings.back().night, night.uid);
    EXPECT_THAT(keptFiles(), testing::IsEmpty());
}

TEST_P(Backlog, ANightGoesOnAfterItsKeptPiecesAndSavesThemFirst)
{
    const Night night = beginNightOfAda();
    breakDatabase();
    saveOrKeep(db, ada, newsOf(night, 1, 2));
    mendAndRestart();

    const StoredNight resumed = sure(workflows::claimNight(db, night.key)).stored;
    EXPECT_EQ(resumed.pieces, 3);
    EXPECT_EQ(resumed.log.until, 2);
    auto last = newsOf(night, 3, 3);
    last.back().ending = NightEnding::Stopped;
    EXPECT_FALSE(saveOrKeep(db, ada, last).has_value());

    EXPECT_THAT(stored(night).log.trace, ElementsAre(1, 2, 3));
}

} // namespace
} // namespace sphygma::records

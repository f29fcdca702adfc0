#include "app/records/abpm/abpm_studies.h"
#include "app/records/baroreflex/study_reports.h"
#include "app/records/pending/pending_format.h"
#include "app/records/service/equipment.h"
#include "tests/app/records/database.h"
#include "tests/core/baroreflex/beat_tables.h"

namespace sphygma::records {
namespace {

using test::orThrow;

/// Shows the structure that a translation would get: each pattern in brackets, and each literal preceded by its kind.
std::string outline(const Message& message)
{
    return message.render([](const char* pattern) { return '[' + std::string(pattern) + ']'; },
                          [](Message::Literal kind, const std::string& text) {
                              return '<' + std::to_string(std::to_underlying(kind)) + ' ' + text + '>';
                          });
}

/// Returns a remark with a nested message and a literal of each kind.
Message sampleRemark()
{
    return Message::tr("%1 must be between %2 and %3.")
        .arg(Message::tr("The file cannot be written (%1).").arg("a \"%2\" b"))
        .arg(0.5, 1)
        .arg(Message::day("2026-03-21"));
}

TEST(RemarksEncoding, TranslatesByIdAfterRewording)
{
    const Remarks reworded = Remarks::fromStored("An earlier wording.", Remarks(sampleRemark()).json());

    EXPECT_EQ(reworded.toMessage().english(), "An earlier wording.");
    EXPECT_EQ(outline(reworded.toMessage()), outline(sampleRemark()));
    EXPECT_THAT(reworded.json().toStdString(), testing::Not(testing::HasSubstr("must be")));
}

TEST(RemarksEncoding, FallsBackToStoredEnglish)
{
    QString tooDeep = R"({"id":1})";
    for (int level = 0; level < 50; ++level)
        tooDeep = R"({"id":1,"args":[)" + tooDeep + "]}";

    for (const QString& json : QStringList{"", "[{", "{}", "[7]", R"([{"id":999999}])", R"([{"id":-1}])",
                                           R"([{"id":1,"args":[{"text":5}]}])", '[' + tooDeep + ']'})
        EXPECT_EQ(outline(Remarks::fromStored("As stored.", json).toMessage()), outline(Message::stored("As stored.")))
            << json.toStdString();
    EXPECT_EQ(outline(Remarks(Message::tr("It has no id: %1.").arg(3)).toMessage()),
              outline(Message::stored("It has no id: 3.")));
}

TEST(RemarksEncoding, AppendsToTextWithoutIds)
{
    Remarks remarks = Remarks::fromStored("From format 6.");

    remarks.append(Remarks(sampleRemark()));

    EXPECT_EQ(remarks.toStdString(), "From format 6. " + sampleRemark().english());
    EXPECT_EQ(outline(remarks.toMessage()), outline(Message::stored("From format 6.")) + ' ' + outline(sampleRemark()));
}

TEST(RemarksEncoding, SurvivesInPendingFiles)
{
    NightUpdate news;
    news.night = QUuid::createUuid();
    news.number = 1;
    news.remarks = Remarks(sampleRemark());
    PendingReading waiting{test::makeTestPatient("007", "Demo"),
                           test::makeTypedReading({}, "2026-03-01T08:00Z", 150, 90)};
    waiting.newReading.reading.remarks = news.remarks;

    EXPECT_EQ(outline(orThrow(parsePendingUpdate(toJson(news))).remarks.toMessage()), outline(sampleRemark()));
    EXPECT_EQ(outline(orThrow(parsePendingReading(toJson(waiting))).newReading.reading.remarks.toMessage()),
              outline(sampleRemark()));
}

using RemarksInRecords = DatabaseTest;
INSTANTIATE_TEST_SUITE_P(On, RemarksInRecords, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(RemarksInRecords, KeepsIdsInNightsAndReadings)
{
    Night night;
    night.patient = ada.key;
    night.at = orThrow(parseTime("2026-10-01T22:00+02:00"));
    night.device = "sim:";
    night = orThrow(beginNight(db, night, BaselineSource::LearnAnew)).night;
    NightUpdate news;
    news.night = night.uid;
    news.number = 1;
    news.remarks = Remarks(sampleRemark());
    NewReading fresh = test::makeTypedReading(ada.key, "2026-10-01T22:30+02:00", 120, 70);
    fresh.reading.night = night.uid;
    fresh.reading.remarks = news.remarks;
    orThrow(addReading(db, fresh));
    news.ending = NightEndReason::Stopped;
    orThrow(saveNightUpdate(db, news));

    orThrow(signAbpmStudy(db, orThrow(loadAbpmStudy(db, makeAbpmScope(night), AccessPurpose::Refresh)), "fine"));

    const AbpmStudy review = orThrow(loadAbpmStudy(db, makeAbpmScope(night), AccessPurpose::Refresh));
    for (const Remarks& remarks :
         {review.night.value().night.remarks, review.readings.at(0).remarks, reloadChart(ada).readings.at(0).remarks}) {
        EXPECT_EQ(remarks.toStdString(), sampleRemark().english());
        EXPECT_EQ(outline(remarks.toMessage()), outline(sampleRemark()));
    }
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(RemarksInRecords, KeepsIdsInEachStudyVersion)
{
    NewStudy fresh;
    fresh.study.patient = ada.key;
    fresh.study.at = orThrow(parseTime("2026-10-01T09:00+02:00"));
    fresh.study.remarks = Remarks(sampleRemark());
    fresh.source = baroreflex::BaroreflexInput::fromTable(baroreflex::oscillatingBeatTable(1, 120));
    baroreflex::BaroreflexAssessment assessment = orThrow(assess(fresh.source));
    assessment.warnings = {describeErrno(ENOSPC), sampleRemark()};
    assessment.response = fail(ErrorKind::TooFewAnchors, describeErrno(EIO));
    fresh.assessment = std::make_shared<const baroreflex::BaroreflexAssessment>(assessment);
    const StudyKey key = orThrow(addStudy(db, fresh));

    orThrow(signReport(db, orThrow(loadStudy(db, key, AccessPurpose::Refresh)), "fine"));
    orThrow(correctReport(db, key, "a second look"));

    for (const int version : {1, 2}) {
        const StudyReport report = orThrow(loadStudy(db, key, AccessPurpose::Refresh, version));
        EXPECT_EQ(outline(report.study.remarks.toMessage()), outline(sampleRemark()));
        EXPECT_EQ(outline(report.assessment->warnings.at(1)), outline(sampleRemark()));
        EXPECT_EQ(outline(report.assessment->response.error().message), outline(describeErrno(EIO)));
    }
}

TEST_P(RemarksInRecords, KeepsIdsInServiceCheck)
{
    service::TestResult finding{service::ServiceTest::Leak, 2};
    finding.remark = sampleRemark();

    orThrow(addCheck(db, "A1", {.at = orThrow(parseTime("2026-03-10T10:00Z")), .check = {{finding}}}));

    const Message stored = orThrow(loadEquipment(db, "A1")).checks.at(0).check.findings.at(0).remark.value();
    EXPECT_EQ(stored.english(), sampleRemark().english());
    EXPECT_EQ(outline(stored), outline(sampleRemark()));
}

} // namespace
} // namespace sphygma::records

#include "app/records/administration/accounts.h"
#include "app/records/administration/patient_data.h"
#include "app/records/baroreflex/study_reports.h"
#include "app/records/baroreflex/study_signals.h"
#include "app/records/readings/corrections.h"
#include "core/base/files.h"
#include "tests/app/records/database.h"
#include "tests/core/baroreflex/beat_tables.h"
#include "tests/support/baroreflex_scores.h"

#include <nlohmann/json.hpp>

namespace sphygma::records {
namespace {

using test::failedWith;
using test::orThrow;

class BaroreflexStudiesTest : public DatabaseTest {
protected:
    NewStudy makeStudy(const char* at, baroreflex::BaroreflexInput source,
                       const baroreflex::BaroreflexOptions& options = {}) const
    {
        NewStudy fresh;
        fresh.study.patient = ada.key;
        fresh.study.at = orThrow(parseTime(at));
        fresh.assessment = std::make_shared<const baroreflex::BaroreflexAssessment>(orThrow(assess(source, options)));
        fresh.source = std::move(source);
        return fresh;
    }

    StudyKey add(const char* at, const baroreflex::BaroreflexOptions& options = {})
    {
        return orThrow(
            addStudy(db, makeStudy(at, baroreflex::BaroreflexInput::fromTable(baroreflex::oscillatingBeatTable(1, 120)),
                                   options)));
    }

    StudyReport load(StudyKey key, std::optional<int> version = {})
    {
        return orThrow(loadStudy(db, key, AccessPurpose::Refresh, version));
    }

    std::size_t countAwaitingReview() { return orThrow(loadStudiesAwaitingReview(db)).size(); }
};

INSTANTIATE_TEST_SUITE_P(On, BaroreflexStudiesTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(BaroreflexStudiesTest, StoresReproducibleStudyOnce)
{
    auto source = baroreflex::BaroreflexInput::fromRecording(test::makeRestingRecording());
    source.edits.exclude(100, 120);
    const NewStudy fresh = makeStudy("2026-10-01T09:00+02:00", source);

    const StudyKey key = orThrow(addStudy(db, fresh));

    EXPECT_EQ(orThrow(addStudy(db, fresh)), key);
    EXPECT_TRUE(load(key).study.simulated);
    EXPECT_EQ(toJson(*load(key).assessment), toJson(*fresh.assessment));
    EXPECT_EQ(toJson(orThrow(assess(orThrow(loadSignals(db, key, 1))))), toJson(*fresh.assessment));
    EXPECT_EQ(countAwaitingReview(), 1);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(BaroreflexStudiesTest, FreezesSignedReportUntilCorrected)
{
    const StudyKey earlier = add("2026-03-01T09:00+01:00");
    const StudyKey key = add("2026-10-01T09:00+02:00");
    const StudyReport draft = load(key);
    EXPECT_TRUE(failedWith(signReport(db, draft, " "), ErrorKind::Invalid, "interpretation"));
    EXPECT_TRUE(failedWith(correctReport(db, key, "why"), ErrorKind::Conflict, "not signed"));
    orThrow(signReport(db, draft, test::noteNeedingEscapes));
    EXPECT_EQ(countAwaitingReview(), 1);

    EXPECT_TRUE(failedWith(saveInterpretation(db, load(key), "other"), ErrorKind::Conflict, "is signed"));
    EXPECT_TRUE(failedWith(signReport(db, load(key), "other"), ErrorKind::Conflict, "is signed"));
    EXPECT_TRUE(failedWith(reanalyseStudy(db, load(key), *draft.assessment, {}), ErrorKind::Conflict, "is signed"));
    ada.familyName = "Married";
    orThrow(test::overwritePatient(db, ada, "marriage"));
    orThrow(withdrawStudy(db, earlier, "wrong patient"));
    orThrow(correctReport(db, key, "a new name"));
    orThrow(reanalyseStudy(db, load(key), baroreflex::assessBeatTable(baroreflex::oscillatingBeatTable(2, 120)), {}));

    const StudyReport first = load(key, 1);
    EXPECT_EQ(first.interpretation, test::noteNeedingEscapes);
    EXPECT_EQ(first.signature.value().at, db.now());
    EXPECT_EQ(first.context.patient.familyName, "Demo");
    EXPECT_EQ(first.context.earlier.size(), 1);
    EXPECT_EQ(toJson(*first.assessment), toJson(*draft.assessment));
    const StudyReport second = load(key);
    EXPECT_EQ(second.version, 2);
    EXPECT_TRUE(second.isDraft());
    EXPECT_EQ(second.interpretation, test::noteNeedingEscapes);
    EXPECT_EQ(second.context.patient.familyName, "Married");
    EXPECT_TRUE(second.context.earlier.empty());
    EXPECT_EQ(countAwaitingReview(), 1);
    EXPECT_EQ(integrityProblems(), "");
    tamper("UPDATE study_reports SET finding = 'forged' WHERE signed_at IS NOT NULL");
    EXPECT_THAT(integrityProblems(), testing::HasSubstr("study_reports was changed"));
}

TEST_P(BaroreflexStudiesTest, RejectsStaleSignatureOrEdit)
{
    const StudyKey key = add("2026-10-01T09:00+02:00");
    const auto isStale = [this](const StudyReport& seen) {
        return failedWith(signReport(db, seen, "mine"), ErrorKind::Conflict, "in the meantime");
    };

    StudyReport seen = load(key);
    orThrow(saveInterpretation(db, seen, "theirs"));
    EXPECT_TRUE(failedWith(saveInterpretation(db, seen, "mine"), ErrorKind::Conflict, "in the meantime"));
    EXPECT_TRUE(isStale(seen));
    seen = load(key);
    orThrow(reanalyseStudy(db, seen, baroreflex::assessBeatTable(baroreflex::oscillatingBeatTable(2, 120)), {}));
    EXPECT_TRUE(isStale(seen));
    seen = load(key);
    add("2026-03-01T09:00+01:00");
    EXPECT_TRUE(isStale(seen));
}

TEST_P(BaroreflexStudiesTest, ComparesOnlyWithLikeEarlierStudies)
{
    const StudyKey alike = add("2026-01-01T09:00+01:00");
    add("2026-02-01T09:00+01:00", {.source = baroreflex::AnchorSource::Pressure});
    add("2026-03-01T09:00+01:00", {.rule = {.threshold = 0.5}});
    auto simulated = baroreflex::oscillatingBeatTable(1, 120);
    simulated.origin = Origin::Simulated;
    orThrow(addStudy(db, makeStudy("2026-04-01T09:00+02:00", baroreflex::BaroreflexInput::fromTable(simulated))));
    const auto addIn = [this](clinical::Posture posture, const char* at) {
        NewStudy fresh =
            makeStudy(at, baroreflex::BaroreflexInput::fromTable(baroreflex::oscillatingBeatTable(1, 120)));
        fresh.study.posture = posture;
        return orThrow(addStudy(db, fresh));
    };
    addIn(clinical::Posture::Standing, "2026-04-15T09:00+02:00");
    const StudyKey key = addIn(clinical::Posture::Supine, "2026-05-01T09:00+02:00");
    add("2026-06-01T09:00+02:00");

    EXPECT_THAT(load(key).context.earlier, testing::ElementsAre(testing::Field(&EarlierStudy::key, alike)));
}

TEST_P(BaroreflexStudiesTest, AllowsOnlyPhysicianToSign)
{
    const StudyKey key = add("2026-10-01T09:00+02:00");
    const QString password = "a long password";
    orThrow(addAccount(db, {"chief", Role::Administrator}, password));
    orThrow(db.signIn("chief", password));
    orThrow(addAccount(db, {"doctor", Role::Physician}, password));

    EXPECT_TRUE(failedWith(signReport(db, load(key), "fine"), ErrorKind::Forbidden, "physician"));
    orThrow(db.signIn("doctor", password));
    orThrow(saveInterpretation(db, load(key), "fine"));
    orThrow(db.signIn("chief", password));
    EXPECT_TRUE(
        failedWith(reanalyseStudy(db, load(key), *load(key).assessment, {}), ErrorKind::Forbidden, "physician"));
    orThrow(db.signIn("doctor", password));
    orThrow(signReport(db, load(key), "fine"));
    orThrow(db.signIn("chief", password));

    EXPECT_EQ(load(key).signature.value().by, "doctor");
    EXPECT_TRUE(failedWith(correctReport(db, key, "why"), ErrorKind::Forbidden, "physician"));
    EXPECT_TRUE(failedWith(withdrawStudy(db, key, "why"), ErrorKind::Forbidden, "physician"));
}

TEST_P(BaroreflexStudiesTest, FollowsPatientMergeExportAndErasure)
{
    const StudyKey key = add("2026-10-01T09:00+02:00");
    orThrow(signReport(db, load(key), "fine"));
    const Patient survivor = addTestPatient("008", "Demo");

    orThrow(mergePatients(db, ada.key, survivor.key, "entered twice"));
    EXPECT_EQ(orThrow(loadStudies(db, survivor.key)).size(), 1);
    orThrow(exportPatient(db, survivor.key, scratch / "all.json"));
    orThrow(erasePatient(db, survivor.key));

    const auto all = nlohmann::json::parse(scratch.read("all.json"));
    EXPECT_THAT(all["study_signals"][0]["csv"].get<std::string>(), testing::StartsWith("rr_ms,"));
    EXPECT_TRUE(baroreflex::parseAssessment(all["study_reports"][0]["result_json"].get<std::string>()));
    EXPECT_EQ(countRows("studies") + countRows("study_signals") + countRows("study_reports") + countRows("revisions"),
              0);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(BaroreflexStudiesTest, WarnsWhenCurrentAnalysisDisagrees)
{
    const auto storedWithIndexTimes = [this](double factor) {
        NewStudy fresh = makeStudy("2026-10-01T09:00+02:00",
                                   baroreflex::BaroreflexInput::fromTable(baroreflex::oscillatingBeatTable(1, 120)));
        baroreflex::BaroreflexAssessment earlier = *fresh.assessment;
        earlier.software = "0.0.1";
        auto& index = earlier.response.value().indexMs;
        for (double* part : {&index.value, &index.low, &index.high})
            *part *= factor;
        fresh.assessment = std::make_shared<const baroreflex::BaroreflexAssessment>(earlier);
        return *load(orThrow(addStudy(db, fresh))).assessment;
    };

    const baroreflex::BaroreflexAssessment right = storedWithIndexTimes(1);
    const baroreflex::BaroreflexAssessment wrong = storedWithIndexTimes(0.1);

    EXPECT_THAT(test::joinWarningTexts(right.warnings), testing::Not(testing::HasSubstr("another version")));
    EXPECT_THAT(test::joinWarningTexts(wrong.warnings), testing::HasSubstr("the current analysis disagrees"));
    EXPECT_DOUBLE_EQ(wrong.response->indexMs.value, 0.1 * right.response->indexMs.value);
}

} // namespace
} // namespace sphygma::records

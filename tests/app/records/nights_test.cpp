#include "app/records/abpm/abpm_results.h"
#include "app/records/administration/patient_data.h"
#include "app/records/readings/corrections.h"
#include "tests/app/records/database.h"

#include <nlohmann/json.hpp>

namespace sphygma::records {
namespace {

using test::failedWith;
using test::orThrow;

class NightRecordsTest : public DatabaseTest {
protected:
    StoredNight begin(BaselineSource start = BaselineSource::StoredBaseline, bool simulated = false)
    {
        Night night;
        night.patient = ada.key;
        night.at = orThrow(parseTime("2026-10-01T22:00+02:00"));
        night.device = "sphygma:/dev/ttyACM0";
        night.simulated = simulated;
        return orThrow(beginNight(db, night, start));
    }

    /// Saves one reading, and makes the update for that first hour, with a learnt baseline of 95 ± 1.
    NightUpdate makeFirstHour(const Night& night)
    {
        NightUpdate news;
        news.night = night.uid;
        news.number = 1;
        news.chunk.until = 3600;
        news.chunk.trace.assign(3600, 95);
        news.chunk.baseline = {1800, 95, 1800, 1800};
        NewReading reading = test::makeTypedReading(ada.key, "2026-10-01T22:30+02:00", 120, 70);
        reading.reading.night = night.uid;
        orThrow(addReading(db, reading));
        return news;
    }

    /// Makes each signature look as if it had been made before the scoring rules were versioned.
    void removeScoringRulesVersion() const
    {
        tamper(R"(UPDATE reviews SET signed_with_json = REPLACE(signed_with_json, ',"scoring_rules":2', ''))");
    }

    AbpmStudy load(const AbpmScope& scope, std::optional<int> version = {})
    {
        return orThrow(loadAbpmStudy(db, scope, AccessPurpose::Refresh, version));
    }
};

INSTANTIATE_TEST_SUITE_P(On, NightRecordsTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(NightRecordsTest, StoresUpdateOnceAndReusesBaseline)
{
    const Night night = begin().night;
    const NightUpdate news = makeFirstHour(night);

    orThrow(saveNightUpdate(db, news));
    orThrow(saveNightUpdate(db, news));

    const AbpmStudy review = load(makeAbpmScope(night));
    EXPECT_EQ(review.readings.size(), 1);
    EXPECT_EQ(review.night.value().log.trace, news.chunk.trace);
    EXPECT_EQ(night.plan.rule.learn, 1800);
    EXPECT_TRUE(failedWith(signAbpmStudy(db, review, "fine"), ErrorKind::Conflict, "not ended"));
    const StoredNight next = begin();
    EXPECT_EQ(next.night.plan.rule.learn, 0);
    EXPECT_EQ(next.log.baseline, news.chunk.baseline);
    EXPECT_EQ(begin(BaselineSource::LearnAnew).log.baseline.count, 0);
    EXPECT_EQ(begin(BaselineSource::StoredBaseline, true).log.baseline.count, 0);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(NightRecordsTest, FreezesSignedReportUntilCorrected)
{
    enterReading("2026-09-29T12:00+02:00", 200, 100);
    enterReading("2026-10-01T12:00+02:00", 140, 90);
    const Reading odd = enterReading("2026-10-01T13:00+02:00", 180, 90);
    enterReading("2026-10-01T23:30+02:00", 120, 70);
    const AbpmScope day = orThrow(makeAbpmScope(reloadChart(ada), {}));
    const AbpmStudy stale = load(day);
    orThrow(saveSleepPeriod(db, stale, orThrow(parseSleepPeriod("23:00-07:00"))));
    EXPECT_TRUE(failedWith(signAbpmStudy(db, stale, "fine"), ErrorKind::Conflict, "in the meantime"));
    orThrow(signAbpmStudy(db, load(day), test::noteNeedingEscapes));

    EXPECT_TRUE(failedWith(saveSleepPeriod(db, load(day), {}), ErrorKind::Conflict, "is signed"));
    EXPECT_TRUE(failedWith(excludeReading(db, odd.key, " "), ErrorKind::Invalid, "reason"));
    orThrow(excludeReading(db, odd.key, "was climbing stairs"));
    orThrow(correctAbpmStudy(db, day, "a reading set aside"));

    EXPECT_EQ(load(day, 1).interpretation, test::noteNeedingEscapes);
    EXPECT_THAT(test::joinWarningTexts(load(day, 1).warnings), testing::HasSubstr("have changed"));
    EXPECT_NEAR(computeAbpmResults(load(day, 1)).ambulatory.dipPercent.value(), 25, 1e-9);
    EXPECT_EQ(computeAbpmResults(load(day)).ambulatory.day.value().systolic.mean, 140);
    orThrow(includeReading(db, odd.key, "it was another day"));
    EXPECT_EQ(computeAbpmResults(load(day)).ambulatory.day.value().systolic.mean, 160);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(NightRecordsTest, AddsLateReadingThroughCorrection)
{
    enterReading("2026-10-01T09:00+02:00", 140, 90);
    enterReading("2026-10-02T08:30+02:00", 130, 80);
    const auto lastDay = [this] { return load(orThrow(makeAbpmScope(reloadChart(ada), {}))); };
    orThrow(signAbpmStudy(db, lastDay(), "fine"));
    enterReading("2026-10-02T08:50+02:00", 150, 90);

    const AbpmStudy before = lastDay();
    orThrow(correctAbpmStudy(db, before.requestedScope, "one more"));

    EXPECT_TRUE(before.signature);
    EXPECT_EQ(before.scope.to.time(), QTime(8, 30));
    EXPECT_THAT(test::joinWarningTexts(before.warnings), testing::HasSubstr("have changed"));
    EXPECT_EQ(lastDay().version, 2);
    ASSERT_EQ(orThrow(listAbpmStudies(db, ada.key)).size(), 1);
    EXPECT_EQ(load(orThrow(listAbpmStudies(db, ada.key))[0].scope).readings.size(), 3);
}

TEST_P(NightRecordsTest, FollowsPatientMergeExportAndErasure)
{
    const Night night = begin().night;
    orThrow(saveNightUpdate(db, makeFirstHour(night)));
    orThrow(endNight(db, night.key));
    orThrow(signAbpmStudy(db, load(makeAbpmScope(night)), "fine"));
    const Patient survivor = addTestPatient("008", "Demo");

    orThrow(mergePatients(db, ada.key, survivor.key, "entered twice"));
    EXPECT_EQ(load(orThrow(listAbpmStudies(db, survivor.key)).at(0).scope).interpretation, "fine");
    EXPECT_EQ(orThrow(loadBaselines(db, survivor.key)).size(), 1);
    orThrow(exportPatient(db, survivor.key, scratch / "all.json"));
    orThrow(erasePatient(db, survivor.key));

    const auto all = nlohmann::json::parse(scratch.read("all.json"));
    for (const char* table : {"nights", "night_pieces", "baselines", "reviews"}) {
        EXPECT_FALSE(all.at(table).empty()) << table;
        EXPECT_EQ(countRows(table), 0) << table;
    }
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(NightRecordsTest, KeepsOdiSignedUnderOldRules)
{
    const Night night = begin().night;
    NightUpdate news = makeFirstHour(night);
    for (std::size_t second = 0; second < news.chunk.trace.size(); ++second)
        news.chunk.trace[second] = second % 60 < 30 ? 96 : 92;
    orThrow(saveNightUpdate(db, news));
    orThrow(endNight(db, night.key));
    orThrow(signAbpmStudy(db, load(makeAbpmScope(night)), "fine"));
    EXPECT_EQ(computeAbpmResults(load(makeAbpmScope(night))).oximetry.value().dipsOf3, 60);
    removeScoringRulesVersion();

    const AbpmResults asSigned = computeAbpmResults(load(makeAbpmScope(night)));
    orThrow(correctAbpmStudy(db, makeAbpmScope(night), "scored anew"));

    // Under the old rule, only the first desaturation lies 3 points below the moving mean.
    EXPECT_EQ(asSigned.oximetry.value().dipsOf3, 1);
    EXPECT_THAT(test::joinWarningTexts(asSigned.warnings), testing::HasSubstr("ODI3 of 60.0"));
    EXPECT_EQ(computeAbpmResults(load(makeAbpmScope(night))).oximetry.value().dipsOf3, 60);
}

TEST_P(NightRecordsTest, KeepsValiditySignedUnderOldRules)
{
    const QDateTime start = orThrow(parseTime("2026-10-01T09:00+02:00"));
    for (qint64 slot = 0; slot < 48; ++slot)
        if (slot < 8 || slot >= 18) enterReading(qPrintable(toIsoString(start.addSecs(1800 * slot))), 130, 80);
    const AbpmScope day = orThrow(makeAbpmScope(reloadChart(ada), {}));
    orThrow(saveSleepPeriod(db, load(day), orThrow(parseSleepPeriod("23:00-07:00"))));
    orThrow(signAbpmStudy(db, load(day), "fine"));

    const clinical::AmbulatoryStatistics today = computeAbpmResults(load(day)).ambulatory;
    removeScoringRulesVersion();
    const AbpmResults asSigned = computeAbpmResults(load(day));

    EXPECT_EQ(today.planned, 48);
    EXPECT_THAT(test::joinWarningTexts(today.shortfalls), testing::HasSubstr("gap of 5.5 hours"));
    EXPECT_EQ(asSigned.ambulatory.planned, 38);
    EXPECT_TRUE(asSigned.ambulatory.isValid());
    EXPECT_THAT(test::joinWarningTexts(asSigned.warnings), testing::HasSubstr("the recording is not valid"));
}

TEST_P(NightRecordsTest, ErasesNoteOfMovedReadingFromSignedReport)
{
    NewReading misfiled = test::makeTypedReading(ada.key, "2026-10-01T22:30+02:00", 170, 90);
    misfiled.reading.note = "Zoe felt dizzy";
    const Reading reading = orThrow(addReading(db, misfiled)).reading;
    const AbpmScope scope = orThrow(make24HourScope(reloadChart(ada), reading.at));
    orThrow(signAbpmStudy(db, load(scope), "High at night."));
    const Patient zoe = addTestPatient("008", "Other");
    orThrow(moveReading(db, reading.key, zoe.key, "wrong bed"));
    orThrow(mergePatients(db, ada.key, addTestPatient("009", "Demo").key, "entered twice"));

    orThrow(erasePatient(db, zoe.key));

    EXPECT_EQ(countRows("reviews WHERE signed_with_json LIKE '%dizzy%'") +
                  countRows("revisions WHERE before_json LIKE '%dizzy%'"),
              0);
    EXPECT_EQ(load(scope).readings.at(0).vitals, reading.vitals);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(NightRecordsTest, RefusesToOverwriteOtherSleepPeriod)
{
    const AbpmStudy loaded = load(makeAbpmScope(begin().night));
    orThrow(saveSleepPeriod(db, loaded, orThrow(parseSleepPeriod("22:00-06:00"))));

    EXPECT_TRUE(failedWith(saveSleepPeriod(db, loaded, orThrow(parseSleepPeriod("23:00-07:00"))), ErrorKind::Conflict,
                           "22:00-06:00"));
}

} // namespace
} // namespace sphygma::records

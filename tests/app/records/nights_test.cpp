#include "app/records/abpm/review_figures.h"
#include "app/records/administration/whole_patient.h"
#include "app/records/readings/corrections.h"
#include "tests/app/records/database.h"

#include <nlohmann/json.hpp>

namespace sphygma::records {
namespace {

using test::failedWith;
using test::sure;

class Nights : public Database {
protected:
    StoredNight begin(StartFrom start = StartFrom::StoredBaseline, bool simulated = false)
    {
        Night night;
        night.patient = ada.key;
        night.at = sure(parseTime("2026-10-01T22:00+02:00"));
        night.device = "sphygma:/dev/ttyACM0";
        night.simulated = simulated;
        return sure(beginNight(db, night, start));
    }

    /// An hour that has learnt 95 +- 1, with a reading.
    NightNews firstHourOf(const Night& night) const
    {
        NightNews news;
        news.night = night.uid;
        news.number = 1;
        news.piece.until = 3600;
        news.piece.trace.assign(3600, 95);
        news.piece.baseline = {1800, 95, 1800, 1800};
        news.reading = test::typedReading(ada.key, "2026-10-01T22:30+02:00", 120, 70);
        news.reading->reading.uid = QUuid::createUuid();
        news.reading->reading.night = night.uid;
        return news;
    }

    /// Makes each signature look like one that was made before the rules had a number.
    void forgetScoringRules() const
    {
        tamper(R"(UPDATE reviews SET signed_with_json = REPLACE(signed_with_json, ',"scoring_rules":2', ''))");
    }

    Review load(const Scope& scope, std::optional<int> version = {})
    {
        return sure(loadReview(db, scope, Purpose::Refresh, version));
    }
};

INSTANTIATE_TEST_SUITE_P(On, Nights, Database::engines(), Database::nameOfEngine);

TEST_P(Nights, NewsSavedTwiceCountOnceAndTheirBaselineServesTheNextNight)
{
    const Night night = begin().night;
    const NightNews news = firstHourOf(night);

    sure(saveNews(db, news));
    sure(saveNews(db, news));

    const Review review = load(scopeOf(night));
    EXPECT_EQ(review.readings.size(), 1);
    EXPECT_EQ(review.night.value().log.trace, news.piece.trace);
    EXPECT_EQ(night.plan.rule.learn, 1800);
    EXPECT_TRUE(failedWith(signReview(db, review, "fine"), ErrorKind::Conflict, "not ended"));
    const StoredNight next = begin();
    EXPECT_EQ(next.night.plan.rule.learn, 0);
    EXPECT_EQ(next.log.baseline, news.piece.baseline);
    EXPECT_EQ(begin(StartFrom::Scratch).log.baseline.count, 0);
    EXPECT_EQ(begin(StartFrom::StoredBaseline, true).log.baseline.count, 0);
    EXPECT_EQ(findings(), "");
}

TEST_P(Nights, ASignedReviewIsFrozenAndACorrectionTakesInWhatChanged)
{
    enter("2026-09-29T12:00+02:00", 200, 100);
    enter("2026-10-01T12:00+02:00", 140, 90);
    const Reading odd = enter("2026-10-01T13:00+02:00", 180, 90);
    enter("2026-10-01T23:30+02:00", 120, 70);
    const Scope day = sure(scopeOf(chartOf(ada), {}));
    const Review stale = load(day);
    sure(saveSleep(db, stale, sure(parseSleep("23:00-07:00"))));
    EXPECT_TRUE(failedWith(signReview(db, stale, "fine"), ErrorKind::Conflict, "meanwhile"));
    sure(signReview(db, load(day), test::awkwardNote));

    EXPECT_TRUE(failedWith(saveSleep(db, load(day), {}), ErrorKind::Conflict, "is signed"));
    EXPECT_TRUE(failedWith(setReadingAside(db, odd.key, " "), ErrorKind::Invalid, "reason"));
    sure(setReadingAside(db, odd.key, "was climbing stairs"));
    sure(correctReview(db, day, "a reading set aside"));

    EXPECT_EQ(load(day, 1).finding, test::awkwardNote);
    EXPECT_THAT(test::textOf(load(day, 1).warnings), testing::HasSubstr("have changed"));
    EXPECT_NEAR(figuresOf(load(day, 1)).ambulatory.dipPercent.value(), 25, 1e-9);
    EXPECT_EQ(figuresOf(load(day)).ambulatory.day.value().systolic.mean, 140);
    sure(takeReadingBack(db, odd.key, "it was another day"));
    EXPECT_EQ(figuresOf(load(day)).ambulatory.day.value().systolic.mean, 160);
    EXPECT_EQ(findings(), "");
}

TEST_P(Nights, AReadingMoreAtTheEndOfASignedDayLeadsToItsCorrection)
{
    enter("2026-10-01T09:00+02:00", 140, 90);
    enter("2026-10-02T08:30+02:00", 130, 80);
    const auto lastDay = [this] { return load(sure(scopeOf(chartOf(ada), {}))); };
    sure(signReview(db, lastDay(), "fine"));
    enter("2026-10-02T08:50+02:00", 150, 90);

    const Review before = lastDay();
    sure(correctReview(db, before.asked, "one more"));

    EXPECT_TRUE(before.signature);
    EXPECT_EQ(before.scope.to.time(), QTime(8, 30));
    EXPECT_THAT(test::textOf(before.warnings), testing::HasSubstr("have changed"));
    EXPECT_EQ(lastDay().version, 2);
    ASSERT_EQ(sure(reviewsOf(db, ada.key)).size(), 1);
    EXPECT_EQ(load(sure(reviewsOf(db, ada.key))[0].scope).readings.size(), 3);
}

TEST_P(Nights, FollowTheirPatientThroughAMergeAnExportAndAnErasure)
{
    const Night night = begin().night;
    sure(saveNews(db, firstHourOf(night)));
    sure(endNight(db, night.key));
    sure(signReview(db, load(scopeOf(night)), "fine"));
    const Patient survivor = admit("008", "Demo");

    sure(mergePatients(db, ada.key, survivor.key, "entered twice"));
    EXPECT_EQ(load(sure(reviewsOf(db, survivor.key)).at(0).scope).finding, "fine");
    EXPECT_EQ(sure(baselinesOf(db, survivor.key)).size(), 1);
    sure(exportPatient(db, survivor.key, scratch / "all.json"));
    sure(erasePatient(db, survivor.key));

    const auto all = nlohmann::json::parse(scratch.read("all.json"));
    for (const char* table : {"nights", "night_pieces", "baselines", "reviews"}) {
        EXPECT_FALSE(all.at(table).empty()) << table;
        EXPECT_EQ(rowsIn(table), 0) << table;
    }
    EXPECT_EQ(findings(), "");
}

TEST_P(Nights, AReviewSignedUnderTheFirstRulesKeepsItsNumbers)
{
    const Night night = begin().night;
    NightNews news = firstHourOf(night);
    for (std::size_t second = 0; second < news.piece.trace.size(); ++second)
        news.piece.trace[second] = second % 60 < 30 ? 96 : 92;
    sure(saveNews(db, news));
    sure(endNight(db, night.key));
    sure(signReview(db, load(scopeOf(night)), "fine"));
    EXPECT_EQ(figuresOf(load(scopeOf(night))).oximetry.value().dipsOf3, 60);
    forgetScoringRules();

    const ReviewFigures asSigned = figuresOf(load(scopeOf(night)));
    sure(correctReview(db, scopeOf(night), "scored anew"));

    // Only the first dip lies 3 points below the moving mean.
    EXPECT_EQ(asSigned.oximetry.value().dipsOf3, 1);
    EXPECT_THAT(test::textOf(asSigned.warnings), testing::HasSubstr("ODI3 of 60.0"));
    EXPECT_EQ(figuresOf(load(scopeOf(night))).oximetry.value().dipsOf3, 60);
}

TEST_P(Nights, ADayWithAGapIsInvalidUnlessItWasSignedAsValid)
{
    const QDateTime start = sure(parseTime("2026-10-01T09:00+02:00"));
    for (qint64 slot = 0; slot < 48; ++slot)
        if (slot < 8 || slot >= 18) enter(qPrintable(isoText(start.addSecs(1800 * slot))), 130, 80);
    const Scope day = sure(scopeOf(chartOf(ada), {}));
    sure(saveSleep(db, load(day), sure(parseSleep("23:00-07:00"))));
    sure(signReview(db, load(day), "fine"));

    const clinical::Ambulatory today = figuresOf(load(day)).ambulatory;
    forgetScoringRules();
    const ReviewFigures asSigned = figuresOf(load(day));

    EXPECT_EQ(today.planned, 48);
    EXPECT_THAT(test::textOf(today.shortfalls), testing::HasSubstr("gap of 5.5 hours"));
    EXPECT_EQ(asSigned.ambulatory.planned, 38);
    EXPECT_TRUE(asSigned.ambulatory.isValid());
    EXPECT_THAT(test::textOf(asSigned.warnings), testing::HasSubstr("the recording is not valid"));
}

} // namespace
} // namespace sphygma::records

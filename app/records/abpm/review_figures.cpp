#include "app/records/abpm/review_figures.h"

#include "app/records/abpm/first_rules.h"

#include <algorithm>

namespace sphygma::records {

namespace {

/// All that the clocks showed in it, also if they were set back.
clinical::DailySpan clockTimesOf(const StoredNight& stored)
{
    const QDateTime begin = timeIn(stored.night, 0);
    int first = 0;
    int last = 0;
    for (int passed = 0; passed <= stored.log.until + 60; passed += 60) {
        const int shown = passed + timeIn(stored.night, passed).offsetFromUtc() - begin.offsetFromUtc();
        first = std::min(first, shown);
        last = std::max(last, shown);
    }
    const auto minuteAfter = [&begin](int seconds) {
        return 60 * std::floor(begin.time().addSecs(seconds).msecsSinceStartOfDay() / 60'000.0);
    };
    return {minuteAfter(first), minuteAfter(last)};
}

void decideSleep(const Review& review, ReviewFigures& figures)
{
    figures.asleep = review.asleep;
    if (review.asleep) {
        figures.sleepSource = SleepSource::Diary;
    } else if (review.night && review.night->night.plan.length <= 12 * 3600) {
        figures.sleepSource = SleepSource::WholeNight;
        figures.asleep = clockTimesOf(*review.night);
    }
}

/// An attempt that failed and was repeated was planned once.
int plannedIn(const Review& review, const ReviewFigures& figures, ScoringRules rules)
{
    constexpr qint64 repeatedWithinS = 300;
    if (review.night) {
        const auto& [night, log, pieces] = *review.night;
        return static_cast<int>(night.plan.slotsBefore(log.until));
    }
    int planned = review.plannedByNights;
    std::optional<QDateTime> failedAt;
    std::vector<clinical::Attempt> attempts;
    for (std::size_t i = 0; i < review.readings.size(); ++i) {
        const Reading& reading = review.readings[i];
        const auto why = figures.leftOut[i];
        if (!reading.night.isNull() || why == LeftOut::Withdrawn || why == LeftOut::Estimate ||
            reading.simulated != figures.simulated)
            continue;
        attempts.push_back(toAttempt(reading.at));
        const bool repeats = failedAt && failedAt->secsTo(reading.at) <= repeatedWithinS;
        planned += repeats ? 0 : 1;
        failedAt = why && !repeats ? std::optional(reading.at) : std::nullopt;
    }
    // A night of our own has its plan, and leaves a hole among these attempts.
    return planned + (rules == ScoringRules::First || review.plannedByNights > 0 ? 0 : countMissedSlots(attempts));
}

std::vector<LevelGroup> groupsOf(const Review& review, const ReviewFigures& figures)
{
    std::map<std::optional<trigger::Level>, std::vector<clinical::Vitals>> byLevel;
    for (std::size_t i = 0; i < review.readings.size(); ++i)
        if (const Reading& reading = review.readings[i]; countsOrTriggered(figures.leftOut[i]))
            byLevel[reading.trigger ? std::optional(reading.trigger->level) : std::nullopt].push_back(
                shown(*reading.vitals));
    std::vector<LevelGroup> groups;
    for (const auto& [level, all] : byLevel) {
        const auto [lowest, highest] = std::ranges::minmax(all, {}, &clinical::Vitals::systolic);
        groups.push_back(
            {level, static_cast<int>(all.size()), clinical::averageOf(all), lowest.systolic, highest.systolic});
    }
    return groups;
}

Warnings cautionsAbout(const Review& review, const ReviewFigures& figures)
{
    Warnings warnings = review.warnings;
    if (const qint64 span = review.scope.from.secsTo(review.scope.to); span > 26LL * 3600)
        warnings.push_back(
            Message::tr("These readings span %1 hours. The limits and the counts are meant for 24.").arg(span / 3600));
    if (!figures.adult)
        warnings.push_back(Message::tr("The patient is a child, so the limits of adults do not apply."));
    if (!review.night && review.plannedByNights > 0)
        warnings.push_back(
            Message::tr("Some of these readings are from a night, whose own review shows its signal and its gaps."));
    if (!review.night) return warnings;
    const auto& [night, log, pieces] = *review.night;
    if (!night.remarks.isEmpty()) warnings.push_back(night.remarks.toMessage());
    if (log.until < night.plan.rule.learn || (night.ending && log.until == night.plan.rule.learn))
        warnings.push_back(
            Message::tr("All of this time went into learning the signal, so nothing could trigger a reading."));
    else if (const auto flaw = log.baseline.flaw())
        warnings.push_back(*flaw);
    if (night.plan.rule.cap > 0U && log.triggers.size() >= *night.plan.rule.cap)
        warnings.push_back(Message::tr("The cap of %1 triggered readings was reached. Later events had none.")
                               .arg(*night.plan.rule.cap));
    return warnings;
}

ReviewFigures computeFigures(const Review& review, ScoringRules rules)
{
    ReviewFigures figures;
    figures.adult = review.patient.ageOn(review.scope.from.date()) >= clinical::adultAge;
    const auto real = [](const Reading& reading) {
        return !reading.simulated && reading.status != Status::EnteredInError;
    };
    figures.simulated =
        std::ranges::none_of(review.readings, real) &&
        (std::ranges::any_of(review.readings, &Reading::simulated) || (review.night && review.night->night.simulated));
    decideSleep(review, figures);

    std::vector<clinical::TimedVitals> sound;
    for (const Reading& reading : review.readings) {
        const auto why = figures.leftOut.emplace_back(whyLeftOutOfDay(reading, figures.simulated));
        if (countsOrTriggered(why))
            sound.push_back({static_cast<Seconds>(reading.at.toSecsSinceEpoch()), secondOfDayOf(reading.at),
                             shown(*reading.vitals), why.has_value()});
    }
    figures.ambulatory = ambulatoryOf(sound, plannedIn(review, figures, rules), figures.asleep, review.scheme);
    if (const auto gap = findCoverageGap(sound); gap && rules != ScoringRules::First)
        figures.ambulatory.shortfalls.push_back(*gap);
    figures.groups = groupsOf(review, figures);
    if (review.night && review.night->night.plan.choice.signal == trigger::Signal::Spo2)
        figures.oximetry = rules == ScoringRules::First ? scoreOximetryByMovingMean(review.night->log.trace)
                                                        : trigger::oximetryOf(review.night->log.trace);
    figures.warnings = cautionsAbout(review, figures);
    return figures;
}

/// A signed report keeps its numbers, but must not reassure where today's rules would not.
void warnOfChangedRules(ReviewFigures& asSigned, const ReviewFigures& today)
{
    if (asSigned.oximetry && asSigned.oximetry->dipsOf3 != today.oximetry.value().dipsOf3)
        asSigned.warnings.push_back(
            Message::tr("This report was signed under an earlier rule, which missed repeated desaturations. Today's "
                        "rule gives an ODI3 of %1 per hour. Correct the report to use it.")
                .arg(today.oximetry->indexOf3(), 1));
    if (asSigned.ambulatory.isValid() && !today.ambulatory.isValid())
        asSigned.warnings.push_back(Message::tr("This report was signed under earlier rules. By today's rules the "
                                                "recording is not valid. %1 Correct the report to use them.")
                                        .arg(today.ambulatory.shortfalls.front()));
}

} // namespace

Seconds secondOfDayOf(const QDateTime& time)
{
    return time.time().msecsSinceStartOfDay() / 1000.0;
}

clinical::Attempt toAttempt(const QDateTime& time)
{
    return {static_cast<Seconds>(time.toSecsSinceEpoch()), secondOfDayOf(time)};
}

ReviewFigures figuresOf(const Review& review)
{
    ReviewFigures figures = computeFigures(review, review.rules);
    if (review.rules != ScoringRules::Current)
        warnOfChangedRules(figures, computeFigures(review, ScoringRules::Current));
    return figures;
}

} // namespace sphygma::records

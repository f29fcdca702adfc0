#include "app/records/abpm/abpm_results.h"

#include "app/records/abpm/legacy_oximetry.h"

#include <algorithm>

namespace sphygma::records {

namespace {

/// The range of wall-clock times that the night covers, allowing for clocks being set back during it.
clinical::DailySpan computeWallClockSpan(const StoredNight& stored)
{
    const QDateTime begin = toWallClockTime(stored.night, 0);
    int first = 0;
    int last = 0;
    for (int passed = 0; passed <= stored.log.until + 60; passed += 60) {
        const int shown = passed + toWallClockTime(stored.night, passed).offsetFromUtc() - begin.offsetFromUtc();
        first = std::min(first, shown);
        last = std::max(last, shown);
    }
    const auto minuteAfter = [&begin](int seconds) {
        return 60 * std::floor(begin.time().addSecs(seconds).msecsSinceStartOfDay() / 60'000.0);
    };
    return {minuteAfter(first), minuteAfter(last)};
}

void determineSleepPeriod(const AbpmStudy& study, AbpmResults& figures)
{
    figures.asleep = study.asleep;
    if (study.asleep) {
        figures.sleepSource = SleepSource::Diary;
    } else if (study.night && study.night->night.plan.length <= 12 * 3600) {
        figures.sleepSource = SleepSource::WholeNight;
        figures.asleep = computeWallClockSpan(*study.night);
    }
}

/// Counts the scheduled readings. A failed attempt and its retry count as one.
int countPlannedReadings(const AbpmStudy& study, const AbpmResults& figures, ScoringRules rules)
{
    constexpr qint64 repeatedWithinS = 300;
    if (study.night) {
        const auto& [night, log, pieces] = *study.night;
        return static_cast<int>(night.plan.slotsBefore(log.until));
    }
    int planned = study.plannedByNights;
    std::optional<QDateTime> failedAt;
    std::vector<clinical::RecorderAttempt> attempts;
    for (std::size_t i = 0; i < study.readings.size(); ++i) {
        const Reading& reading = study.readings[i];
        const auto why = figures.exclusions[i];
        if (!reading.night.isNull() || why == ExclusionReason::Withdrawn || why == ExclusionReason::Estimate ||
            reading.simulated != figures.simulated)
            continue;
        attempts.push_back(toAttempt(reading.at));
        const bool repeats = failedAt && failedAt->secsTo(reading.at) <= repeatedWithinS;
        planned += repeats ? 0 : 1;
        failedAt = why && !repeats ? std::optional(reading.at) : std::nullopt;
    }
    // A night recorded by Sphygma has its own schedule, so the gap it leaves among these attempts is not counted as
    // missed.
    return planned + (rules == ScoringRules::First || study.plannedByNights > 0 ? 0 : countMissedSlots(attempts));
}

std::vector<TriggerLevelStatistics> groupByTriggerLevel(const AbpmStudy& study, const AbpmResults& figures)
{
    std::map<std::optional<trigger::TriggerLevel>, std::vector<clinical::Vitals>> byLevel;
    for (std::size_t i = 0; i < study.readings.size(); ++i)
        if (const Reading& reading = study.readings[i]; isValidOrTriggered(figures.exclusions[i]))
            byLevel[reading.trigger ? std::optional(reading.trigger->level) : std::nullopt].push_back(
                roundedVitals(*reading.vitals));
    std::vector<TriggerLevelStatistics> groups;
    for (const auto& [level, all] : byLevel) {
        const auto [lowest, highest] = std::ranges::minmax(all, {}, &clinical::Vitals::systolic);
        groups.push_back(
            {level, static_cast<int>(all.size()), clinical::averageVitals(all), lowest.systolic, highest.systolic});
    }
    return groups;
}

Warnings collectAbpmWarnings(const AbpmStudy& study, const AbpmResults& figures)
{
    Warnings warnings = study.warnings;
    if (const qint64 span = study.scope.from.secsTo(study.scope.to); span > 26LL * 3600)
        warnings.push_back(
            Message::tr(
                "These readings span %1 hours. The thresholds and the required numbers of readings apply to 24 hours.")
                .arg(span / 3600));
    if (!figures.adult)
        warnings.push_back(Message::tr("The patient is a child, so the adult thresholds do not apply."));
    if (!study.night && study.plannedByNights > 0)
        warnings.push_back(Message::tr("Some of these readings come from nocturnal monitoring. Open that session's "
                                       "report to see its signal and gaps."));
    if (!study.night) return warnings;
    const auto& [night, log, pieces] = *study.night;
    if (!night.remarks.isEmpty()) warnings.push_back(night.remarks.toMessage());
    if (log.until < night.plan.rule.learn || (night.ending && log.until == night.plan.rule.learn))
        warnings.push_back(Message::tr(
            "The whole session was spent learning the signal's baseline, so no reading could be triggered."));
    else if (const auto flaw = log.baseline.unusableReason())
        warnings.push_back(*flaw);
    if (night.plan.rule.cap > 0U && log.triggers.size() >= *night.plan.rule.cap)
        warnings.push_back(
            Message::tr("The limit on triggered readings (%1) was reached. Later events did not trigger a reading.")
                .arg(*night.plan.rule.cap));
    return warnings;
}

AbpmResults computeResultsUnderRules(const AbpmStudy& study, ScoringRules rules)
{
    AbpmResults figures;
    figures.adult = study.patient.ageOn(study.scope.from.date()) >= clinical::adultAge;
    const auto isReal = [](const Reading& reading) {
        return !reading.simulated && reading.status != ReadingStatus::EnteredInError;
    };
    figures.simulated =
        std::ranges::none_of(study.readings, isReal) &&
        (std::ranges::any_of(study.readings, &Reading::simulated) || (study.night && study.night->night.simulated));
    determineSleepPeriod(study, figures);

    std::vector<clinical::TimedVitals> included;
    for (const Reading& reading : study.readings) {
        const auto why = figures.exclusions.emplace_back(findAbpmExclusionReason(reading, figures.simulated));
        if (isValidOrTriggered(why))
            included.push_back({static_cast<Seconds>(reading.at.toSecsSinceEpoch()), secondsSinceMidnight(reading.at),
                                roundedVitals(*reading.vitals), why.has_value()});
    }
    figures.ambulatory = computeAmbulatoryStatistics(included, countPlannedReadings(study, figures, rules),
                                                     figures.asleep, study.scheme);
    if (const auto gap = findCoverageGap(included); gap && rules != ScoringRules::First)
        figures.ambulatory.shortfalls.push_back(*gap);
    figures.groups = groupByTriggerLevel(study, figures);
    if (study.night && study.night->night.plan.choice.signal == trigger::TriggerSignal::Spo2)
        figures.oximetry = rules == ScoringRules::First ? scoreOximetryByMovingMean(study.night->log.trace)
                                                        : trigger::analyseOximetry(study.night->log.trace);
    figures.warnings = collectAbpmWarnings(study, figures);
    return figures;
}

/// A signed report keeps its results, but gets a warning if the current rules would be less reassuring.
void warnOfChangedRules(AbpmResults& asSigned, const AbpmResults& current)
{
    if (asSigned.oximetry && asSigned.oximetry->dipsOf3 != current.oximetry.value().dipsOf3)
        asSigned.warnings.push_back(
            Message::tr("This report was signed under an earlier scoring rule, which missed repeated desaturations. "
                        "The current rule gives an ODI3 of %1 per hour. Correct the report to apply it.")
                .arg(current.oximetry->odi3(), 1));
    if (asSigned.ambulatory.isValid() && !current.ambulatory.isValid())
        asSigned.warnings.push_back(
            Message::tr("This report was signed under earlier scoring rules. Under the current rules the recording is "
                        "not valid. %1 Correct the report to apply them.")
                .arg(current.ambulatory.shortfalls.front()));
}

} // namespace

Seconds secondsSinceMidnight(const QDateTime& time)
{
    return time.time().msecsSinceStartOfDay() / 1000.0;
}

clinical::RecorderAttempt toAttempt(const QDateTime& time)
{
    return {static_cast<Seconds>(time.toSecsSinceEpoch()), secondsSinceMidnight(time)};
}

AbpmResults computeAbpmResults(const AbpmStudy& study)
{
    AbpmResults figures = computeResultsUnderRules(study, study.rules);
    if (study.rules != ScoringRules::Current)
        warnOfChangedRules(figures, computeResultsUnderRules(study, ScoringRules::Current));
    return figures;
}

} // namespace sphygma::records

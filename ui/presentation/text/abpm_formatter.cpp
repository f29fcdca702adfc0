#include "ui/presentation/text/abpm_formatter.h"

#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/night_formatter.h"
#include "ui/presentation/text/record_formatter.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

QString numberOrDash(std::optional<double> value, int decimals = 0)
{
    return value ? Formatter::number(*value, decimals) : u"–"_s;
}

QString pairOrDash(std::optional<double> systolic, std::optional<double> diastolic, int decimals = 0)
{
    return systolic ? numberOrDash(systolic, decimals) + u'/' + numberOrDash(diastolic, decimals) : u"–"_s;
}

} // namespace

QString AbpmFormatter::title() const
{
    //: Title of the report.
    return m_study.night ? tr("Nocturnal monitoring")
                         : /*: ABPM is ambulatory blood pressure monitoring. */ tr("ABPM report");
}

QString AbpmFormatter::formatTimeRange(const records::AbpmScope& scope)
{
    //: A range of times or of pressures.
    return tr("%1 to %2").arg(RecordFormatter::formatDateTime(scope.from), RecordFormatter::formatDateTime(scope.to));
}

QString AbpmFormatter::describeSleepTimes() const
{
    if (!m_statistics.asleep) return tr("no diary: day 09:00–21:00, night 01:00–06:00");
    if (m_statistics.sleepSource == records::SleepSource::WholeNight) return tr("no diary: sleep assumed throughout");
    //: %1 is a range of times such as 23:00–07:00.
    return tr("sleep %1 according to the diary")
        .arg(records::formatSleepPeriod(*m_statistics.asleep).replace(u'-', u'–'));
}

QString AbpmFormatter::describeConditions() const
{
    const records::Night* night = m_study.night ? &m_study.night->night : nullptr;
    return Formatter::joinItems({formatTimeRange(m_study.scope), describeSleepTimes(),
                                 night && night->arm ? RecordFormatter::displayName(*night->arm) : QString(),
                                 night && night->ending != records::NightEndReason::Completed
                                     ? NightFormatter::describeEnding(*night)
                                     : QString()});
}

KeyResult AbpmFormatter::makeMeanResult(const QString& caption,
                                        const std::optional<clinical::PeriodStatistics>& period) const
{
    if (!period) return {caption, u"–"_s, tr("No reading")};
    KeyResult result{caption, pairOrDash(period->systolic.mean, period->diastolic.mean),
                     tr("Readings: %1").arg(period->count)};
    // The mean is not compared with the threshold if there are too few readings.
    const bool enough = isNightOnly() ? !hasValidityWarning() : m_statistics.ambulatory.isValid();
    if (!m_statistics.adult || !enough) return result;
    //: %1 is a threshold such as 130/80.
    result.remark =
        (period->reachesLimit() ? tr("At or above %1") : /*: %1 is a threshold such as 130/80. */ tr("Below %1"))
            .arg(pairOrDash(period->limit.systolic, period->limit.diastolic));
    result.severity = period->reachesLimit() ? clinical::Severity::High : clinical::Severity::Fine;
    // Diastolic pressures below 60 mmHg are usual in sleep, so only the systolic mean counts as low.
    if (!period->reachesLimit() && std::round(period->systolic.mean) < clinical::lowSystolicBelow) {
        result.remark = FindingFormatter::displayName(clinical::Category::Low);
        result.severity = clinical::Severity::High;
    }
    return result;
}

QString AbpmFormatter::dippingName(clinical::Dipping dipping)
{
    using enum clinical::Dipping;
    switch (dipping) {
    case Riser: return tr("Riser");
    case NonDipper: return tr("Non-dipper");
    case Dipper: return tr("Dipper");
    case ExtremeDipper: return tr("Extreme dipper");
    }
    return {};
}

KeyResult AbpmFormatter::makeDippingResult() const
{
    const auto percent = m_statistics.ambulatory.dipPercent;
    if (!percent) return {tr("Nocturnal dipping"), u"–"_s, tr("Needs day and night")};
    const clinical::Dipping dipping = clinical::classifyDipping(*percent);
    KeyResult result{tr("Nocturnal dipping"), tr("%1 %").arg(Formatter::number(*percent, 1)), dippingName(dipping)};
    if (m_statistics.ambulatory.isValid())
        result.severity = dipping == clinical::Dipping::Dipper ? clinical::Severity::Fine : clinical::Severity::Raised;
    else
        //: %1 is a dipping pattern such as "Non-dipper".
        result.remark = tr("%1, uncertain").arg(result.remark);
    return result;
}

std::vector<KeyResult> AbpmFormatter::keyResults() const
{
    const clinical::AmbulatoryStatistics& ambulatory = m_statistics.ambulatory;
    if (!m_study.night || m_study.night->night.plan.length > 12 * 3600)
        return {makeMeanResult(tr("24-hour mean"), ambulatory.all), makeMeanResult(tr("Daytime mean"), ambulatory.day),
                makeMeanResult(tr("Night-time mean"), ambulatory.night), makeDippingResult()};

    KeyResult peak{tr("Systolic peak"), numberOrDash(ambulatory.peak),
                   //: The highest systolic pressure among the triggered readings.
                   ambulatory.peak ? tr("Highest triggered") : tr("No triggered readings")};
    if (ambulatory.sleepSurge) peak.remark = tr("Surge %1 mmHg").arg(Formatter::number(*ambulatory.sleepSurge));
    //: Noun: the events that triggered a reading.
    KeyResult last{tr("Triggers"), QString::number(m_study.night->log.triggers.size()),
                   NightFormatter::displayName(m_study.night->night.plan.choice.signal)};
    if (const auto& oximetry = m_statistics.oximetry)
        //: Oxygen desaturation index for drops of at least 3 percentage points.
        last = {tr("ODI3"), /*: Events per hour. */ tr("%1 /h").arg(Formatter::number(oximetry->odi3(), 1)),
                tr("%1 % of the time below 90 %").arg(Formatter::number(100 * oximetry->fractionBelow90(), 1))};
    return {makeMeanResult(tr("Night-time mean"), ambulatory.night),
            peak,
            {tr("Basal systolic"), numberOrDash(ambulatory.basal), tr("Lowest during sleep")},
            last};
}

bool AbpmFormatter::hasValidityWarning() const
{
    return m_statistics.ambulatory.shortfalls.size() > (isNightOnly() ? 1U : 0U);
}

QString AbpmFormatter::describeValidity() const
{
    const clinical::AmbulatoryStatistics& ambulatory = m_statistics.ambulatory;
    const QString counted =
        tr("Valid readings: %1 of %2 planned.").arg(ambulatory.all ? ambulatory.all->count : 0).arg(ambulatory.planned);
    //: %1 is a sentence with the number of valid readings.
    if (ambulatory.isValid()) return tr("The recording is valid. %1").arg(counted);
    if (!hasValidityWarning())
        //: %1 is a sentence with the number of valid readings.
        return tr("%1 A night-only recording is not a valid 24-hour ABPM, and nocturnal dipping cannot be assessed.")
            .arg(counted);
    QStringList reasons = Formatter::formatMessages(ambulatory.shortfalls);
    if (isNightOnly()) reasons.removeAll(Formatter::formatMessage(clinical::tooFewDaytimeReadingsMessage(0)));
    //: %1 gives the reasons.
    return tr("The recording is not valid. %1").arg(reasons.join(u' '));
}

QStringList AbpmFormatter::warnings() const
{
    constexpr std::size_t maxListedGaps = 4;
    QStringList sentences;
    if (m_study.version < m_study.latestVersion)
        sentences.append(tr("This version has been superseded. See version %1.").arg(m_study.latestVersion));
    if (m_study.version > 1)
        sentences.append(
            //: %2 is the reason for the amendment.
            tr("Amends version %1: %2").arg(QString::number(m_study.version - 1), m_study.reason));
    sentences.append(Formatter::formatMessages(m_statistics.warnings));
    if (m_statistics.oximetry && m_statistics.oximetry->grade() == trigger::DesaturationSeverity::Normal)
        sentences.append(NightFormatter::oximetryCaveat());
    if (!m_study.night) return sentences;
    std::vector<trigger::MonitoringGap> gaps = m_study.night->log.gaps;
    std::ranges::stable_sort(gaps, std::greater(), [](const trigger::MonitoringGap& gap) { return gap.to - gap.from; });
    const std::span longest = std::span(gaps).first(std::min(gaps.size(), maxListedGaps));
    std::ranges::sort(longest, {}, &trigger::MonitoringGap::from);
    for (const trigger::MonitoringGap& gap : longest)
        sentences.append(NightFormatter::describeGap(m_study.night->night, gap));
    if (gaps.size() > maxListedGaps)
        //: %1 is their number.
        sentences.append(tr("Further, shorter gaps (grey in the timeline): %1.").arg(gaps.size() - maxListedGaps));
    return sentences;
}

FormattedTable AbpmFormatter::periodTable() const
{
    const clinical::AmbulatoryStatistics& ambulatory = m_statistics.ambulatory;
    //: Column title: day or night.
    FormattedTable table{
        {tr("Period"), /*: Column title: the number of readings. */ tr("Count"),
         /*: Column title: the average systolic and diastolic pressure. */ tr("Mean"), tr("Pulse"), tr("SD"),
         /*: Column title: coefficient of variation. */ tr("CV %"),
         /*: Column title: average real variability. */ tr("ARV"),
         /*: Column title: blood pressure load, the percentage of readings at or above the threshold. */ tr("Load %"),
         //: Column title: the guideline's hypertension threshold.
         tr("Threshold")},
        {}};
    for (const auto& [name, period] :
         {std::pair(tr("Day"), ambulatory.day), std::pair(tr("Night"), ambulatory.night),
          std::pair(/*: Row title: day and night together. */ tr("Overall"), ambulatory.all)}) {
        if (!period || (isNightOnly() && !table.rows.empty())) continue;
        const auto& [count, systolic, diastolic, pulse, limit] = *period;
        const auto ifAdult = [this](double value) { return m_statistics.adult ? std::optional(value) : std::nullopt; };
        table.rows.push_back(
            {name, QString::number(count), pairOrDash(systolic.mean, diastolic.mean), numberOrDash(pulse),
             pairOrDash(systolic.sd, diastolic.sd, 1), pairOrDash(systolic.cvPercent(), diastolic.cvPercent(), 1),
             pairOrDash(systolic.arv, diastolic.arv, 1), pairOrDash(ifAdult(100 * systolic.load), 100 * diastolic.load),
             pairOrDash(ifAdult(limit.systolic), limit.diastolic)});
    }
    return table;
}

FormattedTable AbpmFormatter::triggerLevelTable() const
{
    //: Column title: the level of the trigger signal.
    FormattedTable table{{tr("Level"), tr("Count"), tr("Mean"), tr("Pulse"), tr("Systolic range")}, {}};
    if (!m_statistics.ambulatory.peak) return table;
    for (const records::TriggerLevelStatistics& group : m_statistics.groups)
        table.rows.push_back(
            {group.level ? NightFormatter::displayName(*group.level) : NightFormatter::formatTriggerCause({}),
             QString::number(group.count), RecordFormatter::formatVitals(group.mean), numberOrDash(group.mean.pulse),
             tr("%1 to %2").arg(Formatter::number(group.lowestSystolic), Formatter::number(group.highestSystolic))});
    return table;
}

QString AbpmFormatter::formatRemarks(std::size_t index) const
{
    const records::Reading& reading = m_study.readings[index];
    const auto exclusion = m_statistics.exclusions[index];
    QStringList marks;
    if (exclusion && exclusion != records::ExclusionReason::Triggered)
        marks.append(RecordFormatter::displayName(*exclusion));
    if (exclusion == records::ExclusionReason::ExcludedByUser)
        marks.append(reading.exclusionReason);
    else if (exclusion)
        marks.append(Formatter::formatMessage(reading.remarks.toMessage()));
    marks.append(
        FindingFormatter::describeLimitViolations(findBreaches(reading, m_study.currentPatient, m_study.alertLimits)));
    if (reading.vitals && isUnusual(roundedVitals(*reading.vitals))) marks.append(tr("Unusual values"));
    if (reading.irregular) marks.append(tr("Irregular pulse"));
    marks.append(reading.note);
    return Formatter::joinItems(marks).simplified();
}

QString AbpmFormatter::dayPartName(clinical::DayPart part)
{
    using enum clinical::DayPart;
    switch (part) {
    case Day: return tr("Day");
    case Night: return tr("Night");
    //: The hours between the fixed day and night periods.
    case Between: return tr("Transition");
    }
    return {};
}

FormattedTable AbpmFormatter::readingTable() const
{
    FormattedTable table{{tr("Time"), tr("Pressure"), tr("Pulse"), tr("Period"),
                          /*: Column title: whether a reading was scheduled or triggered, or its setting. */ tr("Type"),
                          tr("Remarks")},
                         {}};
    for (std::size_t i = 0; i < m_study.readings.size(); ++i) {
        const records::Reading& reading = m_study.readings[i];
        table.rows.push_back(
            {RecordFormatter::formatDateTime(reading.at),
             RecordFormatter::formatFlaggedPressure(reading, m_study.currentPatient, m_study.alertLimits),
             RecordFormatter::formatFlaggedPulse(reading, m_study.currentPatient, m_study.alertLimits),
             dayPartName(classifyDayPart(records::secondsSinceMidnight(reading.at), m_statistics.asleep)),
             reading.night.isNull() ? RecordFormatter::displayName(reading.setting)
                                    : NightFormatter::formatTriggerCause(reading.trigger),
             formatRemarks(i)});
    }
    return table;
}

std::vector<LabeledValue> AbpmFormatter::indices() const
{
    const clinical::AmbulatoryStatistics& ambulatory = m_statistics.ambulatory;
    std::vector<LabeledValue> values;
    const auto add = [&values](const QString& name, std::optional<double> value, const QString& pattern,
                               int decimals = 0) {
        if (value) values.push_back({name, pattern.arg(Formatter::number(*value, decimals))});
    };
    const QString mmHg = tr("%1 mmHg");
    add(tr("Systolic dipping"), ambulatory.dipPercent, tr("%1 %"), 1);
    add(tr("Diastolic dipping"), ambulatory.diastolicDipPercent, tr("%1 %"), 1);
    //: Morning surge relative to the lowest pressure of the night.
    add(tr("Sleep-trough surge"), ambulatory.troughSurge, mmHg);
    //: Morning surge relative to the two hours before waking.
    add(tr("Prewaking surge"), ambulatory.prewakingSurge, mmHg);
    if (ambulatory.weightedSd)
        values.push_back(
            {tr("Weighted SD"), mmHg.arg(pairOrDash(ambulatory.weightedSd, ambulatory.diastolicWeightedSd, 1))});
    add(tr("Stiffness index (AASI)"), isNightOnly() ? std::nullopt : ambulatory.stiffnessIndex, u"%1"_s, 2);
    add(tr("Triggered peak"), ambulatory.peak, mmHg);
    add(tr("Sleep surge"), ambulatory.sleepSurge, mmHg);
    add(tr("Basal pressure"), ambulatory.basal, mmHg);
    if (m_statistics.oximetry)
        std::ranges::copy(NightFormatter::formatOximetry(*m_statistics.oximetry), std::back_inserter(values));
    return values;
}

QString AbpmFormatter::desaturationDefinition() const
{
    if (m_study.rules != records::ScoringRules::First) return NightFormatter::desaturationDefinition();
    return tr("A desaturation is a value at least 3 (ODI3) or 4 (ODI4) percentage points below the mean of the "
              "preceding 120 s, lasting 10 s or more. The oxygen desaturation index (ODI) counts them per hour of "
              "valid signal, not of sleep, and is not an apnoea-hypopnoea index.") +
           u' ' + NightFormatter::oximetryCaveat();
}

std::vector<LabeledValue> AbpmFormatter::methods() const
{
    std::vector<LabeledValue> methods;
    if (m_study.night) {
        const auto& [night, log, pieces] = *m_study.night;
        const QString baseline =
            log.baseline.unusableReason()
                ? QString()
                //: %1 gives the mean and standard deviation of the trigger signal.
                : tr("Baseline: %1.").arg(NightFormatter::describeBaseline(night.plan.choice.signal, log.baseline));
        methods.push_back({tr("Triggers"), NightFormatter::describePlan(night.plan) + u' ' + baseline});
    }
    if (m_statistics.ambulatory.peak)
        methods.push_back(
            //: Heading: the highest triggered systolic pressure.
            {tr("Peak"), tr("The peak is the highest triggered systolic pressure. The sleep surge is the peak minus "
                            "the mean of the scheduled readings within 30 min of it. The basal pressure is the lowest "
                            "during sleep. Triggered readings are measured during inflation, but still underestimate a "
                            "brief surge. The surge of a single night is poorly reproducible.")});
    if (m_statistics.oximetry)
        methods.push_back(
            {tr("Oximetry"),
             /*: %1 is normal, mild, moderate or severe. */ tr(
                 "By the usual thresholds of 5, 15 and 30 per hour, the desaturation index is graded as %1.")
                     .arg(NightFormatter::displayName(m_statistics.oximetry->grade())) +
                 u' ' + desaturationDefinition()});
    methods.push_back(
        {tr("Mean values"),
         //: %1 is the name of a guideline.
         tr("Triggered, low-confidence, failed and excluded readings are not included in the means. The overall mean "
            "is time-weighted. Load is the percentage of readings at or above the threshold of their period. Average "
            "real variability (ARV) is the mean absolute difference between consecutive readings. Thresholds: %1.")
             .arg(FindingFormatter::displayName(m_study.scheme))});
    if (!isNightOnly())
        methods.push_back(
            {tr("Day and night"),
             tr("A valid recording has at least 70 % of its planned readings, with 20 by day and 7 by night. Nocturnal "
                "dipping: riser below 0 %, non-dipper 0–10 %, dipper 10–20 %, extreme dipper from 20 %; a third of "
                "patients change class on a repeat recording. The morning surges require sleep times: they are the "
                "mean of the 2 h after waking minus that of the three lowest consecutive readings (sleep-trough) or of "
                "the 2 h before waking (prewaking).")});
    return methods;
}

} // namespace sphygma::ui

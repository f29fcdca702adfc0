#include "ui/presentation/text/review_wording.h"

#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/night_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

QString numberOrDash(std::optional<double> value, int decimals = 0)
{
    return value ? Wording::number(*value, decimals) : u"–"_s;
}

QString pairOrDash(std::optional<double> systolic, std::optional<double> diastolic, int decimals = 0)
{
    return systolic ? numberOrDash(systolic, decimals) + u'/' + numberOrDash(diastolic, decimals) : u"–"_s;
}

} // namespace

QString ReviewWording::title() const
{
    return m_review.night ? tr("Night report") : tr("Ambulatory pressure report");
}

QString ReviewWording::of(const records::Scope& scope)
{
    return tr("%1 to %2").arg(RecordWording::of(scope.from), RecordWording::of(scope.to));
}

QString ReviewWording::sleep() const
{
    if (!m_figures.asleep) return tr("no diary: day 09:00–21:00, night 01:00–06:00");
    if (m_figures.sleepSource == records::SleepSource::WholeNight) return tr("no diary: taken as asleep throughout");
    return tr("asleep %1 by the diary").arg(records::textOf(*m_figures.asleep).replace(u'-', u'–'));
}

QString ReviewWording::circumstances() const
{
    const records::Night* night = m_review.night ? &m_review.night->night : nullptr;
    return Wording::row(
        {of(m_review.scope), sleep(), night && night->arm ? RecordWording::of(*night->arm) : QString(),
         night && night->ending != records::NightEnding::Completed ? NightWording::endingOf(*night) : QString()});
}

KeyFigure ReviewWording::meanOf(const QString& caption, const std::optional<clinical::PeriodFigures>& period) const
{
    if (!period) return {caption, u"–"_s, tr("No reading")};
    KeyFigure figure{caption, pairOrDash(period->systolic.mean, period->diastolic.mean),
                     tr("Readings: %1").arg(period->count)};
    // Too few readings get no verdict.
    const bool enough = isNightAlone() ? !isValidityAConcern() : m_figures.ambulatory.isValid();
    if (!m_figures.adult || !enough) return figure;
    figure.remark = (period->reachesLimit() ? tr("At or above %1") : tr("Below %1"))
                        .arg(pairOrDash(period->limit.systolic, period->limit.diastolic));
    figure.severity = period->reachesLimit() ? clinical::Severity::High : clinical::Severity::Fine;
    // Diastolic pressures below 60 mmHg are usual in sleep, so only the systolic mean counts as low.
    if (!period->reachesLimit() && std::round(period->systolic.mean) < clinical::lowSystolicBelow) {
        figure.remark = FindingWording::of(clinical::Category::Low);
        figure.severity = clinical::Severity::High;
    }
    return figure;
}

QString ReviewWording::dippingName(clinical::Dipping dipping)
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

KeyFigure ReviewWording::dip() const
{
    const auto percent = m_figures.ambulatory.dipPercent;
    if (!percent) return {tr("Dip"), u"–"_s, tr("Needs day and night")};
    const clinical::Dipping dipping = clinical::dippingOf(*percent);
    KeyFigure figure{tr("Dip"), tr("%1 %").arg(Wording::number(*percent, 1)), dippingName(dipping)};
    if (m_figures.ambulatory.isValid())
        figure.severity = dipping == clinical::Dipping::Dipper ? clinical::Severity::Fine : clinical::Severity::Raised;
    else
        figure.remark = tr("%1, uncertain").arg(figure.remark);
    return figure;
}

std::vector<KeyFigure> ReviewWording::keyFigures() const
{
    const clinical::Ambulatory& found = m_figures.ambulatory;
    if (!m_review.night || m_review.night->night.plan.length > 12 * 3600)
        return {meanOf(tr("24-hour mean"), found.all), meanOf(tr("Day mean"), found.day),
                meanOf(tr("Night mean"), found.night), dip()};

    KeyFigure peak{tr("Systolic peak"), numberOrDash(found.peak),
                   found.peak ? tr("Highest triggered") : tr("Nothing triggered")};
    if (found.sleepSurge) peak.remark = tr("Surge %1 mmHg").arg(Wording::number(*found.sleepSurge));
    KeyFigure last{tr("Triggers"), QString::number(m_review.night->log.triggers.size()),
                   NightWording::of(m_review.night->night.plan.choice.signal)};
    if (const auto& oximetry = m_figures.oximetry)
        last = {tr("Desaturation index, 3 %"), tr("%1 /h").arg(Wording::number(oximetry->indexOf3(), 1)),
                tr("%1 % of the time below 90 %").arg(Wording::number(100 * oximetry->shareBelow90(), 1))};
    return {meanOf(tr("Night mean"), found.night),
            peak,
            {tr("Basal systolic"), numberOrDash(found.basal), tr("Lowest in sleep")},
            last};
}

bool ReviewWording::isValidityAConcern() const
{
    return m_figures.ambulatory.shortfalls.size() > (isNightAlone() ? 1U : 0U);
}

QString ReviewWording::validity() const
{
    const clinical::Ambulatory& found = m_figures.ambulatory;
    const QString counted =
        tr("%1 of %2 planned readings count.").arg(found.all ? found.all->count : 0).arg(found.planned);
    if (found.isValid()) return tr("Valid. %1").arg(counted);
    if (!isValidityAConcern())
        return tr("%1 A night alone is no valid 24-hour recording, and gives no dip.").arg(counted);
    QStringList reasons = Wording::of(found.shortfalls);
    if (isNightAlone()) reasons.removeAll(Wording::of(clinical::tooFewByDay(0)));
    return tr("Not valid. %1").arg(reasons.join(u' '));
}

QStringList ReviewWording::cautions() const
{
    constexpr std::size_t mostGaps = 4;
    QStringList sentences;
    if (m_review.version < m_review.latestVersion)
        sentences.append(tr("This version has been corrected. See version %1.").arg(m_review.latestVersion));
    if (m_review.version > 1)
        sentences.append(
            tr("This corrects version %1: %2").arg(QString::number(m_review.version - 1), m_review.reason));
    sentences.append(Wording::of(m_figures.warnings));
    if (m_figures.oximetry && m_figures.oximetry->grade() == trigger::Grade::Normal)
        sentences.append(NightWording::oximetryCaveat());
    if (!m_review.night) return sentences;
    std::vector<trigger::Gap> gaps = m_review.night->log.gaps;
    std::ranges::stable_sort(gaps, std::greater(), [](const trigger::Gap& gap) { return gap.to - gap.from; });
    const std::span longest = std::span(gaps).first(std::min(gaps.size(), mostGaps));
    std::ranges::sort(longest, {}, &trigger::Gap::from);
    for (const trigger::Gap& gap : longest)
        sentences.append(NightWording::of(m_review.night->night, gap));
    if (gaps.size() > mostGaps)
        sentences.append(tr("Shorter gaps, which are grey in the timeline: %1.").arg(gaps.size() - mostGaps));
    return sentences;
}

WordTable ReviewWording::periods() const
{
    const clinical::Ambulatory& found = m_figures.ambulatory;
    WordTable table{{tr("Period"), tr("Count"), tr("Mean"), tr("Pulse"), tr("SD"), tr("CV %"), tr("ARV"), tr("Load %"),
                     tr("Limit")},
                    {}};
    for (const auto& [name, period] :
         {std::pair(tr("Day"), found.day), std::pair(tr("Night"), found.night), std::pair(tr("All"), found.all)}) {
        if (!period || (isNightAlone() && !table.rows.empty())) continue;
        const auto& [count, systolic, diastolic, pulse, limit] = *period;
        const auto ofAdults = [this](double value) { return m_figures.adult ? std::optional(value) : std::nullopt; };
        table.rows.push_back({name, QString::number(count), pairOrDash(systolic.mean, diastolic.mean),
                              numberOrDash(pulse), pairOrDash(systolic.sd, diastolic.sd, 1),
                              pairOrDash(systolic.cvPercent(), diastolic.cvPercent(), 1),
                              pairOrDash(systolic.arv, diastolic.arv, 1),
                              pairOrDash(ofAdults(100 * systolic.load), 100 * diastolic.load),
                              pairOrDash(ofAdults(limit.systolic), limit.diastolic)});
    }
    return table;
}

WordTable ReviewWording::groups() const
{
    WordTable table{{tr("Level"), tr("Count"), tr("Mean"), tr("Pulse"), tr("Systolic range")}, {}};
    if (!m_figures.ambulatory.peak) return table;
    for (const records::LevelGroup& group : m_figures.groups)
        table.rows.push_back(
            {group.level ? NightWording::of(*group.level) : NightWording::causeOf({}), QString::number(group.count),
             RecordWording::of(group.mean), numberOrDash(group.mean.pulse),
             tr("%1 to %2").arg(Wording::number(group.lowestSystolic), Wording::number(group.highestSystolic))});
    return table;
}

QString ReviewWording::marksOf(std::size_t index) const
{
    const records::Reading& reading = m_review.readings[index];
    const auto why = m_figures.leftOut[index];
    QStringList marks;
    if (why && why != records::LeftOut::Triggered) marks.append(RecordWording::of(*why));
    if (why == records::LeftOut::SetAside)
        marks.append(reading.setAside);
    else if (why)
        marks.append(Wording::of(reading.remarks.toMessage()));
    marks.append(FindingWording::of(findBreaches(reading, m_review.alertLimits)));
    if (reading.vitals && isUnusual(shown(*reading.vitals))) marks.append(tr("Unusual numbers"));
    if (reading.irregular) marks.append(tr("Irregular pulse"));
    marks.append(reading.note);
    return Wording::row(marks).simplified();
}

QString ReviewWording::dayPartName(clinical::DayPart part)
{
    using enum clinical::DayPart;
    switch (part) {
    case Day: return tr("Day");
    case Night: return tr("Night");
    case Between: return tr("Between");
    }
    return {};
}

WordTable ReviewWording::readings() const
{
    WordTable table{{tr("Time"), tr("Pressure"), tr("Pulse"), tr("Period"), tr("Taken"), tr("Remarks")}, {}};
    for (std::size_t i = 0; i < m_review.readings.size(); ++i) {
        const records::Reading& reading = m_review.readings[i];
        table.rows.push_back(
            {RecordWording::of(reading.at), RecordWording::markedPressure(reading, m_review.alertLimits),
             RecordWording::markedPulse(reading, m_review.alertLimits),
             dayPartName(dayPartOf(records::secondOfDayOf(reading.at), m_figures.asleep)),
             reading.night.isNull() ? RecordWording::of(reading.setting) : NightWording::causeOf(reading.trigger),
             marksOf(i)});
    }
    return table;
}

std::vector<NamedFigure> ReviewWording::indices() const
{
    const clinical::Ambulatory& found = m_figures.ambulatory;
    std::vector<NamedFigure> figures;
    const auto add = [&figures](const QString& name, std::optional<double> value, const QString& pattern,
                                int decimals = 0) {
        if (value) figures.push_back({name, pattern.arg(Wording::number(*value, decimals))});
    };
    const QString mmHg = tr("%1 mmHg");
    add(tr("Systolic dip"), found.dipPercent, tr("%1 %"), 1);
    add(tr("Diastolic dip"), found.diastolicDipPercent, tr("%1 %"), 1);
    add(tr("Surge from the trough"), found.troughSurge, mmHg);
    add(tr("Surge on waking"), found.prewakingSurge, mmHg);
    if (found.weightedSd)
        figures.push_back({tr("Weighted SD"), mmHg.arg(pairOrDash(found.weightedSd, found.diastolicWeightedSd, 1))});
    add(tr("Stiffness index (AASI)"), isNightAlone() ? std::nullopt : found.stiffnessIndex, u"%1"_s, 2);
    add(tr("Triggered peak"), found.peak, mmHg);
    add(tr("Sleep surge"), found.sleepSurge, mmHg);
    add(tr("Basal pressure"), found.basal, mmHg);
    if (m_figures.oximetry) std::ranges::copy(NightWording::of(*m_figures.oximetry), std::back_inserter(figures));
    return figures;
}

QString ReviewWording::desaturationRule() const
{
    if (m_review.rules != records::ScoringRules::First) return NightWording::desaturationRule();
    return tr("A desaturation lies at least 3 (or 4) points below the mean of the 120 s before it, for 10 s or more. "
              "The "
              "index counts them by the hour of valid signal, not of sleep, and is no apnoea-hypopnoea index.") +
           u' ' + NightWording::oximetryCaveat();
}

std::vector<NamedFigure> ReviewWording::methods() const
{
    std::vector<NamedFigure> methods;
    if (m_review.night) {
        const auto& [night, log, pieces] = *m_review.night;
        const QString baseline =
            log.baseline.flaw() ? QString()
                                : tr("Baseline: %1.").arg(NightWording::of(night.plan.choice.signal, log.baseline));
        methods.push_back({tr("Triggers"), NightWording::ruleOf(night.plan) + u' ' + baseline});
    }
    if (m_figures.ambulatory.peak)
        methods.push_back(
            {tr("Peak"),
             tr("The peak is the highest triggered systolic pressure; the sleep surge is that less the timed readings "
                "within 30 min; the basal pressure is the lowest in sleep. Triggered readings are taken on the way up, "
                "and still "
                "read a short surge too low. One night's surge repeats poorly.")});
    if (m_figures.oximetry)
        methods.push_back(
            {tr("Oximetry"), tr("By the usual bounds of 5, 15 and 30 an hour, the desaturation index is %1.")
                                     .arg(NightWording::of(m_figures.oximetry->grade())) +
                                 u' ' + desaturationRule()});
    methods.push_back(
        {tr("Means"),
         tr("Triggered, doubtful and failed readings, and those set aside, are not in the means. The mean of all is "
            "weighted by time. Load is the share at or above the limit of its period; ARV is the mean step between "
            "neighbours. Limits: %1.")
             .arg(FindingWording::of(m_review.scheme))});
    if (!isNightAlone())
        methods.push_back(
            {tr("Day and night"),
             tr("A valid recording has 70 % of its planned readings, 20 by day and 7 by night. The classes of the dip "
                "part at 0, 10 and 20 %, and a third of patients change class on a repeat. The morning surges need "
                "sleep times: the 2 h after waking, less the lowest three readings in a row, or less the 2 h "
                "before.")});
    return methods;
}

} // namespace sphygma::ui

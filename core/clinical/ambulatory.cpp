#include "core/clinical/ambulatory.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::clinical {

namespace {

constexpr Seconds wholeDay = 24 * 3600;
constexpr Seconds halfAnHour = 1800;
constexpr Seconds twoHours = 7200;

using TimedReadings = std::vector<TimedVitals>;

template <typename Test>
TimedReadings filterReadings(std::span<const TimedVitals> readings, const Test& test)
{
    TimedReadings chosen;
    std::ranges::copy_if(readings, std::back_inserter(chosen), test);
    return chosen;
}

Series extractPressures(std::span<const TimedVitals> readings, MmHg Vitals::* pressure = &Vitals::systolic)
{
    return toSeries(readings, [pressure](const TimedVitals& reading) { return reading.vitals.*pressure; });
}

std::optional<MmHg> meanBetween(const TimedReadings& readings, Seconds from, Seconds to)
{
    const TimedReadings within =
        filterReadings(readings, [=](const TimedVitals& reading) { return reading.t >= from && reading.t < to; });
    return within.empty() ? std::nullopt : std::optional(mean(extractPressures(within)));
}

/// Computes the time-weighted mean. Each reading covers the time half-way to each neighbour, up to half an hour on
/// either side.
double timeWeightedMean(const TimedReadings& readings, SeriesView values)
{
    const auto reach = [&](std::size_t gap) {
        const std::size_t i = std::clamp<std::size_t>(gap, 1, readings.size() - 1);
        return std::clamp((readings[i].t - readings[i - 1].t) / 2, 1.0, halfAnHour);
    };
    double total = 0;
    Seconds time = 0;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const Seconds weight = readings.size() == 1 ? 1 : reach(i) + reach(i + 1);
        total += weight * values[i];
        time += weight;
    }
    return total / time;
}

/// Computes the average real variability (ARV). Two readings that are separated by another period, such as sleep, are
/// not treated as successive.
std::optional<MmHg> averageRealVariability(const TimedReadings& readings, SeriesView values, const TimedReadings& all)
{
    Series steps;
    for (std::size_t i = 1; i < readings.size(); ++i)
        if (const auto next = std::ranges::upper_bound(all, readings[i - 1].t, {}, &TimedVitals::t);
            next == all.end() || next->t >= readings[i].t)
            steps.push_back(std::abs(values[i] - values[i - 1]));
    return steps.empty() ? std::nullopt : std::optional(mean(steps));
}

/// `limitFor` returns the threshold that applies to a reading.
template <typename LimitFor>
std::optional<PeriodStatistics> computePeriodStatistics(const TimedReadings& readings, const TimedReadings& all,
                                                        PressureLimit limit, const LimitFor& limitFor)
{
    if (readings.empty()) return std::nullopt;
    const auto summarize = [&](MmHg Vitals::* pressure, MmHg PressureLimit::* bound) {
        const Series values = extractPressures(readings, pressure);
        const auto high = std::ranges::count_if(
            readings, [&](const TimedVitals& reading) { return reading.vitals.*pressure >= limitFor(reading).*bound; });
        return PressureStatistics{
            mean(values), values.size() > 1 ? std::optional(standardDeviation(values)) : std::nullopt,
            averageRealVariability(readings, values, all), static_cast<double>(high) / toDouble(values.size())};
    };
    const Series pulses = withoutMissing(
        toSeries(readings, [](const TimedVitals& reading) { return reading.vitals.pulse.value_or(missing); }));
    return PeriodStatistics{static_cast<int>(readings.size()), summarize(&Vitals::systolic, &PressureLimit::systolic),
                            summarize(&Vitals::diastolic, &PressureLimit::diastolic),
                            pulses.empty() ? std::nullopt : std::optional(mean(pulses)), limit};
}

Warnings findValidityProblems(const AmbulatoryStatistics& figures)
{
    const auto readingCount = [](const std::optional<PeriodStatistics>& period) { return period ? period->count : 0; };
    Warnings shortfalls;
    if (10 * readingCount(figures.all) < 7 * figures.planned)
        shortfalls.push_back(Message::tr("Valid readings: only %1 of %2 planned, which is less than 70 %.")
                                 .arg(readingCount(figures.all))
                                 .arg(figures.planned));
    if (readingCount(figures.day) < 20) shortfalls.push_back(tooFewDaytimeReadingsMessage(readingCount(figures.day)));
    if (readingCount(figures.night) < 7)
        shortfalls.push_back(
            Message::tr("Too few night-time readings: %1 (at least 7 are required).").arg(readingCount(figures.night)));
    return shortfalls;
}

void addDippingAndWeightedSd(AmbulatoryStatistics& figures, Seconds dayLength, Seconds nightLength)
{
    if (!figures.day || !figures.night) return;
    const auto computeDip = [](const PressureStatistics& day, const PressureStatistics& night) {
        return 100 * (1 - night.mean / day.mean);
    };
    const auto computeWeightedSd = [=](const PressureStatistics& day, const PressureStatistics& night) {
        return day.sd && night.sd
                   ? std::optional((*day.sd * dayLength + *night.sd * nightLength) / (dayLength + nightLength))
                   : std::nullopt;
    };
    figures.dipPercent = computeDip(figures.day->systolic, figures.night->systolic);
    figures.diastolicDipPercent = computeDip(figures.day->diastolic, figures.night->diastolic);
    figures.weightedSd = computeWeightedSd(figures.day->systolic, figures.night->systolic);
    figures.diastolicWeightedSd = computeWeightedSd(figures.day->diastolic, figures.night->diastolic);
}

/// Computes the morning surges from the longest sleep period that is followed by morning readings.
void addMorningSurges(AmbulatoryStatistics& figures, const TimedReadings& timed, const DailySpan& asleep)
{
    std::size_t longest = 0;
    for (std::size_t first = 0, end = 0; first < timed.size(); first = std::max(end, first + 1)) {
        const Seconds left = DailySpan{timed[first].ofDay, asleep.to}.length();
        end = first;
        while (end < timed.size() && asleep.contains(timed[end].ofDay) &&
               timed[end].t < timed[first].t + left + twoHours)
            ++end;
        if (end - first <= longest) continue;
        const Seconds waking = timed[end - 1].t + DailySpan{timed[end - 1].ofDay, asleep.to}.length();
        const auto morning = meanBetween(timed, waking, waking + twoHours);
        if (!morning) continue;
        longest = end - first;
        const Series sleep = extractPressures(std::span(timed).subspan(first, longest));
        const std::size_t lowest = indexOfMinimum(sleep);
        const std::size_t from = saturatingSub(lowest, 1);
        figures.troughSurge =
            *morning - mean(SeriesView(sleep).subspan(from, std::min(lowest + 2, sleep.size()) - from));
        const auto before = meanBetween(timed, waking - twoHours, waking);
        figures.prewakingSurge = before ? std::optional(*morning - *before) : std::nullopt;
    }
}

void addTriggeredStatistics(AmbulatoryStatistics& figures, std::span<const TimedVitals> readings,
                            const TimedReadings& timed, const std::optional<DailySpan>& asleep)
{
    const TimedReadings sleep = filterReadings(
        readings, [&](const TimedVitals& reading) { return classifyDayPart(reading.ofDay, asleep) == DayPart::Night; });
    if (!sleep.empty()) figures.basal = std::ranges::min(extractPressures(sleep));
    const TimedReadings triggered = filterReadings(readings, std::mem_fn(&TimedVitals::triggered));
    if (triggered.empty()) return;
    const TimedVitals& peak = triggered[indexOfMaximum(extractPressures(triggered))];
    figures.peak = peak.vitals.systolic;
    if (const auto around = meanBetween(timed, peak.t - halfAnHour, peak.t + halfAnHour + 1))
        figures.sleepSurge = peak.vitals.systolic - *around;
}

} // namespace

Seconds DailySpan::length() const
{
    return std::fmod(to - from + wholeDay, wholeDay);
}

bool DailySpan::contains(Seconds timeOfDay) const
{
    return DailySpan{from, timeOfDay}.length() < length();
}

DayPart classifyDayPart(Seconds timeOfDay, const std::optional<DailySpan>& asleep)
{
    if (asleep.value_or(fixedNight).contains(timeOfDay)) return DayPart::Night;
    return asleep || fixedDay.contains(timeOfDay) ? DayPart::Day : DayPart::Between;
}

AmbulatoryLimits ambulatoryLimits(Guideline scheme)
{
    if (scheme == Guideline::AccAha) return {{130, 80}, {110, 65}, {125, 75}};
    return {{135, 85}, {120, 70}, {130, 80}};
}

bool PeriodStatistics::reachesLimit() const
{
    return std::round(systolic.mean) >= limit.systolic || std::round(diastolic.mean) >= limit.diastolic;
}

Dipping classifyDipping(double dipPercent)
{
    constexpr std::array bounds{0.0, 10.0, 20.0};
    return static_cast<Dipping>(std::ranges::upper_bound(bounds, std::round(10 * dipPercent) / 10) - bounds.begin());
}

AmbulatoryStatistics computeAmbulatoryStatistics(std::span<const TimedVitals> readings, int planned,
                                                 const std::optional<DailySpan>& asleep, Guideline scheme)
{
    const AmbulatoryLimits limits = ambulatoryLimits(scheme);
    const TimedReadings timed = filterReadings(readings, [](const TimedVitals& reading) { return !reading.triggered; });
    const auto during = [&](DayPart part) {
        return filterReadings(
            timed, [&](const TimedVitals& reading) { return classifyDayPart(reading.ofDay, asleep) == part; });
    };
    const auto limitFor = [&](const TimedVitals& reading) {
        return classifyDayPart(reading.ofDay, asleep) == DayPart::Night ? limits.night : limits.day;
    };

    AmbulatoryStatistics figures;
    figures.planned = std::max(planned, static_cast<int>(timed.size()));
    figures.day = computePeriodStatistics(during(DayPart::Day), timed, limits.day, limitFor);
    figures.night = computePeriodStatistics(during(DayPart::Night), timed, limits.night, limitFor);
    figures.all = computePeriodStatistics(timed, timed, limits.all, limitFor);
    if (figures.all) {
        figures.all->systolic.mean = timeWeightedMean(timed, extractPressures(timed));
        figures.all->diastolic.mean = timeWeightedMean(timed, extractPressures(timed, &Vitals::diastolic));
    }
    figures.shortfalls = findValidityProblems(figures);
    addDippingAndWeightedSd(figures, asleep ? wholeDay - asleep->length() : fixedDay.length(),
                            asleep.value_or(fixedNight).length());
    if (asleep) addMorningSurges(figures, timed, *asleep);
    if (const auto line = fitLine(extractPressures(timed), extractPressures(timed, &Vitals::diastolic));
        line && timed.size() > 2)
        figures.stiffnessIndex = 1 - line->slope;
    addTriggeredStatistics(figures, readings, timed, asleep);
    return figures;
}

std::optional<Message> findCoverageGap(std::span<const TimedVitals> readings)
{
    constexpr int mostHours = 4;
    Seconds longest = 0;
    for (std::size_t i = 1; i < readings.size(); ++i)
        longest = std::max(longest, readings[i].t - readings[i - 1].t);
    if (longest <= mostHours * 3600) return std::nullopt;
    return Message::tr("There is a gap of %1 hours with no valid reading (at most %2 hours are allowed).")
        .arg(longest / 3600, 1)
        .arg(mostHours);
}

Message tooFewDaytimeReadingsMessage(int count)
{
    return Message::tr("Too few daytime readings: %1 (at least 20 are required).").arg(count);
}

bool isUnusual(const Vitals& vitals)
{
    const PerMinute pulse = vitals.pulse.value_or(60);
    return vitals.systolic < 50 || vitals.systolic > 240 || vitals.diastolic < 40 || vitals.diastolic > 140 ||
           pulse < 27 || pulse > 220;
}

} // namespace sphygma::clinical

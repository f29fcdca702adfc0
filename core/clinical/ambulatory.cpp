#include "core/clinical/ambulatory.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::clinical {

namespace {

constexpr Seconds wholeDay = 24 * 3600;
constexpr Seconds halfAnHour = 1800;
constexpr Seconds twoHours = 7200;

using Timed = std::vector<TimedVitals>;

template <typename Test>
Timed thoseThat(std::span<const TimedVitals> readings, const Test& test)
{
    Timed chosen;
    std::ranges::copy_if(readings, std::back_inserter(chosen), test);
    return chosen;
}

Series pressuresOf(std::span<const TimedVitals> readings, MmHg Vitals::* pressure = &Vitals::systolic)
{
    return seriesOf(readings, [pressure](const TimedVitals& reading) { return reading.vitals.*pressure; });
}

std::optional<MmHg> meanBetween(const Timed& readings, Seconds from, Seconds to)
{
    const Timed within =
        thoseThat(readings, [=](const TimedVitals& reading) { return reading.t >= from && reading.t < to; });
    return within.empty() ? std::nullopt : std::optional(mean(pressuresOf(within)));
}

/// A reading stands for the time half-way to each neighbour, but for no more than half an hour either way.
double meanOverTime(const Timed& readings, SeriesView values)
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

/// With sleep in their midst, the last reading before it and the first after it are no neighbours.
std::optional<MmHg> arvOf(const Timed& readings, SeriesView values, const Timed& all)
{
    Series steps;
    for (std::size_t i = 1; i < readings.size(); ++i)
        if (const auto next = std::ranges::upper_bound(all, readings[i - 1].t, {}, &TimedVitals::t);
            next == all.end() || next->t >= readings[i].t)
            steps.push_back(std::abs(values[i] - values[i - 1]));
    return steps.empty() ? std::nullopt : std::optional(mean(steps));
}

/// `limitOf` gives the limit for a reading.
template <typename LimitOf>
std::optional<PeriodFigures> figuresOf(const Timed& readings, const Timed& all, PressureLimit limit,
                                       const LimitOf& limitOf)
{
    if (readings.empty()) return std::nullopt;
    const auto spreadOf = [&](MmHg Vitals::* pressure, MmHg PressureLimit::* bound) {
        const Series values = pressuresOf(readings, pressure);
        const auto high = std::ranges::count_if(
            readings, [&](const TimedVitals& reading) { return reading.vitals.*pressure >= limitOf(reading).*bound; });
        return Spread{mean(values), values.size() > 1 ? std::optional(standardDeviation(values)) : std::nullopt,
                      arvOf(readings, values, all), static_cast<double>(high) / real(values.size())};
    };
    const Series pulses =
        known(seriesOf(readings, [](const TimedVitals& reading) { return reading.vitals.pulse.value_or(missing); }));
    return PeriodFigures{static_cast<int>(readings.size()), spreadOf(&Vitals::systolic, &PressureLimit::systolic),
                         spreadOf(&Vitals::diastolic, &PressureLimit::diastolic),
                         pulses.empty() ? std::nullopt : std::optional(mean(pulses)), limit};
}

Warnings shortfallsOf(const Ambulatory& figures)
{
    const auto countOf = [](const std::optional<PeriodFigures>& period) { return period ? period->count : 0; };
    Warnings shortfalls;
    if (10 * countOf(figures.all) < 7 * figures.planned)
        shortfalls.push_back(Message::tr("Only %1 of %2 planned readings count, which is less than 70 %.")
                                 .arg(countOf(figures.all))
                                 .arg(figures.planned));
    if (countOf(figures.day) < 20) shortfalls.push_back(tooFewByDay(countOf(figures.day)));
    if (countOf(figures.night) < 7)
        shortfalls.push_back(
            Message::tr("Too few readings by night: %1, where it takes 7.").arg(countOf(figures.night)));
    return shortfalls;
}

void addDayAgainstNight(Ambulatory& figures, Seconds dayLength, Seconds nightLength)
{
    if (!figures.day || !figures.night) return;
    const auto dipOf = [](const Spread& day, const Spread& night) { return 100 * (1 - night.mean / day.mean); };
    const auto weightedSdOf = [=](const Spread& day, const Spread& night) {
        return day.sd && night.sd
                   ? std::optional((*day.sd * dayLength + *night.sd * nightLength) / (dayLength + nightLength))
                   : std::nullopt;
    };
    figures.dipPercent = dipOf(figures.day->systolic, figures.night->systolic);
    figures.diastolicDipPercent = dipOf(figures.day->diastolic, figures.night->diastolic);
    figures.weightedSd = weightedSdOf(figures.day->systolic, figures.night->systolic);
    figures.diastolicWeightedSd = weightedSdOf(figures.day->diastolic, figures.night->diastolic);
}

/// Of the longest sleep that has a morning after it.
void addMorningSurges(Ambulatory& figures, const Timed& timed, const DailySpan& asleep)
{
    std::size_t longest = 0;
    for (std::size_t first = 0, end = 0; first < timed.size(); first = std::max(end, first + 1)) {
        const Seconds left = DailySpan{timed[first].ofDay, asleep.to}.length();
        end = first;
        while (end < timed.size() && asleep.holds(timed[end].ofDay) && timed[end].t < timed[first].t + left + twoHours)
            ++end;
        if (end - first <= longest) continue;
        const Seconds waking = timed[end - 1].t + DailySpan{timed[end - 1].ofDay, asleep.to}.length();
        const auto morning = meanBetween(timed, waking, waking + twoHours);
        if (!morning) continue;
        longest = end - first;
        const Series sleep = pressuresOf(std::span(timed).subspan(first, longest));
        const std::size_t lowest = indexOfMinimum(sleep);
        const std::size_t from = backBy(lowest, 1);
        figures.troughSurge =
            *morning - mean(SeriesView(sleep).subspan(from, std::min(lowest + 2, sleep.size()) - from));
        const auto before = meanBetween(timed, waking - twoHours, waking);
        figures.prewakingSurge = before ? std::optional(*morning - *before) : std::nullopt;
    }
}

void addTriggered(Ambulatory& figures, std::span<const TimedVitals> readings, const Timed& timed,
                  const std::optional<DailySpan>& asleep)
{
    const Timed sleep = thoseThat(
        readings, [&](const TimedVitals& reading) { return dayPartOf(reading.ofDay, asleep) == DayPart::Night; });
    if (!sleep.empty()) figures.basal = std::ranges::min(pressuresOf(sleep));
    const Timed triggered = thoseThat(readings, std::mem_fn(&TimedVitals::triggered));
    if (triggered.empty()) return;
    const TimedVitals& peak = triggered[indexOfMaximum(pressuresOf(triggered))];
    figures.peak = peak.vitals.systolic;
    if (const auto around = meanBetween(timed, peak.t - halfAnHour, peak.t + halfAnHour + 1))
        figures.sleepSurge = peak.vitals.systolic - *around;
}

} // namespace

Seconds DailySpan::length() const
{
    return std::fmod(to - from + wholeDay, wholeDay);
}

bool DailySpan::holds(Seconds ofDay) const
{
    return DailySpan{from, ofDay}.length() < length();
}

DayPart dayPartOf(Seconds ofDay, const std::optional<DailySpan>& asleep)
{
    if (asleep.value_or(fixedNight).holds(ofDay)) return DayPart::Night;
    return asleep || fixedDay.holds(ofDay) ? DayPart::Day : DayPart::Between;
}

AmbulatoryLimits ambulatoryLimitsOf(Scheme scheme)
{
    if (scheme == Scheme::AccAha) return {{130, 80}, {110, 65}, {125, 75}};
    return {{135, 85}, {120, 70}, {130, 80}};
}

bool PeriodFigures::reachesLimit() const
{
    return std::round(systolic.mean) >= limit.systolic || std::round(diastolic.mean) >= limit.diastolic;
}

Dipping dippingOf(double dipPercent)
{
    constexpr std::array bounds{0.0, 10.0, 20.0};
    return static_cast<Dipping>(std::ranges::upper_bound(bounds, std::round(10 * dipPercent) / 10) - bounds.begin());
}

Ambulatory ambulatoryOf(std::span<const TimedVitals> readings, int planned, const std::optional<DailySpan>& asleep,
                        Scheme scheme)
{
    const AmbulatoryLimits limits = ambulatoryLimitsOf(scheme);
    const Timed timed = thoseThat(readings, [](const TimedVitals& reading) { return !reading.triggered; });
    const auto during = [&](DayPart part) {
        return thoseThat(timed, [&](const TimedVitals& reading) { return dayPartOf(reading.ofDay, asleep) == part; });
    };
    const auto limitOf = [&](const TimedVitals& reading) {
        return dayPartOf(reading.ofDay, asleep) == DayPart::Night ? limits.night : limits.day;
    };

    Ambulatory figures;
    figures.planned = std::max(planned, static_cast<int>(timed.size()));
    figures.day = figuresOf(during(DayPart::Day), timed, limits.day, limitOf);
    figures.night = figuresOf(during(DayPart::Night), timed, limits.night, limitOf);
    figures.all = figuresOf(timed, timed, limits.all, limitOf);
    if (figures.all) {
        figures.all->systolic.mean = meanOverTime(timed, pressuresOf(timed));
        figures.all->diastolic.mean = meanOverTime(timed, pressuresOf(timed, &Vitals::diastolic));
    }
    figures.shortfalls = shortfallsOf(figures);
    addDayAgainstNight(figures, asleep ? wholeDay - asleep->length() : fixedDay.length(),
                       asleep.value_or(fixedNight).length());
    if (asleep) addMorningSurges(figures, timed, *asleep);
    if (const auto line = fitLine(pressuresOf(timed), pressuresOf(timed, &Vitals::diastolic)); line && timed.size() > 2)
        figures.stiffnessIndex = 1 - line->slope;
    addTriggered(figures, readings, timed, asleep);
    return figures;
}

std::optional<Message> findCoverageGap(std::span<const TimedVitals> readings)
{
    constexpr int mostHours = 4;
    Seconds longest = 0;
    for (std::size_t i = 1; i < readings.size(); ++i)
        longest = std::max(longest, readings[i].t - readings[i - 1].t);
    if (longest <= mostHours * 3600) return std::nullopt;
    return Message::tr("There is a gap of %1 hours with no valid reading, where at most %2 are allowed.")
        .arg(longest / 3600, 1)
        .arg(mostHours);
}

Message tooFewByDay(int count)
{
    return Message::tr("Too few readings by day: %1, where it takes 20.").arg(count);
}

bool isUnusual(const Vitals& vitals)
{
    const PerMinute pulse = vitals.pulse.value_or(60);
    return vitals.systolic < 50 || vitals.systolic > 240 || vitals.diastolic < 40 || vitals.diastolic > 140 ||
           pulse < 27 || pulse > 220;
}

} // namespace sphygma::clinical

#include "core/formats/text/time_base.h"

#include "core/base/limits.h"
#include "core/formats/text/cells.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

/// Stamps taken on a busy computer can swap places by this much.
constexpr Seconds stampJitter = 0.05;
/// Between uneven stamps, a pause of this many usual steps is a hole.
constexpr double stepsInAHole = 5;
constexpr double mostSamplesPerRow = 20;
constexpr double mostSamplesInHoles = 1e6;
constexpr double mostSamplesInHolesOfAllColumns = 1e8;

Series stepsOf(SeriesView times)
{
    Series steps;
    for (std::size_t i = 1; i < times.size(); ++i)
        steps.push_back(times[i] - times[i - 1]);
    return steps;
}

/// 250, not 249.99999997, where the stamps' rounding is all that stands between them.
Seconds tidied(SeriesView steps, std::size_t count)
{
    const Seconds step = mean(steps);
    const Hertz round = std::round(1 / step);
    const double offBy = std::abs(round * step - 1);
    // Stamps of many digits tell 249.89 from 250, however few they are.
    const bool manyDigits = std::abs(std::remainder(step, 1e-8)) > 1e-11;
    if (offBy > 1e-6 && manyDigits && std::ranges::max(steps) - std::ranges::min(steps) < 1e-5 * step) return step;
    return offBy * real(count) < 0.25 && round >= 1 ? 1 / round : step;
}

/// Samples that were stamped as they arrived come in bursts, with most of the time in short pauses between them.
bool stampedInPackets(SeriesView steps, Seconds longestUsualStep)
{
    constexpr Seconds longestPause = 0.6;
    const Seconds burstStep = std::min(longestUsualStep, 3 * median(steps));
    Series pauses;
    std::ranges::copy_if(steps, std::back_inserter(pauses), [burstStep](Seconds step) { return step > burstStep; });
    return pauses.size() > 10 && 3 * pauses.size() < steps.size() && std::ranges::max(pauses) < longestPause &&
           mean(pauses) * real(pauses.size()) > 0.5 * mean(steps) * real(steps.size());
}

} // namespace

Result<TimeBase> TimeBase::of(SeriesView stamps, std::span<const std::uint32_t> lines, Seconds origin,
                              std::size_t columns)
{
    TimeBase base;
    Seconds latest = -std::numeric_limits<Seconds>::infinity();
    for (std::size_t row = 0; row < stamps.size(); ++row) {
        if (std::isnan(stamps[row])) continue;
        // One garbled stamp lies outside the span of its two neighbours, which are in order.
        const Seconds next = row + 1 < stamps.size() ? stamps[row + 1] : missing;
        if (row > 0 && next >= latest && (stamps[row] < latest - stampJitter || stamps[row] > next + stampJitter))
            continue;
        if (stamps[row] < latest - stampJitter)
            return fail(ErrorKind::Format, Message::tr("Time runs backwards at line %1. Sort the rows by time, or "
                                                       "save each recording in a file of its own.")
                                               .arg(lines[row]));
        latest = std::max(latest, stamps[row]);
        base.m_rows.push_back(row);
        base.m_times.push_back(latest - origin);
    }
    if (base.m_times.size() < 2 || base.m_times.back() - base.m_times.front() < 1e-9)
        return fail(ErrorKind::Format, Message::tr("The table holds fewer than two moments in time. It is cut off, or "
                                                   "its clock is too coarse and it needs a sampling rate."));

    const Seconds lead = base.m_times.front();
    if (!base.spreadRepeatedStamps())
        return fail(
            ErrorKind::NoRate,
            Message::tr("The clock in the time column is too coarse to tell the sampling rate. Give the rate."));
    base.chooseStep();
    if (!isSamplingRate(base.rate())) return std::unexpected(rateOutOfRange());
    if (lead < base.m_step) {
        const Seconds first = base.m_times.front();
        for (Seconds& time : base.m_times)
            time -= first;
    } else {
        base.m_even = false;
    }

    const double inHoles = std::min(mostSamplesInHoles, mostSamplesInHolesOfAllColumns / real(columns));
    const bool fits = base.m_times.back() / base.m_step < mostSamplesPerRow * real(stamps.size()) + inHoles;
    if (!fits) {
        const std::size_t jump = base.m_rows[indexOfMaximum(stepsOf(base.m_times)) + 1];
        return fail(ErrorKind::Format, Message::tr("Time jumps far ahead at line %1. Correct that row, or save each "
                                                   "recording in a file of its own.")
                                           .arg(lines[jump]));
    }
    return base;
}

/// A coarse clock gives several rows one stamp. They share the time up to its next tick.
bool TimeBase::spreadRepeatedStamps()
{
    std::vector<std::size_t> ticks{0};
    Series tickLengths;
    Series rowSteps;
    for (std::size_t i = 1; i < m_times.size(); ++i) {
        if (m_times[i] == m_times[i - 1]) continue;
        tickLengths.push_back(m_times[i] - m_times[i - 1]);
        rowSteps.push_back(tickLengths.back() / real(i - ticks.back()));
        ticks.push_back(i);
    }
    if (ticks.size() == m_times.size()) return true;
    if (ticks.size() < 3 && m_times.size() > 10 * ticks.size()) return false;
    ticks.push_back(m_times.size());

    const Seconds usualStep = median(rowSteps);
    const Seconds usualTick = median(tickLengths);
    for (std::size_t tick = 0; tick + 1 < ticks.size(); ++tick) {
        const std::size_t rows = ticks[tick + 1] - ticks[tick];
        const bool whole = tick > 0 && tick < rowSteps.size() && tickLengths[tick] < stepsInAHole * usualTick;
        const Seconds step = whole ? rowSteps[tick] : std::min(usualStep, usualTick / real(rows));
        // The recording began somewhere within its first tick.
        const Seconds start = m_times[ticks[tick]] + (tick == 0 ? std::max(0.0, usualTick - real(rows) * step) : 0);
        for (std::size_t i = 0; i < rows; ++i)
            m_times[ticks[tick] + i] = start + real(i) * step;
    }
    std::ranges::sort(m_times);
    return true;
}

void TimeBase::chooseStep()
{
    Series steps = stepsOf(m_times);
    const Seconds usual = median(steps);
    const bool regular = quantile(steps, 0.9) - quantile(steps, 0.1) < 0.1 * usual;
    m_longestStep = regular ? 1.5 * usual : stepsInAHole * std::max(quantile(steps, 0.9), usual);
    m_longestStep = std::max(m_longestStep, regular ? 0 : stampJitter);
    if (stampedInPackets(steps, m_longestStep)) {
        m_step = mean(steps);
        for (std::size_t i = 0; i < m_times.size(); ++i)
            m_times[i] = m_times.front() + real(i) * m_step;
        m_longestStep = 1.5 * m_step;
        m_even = true;
        return;
    }
    const bool holes = std::erase_if(steps, [this](Seconds step) { return step > m_longestStep; }) > 0;
    m_step = tidied(steps, m_times.size());

    m_even = !holes;
    for (std::size_t i = 0; m_even && i < m_times.size(); ++i)
        m_even = std::abs(m_times[i] - m_times.front() - real(i) * m_step) < 0.5 * m_step;
}

std::vector<float> TimeBase::evenSamples(SeriesView values) const
{
    std::vector<float> samples(m_even ? m_rows.size() : nearestIndex(m_times.back() / m_step) + 1);
    std::size_t right = 1;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (m_even) {
            samples[i] = static_cast<float>(values[m_rows[i]]);
            continue;
        }
        const Seconds time = real(i) * m_step;
        while (right + 1 < m_times.size() && m_times[right] < time)
            ++right;
        const Seconds before = time - m_times[right - 1];
        const Seconds after = m_times[right] - time;
        const double nearest = values[m_rows[before < after ? right - 1 : right]];
        const bool bridged = before >= 0 && after > 0 && before + after <= m_longestStep;
        double value = missing;
        if (bridged) value = std::lerp(values[m_rows[right - 1]], values[m_rows[right]], before / (before + after));
        if (std::isnan(value) && std::min(std::abs(before), std::abs(after)) <= m_step / 2) value = nearest;
        samples[i] = static_cast<float>(value);
    }
    return samples;
}

} // namespace sphygma::formats

#include "core/formats/text/time_base.h"

#include "core/base/limits.h"
#include "core/formats/text/cells.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

/// Timestamps taken on a busy computer can be out of order by this much.
constexpr Seconds timestampJitter = 0.05;
/// With irregular timestamps, a pause of this many typical steps counts as a gap.
constexpr double gapThresholdSteps = 5;
constexpr double maxSamplesPerRow = 20;
constexpr double maxGapSamplesPerColumn = 1e6;
constexpr double maxGapSamplesPerTable = 1e8;

Series timestampDifferences(SeriesView times)
{
    Series steps;
    for (std::size_t i = 1; i < times.size(); ++i)
        steps.push_back(times[i] - times[i - 1]);
    return steps;
}

/// Returns the mean step. It is snapped to an integer rate (250 Hz rather than 249.99999997 Hz) if rounding of the
/// timestamps explains the difference.
Seconds estimateSamplingInterval(SeriesView steps, std::size_t count)
{
    const Seconds step = mean(steps);
    const Hertz roundedRate = std::round(1 / step);
    const double offBy = std::abs(roundedRate * step - 1);
    // Timestamps with many digits distinguish 249.89 Hz from 250 Hz, even if there are only a few of them.
    const bool manyDigits = std::abs(std::remainder(step, 1e-8)) > 1e-11;
    if (offBy > 1e-6 && manyDigits && std::ranges::max(steps) - std::ranges::min(steps) < 1e-5 * step) return step;
    return offBy * toDouble(count) < 0.25 && roundedRate >= 1 ? 1 / roundedRate : step;
}

/// Detects samples that were timestamped on arrival in packets. They come in bursts, and most of the time passes in
/// short pauses between the bursts.
bool isTimestampedInPackets(SeriesView steps, Seconds longestUsualStep)
{
    constexpr Seconds longestPause = 0.6;
    const Seconds burstStep = std::min(longestUsualStep, 3 * median(steps));
    Series pauses;
    std::ranges::copy_if(steps, std::back_inserter(pauses), [burstStep](Seconds step) { return step > burstStep; });
    return pauses.size() > 10 && 3 * pauses.size() < steps.size() && std::ranges::max(pauses) < longestPause &&
           mean(pauses) * toDouble(pauses.size()) > 0.5 * mean(steps) * toDouble(steps.size());
}

} // namespace

Result<TimeBase> TimeBase::fromTimestamps(SeriesView timestamps, std::span<const std::uint32_t> lines, Seconds origin,
                                          std::size_t columns)
{
    TimeBase base;
    Seconds latest = -std::numeric_limits<Seconds>::infinity();
    for (std::size_t row = 0; row < timestamps.size(); ++row) {
        if (std::isnan(timestamps[row])) continue;
        // Skips a single corrupt timestamp that lies outside the range of its two neighbours, if those are in order.
        const Seconds next = row + 1 < timestamps.size() ? timestamps[row + 1] : missing;
        if (row > 0 && next >= latest &&
            (timestamps[row] < latest - timestampJitter || timestamps[row] > next + timestampJitter))
            continue;
        if (timestamps[row] < latest - timestampJitter)
            return fail(ErrorKind::Format, Message::tr("The time runs backwards in line %1. Sort the rows by time, or "
                                                       "save each recording in a separate file.")
                                               .arg(lines[row]));
        latest = std::max(latest, timestamps[row]);
        base.m_rows.push_back(row);
        base.m_times.push_back(latest - origin);
    }
    if (base.m_times.size() < 2 || base.m_times.back() - base.m_times.front() < 1e-9)
        return fail(ErrorKind::Format,
                    Message::tr("The table has fewer than two distinct timestamps. Either it is truncated, or its "
                                "timestamps are too coarse and the sampling rate must be specified."));

    const Seconds startOffset = base.m_times.front();
    if (!base.spreadRepeatedTimestamps())
        return fail(
            ErrorKind::NoSamplingRate,
            Message::tr("The time column is too coarse to determine the sampling rate. Specify the sampling rate."));
    base.chooseStep();
    if (!isValidSamplingRate(base.rate())) return std::unexpected(samplingRateOutOfRangeError());
    if (startOffset < base.m_step) {
        const Seconds first = base.m_times.front();
        for (Seconds& time : base.m_times)
            time -= first;
    } else {
        base.m_isUniform = false;
    }

    const double maxGapSamples = std::min(maxGapSamplesPerColumn, maxGapSamplesPerTable / toDouble(columns));
    const bool fits =
        base.m_times.back() / base.m_step < maxSamplesPerRow * toDouble(timestamps.size()) + maxGapSamples;
    if (!fits) {
        const std::size_t jump = base.m_rows[indexOfMaximum(timestampDifferences(base.m_times)) + 1];
        return fail(
            ErrorKind::Format,
            Message::tr(
                "The time jumps far ahead in line %1. Correct that line, or save each recording in a separate file.")
                .arg(lines[jump]));
    }
    return base;
}

/// A coarse clock gives several rows the same timestamp. This spreads them evenly up to the clock's next tick, and
/// returns false if there are too few ticks.
bool TimeBase::spreadRepeatedTimestamps()
{
    std::vector<std::size_t> ticks{0};
    Series tickLengths;
    Series rowSteps;
    for (std::size_t i = 1; i < m_times.size(); ++i) {
        if (m_times[i] == m_times[i - 1]) continue;
        tickLengths.push_back(m_times[i] - m_times[i - 1]);
        rowSteps.push_back(tickLengths.back() / toDouble(i - ticks.back()));
        ticks.push_back(i);
    }
    if (ticks.size() == m_times.size()) return true;
    if (ticks.size() < 3 && m_times.size() > 10 * ticks.size()) return false;
    ticks.push_back(m_times.size());

    const Seconds usualStep = median(rowSteps);
    const Seconds usualTick = median(tickLengths);
    for (std::size_t tick = 0; tick + 1 < ticks.size(); ++tick) {
        const std::size_t rows = ticks[tick + 1] - ticks[tick];
        const bool whole = tick > 0 && tick < rowSteps.size() && tickLengths[tick] < gapThresholdSteps * usualTick;
        const Seconds step = whole ? rowSteps[tick] : std::min(usualStep, usualTick / toDouble(rows));
        // The recording started partway through its first tick.
        const Seconds start = m_times[ticks[tick]] + (tick == 0 ? std::max(0.0, usualTick - toDouble(rows) * step) : 0);
        for (std::size_t i = 0; i < rows; ++i)
            m_times[ticks[tick] + i] = start + toDouble(i) * step;
    }
    std::ranges::sort(m_times);
    return true;
}

void TimeBase::chooseStep()
{
    Series steps = timestampDifferences(m_times);
    const Seconds usual = median(steps);
    const bool regular = quantile(steps, 0.9) - quantile(steps, 0.1) < 0.1 * usual;
    m_maxStep = regular ? 1.5 * usual : gapThresholdSteps * std::max(quantile(steps, 0.9), usual);
    m_maxStep = std::max(m_maxStep, regular ? 0 : timestampJitter);
    if (isTimestampedInPackets(steps, m_maxStep)) {
        m_step = mean(steps);
        for (std::size_t i = 0; i < m_times.size(); ++i)
            m_times[i] = m_times.front() + toDouble(i) * m_step;
        m_maxStep = 1.5 * m_step;
        m_isUniform = true;
        return;
    }
    const bool holes = std::erase_if(steps, [this](Seconds step) { return step > m_maxStep; }) > 0;
    m_step = estimateSamplingInterval(steps, m_times.size());

    m_isUniform = !holes;
    for (std::size_t i = 0; m_isUniform && i < m_times.size(); ++i)
        m_isUniform = std::abs(m_times[i] - m_times.front() - toDouble(i) * m_step) < 0.5 * m_step;
}

std::vector<float> TimeBase::resample(SeriesView values) const
{
    std::vector<float> samples(m_isUniform ? m_rows.size() : nearestIndex(m_times.back() / m_step) + 1);
    std::size_t right = 1;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (m_isUniform) {
            samples[i] = static_cast<float>(values[m_rows[i]]);
            continue;
        }
        const Seconds time = toDouble(i) * m_step;
        while (right + 1 < m_times.size() && m_times[right] < time)
            ++right;
        const Seconds before = time - m_times[right - 1];
        const Seconds after = m_times[right] - time;
        const double nearest = values[m_rows[before < after ? right - 1 : right]];
        const bool bridged = before >= 0 && after > 0 && before + after <= m_maxStep;
        double value = missing;
        if (bridged) value = std::lerp(values[m_rows[right - 1]], values[m_rows[right]], before / (before + after));
        if (std::isnan(value) && std::min(std::abs(before), std::abs(after)) <= m_step / 2) value = nearest;
        samples[i] = static_cast<float>(value);
    }
    return samples;
}

} // namespace sphygma::formats

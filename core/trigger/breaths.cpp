#include "core/trigger/breaths.h"

#include "core/base/text.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::trigger {

namespace {

Result<std::size_t> findRespirationChannel(const Recording& recording, const SignalSelection& choice)
{
    if (!choice.channel.empty()) return findChannelByName(recording, choice.channel);
    for (std::size_t i = 0; i < recording.channels.size(); ++i) {
        const Channel& channel = recording.channels[i];
        const std::string name = lowerCase(channel.name);
        if (channel.rate >= minRespirationSampleRate && !hasWord(channel.name, "rate") &&
            (name.contains("resp") || name.contains("breath") ||
             hasWord(channel.name, "flow airflow thor thorax chest abd abdo abdomen")))
            return i;
    }
    return fail(ErrorKind::NoChannel, Message::tr("A respiration channel is required. The available channels are: %1.")
                                          .arg(joined(recording.channelNames(), ", ")));
}

/// A respiration signal, decimated to about 10 Hz.
struct RespirationSignal {
    Hertz rate = 0;
    /// The unfiltered samples, with NaN in gaps.
    Series raw;
    Series smooth;
};

RespirationSignal decimateRespiration(const Channel& channel)
{
    const std::size_t block = std::max<std::size_t>(1, nearestIndex(channel.rate / 10));
    RespirationSignal respiration{channel.rate / toDouble(block), {}, {}};
    for (std::size_t i = 0; i + block <= channel.size(); i += block) {
        double total = 0;
        for (const float sample : channel.read(i, block))
            total += sample;
        respiration.raw.push_back(total / toDouble(block));
    }
    Series filled = respiration.raw;
    const Series valid = withoutMissing(filled);
    double last = valid.empty() ? 0 : valid.front();
    for (double& sample : filled) {
        sample = std::isnan(sample) ? last : sample;
        last = sample;
    }
    respiration.smooth = lowPass(filled, respiration.rate, 1);
    return respiration;
}

/// A breath is valid if it contains no gap and stands well above the noise.
bool isValidBreath(const RespirationSignal& respiration, std::size_t from, std::size_t to)
{
    const SeriesView smooth = SeriesView(respiration.smooth).subspan(from, to - from);
    const auto [least, most] = std::ranges::minmax(smooth);
    return most - least >
           6 * standardDeviation(difference(SeriesView(respiration.raw).subspan(from, to - from), smooth));
}

} // namespace

Result<SignalValues> computeBreathValues(const Recording& recording, const SignalSelection& choice)
{
    const auto index = findRespirationChannel(recording, choice);
    if (!index) return std::unexpected(index.error());
    const RespirationSignal respiration = decimateRespiration(recording.channels[*index]);
    SignalValues values;
    if (toDouble(respiration.raw.size()) < 5 * respiration.rate) return values;

    // The slope is insensitive to baseline drift, and is zero during a pause.
    const Series slope = derivative(respiration.smooth, respiration.rate);
    const Series usual =
        movingMedian(movingMaximum(slope, nearestIndex(4 * respiration.rate)), nearestIndex(60 * respiration.rate));
    const Series nearby = movingMaximum(slope, nearestIndex(45 * respiration.rate));
    // In the middle of a long pause, both of the levels above reflect only noise.
    const Series aroundPause = movingMaximum(usual, nearestIndex(longestBreath * respiration.rate));
    std::optional<Seconds> last;
    bool exhaled = false;
    for (std::size_t i = 1; i < slope.size(); ++i) {
        const double bound = std::max({0.3 * usual[i], 0.15 * nearby[i], 0.15 * aroundPause[i]});
        exhaled = exhaled || slope[i] < -0.5 * bound;
        if (!exhaled || slope[i] <= bound) continue;
        exhaled = false;
        const Seconds t =
            (toDouble(i) - std::clamp((slope[i] - bound) / (slope[i] - slope[i - 1]), 0.0, 1.0)) / respiration.rate;
        const Seconds cycle = t - last.value_or(t);
        if (cycle > 0.8 && cycle <= longestBreath &&
            isValidBreath(respiration, nearestIndex((t - cycle) * respiration.rate), i))
            values.all.push_back(
                {t, choice.signal == TriggerSignal::RespiratoryRate ? 60 / cycle : cycle, std::min(cycle, 10.0)});
        last = t;
    }
    return values;
}

} // namespace sphygma::trigger

#include "core/trigger/breaths.h"

#include "core/base/text.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::trigger {

namespace {

Result<std::size_t> breathingChannelOf(const Recording& recording, const Choice& choice)
{
    if (!choice.channel.empty()) return channelCalled(recording, choice.channel);
    for (std::size_t i = 0; i < recording.channels.size(); ++i) {
        const Channel& channel = recording.channels[i];
        const std::string name = lowerCase(channel.name);
        if (channel.rate >= leastBreathingRate && !hasWord(channel.name, "rate") &&
            (name.contains("resp") || name.contains("breath") ||
             hasWord(channel.name, "flow airflow thor thorax chest abd abdo abdomen")))
            return i;
    }
    return fail(ErrorKind::NoChannel, Message::tr("This needs a breathing channel. The channels are: %1.")
                                          .arg(joined(recording.channelNames(), ", ")));
}

/// At about ten samples a second.
struct Chest {
    Hertz rate = 0;
    /// With its gaps.
    Series raw;
    Series smooth;
};

Chest chestOf(const Channel& channel)
{
    const std::size_t block = std::max<std::size_t>(1, nearestIndex(channel.rate / 10));
    Chest chest{channel.rate / real(block), {}, {}};
    for (std::size_t i = 0; i + block <= channel.size(); i += block) {
        double total = 0;
        for (const float sample : channel.read(i, block))
            total += sample;
        chest.raw.push_back(total / real(block));
    }
    Series filled = chest.raw;
    const Series sound = known(filled);
    double last = sound.empty() ? 0 : sound.front();
    for (double& sample : filled) {
        sample = std::isnan(sample) ? last : sample;
        last = sample;
    }
    chest.smooth = lowPass(filled, chest.rate, 1);
    return chest;
}

/// It has no gap, and stands well out of the noise.
bool isSoundBreath(const Chest& chest, std::size_t from, std::size_t to)
{
    const SeriesView smooth = SeriesView(chest.smooth).subspan(from, to - from);
    const auto [least, most] = std::ranges::minmax(smooth);
    return most - least > 6 * standardDeviation(difference(SeriesView(chest.raw).subspan(from, to - from), smooth));
}

} // namespace

Result<Values> breathValuesOf(const Recording& recording, const Choice& choice)
{
    const auto index = breathingChannelOf(recording, choice);
    if (!index) return std::unexpected(index.error());
    const Chest chest = chestOf(recording.channels[*index]);
    Values values;
    if (real(chest.raw.size()) < 5 * chest.rate) return values;

    // The slope knows no drifting baseline, and is 0 in a pause.
    const Series slope = derivative(chest.smooth, chest.rate);
    const Series usual =
        movingMedian(movingMaximum(slope, nearestIndex(4 * chest.rate)), nearestIndex(60 * chest.rate));
    const Series nearby = movingMaximum(slope, nearestIndex(45 * chest.rate));
    // In the middle of a long pause both of those are the noise's own.
    const Series aroundPause = movingMaximum(usual, nearestIndex(longestBreath * chest.rate));
    std::optional<Seconds> last;
    bool exhaled = false;
    for (std::size_t i = 1; i < slope.size(); ++i) {
        const double bound = std::max({0.3 * usual[i], 0.15 * nearby[i], 0.15 * aroundPause[i]});
        exhaled = exhaled || slope[i] < -0.5 * bound;
        if (!exhaled || slope[i] <= bound) continue;
        exhaled = false;
        const Seconds t = (real(i) - std::clamp((slope[i] - bound) / (slope[i] - slope[i - 1]), 0.0, 1.0)) / chest.rate;
        const Seconds cycle = t - last.value_or(t);
        if (cycle > 0.8 && cycle <= longestBreath && isSoundBreath(chest, nearestIndex((t - cycle) * chest.rate), i))
            values.all.push_back({t, choice.signal == Signal::Breathing ? 60 / cycle : cycle, std::min(cycle, 10.0)});
        last = t;
    }
    return values;
}

} // namespace sphygma::trigger

#include "core/trigger/values.h"

#include "core/base/text.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/series.h"
#include "core/trigger/beat_values.h"
#include "core/trigger/breaths.h"
#include "core/trigger/pulse_gate.h"

#include <algorithm>
#include <cmath>

namespace sphygma::trigger {

namespace {

/// Below this a channel cannot be the wave of a pulse.
constexpr Hertz leastWaveRate = 15;

/// What a body can give. Oximeters send 0, 127 or 255 when they have nothing.
bool isPossible(Signal signal, double value)
{
    const auto within = [value](double least, double most) { return value >= least && value <= most; };
    switch (signal) {
    case Signal::Spo2: return within(20, 100.05);
    case Signal::Pulse:
    case Signal::HeartRate: return within(20, 250);
    case Signal::Elasticity: return within(20, 800);
    case Signal::Pwv: return within(2, 30);
    case Signal::Compliance: return within(10, 3000);
    case Signal::Breathing: return within(60 / longestBreath, 70);
    case Signal::BreathingCycle: return within(0.8, longestBreath);
    case Signal::Augmentation: break;
    }
    return within(1, 150);
}

bool holdsReadyMade(const Channel& channel, Signal signal)
{
    const std::string name = joined(wordsOf(channel.name), "");
    if (hasWord(channel.name, "quality status reminder alarm limit threshold flow")) return false;
    const bool rate = hasWord(channel.name, "rate bpm") || isOneOf(lowerCase(channel.unit), "bpm /min 1/min rpm");
    const bool slow = channel.rate < leastWaveRate;
    switch (signal) {
    case Signal::Spo2:
        return name.contains("spo2") || name.contains("sao2") || channel.name.contains("O₂") ||
               hasWord(channel.name, "oxygen saturation osat sat");
    case Signal::Pulse: return hasWord(channel.name, "pr") || (hasWord(channel.name, "pulse puls") && (rate || slow));
    case Signal::HeartRate: return hasWord(channel.name, "hr") || (hasWord(channel.name, "heart") && (rate || slow));
    case Signal::Breathing: return rate && (name.contains("resp") || name.contains("breath"));
    default: return slow && name.starts_with(joined(wordsOf(nameOf(signal)), ""));
    }
}

const Channel* plainestHolding(const Recording& recording, Signal signal)
{
    // "SpO2" goes before "SpO2 trend".
    const Channel* plainest = nullptr;
    for (const Channel& channel : recording.channels)
        if (holdsReadyMade(channel, signal) &&
            (plainest == nullptr || wordsOf(channel.name).size() < wordsOf(plainest->name).size()))
            plainest = &channel;
    return plainest;
}

bool isHeartbeat(Signal signal)
{
    return signal == Signal::Pulse || signal == Signal::HeartRate;
}

bool isBreath(Signal signal)
{
    return signal == Signal::Breathing || signal == Signal::BreathingCycle;
}

/// Of five beats that follow each other. The others have no value.
std::vector<Value> centredMeans(std::span<const Value> beats)
{
    constexpr std::size_t width = 5;
    std::vector<Value> means;
    std::size_t run = 0;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const bool follows = i > 0 && beats[i].t - beats[i - 1].t < 2.5 * beats[i].length;
        run = follows ? run + 1 : 1;
        if (run < width) continue;
        Value centre = beats[i - width / 2];
        centre.value = 0;
        for (const Value& beat : beats.subspan(i + 1 - width, width))
            centre.value += beat.value / width;
        means.push_back(centre);
    }
    return means;
}

} // namespace

const Channel* readyMadeIn(const Recording& recording, const Choice& choice)
{
    if (!choice.secondChannel.empty()) return nullptr;
    if (!choice.channel.empty()) {
        const auto index = channelCalled(recording, choice.channel);
        if (!index) return nullptr;
        const Channel& named = recording.channels[*index];
        const bool tooSlowForWave = named.rate < (isBreath(choice.signal) ? leastBreathingRate : leastWaveRate);
        return choice.signal == Signal::Spo2 || tooSlowForWave || holdsReadyMade(named, choice.signal) ? &named
                                                                                                       : nullptr;
    }
    const Channel* own = plainestHolding(recording, choice.signal);
    if (own != nullptr || !isHeartbeat(choice.signal)) return own;
    return plainestHolding(recording, choice.signal == Signal::Pulse ? Signal::HeartRate : Signal::Pulse);
}

Values readValues(const Channel& readyMade, Signal signal)
{
    // A box repeats such a value with every sample of its waves. One a second says as much.
    const std::size_t stride = readyMade.rate > 8 ? nearestIndex(readyMade.rate) : 1;
    Values values;
    for (std::size_t i = 0; i < readyMade.size(); i += stride) {
        const double value = readyMade.at(i);
        values.all.push_back(
            {real(i) / readyMade.rate, isPossible(signal, value) ? value : missing, real(stride) / readyMade.rate});
    }
    return values;
}

Result<Values> valuesOf(const std::shared_ptr<const Recording>& recording, const Choice& choice)
{
    if (const Channel* channel = readyMadeIn(*recording, choice)) {
        Values values = readValues(*channel, choice.signal);
        PulseGate gate;
        if (choice.signal == Signal::Spo2) gate.search(*recording, 0);
        gate.apply(values);
        return values;
    }
    auto values = isBreath(choice.signal) ? breathValuesOf(*recording, choice) : beatValuesOf(recording, choice);
    if (!values) return values;
    // The last beat may be cut off.
    std::erase_if(values->all, [&, end = recording->duration() - 0.6](const Value& value) {
        return !isPossible(choice.signal, value.value) || value.t > end;
    });
    if (!isBreath(choice.signal)) values->all = centredMeans(values->all);
    return values;
}

void Trace::add(const Value& value, std::vector<float>& seconds)
{
    fill(value.t, seconds);
    m_last = value;
}

void Trace::fill(Seconds until, std::vector<float>& seconds)
{
    for (; real(m_next) < until; ++m_next) {
        const bool holds = m_last && real(m_next) <= m_last->t + m_last->length + 1;
        seconds.push_back(static_cast<float>(holds ? m_last->value : missing));
    }
}

} // namespace sphygma::trigger

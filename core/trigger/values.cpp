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

/// Below this sampling rate a channel cannot be a pulse waveform.
constexpr Hertz minPulseWaveformRate = 15;

/// Checks the physiological range. Oximeters send 0, 127 or 255 when they have no value.
bool isPhysiologicalValue(TriggerSignal signal, double value)
{
    const auto within = [value](double least, double most) { return value >= least && value <= most; };
    switch (signal) {
    case TriggerSignal::Spo2: return within(20, 100.05);
    case TriggerSignal::PulseRate:
    case TriggerSignal::HeartRate: return within(20, 250);
    case TriggerSignal::Elasticity: return within(20, 800);
    case TriggerSignal::Pwv: return within(2, 30);
    case TriggerSignal::Compliance: return within(10, 3000);
    case TriggerSignal::RespiratoryRate: return within(60 / longestBreath, 70);
    case TriggerSignal::BreathDuration: return within(0.8, longestBreath);
    case TriggerSignal::Augmentation: break;
    }
    return within(1, 150);
}

bool isPrecomputedChannel(const Channel& channel, TriggerSignal signal)
{
    const std::string name = joined(splitIntoWords(channel.name), "");
    if (hasWord(channel.name, "quality status reminder alarm limit threshold flow")) return false;
    const bool rate = hasWord(channel.name, "rate bpm") || isInWordList(lowerCase(channel.unit), "bpm /min 1/min rpm");
    const bool slow = channel.rate < minPulseWaveformRate;
    switch (signal) {
    case TriggerSignal::Spo2:
        return name.contains("spo2") || name.contains("sao2") || channel.name.contains("O₂") ||
               hasWord(channel.name, "oxygen saturation osat sat");
    case TriggerSignal::PulseRate:
        return hasWord(channel.name, "pr") || (hasWord(channel.name, "pulse puls") && (rate || slow));
    case TriggerSignal::HeartRate:
        return hasWord(channel.name, "hr") || (hasWord(channel.name, "heart") && (rate || slow));
    case TriggerSignal::RespiratoryRate: return rate && (name.contains("resp") || name.contains("breath"));
    default: return slow && name.starts_with(joined(splitIntoWords(toString(signal)), ""));
    }
}

const Channel* findBestNamedChannel(const Recording& recording, TriggerSignal signal)
{
    // The name with the fewest words wins, so "SpO2" is preferred to "SpO2 trend".
    const Channel* best = nullptr;
    for (const Channel& channel : recording.channels)
        if (isPrecomputedChannel(channel, signal) &&
            (best == nullptr || splitIntoWords(channel.name).size() < splitIntoWords(best->name).size()))
            best = &channel;
    return best;
}

bool isHeartRateSignal(TriggerSignal signal)
{
    return signal == TriggerSignal::PulseRate || signal == TriggerSignal::HeartRate;
}

bool isRespirationSignal(TriggerSignal signal)
{
    return signal == TriggerSignal::RespiratoryRate || signal == TriggerSignal::BreathDuration;
}

/// Computes the centred mean over five consecutive beats. Beats without such neighbours give no value.
std::vector<SignalValue> centredMeans(std::span<const SignalValue> beats)
{
    constexpr std::size_t width = 5;
    std::vector<SignalValue> means;
    std::size_t run = 0;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const bool follows = i > 0 && beats[i].t - beats[i - 1].t < 2.5 * beats[i].length;
        run = follows ? run + 1 : 1;
        if (run < width) continue;
        SignalValue centre = beats[i - width / 2];
        centre.value = 0;
        for (const SignalValue& beat : beats.subspan(i + 1 - width, width))
            centre.value += beat.value / width;
        means.push_back(centre);
    }
    return means;
}

} // namespace

const Channel* findPrecomputedChannel(const Recording& recording, const SignalSelection& choice)
{
    if (!choice.secondChannel.empty()) return nullptr;
    if (!choice.channel.empty()) {
        const auto index = findChannelByName(recording, choice.channel);
        if (!index) return nullptr;
        const Channel& named = recording.channels[*index];
        const bool tooSlowForWave =
            named.rate < (isRespirationSignal(choice.signal) ? minRespirationSampleRate : minPulseWaveformRate);
        return choice.signal == TriggerSignal::Spo2 || tooSlowForWave || isPrecomputedChannel(named, choice.signal)
                   ? &named
                   : nullptr;
    }
    const Channel* own = findBestNamedChannel(recording, choice.signal);
    if (own != nullptr || !isHeartRateSignal(choice.signal)) return own;
    return findBestNamedChannel(recording, choice.signal == TriggerSignal::PulseRate ? TriggerSignal::HeartRate
                                                                                     : TriggerSignal::PulseRate);
}

SignalValues readValues(const Channel& precomputed, TriggerSignal signal)
{
    // An acquisition unit repeats such a value with every waveform sample, so one value per second is enough.
    const std::size_t stride = precomputed.rate > 8 ? nearestIndex(precomputed.rate) : 1;
    SignalValues values;
    for (std::size_t i = 0; i < precomputed.size(); i += stride) {
        const double value = precomputed.at(i);
        values.all.push_back({toDouble(i) / precomputed.rate, isPhysiologicalValue(signal, value) ? value : missing,
                              toDouble(stride) / precomputed.rate});
    }
    return values;
}

Result<SignalValues> computeSignalValues(const std::shared_ptr<const Recording>& recording,
                                         const SignalSelection& choice)
{
    if (const Channel* channel = findPrecomputedChannel(*recording, choice)) {
        SignalValues values = readValues(*channel, choice.signal);
        PulseGate gate;
        if (choice.signal == TriggerSignal::Spo2) gate.search(*recording, 0);
        gate.apply(values);
        return values;
    }
    auto values = isRespirationSignal(choice.signal) ? computeBreathValues(*recording, choice)
                                                     : computeBeatValues(recording, choice);
    if (!values) return values;
    // The last beat may be cut off.
    std::erase_if(values->all, [&, end = recording->duration() - 0.6](const SignalValue& value) {
        return !isPhysiologicalValue(choice.signal, value.value) || value.t > end;
    });
    if (!isRespirationSignal(choice.signal)) values->all = centredMeans(values->all);
    return values;
}

void TraceResampler::add(const SignalValue& value, std::vector<float>& seconds)
{
    fill(value.t, seconds);
    m_last = value;
}

void TraceResampler::fill(Seconds until, std::vector<float>& seconds)
{
    for (; toDouble(m_next) < until; ++m_next) {
        const bool holds = m_last && toDouble(m_next) <= m_last->t + m_last->length + 1;
        seconds.push_back(static_cast<float>(holds ? m_last->value : missing));
    }
}

} // namespace sphygma::trigger

#include "core/cuff/pressure_channel.h"

#include "core/base/text.h"
#include "core/cuff/pressure_trace.h"
#include "core/cuff/ramp.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

constexpr std::string_view cuffWords =
    "cuff cuffpressure pcuff tp tissue nibp manschette manschettendruck gewebedruck brassard manguito";
constexpr std::string_view pressureWords = "pressure press p bp druck pression presion presión";
constexpr std::string_view otherSignalWords =
    "abp art arterial aortic ibp cvp pap icp fap finapres ecg ekg ppg pleth spo2 resp sys dia systolic diastolic";

/// Scores how clearly a channel's name and unit identify it as the cuff pressure. It is 0 for any other signal.
int scoreCuffChannel(const Channel& channel)
{
    const auto unit = findUnit(channel.unit);
    const bool inPressureUnit = unit && unit->quantity == Quantity::Pressure;
    if (hasWord(channel.name, "target setpoint soll")) return 0;
    if (hasWord(channel.name, cuffWords)) return inPressureUnit ? 5 : 4;
    if (hasWord(channel.name, otherSignalWords) || (unit && !inPressureUnit)) return 0;
    if (inPressureUnit) return 3;
    return hasWord(channel.name, pressureWords) ? 2 : 1;
}

bool hasRamp(const Channel& channel)
{
    Warnings ignored;
    const auto trace = makePressureTrace(channel, ignored);
    return trace && findRamps(trace->pressure);
}

std::string joinChannelNames(const Recording& recording)
{
    return joined(recording.channelNames(), ", ");
}

} // namespace

Result<std::size_t> findPressureChannel(const Recording& recording, std::string_view wanted, Warnings& warnings)
{
    if (!wanted.empty()) return findChannelByName(recording, wanted);

    const auto& channels = recording.channels;
    int best = 1;
    for (const Channel& channel : channels)
        best = std::max(best, scoreCuffChannel(channel));
    std::vector<std::size_t> candidates;
    for (std::size_t i = 0; i < channels.size(); ++i)
        if (scoreCuffChannel(channels[i]) == best) candidates.push_back(i);
    const auto isRival = [best](const Channel& channel) {
        return scoreCuffChannel(channel) > 1 && scoreCuffChannel(channel) < best;
    };
    if (candidates.size() == 1 && std::ranges::any_of(channels, isRival))
        warnings.push_back(
            Message::tr("The recording has several pressure channels; \"%1\" was used as the cuff pressure.")
                .arg(channels[candidates.front()].name));
    if (candidates.size() == 1 && (best > 1 || channels.size() == 1)) return candidates.front();

    std::erase_if(candidates, [&channels](std::size_t i) { return !hasRamp(channels[i]); });
    if (candidates.size() != 1)
        return fail(ErrorKind::NoChannel,
                    Message::tr("The cuff pressure channel could not be identified. Specify one of these: %1.")
                        .arg(joinChannelNames(recording)));
    warnings.push_back(
        Message::tr("\"%1\" was used as the cuff pressure, because it is the only channel with a pressure ramp.")
            .arg(channels[candidates.front()].name));
    return candidates.front();
}

} // namespace sphygma::cuff

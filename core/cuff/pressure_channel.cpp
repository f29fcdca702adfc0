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

/// 0 for a channel that is something else; higher for one that says more clearly that it is the cuff.
int claimOf(const Channel& channel)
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
    const auto trace = traceOf(channel, ignored);
    return trace && findRamps(trace->pressure);
}

std::string namesOf(const Recording& recording)
{
    return joined(recording.channelNames(), ", ");
}

} // namespace

Result<std::size_t> findPressureChannel(const Recording& recording, std::string_view wanted, Warnings& warnings)
{
    if (!wanted.empty()) return channelCalled(recording, wanted);

    const auto& channels = recording.channels;
    int best = 1;
    for (const Channel& channel : channels)
        best = std::max(best, claimOf(channel));
    std::vector<std::size_t> claimants;
    for (std::size_t i = 0; i < channels.size(); ++i)
        if (claimOf(channels[i]) == best) claimants.push_back(i);
    const auto isRival = [best](const Channel& channel) { return claimOf(channel) > 1 && claimOf(channel) < best; };
    if (claimants.size() == 1 && std::ranges::any_of(channels, isRival))
        warnings.push_back(Message::tr("Of several pressures, \"%1\" was taken for the cuff's.")
                               .arg(channels[claimants.front()].name));
    if (claimants.size() == 1 && (best > 1 || channels.size() == 1)) return claimants.front();

    std::erase_if(claimants, [&channels](std::size_t i) { return !hasRamp(channels[i]); });
    if (claimants.size() != 1)
        return fail(
            ErrorKind::NoChannel,
            Message::tr("No channel is clearly the cuff's pressure. Name one of these: %1.").arg(namesOf(recording)));
    warnings.push_back(Message::tr("\"%1\" was taken for the cuff's pressure, as the only channel with a ramp.")
                           .arg(channels[claimants.front()].name));
    return claimants.front();
}

} // namespace sphygma::cuff

#include "core/cuffless/auxiliary_channels.h"

#include "core/base/text.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuffless {
namespace {

const Channel* findChannelByNamePart(const Recording& recording, std::string_view parts)
{
    const auto found = std::ranges::find_if(recording.channels, [parts](const Channel& channel) {
        return std::ranges::any_of(
            split(parts, " "), [name = lowerCase(channel.name)](std::string_view part) { return name.contains(part); });
    });
    return found == recording.channels.end() ? nullptr : &*found;
}

double channelMedianAt(const Channel* channel, Seconds time)
{
    if (channel == nullptr) return missing;
    const std::size_t centre = nearestIndex(time * channel->rate);
    const std::size_t radius = nearestIndex(channel->rate) + 1;
    const std::size_t end = std::min(centre + radius, channel->size());
    const std::size_t first = std::min(saturatingSub(centre, radius), end);
    return median(withoutMissing(toSeries(channel->read(first, end - first), std::identity())));
}

} // namespace

AuxiliaryChannels::AuxiliaryChannels(const Recording& recording)
    : m_temperature(findChannelByNamePart(recording, "temp")),
      m_conductance(findChannelByNamePart(recording, "eda gsr conduct resist")),
      m_spo2(findChannelByNamePart(recording, "spo2 sao2"))
{}

double AuxiliaryChannels::temperatureCAt(Seconds time) const
{
    // No limb is hotter than 45 °C or colder than 45 °F, so a value above 45 must be in Fahrenheit.
    const double level = channelMedianAt(m_temperature, time);
    return missingIfOutside(level > 45 ? (level - 32) / 1.8 : level, 7, 45);
}

double AuxiliaryChannels::conductanceUsAt(Seconds time) const
{
    double level = channelMedianAt(m_conductance, time);
    if (std::isnan(level)) return missing;
    const std::string& unit = m_conductance->unit;
    if (lowerCase(unit).contains("ohm") || unit.contains("Ω")) {
        const double ohms = unit.starts_with('M') ? 1e6 : 1;
        level = 1e6 / (level * (lowerCase(unit).starts_with('k') ? 1e3 : ohms));
    }
    return missingIfOutside(level, 0.01, 200);
}

double AuxiliaryChannels::spo2PercentAt(Seconds time) const
{
    return missingIfOutside(channelMedianAt(m_spo2, time), 20, 100);
}

} // namespace sphygma::cuffless

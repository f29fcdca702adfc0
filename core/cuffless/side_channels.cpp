#include "core/cuffless/side_channels.h"

#include "core/base/text.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuffless {
namespace {

const Channel* channelAbout(const Recording& recording, std::string_view parts)
{
    const auto found = std::ranges::find_if(recording.channels, [parts](const Channel& channel) {
        return std::ranges::any_of(
            split(parts, " "), [name = lowerCase(channel.name)](std::string_view part) { return name.contains(part); });
    });
    return found == recording.channels.end() ? nullptr : &*found;
}

double levelAt(const Channel* channel, Seconds time)
{
    if (channel == nullptr) return missing;
    const std::size_t centre = nearestIndex(time * channel->rate);
    const std::size_t radius = nearestIndex(channel->rate) + 1;
    const std::size_t end = std::min(centre + radius, channel->size());
    const std::size_t first = std::min(backBy(centre, radius), end);
    return median(known(seriesOf(channel->read(first, end - first), std::identity())));
}

} // namespace

SideChannels::SideChannels(const Recording& recording)
    : m_temperature(channelAbout(recording, "temp")),
      m_conductance(channelAbout(recording, "eda gsr conduct resist")),
      m_spo2(channelAbout(recording, "spo2 sao2"))
{}

double SideChannels::temperatureCAt(Seconds time) const
{
    // No limb is hotter than 45 °C or colder than 45 °F.
    const double level = levelAt(m_temperature, time);
    return validWithin(level > 45 ? (level - 32) / 1.8 : level, 7, 45);
}

double SideChannels::conductanceUsAt(Seconds time) const
{
    double level = levelAt(m_conductance, time);
    if (std::isnan(level)) return missing;
    const std::string& unit = m_conductance->unit;
    if (lowerCase(unit).contains("ohm") || unit.contains("Ω")) {
        const double ohms = unit.starts_with('M') ? 1e6 : 1;
        level = 1e6 / (level * (lowerCase(unit).starts_with('k') ? 1e3 : ohms));
    }
    return validWithin(level, 0.01, 200);
}

double SideChannels::spo2PercentAt(Seconds time) const
{
    return validWithin(levelAt(m_spo2, time), 20, 100);
}

} // namespace sphygma::cuffless

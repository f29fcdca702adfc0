#include "core/formats/frames.h"

#include "core/formats/timeline.h"
#include "core/signal/series.h"

#include <algorithm>
#include <numeric>

namespace sphygma::formats {
namespace {

constexpr std::size_t widestFrame = 2'000'000;

/// The lowest rate that all are whole multiples of, as a part of the slowest.
std::optional<Hertz> commonMeasureOf(SeriesView rates)
{
    constexpr double tolerance = 1e-11;
    const Hertz slowest = std::ranges::min(rates);
    const double narrowest = std::reduce(rates.begin(), rates.end()) / slowest;
    for (std::size_t parts = 1; real(parts) * narrowest <= real(widestFrame); ++parts) {
        const bool fits = std::ranges::all_of(rates, [=](Hertz rate) {
            const double width = rate / slowest * real(parts);
            return std::abs(width - std::round(width)) < tolerance * width;
        });
        if (fits) return slowest / real(parts);
    }
    return std::nullopt;
}

} // namespace

std::size_t Frames::width() const
{
    return std::reduce(widths.begin(), widths.end());
}

Frames Frames::merged(std::size_t factor) const
{
    Frames longer{rate / real(factor), widths, (count + factor - 1) / factor};
    for (std::size_t& samples : longer.widths)
        samples *= factor;
    return longer;
}

Result<Frames> framesOf(const Recording& recording, Warnings& losses)
{
    const Series rates = seriesOf(recording.channels, [](const Channel& channel) { return channel.rate; });
    const auto common = commonMeasureOf(rates);
    const Hertz allRates = std::reduce(rates.begin(), rates.end());
    Frames frames{common.value_or(std::max(1 / recording.duration(), allRates / real(widestFrame))), {}, 0};
    if (!common)
        losses.push_back(Message::tr("The channels' rates have no common measure. Sphygma reads them back exactly; "
                                     "other programs see them rounded, by up to %1 Hz.")
                             .arg(frames.rate / 2, 6));

    double held = 0;
    for (const Channel& channel : recording.channels) {
        const std::size_t width = std::max<std::size_t>(nearestIndex(channel.rate / frames.rate), 1);
        frames.widths.push_back(width);
        frames.count = std::max(frames.count, (channel.samples.size() + width - 1) / width);
        held += real(channel.samples.size());
    }
    if (real(frames.count) * real(frames.width()) > held + mostMissingBeside(held))
        return fail(ErrorKind::Format, Message::tr("The channels differ too much in length to be padded to one. "
                                                   "Write the recording as .csv."));
    return frames;
}

} // namespace sphygma::formats

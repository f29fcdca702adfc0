#include "core/formats/frame_layout.h"

#include "core/formats/timeline.h"
#include "core/signal/series.h"

#include <algorithm>
#include <numeric>

namespace sphygma::formats {
namespace {

constexpr std::size_t maxSamplesPerFrame = 2'000'000;

/// Finds the greatest common divisor of the rates by trying integer fractions of the slowest one.
std::optional<Hertz> findCommonFrameRate(SeriesView rates)
{
    constexpr double tolerance = 1e-11;
    const Hertz slowest = std::ranges::min(rates);
    const double minFrameWidth = std::reduce(rates.begin(), rates.end()) / slowest;
    for (std::size_t parts = 1; toDouble(parts) * minFrameWidth <= toDouble(maxSamplesPerFrame); ++parts) {
        const bool fits = std::ranges::all_of(rates, [=](Hertz rate) {
            const double width = rate / slowest * toDouble(parts);
            return std::abs(width - std::round(width)) < tolerance * width;
        });
        if (fits) return slowest / toDouble(parts);
    }
    return std::nullopt;
}

} // namespace

std::size_t FrameLayout::samplesPerFrame() const
{
    return std::reduce(widths.begin(), widths.end());
}

FrameLayout FrameLayout::merged(std::size_t factor) const
{
    FrameLayout longer{rate / toDouble(factor), widths, (count + factor - 1) / factor};
    for (std::size_t& samples : longer.widths)
        samples *= factor;
    return longer;
}

Result<FrameLayout> computeFrameLayout(const Recording& recording, Warnings& losses)
{
    const Series rates = toSeries(recording.channels, [](const Channel& channel) { return channel.rate; });
    const auto common = findCommonFrameRate(rates);
    const Hertz allRates = std::reduce(rates.begin(), rates.end());
    FrameLayout frames{
        common.value_or(std::max(1 / recording.duration(), allRates / toDouble(maxSamplesPerFrame))), {}, 0};
    if (!common)
        losses.push_back(Message::tr("The channels' sampling rates have no common divisor. Sphygma reads them back "
                                     "exactly, but other programs will see them rounded by up to %1 Hz.")
                             .arg(frames.rate / 2, 6));

    double totalSamples = 0;
    for (const Channel& channel : recording.channels) {
        const std::size_t width = std::max<std::size_t>(nearestIndex(channel.rate / frames.rate), 1);
        frames.widths.push_back(width);
        frames.count = std::max(frames.count, (channel.samples.size() + width - 1) / width);
        totalSamples += toDouble(channel.samples.size());
    }
    if (toDouble(frames.count) * toDouble(frames.samplesPerFrame()) > totalSamples + maxMissingSamples(totalSamples))
        return fail(ErrorKind::Format, Message::tr("The channels differ too much in length to be padded to the same "
                                                   "length. Save the recording as .csv instead."));
    return frames;
}

} // namespace sphygma::formats

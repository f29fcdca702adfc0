#include "ui/desktop/monitoring/viewer/drawn_recording.h"

#include "core/jobs/parallel.h"

#include <algorithm>

namespace sphygma::ui {

DrawnRecording DrawnRecording::of(std::shared_ptr<const Recording> recording, const beats::ChannelNames& names)
{
    return unsearched(std::move(recording), names).searched(names);
}

DrawnRecording DrawnRecording::unsearched(std::shared_ptr<const Recording> recording, const beats::ChannelNames& names)
{
    DrawnRecording drawn;
    drawn.detection.recording = std::move(recording);
    const std::vector<Channel>& channels = drawn.recording().channels;
    inParallelInOrder(
        channels.size(), [&channels](std::size_t i) { return Pyramid(channels[i]); },
        [&drawn](std::size_t i, Pyramid pyramid) {
            drawn.order.push_back(i);
            drawn.pyramids.push_back(std::move(pyramid));
        });
    const auto roles = rolesIn(drawn.recording(), names);
    drawn.awaitsBeats = roles.has_value();
    if (!roles) return drawn;
    const auto leads = [](const std::vector<std::size_t>& role, std::size_t i) {
        return !role.empty() && role.front() == i;
    };
    std::ranges::stable_sort(drawn.order, {},
                             [&](std::size_t i) { return std::pair(!leads(roles->ecg, i), !leads(roles->pulse, i)); });
    return drawn;
}

DrawnRecording DrawnRecording::searched(const beats::ChannelNames& names) const
{
    DrawnRecording drawn{{}, pyramids, order};
    if (auto found = beats::detect(detection.recording, names)) {
        drawn.detection = std::move(*found);
    } else {
        drawn.detection.recording = detection.recording;
        drawn.detection.warnings = recording().warnings;
        drawn.detection.warnings.push_back(found.error().message);
    }
    std::ranges::sort(drawn.order);
    std::ranges::stable_sort(drawn.order, {},
                             [&drawn](std::size_t i) { return std::pair(!drawn.isEcg(i), !drawn.isPulse(i)); });
    return drawn;
}

Extent DrawnRecording::extentOf(std::size_t channel, Range time) const
{
    const Hertz rate = recording().channels[channel].rate;
    return pyramids[channel].extentOf(nearestIndex(time.low * rate - 0.5), nearestIndex(time.high * rate + 0.5) + 1);
}

double DrawnRecording::valueAt(std::size_t channel, Seconds time) const
{
    const Channel& signal = recording().channels[channel];
    const std::size_t index = nearestIndex(time * signal.rate);
    return index < signal.size() ? signal.at(index) : missing;
}

Trace DrawnRecording::traceOf(std::size_t channel, Range time, int columns) const
{
    const Channel& signal = recording().channels[channel];
    Trace trace{QString::fromStdString(signal.name), isPulse(channel) ? Ink::Teal : Ink::Accent, Stroke::Fine, {}, {}};
    const std::size_t first = nearestIndex(time.low * signal.rate - 0.5);
    const std::size_t end = nearestIndex(time.high * signal.rate + 0.5) + 1;
    const auto count = static_cast<std::size_t>(std::max(columns, 1));
    if (end - first <= 2 * count) {
        for (std::size_t i = first; i < std::min(end, signal.size()); ++i)
            trace.add({real(i) / signal.rate, signal.at(i)});
        return trace;
    }
    // The columns are fixed in time, so that the line does not shimmer while it is moved.
    const double width = time.size() * signal.rate / real(count);
    const std::size_t grain = width >= 4 * Pyramid::leaf ? Pyramid::leaf : 1;
    const auto startOf = [=](std::size_t column) { return nearestIndex(real(column) * width / real(grain)) * grain; };
    for (auto column = static_cast<std::size_t>(real(first) / width); real(column) * width < real(end); ++column) {
        const Extent extent = pyramids[channel].extentOf(startOf(column), startOf(column + 1));
        const Seconds at = (real(column) + 0.5) * width / signal.rate;
        const bool rising = trace.y.isEmpty() || 2 * trace.y.back() < extent.low + extent.high;
        for (const float value : {rising ? extent.low : extent.high, rising ? extent.high : extent.low})
            trace.add({at, extent.isEmpty() ? missing : value});
    }
    return trace;
}

Range scaleFor(Extent extent)
{
    if (extent.isEmpty()) return {};
    const double size = std::max({static_cast<double>(extent.high) - extent.low, 1e-4 * std::abs(extent.high), 1e-12});
    const double step = std::exp2(std::ceil(std::log2(size))) / 8;
    return {step * std::floor(extent.low / step - 0.3), step * std::ceil(extent.high / step + 1.2)};
}

Series marksOf(const DrawnRecording& drawn, const beats::Analysis& analysis, std::size_t channel, Range time)
{
    const auto within = [time](const auto& all, auto member) {
        const std::span some(std::ranges::lower_bound(all, time.low, {}, member),
                             std::ranges::upper_bound(all, time.high, {}, member));
        return seriesOf(some, std::mem_fn(member));
    };
    if (drawn.isEcg(channel)) return within(analysis.beats, &beats::Beat::r);
    return drawn.isPulse(channel) ? within(analysis.pulses, &beats::PulseWave::foot) : Series();
}

} // namespace sphygma::ui

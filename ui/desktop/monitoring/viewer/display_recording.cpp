#include "ui/desktop/monitoring/viewer/display_recording.h"

#include "core/jobs/parallel.h"

#include <algorithm>

namespace sphygma::ui {

DisplayRecording DisplayRecording::create(std::shared_ptr<const Recording> recording, const beats::ChannelNames& names)
{
    return createWithoutBeats(std::move(recording), names).withDetectedBeats(names);
}

DisplayRecording DisplayRecording::createWithoutBeats(std::shared_ptr<const Recording> recording,
                                                      const beats::ChannelNames& names)
{
    DisplayRecording drawn;
    drawn.detection.recording = std::move(recording);
    const std::vector<Channel>& channels = drawn.recording().channels;
    parallelMapOrdered(
        channels.size(), [&channels](std::size_t i) { return MinMaxPyramid(channels[i]); },
        [&drawn](std::size_t i, MinMaxPyramid pyramid) {
            drawn.order.push_back(i);
            drawn.pyramids.push_back(std::move(pyramid));
        });
    const auto roles = findChannelRoles(drawn.recording(), names);
    drawn.isDetectionPending = roles.has_value();
    if (!roles) return drawn;
    const auto isFirstCandidate = [](const std::vector<std::size_t>& role, std::size_t i) {
        return !role.empty() && role.front() == i;
    };
    std::ranges::stable_sort(drawn.order, {}, [&](std::size_t i) {
        return std::pair(!isFirstCandidate(roles->ecg, i), !isFirstCandidate(roles->pulse, i));
    });
    return drawn;
}

DisplayRecording DisplayRecording::withDetectedBeats(const beats::ChannelNames& names) const
{
    DisplayRecording drawn{{}, pyramids, order};
    if (auto found = beats::detect(detection.recording, names)) {
        drawn.detection = std::move(*found);
    } else {
        drawn.detection.recording = detection.recording;
        drawn.detection.warnings = recording().warnings;
        drawn.detection.warnings.push_back(found.error().message);
    }
    std::ranges::sort(drawn.order);
    std::ranges::stable_sort(drawn.order, {},
                             [&drawn](std::size_t i) { return std::pair(!drawn.isEcg(i), !drawn.isPpg(i)); });
    return drawn;
}

bool DisplayRecording::isEcgLead(std::size_t channel) const
{
    return isEcg(channel) || std::ranges::count(detection.otherLeads, channel) > 0;
}

MinMax DisplayRecording::findExtent(std::size_t channel, AxisRange time) const
{
    const Hertz rate = recording().channels[channel].rate;
    return pyramids[channel].minMax(nearestIndex(time.low * rate - 0.5), nearestIndex(time.high * rate + 0.5) + 1);
}

double DisplayRecording::valueAt(std::size_t channel, Seconds time) const
{
    const Channel& signal = recording().channels[channel];
    const std::size_t index = nearestIndex(time * signal.rate);
    return index < signal.size() ? signal.at(index) : missing;
}

PlotTrace DisplayRecording::makeTrace(std::size_t channel, AxisRange time, int columns) const
{
    const Channel& signal = recording().channels[channel];
    PlotTrace trace{QString::fromStdString(signal.name),
                    isPpg(channel) ? TraceColor::Teal : TraceColor::Accent,
                    TraceStyle::ThinLine,
                    {},
                    {}};
    const std::size_t first = nearestIndex(time.low * signal.rate - 0.5);
    const std::size_t end = nearestIndex(time.high * signal.rate + 0.5) + 1;
    const auto count = static_cast<std::size_t>(std::max(columns, 1));
    if (end - first <= 2 * count) {
        for (std::size_t i = first; i < std::min(end, signal.size()); ++i)
            trace.add({toDouble(i) / signal.rate, signal.at(i)});
        return trace;
    }
    // The columns are aligned to fixed times, so that the line does not shimmer while the view is panned.
    const double width = time.size() * signal.rate / toDouble(count);
    const std::size_t grain = width >= 4 * MinMaxPyramid::leafSize ? MinMaxPyramid::leafSize : 1;
    const auto columnStart = [=](std::size_t column) {
        return nearestIndex(toDouble(column) * width / toDouble(grain)) * grain;
    };
    for (auto column = static_cast<std::size_t>(toDouble(first) / width); toDouble(column) * width < toDouble(end);
         ++column) {
        const MinMax extent = pyramids[channel].minMax(columnStart(column), columnStart(column + 1));
        const Seconds at = (toDouble(column) + 0.5) * width / signal.rate;
        const bool rising = trace.y.isEmpty() || 2 * trace.y.back() < extent.low + extent.high;
        for (const float value : {rising ? extent.low : extent.high, rising ? extent.high : extent.low})
            trace.add({at, extent.isEmpty() ? missing : value});
    }
    return trace;
}

AxisRange computeSteppedScale(MinMax extent)
{
    if (extent.isEmpty()) return {};
    const double size = std::max({static_cast<double>(extent.high) - extent.low, 1e-4 * std::abs(extent.high), 1e-12});
    const double step = std::exp2(std::ceil(std::log2(size))) / 8;
    return {step * std::floor(extent.low / step - 0.3), step * std::ceil(extent.high / step + 1.2)};
}

Series findBeatMarks(const DisplayRecording& drawn, const beats::BeatAnalysis& analysis, std::size_t channel,
                     AxisRange time)
{
    const auto within = [time](const auto& all, auto member) {
        return toSeries(itemsWithin(all, time, member), std::mem_fn(member));
    };
    if (drawn.isEcg(channel)) return within(analysis.beats, &beats::Beat::r);
    return drawn.isPpg(channel) ? within(analysis.pulses, &beats::PulseWave::foot) : Series();
}

} // namespace sphygma::ui

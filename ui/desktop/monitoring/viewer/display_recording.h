#pragma once

#include "core/beats/analysis.h"
#include "core/signal/min_max_pyramid.h"
#include "ui/presentation/figures/figure.h"

#include <QPointF>

#include <algorithm>

namespace sphygma::ui {

/// A recording prepared for display, with its detected beats and a min-max pyramid for each channel. It is built on a
/// worker thread and is immutable afterwards.
struct DisplayRecording {
    /// Contains no beats if no channel is an ECG or a PPG.
    beats::BeatDetection detection;
    /// One min-max pyramid for each channel.
    std::vector<MinMaxPyramid> pyramids;
    /// The channel indices from top to bottom. The ECG and the PPG come first.
    std::vector<std::size_t> order;
    /// True if the signals can already be shown but beat detection has yet to run.
    bool isDetectionPending = false;

    static DisplayRecording create(std::shared_ptr<const Recording> recording, const beats::ChannelNames& names);
    /// These two do the work of `create` in two steps: the first builds the pyramids, and the second detects the beats.
    static DisplayRecording createWithoutBeats(std::shared_ptr<const Recording> recording,
                                               const beats::ChannelNames& names);
    DisplayRecording withDetectedBeats(const beats::ChannelNames& names) const;

    const Recording& recording() const { return *detection.recording; }
    bool isEcg(std::size_t channel) const { return detection.ecg && detection.ecg->channel == channel; }
    /// Returns whether the channel is any lead of the ECG, and not only the one with the R peaks.
    bool isEcgLead(std::size_t channel) const;
    bool isPpg(std::size_t channel) const { return detection.pulse && detection.pulse->channel == channel; }

    MinMax findExtent(std::size_t channel, AxisRange time) const;
    /// Returns NaN in a gap and beyond the end of the recording.
    double valueAt(std::size_t channel, Seconds time) const;
    /// Returns the samples within `time`. If there are more than two for each of the `columns`, it returns each
    /// column's minimum and maximum instead (min-max decimation).
    PlotTrace makeTrace(std::size_t channel, AxisRange time, int columns) const;
};

/// Returns a vertical scale that contains `extent`. It changes in discrete steps, so that it stays steady while the
/// view is panned.
AxisRange computeSteppedScale(MinMax extent);

/// Returns the items whose time lies within the range. They must be sorted by that time.
template <typename Item>
std::span<const Item> itemsWithin(const std::vector<Item>& items, AxisRange range, Seconds Item::* time)
{
    return {std::ranges::lower_bound(items, range.low, {}, time),
            std::ranges::upper_bound(items, range.high, {}, time)};
}

/// Returns the times of the R peaks (ECG) or pulse feet (PPG) within `time`. It is empty for any other channel.
Series findBeatMarks(const DisplayRecording& drawn, const beats::BeatAnalysis& analysis, std::size_t channel,
                     AxisRange time);

} // namespace sphygma::ui

#pragma once

#include "core/beats/analysis.h"
#include "core/signal/pyramid.h"
#include "ui/presentation/figures/figure.h"

#include <QPointF>

namespace sphygma::ui {

/// A recording, ready to be drawn. It is made on the pool, and never changes.
struct DrawnRecording {
    /// It has found nothing if no channel is an ECG or a pulse.
    beats::Detection detection;
    /// One for each channel.
    std::vector<Pyramid> pyramids;
    /// The channels from top to bottom: those with beats come first.
    std::vector<std::size_t> order;
    /// Its signals can be shown, and its beats are still to be found.
    bool awaitsBeats = false;

    static DrawnRecording of(std::shared_ptr<const Recording> recording, const beats::ChannelNames& names);
    /// The same in two steps.
    static DrawnRecording unsearched(std::shared_ptr<const Recording> recording, const beats::ChannelNames& names);
    DrawnRecording searched(const beats::ChannelNames& names) const;

    const Recording& recording() const { return *detection.recording; }
    bool isEcg(std::size_t channel) const { return detection.ecg && detection.ecg->channel == channel; }
    bool isPulse(std::size_t channel) const { return detection.pulse && detection.pulse->channel == channel; }

    Extent extentOf(std::size_t channel, Range time) const;
    /// NaN in a gap and beyond the end.
    double valueAt(std::size_t channel, Seconds time) const;
    /// The samples themselves; or where they are more, the lowest and the highest in each of so many columns.
    Trace traceOf(std::size_t channel, Range time, int columns) const;
};

/// It holds the extent, and moves in steps, so that it keeps still while the view is moved.
Range scaleFor(Extent extent);

/// The R peaks or the pulses' feet within `time`, or nothing for another channel.
Series marksOf(const DrawnRecording& drawn, const beats::Analysis& analysis, std::size_t channel, Range time);

} // namespace sphygma::ui

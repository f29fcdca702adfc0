#pragma once

#include "ui/desktop/monitoring/viewer/display_recording.h"
#include "ui/presentation/figures/decorations.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Paints one channel of a recording, with its grid, artefact segments and beat marks.
class ChannelPainter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ChannelPainter)

public:
    /// An ECG lead whose unit is a voltage is drawn at `pixelsPerMillivolt`, if that is given. Any other channel is
    /// scaled to fit.
    ChannelPainter(QPainter& painter, const DisplayRecording& drawn, const beats::BeatAnalysis& analysis,
                   std::size_t channel, QRectF area, AxisRange time,
                   std::optional<double> pixelsPerMillivolt = std::nullopt);

    void shadeArtifacts() const;
    void labelArtifacts() const;
    /// Shades and labels the pauses, in the lead that has the R peaks.
    void drawPauses() const;
    void drawGrid(const std::vector<Marker>& ticks) const;
    void drawSignal() const;
    /// Marks the beats. If the marks would be too dense, only the ectopic beats are marked.
    void drawBeats() const;

    static QString artifactName(beats::Artifact artifact);
    static std::vector<Marker> computeTimeTicks(AxisRange time, double pixels);

private:
    class DotSprite;

    std::vector<std::pair<QRectF, beats::Artifact>> visibleArtifacts() const;
    /// Returns the visible part of a period, at least one pixel wide.
    QRectF boxBetween(Seconds from, Seconds to) const;
    QPointF pointAt(Seconds time) const;
    void drawBeat(const beats::Beat& beat, double pixelsPerBeat, const DotSprite& dot) const;

    QPainter& m_painter;
    const DisplayRecording& m_recording;
    const beats::BeatAnalysis& m_analysis;
    const Palette& m_colours;
    std::size_t m_channel;
    /// Empty unless the channel is an ECG lead whose unit is a voltage.
    std::optional<double> m_unitsPerMillivolt;
    PanelFrame m_frame;
};

} // namespace sphygma::ui

#pragma once

#include "ui/desktop/monitoring/viewer/display_recording.h"
#include "ui/presentation/figures/decorations.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Paints one channel of a recording, with its grid, artefact segments and beat marks.
class ChannelPainter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ChannelPainter)

public:
    ChannelPainter(QPainter& painter, const DisplayRecording& drawn, const beats::BeatAnalysis& analysis,
                   std::size_t channel, QRectF area, AxisRange time);

    void shadeArtifacts() const;
    void labelArtifacts() const;
    void drawGrid(const std::vector<Marker>& ticks) const;
    void drawSignal() const;
    /// Marks the beats. If the marks would be too dense, only the ectopic beats are marked.
    void drawBeats() const;

    static QString artifactName(beats::Artifact artifact);
    /// Formats the time since the first sample, for example as 1:02:03.4.
    static QString formatElapsedTime(Seconds time, int decimals);
    static std::vector<Marker> computeTimeTicks(AxisRange time, double pixels);

private:
    static QString beatLetter(beats::BeatKind kind);
    class DotSprite;

    std::vector<std::pair<QRectF, beats::Artifact>> visibleArtifacts() const;
    QPointF pointAt(Seconds time) const;
    void drawBeat(const beats::Beat& beat, double pixelsPerBeat, const DotSprite& dot) const;

    QPainter& m_painter;
    const DisplayRecording& m_recording;
    const beats::BeatAnalysis& m_analysis;
    const Palette& m_colours;
    std::size_t m_channel;
    PanelFrame m_frame;
};

} // namespace sphygma::ui

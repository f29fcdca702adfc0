#pragma once

#include "ui/desktop/monitoring/viewer/drawn_recording.h"
#include "ui/presentation/figures/decorations.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Draws one channel of a recording, with its flaws and marks.
class LanePainter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::LanePainter)

public:
    LanePainter(QPainter& painter, const DrawnRecording& drawn, const beats::Analysis& analysis, std::size_t channel,
                QRectF area, Range time);

    void shadeFlaws() const;
    void nameFlaws() const;
    void drawGrid(const std::vector<Marker>& ticks) const;
    void drawSignal() const;
    /// Where they would crowd, only the ectopic beats.
    void drawBeats() const;

    static QString nameOf(beats::Flaw flaw);
    /// Like 1:02:03.4, from the first sample.
    static QString clockOf(Seconds time, int decimals);
    static std::vector<Marker> ticksOf(Range time, double pixels);

private:
    static QString beatLetter(beats::BeatKind kind);
    class Dot;

    std::vector<std::pair<QRectF, beats::Flaw>> flawsInView() const;
    QPointF pointAt(Seconds time) const;
    void drawBeat(const beats::Beat& beat, double room, const Dot& dot) const;

    QPainter& m_painter;
    const DrawnRecording& m_drawn;
    const beats::Analysis& m_analysis;
    const Palette& m_colours;
    std::size_t m_channel;
    PanelFrame m_frame;
};

} // namespace sphygma::ui

#pragma once

#include "core/beats/rhythm/ecg_strips.h"
#include "ui/presentation/figures/decorations.h"

#include <QCoreApplication>

namespace sphygma::ui {

using MillimetresPerSecond = double;
using MillimetresPerMillivolt = double;

inline constexpr MillimetresPerSecond standardPaperSpeed = 25;
inline constexpr MillimetresPerMillivolt standardPaperGain = 10;

/// Draws the ECG as on recording paper, for the window and the reports.
class EcgPaper {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::EcgPaper)

public:
    /// The height of a strip with its caption.
    static constexpr double stripHeightMillimetres = 33;

    /// Returns whether the grid's large squares are wide enough to draw.
    static bool hasRoomForGrid(const PanelFrame& frame);
    /// Draws large squares of 0.2 s and 0.5 mV, and small ones of 0.04 s and 0.1 mV if there is room. The frame's x
    /// axis is in seconds. Without `unitsPerMillivolt`, there are only the lines for the time.
    static void drawGrid(QPainter& painter, const PanelFrame& frame, std::optional<double> unitsPerMillivolt,
                         const Palette& palette);
    /// Draws a strip at the standard speed and gain. Either is halved as often as the strip needs to fit.
    static void drawStrip(QPainter& painter, const QRectF& area, const beats::EcgStrip& strip,
                          double pixelsPerMillimetre, const Palette& palette);
    /// Writes a beat's class, centred on `x` and below `top`.
    static void drawClassLetter(QPainter& painter, QPointF top, beats::BeatKind kind, const Palette& palette);

    static QColor classColor(beats::BeatKind kind, const Palette& palette);
    static QString formatSpeed(MillimetresPerSecond speed);
    static QString formatGain(MillimetresPerMillivolt gain);
};

} // namespace sphygma::ui

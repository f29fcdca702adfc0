#pragma once

#include "core/beats/analysis.h"
#include "ui/presentation/figures/decorations.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Paints the viewer's two lanes that are not channels: the tachogram and the file's own annotations.
class EventLanes {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::EventLanes)

public:
    /// Plots each RR interval at the beat that ends it, in the colour of that beat's class, and shades the episodes of
    /// atrial fibrillation. The title is written above `area`.
    static void drawTachogram(QPainter& painter, const QRectF& area, AxisRange time,
                              const beats::BeatAnalysis& analysis, const std::vector<Marker>& ticks);
    /// Writes as many annotations as there is room for. One that is not a beat label takes precedence.
    static void drawAnnotations(QPainter& painter, const QRectF& area, AxisRange time,
                                const std::vector<Annotation>& annotations);

private:
    static void drawFibrillation(QPainter& painter, const PanelFrame& frame, std::span<const beats::Episode> episodes);
};

} // namespace sphygma::ui

#pragma once

#include "core/beats/analysis.h"
#include "ui/presentation/figures/palette.h"

#include <QWidget>

namespace sphygma::ui {

class ViewerState;

/// Shows the first channel over the whole recording, with a frame around the visible range. A click or a drag moves
/// that range.
class OverviewStrip : public QWidget {
    Q_OBJECT

public:
    explicit OverviewStrip(ViewerState& state);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void renderBackground();

    ViewerState& m_state;
    /// A cached image of everything except the frame, and the analysis and theme from which it was rendered.
    QPixmap m_background;
    std::weak_ptr<const beats::BeatAnalysis> m_renderedAnalysis;
    Theme m_renderedTheme = Theme::Light;
};

} // namespace sphygma::ui

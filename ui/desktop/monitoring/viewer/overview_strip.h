#pragma once

#include "core/beats/analysis.h"
#include "ui/presentation/figures/palette.h"

#include <QWidget>

namespace sphygma::ui {

class Timeline;

/// The whole of the first lane, with a frame around the part that is in view. A click or a drag moves that.
class OverviewStrip : public QWidget {
    Q_OBJECT

public:
    explicit OverviewStrip(Timeline& timeline);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void drawWhole();

    Timeline& m_timeline;
    /// All but the frame, and what it was drawn from.
    QPixmap m_whole;
    std::weak_ptr<const beats::Analysis> m_drawnBeats;
    Theme m_drawnTheme = Theme::Light;
};

} // namespace sphygma::ui

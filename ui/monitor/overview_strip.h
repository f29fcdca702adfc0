#pragma once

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
    Timeline& m_timeline;
};

} // namespace sphygma::ui

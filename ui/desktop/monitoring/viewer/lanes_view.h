#pragma once

#include "ui/desktop/monitoring/viewer/timeline.h"

#include <QAbstractScrollArea>

namespace sphygma::ui {

/// Every channel on one time axis, with a cursor, calipers and the marks to be corrected.
class LanesView : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// What the left button does.
    enum class Tool : std::uint8_t { Move, Calipers, Beats };

    explicit LanesView(Timeline& timeline);

    void setTool(Tool tool);
    /// Brings it into view.
    void placeCursor(Seconds time);
    Seconds cursorTime() const;
    /// In the middle of a lane, counted from the top.
    QPoint pixelOf(Seconds time, std::size_t lane) const;

signals:
    /// Without `from` it is added, without `to` removed. A mark that is `loose` is to snap to the signal.
    void markEdited(std::size_t channel, std::optional<sphygma::Seconds> from, std::optional<sphygma::Seconds> to,
                    bool loose);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        Seconds from = 0;
        std::optional<Seconds> mark;
    };

    void follow();
    double laneHeight() const;
    QRectF areaOf(std::size_t lane) const;
    Seconds timeAt(double x) const;
    std::size_t channel() const;
    std::optional<Seconds> markAtCursor() const;
    void drawHeader(QPainter& painter, std::size_t lane) const;
    void drawCalipers(QPainter& painter, const QRectF& area) const;
    void step(int direction, Qt::KeyboardModifiers modifiers);
    /// Only where the marks can be seen; from further out it zooms in.
    void edit(std::optional<Seconds> from, std::optional<Seconds> to, bool loose);
    void changeLane(int direction);

    Timeline& m_timeline;
    Tool m_tool = Tool::Move;
    std::weak_ptr<const Recording> m_recording;
    std::optional<Drag> m_drag;
    Seconds m_cursor = 0;
    /// Where the calipers were opened with the keyboard.
    std::optional<Seconds> m_anchor;
    std::size_t m_lane = 0;
};

} // namespace sphygma::ui

#pragma once

#include "ui/desktop/monitoring/viewer/viewer_state.h"
#include "ui/presentation/figures/ecg_paper.h"

#include <QAbstractScrollArea>

namespace sphygma::ui {

/// Shows all channels of a recording on a common time axis, each in its own lane, with a cursor, calipers and editable
/// beat marks.
class MultichannelView : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// What the left mouse button does.
    enum class Tool : std::uint8_t { Pan, Calipers, EditBeats };

    explicit MultichannelView(ViewerState& state);

    void setTool(Tool tool);
    /// The speed and the gain are in millimetres on the screen, as far as it reports its size correctly.
    MillimetresPerSecond paperSpeed() const;
    void setPaperSpeed(MillimetresPerSecond speed);
    /// Without a gain, each ECG lead is scaled to fit its lane.
    void setPaperGain(std::optional<MillimetresPerMillivolt> gain);
    /// Puts the cursor at `time` and moves the view there, zooming in if the beats could not be told apart.
    void goTo(Seconds time);
    /// Moves the cursor, and scrolls the view if the cursor would be outside it.
    void placeCursor(Seconds time);
    Seconds cursorTime() const;
    /// Returns the pixel at `time` in the vertical middle of `lane`. Lanes are counted from the top.
    QPoint mapToPixel(Seconds time, std::size_t lane) const;

signals:
    /// The user moved a beat mark. Without `from` a mark is added, and without `to` it is removed. If `snap` is set,
    /// the mark should snap to the nearest R peak or pulse foot.
    void markEdited(std::size_t channel, std::optional<sphygma::Seconds> from, std::optional<sphygma::Seconds> to,
                    bool snap);
    void beatRelabelled(sphygma::Seconds time, sphygma::beats::BeatKind kind);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A mouse drag in progress: the time at which it began, and the beat mark that it holds, if any.
    struct Drag {
        Seconds from = 0;
        std::optional<Seconds> mark;
    };

    void updateLayout();
    bool isZoomedIn() const;
    /// The part of the viewport in which the channels scroll, between the annotations and the tachogram.
    QRectF channelArea() const;
    double laneHeight() const;
    QRectF laneRect(std::size_t lane) const;
    Seconds timeAt(double x) const;
    std::size_t currentChannel() const;
    std::optional<Seconds> markAtCursor() const;
    std::optional<Seconds> beatAtCursor() const;
    void drawHeader(QPainter& painter, std::size_t lane) const;
    void drawCalipers(QPainter& painter, const QRectF& area) const;
    void stepCursor(int direction, Qt::KeyboardModifiers modifiers);
    /// Emits `markEdited` if the view is zoomed in far enough to tell the marks apart. Otherwise it zooms in on the
    /// cursor.
    void requestMarkEdit(std::optional<Seconds> from, std::optional<Seconds> to, bool snap);
    /// Returns false if the key is no class letter, or if the cursor is not at a beat.
    bool relabelAtCursor(const QKeyEvent& key);
    void changeLane(int direction);

    ViewerState& m_state;
    Tool m_tool = Tool::Pan;
    std::optional<MillimetresPerMillivolt> m_gain = standardPaperGain;
    /// The width of the lanes when they were last laid out.
    double m_laneWidth = 800;
    std::weak_ptr<const Recording> m_recording;
    std::optional<Drag> m_drag;
    Seconds m_cursor = 0;
    /// The fixed end of the calipers while they are being set with the keyboard.
    std::optional<Seconds> m_anchor;
    std::size_t m_lane = 0;
};

} // namespace sphygma::ui

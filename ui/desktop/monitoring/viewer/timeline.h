#pragma once

#include "ui/desktop/monitoring/viewer/drawn_recording.h"

#include <QObject>

namespace sphygma::ui {

/// What the lanes and the overview both show: a recording, its beats, and the part of it that is in view.
class Timeline : public QObject {
    Q_OBJECT

public:
    /// Null for none. Another recording is shown from its start.
    void showRecording(std::shared_ptr<const DrawnRecording> drawn, std::shared_ptr<const beats::Analysis> analysis);
    const std::shared_ptr<const DrawnRecording>& drawn() const { return m_drawn; }
    const beats::Analysis& analysis() const { return *m_analysis; }

    const std::shared_ptr<const beats::Analysis>& sharedAnalysis() const { return m_analysis; }

    Range whole() const { return {0, m_drawn ? std::max(m_drawn->recording().duration(), 1e-3) : 1}; }
    Range visible() const { return m_visible; }
    /// It stays within the recording.
    void setVisible(Range range);
    void centreOn(Seconds time);
    void zoom(double factor, Seconds about);

    std::optional<Range> calipers() const { return m_calipers; }
    void setCalipers(std::optional<Range> calipers);

signals:
    void changed();

private:
    std::shared_ptr<const DrawnRecording> m_drawn;
    std::shared_ptr<const beats::Analysis> m_analysis;
    Range m_visible;
    std::optional<Range> m_calipers;
};

} // namespace sphygma::ui

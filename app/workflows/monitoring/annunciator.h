#pragma once

#include "app/workflows/monitoring/alarm_forwarder.h"
#include "device/alarm/alarm_player.h"

namespace sphygma::workflows {

/// Announces alarms: it plays their sound, forwards them to external systems and records them in the audit trail.
class Annunciator : public QObject {
    Q_OBJECT

public:
    explicit Annunciator(AppContext& app);

    void setSimulated(bool simulated) { m_simulated = simulated; }
    void update(std::span<const clinical::AlarmCondition> conditions);
    void acknowledge();
    void pauseSound();
    void clear();
    void testSound() { m_player.play(clinical::AlarmPriority::Low); }

    std::vector<clinical::Alarm> alarms() const { return m_board.alarms(); }
    Seconds remainingSoundPause() const;
    std::optional<Error> soundError() const { return m_player.lastError(); }

Q_SIGNALS:
    void changed();

private:
    void announce(const std::vector<clinical::AlarmEvent>& events);

    AppContext& m_app;
    clinical::AlarmManager m_board;
    device::AlarmPlayer m_player;
    AlarmForwarder m_forwarder;
    bool m_simulated = false;
};

} // namespace sphygma::workflows

#pragma once

#include "device/alarm/speaker.h"
#include "ui/desktop/monitoring/live/outgoing_signal.h"

namespace sphygma::ui {

/// Makes the alarms known: by sound, to the outside, and to the audit trail.
class Annunciator : public QObject {
    Q_OBJECT

public:
    explicit Annunciator(Desk& desk);

    void setSimulated(bool simulated) { m_simulated = simulated; }
    void update(std::span<const clinical::Condition> conditions);
    void acknowledge();
    void pauseSound();
    void clear();
    void testSound() { m_speaker.play(clinical::Priority::Low); }

    std::vector<clinical::Alarm> alarms() const { return m_board.alarms(); }
    Seconds pauseLeft() const;
    std::optional<Error> soundProblem() const { return m_speaker.problem(); }

signals:
    void changed();

private:
    void announce(const std::vector<clinical::AlarmEvent>& events);

    Desk& m_desk;
    clinical::AlarmBoard m_board;
    device::Speaker m_speaker;
    OutgoingSignal m_signal;
    bool m_simulated = false;
};

} // namespace sphygma::ui

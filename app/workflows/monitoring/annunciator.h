#pragma once

#include "app/workflows/monitoring/outgoing_signal.h"
#include "device/alarm/speaker.h"

namespace sphygma::workflows {

/// Makes the alarms known: by sound, to the outside, and to the audit trail.
class Annunciator : public QObject {
    Q_OBJECT

public:
    explicit Annunciator(AppContext& app);

    void setSimulated(bool simulated) { m_simulated = simulated; }
    void update(std::span<const clinical::Condition> conditions);
    void acknowledge();
    void pauseSound();
    void clear();
    void testSound() { m_speaker.play(clinical::Priority::Low); }

    std::vector<clinical::Alarm> alarms() const { return m_board.alarms(); }
    Seconds pauseLeft() const;
    std::optional<Error> soundProblem() const { return m_speaker.problem(); }

Q_SIGNALS:
    void changed();

private:
    void announce(const std::vector<clinical::AlarmEvent>& events);

    AppContext& m_app;
    clinical::AlarmBoard m_board;
    device::Speaker m_speaker;
    OutgoingSignal m_signal;
    bool m_simulated = false;
};

} // namespace sphygma::workflows

#pragma once

#include "app/records/clock.h"

#include <QTimer>

namespace sphygma::workflows {

/// A repeating timer that measures its interval on the application's clock, so that a test can advance the time.
class ClockTimer : public QObject {
    Q_OBJECT

public:
    explicit ClockTimer(records::Clock clock, QObject* parent = nullptr);

    /// Restarts the timer if it is running.
    void start(Seconds interval);
    void stop() { m_poll.stop(); }
    bool isActive() const { return m_poll.isActive(); }

Q_SIGNALS:
    void timeout();

private:
    void checkDeadline();

    records::Clock m_clock;
    QTimer m_poll;
    Seconds m_interval = 0;
    Seconds m_deadline = 0;
};

} // namespace sphygma::workflows

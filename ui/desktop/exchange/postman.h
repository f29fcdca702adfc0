#pragma once

#include "app/exchange/sending/courier.h"
#include "app/exchange/sending/outbox.h"
#include "ui/desktop/desk/desk.h"

namespace sphygma::ui {

/// Keeps the receiver of the settings up to date while the window is open: it sends what waits, and the corrections
/// of what has gone. After a failure it waits half a minute, and twice as long each time, up to ten minutes.
class Postman : public QObject {
    Q_OBJECT

public:
    explicit Postman(Desk& desk);

    const exchange::OutboxView& outbox() const { return m_outbox; }
    /// Why the last attempt failed. Empty if it did not.
    const QString& problem() const { return m_problem; }
    bool isSending() const { return m_sending; }
    /// Says in a notice how it went.
    void sendNow();
    void look();

signals:
    void changed();

private:
    void startIfDue();
    void start();
    void fetch(const exchange::Tray& tray, exchange::ParcelKey after, const std::vector<exchange::Receipt>& receipts);
    void deliver(const exchange::Tray& tray, const std::vector<exchange::Parcel>& parcels);
    void finish();
    void abandon();

    Desk& m_desk;
    std::unique_ptr<exchange::Courier> m_courier;
    exchange::OutboxView m_outbox;
    QString m_problem;
    Seconds m_dueAt = 0;
    int m_failures = 0;
    /// It counts up, so that an answer from an earlier database is known as such.
    int m_turn = 0;
    std::size_t m_delivered = 0;
    bool m_sending = false;
    bool m_wanted = false;
    bool m_watched = false;
};

} // namespace sphygma::ui

#pragma once

#include "app/exchange/sending/courier.h"
#include "app/exchange/sending/outbox.h"
#include "app/workflows/session/database_worker.h"

namespace sphygma::workflows {

struct DeliveryResult {
    std::size_t deliveredMessages = 0;
    /// A reading counts as delivered once none of its messages is waiting.
    std::size_t deliveredReadings = 0;
    std::size_t waitingReadings = 0;
    /// The last problem that the receiver or the network reported.
    std::optional<exchange::Problem> problem;
};

/// One attempt to deliver all messages that wait for a receiver. It starts at once, and destroying it abandons it.
class OutboxDelivery : public QObject {
    Q_OBJECT

public:
    /// Without a `patient`, it delivers the messages of all patients.
    OutboxDelivery(DatabaseWorker& database, const exchange::Route& route, std::optional<records::PatientKey> patient);

Q_SIGNALS:
    /// A batch of messages is being sent, and the receipts of all earlier batches are stored.
    void progressed();
    /// One of these two ends the attempt, and its slot may destroy the delivery. It fails only if the database does.
    void finished(const sphygma::workflows::DeliveryResult& result);
    void failed(const sphygma::Error& error);

private:
    void loadBatch(exchange::ParcelKey after, const std::vector<exchange::Receipt>& receipts);
    void sendBatch(const std::vector<exchange::Parcel>& parcels);
    void countReadings();

    DatabaseWorker& m_database;
    exchange::Tray m_filter;
    exchange::Courier m_courier;
    std::set<records::ReadingKey> m_waitingBefore;
    DeliveryResult m_result;
};

} // namespace sphygma::workflows

#pragma once

#include "app/exchange/sending/message_sender.h"
#include "app/exchange/sending/outbox.h"
#include "app/exchange/sending/report_queue.h"
#include "app/workflows/session/database_worker.h"

#include <QDeadlineTimer>

namespace sphygma::workflows {

/// Queues all that is sent without a user's request: corrections and withdrawals, and with automatic sending also new
/// readings and signed reports.
Result<void> queueAutomaticMessages(records::Records& records, const exchange::SignedReportRenderer& render);

/// The totals of one attempt to deliver the outbox.
struct DeliverySummary {
    std::size_t deliveredMessages = 0;
    /// A reading or a report counts as delivered once none of its messages is pending.
    std::size_t deliveredReadings = 0;
    std::size_t pendingReadings = 0;
    /// The last problem that the receiver or the network reported.
    std::optional<exchange::DeliveryFailure> problem;
};

/// One attempt to deliver all pending messages for a receiver. It starts on construction, and is abandoned on
/// destruction.
class OutboxDelivery : public QObject {
    Q_OBJECT

public:
    /// Without a `patient`, it delivers the messages of all patients.
    OutboxDelivery(DatabaseWorker& database, const exchange::ConnectionSettings& settings,
                   std::optional<records::PatientKey> patient);
    ~OutboxDelivery() override;

Q_SIGNALS:
    /// Emitted when a batch of messages is being sent and the results of all earlier batches have been stored.
    void progressed();
    /// Either `finished` or `failed` ends the attempt, and a connected slot may destroy this object. `failed` is
    /// emitted only for a database error.
    void finished(const sphygma::workflows::DeliverySummary& result);
    void failed(const sphygma::Error& error);

private:
    void loadBatch(exchange::OutboundMessageKey after, const std::vector<exchange::DeliveryResult>& results);
    void handleRefusal(exchange::OutboundMessageKey after, const exchange::DeliveryFailure& refusal);
    void sendBatch(const std::vector<exchange::OutboundMessage>& messages);
    void countReadings();

    DatabaseWorker& m_database;
    exchange::OutboxFilter m_filter;
    exchange::MessageSender m_sender;
    /// Until then it waits for another sender to finish.
    QDeadlineTimer m_turnDeadline;
    std::set<QString> m_pendingBefore;
    DeliverySummary m_result;
};

} // namespace sphygma::workflows

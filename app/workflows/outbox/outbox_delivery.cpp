#include "app/workflows/outbox/outbox_delivery.h"

namespace sphygma::workflows {

OutboxDelivery::OutboxDelivery(DatabaseWorker& database, const exchange::ConnectionSettings& settings,
                               std::optional<records::PatientKey> patient)
    : m_database(database), m_filter{settings.receiver, patient}, m_sender(settings)
{
    m_database.run(
        *this, [filter = m_filter](records::Records& records) { return loadPendingReadingKeys(records, filter); },
        [this](Result<std::set<records::ReadingKey>> waiting) {
            if (!waiting) {
                emit failed(waiting.error());
                return;
            }
            m_pendingBefore = std::move(*waiting);
            loadBatch({}, {});
        });
}

void OutboxDelivery::loadBatch(exchange::OutboundMessageKey after, const std::vector<exchange::DeliveryResult>& results)
{
    m_database.run(
        *this,
        [filter = m_filter, after, results](records::Records& records) {
            return records::catchErrors([&] {
                if (!results.empty()) records::unwrap(recordDeliveryResults(records, filter, results));
                return records::unwrap(loadPendingMessages(records, filter, after));
            });
        },
        [this](const Result<std::vector<exchange::OutboundMessage>>& messages) {
            if (!messages)
                emit failed(messages.error());
            else if (messages->empty() || m_sender.isAborted())
                countReadings();
            else
                sendBatch(*messages);
        });
}

void OutboxDelivery::sendBatch(const std::vector<exchange::OutboundMessage>& messages)
{
    m_sender.send(messages, [this, last = messages.back().key](const std::vector<exchange::DeliveryResult>& results) {
        for (const exchange::DeliveryResult& result : results) {
            if (result.failure)
                m_result.problem = result.failure;
            else
                ++m_result.deliveredMessages;
        }
        loadBatch(last, results);
    });
    emit progressed();
}

void OutboxDelivery::countReadings()
{
    m_database.run(
        *this, [filter = m_filter](records::Records& records) { return loadPendingReadingKeys(records, filter); },
        [this](const Result<std::set<records::ReadingKey>>& waiting) {
            if (!waiting) {
                emit failed(waiting.error());
                return;
            }
            DeliverySummary result = m_result;
            result.pendingReadings = waiting->size();
            result.deliveredReadings = static_cast<std::size_t>(
                std::ranges::count_if(m_pendingBefore, [&waiting](auto key) { return !waiting->contains(key); }));
            emit finished(result);
        });
}

} // namespace sphygma::workflows

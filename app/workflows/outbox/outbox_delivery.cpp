#include "app/workflows/outbox/outbox_delivery.h"

#include "app/exchange/sending/reading_queue.h"

namespace sphygma::workflows {

Result<void> queueAutomaticMessages(records::Records& records, const exchange::SignedReportRenderer& render)
{
    return records::catchErrors([&] {
        records::unwrap(exchange::queueCorrections(records));
        records::unwrap(exchange::queueNewReadings(records));
        records::unwrap(exchange::queueReports(records, render));
    });
}

OutboxDelivery::OutboxDelivery(DatabaseWorker& database, const exchange::ConnectionSettings& settings,
                               std::optional<records::PatientKey> patient)
    : m_database(database), m_filter{settings.receiver, patient}, m_sender(settings), m_turnDeadline(settings.timeout)
{
    m_database.run(
        *this, [filter = m_filter](records::Records& records) { return loadPendingSubjects(records, filter); },
        [this](Result<std::set<QString>> waiting) {
            if (!waiting) {
                emit failed(waiting.error());
                return;
            }
            m_pendingBefore = std::move(*waiting);
            if (m_pendingBefore.empty())
                countReadings();
            else
                loadBatch({}, {});
        });
}

OutboxDelivery::~OutboxDelivery()
{
    m_database.run(
        m_database,
        [receiver = m_filter.receiver](records::Records& records) { return exchange::endSending(records, receiver); },
        [](const Result<void>&) {});
}

void OutboxDelivery::loadBatch(exchange::OutboundMessageKey after, const std::vector<exchange::DeliveryResult>& results)
{
    using Batch = std::expected<std::vector<exchange::OutboundMessage>, exchange::DeliveryFailure>;
    m_database.runInBackground(
        *this,
        [filter = m_filter, after, results, isAborted = m_sender.isAborted()](records::Records& records) {
            return records::catchErrors([&]() -> Batch {
                records::unwrap(recordDeliveryResults(records, filter, results));
                if (isAborted) return {};
                if (const auto refusal = records::unwrap(exchange::beginSending(records, filter.receiver)))
                    return std::unexpected(*refusal);
                return records::unwrap(loadPendingMessages(records, filter, after));
            });
        },
        [this, after](const Result<Batch>& batch) {
            if (!batch)
                emit failed(batch.error());
            else if (!*batch)
                handleRefusal(after, batch->error());
            else if ((*batch)->empty())
                countReadings();
            else
                sendBatch(**batch);
        });
}

void OutboxDelivery::handleRefusal(exchange::OutboundMessageKey after, const exchange::DeliveryFailure& refusal)
{
    if (refusal.error == exchange::DeliveryError::OtherSender && !m_turnDeadline.hasExpired()) {
        QTimer::singleShot(std::chrono::milliseconds(100), this, [this, after] { loadBatch(after, {}); });
        return;
    }
    m_result.problem = refusal;
    countReadings();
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
        *this, [filter = m_filter](records::Records& records) { return loadPendingSubjects(records, filter); },
        [this](const Result<std::set<QString>>& waiting) {
            if (!waiting) {
                emit failed(waiting.error());
                return;
            }
            DeliverySummary result = m_result;
            result.pendingReadings = waiting->size();
            result.deliveredReadings = static_cast<std::size_t>(std::ranges::count_if(
                m_pendingBefore, [&waiting](const QString& key) { return !waiting->contains(key); }));
            emit finished(result);
        });
}

} // namespace sphygma::workflows

#include "app/workflows/outbox/outbox_delivery.h"

namespace sphygma::workflows {

OutboxDelivery::OutboxDelivery(DatabaseWorker& database, const exchange::Route& route,
                               std::optional<records::PatientKey> patient)
    : m_database(database), m_filter{route.receiver, patient}, m_courier(route)
{
    m_database.run(
        *this, [filter = m_filter](records::Records& records) { return waitingReadings(records, filter); },
        [this](Result<std::set<records::ReadingKey>> waiting) {
            if (!waiting) {
                emit failed(waiting.error());
                return;
            }
            m_waitingBefore = std::move(*waiting);
            loadBatch({}, {});
        });
}

void OutboxDelivery::loadBatch(exchange::ParcelKey after, const std::vector<exchange::Receipt>& receipts)
{
    m_database.run(
        *this,
        [filter = m_filter, after, receipts](records::Records& records) {
            return records::attempt([&] {
                if (!receipts.empty()) records::must(noteReceipts(records, filter, receipts));
                return records::must(waitingParcels(records, filter, after));
            });
        },
        [this](const Result<std::vector<exchange::Parcel>>& parcels) {
            if (!parcels)
                emit failed(parcels.error());
            else if (parcels->empty() || m_courier.hasGivenUp())
                countReadings();
            else
                sendBatch(*parcels);
        });
}

void OutboxDelivery::sendBatch(const std::vector<exchange::Parcel>& parcels)
{
    m_courier.deliver(parcels, [this, last = parcels.back().key](const std::vector<exchange::Receipt>& receipts) {
        for (const exchange::Receipt& receipt : receipts) {
            if (receipt.problem)
                m_result.problem = receipt.problem;
            else
                ++m_result.deliveredMessages;
        }
        loadBatch(last, receipts);
    });
    emit progressed();
}

void OutboxDelivery::countReadings()
{
    m_database.run(
        *this, [filter = m_filter](records::Records& records) { return waitingReadings(records, filter); },
        [this](const Result<std::set<records::ReadingKey>>& waiting) {
            if (!waiting) {
                emit failed(waiting.error());
                return;
            }
            DeliveryResult result = m_result;
            result.waitingReadings = waiting->size();
            result.deliveredReadings = static_cast<std::size_t>(
                std::ranges::count_if(m_waitingBefore, [&waiting](auto key) { return !waiting->contains(key); }));
            emit finished(result);
        });
}

} // namespace sphygma::workflows

#include "app/exchange/sending/courier.h"

namespace sphygma::exchange {

Courier::Courier(const Route& route)
    : m_line(route.receiver.transport == records::Transport::Mllp ? mllpLine(route) : httpsLine(route))
{
    m_patience.setSingleShot(true);
    m_patience.setInterval(route.patience);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        const Problem silence{Hitch::Silent, QString::number(m_patience.interval() / 1000.0)};
        const Problem problem = m_line->suspicion().value_or(silence);
        m_line.reset();
        take(problem);
    });
}

void Courier::deliver(std::vector<Parcel> parcels, Done done)
{
    m_parcels = std::move(parcels);
    m_next = 0;
    m_done = std::move(done);
    QTimer::singleShot(0, this, &Courier::postNext);
}

void Courier::postNext()
{
    if (m_failed) m_line.reset();
    while (m_next < m_parcels.size() && m_heldBack.contains(m_parcels[m_next].reading))
        ++m_next;
    if (!m_line || m_next == m_parcels.size()) {
        std::exchange(m_done, {})(std::exchange(m_receipts, {}));
        return;
    }
    m_patience.start();
    m_line->post(m_parcels[m_next], [this](const std::optional<Problem>& problem) { take(problem); });
}

void Courier::take(const std::optional<Problem>& problem)
{
    m_patience.stop();
    const Parcel& parcel = m_parcels.at(m_next++);
    m_receipts.push_back({parcel.key, problem});
    if (problem) m_heldBack.insert(parcel.reading);
    m_failed = problem && problem->hitch != Hitch::Rejected;
    // Not from within the line, which may have to go.
    QTimer::singleShot(0, this, &Courier::postNext);
}

} // namespace sphygma::exchange

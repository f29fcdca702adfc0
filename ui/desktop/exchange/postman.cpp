#include "ui/desktop/exchange/postman.h"

#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

Postman::Postman(Desk& desk) : m_desk(desk)
{
    connect(&desk, &Desk::ticked, this, &Postman::startIfDue);
    connect(&desk, &Desk::chartChanged, this, [this] {
        if (m_failures == 0) m_dueAt = 0;
    });
    connect(&desk, &Desk::preferencesChanged, this, &Postman::abandon);
    connect(&desk, &Desk::accessChanged, this, [this] {
        if (!m_desk.may(records::Right::Care)) abandon();
    });
}

void Postman::sendNow()
{
    m_wanted = true;
    startIfDue();
}

void Postman::look()
{
    constexpr int mostListed = 500;
    m_desk.ask(
        *this, [](records::Records& records) { return exchange::viewOutbox(records, mostListed); },
        [this, turn = m_turn](const Result<exchange::OutboxView>& outbox) {
            if (turn != m_turn || !outbox || *outbox == m_outbox) return;
            m_outbox = *outbox;
            emit changed();
        });
}

void Postman::startIfDue()
{
    if (m_sending || !m_desk.may(records::Right::Care) || (!m_wanted && m_desk.clock().elapsed() < m_dueAt)) return;
    m_watched = std::exchange(m_wanted, false);
    m_delivered = 0;
    m_dueAt = m_desk.clock().elapsed() + 30;
    if (m_desk.preferences().interfaces.receiver.isEmpty())
        look();
    else
        start();
}

void Postman::start()
{
    m_sending = true;
    m_problem.clear();
    m_desk.ask(
        *this,
        [interfaces = m_desk.preferences().interfaces](records::Records& records) {
            return records::attempt([&] {
                const auto receiver = records::must(records::parseReceiver(interfaces.receiver));
                records::must(exchange::queueCorrections(records));
                return records::must(exchange::routeTo(receiver, interfaces.tokenFile, interfaces.authorityFile));
            });
        },
        [this, turn = m_turn](const Result<exchange::Route>& route) {
            if (turn != m_turn) return;
            if (route) {
                m_courier = std::make_unique<exchange::Courier>(*route);
                fetch({route->receiver, {}}, {}, {});
            } else {
                m_problem = Wording::of(route.error().message);
                finish();
            }
        });
}

void Postman::fetch(const exchange::Tray& tray, exchange::ParcelKey after,
                    const std::vector<exchange::Receipt>& receipts)
{
    m_desk.ask(
        *this,
        [tray, after, receipts](records::Records& records) {
            return records::attempt([&] {
                records::must(noteReceipts(records, tray, receipts));
                return records::must(waitingParcels(records, tray, after));
            });
        },
        [this, tray, turn = m_turn](const Result<std::vector<exchange::Parcel>>& parcels) {
            if (turn != m_turn) return;
            if (!parcels) m_problem = Wording::of(parcels.error().message);
            if (!parcels || parcels->empty() || m_courier->hasGivenUp())
                finish();
            else
                deliver(tray, *parcels);
        });
    look();
}

void Postman::deliver(const exchange::Tray& tray, const std::vector<exchange::Parcel>& parcels)
{
    emit changed();
    m_courier->deliver(parcels,
                       [this, tray, last = parcels.back().key](const std::vector<exchange::Receipt>& receipts) {
                           for (const exchange::Receipt& receipt : receipts) {
                               if (receipt.problem)
                                   m_problem = Wording::of(messageOf(*receipt.problem));
                               else
                                   ++m_delivered;
                           }
                           fetch(tray, last, receipts);
                       });
}

void Postman::finish()
{
    m_courier.reset();
    m_sending = false;
    m_failures = m_problem.isEmpty() ? 0 : std::min(m_failures + 1, 6);
    if (m_failures > 0) m_dueAt = m_desk.clock().elapsed() + std::min(15 << m_failures, 600);
    look();
    emit changed();
    if (!m_watched) return;
    const QString delivered = m_delivered > 0 ? tr("Messages delivered to the health record: %1.").arg(m_delivered)
                                              : tr("The health record has all of this already.");
    emit m_desk.notice(m_problem.isEmpty() ? delivered : tr("%1 Sphygma keeps trying; see the outbox.").arg(m_problem));
}

void Postman::abandon()
{
    ++m_turn;
    m_courier.reset();
    m_outbox = {};
    m_problem.clear();
    m_sending = false;
    m_failures = 0;
    m_dueAt = 0;
    emit changed();
}

} // namespace sphygma::ui

#include "app/exchange/sending/outbox.h"

#include <fmt/core.h>

namespace sphygma::exchange {
namespace {

using records::Connection;
using records::Right;

/// It takes the receiver's address. A reading that was moved has messages under two patients, which stay in order.
std::string conditionOf(const Tray& tray)
{
    std::string waiting = "state = 'waiting' AND destination = ?";
    if (!tray.patient) return waiting;
    return fmt::format("{} AND reading IN (SELECT reading FROM outbox WHERE patient = {})", waiting,
                       std::to_underlying(*tray.patient));
}

OutboxEntry outboxEntryOf(const records::Row& row)
{
    const auto hitch = row.choice<Hitch>("hitch");
    return {ParcelKey{row.whole("id")},
            row.text("message_id"),
            row.text("destination"),
            row.text("patient_number"),
            records::ReadingKey{row.whole("reading")},
            row.time("taken_at"),
            row.choice<Kind>("kind").value_or(Kind::Result),
            row.choice<State>("state").value_or(State::Cancelled),
            row.whole("attempts"),
            row.time("queued_at"),
            hitch ? std::optional(Problem{*hitch, row.text("hitch_detail")}) : std::nullopt};
}

/// A receiver may say anything.
QString storable(const QString& detail)
{
    QString text = QString::fromUtf8(detail.simplified().left(300).toUtf8());
    return text.removeIf([](QChar c) { return c.category() == QChar::Other_Control; });
}

} // namespace

Result<std::vector<Parcel>> waitingParcels(records::Records& records, const Tray& tray, ParcelKey after)
{
    return records.read(Right::Care, [&](Connection& db) {
        std::vector<Parcel> parcels;
        db.stream("SELECT * FROM outbox WHERE " + conditionOf(tray) + " AND id > ? ORDER BY id LIMIT 100",
                  {tray.receiver.address(), after}, [&parcels](const records::Row& row) {
                      parcels.push_back({ParcelKey{row.whole("id")}, records::ReadingKey{row.whole("reading")},
                                         row.text("message_id"), row.text("body").toUtf8()});
                  });
        return parcels;
    });
}

Result<void> noteReceipts(records::Records& records, const Tray& tray, std::span<const Receipt> receipts)
{
    if (receipts.empty()) return {};
    return records.write(Right::Basic, records::Action::SendMessages, [&](records::Ledger& ledger) {
        ledger.entry().patient = tray.patient;
        ledger.entry().subject = tray.receiver.address();
        for (const auto& [key, problem] : receipts) {
            // Its patient may have been erased meanwhile, or another workstation may have been quicker.
            const auto row =
                ledger.db().row("SELECT attempts FROM outbox WHERE id = ? AND state <> ?", {key, State::Delivered});
            if (!row) continue;
            records::Fields fields{{"attempts", row->whole("attempts") + 1},
                                   {"tried_at", ledger.entry().at},
                                   {"hitch", problem ? records::Value(problem->hitch) : records::Value()},
                                   {"hitch_detail", problem ? storable(problem->detail) : QString()}};
            if (!problem) fields.emplace_back("state", State::Delivered);
            ledger.update(records::Table::Outbox, std::to_underlying(key), fields);
        }
    });
}

Result<std::set<records::ReadingKey>> waitingReadings(records::Records& records, const Tray& tray)
{
    return records.read(Right::Care, [&tray](Connection& db) {
        std::set<records::ReadingKey> readings;
        for (const records::Row& row :
             db.rows("SELECT reading FROM outbox WHERE " + conditionOf(tray), {tray.receiver.address()}))
            readings.insert(records::ReadingKey{row.whole("reading")});
        return readings;
    });
}

Result<void> cancelWaiting(records::Records& records, std::optional<ParcelKey> parcel)
{
    return records.write(Right::Decide, records::Action::CancelMessages, [parcel](records::Ledger& ledger) {
        const auto rows = parcel
                              ? ledger.db().rows("SELECT id FROM outbox WHERE state = 'waiting' AND id = ?", {parcel})
                              : ledger.db().rows("SELECT id FROM outbox WHERE state = 'waiting'");
        if (rows.empty()) records::refuse(ErrorKind::NotFound, Message::tr("No such message is waiting."));
        for (const records::Row& row : rows)
            ledger.update(records::Table::Outbox, row.whole("id"), {{"state", State::Cancelled}});
    });
}

Result<OutboxView> viewOutbox(records::Records& records, int most)
{
    return records.read(Right::Care, [most](Connection& db) {
        OutboxView view;
        view.waiting = db.row("SELECT COUNT(*) AS n FROM outbox WHERE state = 'waiting'").value().whole("n");
        for (const std::string_view part : {"state = 'waiting' ORDER BY id", "state <> 'waiting' ORDER BY id DESC"})
            db.stream(fmt::format("SELECT *, (SELECT taken_at FROM readings WHERE readings.id = outbox.reading) AS "
                                  "taken_at FROM outbox WHERE {} LIMIT ?",
                                  part),
                      {most - std::ssize(view.entries)},
                      [&view](const records::Row& row) { view.entries.push_back(outboxEntryOf(row)); });
        return view;
    });
}

} // namespace sphygma::exchange

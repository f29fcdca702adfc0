#include "app/exchange/sending/outbox.h"

#include <fmt/core.h>

namespace sphygma::exchange {
namespace {

using records::Connection;
using records::Permission;

/// Returns an SQL condition with one parameter, the receiver's address. It selects by reading, because a reading that
/// was moved has messages under two patients, which must stay in order.
std::string pendingSqlCondition(const OutboxFilter& filter)
{
    std::string pending = "state = 'waiting' AND destination = ?";
    if (!filter.patient) return pending;
    return fmt::format("{} AND reading IN (SELECT reading FROM outbox WHERE patient = {})", pending,
                       std::to_underlying(*filter.patient));
}

OutboxEntry toOutboxEntry(const records::Row& row)
{
    const auto error = row.enumValue<DeliveryError>("hitch");
    return {OutboundMessageKey{row.integer("id")},
            row.text("message_id"),
            row.text("destination"),
            row.text("patient_number"),
            records::ReadingKey{row.integer("reading")},
            row.time("taken_at"),
            row.enumValue<MessageKind>("kind").value_or(MessageKind::Result),
            row.enumValue<OutboxState>("state").value_or(OutboxState::Cancelled),
            row.integer("attempts"),
            row.time("queued_at"),
            error ? std::optional(DeliveryFailure{*error, row.text("hitch_detail")}) : std::nullopt};
}

/// Shortens a receiver's text and removes control characters, because it is untrusted input.
QString sanitizeErrorDetail(const QString& detail)
{
    QString text = QString::fromUtf8(detail.simplified().left(300).toUtf8());
    return text.removeIf([](QChar c) { return c.category() == QChar::Other_Control; });
}

} // namespace

Result<std::vector<OutboundMessage>> loadPendingMessages(records::Records& records, const OutboxFilter& filter,
                                                         OutboundMessageKey after)
{
    return records.read(Permission::PatientCare, [&](Connection& db) {
        std::vector<OutboundMessage> messages;
        db.stream("SELECT * FROM outbox WHERE " + pendingSqlCondition(filter) + " AND id > ? ORDER BY id LIMIT 100",
                  {filter.receiver.address(), after}, [&messages](const records::Row& row) {
                      messages.push_back({OutboundMessageKey{row.integer("id")},
                                          records::ReadingKey{row.integer("reading")}, row.text("message_id"),
                                          row.text("body").toUtf8()});
                  });
        return messages;
    });
}

Result<void> recordDeliveryResults(records::Records& records, const OutboxFilter& filter,
                                   std::span<const DeliveryResult> results)
{
    if (results.empty()) return {};
    return records.write(
        Permission::Basic, records::AuditAction::SendMessages, [&](records::AuditedTransaction& transaction) {
            transaction.entry().patient = filter.patient;
            transaction.entry().subject = filter.receiver.address();
            for (const auto& [key, problem] : results) {
                // The patient may have been erased in the meantime, or another workstation may have delivered the
                // message first.
                const auto row = transaction.db().row("SELECT attempts FROM outbox WHERE id = ? AND state <> ?",
                                                      {key, OutboxState::Delivered});
                if (!row) continue;
                records::Fields fields{{"attempts", row->integer("attempts") + 1},
                                       {"tried_at", transaction.entry().at},
                                       {"hitch", problem ? records::SqlValue(problem->error) : records::SqlValue()},
                                       {"hitch_detail", problem ? sanitizeErrorDetail(problem->detail) : QString()}};
                if (!problem) fields.emplace_back("state", OutboxState::Delivered);
                transaction.update(records::Table::Outbox, std::to_underlying(key), fields);
            }
        });
}

Result<std::set<records::ReadingKey>> loadPendingReadingKeys(records::Records& records, const OutboxFilter& filter)
{
    return records.read(Permission::PatientCare, [&filter](Connection& db) {
        std::set<records::ReadingKey> readings;
        for (const records::Row& row :
             db.rows("SELECT reading FROM outbox WHERE " + pendingSqlCondition(filter), {filter.receiver.address()}))
            readings.insert(records::ReadingKey{row.integer("reading")});
        return readings;
    });
}

Result<void> cancelPendingMessages(records::Records& records, std::optional<OutboundMessageKey> messageKey)
{
    return records.write(
        Permission::ClinicalDecisions, records::AuditAction::CancelMessages,
        [messageKey](records::AuditedTransaction& transaction) {
            const auto rows =
                messageKey
                    ? transaction.db().rows("SELECT id FROM outbox WHERE state = 'waiting' AND id = ?", {messageKey})
                    : transaction.db().rows("SELECT id FROM outbox WHERE state = 'waiting'");
            if (rows.empty())
                records::throwError(ErrorKind::NotFound, Message::tr("There is no such pending message."));
            for (const records::Row& row : rows)
                transaction.update(records::Table::Outbox, row.integer("id"), {{"state", OutboxState::Cancelled}});
        });
}

Result<OutboxView> loadOutboxView(records::Records& records, int maxEntries)
{
    return records.read(Permission::PatientCare, [maxEntries](Connection& db) {
        OutboxView view;
        view.pendingCount = db.row("SELECT COUNT(*) AS n FROM outbox WHERE state = 'waiting'").value().integer("n");
        for (const std::string_view part : {"state = 'waiting' ORDER BY id", "state <> 'waiting' ORDER BY id DESC"})
            db.stream(fmt::format("SELECT *, (SELECT taken_at FROM readings WHERE readings.id = outbox.reading) AS "
                                  "taken_at FROM outbox WHERE {} LIMIT ?",
                                  part),
                      {maxEntries - std::ssize(view.entries)},
                      [&view](const records::Row& row) { view.entries.push_back(toOutboxEntry(row)); });
        return view;
    });
}

} // namespace sphygma::exchange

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
    return fmt::format(
        "{0} AND (patient = {1} OR patient IS NULL OR reading IN (SELECT reading FROM outbox WHERE patient = {1}) OR "
        "report IN (SELECT report FROM outbox WHERE patient = {1}))",
        pending, std::to_underlying(*filter.patient));
}

OutboxEntry toOutboxEntry(const records::Row& row)
{
    const auto error = row.enumValue<DeliveryError>("hitch");
    return {OutboundMessageKey{row.integer("id")},
            row.text("message_id"),
            row.text("destination"),
            row.text("patient_number"),
            row.flag("reading") ? std::optional(records::ReadingKey{row.integer("reading")}) : std::nullopt,
            !row.text("report").isEmpty(),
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

/// A message whose reading has been erased stays in order with the others of that kind for its patient ID.
QString nameSubject(const records::Row& message)
{
    if (message.flag("reading")) return QStringLiteral("reading ") + message.text("reading");
    return message.text("report").isEmpty() ? QStringLiteral("patient ") + message.text("patient_number")
                                            : QStringLiteral("report ") + message.text("report");
}

/// A message whose patient or subject is gone is kept only for as long as it is pending.
void endMessage(records::AuditedTransaction& transaction, const records::Row& message, OutboxState state)
{
    if (message.flag("patient") && (message.flag("reading") || !message.text("report").isEmpty()))
        transaction.update(records::Table::Outbox, message.integer("id"), {{"state", state}});
    else
        transaction.remove(records::Table::Outbox, message.integer("id"));
}

/// Retry-After holds either seconds or an HTTP date. Returns the Unix time, at most a day ahead.
qint64 parseRetryAfter(const QByteArray& header, const QDateTime& now)
{
    constexpr qint64 longestPauseS = qint64{24} * 3600;
    bool isNumber = false;
    qint64 seconds = header.toLongLong(&isNumber);
    if (!isNumber)
        seconds = now.secsTo(QDateTime::fromString(
            QString::fromLatin1(header).replace(QStringLiteral("GMT"), QStringLiteral("+0000")), Qt::RFC2822Date));
    // One more second makes up for the fraction that the time of day lacks.
    return now.toSecsSinceEpoch() + (seconds > 0 ? std::min(seconds, longestPauseS) + 1 : 0);
}

void recordDeliveryResult(records::AuditedTransaction& transaction, const DeliveryResult& result)
{
    // In the meantime the patient may have been erased, or the message rewritten.
    const auto message = transaction.db().row("SELECT * FROM outbox WHERE message_id = ?", {result.messageId});
    if (!message) return;
    const auto& failure = result.failure;

    // If this sender lost its connection to the database, and with it the lock, another one may have overtaken it. The
    // later messages are then sent again, so that the receiver ends with the latest state.
    if (!failure || mayHaveArrived(failure->error))
        for (const records::Row& later :
             transaction.db().rows("SELECT id FROM outbox WHERE (reading = ? OR report = ?) AND destination = ? AND id "
                                   "> ? AND state = 'delivered'",
                                   {message->integer("reading"), message->text("report"), message->text("destination"),
                                    message->integer("id")}))
            transaction.update(records::Table::Outbox, later.integer("id"), {{"state", OutboxState::Pending}});
    if (message->enumValue<OutboxState>("state") == OutboxState::Delivered) return;

    const QDateTime& now = transaction.entry().at;
    records::Fields fields{{"attempts", message->integer("attempts") + 1},
                           {"tried_at", now},
                           {"hitch", failure ? records::SqlValue(failure->error) : records::SqlValue()},
                           {"hitch_detail", failure ? sanitizeErrorDetail(failure->detail) : QString()}};
    if (failure && failure->error == DeliveryError::Deferred)
        fields.emplace_back("retry_unix_s", parseRetryAfter(failure->retryAfter, now));
    transaction.update(records::Table::Outbox, message->integer("id"), fields);
    if (!failure) endMessage(transaction, *message, OutboxState::Delivered);
}

} // namespace

Result<std::optional<DeliveryFailure>> beginSending(records::Records& records, const records::Receiver& receiver)
{
    return records::catchErrors([&]() -> std::optional<DeliveryFailure> {
        if (!records::unwrap(records.tryNamedLock(receiver.address())))
            return DeliveryFailure{DeliveryError::OtherSender, {}};
        const qint64 now = records.now().toSecsSinceEpoch();
        const auto deferred = records::unwrap(records.read(Permission::PatientCare, [&](Connection& db) {
            return db.row("SELECT retry_unix_s FROM outbox WHERE retry_unix_s > ? AND destination = ? ORDER BY "
                          "retry_unix_s DESC LIMIT 1",
                          {now, receiver.address()});
        }));
        if (!deferred) return std::nullopt;
        return DeliveryFailure{DeliveryError::Deferred,
                               QStringLiteral("%1 s").arg(deferred->integer("retry_unix_s") - now)};
    });
}

Result<void> endSending(records::Records& records, const records::Receiver& receiver)
{
    return records.releaseNamedLock(receiver.address());
}

Result<std::vector<OutboundMessage>> loadPendingMessages(records::Records& records, const OutboxFilter& filter,
                                                         OutboundMessageKey after)
{
    return records.read(Permission::PatientCare, [&](Connection& db) {
        std::vector<OutboundMessage> messages;
        db.stream("SELECT *, EXISTS (SELECT 1 FROM outbox earlier WHERE (earlier.reading = o.reading OR earlier.report "
                  "= o.report) "
                  "AND earlier.destination = o.destination AND earlier.patient_number = o.patient_number AND "
                  "earlier.state = 'delivered') AS is_filed FROM outbox o WHERE " +
                      pendingSqlCondition(filter) + " AND id > ? ORDER BY id LIMIT 100",
                  {filter.receiver.address(), after}, [&messages](const records::Row& row) {
                      messages.push_back(
                          {OutboundMessageKey{row.integer("id")}, nameSubject(row), row.text("message_id"),
                           row.text("body").toUtf8(),
                           !row.flag("is_filed") && row.enumValue<MessageKind>("kind") != MessageKind::Withdrawal});
                  });
        return messages;
    });
}

Result<void> recordDeliveryResults(records::Records& records, const OutboxFilter& filter,
                                   std::span<const DeliveryResult> results)
{
    if (results.empty()) return {};
    return records.write(Permission::Basic, records::AuditAction::SendMessages,
                         [&](records::AuditedTransaction& transaction) {
                             transaction.entry().patient = filter.patient;
                             transaction.entry().subject = filter.receiver.address();
                             for (const DeliveryResult& result : results)
                                 recordDeliveryResult(transaction, result);
                         });
}

Result<std::set<QString>> loadPendingSubjects(records::Records& records, const OutboxFilter& filter)
{
    return records.read(Permission::PatientCare, [&filter](Connection& db) {
        std::set<QString> subjects;
        db.stream("SELECT reading, report, patient_number FROM outbox WHERE " + pendingSqlCondition(filter),
                  {filter.receiver.address()},
                  [&subjects](const records::Row& row) { subjects.insert(nameSubject(row)); });
        return subjects;
    });
}

Result<void> cancelPendingMessages(records::Records& records, std::optional<OutboundMessageKey> messageKey)
{
    return records.write(
        Permission::ClinicalDecisions, records::AuditAction::CancelMessages,
        [messageKey](records::AuditedTransaction& transaction) {
            const auto rows =
                messageKey
                    ? transaction.db().rows(
                          "SELECT id, patient, reading, report FROM outbox WHERE state = 'waiting' AND id = ?",
                          {messageKey})
                    : transaction.db().rows("SELECT id, patient, reading, report FROM outbox WHERE state = 'waiting'");
            if (rows.empty())
                records::throwError(ErrorKind::NotFound, Message::tr("There is no such pending message."));
            for (const records::Row& row : rows)
                endMessage(transaction, row, OutboxState::Cancelled);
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

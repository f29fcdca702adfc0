#include "app/exchange/sending/reading_queue.h"
#include "app/workflows/outbox/outbox_delivery.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/common/credential_options.h"
#include "ui/cli/exchange/selection.h"
#include "ui/presentation/reports/signed_report_pdf.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct SendOptions {
    std::string patient;
    QString to;
    records::ReceiverCredentials credentials;
    double timeoutS = 10;
    SelectionOptions selection;
};

exchange::ConnectionSettings resolveConnection(const SendOptions& options, const records::InterfaceSettings& stored)
{
    if (options.to.isEmpty() && stored.receiver.isEmpty())
        records::throwError(
            ErrorKind::Usage,
            Message::tr("No receiver is configured. Specify --to, or configure one with: settings --receiver"));
    const auto receiver = unwrap(records::parseReceiver(options.to.isEmpty() ? stored.receiver : options.to));
    // The stored credentials must only ever be sent to the stored address.
    const records::ReceiverCredentials& given = options.credentials;
    records::ReceiverCredentials credentials =
        receiver.address() == stored.receiver ? stored.credentials : records::ReceiverCredentials();
    if (!given.tokenFile.isEmpty() || !given.clientId.isEmpty() || !given.tokenUrl.isEmpty()) {
        const QString authority = credentials.caCertificateFile;
        credentials = {};
        credentials.caCertificateFile = authority;
    }
    for (const auto& option : credentialOptions)
        if (!(given.*option.member).isEmpty()) credentials.*option.member = given.*option.member;
    exchange::ConnectionSettings connection = unwrap(exchange::loadConnectionSettings(receiver, credentials));
    connection.timeout = std::chrono::milliseconds(std::lround(options.timeoutS * 1000));
    return connection;
}

Report send(ConsoleApp& app, const SendOptions& options)
{
    const exchange::ConnectionSettings connection =
        resolveConnection(options, app.context().session.preferences().interfaces);
    std::optional<records::PatientKey> patient;
    Report report;
    unwrap(app.withRecords([&](records::Records& records) {
        unwrap(workflows::queueAutomaticMessages(records, ui::renderSignedReport));
        if (options.patient.empty()) return;
        patient = requirePatient(records, options.patient).key;
        report.warnings =
            unwrap(queueReadings(records, connection.receiver, *patient, parseSelection(options.selection)));
    }));
    std::optional<Result<workflows::DeliverySummary>> finished;
    const workflows::OutboxDelivery delivery(app.context().database, connection, patient);
    QObject::connect(&delivery, &workflows::OutboxDelivery::finished,
                     [&finished](const workflows::DeliverySummary& result) { finished = result; });
    QObject::connect(&delivery, &workflows::OutboxDelivery::failed,
                     [&finished](const Error& error) { finished = std::unexpected(error); });
    ConsoleApp::waitUntil([&finished] { return finished.has_value(); });
    const workflows::DeliverySummary summary = unwrap(*finished);
    report.text = fmt::format("{} delivered, {} queued\n", summary.deliveredReadings, summary.pendingReadings);
    report.json = {{"delivered", summary.deliveredReadings}, {"queued", summary.pendingReadings}};
    const qint64 waiting = unwrap(app.withRecords(
        [](records::Records& records) { return unwrap(exchange::loadOutboxView(records, 0)).pendingCount; }));
    if (waiting > 0 && summary.pendingReadings == 0)
        report.warnings.push_back(
            Message::tr("Messages pending for other addresses or patients: %1. See the outbox.").arg(waiting));
    if (summary.problem)
        report.failure = {
            ErrorKind::NotDelivered,
            Message::tr("%1 Queued messages will be sent on the next attempt.").arg(toMessage(*summary.problem))};
    return report;
}

struct OutboxOptions {
    std::optional<qint64> cancel;
    bool cancelAll = false;
};

Report listOutbox(records::Records& records, const OutboxOptions& options)
{
    if (options.cancel) unwrap(cancelPendingMessages(records, exchange::OutboundMessageKey{*options.cancel}));
    if (options.cancelAll) unwrap(exchange::cancelPendingMessages(records, std::nullopt));
    const exchange::OutboxView view = unwrap(exchange::loadOutboxView(records, 1000));
    Report report{fmt::format("{} waiting\n", view.pendingCount),
                  {{"waiting", view.pendingCount}, {"messages", Json::array()}},
                  {}};
    for (const exchange::OutboxEntry& entry : view.entries) {
        const std::string problem = entry.failure ? toMessage(*entry.failure).english() : "";
        std::string subject = entry.isReport ? "signed report" : "erased reading";
        if (entry.reading) subject = fmt::format("reading {}", std::to_underlying(*entry.reading));
        report.text += fmt::format("{:>6}  {:<9}  {:<10}  patient {}, {}, to {}  {}\n", std::to_underlying(entry.key),
                                   toString(entry.state), toString(entry.kind), entry.patientId.toStdString(), subject,
                                   entry.address.toStdString(), problem);
        report.json["messages"].push_back(
            {{"id", std::to_underlying(entry.key)},
             {"message_id", toJsonOrNull(entry.messageId)},
             {"to", toJsonOrNull(entry.address)},
             {"patient", toJsonOrNull(entry.patientId)},
             {"reading", entry.reading ? Json(std::to_underlying(*entry.reading)) : Json()},
             {"report", entry.isReport},
             {"kind", toString(entry.kind)},
             {"state", toString(entry.state)},
             {"queued_at", toJsonOrNull(records::toIsoString(entry.queuedAt))},
             {"attempts", entry.attempts},
             {"problem", toJsonOrNull(toQString(problem))}});
    }
    return report;
}

} // namespace

void addSendCommand(CLI::App& app, Output& output)
{
    RecordsCommand<SendOptions> command(
        app, output, "send", "Send readings to the health record, through the outbox",
        "  sphygma-cli send --patient 007 --to mllp://records.example:2575\n"
        "  sphygma-cli send --patient 007 --to https://records.example/fhir --token-file token.txt");
    SendOptions& options = command.options();
    command.add("--patient", "ID", &SendOptions::patient,
                "The patient ID. Without it, only pending and automatic messages are sent");
    addTextOption(command.app(), "--to", "mllp://HOST:PORT|URL", options.to,
                  "The receiver. Default: from the settings");
    for (const auto& option : credentialOptions)
        addTextOption(command.app(), "--" + std::string(option.name), option.type, options.credentials.*option.member,
                      option.description);
    command.app()
        .add_option("--timeout", options.timeoutS, "How long to wait for each answer")
        ->type_name("SECONDS")
        ->check(CLI::Range(0.01, 600.0));
    command.app()
        .add_option("--from", options.selection.period.from, "The first day, such as 2026-03-01")
        ->type_name("DATE");
    command.app().add_flag("--simulated", options.selection.simulated,
                           "Include simulated readings, marked as test data");
    runWorkflow(command, send);

    RecordsCommand<OutboxOptions> outbox(app, output, "outbox", "List the messages for the health record",
                                         "  sphygma-cli outbox\n  sphygma-cli outbox --cancel 12");
    outbox.add("--cancel", "ID", &OutboxOptions::cancel, "Cancel a pending message");
    outbox.app().add_flag("--cancel-all", outbox.options().cancelAll, "Cancel all pending messages");
    outbox.run(listOutbox);
}

} // namespace sphygma::cli

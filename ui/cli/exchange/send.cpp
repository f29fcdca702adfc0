#include "app/workflows/outbox/outbox_delivery.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/exchange/selection.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct SendOptions {
    std::string patient;
    QString to;
    QString tokenFile;
    QString caCertificateFile;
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
    // The stored token must only ever be sent to the stored address.
    const records::InterfaceSettings defaults =
        receiver.address() == stored.receiver ? stored : records::InterfaceSettings();
    exchange::ConnectionSettings connection = unwrap(exchange::loadConnectionSettings(
        receiver, options.tokenFile.isEmpty() ? defaults.tokenFile : options.tokenFile,
        options.caCertificateFile.isEmpty() ? defaults.caCertificateFile : options.caCertificateFile));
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
        unwrap(exchange::queueCorrections(records));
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
        report.text +=
            fmt::format("{:>6}  {:<9}  {:<10}  patient {}, reading {}, to {}  {}\n", std::to_underlying(entry.key),
                        toString(entry.state), toString(entry.kind), entry.patientId.toStdString(),
                        std::to_underlying(entry.reading), entry.address.toStdString(), problem);
        report.json["messages"].push_back({{"id", std::to_underlying(entry.key)},
                                           {"message_id", toJsonOrNull(entry.messageId)},
                                           {"to", toJsonOrNull(entry.address)},
                                           {"patient", toJsonOrNull(entry.patientId)},
                                           {"reading", std::to_underlying(entry.reading)},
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
                "The patient ID. Without it, only corrections and pending messages are sent");
    addTextOption(command.app(), "--to", "mllp://HOST:PORT|URL", options.to,
                  "The receiver. Default: from the settings");
    addTextOption(command.app(), "--token-file", "FILE", options.tokenFile, "The file with the bearer token");
    addTextOption(command.app(), "--ca-file", "FILE", options.caCertificateFile,
                  "The only CA certificate to trust, as PEM");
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

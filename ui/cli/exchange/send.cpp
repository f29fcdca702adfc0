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
    QString authorityFile;
    double timeoutS = 10;
    SelectionOptions selection;
};

exchange::Route routeOf(const SendOptions& options, const records::Interfaces& stored)
{
    if (options.to.isEmpty() && stored.receiver.isEmpty())
        records::refuse(ErrorKind::Usage,
                        Message::tr("No receiver is set. Give --to, or set one with: settings --receiver"));
    const auto receiver = must(records::parseReceiver(options.to.isEmpty() ? stored.receiver : options.to));
    // The stored token is for the stored address alone.
    const records::Interfaces usual = receiver.address() == stored.receiver ? stored : records::Interfaces();
    exchange::Route route =
        must(exchange::routeTo(receiver, options.tokenFile.isEmpty() ? usual.tokenFile : options.tokenFile,
                               options.authorityFile.isEmpty() ? usual.authorityFile : options.authorityFile));
    route.patience = std::chrono::milliseconds(std::lround(options.timeoutS * 1000));
    return route;
}

Report send(ConsoleApp& app, const SendOptions& options)
{
    const exchange::Route route = routeOf(options, app.context().session.preferences().interfaces);
    std::optional<records::PatientKey> patient;
    Report report;
    must(app.withRecords([&](records::Records& records) {
        must(exchange::queueCorrections(records));
        if (options.patient.empty()) return;
        patient = patientOf(records, options.patient).key;
        report.warnings = must(queueReadings(records, route.receiver, *patient, selectionOf(options.selection)));
    }));
    std::optional<Result<workflows::DeliveryResult>> finished;
    const workflows::OutboxDelivery delivery(app.context().database, route, patient);
    QObject::connect(&delivery, &workflows::OutboxDelivery::finished,
                     [&finished](const workflows::DeliveryResult& result) { finished = result; });
    QObject::connect(&delivery, &workflows::OutboxDelivery::failed,
                     [&finished](const Error& error) { finished = std::unexpected(error); });
    ConsoleApp::waitUntil([&finished] { return finished.has_value(); });
    const workflows::DeliveryResult tally = must(*finished);
    report.text = fmt::format("{} delivered, {} queued\n", tally.deliveredReadings, tally.waitingReadings);
    report.json = {{"delivered", tally.deliveredReadings}, {"queued", tally.waitingReadings}};
    const qint64 waiting =
        must(app.withRecords([](records::Records& records) { return must(exchange::viewOutbox(records, 0)).waiting; }));
    if (waiting > 0 && tally.waitingReadings == 0)
        report.warnings.push_back(
            Message::tr("Messages that wait for other addresses or patients: %1. See the outbox.").arg(waiting));
    if (tally.problem)
        report.failure = {
            ErrorKind::NotDelivered,
            Message::tr("%1 What is queued goes out with the next attempt.").arg(messageOf(*tally.problem))};
    return report;
}

struct OutboxOptions {
    std::optional<qint64> cancel;
    bool cancelAll = false;
};

Report listOutbox(records::Records& records, const OutboxOptions& options)
{
    if (options.cancel) must(cancelWaiting(records, exchange::ParcelKey{*options.cancel}));
    if (options.cancelAll) must(exchange::cancelWaiting(records, std::nullopt));
    const exchange::OutboxView view = must(exchange::viewOutbox(records, 1000));
    Report report{
        fmt::format("{} waiting\n", view.waiting), {{"waiting", view.waiting}, {"messages", Json::array()}}, {}};
    for (const exchange::OutboxEntry& entry : view.entries) {
        const std::string problem = entry.problem ? messageOf(*entry.problem).english() : "";
        report.text +=
            fmt::format("{:>6}  {:<9}  {:<10}  patient {}, reading {}, to {}  {}\n", std::to_underlying(entry.key),
                        nameOf(entry.state), nameOf(entry.kind), entry.patientNumber.toStdString(),
                        std::to_underlying(entry.reading), entry.address.toStdString(), problem);
        report.json["messages"].push_back({{"id", std::to_underlying(entry.key)},
                                           {"message_id", jsonOf(entry.messageId)},
                                           {"to", jsonOf(entry.address)},
                                           {"patient", jsonOf(entry.patientNumber)},
                                           {"reading", std::to_underlying(entry.reading)},
                                           {"kind", nameOf(entry.kind)},
                                           {"state", nameOf(entry.state)},
                                           {"queued_at", jsonOf(records::isoText(entry.queuedAt))},
                                           {"attempts", entry.attempts},
                                           {"problem", jsonOf(textOf(problem))}});
    }
    return report;
}

} // namespace

void addSend(CLI::App& app, Output& output)
{
    RecordsCommand<SendOptions> command(
        app, output, "send", "Send readings to the health record, through the outbox",
        "  sphygma-cli send --patient 007 --to mllp://records.example:2575\n"
        "  sphygma-cli send --patient 007 --to https://records.example/fhir --token-file token.txt");
    SendOptions& options = command.options();
    command.add("--patient", "ID", &SendOptions::patient, "Without it, only corrections and what is waiting are sent");
    addText(command.app(), "--to", "mllp://HOST:PORT|URL", options.to, "By default the receiver in the settings");
    addText(command.app(), "--token-file", "FILE", options.tokenFile, "It holds the bearer token");
    addText(command.app(), "--ca-file", "FILE", options.authorityFile, "The one authority to trust, as PEM");
    command.app()
        .add_option("--timeout", options.timeoutS, "How long to wait for each answer")
        ->type_name("SECONDS")
        ->check(CLI::Range(0.01, 600.0));
    command.app()
        .add_option("--from", options.selection.period.from, "The first day, like 2026-03-01")
        ->type_name("DATE");
    command.app().add_flag("--simulated", options.selection.simulated, "Simulated readings too, marked as test data");
    runWorkflow(command, send);

    RecordsCommand<OutboxOptions> outbox(app, output, "outbox", "List the messages for the health record",
                                         "  sphygma-cli outbox\n  sphygma-cli outbox --cancel 12");
    outbox.add("--cancel", "ID", &OutboxOptions::cancel, "Stops one that is waiting");
    outbox.app().add_flag("--cancel-all", outbox.options().cancelAll, "Stops all that are waiting");
    outbox.run(listOutbox);
}

} // namespace sphygma::cli

#include "app/workflows/service/service_check.h"
#include "core/base/paths.h"
#include "ui/cli/abpm/review_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/devices/device_task.h"
#include "ui/cli/service/equipment.h"
#include "ui/presentation/reports/service_report.h"
#include "ui/presentation/text/service_wording.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

struct ServiceOptions {
    std::string device;
    std::string reference;
    std::string instrument;
    std::string report;
    std::vector<service::Test> tests;
    bool nobodyWears = false;
    bool adjust = false;
    bool sign = false;
};

Report findingsReport(const service::Check& check)
{
    using ui::ServiceWording;
    Report report{{}, {{"passed", check.passed()}, {"tests", Json::array()}}, {}};
    for (const service::Finding& finding : check.findings) {
        report.json["tests"].push_back(jsonOf(finding));
        report.text += fmt::format("  {:<23}{:>15}  {:<14} {}\n", ServiceWording::of(finding.test).toStdString(),
                                   ServiceWording::valueOf(finding).toStdString(),
                                   ServiceWording::limitOf(finding.test).toStdString(),
                                   ServiceWording::verdictOf(finding.passed()).toStdString());
    }
    for (const QString& remark : ServiceWording::remarksOn(check))
        report.text += "  " + remark.toStdString() + "\n";
    report.json["as_found"] = check.asFound ? jsonOf(*check.asFound) : Json();
    return report;
}

/// Takes the reference manometer's values from standard input, a line for each point.
class ReferencePrompt {
public:
    /// Never blocks. Returns false once a value is wanted that cannot come any more.
    bool update(workflows::ServiceCheck& check, ProgressPrinter& printer)
    {
        if (!check.wantsReference()) {
            m_point.reset();
            return true;
        }
        const device::ServiceProgress& progress = *check.snapshot().progress.service;
        const std::string prompt = fmt::format("The reference shows, near {:.0f} mmHg: ", progress.target);
        if (std::exchange(m_point, progress.points.size()) != progress.points.size()) {
            m_answered = false;
            printer.print(prompt);
        }
        if (const auto line = m_answered ? std::nullopt : m_input.takeLine()) {
            const auto entered = check.enterReference(textOf(*line));
            m_answered = entered.has_value();
            if (!entered) printer.print(entered.error().message.english() + '\n' + prompt);
        }
        return !m_input.atEnd();
    }

    bool ranOutOfInput() const { return m_input.atEnd(); }

private:
    LineReader m_input;
    /// The number of the point that is asked for, and whether it has its value.
    std::optional<std::size_t> m_point;
    bool m_answered = false;
};

/// Returns when the tests have ended, and the database has taken or refused their results.
void runTests(ConsoleApp& app, workflows::ServiceCheck& check, const ServiceOptions& options)
{
    const workflows::ServiceCheckPlan plan{textOf(options.device), textOf(options.reference),
                                           textOf(options.instrument), options.tests, options.adjust};
    must(check.validate(plan));
    must(app.withRecords([&options](records::Records& records) { checkOutput(records, options.report); }));
    if (check.isReal(plan.address) && !options.nobodyWears &&
        !confirmOnTerminal("These tests go beyond what an arm may bear. Is it certain that nobody wears the cuff?"))
        records::refuse(ErrorKind::Usage, Message::tr("These tests go beyond what an arm may bear. Make sure that "
                                                      "nobody wears the cuff, and say so with --no-patient."));

    ProgressPrinter printer;
    ReferencePrompt prompt;
    const QObject whileRunning;
    QObject::connect(&check, &workflows::ServiceCheck::updated, &whileRunning, [&] {
        if (!prompt.update(check, printer)) check.discard();
        printer.showStatus(check.wantsReference() ? "" : formatProgress(check.snapshot()));
    });
    app.stopDevicesOnInterrupt();
    must(check.start(plan));
    ConsoleApp::waitUntil(
        [&check] { return !check.running() && check.storing() != workflows::ServiceCheck::Storing::Waiting; });
    if (prompt.ranOutOfInput())
        records::refuse(
            ErrorKind::Usage,
            Message::tr(
                "The static test needs the reference manometer's values: type them in, or give --reference DEVICE."));
}

/// Signs the stored check if that was asked for, and adds what the equipment register now says.
void reportStoredCheck(ConsoleApp& app, const workflows::ServiceCheck& check, const ServiceOptions& options,
                       Report& report)
{
    const qint64 number = check.number();
    report.json["id"] = number;
    const records::EquipmentFile file =
        must(app.withRecords([&options, number, serial = check.serial()](records::Records& records) {
            if (options.sign) must(signCheck(records, number));
            return must(loadEquipment(records, serial));
        }));
    const Report equipment = reportOf(file, app.context().clock.now().date());
    report.json["device"] = equipment.json;
    report.text += fmt::format("  Saved as check {}\n", number) + equipment.text;
    if (!options.report.empty()) {
        const ReportLanguage language;
        must(ui::writeServiceReport(file, number, app.context().session.preferences(), pathFromUtf8(options.report)));
    }
}

Report runService(ConsoleApp& app, const ServiceOptions& options)
{
    must(app.withRecords([](records::Records& records) { must(records::checkMayService(records)); }));
    std::optional<Error> saveFailure;
    workflows::ServiceCheck check(app.context());
    QObject::connect(&check, &workflows::ServiceCheck::saveFailed,
                     [&saveFailure](const Error& error) { saveFailure = error; });
    runTests(app, check, options);
    if (check.check().findings.empty()) throw records::Failure(check.abort().value());

    Report report = findingsReport(check.check());
    report.json["simulated"] = check.origin() == Origin::Simulated;
    if (check.origin() == Origin::Simulated) report.text += "  Simulated: no real device was checked.\n";
    if (!check.check().passed())
        report.failure = {ErrorKind::CheckFailed,
                          Message::tr("The device has failed, and is blocked for patients until it passes.")};
    if (check.abort()) {
        report.failure = check.abort();
        report.json["passed"] = false;
    }
    if (saveFailure)
        report.failure = saveFailure;
    else if (const auto reported = records::attempt([&] { reportStoredCheck(app, check, options, report); }); !reported)
        report.failure = reported.error();
    return report;
}

void addServiceTests(CLI::App& group, Output& output, const std::string& name, const std::string& purpose,
                     std::vector<service::Test> tests)
{
    using Options = ServiceOptions;
    RecordsCommand<Options> command(
        group, output, name, purpose,
        fmt::format("  sphygma-cli service {0} --device sim:speed=max --json\n  sphygma-cli service {0} --device "
                    "sphygma:/dev/ttyACM0 --no-patient --sign --report check.pdf",
                    name));
    Options& options = command.options();
    options.tests = std::move(tests);
    addDeviceOption(command.app(), options.device);
    command.app().add_flag("--no-patient", options.nobodyWears,
                           "Nobody wears the cuff. Without it, a terminal is asked");
    if (std::ranges::count(options.tests, service::Test::Static) > 0) {
        command.add("--reference", "DEVICE", &Options::reference,
                    "A manometer on a second port. Without it, its values are typed in");
        command.app().add_flag("--adjust", options.adjust, "Adjust zero and span, and test again");
    }
    command.add("--instrument", "TEXT", &Options::instrument,
                "The reference instrument, with its number and certificate");
    command.app().add_flag("--sign", options.sign, "Sign the record");
    command.add("--report", "PDF", &Options::report, "The record to write");
    addLanguageOption(command.app());
    runWorkflow(command, runService);
}

} // namespace

void addService(CLI::App& app, Output& output)
{
    CLI::App& group = addGroup(app, "service", "Test and adjust a cuff device, and keep the register");
    const auto all = allOf<service::Test>();
    for (const service::Test test : all)
        addServiceTests(group, output, std::string(nameOf(test)),
                        ui::ServiceWording::methodOf(test).chopped(1).toStdString(), {test});
    addServiceTests(group, output, "all", "All six tests", {all.begin(), all.end()});
    addRegisterCommands(group, output);
}

} // namespace sphygma::cli

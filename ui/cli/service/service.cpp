#include "app/workflows/service/service_check.h"
#include "core/base/paths.h"
#include "ui/cli/abpm/abpm_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/devices/device_task.h"
#include "ui/cli/service/equipment.h"
#include "ui/presentation/reports/service_report.h"
#include "ui/presentation/text/service_formatter.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

struct ServiceOptions {
    std::string device;
    std::string reference;
    std::string instrument;
    std::string report;
    std::vector<service::ServiceTest> tests;
    bool nobodyWears = false;
    bool adjust = false;
    bool sign = false;
};

Report makeServiceResultsReport(const service::CheckResults& check)
{
    using ui::ServiceFormatter;
    Report report{{}, {{"passed", check.passed()}, {"tests", Json::array()}}, {}};
    for (const service::TestResult& finding : check.findings) {
        report.json["tests"].push_back(serviceTestResultToJson(finding));
        report.text +=
            fmt::format("  {:<23}{:>15}  {:<14} {}\n", ServiceFormatter::displayName(finding.test).toStdString(),
                        ServiceFormatter::formatResultValue(finding).toStdString(),
                        ServiceFormatter::formatLimit(finding.test).toStdString(),
                        ServiceFormatter::formatPassFail(finding.passed()).toStdString());
    }
    for (const QString& remark : ServiceFormatter::formatRemarks(check))
        report.text += "  " + remark.toStdString() + "\n";
    report.json["as_found"] = check.asFound ? serviceTestResultToJson(*check.asFound) : Json();
    return report;
}

/// Reads the reference manometer's values from standard input, one line per test point.
class ReferencePrompt {
public:
    /// Never blocks. Returns false once a value is needed but the input has ended.
    bool update(workflows::ServiceCheck& check, ProgressPrinter& printer)
    {
        if (!check.isAwaitingReference()) {
            m_point.reset();
            return true;
        }
        const device::ServiceProgress& progress = *check.snapshot().progress.service;
        const std::string prompt = fmt::format("Reference pressure (target {:.0f} mmHg): ", progress.target);
        if (std::exchange(m_point, progress.points.size()) != progress.points.size()) {
            m_answered = false;
            printer.print(prompt);
        }
        if (const auto line = m_answered ? std::nullopt : m_input.takeLine()) {
            const auto entered = check.enterReference(toQString(*line));
            m_answered = entered.has_value();
            if (!entered) printer.print(entered.error().message.english() + '\n' + prompt);
        }
        return !m_input.atEnd();
    }

    bool ranOutOfInput() const { return m_input.atEnd(); }

private:
    LineReader m_input;
    /// The index of the point being prompted for, and whether its value has been entered.
    std::optional<std::size_t> m_point;
    bool m_answered = false;
};

/// Returns once the tests have ended and the database has stored or rejected their results.
void runTests(ConsoleApp& app, workflows::ServiceCheck& check, const ServiceOptions& options)
{
    const workflows::ServiceCheckPlan plan{toQString(options.device), toQString(options.reference),
                                           toQString(options.instrument), options.tests, options.adjust};
    unwrap(check.validate(plan));
    unwrap(app.withRecords([&options](records::Records& records) { checkOutputFile(records, options.report); }));
    if (check.isPhysicalDevice(plan.address) && !options.nobodyWears &&
        !confirmOnTerminal("These tests are not safe on a person. Are you certain that nobody is wearing the cuff?"))
        records::throwError(ErrorKind::Usage, Message::tr("These tests are not safe on a person. Make sure that nobody "
                                                          "is wearing the cuff, and confirm this with --no-patient."));

    ProgressPrinter printer;
    ReferencePrompt prompt;
    const QObject whileRunning;
    QObject::connect(&check, &workflows::ServiceCheck::updated, &whileRunning, [&] {
        if (!prompt.update(check, printer)) check.discard();
        printer.showStatus(check.isAwaitingReference() ? "" : formatProgress(check.snapshot()));
    });
    app.stopDevicesOnInterrupt();
    unwrap(check.start(plan));
    ConsoleApp::waitUntil(
        [&check] { return !check.isRunning() && check.saveState() != workflows::ServiceCheck::SaveState::Saving; });
    if (prompt.ranOutOfInput())
        records::throwError(ErrorKind::Usage, Message::tr("The static test needs the reference manometer's values. "
                                                          "Enter them manually, or specify --reference DEVICE."));
}

/// Signs the stored check if requested, and adds the device's new status from the equipment register to the report.
void reportStoredCheck(ConsoleApp& app, const workflows::ServiceCheck& check, const ServiceOptions& options,
                       Report& report)
{
    const qint64 number = check.number();
    report.json["id"] = number;
    const records::EquipmentRecord equipmentRecord =
        unwrap(app.withRecords([&options, number, serial = check.serial()](records::Records& records) {
            if (options.sign) unwrap(signCheck(records, number));
            return unwrap(loadEquipment(records, serial));
        }));
    const Report equipment = makeEquipmentReport(equipmentRecord, app.context().clock.now().date());
    report.json["device"] = equipment.json;
    report.text += fmt::format("  Saved as check {}\n", number) + equipment.text;
    if (!options.report.empty()) {
        const ReportLanguage language;
        unwrap(records::unwrap(ui::layOutServiceReport(equipmentRecord, number, app.context().session.preferences()))
                   .save(pathFromUtf8(options.report)));
    }
}

Report runService(ConsoleApp& app, const ServiceOptions& options)
{
    unwrap(app.withRecords([](records::Records& records) { unwrap(records::checkMayService(records)); }));
    std::optional<Error> saveFailure;
    workflows::ServiceCheck check(app.context());
    QObject::connect(&check, &workflows::ServiceCheck::saveFailed,
                     [&saveFailure](const Error& error) { saveFailure = error; });
    runTests(app, check, options);
    if (check.check().findings.empty()) throw records::Failure(check.abortReason().value());

    Report report = makeServiceResultsReport(check.check());
    report.json["simulated"] = check.origin() == Origin::Simulated;
    if (check.origin() == Origin::Simulated) report.text += "  Simulated: no real device was checked.\n";
    if (!check.check().passed())
        report.failure = {ErrorKind::CheckFailed,
                          Message::tr("The device failed the check, and is blocked for patient use until it passes.")};
    if (check.abortReason()) {
        report.failure = check.abortReason();
        report.json["passed"] = false;
    }
    if (saveFailure)
        report.failure = saveFailure;
    else if (const auto reported = records::catchErrors([&] { reportStoredCheck(app, check, options, report); });
             !reported)
        report.failure = reported.error();
    return report;
}

void addServiceTests(CLI::App& group, Output& output, const std::string& name, const std::string& purpose,
                     std::vector<service::ServiceTest> tests)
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
                           "Confirm that nobody is wearing the cuff. Otherwise you are asked on the terminal");
    if (std::ranges::count(options.tests, service::ServiceTest::Static) > 0) {
        command.add("--reference", "DEVICE", &Options::reference,
                    "A manometer on a second port. Otherwise its values are entered manually");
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

void addServiceCommand(CLI::App& app, Output& output)
{
    CLI::App& group =
        addCommandGroup(app, "service", "Test and adjust a cuff device, and manage the equipment register");
    const auto all = enumValues<service::ServiceTest>();
    for (const service::ServiceTest test : all)
        addServiceTests(group, output, std::string(toString(test)),
                        ui::ServiceFormatter::describeMethod(test).chopped(1).toStdString(), {test});
    addServiceTests(group, output, "all", "All six tests", {all.begin(), all.end()});
    addEquipmentRegisterCommands(group, output);
}

} // namespace sphygma::cli

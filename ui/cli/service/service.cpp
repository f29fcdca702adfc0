#include "app/records/typed_text.h"
#include "app/workflows/measurement/entry.h"
#include "core/base/paths.h"
#include "device/station/reference_manometer.h"
#include "ui/cli/abpm/review_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/devices/device_task.h"
#include "ui/cli/service/equipment.h"
#include "ui/cli/service/typed_manometer.h"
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

std::shared_ptr<const device::Outcome> runTests(records::Records& records, const ServiceOptions& options)
{
    const bool simulator = device::isSimulator(options.device);
    if (!simulator && !options.nobodyWears &&
        !confirmOnTerminal("These tests go beyond what an arm may bear. Is it certain that nobody wears the cuff?"))
        records::refuse(ErrorKind::Usage, Message::tr("These tests go beyond what an arm may bear. Make sure that "
                                                      "nobody wears the cuff, and say so with --no-patient."));

    JobPool pool(1);
    device::ServicePlan plan{options.tests, options.adjust, must(standingsIn(records)), {}};
    const bool typed = !simulator && options.reference.empty();
    TypedManometer manometer;
    if (typed) manometer.serve(plan);
    if (!options.reference.empty()) must(readReferenceFrom(pool, options.reference, plan));
    auto outcome = must(runTask(options.device, plan, {}, [&](const device::Snapshot& snapshot) {
        return !typed || manometer.follow(snapshot.progress);
    }));
    if (manometer.ranOut())
        records::refuse(
            ErrorKind::Usage,
            Message::tr(
                "The static test needs the reference manometer's values: type them in, or give --reference DEVICE."));
    return outcome;
}

/// Adds what the register says after it.
void storeCheck(records::Records& records, const ServiceOptions& options, const device::Outcome& outcome,
                Report& report)
{
    const QString serial = textOf(outcome.standing.identity);
    const qint64 number =
        must(addCheck(records, serial, device::checkOf(outcome, records.now(), textOf(options.instrument))));
    if (options.sign) must(signCheck(records, number));
    const records::EquipmentFile file = must(loadEquipment(records, serial));
    report.json["id"] = number;
    report.json["device"] = reportOf(file, records.now().date()).json;
    report.text += fmt::format("  Saved as check {}\n", number) + reportOf(file, records.now().date()).text;
    if (!options.report.empty()) {
        const ReportLanguage language;
        must(ui::writeServiceReport(file, number, must(loadPreferences(records)), pathFromUtf8(options.report)));
    }
}

Report runService(records::Records& records, const ServiceOptions& options)
{
    must(records::checkMayService(records));
    must(checkCan(must(device::parseAddress(options.device)), device::Ability::Service));
    records::checkedLine(textOf(options.instrument), Message::tr("The reference instrument"), records::Need::Optional);
    checkOutput(records, options.report);

    const auto outcome = runTests(records, options);
    if (!outcome->check || outcome->check->findings.empty()) throw records::Failure(outcome->abort.value());
    Report report = findingsReport(*outcome->check);
    report.json["simulated"] = outcome->recording.origin == Origin::Simulated;
    if (outcome->recording.origin == Origin::Simulated) report.text += "  Simulated: no real device was checked.\n";
    report.warnings = outcome->recording.warnings;
    if (!outcome->check->passed())
        report.failure = {ErrorKind::CheckFailed,
                          Message::tr("The device has failed, and is blocked for patients until it passes.")};
    if (outcome->abort) {
        report.failure = outcome->abort;
        report.json["passed"] = false;
    }
    if (const auto stored = records::attempt([&] { storeCheck(records, options, *outcome, report); }); !stored)
        report.failure = {stored.error().kind,
                          report.json.contains("id")
                              ? stored.error().message
                              : Message::tr("The check was NOT saved. %1").arg(stored.error().message)};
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
    command.run(runService);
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

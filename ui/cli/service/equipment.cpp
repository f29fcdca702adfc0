#include "ui/cli/service/equipment.h"

#include "core/base/paths.h"
#include "ui/cli/abpm/abpm_report.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/service_report.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/service_formatter.h"

#include <fmt/format.h>

using namespace Qt::StringLiterals;

namespace sphygma::cli {
namespace {

struct EquipmentRegisterOptions {
    std::string serial;
    std::optional<std::string> model;
    std::optional<std::string> usedWith;
    std::optional<clinical::CuffSize> size;
    std::optional<records::CheckInterval> rule;
    std::optional<bool> retired;
    std::string day;
    std::string by;
    qint64 check = 0;
    std::string report;
};

Report makeEquipmentHistoryReport(const records::EquipmentRecord& equipmentRecord, QDate today)
{
    Report report = makeEquipmentReport(equipmentRecord, today);
    report.json["checks"] = Json::array();
    for (const records::StoredCheck& stored : equipmentRecord.checks) {
        Json tests = Json::array();
        for (const service::TestResult& finding : stored.check.findings)
            tests.push_back(serviceTestResultToJson(finding));
        report.json["checks"].push_back(
            {{"id", stored.number},
             {"at", toJsonOrNull(records::toIsoString(stored.at))},
             {"by", toJsonOrNull(stored.by)},
             {"instrument", toJsonOrNull(stored.instrument)},
             {"passed", stored.check.passed()},
             {"tests", tests},
             {"simulated", stored.simulated},
             {"elsewhere", stored.isExternal},
             {"signed_by", stored.signature ? toJsonOrNull(stored.signature->by) : Json()}});
        report.text +=
            fmt::format("  {:>6}  {}  {}  {}{}\n", stored.number, stored.at.date().toString(Qt::ISODate).toStdString(),
                        ui::ServiceFormatter::formatPassFail(stored.check.passed()).toStdString(),
                        ui::ServiceFormatter::formatTestList(stored).toStdString(), stored.signature ? "; signed" : "");
    }
    return report;
}

Report reloadEquipmentHistory(records::Records& records, const EquipmentRegisterOptions& options)
{
    return makeEquipmentHistoryReport(unwrap(loadEquipment(records, toQString(options.serial))), records.now().date());
}

Report listEquipment(records::Records& records, const EquipmentRegisterOptions& /*options*/)
{
    Report report{{}, {{"equipment", Json::array()}}, {}};
    for (const records::EquipmentRecord& equipmentRecord : unwrap(loadEquipmentRegister(records))) {
        const Report one = makeEquipmentHistoryReport(equipmentRecord, records.now().date());
        report.text += one.text;
        report.json["equipment"].push_back(one.json);
    }
    if (report.text.empty()) report.text = "The equipment register is empty.\n";
    return withNewDatabaseWarning(report, records);
}

Report registerEquipment(records::Records& records, const EquipmentRegisterOptions& options)
{
    const auto known = loadEquipment(records, toQString(options.serial));
    records::Equipment equipment = known ? known->equipment : records::Equipment{toQString(options.serial), {}, {}, {}};
    if (options.model) equipment.model = toQString(*options.model);
    if (options.usedWith) equipment.usedWith = toQString(*options.usedWith);
    if (options.size) equipment.size = options.size;
    equipment.rule = options.rule.value_or(equipment.rule);
    equipment.retired = options.retired.value_or(equipment.retired);
    unwrap(known ? editEquipment(records, known->equipment, equipment) : addEquipment(records, equipment));
    return reloadEquipmentHistory(records, options);
}

Report recordExternalCheck(records::Records& records, const EquipmentRegisterOptions& options)
{
    unwrap(addExternalCheck(records, toQString(options.serial), unwrap(records::parseDay(toQString(options.day))),
                            toQString(options.by)));
    return reloadEquipmentHistory(records, options);
}

Report writeCheckReport(records::Records& records, const EquipmentRegisterOptions& options)
{
    checkOutputFile(records, options.report);
    for (const records::EquipmentRecord& equipmentRecord : unwrap(loadEquipmentRegister(records))) {
        if (std::ranges::count(equipmentRecord.checks, options.check, &records::StoredCheck::number) == 0) continue;
        const ReportLanguage language;
        unwrap(
            records::unwrap(ui::layOutServiceReport(equipmentRecord, options.check, unwrap(loadPreferences(records))))
                .save(pathFromUtf8(options.report)));
        return makeSuccessReport("The record is in " + options.report);
    }
    records::throwError(ErrorKind::NotFound, Message::tr("There is no check %1.").arg(options.check));
}

} // namespace

Json serviceTestResultToJson(const service::TestResult& finding)
{
    Json json{
        {"name", toString(finding.test)},   {"value", rounded(finding.value, 2)},
        {"unit", unitSymbol(finding.test)}, {"limit", testLimit(finding.test)},
        {"passed", finding.passed()},       {"remark", finding.remark ? Json(finding.remark->english()) : Json()}};
    for (const service::StaticTestPoint& point : finding.points)
        json["points"].push_back({{"reference_mmHg", rounded(point.reference, 2)},
                                  {"shown_mmHg", rounded(point.shown, 2)},
                                  {"rising", point.rising}});
    return json;
}

Report makeEquipmentReport(const records::EquipmentRecord& equipmentRecord, QDate today)
{
    const records::Equipment& equipment = equipmentRecord.equipment;
    const auto due = equipmentRecord.dueDate();
    const QString day = due ? due->toString(Qt::ISODate) : QString();
    const QString line = ui::Formatter::joinItems(
        {equipment.serial, ui::ServiceFormatter::describeEquipment(equipment),
         ui::ServiceFormatter::describeStatus(equipmentRecord, today).text, due ? u"due "_s + day : QString(),
         u"cycles %1"_s.arg(equipmentRecord.cycles),
         equipmentRecord.drift() ? u"drift "_s + ui::ServiceFormatter::formatDrift(equipmentRecord) : QString(),
         equipmentRecord.adjustment.number > 0
             ? u"adjustment "_s + ui::ServiceFormatter::formatAdjustment(equipmentRecord.adjustment)
             : QString()});
    return {"  " + line.toStdString() + "\n",
            {{"serial", toJsonOrNull(equipment.serial)},
             {"model", toJsonOrNull(equipment.model)},
             {"cuff", toJsonOrNull(equipment.size)},
             {"used_with", toJsonOrNull(equipment.usedWith)},
             {"rule", toString(equipment.rule)},
             {"retired", equipment.retired},
             {"cycles", equipmentRecord.cycles},
             {"drift_mmHg", rounded(equipmentRecord.drift(), 2)},
             {"due", toJsonOrNull(day)},
             {"overdue", due && *due < today},
             {"blocked", !equipmentRecord.failedTests().empty()},
             {"calibration",
              {{"id", equipmentRecord.adjustment.number},
               {"offset_mmHg", equipmentRecord.adjustment.offset},
               {"gain", equipmentRecord.adjustment.gain}}}},
            {}};
}

void addEquipmentRegisterCommands(CLI::App& group, Output& output)
{
    using Options = EquipmentRegisterOptions;
    const auto commandFor = [&](const std::string& name, const std::string& purpose, const std::string& example) {
        return RecordsCommand<Options>(group, output, name, purpose, "  sphygma-cli service " + name + " " + example);
    };
    const auto addSerial = [](RecordsCommand<Options>& command) {
        command.add("--serial", "TEXT", &Options::serial, "The serial number")->required();
    };
    const auto addNumberOfCheck = [](RecordsCommand<Options>& command) {
        command.add("CHECK", "NUMBER", &Options::check, "The check's number, as shown by `service list`")->required();
    };

    commandFor("list", "List the devices and cuffs, with their checks", "--json").run(listEquipment);

    auto save = commandFor("register", "Add a device or a cuff, or change it",
                           "--serial C-17 --cuff-size large-adult --used-with A1");
    addSerial(save);
    save.add("--model", "TEXT", &Options::model, "");
    addChoiceOption(save.app(), "--cuff-size", save.options().size, "Register a cuff of this size instead of a device");
    save.add("--used-with", "SERIAL", &Options::usedWith,
             "The device that a cuff is used with. Its readings with this cuff size count as the cuff's cycles");
    addChoiceOption(save.app(), "--rule", save.options().rule, "The interval between checks. Default: german");
    save.app().add_flag("--retired,!--in-use", save.options().retired, "Whether it is out of use");
    save.run(registerEquipment);

    auto note = commandFor("note", "Record a passed external check",
                           "--serial A1 --on 2026-03-10 --by \"Test laboratory, certificate 17\"");
    addSerial(note);
    note.add("--on", "DATE", &Options::day, "The day of the check")->required();
    note.add("--by", "TEXT", &Options::by, "Who checked it, and their certificate")->required();
    note.run(recordExternalCheck);

    auto undo = commandFor("undo", "Withdraw a device's last adjustment", "--serial A1");
    addSerial(undo);
    undo.run([](records::Records& records, const Options& options) {
        unwrap(withdrawAdjustment(records, toQString(options.serial)));
        return reloadEquipmentHistory(records, options);
    });

    auto sign = commandFor("sign", "Sign a check", "3");
    addNumberOfCheck(sign);
    sign.run([](records::Records& records, const Options& options) {
        unwrap(signCheck(records, options.check));
        return makeSuccessReport("The check is signed.");
    });

    auto record = commandFor("report", "Write a check's record", "3 --out check.pdf");
    addNumberOfCheck(record);
    record.add("--out", "PDF", &Options::report, "")->required();
    addLanguageOption(record.app());
    record.run(writeCheckReport);
}

} // namespace sphygma::cli

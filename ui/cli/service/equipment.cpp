#include "ui/cli/service/equipment.h"

#include "core/base/paths.h"
#include "ui/cli/abpm/review_report.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/service_report.h"
#include "ui/presentation/text/service_wording.h"
#include "ui/presentation/text/wording.h"

#include <fmt/format.h>

using namespace Qt::StringLiterals;

namespace sphygma::cli {
namespace {

struct RegisterOptions {
    std::string serial;
    std::optional<std::string> model;
    std::optional<std::string> usedWith;
    std::optional<clinical::CuffSize> size;
    std::optional<records::CheckRule> rule;
    std::optional<bool> retired;
    std::string day;
    std::string by;
    qint64 check = 0;
    std::string report;
};

Report historyOf(const records::EquipmentFile& file, QDate today)
{
    Report report = reportOf(file, today);
    report.json["checks"] = Json::array();
    for (const records::StoredCheck& stored : file.checks) {
        Json tests = Json::array();
        for (const service::Finding& finding : stored.check.findings)
            tests.push_back(jsonOf(finding));
        report.json["checks"].push_back({{"id", stored.number},
                                         {"at", jsonOf(records::isoText(stored.at))},
                                         {"by", jsonOf(stored.by)},
                                         {"instrument", jsonOf(stored.instrument)},
                                         {"passed", stored.check.passed()},
                                         {"tests", tests},
                                         {"simulated", stored.simulated},
                                         {"elsewhere", stored.elsewhere},
                                         {"signed_by", stored.signature ? jsonOf(stored.signature->by) : Json()}});
        report.text +=
            fmt::format("  {:>6}  {}  {}  {}{}\n", stored.number, stored.at.date().toString(Qt::ISODate).toStdString(),
                        ui::ServiceWording::verdictOf(stored.check.passed()).toStdString(),
                        ui::ServiceWording::testsOf(stored).toStdString(), stored.signature ? "; signed" : "");
    }
    return report;
}

Report historyAfterChange(records::Records& records, const RegisterOptions& options)
{
    return historyOf(must(loadEquipment(records, textOf(options.serial))), records.now().date());
}

Report listRegister(records::Records& records, const RegisterOptions& /*options*/)
{
    Report report{{}, {{"equipment", Json::array()}}, {}};
    for (const records::EquipmentFile& file : must(loadRegister(records))) {
        const Report one = historyOf(file, records.now().date());
        report.text += one.text;
        report.json["equipment"].push_back(one.json);
    }
    if (report.text.empty()) report.text = "The register is empty.\n";
    return notingIfNew(report, records);
}

Report registerEquipment(records::Records& records, const RegisterOptions& options)
{
    const auto known = loadEquipment(records, textOf(options.serial));
    records::Equipment equipment = known ? known->equipment : records::Equipment{textOf(options.serial), {}, {}, {}};
    if (options.model) equipment.model = textOf(*options.model);
    if (options.usedWith) equipment.usedWith = textOf(*options.usedWith);
    if (options.size) equipment.size = options.size;
    equipment.rule = options.rule.value_or(equipment.rule);
    equipment.retired = options.retired.value_or(equipment.retired);
    must(saveEquipment(records, equipment));
    return historyAfterChange(records, options);
}

Report noteCheck(records::Records& records, const RegisterOptions& options)
{
    must(noteCheckElsewhere(records, textOf(options.serial), must(records::parseDay(textOf(options.day))),
                            textOf(options.by)));
    return historyAfterChange(records, options);
}

Report writeRecordOfCheck(records::Records& records, const RegisterOptions& options)
{
    checkOutput(records, options.report);
    for (const records::EquipmentFile& file : must(loadRegister(records))) {
        if (std::ranges::count(file.checks, options.check, &records::StoredCheck::number) == 0) continue;
        const ReportLanguage language;
        must(ui::writeServiceReport(file, options.check, must(loadPreferences(records)), pathFromUtf8(options.report)));
        return done("The record is in " + options.report);
    }
    records::refuse(ErrorKind::NotFound, Message::tr("There is no check %1.").arg(options.check));
}

} // namespace

Json jsonOf(const service::Finding& finding)
{
    Json json{{"name", nameOf(finding.test)}, {"value", rounded(finding.value, 2)},
              {"unit", unitOf(finding.test)}, {"limit", limitOf(finding.test)},
              {"passed", finding.passed()},   {"remark", finding.remark ? Json(finding.remark->english()) : Json()}};
    for (const service::Point& point : finding.points)
        json["points"].push_back({{"reference_mmHg", rounded(point.reference, 2)},
                                  {"shown_mmHg", rounded(point.shown, 2)},
                                  {"rising", point.rising}});
    return json;
}

Report reportOf(const records::EquipmentFile& file, QDate today)
{
    const records::Equipment& equipment = file.equipment;
    const auto due = file.due();
    const QString day = due ? due->toString(Qt::ISODate) : QString();
    const QString line = ui::Wording::row(
        {equipment.serial, ui::ServiceWording::kindOf(equipment), ui::ServiceWording::stateOf(file, today).words,
         due ? u"due "_s + day : QString(), u"cycles %1"_s.arg(file.cycles),
         file.drift() ? u"drift "_s + ui::ServiceWording::driftOf(file) : QString(),
         file.adjustment.number > 0 ? u"adjustment "_s + ui::ServiceWording::of(file.adjustment) : QString()});
    return {
        "  " + line.toStdString() + "\n",
        {{"serial", jsonOf(equipment.serial)},
         {"model", jsonOf(equipment.model)},
         {"cuff", jsonOf(equipment.size)},
         {"used_with", jsonOf(equipment.usedWith)},
         {"rule", nameOf(equipment.rule)},
         {"retired", equipment.retired},
         {"cycles", file.cycles},
         {"drift_mmHg", rounded(file.drift(), 2)},
         {"due", jsonOf(day)},
         {"overdue", due && *due < today},
         {"blocked", !file.failedTests().empty()},
         {"calibration",
          {{"id", file.adjustment.number}, {"offset_mmHg", file.adjustment.offset}, {"gain", file.adjustment.gain}}}},
        {}};
}

void addRegisterCommands(CLI::App& group, Output& output)
{
    using Options = RegisterOptions;
    const auto commandFor = [&](const std::string& name, const std::string& purpose, const std::string& example) {
        return RecordsCommand<Options>(group, output, name, purpose, "  sphygma-cli service " + name + " " + example);
    };
    const auto addSerial = [](RecordsCommand<Options>& command) {
        command.add("--serial", "TEXT", &Options::serial, "Its serial number")->required();
    };
    const auto addNumberOfCheck = [](RecordsCommand<Options>& command) {
        command.add("CHECK", "NUMBER", &Options::check, "As `service list` gives it")->required();
    };

    commandFor("list", "List the devices and cuffs, with their checks", "--json").run(listRegister);

    auto save = commandFor("register", "Add a device or a cuff, or change it",
                           "--serial C-17 --cuff-size large-adult --used-with A1");
    addSerial(save);
    save.add("--model", "TEXT", &Options::model, "");
    addChoice(save.app(), "--cuff-size", save.options().size, "Makes it a cuff");
    save.add("--used-with", "SERIAL", &Options::usedWith,
             "A cuff's device, whose readings with that size are its cycles");
    addChoice(save.app(), "--rule", save.options().rule, "When the next check is due; by default german");
    save.app().add_flag("--retired,!--in-use", save.options().retired, "Whether it is out of use");
    save.run(registerEquipment);

    auto note = commandFor("note", "Note a check that was passed elsewhere",
                           "--serial A1 --on 2026-03-10 --by \"Test laboratory, certificate 17\"");
    addSerial(note);
    note.add("--on", "DATE", &Options::day, "The day of the check")->required();
    note.add("--by", "TEXT", &Options::by, "Who checked it, and their certificate")->required();
    note.run(noteCheck);

    auto undo = commandFor("undo", "Take a device's last adjustment back", "--serial A1");
    addSerial(undo);
    undo.run([](records::Records& records, const Options& options) {
        must(withdrawAdjustment(records, textOf(options.serial)));
        return historyAfterChange(records, options);
    });

    auto sign = commandFor("sign", "Sign a check", "3");
    addNumberOfCheck(sign);
    sign.run([](records::Records& records, const Options& options) {
        must(signCheck(records, options.check));
        return done("The check is signed.");
    });

    auto record = commandFor("report", "Write a check's record", "3 --out check.pdf");
    addNumberOfCheck(record);
    record.add("--out", "PDF", &Options::report, "")->required();
    addLanguageOption(record.app());
    record.run(writeRecordOfCheck);
}

} // namespace sphygma::cli

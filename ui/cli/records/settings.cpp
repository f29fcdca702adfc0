#include "app/records/administration/scheduled_backups.h"
#include "app/records/preferences.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/credential_options.h"
#include "ui/cli/common/records_command.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

constexpr auto interfaceOptions = std::to_array<TextSettingOption<records::InterfaceSettings>>({
    {"receiver", "receiver", "ADDRESS", &records::InterfaceSettings::receiver,
     "Where readings are sent: mllp://HOST:PORT, or a FHIR server's URL"},
    {"issuer", "issuer", "NAME|OID|URI", &records::InterfaceSettings::issuer,
     "The assigning authority of patient IDs, as the receiver knows it. NAME&OID&ISO gives both"},
    {"receiving-application", "receiving_application", "NAME|OID", &records::InterfaceSettings::receivingApplication,
     "HL7's MSH-5"},
    {"receiving-facility", "receiving_facility", "NAME|OID", &records::InterfaceSettings::receivingFacility,
     "HL7's MSH-6"},
});

/// Calls `visit` with the option and the value of each text setting of the interface.
template <typename Visit>
void forEachTextSetting(records::InterfaceSettings& interfaces, const Visit& visit)
{
    for (const auto& option : interfaceOptions)
        visit(option, interfaces.*option.member);
    for (const auto& option : credentialOptions)
        visit(option, interfaces.credentials.*option.member);
}

enum class Switch : std::uint8_t { Off, On };

constexpr auto namesOf(Switch /*tag*/)
{
    return std::array{"off", "on"};
}

struct SettingsOptions {
    /// By the name of the option.
    std::map<std::string, std::optional<std::string>> interfaces;
    std::optional<Switch> autoSend;
    std::optional<records::AcknowledgementMode> acknowledge;
    std::optional<clinical::Guideline> scheme;
    std::optional<records::PaperSize> paper;
    std::optional<std::string> clinic;
    std::optional<int> idleMinutes;
    std::optional<std::string> backupFolder;
    std::optional<int> backupHours;
    std::optional<int> backupKeep;
    std::optional<std::string> alarmFile;
    std::optional<std::string> alarmProgram;
    std::map<clinical::VitalLimit, std::optional<int>> limits;
};

records::BackupSchedule applyBackupOptions(records::BackupSchedule schedule, const SettingsOptions& options)
{
    schedule.intervalHours = options.backupHours.value_or(schedule.intervalHours);
    schedule.keep = options.backupKeep.value_or(schedule.keep);
    if (!options.backupFolder) return schedule;
    return unwrap(
        withBackupFolder(schedule, options.backupFolder == "none" ? QString() : toQString(*options.backupFolder)));
}

void reportBackups(Report& report, const records::Preferences& preferences)
{
    const records::BackupSchedule& schedule = preferences.backups;
    const QString last = preferences.lastBackup.isValid() ? records::toIsoString(preferences.lastBackup) : QString();
    report.text +=
        fmt::format("backup-folder   {}\nbackup-hours    {}\nbackup-keep     {}\nlast backup     {}\n",
                    schedule.folder.toStdString(), schedule.intervalHours, schedule.keep, last.toStdString());
    report.json["backup_folder"] = toJsonOrNull(schedule.folder);
    report.json["backup_hours"] = schedule.intervalHours;
    report.json["backup_keep"] = schedule.keep;
    report.json["last_backup"] = toJsonOrNull(last);
}

Report changeSettings(records::Records& records, const SettingsOptions& options)
{
    const records::Preferences before = unwrap(loadPreferences(records));
    records::Preferences now = before;
    now.scheme = options.scheme.value_or(now.scheme);
    now.paper = options.paper.value_or(now.paper);
    now.idleMinutes = options.idleMinutes.value_or(now.idleMinutes);
    now.backups = applyBackupOptions(now.backups, options);
    if (options.clinic) now.clinic = toQString(*options.clinic);
    if (options.alarmFile) now.alarmFile = options.alarmFile == "none" ? QString() : toQString(*options.alarmFile);
    if (options.alarmProgram)
        now.alarmProgram = options.alarmProgram == "none" ? QString() : toQString(*options.alarmProgram);
    forEachTextSetting(now.interfaces, [&options](const auto& option, QString& setting) {
        if (const auto& value = options.interfaces.at(option.name))
            setting = value == "none" ? QString() : toQString(*value);
    });
    if (options.autoSend) now.interfaces.sendsAutomatically = options.autoSend == Switch::On;
    now.interfaces.acknowledge = options.acknowledge.value_or(now.interfaces.acknowledge);
    for (const auto& [limit, value] : options.limits)
        now.limits[limit] = value.value_or(now.limits[limit]);
    if (now != before) unwrap(savePreferences(records, before, now));

    Report report{fmt::format("scheme          {}\npaper           {}\nclinic          {}\nidle-minutes    {}\n",
                              toString(now.scheme), toString(now.paper), now.clinic.toStdString(), now.idleMinutes),
                  {{"scheme", toString(now.scheme)},
                   {"paper", toString(now.paper)},
                   {"clinic", toJsonOrNull(now.clinic)},
                   {"idle_min", now.idleMinutes},
                   {"demo", now.demo},
                   {"signal_file", toJsonOrNull(now.alarmFile)},
                   {"signal_program", toJsonOrNull(now.alarmProgram)}},
                  {}};
    for (const auto limit : enumValues<clinical::VitalLimit>()) {
        report.text += fmt::format("{:<15} {}\n", toString(limit), now.limits[limit]);
        report.json["limits"][toString(limit)] = now.limits[limit];
    }
    report.text += fmt::format("signal-file     {}\nsignal-program  {}\n", now.alarmFile.toStdString(),
                               now.alarmProgram.toStdString());
    forEachTextSetting(now.interfaces, [&report](const auto& option, const QString& setting) {
        report.text += fmt::format("{:<15} {}\n", option.name, setting.toStdString());
        report.json[option.key] = toJsonOrNull(setting);
    });
    report.text += fmt::format("auto-send       {}\n", now.interfaces.sendsAutomatically ? "on" : "off");
    report.json["auto_send"] = now.interfaces.sendsAutomatically;
    report.text += fmt::format("acknowledge     {}\n", toString(now.interfaces.acknowledge));
    report.json["acknowledge"] = toString(now.interfaces.acknowledge);
    reportBackups(report, now);
    return report;
}

} // namespace

void addSettingsCommand(CLI::App& app, Output& output)
{
    RecordsCommand<SettingsOptions> command(
        app, output, "settings", "Show or change the settings shared by all users of a database",
        "  sphygma-cli settings\n  sphygma-cli settings --scheme esh-2023 --systolic-high 170");
    SettingsOptions& options = command.options();
    addChoiceOption(command.app(), "--scheme", options.scheme,
                    "The guideline for classification and for the office series");
    addChoiceOption(command.app(), "--paper", options.paper, "The paper size of reports");
    command.add("--clinic", "NAME", &SettingsOptions::clinic, "The clinic name printed on reports");
    command.add("--idle-minutes", "N", &SettingsOptions::idleMinutes, "Lock the window after this idle time");
    command.add("--backup-folder", "FOLDER|none", &SettingsOptions::backupFolder,
                "Where the window on this computer writes scheduled backups");
    command.add("--backup-hours", "N", &SettingsOptions::backupHours, "The time between scheduled backups");
    command.add("--backup-keep", "N", &SettingsOptions::backupKeep, "The number of scheduled backups to keep");
    command.add("--signal-file", "FILE|none", &SettingsOptions::alarmFile,
                "A file to which each live alarm appends a line of JSON");
    command.add("--signal-program", "FILE|none", &SettingsOptions::alarmProgram,
                "A program to run for each live alarm");
    for (const auto limit : enumValues<clinical::VitalLimit>())
        command.app()
            .add_option("--" + std::string(toString(limit)), options.limits[limit],
                        isUpper(limit) ? "Alert at or above this value" : "Alert at or below this value")
            ->type_name("N")
            ->transform(withoutLeadingZeros);
    records::InterfaceSettings defaults;
    forEachTextSetting(defaults, [&](const auto& option, const QString&) {
        command.app()
            .add_option("--" + std::string(option.name), options.interfaces[option.name], option.description)
            ->type_name(std::string(option.type) + "|none");
    });
    addChoiceOption(command.app(), "--auto-send", options.autoSend,
                    "Whether new final readings and signed reports are sent automatically");
    addChoiceOption(command.app(), "--acknowledge", options.acknowledge, "The HL7 acknowledgement to request");
    command.run(changeSettings);
}

} // namespace sphygma::cli

#include "app/records/preferences.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct InterfaceOption {
    const char* name;
    const char* key;
    const char* type;
    QString records::Interfaces::* member;
    const char* purpose;
};

constexpr auto interfaceOptions = std::to_array<InterfaceOption>(
    {{"receiver", "receiver", "ADDRESS|none", &records::Interfaces::receiver,
      "Where readings are sent: mllp://HOST:PORT, or a FHIR server's URL"},
     {"token-file", "token_file", "FILE|none", &records::Interfaces::tokenFile, "It holds the receiver's bearer token"},
     {"ca-file", "ca_file", "FILE|none", &records::Interfaces::authorityFile, "The one authority to trust, as PEM"},
     {"issuer", "issuer", "NAME|URI|none", &records::Interfaces::issuer,
      "Of the patients' numbers, as the receiver knows it"}});

struct SettingsOptions {
    std::array<std::optional<std::string>, interfaceOptions.size()> interfaces;
    std::optional<records::Acknowledge> acknowledge;
    std::optional<clinical::Scheme> scheme;
    std::optional<records::Paper> paper;
    std::optional<std::string> clinic;
    std::optional<int> idleMinutes;
    std::optional<std::string> signalFile;
    std::optional<std::string> signalProgram;
    std::map<clinical::Limit, std::optional<int>> limits;
};

Report changeSettings(records::Records& records, const SettingsOptions& options)
{
    const records::Preferences before = must(loadPreferences(records));
    records::Preferences now = before;
    now.scheme = options.scheme.value_or(now.scheme);
    now.paper = options.paper.value_or(now.paper);
    now.idleMinutes = options.idleMinutes.value_or(now.idleMinutes);
    if (options.clinic) now.clinic = textOf(*options.clinic);
    if (options.signalFile) now.signalFile = options.signalFile == "none" ? QString() : textOf(*options.signalFile);
    if (options.signalProgram)
        now.signalProgram = options.signalProgram == "none" ? QString() : textOf(*options.signalProgram);
    for (std::size_t i = 0; i < interfaceOptions.size(); ++i)
        if (const auto& value = options.interfaces.at(i))
            now.interfaces.*interfaceOptions.at(i).member = value == "none" ? QString() : textOf(*value);
    now.interfaces.acknowledge = options.acknowledge.value_or(now.interfaces.acknowledge);
    for (const auto& [limit, value] : options.limits)
        now.limits[limit] = value.value_or(now.limits[limit]);
    if (now != before) must(savePreferences(records, now));

    Report report{fmt::format("scheme          {}\npaper           {}\nclinic          {}\nidle-minutes    {}\n",
                              nameOf(now.scheme), nameOf(now.paper), now.clinic.toStdString(), now.idleMinutes),
                  {{"scheme", nameOf(now.scheme)},
                   {"paper", nameOf(now.paper)},
                   {"clinic", jsonOf(now.clinic)},
                   {"idle_min", now.idleMinutes},
                   {"demo", now.demo},
                   {"signal_file", jsonOf(now.signalFile)},
                   {"signal_program", jsonOf(now.signalProgram)}},
                  {}};
    for (const auto limit : allOf<clinical::Limit>()) {
        report.text += fmt::format("{:<15} {}\n", nameOf(limit), now.limits[limit]);
        report.json["limits"][nameOf(limit)] = now.limits[limit];
    }
    report.text += fmt::format("signal-file     {}\nsignal-program  {}\n", now.signalFile.toStdString(),
                               now.signalProgram.toStdString());
    for (const InterfaceOption& option : interfaceOptions) {
        report.text += fmt::format("{:<15} {}\n", option.name, (now.interfaces.*option.member).toStdString());
        report.json[option.key] = jsonOf(now.interfaces.*option.member);
    }
    report.text += fmt::format("acknowledge     {}\n", nameOf(now.interfaces.acknowledge));
    report.json["acknowledge"] = nameOf(now.interfaces.acknowledge);
    return report;
}

} // namespace

void addSettings(CLI::App& app, Output& output)
{
    RecordsCommand<SettingsOptions> command(
        app, output, "settings", "Show or change what holds for all users of a database",
        "  sphygma-cli settings\n  sphygma-cli settings --scheme esh-2023 --systolic-high 170");
    SettingsOptions& options = command.options();
    addChoice(command.app(), "--scheme", options.scheme, "The categories, and the office series");
    addChoice(command.app(), "--paper", options.paper, "For reports");
    command.add("--clinic", "NAME", &SettingsOptions::clinic, "It heads the reports");
    command.add("--idle-minutes", "N", &SettingsOptions::idleMinutes, "The window locks after so long");
    command.add("--signal-file", "FILE|none", &SettingsOptions::signalFile,
                "Each live alarm adds a line of JSON to it");
    command.add("--signal-program", "FILE|none", &SettingsOptions::signalProgram, "It is run for each live alarm");
    for (const auto limit : allOf<clinical::Limit>())
        command.app()
            .add_option("--" + std::string(nameOf(limit)), options.limits[limit],
                        isUpper(limit) ? "An alert at or above this" : "An alert at or below this")
            ->type_name("N")
            ->transform(withoutLeadingZeros);
    for (std::size_t i = 0; i < interfaceOptions.size(); ++i) {
        const InterfaceOption& option = interfaceOptions.at(i);
        command.app()
            .add_option("--" + std::string(option.name), options.interfaces.at(i), option.purpose)
            ->type_name(option.type);
    }
    addChoice(command.app(), "--acknowledge", options.acknowledge, "Which acknowledgement HL7 asks for");
    command.run(changeSettings);
}

} // namespace sphygma::cli

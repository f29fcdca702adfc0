#include "core/base/log.h"
#include "core/base/version.h"
#include "device/platform/signals.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/manual_and_completion.h"
#include "ui/cli/platform/allocator.h"

#include <algorithm>
#include <cstdio>

namespace {

using namespace sphygma;

/// Options may appear anywhere after the command, so "patient --json list" becomes "patient list --json".
void joinTwoWordCommand(const CLI::App& app, std::span<char*> arguments)
{
    if (arguments.size() < 2) return;
    const auto named = [](const CLI::App& parent, const char* word) {
        return parent.get_subcommands([word](const CLI::App* command) { return command->check_name(word); });
    };
    const auto groups = named(app, arguments[1]);
    if (groups.empty()) return;
    for (auto word = arguments.begin() + 2; word != arguments.end(); ++word) {
        const std::string_view before = *(word - 1);
        const bool isValue = before.starts_with("--") && before != "--json" && !before.contains('=');
        if (isValue || named(*groups.front(), *word).empty()) continue;
        std::rotate(arguments.begin() + 2, word, word + 1);
        return;
    }
}

void run(std::span<char*> arguments, cli::Output& output)
{
    CLI::App app("Blood pressure and the baroreflex, live or recorded. Not a certified medical device.", "sphygma-cli");
    app.set_version_flag("--version", "sphygma-cli " + std::string(version()));
    app.require_subcommand(0, 1);
    app.footer("Examples:\n"
               "  sphygma-cli demo --out demo.csv\n"
               "  sphygma-cli cuff demo.csv --plot demo.png\n"
               "  sphygma-cli measure --device sim:\n"
               "  sphygma-cli patient add --id 007 --family Demo --given Ada --born 1958-02-01\n"
               "  sphygma-cli cuff --help\n\n"
               "Exit codes: 0 success; 1 a file, device or database could not be used; 2 usage error; "
               "3 no reliable result.");
    for (const auto add :
         {cli::addInfoCommand,       cli::addConvertCommand,  cli::addCuffCommand,       cli::addBeatsCommand,
          cli::addBaroreflexCommand, cli::addHrvCommand,      cli::addReflectionCommand, cli::addCufflessCommand,
          cli::addTriggerCommand,    cli::addAnalyseCommand,  cli::addFitCuffCommand,    cli::addValidateCommand,
          cli::addDevicesCommand,    cli::addMeasureCommand,  cli::addRecordCommand,     cli::addSimulateCommand,
          cli::addDemoCommand,       cli::addPatientCommand,  cli::addReadingCommand,    cli::addReadingsCommand,
          cli::addMedicationCommand, cli::addWorklistCommand, cli::addAlertsCommand,     cli::addReportCommand,
          cli::addImportCommand,     cli::addExportCommand,   cli::addSendCommand,       cli::addGdtCommand,
          cli::addStudyCommand,      cli::addNightCommand,    cli::addAmbulatoryCommand, cli::addServiceCommand,
          cli::addSettingsCommand,   cli::addAccountCommand,  cli::addDbCommand})
        add(app, output);
    app.parse_complete_callback([&app] {
        if (app.get_subcommands().empty()) throw CLI::RequiredError("A command");
        startLog(logFolder(), "sphygma-cli");
    });

    if (const std::string_view first = arguments.size() > 1 ? arguments[1] : "";
        first == "--manual-page" || first == "--complete") {
        std::fputs((first == "--complete" ? cli::listCompletions(app, arguments.subspan(2)) : cli::makeManualPage(app))
                       .c_str(),
                   stdout);
        return;
    }
    try {
        joinTwoWordCommand(app, arguments);
        app.parse(static_cast<int>(arguments.size()), arguments.data());
    } catch (const CLI::Success& request) {
        app.exit(request);
    } catch (const CLI::ParseError& fault) {
        if (std::ranges::find(arguments, std::string_view("--json")) != arguments.end()) output.useJson();
        output.fail("", {ErrorKind::Usage, Message::tr("%1\nRun with --help for more information.").arg(fault.what())});
    }
}

} // namespace

int main(int argc, char** argv)
{
    // Exceeding the file size limit then fails like a full disk, instead of killing the program.
    platform::ignoreFileSizeLimit();
    platform::retainFreedMemory();
    startLog({}, "sphygma-cli");
    cli::Output output;
    if (const auto ran = catchAsError([&]() -> Result<void> {
            run({argv, static_cast<std::size_t>(argc)}, output);
            return {};
        });
        !ran)
        output.reportError(ran.error());
    return output.exitCode();
}

#include "app/cli/commands.h"
#include "core/base/log.h"
#include "core/base/version.h"

#include <algorithm>

namespace {

using namespace sphygma;

void run(std::span<char*> arguments, cli::Output& output)
{
    CLI::App app("Blood pressure from a cuff, live or recorded. Not a certified medical device.", "sphygma-cli");
    app.set_version_flag("--version", "sphygma-cli " + std::string(version()));
    app.require_subcommand(0, 1);
    app.footer("Examples:\n"
               "  sphygma-cli demo --out demo.csv\n"
               "  sphygma-cli cuff demo.csv --plot demo.png\n"
               "  sphygma-cli measure --device sim:\n"
               "  sphygma-cli cuff --help\n\n"
               "Exit codes: 0 a result; 1 a file or device could not be used; 2 a wrong call; 3 no result that can be "
               "trusted.");
    for (const auto add : {cli::addInfo, cli::addCuff, cli::addFitCuff, cli::addValidate, cli::addDevices,
                           cli::addMeasure, cli::addRecord, cli::addSimulate, cli::addDemo})
        add(app, output);
    app.parse_complete_callback([&app] {
        if (app.get_subcommands().empty()) throw CLI::RequiredError("A command");
        startLog(logFolder(), "sphygma-cli");
    });

    try {
        app.parse(static_cast<int>(arguments.size()), arguments.data());
    } catch (const CLI::Success& request) {
        app.exit(request);
    } catch (const CLI::ParseError& fault) {
        if (std::ranges::find(arguments, std::string_view("--json")) != arguments.end()) output.useJson();
        output.fail("", {ErrorKind::Usage, Message::tr("%1\nRun with --help for more.").arg(fault.what())});
    }
}

} // namespace

int main(int argc, char** argv)
{
    startLog({}, "sphygma-cli");
    cli::Output output;
    if (const auto ran = guarded([&]() -> Result<void> {
            run({argv, static_cast<std::size_t>(argc)}, output);
            return {};
        });
        !ran)
        output.complain(ran.error());
    return output.exitCode();
}

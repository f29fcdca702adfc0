#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

/// Lets a command run the same workflows as the window. It needs a Qt application, whose event loop it runs whenever
/// the command waits.
class ConsoleApp {
public:
    ConsoleApp();

    workflows::AppContext& context() { return m_context; }

    /// Opens the database, signs in, and saves any pending data.
    Result<void> openDatabase(const DatabaseOptions& options);
    /// Makes Ctrl-C and SIGTERM stop the devices instead of terminating the program immediately.
    void stopDevicesOnInterrupt();
    /// Returns the workflows' notifications since the last call.
    Warnings takeWarnings() { return std::exchange(m_warnings, {}); }

    static void waitUntil(const std::function<bool()>& condition);
    static void waitUntil(const std::function<bool()>& condition, std::chrono::milliseconds timeout);

    /// Runs `work` on the database thread inside `catchErrors`, and waits for its result.
    template <typename Work>
    auto withRecords(const Work& work)
    {
        using Answer = Result<std::invoke_result_t<const Work&, records::Records&>>;
        std::optional<Answer> answer;
        m_context.database.run(
            m_context.database,
            [&work](records::Records& records) { return records::catchErrors([&] { return work(records); }); },
            [&answer](Answer result) { answer = std::move(result); });
        waitUntil([&answer] { return answer.has_value(); });
        return std::move(*answer);
    }

private:
    JobPool m_pool{1};
    Warnings m_warnings;
    workflows::AppContext m_context{m_pool, records::systemClock()};
};

/// Like `RecordsCommand::run`, for a command that runs a workflow.
template <typename Options>
void runWorkflow(RecordsCommand<Options>& command, Report (*work)(ConsoleApp&, const Options&))
{
    command.runWithoutOpening([work](const DatabaseOptions& database, const Options& options) {
        ConsoleApp app;
        unwrap(app.openDatabase(database));
        Report report = toReport(records::catchErrors([&] { return work(app, options); }));
        std::ranges::move(app.takeWarnings(), std::back_inserter(report.warnings));
        return report;
    });
}

} // namespace sphygma::cli

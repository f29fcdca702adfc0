#pragma once

#include "tests/support/files.h"

#include <QProcess>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace sphygma::test {

/// The exit code and output of one run of the command-line program.
struct CliResult {
    int exitCode = -1;
    std::string out;
    std::string errors;
    /// The parsed lines of standard output, if --json was given.
    std::vector<nlohmann::json> lines;
};

/// A fixture that runs the real command-line program, as a script would.
class CliTest : public testing::Test {
protected:
    std::unique_ptr<QProcess> launch(const QString& arguments) const
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.remove("DISPLAY");
        environment.insert("XDG_STATE_HOME", (scratch / "state").c_str());
        environment.insert("XDG_DATA_HOME", (scratch / "data").c_str());
        auto process = std::make_unique<QProcess>();
        process->setProcessEnvironment(environment);
        process->setWorkingDirectory((scratch / "").c_str());
        process->start(SPHYGMA_CLI, QProcess::splitCommand(arguments));
        return process;
    }

    static CliResult finish(QProcess& process)
    {
        process.waitForFinished(-1);
        CliResult result{process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                         process.readAllStandardOutput().toStdString(),
                         process.readAllStandardError().toStdString(),
                         {}};
        std::istringstream out(result.out);
        for (std::string line; process.arguments().contains("--json") && std::getline(out, line);)
            result.lines.push_back(nlohmann::json::parse(line));
        return result;
    }

    CliResult call(const QString& arguments) const { return finish(*launch(arguments)); }

    /// Runs a command that is expected to succeed, and returns its first line of JSON.
    nlohmann::json callOk(const QString& arguments) const
    {
        const CliResult result = call(arguments + " --json");
        EXPECT_EQ(result.exitCode, 0) << arguments.toStdString() << '\n' << result.errors;
        return result.lines.at(0);
    }

    ScratchFolder scratch;
};

} // namespace sphygma::test

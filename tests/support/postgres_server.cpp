#include "tests/support/postgres_server.h"

#include <fmt/format.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <fstream>
#include <stdexcept>

namespace sphygma::test {
namespace {

/// PostgreSQL refuses to run as root.
constexpr uid_t nobody = 65534;

void becomeServerUser()
{
    if (::geteuid() == 0 && (::setgid(nobody) != 0 || ::setuid(nobody) != 0)) ::_exit(1);
    // The server must not outlive a test that crashes.
    ::prctl(PR_SET_PDEATHSIG, SIGQUIT);
}

} // namespace

PostgresServer::PostgresServer()
{
    if (::geteuid() == 0 && ::chown(qPrintable(m_folder.path()), nobody, nobody) != 0)
        throw std::runtime_error("The server cannot be given its folder.");
    m_process.setChildProcessModifier(becomeServerUser);
    m_process.setWorkingDirectory(m_folder.path());
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    // A clinic's server uses a language-specific collation, unlike SQLite.
    m_process.start(SPHYGMA_POSTGRES "/initdb",
                    {"--pgdata=data", "--username=sphygma", "--auth=trust", "--no-sync", "--encoding=UTF8",
                     "--locale=C", "--locale-provider=icu", "--icu-locale=de"});
    if (!m_process.waitForFinished(-1) || m_process.exitCode() != 0)
        throw std::runtime_error("initdb failed: " + m_process.readAll().toStdString());
    start();
}

PostgresServer::~PostgresServer()
{
    crash();
}

std::string PostgresServer::databaseUrl(std::string_view database) const
{
    return fmt::format("postgresql://sphygma@/{}?host={}", database, m_folder.path().toStdString());
}

void PostgresServer::start()
{
    m_process.start(SPHYGMA_POSTGRES "/postgres", {"-D", "data", "-k", m_folder.path(), "-F", "--listen_addresses=",
                                                   "--log_min_messages=log", "--dynamic_shared_memory_type=mmap"});
    QByteArray output;
    while (!output.contains("ready to accept connections")) {
        if (!m_process.waitForReadyRead(-1)) throw std::runtime_error("postgres failed: " + output.toStdString());
        output += m_process.readAll();
    }
    m_process.closeReadChannel(QProcess::StandardOutput);
}

void PostgresServer::crash()
{
    if (m_process.state() != QProcess::Running) return;
    thaw();
    ::kill(static_cast<pid_t>(m_process.processId()), SIGQUIT);
    m_process.waitForFinished(-1);
}

void PostgresServer::freeze() const
{
    signalAllProcesses(SIGSTOP);
}

void PostgresServer::thaw() const
{
    signalAllProcesses(SIGCONT);
}

void PostgresServer::signalAllProcesses(int signal) const
{
    const auto postmaster = static_cast<pid_t>(m_process.processId());
    ::kill(postmaster, signal);
    // Each backend leads a process group of its own, so they are found by their parent.
    for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
        std::ifstream stat(entry.path() / "stat");
        pid_t process = 0;
        pid_t parent = 0;
        std::string name;
        std::string state;
        if (stat >> process >> name >> state >> parent && parent == postmaster) ::kill(process, signal);
    }
}

} // namespace sphygma::test

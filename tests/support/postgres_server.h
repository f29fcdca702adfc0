#pragma once

#include <QProcess>
#include <QTemporaryDir>

#include <string>
#include <string_view>

namespace sphygma::test {

/// A real PostgreSQL server in a temporary folder. It listens only on a Unix socket in that folder.
class PostgresServer {
public:
    PostgresServer();
    ~PostgresServer();
    PostgresServer(const PostgresServer&) = delete;
    PostgresServer& operator=(const PostgresServer&) = delete;

    std::string databaseUrl(std::string_view database) const;
    void start();
    /// Stops the server as in a crash: clients are disconnected, and the next start recovers from the write-ahead log.
    void crash();
    /// Stop and continue all processes of the server. Its connections stay open, and get no answer in between.
    void freeze() const;
    void thaw() const;

private:
    void signalAllProcesses(int signal) const;

    /// A socket's path must be short, and the server's user must be able to reach it.
    QTemporaryDir m_folder{QStringLiteral("/tmp/sphygma-XXXXXX")};
    QProcess m_process;
};

} // namespace sphygma::test

#pragma once

#include <QProcess>
#include <QTemporaryDir>

#include <string>
#include <string_view>

namespace sphygma::test {

/// A real server in a temporary folder. It listens on a socket there, and on no network.
class Postgres {
public:
    Postgres();
    ~Postgres();
    Postgres(const Postgres&) = delete;
    Postgres& operator=(const Postgres&) = delete;

    std::string addressOf(std::string_view database) const;
    void start();
    /// As in a crash: clients are cut off, and the next start recovers from the log.
    void crash();

private:
    /// A socket's path must be short, and the server's user must be able to reach it.
    QTemporaryDir m_folder{QStringLiteral("/tmp/sphygma-XXXXXX")};
    QProcess m_process;
};

} // namespace sphygma::test

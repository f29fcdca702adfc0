#pragma once

#include <QString>

// A password is never a command-line argument, because every user of the computer could see it. It is taken from its
// environment variable, or else prompted for on a terminal, or else read as the next line of standard input. Both
// functions throw on failure.
namespace sphygma::cli {

/// Uses the variable SPHYGMA_PASSWORD.
QString askForPassword(const QString& user);

/// Uses the variable SPHYGMA_NEW_PASSWORD. On a terminal the password must be entered twice.
QString askForNewPassword(const QString& user);

} // namespace sphygma::cli

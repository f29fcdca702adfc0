#pragma once

#include <QString>

// A password is never an argument, which every user of the computer could see. It is taken from its environment
// variable; or else asked for on a terminal; or else it is the next line of standard input. Both throw `Failure`.
namespace sphygma::cli {

/// $SPHYGMA_PASSWORD.
QString askForPassword(const QString& user);

/// $SPHYGMA_NEW_PASSWORD. A terminal asks twice.
QString askForNewPassword(const QString& user);

} // namespace sphygma::cli

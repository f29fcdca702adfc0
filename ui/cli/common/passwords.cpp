#include "ui/cli/common/passwords.h"

#include "app/records/store/failure.h"
#include "ui/cli/platform/terminal.h"

#include <iostream>

namespace sphygma::cli {
namespace {

bool shouldPromptForPassword(const char* variable)
{
    return !qEnvironmentVariableIsSet(variable) && platform::isTerminal(stdin);
}

QString obtainPassword(const char* variable, const std::string& prompt)
{
    if (qEnvironmentVariableIsSet(variable)) return QString::fromUtf8(qgetenv(variable));
    if (const auto typed = shouldPromptForPassword(variable) ? platform::readPassword(prompt) : std::nullopt)
        return QString::fromStdString(*typed);
    std::string line;
    if (!std::getline(std::cin, line))
        records::throwError(
            ErrorKind::SignIn,
            //: %1 is the name of an environment variable.
            Message::tr("A password is required. Provide it on standard input or in %1.").arg(variable));
    if (line.ends_with('\r')) line.pop_back();
    return QString::fromStdString(line);
}

} // namespace

QString askForPassword(const QString& user)
{
    return obtainPassword("SPHYGMA_PASSWORD", "Password for " + user.toStdString() + ": ");
}

QString askForNewPassword(const QString& user)
{
    constexpr const char* variable = "SPHYGMA_NEW_PASSWORD";
    QString password = obtainPassword(variable, "New password for " + user.toStdString() + ": ");
    if (shouldPromptForPassword(variable) && obtainPassword(variable, "Confirm password: ") != password)
        records::throwError(ErrorKind::Invalid, Message::tr("The passwords do not match."));
    return password;
}

} // namespace sphygma::cli

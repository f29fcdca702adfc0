#include "ui/cli/common/passwords.h"

#include "app/records/store/failure.h"
#include "ui/cli/platform/terminal.h"

#include <iostream>

namespace sphygma::cli {
namespace {

bool typesAtTerminal(const char* variable)
{
    return !qEnvironmentVariableIsSet(variable) && platform::isTerminal(stdin);
}

QString passwordFrom(const char* variable, const std::string& prompt)
{
    if (qEnvironmentVariableIsSet(variable)) return QString::fromUtf8(qgetenv(variable));
    if (const auto typed = typesAtTerminal(variable) ? platform::readPassword(prompt) : std::nullopt)
        return QString::fromStdString(*typed);
    std::string line;
    if (!std::getline(std::cin, line))
        records::refuse(ErrorKind::SignIn,
                        Message::tr("A password is needed. Give it on standard input, or in %1.").arg(variable));
    if (line.ends_with('\r')) line.pop_back();
    return QString::fromStdString(line);
}

} // namespace

QString askForPassword(const QString& user)
{
    return passwordFrom("SPHYGMA_PASSWORD", "Password of " + user.toStdString() + ": ");
}

QString askForNewPassword(const QString& user)
{
    constexpr const char* variable = "SPHYGMA_NEW_PASSWORD";
    QString password = passwordFrom(variable, "New password of " + user.toStdString() + ": ");
    if (typesAtTerminal(variable) && passwordFrom(variable, "Once more: ") != password)
        records::refuse(ErrorKind::Invalid, Message::tr("The two passwords differ."));
    return password;
}

} // namespace sphygma::cli

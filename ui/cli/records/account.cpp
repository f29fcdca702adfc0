#include "app/records/administration/accounts.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/passwords.h"
#include "ui/cli/common/records_command.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct AccountOptions {
    std::string name;
    std::optional<records::Role> role;
    std::optional<bool> enabled;
    std::optional<std::string> fullName;
    std::optional<std::string> title;
};

using AccountCommand = RecordsCommand<AccountOptions>;

void addNameOptions(AccountCommand& command)
{
    command.add("--full-name", "NAME", &AccountOptions::fullName, "The name that reports show");
    command.add("--title", "TITLE", &AccountOptions::title, "The job title that reports show after the name");
}

records::Account applyAccountOptions(records::Account account, const AccountOptions& options)
{
    account.role = options.role.value_or(account.role);
    account.enabled = options.enabled.value_or(account.enabled);
    if (options.fullName) account.fullName = toQString(*options.fullName);
    if (options.title) account.title = toQString(*options.title);
    return account;
}

void addAccountAdd(CLI::App& group, Output& output)
{
    AccountCommand command(
        group, output, "add",
        "Add an account. Its password is prompted for, or read from $SPHYGMA_NEW_PASSWORD or standard input",
        "  sphygma-cli account add chief --role administrator\n  sphygma-cli account add kim --role nurse --user "
        "chief");
    command.add("name,--name", "NAME", &AccountOptions::name, "The user name")->required();
    addChoiceOption(command.app(), "--role", command.options().role,
                    "The role. The first account must be an administrator")
        ->required();
    addNameOptions(command);
    command.run([](records::Records& records, const AccountOptions& options) {
        unwrap(listAccounts(records));
        unwrap(addAccount(records, applyAccountOptions({toQString(options.name)}, options),
                          askForNewPassword(toQString(options.name))));
        return makeSuccessReport("Account added. This database requires --user and a password.");
    });
}

void addAccountList(CLI::App& group, Output& output)
{
    AccountCommand command(group, output, "list", "List the accounts", "  sphygma-cli account list --user chief");
    command.run([](records::Records& records, const AccountOptions&) {
        Report report{"", {{"accounts", Json::array()}}, {}};
        for (const auto& [name, role, enabled, fullName, title] : unwrap(listAccounts(records))) {
            report.text +=
                fmt::format("{:<20} {}{}{}\n", name.toStdString(), toString(role), enabled ? "" : ", disabled",
                            fullName.isEmpty() ? "" : " (" + fullName.toStdString() + ")");
            report.json["accounts"].push_back({{"name", toJsonOrNull(name)},
                                               {"role", toString(role)},
                                               {"enabled", enabled},
                                               {"full_name", toJsonOrNull(fullName)},
                                               {"title", toJsonOrNull(title)}});
        }
        if (report.text.empty()) report.text = "There are no accounts.\n";
        return report;
    });
}

void addAccountChange(CLI::App& group, Output& output)
{
    AccountCommand command(group, output, "change", "Change an account's role, full name or title, or disable it",
                           "  sphygma-cli account change kim --disable --user chief");
    command.add("name,--name", "NAME", &AccountOptions::name, "The user name")->required();
    addChoiceOption(command.app(), "--role", command.options().role, "");
    command.app().add_flag("--enable,!--disable", command.options().enabled, "Whether the account can sign in");
    addNameOptions(command);
    command.run([](records::Records& records, const AccountOptions& options) {
        if (!options.role && !options.enabled && !options.fullName && !options.title)
            records::throwError(ErrorKind::Usage,
                                Message::tr("Specify --role, --full-name, --title, --enable or --disable."));
        const records::Account account = unwrap(findAccount(records, toQString(options.name)));
        unwrap(changeAccount(records, account, applyAccountOptions(account, options)));
        return makeSuccessReport("Changed.");
    });
}

void addAccountPassword(CLI::App& group, Output& output)
{
    AccountCommand command(group, output, "password", "Set your own password, or as an administrator anyone's",
                           "  sphygma-cli account password kim --user kim");
    command.add("name,--name", "NAME", &AccountOptions::name, "The user name")->required();
    command.run([](records::Records& records, const AccountOptions& options) {
        unwrap(setPassword(records, toQString(options.name), askForNewPassword(toQString(options.name))));
        return makeSuccessReport("The password is set.");
    });
}

} // namespace

void addAccountCommand(CLI::App& app, Output& output)
{
    CLI::App& group = addCommandGroup(app, "account", "Manage the accounts of a database");
    for (const auto add : {addAccountAdd, addAccountList, addAccountChange, addAccountPassword})
        add(group, output);
}

} // namespace sphygma::cli

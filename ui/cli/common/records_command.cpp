#include "ui/cli/common/records_command.h"

#include "core/base/paths.h"
#include "core/formats/text/cells.h"
#include "ui/cli/common/passwords.h"
#include "ui/presentation/text/record_wording.h"

namespace sphygma::cli {

void addDatabaseOptions(CLI::App& command, DatabaseOptions& options)
{
    // An unset shell variable must not lead to the user's own database.
    command.add_option("--db", options.location, "A file, or postgresql://USER@HOST:PORT/NAME; by default your own")
        ->type_name("DB")
        ->check([](const std::string& text) { return text.empty() ? "is empty" : ""; });
    command
        .add_option("--user", options.user,
                    "Your account, if the database has any. The password is asked for, "
                    "or read from $SPHYGMA_PASSWORD or standard input")
        ->type_name("NAME");
}

Result<void> signIn(records::Records& records, const DatabaseOptions& options)
{
    return records::attempt([&] {
        const auto user = records.user();
        if (user && !options.user.empty())
            records::refuse(ErrorKind::SignIn, Message::tr("This database has no accounts yet. Leave out --user."));
        if (user || user.error().kind != ErrorKind::SignIn) {
            must(user);
        } else if (options.user.empty()) {
            records::refuse(ErrorKind::SignIn,
                            Message::tr("This database has accounts. Give --user NAME, and its password."));
        } else {
            must(records.signIn(textOf(options.user), askForPassword(textOf(options.user))));
        }
    });
}

records::Records openDatabase(const DatabaseOptions& options)
{
    records::Records records = must(records::Records::open(must(records::parseLocation(options.location))));
    must(signIn(records, options));
    return records;
}

Report toReport(Result<Report> result)
{
    return result ? std::move(*result) : Report{"", Json::object(), {}, result.error()};
}

Warnings warningsOfOpening(const records::Records& records)
{
    const auto& backup = records.backupBeforeMigration();
    if (!backup) return {};
    return {Message::tr("The database was brought to this version's format. As it was, it is kept in %1.")
                .arg(pathToUtf8(*backup))};
}

Warnings catchUpOn(records::Records& records)
{
    Warnings warnings = warningsOfOpening(records);
    const records::CatchUp result = catchUp(records);
    std::ranges::copy(result.notes, std::back_inserter(warnings));
    for (const auto& [waiting, error, file] : result.refused)
        warnings.push_back(
            Message::tr("A reading still waits to be saved: %1 at %2, of %3. %4 To give it up, discard it in "
                        "the window, or close that and delete %5.")
                .arg(ui::RecordWording::pressureOf(waiting.fresh.reading).toStdString() +
                     (waiting.fresh.reading.simulated ? " (simulated)" : ""))
                .arg(records::isoText(waiting.fresh.reading.at).toStdString())
                .arg(ui::RecordWording::identityOf(waiting.patient).toStdString())
                .arg(error.message)
                .arg(pathToUtf8(file)));
    return warnings;
}

Message messageOf(Message pattern, const records::Setback& setback)
{
    Message message = std::move(pattern).arg(setback.error.message);
    if (setback.kept)
        message = Message::tr("%1 It waits on this computer, and the next command on this database saves it.")
                      .arg(std::move(message));
    return message;
}

Report notingIfNew(Report report, const records::Records& records)
{
    if (records.isNew())
        report.warnings.push_back(
            Message::tr("There was no database at %1, so this is a new and empty one.").arg(records.location().shown));
    return report;
}

std::string withoutLeadingZeros(std::string number)
{
    while (number.size() > 1 && number.front() == '0')
        number.erase(0, 1);
    return number;
}

CLI::Option* addText(CLI::App& command, const std::string& name, const std::string& type, QString& text,
                     const std::string& purpose)
{
    return command
        .add_option_function<std::string>(
            name, [&text](const std::string& given) { text = textOf(given); }, purpose)
        ->type_name(type);
}

void addPeriodOptions(CLI::App& command, PeriodOptions& options)
{
    command.add_option("--from", options.from, "The first day, like 2026-03-01")->type_name("DATE");
    command.add_option("--to", options.to, "The last day, which is included")->type_name("DATE");
}

records::Period periodOf(const PeriodOptions& options)
{
    const auto dayOf = [](const std::string& text) {
        return text.empty() ? QDate() : must(records::parseDay(textOf(text)));
    };
    const records::Period period{dayOf(options.from), dayOf(options.to)};
    if (period.to.isValid() && period.from > period.to)
        records::refuse(ErrorKind::Usage, Message::tr("--from lies after --to."));
    return period;
}

QString textOf(const std::string& argument)
{
    return QString::fromStdString(argument);
}

double numberOf(const std::string& argument, const std::string& option)
{
    std::string text = argument;
    std::ranges::replace(text, ',', '.');
    const auto number = formats::parseNumber(text);
    if (!number || !std::isfinite(*number))
        records::refuse(ErrorKind::Usage, Message::tr("%1: \"%2\" is not a number.").arg(option).arg(argument));
    return *number;
}

records::Patient patientOf(records::Records& records, const std::string& number)
{
    return must(patientByNumber(records, textOf(number)));
}

Json jsonOf(const QString& text)
{
    return text.isEmpty() ? Json() : Json(text.toStdString());
}

Report done(const std::string& sentence)
{
    return {sentence + "\n", {{"ok", true}}, {}};
}

} // namespace sphygma::cli

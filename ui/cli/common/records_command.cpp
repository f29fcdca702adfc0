#include "ui/cli/common/records_command.h"

#include "core/base/paths.h"
#include "core/formats/text/cells.h"
#include "ui/cli/common/passwords.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::cli {

void addDatabaseOptions(CLI::App& command, DatabaseOptions& options)
{
    // An empty value, as from an unset shell variable, must not select the user's default database.
    command
        .add_option("--db", options.location, "A file, or postgresql://USER@HOST:PORT/NAME. Default: your own database")
        ->type_name("DB")
        ->check([](const std::string& text) { return text.empty() ? "is empty" : ""; });
    command
        .add_option("--user", options.user,
                    "Your account, if the database has any. The password is prompted for, "
                    "or read from $SPHYGMA_PASSWORD or standard input")
        ->type_name("NAME");
}

Result<void> signIn(records::Records& records, const DatabaseOptions& options)
{
    return records::catchErrors([&] {
        const auto user = records.user();
        if (user && !options.user.empty())
            records::throwError(ErrorKind::SignIn, Message::tr("This database has no accounts yet. Omit --user."));
        if (user || user.error().kind != ErrorKind::SignIn) {
            unwrap(user);
        } else if (options.user.empty()) {
            records::throwError(
                ErrorKind::SignIn,
                Message::tr("This database has accounts. Specify --user NAME and provide the password."));
        } else {
            unwrap(records.signIn(toQString(options.user), askForPassword(toQString(options.user))));
        }
    });
}

records::Records openDatabase(const DatabaseOptions& options, records::IfAbsent ifAbsent)
{
    records::Records records =
        unwrap(records::Records::open(unwrap(records::parseLocation(options.location)), records::systemClock(),
                                      records::releasedMigrations(), ifAbsent));
    unwrap(signIn(records, options));
    return records;
}

Report toReport(Result<Report> result)
{
    return result ? std::move(*result) : Report{"", Json::object(), {}, result.error()};
}

Warnings makeOpeningWarnings(const records::Records& records)
{
    Warnings warnings = records.listRisks();
    if (const auto& backup = records.backupBeforeMigration())
        warnings.push_back(
            Message::tr("The database was migrated to this version's format. A backup of its previous state is in %1.")
                .arg(pathToUtf8(*backup)));
    return warnings;
}

Warnings flushPendingAndWarn(records::Records& records)
{
    Warnings warnings = makeOpeningWarnings(records);
    const records::PendingFlushResult result = flushPending(records);
    std::ranges::copy(result.notes, std::back_inserter(warnings));
    for (const auto& [pending, error, file] : result.rejected)
        warnings.push_back(
            //: %1 is the pressure, %2 the time, %3 the patient, %4 the reason as a sentence, and %5 a file.
            Message::tr("A reading is still unsaved: %1 at %2 for %3. %4 To abandon it, discard it in the window, or "
                        "close the window and delete %5.")
                .arg(ui::RecordFormatter::formatPressure(pending.newReading.reading).toStdString() +
                     (pending.newReading.reading.simulated ? " (simulated)" : ""))
                .arg(records::toIsoString(pending.newReading.reading.at).toStdString())
                .arg(ui::RecordFormatter::formatPatientIdentity(pending.patient).toStdString())
                .arg(error.message)
                .arg(pathToUtf8(file)));
    return warnings;
}

Message describeSaveFailure(Message pattern, const records::SaveFailure& failure)
{
    Message message = std::move(pattern).arg(failure.error.message);
    if (failure.isKeptOnDisk)
        message =
            Message::tr("%1 The data is kept on this computer, and the next command on this database will save it.")
                .arg(std::move(message));
    return message;
}

Report withNewDatabaseWarning(Report report, const records::Records& records)
{
    if (records.isNew())
        report.warnings.push_back(Message::tr("There was no database at %1, so a new, empty one was created.")
                                      .arg(records.location().displayName));
    return report;
}

std::string withoutLeadingZeros(std::string number)
{
    while (number.size() > 1 && number.front() == '0')
        number.erase(0, 1);
    return number;
}

CLI::Option* addTextOption(CLI::App& command, const std::string& name, const std::string& type, QString& text,
                           const std::string& description)
{
    return command
        .add_option_function<std::string>(
            name, [&text](const std::string& given) { text = toQString(given); }, description)
        ->type_name(type);
}

void addPeriodOptions(CLI::App& command, PeriodOptions& options)
{
    command.add_option("--from", options.from, "The first day, such as 2026-03-01")->type_name("DATE");
    command.add_option("--to", options.to, "The last day, inclusive")->type_name("DATE");
}

records::Period parsePeriod(const PeriodOptions& options)
{
    const auto parseOptionalDay = [](const std::string& text) {
        return text.empty() ? QDate() : unwrap(records::parseDay(toQString(text)));
    };
    const records::Period period{parseOptionalDay(options.from), parseOptionalDay(options.to)};
    if (period.to.isValid() && period.from > period.to)
        records::throwError(ErrorKind::Usage, Message::tr("--from must not be later than --to."));
    return period;
}

QString toQString(const std::string& argument)
{
    return QString::fromStdString(argument);
}

double parseNumberArgument(const std::string& argument, const std::string& option)
{
    std::string text = argument;
    std::ranges::replace(text, ',', '.');
    const auto number = formats::parseNumber(text);
    if (!number || !std::isfinite(*number))
        records::throwError(ErrorKind::Usage, Message::tr("%1: \"%2\" is not a number.").arg(option).arg(argument));
    return *number;
}

records::Patient requirePatient(records::Records& records, const std::string& patientId)
{
    return unwrap(findPatientById(records, toQString(patientId)));
}

Json toJsonOrNull(const QString& text)
{
    return text.isEmpty() ? Json() : Json(text.toStdString());
}

Report makeSuccessReport(const std::string& sentence)
{
    return {sentence + "\n", {{"ok", true}}, {}};
}

} // namespace sphygma::cli

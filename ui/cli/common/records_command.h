#pragma once

#include "app/records/pending/pending_saves.h"
#include "core/base/text.h"
#include "ui/cli/common/arguments.h"
#include "ui/presentation/reports/figure_export.h"

// Support for the commands that use the patient database. Their work functions may throw `records::Failure`.
namespace sphygma::cli {

using records::unwrap;

/// The values of --db and --user.
struct DatabaseOptions {
    /// If empty, the user's default database is used.
    std::string location;
    std::string user;
};

void addDatabaseOptions(CLI::App& command, DatabaseOptions& options);

/// Asks for the password if the database has accounts.
Result<void> signIn(records::Records& records, const DatabaseOptions& options);
/// Opens the database and signs in.
records::Records openDatabase(const DatabaseOptions& options, records::IfAbsent ifAbsent = records::IfAbsent::Create);
/// Converts an error into a failed report, to which warnings can then be added.
Report toReport(Result<Report> result);
/// Adds a warning if the database was just created. A mistyped name gives an empty database, which has no patients and
/// passes every check.
Report withNewDatabaseWarning(Report report, const records::Records& records);
/// Warns if the database is connected in an unsafe way, or if opening it migrated it.
Warnings makeOpeningWarnings(const records::Records& records);
/// Saves the pending data for this database. Returns the warnings of opening it, followed by messages about that data.
Warnings flushPendingAndWarn(records::Records& records);
/// `pattern` says what was not saved, and has a placeholder for the reason.
Message describeSaveFailure(Message pattern, const records::SaveFailure& failure);

/// Keeps CLI11 from parsing a number such as 010 as octal.
std::string withoutLeadingZeros(std::string number);

/// A command that works on the patient database. It has --db, --user and --json, and its own options in an `Options`.
template <typename Options>
class RecordsCommand {
public:
    RecordsCommand(CLI::App& parent, Output& output, const std::string& name, const std::string& description,
                   const std::string& examples)
        : m_app(addCommand(parent, output, name, description, examples)), m_output(output)
    {
        addDatabaseOptions(m_app, *m_database);
    }

    CLI::App& app() { return m_app; }
    Options& options() { return *m_options; }

    /// Adds an option that takes text or integers.
    template <typename Text>
    CLI::Option* add(const std::string& name, const std::string& type, Text Options::* member,
                     const std::string& description)
    {
        CLI::Option* option = m_app.add_option(name, (*m_options).*member, description)->type_name(type);
        constexpr bool isText =
            std::is_assignable_v<Text&, std::string> || std::is_same_v<Text, std::vector<std::string>>;
        return isText ? option : option->transform(withoutLeadingZeros);
    }

    void run(std::function<Report(records::Records&, const Options&)> work)
    {
        runWithoutOpening([work = std::move(work)](const DatabaseOptions& database, const Options& options) {
            records::Records records = openDatabase(database);
            const Warnings opening = flushPendingAndWarn(records);
            Report report = toReport(records::catchErrors([&] { return work(records, options); }));
            std::ranges::copy(opening, std::back_inserter(report.warnings));
            return report;
        });
    }

    /// Runs `work` on each file that `listFiles` returns. A failure on one file does not stop the others.
    void runForEach(std::function<std::vector<std::string>(records::Records&, Options&)> listFiles,
                    std::function<Report(records::Records&, const Options&, const std::string&)> work)
    {
        m_app.callback([filesOf = std::move(listFiles), work = std::move(work), database = m_database,
                        options = m_options, &output = m_output] {
            const ui::OffscreenApplication qt;
            Warnings opening;
            const auto ran = records::catchErrors([&] {
                records::Records records = openDatabase(*database);
                opening = flushPendingAndWarn(records);
                for (const std::string& file : filesOf(records, *options)) {
                    auto report = records::catchErrors([&] { return work(records, *options, file); });
                    if (report) std::ranges::move(std::exchange(opening, {}), std::back_inserter(report->warnings));
                    output.reportOrFail(file, report);
                }
            });
            if (!ran)
                output.fail("", ran.error(), opening);
            else
                Output::warn(opening);
        });
    }

    void runWithoutOpening(std::function<Report(const DatabaseOptions&, const Options&)> work)
    {
        m_app.callback([work = std::move(work), database = m_database, options = m_options, &output = m_output] {
            const ui::OffscreenApplication qt;
            if (const auto report = records::catchErrors([&] { return work(*database, *options); }))
                output.report("", *report);
            else
                output.fail("", report.error());
        });
    }

private:
    CLI::App& m_app;
    Output& m_output;
    std::shared_ptr<DatabaseOptions> m_database = std::make_shared<DatabaseOptions>();
    std::shared_ptr<Options> m_options = std::make_shared<Options>();
};

CLI::Option* addTextOption(CLI::App& command, const std::string& name, const std::string& type, QString& text,
                           const std::string& description);

/// The values of --from and --to.
struct PeriodOptions {
    std::string from;
    std::string to;
};

void addPeriodOptions(CLI::App& command, PeriodOptions& options);
records::Period parsePeriod(const PeriodOptions& options);

QString toQString(const std::string& argument);
/// Accepts a decimal comma too. `option` is named in the error message.
double parseNumberArgument(const std::string& argument, const std::string& option);
records::Patient requirePatient(records::Records& records, const std::string& patientId);

/// Empty text, or an empty optional, becomes null.
Json toJsonOrNull(const QString& text);

template <NamedEnum Enum>
Json toJsonOrNull(std::optional<Enum> choice)
{
    return choice ? Json(toString(*choice)) : Json();
}

/// Makes the report of a command whose only result is that it succeeded.
Report makeSuccessReport(const std::string& sentence);

} // namespace sphygma::cli

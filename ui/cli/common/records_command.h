#pragma once

#include "app/records/backlog/backlog.h"
#include "core/base/text.h"
#include "ui/cli/common/arguments.h"
#include "ui/presentation/reports/figure_export.h"

// What the commands on records share. Their work may throw `records::Failure`.
namespace sphygma::cli {

using records::must;

struct DatabaseOptions {
    /// Empty for the user's own.
    std::string location;
    std::string user;
};

void addDatabaseOptions(CLI::App& command, DatabaseOptions& options);

/// Asks for the password if the database has accounts.
Result<void> signIn(records::Records& records, const DatabaseOptions& options);
/// Opens it and signs in.
records::Records openDatabase(const DatabaseOptions& options);
/// Turns an error into the report of a failure, which can then take warnings.
Report toReport(Result<Report> result);
/// A mistyped name gives an empty database, which holds nobody and passes every check.
Report notingIfNew(Report report, const records::Records& records);
/// What opening it has done besides.
Warnings warningsOfOpening(const records::Records& records);
/// Saves what has waited for this database. It tells of that, after the warnings of opening.
Warnings catchUpOn(records::Records& records);
/// `pattern` says what was not saved, and has a place for the reason.
Message messageOf(Message pattern, const records::Setback& setback);

/// Without it, 010 would be read as octal.
std::string withoutLeadingZeros(std::string number);

/// A command with `--db`, `--user` and `--json`, and with options of the type `Options`.
template <typename Options>
class RecordsCommand {
public:
    RecordsCommand(CLI::App& parent, Output& output, const std::string& name, const std::string& purpose,
                   const std::string& examples)
        : m_app(addCommand(parent, output, name, purpose, examples)), m_output(output)
    {
        addDatabaseOptions(m_app, *m_database);
    }

    CLI::App& app() { return m_app; }
    Options& options() { return *m_options; }

    /// Adds an option that takes text or whole numbers.
    template <typename Text>
    CLI::Option* add(const std::string& name, const std::string& type, Text Options::* member,
                     const std::string& purpose)
    {
        CLI::Option* option = m_app.add_option(name, (*m_options).*member, purpose)->type_name(type);
        constexpr bool words =
            std::is_assignable_v<Text&, std::string> || std::is_same_v<Text, std::vector<std::string>>;
        return words ? option : option->transform(withoutLeadingZeros);
    }

    void run(std::function<Report(records::Records&, const Options&)> work)
    {
        runUnopened([work = std::move(work)](const DatabaseOptions& database, const Options& options) {
            records::Records records = openDatabase(database);
            const Warnings opening = catchUpOn(records);
            Report report = toReport(records::attempt([&] { return work(records, options); }));
            std::ranges::copy(opening, std::back_inserter(report.warnings));
            return report;
        });
    }

    /// For a command with a report on each of the files that `filesOf` names. One failure does not stop the others.
    void runForEach(std::function<std::vector<std::string>(records::Records&, Options&)> filesOf,
                    std::function<Report(records::Records&, const Options&, const std::string&)> work)
    {
        m_app.callback([filesOf = std::move(filesOf), work = std::move(work), database = m_database,
                        options = m_options, &output = m_output] {
            const ui::DrawingWithoutDisplay qt;
            Warnings opening;
            const auto ran = records::attempt([&] {
                records::Records records = openDatabase(*database);
                opening = catchUpOn(records);
                for (const std::string& file : filesOf(records, *options)) {
                    auto report = records::attempt([&] { return work(records, *options, file); });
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

    void runUnopened(std::function<Report(const DatabaseOptions&, const Options&)> work)
    {
        m_app.callback([work = std::move(work), database = m_database, options = m_options, &output = m_output] {
            const ui::DrawingWithoutDisplay qt;
            if (const auto report = records::attempt([&] { return work(*database, *options); }))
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

CLI::Option* addText(CLI::App& command, const std::string& name, const std::string& type, QString& text,
                     const std::string& purpose);

struct PeriodOptions {
    std::string from;
    std::string to;
};

void addPeriodOptions(CLI::App& command, PeriodOptions& options);
records::Period periodOf(const PeriodOptions& options);

QString textOf(const std::string& argument);
/// Takes a decimal comma too. `option` is for the message.
double numberOf(const std::string& argument, const std::string& option);
records::Patient patientOf(records::Records& records, const std::string& number);

/// `null` for no text.
Json jsonOf(const QString& text);

template <Named Enum>
Json jsonOf(std::optional<Enum> choice)
{
    return choice ? Json(nameOf(*choice)) : Json();
}

/// For a command that has nothing to say but that it is done.
Report done(const std::string& sentence);

} // namespace sphygma::cli

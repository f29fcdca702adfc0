#include "app/records/administration/audit.h"
#include "app/records/administration/backups.h"
#include "app/records/administration/integrity.h"
#include "app/workflows/administration/administration.h"
#include "app/workflows/demo/demo_records.h"
#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/list_report.h"
#include "ui/presentation/text/audit_trail_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct DbOptions {
    std::string file;
    std::string patient;
    std::string by;
    std::optional<records::AuditAction> action;
    PeriodOptions period;
    std::optional<int> limit;
    bool acceptProblems = false;
};

using DbCommand = RecordsCommand<DbOptions>;

Report runDbCheck(const DatabaseOptions& database, const DbOptions& /*options*/)
{
    records::Records records = openDatabase(database, records::IfAbsent::Fail);
    const records::IntegrityReport checked = unwrap(checkDatabase(records));
    Report report{"",
                  {{"ok", checked.ok()},
                   {"findings", Json::array()},
                   {"rows", checked.rows},
                   {"audit_entries", checked.auditEntries},
                   {"last_hash", toJsonOrNull(checked.lastHash)}},
                  makeOpeningWarnings(records)};
    for (const Message& problem : checked.problems) {
        report.text += problem.english() + "\n";
        report.json["findings"].push_back(problem.english());
    }
    if (checked.ok())
        report.text = fmt::format("No problems found: {} rows, {} audit entries.\nThe last entry's hash is {}\n",
                                  checked.rows, checked.auditEntries, checked.lastHash.toStdString());
    else
        report.failure = {ErrorKind::Damaged,
                          Message::tr("The database failed the integrity check. Problems found: %1. The first is: %2")
                              .arg(checked.problemCount)
                              .arg(checked.problems.front())};
    return report;
}

Report runDbRestore(const DatabaseOptions& database, const DbOptions& options)
{
    const records::RestoreOptions restoreOptions{pathFromUtf8(options.file),
                                                 options.acceptProblems ? records::IntegrityPolicy::AcceptProblems
                                                                        : records::IntegrityPolicy::RejectProblems};
    const records::DatabaseLocation location = unwrap(records::parseLocation(database.location));
    Warnings effects;
    auto kept = records::catchErrors([&] {
        records::Records records = openDatabase(database);
        effects = unwrap(previewRestore(records, restoreOptions.backup));
        return unwrap(workflows::restoreBackup(records, restoreOptions));
    });
    // If the backup is what is damaged, this fails in the same way and moves nothing.
    if (!kept && kept.error().kind == ErrorKind::Damaged && location.engine == records::DatabaseEngine::Sqlite) {
        kept = restoreDamagedDatabase(location, restoreOptions, records::systemClock());
        effects = {
            Message::tr("The database was too damaged to read, so all changes since the backup are lost. Disable "
                        "accounts and block devices again, and check the pending messages in the outbox.")};
    }
    const auto file = unwrap(kept);
    Report report = makeSuccessReport(file ? "Restored. The previous contents were saved in " + pathToUtf8(*file) + "."
                                           : "Restored.");
    report.json["kept"] = file ? Json(pathToUtf8(*file)) : Json();
    for (const Message& effect : effects) {
        report.text += effect.english() + '\n';
        report.json["effects"].push_back(effect.english());
    }
    return report;
}

Report writeAuditTrail(records::Records& records, const records::AuditFilter& filter, const DbOptions& options)
{
    unwrap(checkMayOverwrite(records.location(), pathFromUtf8(options.file)));
    const auto trail = unwrap(exportAuditTrail(records, filter, options.limit));
    const ReportLanguage language;
    unwrap(writeList(ui::AuditTrailFormatter::formatTrail(trail, filter, records.now()),
                     unwrap(loadPreferences(records)), pathFromUtf8(options.file)));
    return {"The audit trail is in " + options.file + ".\n", {{"out", options.file}, {"count", trail.size()}}, {}};
}

Report runDbAudit(records::Records& records, const DbOptions& options)
{
    const records::AuditFilter filter{options.patient.empty() ? std::nullopt
                                                              : std::optional(requirePatient(records, options.patient)),
                                      toQString(options.by), options.action, parsePeriod(options.period)};
    if (!options.file.empty()) return writeAuditTrail(records, filter, options);

    Report report{"", {{"entries", Json::array()}}, {}};
    for (const auto& [number, entry, patientId] :
         unwrap(loadAuditTrail(records, filter, options.limit.value_or(100)))) {
        const std::string at = records::toIsoString(entry.at).toStdString();
        report.text += fmt::format("{:>6}  {}  {:<12} {:<19} {:<12} {}\n", number, at, entry.user.toStdString(),
                                   toString(entry.action), patientId.toStdString(), entry.subject.toStdString());
        report.json["entries"].push_back({{"id", number},
                                          {"at", at},
                                          {"user", toJsonOrNull(entry.user)},
                                          {"action", toString(entry.action)},
                                          {"patient", toJsonOrNull(patientId)},
                                          {"subject", toJsonOrNull(entry.subject)}});
    }
    return report;
}

/// Scripts test the JSON key "ok", so a failure must have it too.
template <typename Work>
auto withOkKey(Work work)
{
    return [work](const DatabaseOptions& database, const DbOptions& options) {
        auto report = records::catchErrors([&] { return work(database, options); });
        return report ? std::move(*report) : Report{"", {{"ok", false}}, {}, report.error()};
    };
}

Report runDbBackup(const DatabaseOptions& database, const DbOptions& options)
{
    records::Records records = openDatabase(database, records::IfAbsent::Fail);
    const Warnings problems = unwrap(backUp(records, pathFromUtf8(options.file)));
    Report report = makeSuccessReport("The backup is in " + options.file + ".");
    report.json["verified"] = problems.empty();
    report.warnings = makeOpeningWarnings(records);
    std::ranges::copy(problems, std::back_inserter(report.warnings));
    return report;
}

Report runDbCopy(const DatabaseOptions& database, const DbOptions& options)
{
    if (options.file.empty()) records::throwError(ErrorKind::Usage, Message::tr("--to is empty."));
    const records::DatabaseLocation target = unwrap(records::parseLocation(options.file));
    records::Records records = openDatabase(database, records::IfAbsent::Fail);
    unwrap(copyDatabase(records, target));
    Report report = makeSuccessReport("Copied to " + target.displayName + ".");
    report.warnings = makeOpeningWarnings(records);
    return report;
}

} // namespace

void addDbCommand(CLI::App& app, Output& output)
{
    CLI::App& group = addCommandGroup(app, "db", "Check, back up, restore or copy a database, or show its audit trail");
    DbCommand(group, output, "check", "Check for damage and for changes made outside Sphygma", "  sphygma-cli db check")
        .runWithoutOpening(withOkKey(runDbCheck));

    DbCommand backup(group, output, "backup", "Write the database to a new file",
                     "  sphygma-cli db backup monday.sqlite");
    backup.add("file", "FILE", &DbOptions::file, "The backup file, which must not exist yet")->required();
    backup.runWithoutOpening(withOkKey(runDbBackup));

    DbCommand restore(group, output, "restore",
                      "Replace the database with a backup, saving its previous contents to a file",
                      "  sphygma-cli db restore monday.sqlite");
    restore.add("file", "FILE", &DbOptions::file, "The backup")->required();
    restore.app().add_flag("--despite-findings", restore.options().acceptProblems,
                           "Restore even if the backup fails the integrity check");
    restore.runWithoutOpening(withOkKey(runDbRestore));

    DbCommand copy(group, output, "copy", "Copy this database into a new one",
                   "  sphygma-cli db copy --to 'postgresql://sphygma@server/clinic?sslmode=verify-full'");
    copy.add("--to", "DB", &DbOptions::file, "A file, or postgresql://…")->required();
    copy.runWithoutOpening(withOkKey(runDbCopy));

    DbCommand audit(group, output, "audit", "Show the audit trail, newest first",
                    "  sphygma-cli db audit --patient 007");
    audit.add("--patient", "ID", &DbOptions::patient, "Show only this patient's entries");
    audit.add("--last", "N", &DbOptions::limit, "The number of entries. Default: 100, or all with --out")
        ->check(CLI::PositiveNumber);
    audit.add("--by", "NAME", &DbOptions::by, "Show only this user's entries");
    addChoiceOption(audit.app(), "--action", audit.options().action,
                    "Show only one kind of entry, such as view-patient")
        ->type_name("NAME");
    addPeriodOptions(audit.app(), audit.options().period);
    audit.add("--out", "CSV|PDF", &DbOptions::file, "Write the entries to a file");
    audit.run(runDbAudit);

    DbCommand demo(group, output, "demo", "Fill a new database with fictitious patients and simulated readings",
                   "  sphygma-cli db demo --db demo.sqlite");
    demo.app().get_option("--db")->required();
    demo.run([](records::Records& records, const DbOptions&) {
        unwrap(workflows::populateDemoDatabase(records));
        return makeSuccessReport("This is a demo database. All its data is simulated.");
    });
}

} // namespace sphygma::cli

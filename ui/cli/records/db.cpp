#include "app/records/administration/audit.h"
#include "app/records/administration/backups.h"
#include "app/records/administration/integrity.h"
#include "app/workflows/demo/demo_records.h"
#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct DbOptions {
    std::string file;
    std::string patient;
    int most = 100;
    bool despiteFindings = false;
};

using DbCommand = RecordsCommand<DbOptions>;

Report checkOf(const DatabaseOptions& database, const DbOptions& /*options*/)
{
    records::Records records = openDatabase(database);
    const records::CheckResult checked = must(checkDatabase(records));
    Report report{"",
                  {{"ok", checked.ok()},
                   {"findings", Json::array()},
                   {"rows", checked.rows},
                   {"audit_entries", checked.auditEntries},
                   {"last_hash", jsonOf(checked.lastHash)}},
                  warningsOfOpening(records)};
    for (const Message& finding : checked.findings) {
        report.text += finding.english() + "\n";
        report.json["findings"].push_back(finding.english());
    }
    if (checked.ok())
        report.text = fmt::format("All is in order: {} rows, {} audit entries.\nThe last entry's hash is {}\n",
                                  checked.rows, checked.auditEntries, checked.lastHash.toStdString());
    else
        report.failure = {ErrorKind::Damaged,
                          Message::tr("The database does not pass the check. Findings: %1. The first: %2")
                              .arg(checked.findingCount)
                              .arg(checked.findings.front())};
    return notingIfNew(report, records);
}

Report restoreOf(const DatabaseOptions& database, const DbOptions& options)
{
    const records::Restoration restoration{pathFromUtf8(options.file), options.despiteFindings
                                                                           ? records::Scrutiny::AcceptFindings
                                                                           : records::Scrutiny::RefuseFindings};
    const records::Location location = must(records::parseLocation(database.location));
    auto kept = records::attempt([&] {
        records::Records records = openDatabase(database);
        return must(restore(records, restoration));
    });
    // If it is the backup that is damaged, this fails in the same way, and moves nothing.
    if (!kept && kept.error().kind == ErrorKind::Damaged && location.engine == records::Engine::Sqlite)
        kept = restoreOverDamage(location, restoration, records::systemClock());
    const auto file = must(kept);
    Report report =
        done(file ? "Restored. What the database held before is kept in " + pathToUtf8(*file) + "." : "Restored.");
    report.json["kept"] = file ? Json(pathToUtf8(*file)) : Json();
    return report;
}

Report trailOf(records::Records& records, const DbOptions& options)
{
    const auto patient =
        options.patient.empty() ? std::nullopt : std::optional(patientOf(records, options.patient).key);
    Report report{"", {{"entries", Json::array()}}, {}};
    for (const auto& [number, entry, patientNumber] : must(auditTrail(records, patient, options.most))) {
        const std::string at = records::isoText(entry.at).toStdString();
        report.text += fmt::format("{:>6}  {}  {:<12} {:<19} {:<12} {}\n", number, at, entry.user.toStdString(),
                                   nameOf(entry.action), patientNumber.toStdString(), entry.subject.toStdString());
        report.json["entries"].push_back({{"id", number},
                                          {"at", at},
                                          {"user", jsonOf(entry.user)},
                                          {"action", nameOf(entry.action)},
                                          {"patient", jsonOf(patientNumber)},
                                          {"subject", jsonOf(entry.subject)}});
    }
    return report;
}

/// Scripts look at `ok`, so a failure has it too.
template <typename Work>
auto withOk(Work work)
{
    return [work](const DatabaseOptions& database, const DbOptions& options) {
        auto report = records::attempt([&] { return work(database, options); });
        return report ? std::move(*report) : Report{"", {{"ok", false}}, {}, report.error()};
    };
}

Report backupOf(const DatabaseOptions& database, const DbOptions& options)
{
    records::Records records = openDatabase(database);
    must(backUp(records, pathFromUtf8(options.file)));
    return notingIfNew(done("The backup is in " + options.file + "."), records);
}

Report copyOf(const DatabaseOptions& database, const DbOptions& options)
{
    if (options.file.empty()) records::refuse(ErrorKind::Usage, Message::tr("--to is empty."));
    const records::Location target = must(records::parseLocation(options.file));
    records::Records records = openDatabase(database);
    must(copyDatabase(records, target));
    return notingIfNew(done("Copied to " + target.shown + "."), records);
}

} // namespace

void addDb(CLI::App& app, Output& output)
{
    CLI::App& group = addGroup(app, "db", "Check, back up, restore or copy a database, or show its audit trail");
    DbCommand(group, output, "check", "Look for damage, and for changes made outside Sphygma", "  sphygma-cli db check")
        .runUnopened(withOk(checkOf));

    DbCommand backup(group, output, "backup", "Write the database to a new file",
                     "  sphygma-cli db backup monday.sqlite");
    backup.add("file", "FILE", &DbOptions::file, "It must not exist yet")->required();
    backup.runUnopened(withOk(backupOf));

    DbCommand restore(group, output, "restore", "Replace the database with a backup; what it held is kept in a file",
                      "  sphygma-cli db restore monday.sqlite");
    restore.add("file", "FILE", &DbOptions::file, "The backup")->required();
    restore.app().add_flag("--despite-findings", restore.options().despiteFindings,
                           "Also if it does not pass the check");
    restore.runUnopened(withOk(restoreOf));

    DbCommand copy(group, output, "copy", "Fill a new database with this one",
                   "  sphygma-cli db copy --to postgresql://sphygma@server/clinic");
    copy.add("--to", "DB", &DbOptions::file, "A file, or postgresql://…")->required();
    copy.runUnopened(withOk(copyOf));

    DbCommand audit(group, output, "audit", "Show the audit trail, newest first",
                    "  sphygma-cli db audit --patient 007");
    audit.add("--patient", "ID", &DbOptions::patient, "Only what concerns this patient");
    audit.add("--last", "N", &DbOptions::most, "How many entries; by default 100")->check(CLI::PositiveNumber);
    audit.run(trailOf);

    DbCommand demo(group, output, "demo", "Fill a new database with made-up patients and simulated readings",
                   "  sphygma-cli db demo --db demo.sqlite");
    demo.app().get_option("--db")->required();
    demo.run([](records::Records& records, const DbOptions&) {
        must(workflows::fillDemo(records));
        return done("This is a demo database. All in it is simulated.");
    });
}

} // namespace sphygma::cli

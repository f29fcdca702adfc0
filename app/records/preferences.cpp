#include "app/records/preferences.h"

#include "app/records/edit_conflict.h"
#include "app/records/text_validation.h"

namespace sphygma::records {
namespace {

constexpr auto credentialSettings = std::to_array<std::pair<const char*, QString ReceiverCredentials::*>>(
    {{"token-file", &ReceiverCredentials::tokenFile},
     {"authority-file", &ReceiverCredentials::caCertificateFile},
     {"client-id", &ReceiverCredentials::clientId},
     {"client-secret-file", &ReceiverCredentials::clientSecretFile},
     {"key-file", &ReceiverCredentials::privateKeyFile},
     {"key-id", &ReceiverCredentials::keyId},
     {"token-url", &ReceiverCredentials::tokenUrl},
     {"scope", &ReceiverCredentials::scope}});

Row queryPreferenceRow(Connection& db)
{
    QVariantMap all;
    db.stream("SELECT name, setting FROM preferences", {},
              [&all](const Row& row) { all[row.text("name")] = row["setting"]; });
    return Row::fromMap(all);
}

Fields toPreferenceFields(const Preferences& preferences)
{
    const InterfaceSettings& interfaces = preferences.interfaces;
    Fields fields{
        {"scheme", preferences.scheme},
        {"paper", preferences.paper},
        //: Name of an input field, used as the subject of an error message.
        {"clinic", validateLine(preferences.clinic, Message::tr("The clinic name"), FieldPresence::Optional)},
        {"idle-minutes", QString::number(preferences.idleMinutes)},
        {"backup-folder", preferences.backups.folder},
        {"backup-workstation", preferences.backups.workstation},
        {"backup-hours", QString::number(preferences.backups.intervalHours)},
        {"backup-keep", QString::number(preferences.backups.keep)},
        {"signal-file", preferences.alarmFile},
        {"signal-program", preferences.alarmProgram},
        {"receiver", interfaces.receiver.isEmpty() ? QString() : unwrap(parseReceiver(interfaces.receiver)).address()},
        //: Name of an input field (the HL7 assigning authority), used as the subject of an error message.
        {"issuer", validateLine(interfaces.issuer, Message::tr("The patient ID issuer"), FieldPresence::Optional)},
        {"acknowledge", interfaces.acknowledge},
        //: Name of an input field (HL7's MSH-5), used as the subject of an error message.
        {"receiving-application", validateLine(interfaces.receivingApplication,
                                               Message::tr("The receiving application"), FieldPresence::Optional)},
        //: Name of an input field (HL7's MSH-6), used as the subject of an error message.
        {"receiving-facility",
         validateLine(interfaces.receivingFacility, Message::tr("The receiving facility"), FieldPresence::Optional)},
        {"auto-send", QString::number(interfaces.sendsAutomatically ? 1 : 0)}};
    for (const auto& [name, member] : credentialSettings)
        fields.emplace_back(name, interfaces.credentials.*member);
    for (const auto limit : enumValues<clinical::VitalLimit>())
        fields.emplace_back(namesOf(limit).at(static_cast<std::size_t>(limit)),
                            QString::number(preferences.limits[limit]));
    return fields;
}

void checkPaths(const Preferences& preferences)
{
    const ReceiverCredentials& credentials = preferences.interfaces.credentials;
    for (const QString& path :
         {preferences.alarmFile, preferences.alarmProgram, preferences.backups.folder, credentials.tokenFile,
          credentials.caCertificateFile, credentials.clientSecretFile, credentials.privateKeyFile})
        //: A file path, used as the subject of an error message.
        if (!path.isEmpty() && (validateLine(path, Message::tr("The path")) != path || !path.startsWith(u'/')))
            throwError(ErrorKind::Invalid,
                       Message::tr("\"%1\" must be an absolute path, starting with a slash.").arg(verbatim(path)));
    // Appending lines to any other kind of file could corrupt it.
    if (!preferences.alarmFile.isEmpty() && !preferences.alarmFile.endsWith(u".jsonl"))
        throwError(
            ErrorKind::Invalid,
            Message::tr("The name of the alarm file must end in .jsonl. It may be a named pipe or a link to a port."));
}

void storePreference(AuditedTransaction& transaction, const char* name, const SqlValue& setting)
{
    const QString key = QString::fromLatin1(name);
    const auto row = transaction.db().row("SELECT id, setting FROM preferences WHERE name = ?", {key});
    if (!row)
        transaction.insert(Table::Preferences, {{"name", key}, {"setting", setting}});
    else if (row->text("setting") != setting.variant().toString())
        transaction.revise(Table::Preferences, row->integer("id"), {{"setting", setting}}, {});
}

} // namespace

Preferences queryPreferences(Connection& db)
{
    const Row stored = queryPreferenceRow(db);
    Preferences preferences;
    const auto readInt = [&stored](const char* name, int& number) {
        number = static_cast<int>(stored.number(name).value_or(number));
    };
    preferences.scheme = stored.enumValue<clinical::Guideline>("scheme").value_or(preferences.scheme);
    preferences.paper = stored.enumValue<PaperSize>("paper").value_or(preferences.paper);
    preferences.clinic = stored.text("clinic");
    preferences.alarmFile = stored.text("signal-file");
    preferences.alarmProgram = stored.text("signal-program");
    InterfaceSettings& interfaces = preferences.interfaces;
    interfaces.receiver = stored.text("receiver");
    for (const auto& [name, member] : credentialSettings)
        interfaces.credentials.*member = stored.text(name);
    interfaces.issuer = stored.text("issuer");
    interfaces.acknowledge = stored.enumValue<AcknowledgementMode>("acknowledge").value_or(interfaces.acknowledge);
    interfaces.receivingApplication = stored.text("receiving-application");
    interfaces.receivingFacility = stored.text("receiving-facility");
    interfaces.sendsAutomatically = stored.flag("auto-send");
    if (const auto installation = db.row("SELECT uid FROM installation"))
        preferences.databaseUid = installation->text("uid");
    preferences.demo = stored.flag("demo");
    preferences.backups.folder = stored.text("backup-folder");
    preferences.backups.workstation = stored.text("backup-workstation");
    readInt("backup-hours", preferences.backups.intervalHours);
    readInt("backup-keep", preferences.backups.keep);
    preferences.lastBackup = stored.time("last-backup");
    readInt("idle-minutes", preferences.idleMinutes);
    for (const auto limit : enumValues<clinical::VitalLimit>())
        readInt(std::string(toString(limit)).c_str(), preferences.limits[limit]);
    return preferences;
}

void markAsDemo(AuditedTransaction& transaction)
{
    storePreference(transaction, "demo", QStringLiteral("1"));
}

void noteVerifiedBackup(AuditedTransaction& transaction)
{
    storePreference(transaction, "last-backup", transaction.entry().at);
}

Result<Preferences> loadPreferences(Records& records)
{
    return records.read(Permission::Basic, queryPreferences);
}

AutomaticSendingStart queryAutomaticSendingStart(Connection& db)
{
    const Row stored = queryPreferenceRow(db);
    return {ReadingKey{stored.integer("auto-send-after")}, stored.time("auto-send-since")};
}

Result<void> savePreferences(Records& records, const Preferences& loaded, const Preferences& edited)
{
    const auto adminOnly = [](const Preferences& each) {
        return std::tie(each.idleMinutes, each.alarmFile, each.alarmProgram, each.interfaces, each.backups);
    };
    const Permission right =
        adminOnly(loaded) == adminOnly(edited) ? Permission::ClinicalDecisions : Permission::Administration;
    return records.write(right, AuditAction::SetPreferences, [&](AuditedTransaction& transaction) {
        Connection& db = transaction.db();
        const Preferences before = queryPreferences(db);
        for (const auto& [name, setting] :
             selectEditedFields(toPreferenceFields(loaded), toPreferenceFields(edited), toPreferenceFields(before)))
            storePreference(transaction, name, setting);

        // The combination of both users' changes must be valid.
        const Preferences after = queryPreferences(db);
        unwrap(checkLimits(after.limits));
        checkPaths(after);
        if (after.backups.intervalHours < 1 || after.backups.keep < 1)
            throwError(ErrorKind::Invalid,
                       Message::tr("The hours between backups and the number to keep must be at least 1."));
        if (after.idleMinutes < 1 || after.idleMinutes > maxIdleMinutes)
            throwError(
                ErrorKind::Invalid,
                Message::tr("The time until the window locks must be from 1 to %1 minutes.").arg(maxIdleMinutes));
        if (!after.interfaces.sendsAutomatically ||
            (before.interfaces.sendsAutomatically && before.interfaces.receiver == after.interfaces.receiver))
            return;
        storePreference(transaction, "auto-send-since", transaction.entry().at);
        storePreference(transaction, "auto-send-after",
                        QString::number(db.row("SELECT MAX(id) AS id FROM readings").value().integer("id")));
    });
}

} // namespace sphygma::records

#include "app/records/preferences.h"

#include "app/records/text_validation.h"

namespace sphygma::records {
namespace {

Fields toPreferenceFields(const Preferences& preferences)
{
    const InterfaceSettings& interfaces = preferences.interfaces;
    Fields fields{
        {"scheme", preferences.scheme},
        {"paper", preferences.paper},
        //: Name of an input field, used as the subject of an error message.
        {"clinic", validateLine(preferences.clinic, Message::tr("The clinic name"), FieldPresence::Optional)},
        {"idle-minutes", QString::number(preferences.idleMinutes)},
        {"signal-file", preferences.alarmFile},
        {"signal-program", preferences.alarmProgram},
        {"receiver", interfaces.receiver.isEmpty() ? QString() : unwrap(parseReceiver(interfaces.receiver)).address()},
        {"token-file", interfaces.tokenFile},
        {"authority-file", interfaces.caCertificateFile},
        //: Name of an input field (the HL7 assigning authority), used as the subject of an error message.
        {"issuer", validateLine(interfaces.issuer, Message::tr("The patient ID issuer"), FieldPresence::Optional)},
        {"acknowledge", interfaces.acknowledge}};
    for (const auto limit : enumValues<clinical::VitalLimit>())
        fields.emplace_back(namesOf(limit).at(static_cast<std::size_t>(limit)),
                            QString::number(preferences.limits[limit]));
    return fields;
}

void checkPaths(const Preferences& preferences)
{
    for (const QString& path : {preferences.alarmFile, preferences.alarmProgram, preferences.interfaces.tokenFile,
                                preferences.interfaces.caCertificateFile})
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
    QVariantMap all;
    db.stream("SELECT name, setting FROM preferences", {},
              [&all](const Row& row) { all[row.text("name")] = row["setting"]; });
    const Row stored = Row::fromMap(all);
    Preferences preferences;
    const auto readInt = [&stored](const char* name, int& number) {
        number = static_cast<int>(stored.number(name).value_or(number));
    };
    preferences.scheme = stored.enumValue<clinical::Guideline>("scheme").value_or(preferences.scheme);
    preferences.paper = stored.enumValue<PaperSize>("paper").value_or(preferences.paper);
    preferences.clinic = stored.text("clinic");
    preferences.alarmFile = stored.text("signal-file");
    preferences.alarmProgram = stored.text("signal-program");
    preferences.interfaces = {
        stored.text("receiver"), stored.text("token-file"), stored.text("authority-file"), stored.text("issuer"),
        stored.enumValue<AcknowledgementMode>("acknowledge").value_or(AcknowledgementMode::OnCommit)};
    preferences.demo = stored.flag("demo");
    readInt("idle-minutes", preferences.idleMinutes);
    for (const auto limit : enumValues<clinical::VitalLimit>())
        readInt(std::string(toString(limit)).c_str(), preferences.limits[limit]);
    return preferences;
}

void markAsDemo(AuditedTransaction& transaction)
{
    storePreference(transaction, "demo", QStringLiteral("1"));
}

Result<Preferences> loadPreferences(Records& records)
{
    return records.read(Permission::Basic, queryPreferences);
}

Result<void> savePreferences(Records& records, const Preferences& preferences)
{
    const auto before = loadPreferences(records);
    const auto adminOnly = [](const Preferences& each) {
        return std::tie(each.idleMinutes, each.alarmFile, each.alarmProgram, each.interfaces);
    };
    const Permission right = before && adminOnly(*before) == adminOnly(preferences) ? Permission::ClinicalDecisions
                                                                                    : Permission::Administration;
    return records.write(right, AuditAction::SetPreferences, [&preferences](AuditedTransaction& transaction) {
        unwrap(checkLimits(preferences.limits));
        checkPaths(preferences);
        if (preferences.idleMinutes < 1 || preferences.idleMinutes > maxIdleMinutes)
            throwError(
                ErrorKind::Invalid,
                Message::tr("The time until the window locks must be from 1 to %1 minutes.").arg(maxIdleMinutes));
        for (const auto& [name, setting] : toPreferenceFields(preferences))
            storePreference(transaction, name, setting);
    });
}

} // namespace sphygma::records

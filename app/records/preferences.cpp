#include "app/records/preferences.h"

#include "app/records/typed_text.h"

namespace sphygma::records {
namespace {

Fields preferenceFieldsOf(const Preferences& preferences)
{
    const Interfaces& interfaces = preferences.interfaces;
    Fields fields{
        {"scheme", preferences.scheme},
        {"paper", preferences.paper},
        {"clinic", checkedLine(preferences.clinic, Message::tr("The clinic's name"), Need::Optional)},
        {"idle-minutes", QString::number(preferences.idleMinutes)},
        {"signal-file", preferences.signalFile},
        {"signal-program", preferences.signalProgram},
        {"receiver", interfaces.receiver.isEmpty() ? QString() : must(parseReceiver(interfaces.receiver)).address()},
        {"token-file", interfaces.tokenFile},
        {"authority-file", interfaces.authorityFile},
        {"issuer", checkedLine(interfaces.issuer, Message::tr("The issuer"), Need::Optional)},
        {"acknowledge", interfaces.acknowledge}};
    for (const auto limit : allOf<clinical::Limit>())
        fields.emplace_back(namesOf(limit).at(static_cast<std::size_t>(limit)),
                            QString::number(preferences.limits[limit]));
    return fields;
}

void checkPaths(const Preferences& preferences)
{
    for (const QString& path : {preferences.signalFile, preferences.signalProgram, preferences.interfaces.tokenFile,
                                preferences.interfaces.authorityFile})
        if (!path.isEmpty() && (checkedLine(path, Message::tr("The path")) != path || !path.startsWith(u'/')))
            refuse(ErrorKind::Invalid,
                   Message::tr("\"%1\" must be a whole path, which starts with a slash.").arg(verbatim(path)));
    // Lines added to any other file could spoil it.
    if (!preferences.signalFile.isEmpty() && !preferences.signalFile.endsWith(u".jsonl"))
        refuse(ErrorKind::Invalid,
               Message::tr("The file for the alarms must end in .jsonl. It may be a named pipe, or a link to a port."));
}

void storePreference(Ledger& ledger, const char* name, const Value& setting)
{
    const QString key = QString::fromLatin1(name);
    const auto row = ledger.db().row("SELECT id, setting FROM preferences WHERE name = ?", {key});
    if (!row)
        ledger.insert(Table::Preferences, {{"name", key}, {"setting", setting}});
    else if (row->text("setting") != setting.variant().toString())
        ledger.revise(Table::Preferences, row->whole("id"), {{"setting", setting}}, {});
}

} // namespace

Preferences preferencesIn(Connection& db)
{
    QVariantMap all;
    db.stream("SELECT name, setting FROM preferences", {},
              [&all](const Row& row) { all[row.text("name")] = row["setting"]; });
    const Row stored = Row::of(all);
    Preferences preferences;
    const auto take = [&stored](const char* name, int& number) {
        number = static_cast<int>(stored.number(name).value_or(number));
    };
    preferences.scheme = stored.choice<clinical::Scheme>("scheme").value_or(preferences.scheme);
    preferences.paper = stored.choice<Paper>("paper").value_or(preferences.paper);
    preferences.clinic = stored.text("clinic");
    preferences.signalFile = stored.text("signal-file");
    preferences.signalProgram = stored.text("signal-program");
    preferences.interfaces = {stored.text("receiver"), stored.text("token-file"), stored.text("authority-file"),
                              stored.text("issuer"),
                              stored.choice<Acknowledge>("acknowledge").value_or(Acknowledge::OnCommit)};
    preferences.demo = stored.flag("demo");
    take("idle-minutes", preferences.idleMinutes);
    for (const auto limit : allOf<clinical::Limit>())
        take(std::string(nameOf(limit)).c_str(), preferences.limits[limit]);
    return preferences;
}

void markAsDemo(Ledger& ledger)
{
    storePreference(ledger, "demo", QStringLiteral("1"));
}

Result<Preferences> loadPreferences(Records& records)
{
    return records.read(Right::Basic, preferencesIn);
}

Result<void> savePreferences(Records& records, const Preferences& preferences)
{
    const auto before = loadPreferences(records);
    const auto reserved = [](const Preferences& each) {
        return std::tie(each.idleMinutes, each.signalFile, each.signalProgram, each.interfaces);
    };
    const Right right = before && reserved(*before) == reserved(preferences) ? Right::Decide : Right::Administer;
    return records.write(right, Action::SetPreferences, [&preferences](Ledger& ledger) {
        must(checkLimits(preferences.limits));
        checkPaths(preferences);
        if (preferences.idleMinutes < 1 || preferences.idleMinutes > longestIdleMinutes)
            refuse(ErrorKind::Invalid,
                   Message::tr("The window must lock after 1 to %1 minutes.").arg(longestIdleMinutes));
        for (const auto& [name, setting] : preferenceFieldsOf(preferences))
            storePreference(ledger, name, setting);
    });
}

} // namespace sphygma::records

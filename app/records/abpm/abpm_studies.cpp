#include "app/records/abpm/abpm_studies.h"

#include "app/records/edit_conflict.h"
#include "app/records/readings/imports.h"
#include "app/records/readings/reading_rows.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace sphygma::records {

namespace {

constexpr qint64 abpmSecondsPerDay = 24LL * 3600;

/// Two ranges are the same day if they overlap by 80 % or more, so one more reading at either end makes no difference.
bool isSameDay(const AbpmScope& scope, const QDateTime& from, const QDateTime& to)
{
    return 5 * std::max(scope.from, from).secsTo(std::min(scope.to, to)) >=
           4 * std::min(scope.from, from).secsTo(std::max(scope.to, to));
}

std::vector<Row> queryAbpmVersions(Connection& db, const AbpmScope& scope)
{
    const PatientKey patient = queryPatient(db, scope.patient).key;
    QString identity = makeScopeId(scope);
    for (const Row& row : db.rows(
             "SELECT scope, from_at, to_at FROM reviews WHERE patient = ? AND night IS NULL ORDER BY id", {patient})) {
        if (scope.night || !isSameDay(scope, row.time("from_at"), row.time("to_at"))) continue;
        identity = row.text("scope");
        if (row.time("from_at") == scope.from && row.time("to_at") == scope.to) break;
    }
    return db.rows("SELECT * FROM reviews WHERE patient = ? AND scope = ? ORDER BY version, id", {patient, identity});
}

/// Counts the nights' scheduled readings, including those missed before a night's first reading and after its last.
int countPlannedByNights(Connection& db, const AbpmScope& scope, const std::vector<Reading>& readings)
{
    const bool real = !std::ranges::all_of(readings, &Reading::simulated);
    // A triggered reading can delay a scheduled one by this long.
    constexpr qint64 maxDelayS = 150;
    std::size_t planned = 0;
    for (const Night& night : queryNights(db, queryPatient(db, scope.patient).key)) {
        if ((real && night.simulated) || std::ranges::count(readings, night.uid, &Reading::night) == 0) continue;
        const Seconds until = queryNight(db, night.key).log.until;
        const auto slotsBefore = [&](const QDateTime& time) {
            return night.plan.slotsBefore(std::clamp(static_cast<Seconds>(night.at.secsTo(time)), 0.0, until));
        };
        const Row ends = db.row("SELECT MIN(taken_unix_s) AS began, MAX(taken_unix_s) AS ended FROM readings WHERE "
                                "patient = ? AND night_uid = ?",
                                {night.patient, night.uid.toString(QUuid::WithoutBraces)})
                             .value();
        planned += ends.integer("ended") <= scope.to.toSecsSinceEpoch() ? night.plan.slotsBefore(until)
                                                                        : slotsBefore(scope.to);
        planned -=
            ends.integer("began") >= scope.from.toSecsSinceEpoch() ? 0 : slotsBefore(scope.from.addSecs(-maxDelayS));
    }
    return static_cast<int>(planned);
}

/// Captures the data that a study shows, in the form that is stored with its signature.
QJsonObject makeAbpmSnapshot(Connection& db, const AbpmScope& scope)
{
    const PatientKey patient = queryPatient(db, scope.patient).key;
    const auto rows =
        scope.night
            ? db.rows("SELECT * FROM readings WHERE patient = ? AND night_uid IN (SELECT uid FROM nights WHERE id = ?) "
                      "ORDER BY taken_unix_s, id",
                      {patient, *scope.night})
            : db.rows("SELECT * FROM readings WHERE patient = ? AND taken_unix_s BETWEEN ? AND ? AND " +
                          std::string(notFromUndoneImportSql) + " ORDER BY taken_unix_s, id",
                      {patient, scope.from.toSecsSinceEpoch(), scope.to.toSecsSinceEpoch()});
    QJsonArray readings;
    std::vector<Reading> parsed;
    for (const Row& row : rows) {
        readings.append(QJsonObject::fromVariantMap(row.fields()));
        parsed.push_back(readingFromRow(row));
    }
    const Preferences preferences = queryPreferences(db);
    return {{u"patient"_s,
             QJsonObject::fromVariantMap(db.row("SELECT * FROM patients WHERE id = ?", {patient}).value().fields())},
            {u"readings"_s, readings},
            {u"planned_by_nights"_s, scope.night ? 0 : countPlannedByNights(db, scope, parsed)},
            {u"scheme"_s, QString::fromLatin1(toString(preferences.scheme))},
            {u"scoring_rules"_s, int{std::to_underlying(ScoringRules::Current)}},
            {u"clinic"_s, preferences.clinic}};
}

void applyAbpmSnapshot(const QJsonObject& snapshot, AbpmStudy& study)
{
    study.patient = patientFromRow(Row::fromMap(snapshot[u"patient"].toObject().toVariantMap()));
    study.scheme = parseEnum<clinical::Guideline>(snapshot[u"scheme"].toString().toStdString()).value_or(study.scheme);
    if (!snapshot.contains(u"scoring_rules")) study.rules = ScoringRules::First;
    study.clinic = snapshot[u"clinic"].toString();
    study.plannedByNights = snapshot[u"planned_by_nights"].toInt();
    for (const auto& reading : snapshot[u"readings"].toArray())
        study.readings.push_back(readingFromRow(Row::fromMap(reading.toObject().toVariantMap())));
}

/// Returns a night's scope if the day contains all of that night's readings and no others, and otherwise the day.
AbpmScope resolveAbpmScope(Connection& db, const AbpmScope& day)
{
    if (day.night || !queryAbpmVersions(db, day).empty()) return day;
    const QJsonValue readings = makeAbpmSnapshot(db, day).value(u"readings");
    const QUuid uid(readings[0][u"night_uid"].toString());
    for (const Night& night : queryNights(db, queryPatient(db, day.patient).key))
        if (night.uid == uid && makeAbpmSnapshot(db, makeAbpmScope(night)).value(u"readings") == readings)
            return makeAbpmScope(night);
    return day;
}

/// Makes the scope from the first to the last reading whose time satisfies `test`.
template <typename Test>
Result<AbpmScope> makeSpanningScope(const PatientChart& chart, const Test& test)
{
    std::vector<QDateTime> times;
    for (const Reading& reading : chart.readings)
        if (reading.status != ReadingStatus::EnteredInError && test(reading.at)) times.push_back(reading.at);
    if (times.empty()) return fail(ErrorKind::NoReadings, Message::tr("This patient has no readings in that period."));
    std::ranges::sort(times, std::less());
    return AbpmScope{chart.patient.key, std::nullopt, times.front(), times.back()};
}

} // namespace

ReportKind AbpmStudy::kind() const
{
    return {Table::AbpmStudies, AuditAction::DraftAbpmStudy, AuditAction::SignAbpmStudy, AuditAction::CorrectAbpmStudy};
}

QStringList AbpmStudy::identity() const
{
    return {patient.patientId, toIsoString(requestedScope.from),
            QString::number(night ? 0 : requestedScope.to.toSecsSinceEpoch())};
}

LatestVersion AbpmStudy::openLatest(AuditedTransaction& transaction) const
{
    const AbpmStudy now = queryAbpmStudy(transaction.db(), signature ? requestedScope : scope, {});
    // A correction covers the whole requested range, which may be wider than that of the signed version.
    const AbpmScope& covered = now.signature ? now.requestedScope : now.scope;
    const std::vector<Row> versions = queryAbpmVersions(transaction.db(), covered);
    transaction.entry().patient = queryPatient(transaction.db(), covered.patient).key;
    transaction.entry().subject = versions.empty() ? makeScopeId(covered) : versions.front().text("scope");
    return {versions.empty() ? Row({}, {}) : versions.back(),
            now.version,
            {{"patient", transaction.entry().patient},
             {"night", covered.night},
             {"scope", transaction.entry().subject},
             {"from_at", covered.from},
             {"to_at", covered.to}},
            {{"asleep", now.asleep ? formatSleepPeriod(*now.asleep) : QString()}}};
}

QString AbpmStudy::makeSigningSnapshot(Connection& db) const
{
    const AbpmStudy now = queryAbpmStudy(db, scope, {});
    if (now.night && !now.night->night.ending)
        throwError(ErrorKind::Conflict, Message::tr("The nocturnal monitoring has not ended yet. End it first."));
    if (now.readings != readings || now.asleep != asleep || now.scheme != scheme || now.patient != patient)
        throwReportChanged();
    return QString::fromUtf8(QJsonDocument(makeAbpmSnapshot(db, now.scope)).toJson(QJsonDocument::Compact));
}

Result<AbpmScope> make24HourScope(const PatientChart& chart, const QDateTime& from)
{
    return makeSpanningScope(
        chart, [&from](const QDateTime& time) { return time >= from && from.secsTo(time) <= abpmSecondsPerDay; });
}

Result<AbpmScope> makeAbpmScope(const PatientChart& chart, const Period& period)
{
    auto all = makeSpanningScope(chart, [&period](const QDateTime& time) { return period.contains(time.date()); });
    if (!all || (period.from.isValid() && period.to.isValid())) return all;
    return make24HourScope(chart, period.from.isValid() ? all->from : all->to.addSecs(-abpmSecondsPerDay));
}

AbpmScope makeAbpmScope(const Night& night)
{
    return {night.patient, night.key, night.at, toWallClockTime(night, night.plan.length), night.uid};
}

Result<AbpmStudy> loadAbpmStudy(Records& records, const AbpmScope& scope, AccessPurpose purpose,
                                std::optional<int> version)
{
    return catchErrors([&] {
        AbpmStudy study = unwrap(
            records.read(Permission::PatientCare, [&](Connection& db) { return queryAbpmStudy(db, scope, version); }));
        if (purpose == AccessPurpose::View)
            std::ranges::copy(auditView(records, AuditAction::ViewAbpmStudy, scope.patient, makeScopeId(scope)),
                              std::back_inserter(study.warnings));
        if (purpose == AccessPurpose::Report)
            unwrap(
                records.logAccess(Permission::PatientCare, AuditAction::AbpmReport, scope.patient, makeScopeId(scope)));
        return study;
    });
}

Result<std::vector<AbpmStudyEntry>> listAbpmStudies(Records& records, PatientKey patient)
{
    return records.read(Permission::PatientCare, [patient](Connection& db) {
        std::map<QString, AbpmStudyEntry> found;
        for (const Night& night : queryNights(db, patient))
            found[makeScopeId(makeAbpmScope(night))] = {makeAbpmScope(night), night, 1, {}};
        for (const Row& row : db.rows("SELECT * FROM reviews WHERE patient = ? ORDER BY version, id", {patient})) {
            const AbpmStudyEntry day{{patient, {}, row.time("from_at"), row.time("to_at")}, {}, 1, {}};
            AbpmStudyEntry& entry = found.try_emplace(row.text("scope"), day).first->second;
            if (!entry.night) entry.scope = day.scope;
            entry.version = static_cast<int>(row.integer("version"));
            entry.signature = signatureFromRow(row);
        }
        std::vector<AbpmStudyEntry> entries;
        std::ranges::transform(found, std::back_inserter(entries), [](const auto& pair) { return pair.second; });
        std::ranges::sort(entries,
                          [](const AbpmStudyEntry& a, const AbpmStudyEntry& b) { return a.scope.from > b.scope.from; });
        return entries;
    });
}

Result<void> saveSleepPeriod(Records& records, const AbpmStudy& loaded,
                             const std::optional<clinical::DailySpan>& asleep)
{
    return changeReportContent(records, loaded, AuditAction::DraftAbpmStudy, [&](const Row& draft) {
        const auto toFields = [](const std::optional<clinical::DailySpan>& period) {
            return Fields{{"asleep", period ? formatSleepPeriod(*period) : QString()}};
        };
        return selectEditedFields(toFields(loaded.asleep), toFields(asleep), {{"asleep", draft.text("asleep")}});
    });
}

Result<void> signAbpmStudy(Records& records, const AbpmStudy& loaded, const QString& interpretation)
{
    return signReport(records, loaded, interpretation);
}

Result<void> correctAbpmStudy(Records& records, const AbpmScope& scope, const QString& reason)
{
    AbpmStudy study;
    study.scope = study.requestedScope = scope;
    return correctReport(records, study, reason);
}

Result<clinical::DailySpan> parseSleepPeriod(const QString& text)
{
    static const QRegularExpression form(
        u"^([01]?[0-9]|2[0-4])(?:[:.]([0-5][0-9]))? *[-–] *([01]?[0-9]|2[0-4])(?:[:.]([0-5][0-9]))?$"_s);
    const auto parts = form.match(text.trimmed());
    const auto timeAt = [&parts](int group) {
        return 3600.0 * (parts.captured(group).toInt() % 24) + 60.0 * parts.captured(group + 1).toInt();
    };
    const clinical::DailySpan asleep{timeAt(1), timeAt(3)};
    if (!parts.hasMatch() || asleep.length() == 0)
        return fail(ErrorKind::Invalid,
                    Message::tr("\"%1\" is not a valid sleep period. Enter its start and end, for example 23:00-07:00.")
                        .arg(verbatim(text)));
    return asleep;
}

QString formatSleepPeriod(const clinical::DailySpan& asleep)
{
    const auto shown = [](Seconds ofDay) { return QTime(0, 0).addSecs(static_cast<int>(ofDay)).toString(u"HH:mm"); };
    return shown(asleep.from) + u'-' + shown(asleep.to);
}

QString makeScopeId(const AbpmScope& scope)
{
    return scope.night ? u"night %1"_s.arg(std::to_underlying(*scope.night))
                       : u"%1 to %2"_s.arg(scope.from.toSecsSinceEpoch()).arg(scope.to.toSecsSinceEpoch());
}

AbpmStudy queryAbpmStudy(Connection& db, const AbpmScope& requested, std::optional<int> version)
{
    const AbpmScope scope = resolveAbpmScope(db, requested);
    AbpmStudy study;
    study.scope = scope;
    study.requestedScope = scope;
    if (scope.night) {
        study.night = queryNight(db, *scope.night);
        const Night& night = study.night->night;
        if (night.patient != queryPatient(db, scope.patient).key || night.uid != scope.nightUid.value_or(night.uid))
            throwError(ErrorKind::NotFound, Message::tr("This patient has no nocturnal monitoring session %1.")
                                                .arg(std::to_underlying(*scope.night)));
        study.scope = makeAbpmScope(night);
        study.scope.to = toWallClockTime(night, study.night->log.until);
    }
    const std::vector<Row> versions = queryAbpmVersions(db, scope);
    study.latestVersion = std::max(1, static_cast<int>(versions.size()));
    study.version = version.value_or(study.latestVersion);
    if (study.version < 1 || study.version > study.latestVersion)
        throwError(ErrorKind::NotFound, Message::tr("This report has no version %1.").arg(study.version));

    const Row row = versions.empty() ? Row({}, {}) : versions[static_cast<std::size_t>(study.version - 1)];
    if (const auto asleep = parseSleepPeriod(row.text("asleep"))) study.asleep = *asleep;
    study.readSigningColumns(row);
    if (study.signature && !scope.night) study.scope = {scope.patient, {}, row.time("from_at"), row.time("to_at")};
    const QJsonObject present = makeAbpmSnapshot(db, scope);
    const QJsonObject snapshot =
        study.signature ? QJsonDocument::fromJson(row.text("signed_with_json").toUtf8()).object() : present;
    applyAbpmSnapshot(snapshot, study);
    study.alertLimits = queryPreferences(db).limits;
    study.currentPatient = queryPatient(db, scope.patient);
    if (snapshot[u"readings"] != present[u"readings"])
        study.warnings.push_back(Message::tr("Readings have changed since this report was signed. The report shows "
                                             "them as they were then. Correct it to include the changes."));
    return study;
}

} // namespace sphygma::records

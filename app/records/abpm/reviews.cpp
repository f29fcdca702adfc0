#include "app/records/abpm/reviews.h"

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

constexpr qint64 secondsOfDay = 24LL * 3600;

/// The same for every version of a review.
QString identityOf(const Scope& scope)
{
    return scope.night ? u"night %1"_s.arg(std::to_underlying(*scope.night))
                       : u"%1 to %2"_s.arg(scope.from.toSecsSinceEpoch()).arg(scope.to.toSecsSinceEpoch());
}

/// A reading more at either end does not make another day.
bool isSameDay(const Scope& scope, const QDateTime& from, const QDateTime& to)
{
    return 5 * std::max(scope.from, from).secsTo(std::min(scope.to, to)) >=
           4 * std::min(scope.from, from).secsTo(std::max(scope.to, to));
}

std::vector<Row> versionsOf(Connection& db, const Scope& scope)
{
    const PatientKey patient = patientIn(db, scope.patient).key;
    QString identity = identityOf(scope);
    for (const Row& row : db.rows(
             "SELECT scope, from_at, to_at FROM reviews WHERE patient = ? AND night IS NULL ORDER BY id", {patient})) {
        if (scope.night || !isSameDay(scope, row.time("from_at"), row.time("to_at"))) continue;
        identity = row.text("scope");
        if (row.time("from_at") == scope.from && row.time("to_at") == scope.to) break;
    }
    return db.rows("SELECT * FROM reviews WHERE patient = ? AND scope = ? ORDER BY version, id", {patient, identity});
}

/// Also those that were missed before a night's first reading and after its last.
int plannedByNights(Connection& db, const Scope& scope, const std::vector<Reading>& readings)
{
    const bool real = !std::ranges::all_of(readings, &Reading::simulated);
    // A timed reading waits so long for a triggered one.
    constexpr qint64 lateS = 150;
    std::size_t planned = 0;
    for (const Night& night : nightsIn(db, patientIn(db, scope.patient).key)) {
        if ((real && night.simulated) || std::ranges::count(readings, night.uid, &Reading::night) == 0) continue;
        const Seconds until = nightIn(db, night.key).log.until;
        const auto slotsBefore = [&](const QDateTime& time) {
            return night.plan.slotsBefore(std::clamp(static_cast<Seconds>(night.at.secsTo(time)), 0.0, until));
        };
        const Row ends = db.row("SELECT MIN(taken_unix_s) AS began, MAX(taken_unix_s) AS ended FROM readings WHERE "
                                "patient = ? AND night_uid = ?",
                                {night.patient, night.uid.toString(QUuid::WithoutBraces)})
                             .value();
        planned +=
            ends.whole("ended") <= scope.to.toSecsSinceEpoch() ? night.plan.slotsBefore(until) : slotsBefore(scope.to);
        planned -= ends.whole("began") >= scope.from.toSecsSinceEpoch() ? 0 : slotsBefore(scope.from.addSecs(-lateS));
    }
    return static_cast<int>(planned);
}

/// The rows that a review shows, as a signature keeps them.
QJsonObject basisOf(Connection& db, const Scope& scope)
{
    const PatientKey patient = patientIn(db, scope.patient).key;
    const auto rows =
        scope.night
            ? db.rows("SELECT * FROM readings WHERE patient = ? AND night_uid IN (SELECT uid FROM nights WHERE id = ?) "
                      "ORDER BY taken_unix_s, id",
                      {patient, *scope.night})
            : db.rows("SELECT * FROM readings WHERE patient = ? AND taken_unix_s BETWEEN ? AND ? AND " +
                          std::string(notOfUndoneImport) + " ORDER BY taken_unix_s, id",
                      {patient, scope.from.toSecsSinceEpoch(), scope.to.toSecsSinceEpoch()});
    QJsonArray readings;
    std::vector<Reading> parsed;
    for (const Row& row : rows) {
        readings.append(QJsonObject::fromVariantMap(row.fields()));
        parsed.push_back(readingOf(row));
    }
    const Preferences preferences = preferencesIn(db);
    return {{u"patient"_s,
             QJsonObject::fromVariantMap(db.row("SELECT * FROM patients WHERE id = ?", {patient}).value().fields())},
            {u"readings"_s, readings},
            {u"planned_by_nights"_s, scope.night ? 0 : plannedByNights(db, scope, parsed)},
            {u"scheme"_s, QString::fromLatin1(nameOf(preferences.scheme))},
            {u"scoring_rules"_s, int{std::to_underlying(ScoringRules::Current)}},
            {u"clinic"_s, preferences.clinic}};
}

void fillFrom(const QJsonObject& basis, Review& review)
{
    review.patient = patientOf(Row::of(basis[u"patient"].toObject().toVariantMap()));
    review.scheme = named<clinical::Scheme>(basis[u"scheme"].toString().toStdString()).value_or(review.scheme);
    if (!basis.contains(u"scoring_rules")) review.rules = ScoringRules::First;
    review.clinic = basis[u"clinic"].toString();
    review.plannedByNights = basis[u"planned_by_nights"].toInt();
    for (const auto& reading : basis[u"readings"].toArray())
        review.readings.push_back(readingOf(Row::of(reading.toObject().toVariantMap())));
}

/// The night, if the day holds all of its readings and no other.
Scope nightOr(Connection& db, const Scope& day)
{
    if (day.night || !versionsOf(db, day).empty()) return day;
    const QJsonValue readings = basisOf(db, day).value(u"readings");
    const QUuid uid(readings[0][u"night_uid"].toString());
    for (const Night& night : nightsIn(db, patientIn(db, day.patient).key))
        if (night.uid == uid && basisOf(db, scopeOf(night)).value(u"readings") == readings) return scopeOf(night);
    return day;
}

Review reviewIn(Connection& db, const Scope& asked, std::optional<int> version)
{
    const Scope scope = nightOr(db, asked);
    Review review;
    review.scope = scope;
    review.asked = scope;
    if (scope.night) {
        review.night = nightIn(db, *scope.night);
        const Night& night = review.night->night;
        if (night.patient != patientIn(db, scope.patient).key || night.uid != scope.nightUid.value_or(night.uid))
            refuse(ErrorKind::NotFound,
                   Message::tr("This patient has no night %1.").arg(std::to_underlying(*scope.night)));
        review.scope = scopeOf(night);
        review.scope.to = timeIn(night, review.night->log.until);
    }
    const std::vector<Row> versions = versionsOf(db, scope);
    review.latestVersion = std::max(1, static_cast<int>(versions.size()));
    review.version = version.value_or(review.latestVersion);
    if (review.version < 1 || review.version > review.latestVersion)
        refuse(ErrorKind::NotFound, Message::tr("This report has no version %1.").arg(review.version));

    const Row row = versions.empty() ? Row({}, {}) : versions[static_cast<std::size_t>(review.version - 1)];
    if (const auto asleep = parseSleep(row.text("asleep"))) review.asleep = *asleep;
    review.readSigningColumns(row);
    if (review.signature && !scope.night) review.scope = {scope.patient, {}, row.time("from_at"), row.time("to_at")};
    const QJsonObject present = basisOf(db, scope);
    const QJsonObject basis =
        review.signature ? QJsonDocument::fromJson(row.text("signed_with_json").toUtf8()).object() : present;
    fillFrom(basis, review);
    review.alertLimits = preferencesIn(db).limits;
    if (basis[u"readings"] != present[u"readings"])
        review.warnings.push_back(
            Message::tr("Readings have changed since this report was signed. It shows them as they "
                        "were; a correction takes the changes in."));
    return review;
}

/// From the first to the last of the readings whose times pass the `test`.
template <typename Test>
Result<Scope> scopeAround(const Chart& chart, const Test& test)
{
    std::vector<QDateTime> times;
    for (const Reading& reading : chart.readings)
        if (reading.status != Status::EnteredInError && test(reading.at)) times.push_back(reading.at);
    if (times.empty()) return fail(ErrorKind::NoReadings, Message::tr("This patient has no readings in that time."));
    std::ranges::sort(times, std::less());
    return Scope{chart.patient.key, std::nullopt, times.front(), times.back()};
}

} // namespace

ReportKind Review::kind() const
{
    return {Table::Reviews, Action::DraftReview, Action::SignReview, Action::CorrectReview};
}

QStringList Review::identity() const
{
    return {patient.number, isoText(asked.from), QString::number(night ? 0 : asked.to.toSecsSinceEpoch())};
}

LatestVersion Review::openLatest(Ledger& ledger) const
{
    const Review now = reviewIn(ledger.db(), signature ? asked : scope, {});
    // A correction covers all that was asked for, which may be more than the signed version did.
    const Scope& covered = now.signature ? now.asked : now.scope;
    const std::vector<Row> versions = versionsOf(ledger.db(), covered);
    ledger.entry().patient = patientIn(ledger.db(), covered.patient).key;
    ledger.entry().subject = versions.empty() ? identityOf(covered) : versions.front().text("scope");
    return {versions.empty() ? Row({}, {}) : versions.back(),
            now.version,
            {{"patient", ledger.entry().patient},
             {"night", covered.night},
             {"scope", ledger.entry().subject},
             {"from_at", covered.from},
             {"to_at", covered.to}},
            {{"asleep", now.asleep ? textOf(*now.asleep) : QString()}}};
}

QString Review::freeze(Connection& db) const
{
    const Review now = reviewIn(db, scope, {});
    if (now.night && !now.night->night.ending)
        refuse(ErrorKind::Conflict, Message::tr("This night has not ended yet. End it first."));
    if (now.readings != readings || now.asleep != asleep || now.scheme != scheme || now.patient != patient)
        refuseAsChanged();
    return QString::fromUtf8(QJsonDocument(basisOf(db, now.scope)).toJson(QJsonDocument::Compact));
}

Result<Scope> dayFrom(const Chart& chart, const QDateTime& from)
{
    return scopeAround(chart,
                       [&from](const QDateTime& time) { return time >= from && from.secsTo(time) <= secondsOfDay; });
}

Result<Scope> scopeOf(const Chart& chart, const Period& period)
{
    auto all = scopeAround(chart, [&period](const QDateTime& time) { return period.holds(time.date()); });
    if (!all || (period.from.isValid() && period.to.isValid())) return all;
    return dayFrom(chart, period.from.isValid() ? all->from : all->to.addSecs(-secondsOfDay));
}

Scope scopeOf(const Night& night)
{
    return {night.patient, night.key, night.at, timeIn(night, night.plan.length), night.uid};
}

Result<Review> loadReview(Records& records, const Scope& scope, Purpose purpose, std::optional<int> version)
{
    return attempt([&] {
        Review review = must(records.read(Right::Care, [&](Connection& db) { return reviewIn(db, scope, version); }));
        if (purpose == Purpose::View)
            std::ranges::copy(noteView(records, Action::ViewReview, scope.patient, identityOf(scope)),
                              std::back_inserter(review.warnings));
        if (purpose == Purpose::Report)
            must(records.note(Right::Care, Action::ReviewReport, scope.patient, identityOf(scope)));
        return review;
    });
}

Result<std::vector<ReviewEntry>> reviewsOf(Records& records, PatientKey patient)
{
    return records.read(Right::Care, [patient](Connection& db) {
        std::map<QString, ReviewEntry> found;
        for (const Night& night : nightsIn(db, patient))
            found[identityOf(scopeOf(night))] = {scopeOf(night), night, 1, {}};
        for (const Row& row : db.rows("SELECT * FROM reviews WHERE patient = ? ORDER BY version, id", {patient})) {
            const ReviewEntry day{{patient, {}, row.time("from_at"), row.time("to_at")}, {}, 1, {}};
            ReviewEntry& entry = found.try_emplace(row.text("scope"), day).first->second;
            if (!entry.night) entry.scope = day.scope;
            entry.version = static_cast<int>(row.whole("version"));
            entry.signature = signatureOf(row);
        }
        std::vector<ReviewEntry> entries;
        std::ranges::transform(found, std::back_inserter(entries), [](const auto& pair) { return pair.second; });
        std::ranges::sort(entries,
                          [](const ReviewEntry& a, const ReviewEntry& b) { return a.scope.from > b.scope.from; });
        return entries;
    });
}

Result<void> saveSleep(Records& records, const Review& seen, const std::optional<clinical::DailySpan>& asleep)
{
    return changeReportContent(records, seen, Action::DraftReview, [&asleep](const Row&) {
        return Fields{{"asleep", asleep ? textOf(*asleep) : QString()}};
    });
}

Result<void> signReview(Records& records, const Review& seen, const QString& finding)
{
    return signReport(records, seen, finding);
}

Result<void> correctReview(Records& records, const Scope& scope, const QString& reason)
{
    Review review;
    review.scope = review.asked = scope;
    return correctReport(records, review, reason);
}

Result<clinical::DailySpan> parseSleep(const QString& text)
{
    static const QRegularExpression form(
        u"^([01]?[0-9]|2[0-4])(?:[:.]([0-5][0-9]))? *[-–] *([01]?[0-9]|2[0-4])(?:[:.]([0-5][0-9]))?$"_s);
    const auto parts = form.match(text.trimmed());
    const auto timeAt = [&parts](int group) {
        return 3600.0 * (parts.captured(group).toInt() % 24) + 60.0 * parts.captured(group + 1).toInt();
    };
    const clinical::DailySpan asleep{timeAt(1), timeAt(3)};
    if (!parts.hasMatch() || asleep.length() == 0)
        return fail(
            ErrorKind::Invalid,
            Message::tr("\"%1\" is not a time of sleep. Write when it began and when it ended, like 23:00-07:00.")
                .arg(verbatim(text)));
    return asleep;
}

QString textOf(const clinical::DailySpan& asleep)
{
    const auto shown = [](Seconds ofDay) { return QTime(0, 0).addSecs(static_cast<int>(ofDay)).toString(u"HH:mm"); };
    return shown(asleep.from) + u'-' + shown(asleep.to);
}

} // namespace sphygma::records

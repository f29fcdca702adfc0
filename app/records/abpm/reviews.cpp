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
    review.reason = row.text("reason");
    review.finding = row.text("finding");
    review.signature = signatureOf(row);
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

Fields firstFieldsOf(Ledger& ledger, const Scope& scope, int version)
{
    ledger.entry().patient = patientIn(ledger.db(), scope.patient).key;
    const std::vector<Row> versions = versionsOf(ledger.db(), scope);
    const QString identity = versions.empty() ? identityOf(scope) : versions.front().text("scope");
    ledger.entry().subject = identity;
    return {{"patient", ledger.entry().patient},
            {"night", scope.night},
            {"scope", identity},
            {"from_at", scope.from},
            {"to_at", scope.to},
            {"version", version}};
}

/// The review as it is now, which must still be the draft that was `seen`.
Review draftNow(Ledger& ledger, const Review& seen)
{
    Review now = reviewIn(ledger.db(), seen.scope, {});
    if (now.signature || now.version != seen.version) refuseAsSigned();
    return now;
}

void changeDraft(Ledger& ledger, const Review& draft, const Fields& changes)
{
    Fields fields = firstFieldsOf(ledger, draft.scope, draft.version);
    fields.insert(fields.end(), changes.begin(), changes.end());
    if (const auto versions = versionsOf(ledger.db(), draft.scope); versions.empty())
        ledger.insert(Table::Reviews, fields);
    else
        ledger.update(Table::Reviews, versions.back().whole("id"), fields);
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
    const auto user = records.user();
    return records.write(Right::Care, Action::DraftReview, [&](Ledger& ledger) {
        const Review draft = draftNow(ledger, seen);
        if (!draft.finding.isEmpty() && !maySign(must(user)))
            refuse(ErrorKind::Forbidden,
                   Message::tr("A finding has been written on these numbers, so only a physician may change them."));
        changeDraft(ledger, draft, {{"asleep", asleep ? textOf(*asleep) : QString()}});
    });
}

Result<void> saveFinding(Records& records, const Review& seen, const QString& finding)
{
    return asPhysician(records, Action::DraftReview, [&](Ledger& ledger) {
        const Review draft = draftNow(ledger, seen);
        changeDraft(ledger, draft, {{"finding", checkedFinding(draft.finding, seen.finding, finding, Need::Optional)}});
    });
}

Result<void> signReview(Records& records, const Review& seen, const QString& finding)
{
    return asPhysician(records, Action::SignReview, [&](Ledger& ledger) {
        const Review draft = draftNow(ledger, seen);
        if (draft.night && !draft.night->night.ending)
            refuse(ErrorKind::Conflict, Message::tr("This night has not ended yet. End it first."));
        if (draft.readings != seen.readings || draft.asleep != seen.asleep || draft.scheme != seen.scheme ||
            draft.patient != seen.patient)
            refuseAsChanged();
        changeDraft(
            ledger, draft,
            {{"finding", checkedFinding(draft.finding, seen.finding, finding, Need::Required)},
             {"signed_by", ledger.entry().user},
             {"signed_at", ledger.entry().at},
             {"signed_with_json",
              QString::fromUtf8(QJsonDocument(basisOf(ledger.db(), draft.scope)).toJson(QJsonDocument::Compact))}});
    });
}

Result<void> correctReview(Records& records, const Scope& scope, const QString& reason)
{
    return asPhysician(records, Action::CorrectReview, [&](Ledger& ledger) {
        const Review last = reviewIn(ledger.db(), scope, {});
        if (!last.signature) refuseAsUnsigned();
        Fields next = firstFieldsOf(ledger, last.asked, last.version + 1);
        next.insert(next.end(), {{"reason", checkedReason(reason)},
                                 {"finding", last.finding},
                                 {"asleep", last.asleep ? textOf(*last.asleep) : QString()}});
        ledger.insert(Table::Reviews, next);
    });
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

#pragma once

#include "app/records/abpm/nights.h"
#include "app/records/readings/chart.h"
#include "app/records/signed_report.h"
#include "core/clinical/ambulatory.h"

// The review of a night, or of a day of readings from any source. It is a draft until it is signed; from then on it
// shows the readings as they were.

namespace sphygma::records {

/// What is reviewed.
struct Scope {
    PatientKey patient{};
    /// Its readings. With none, all from `from` to `to`, both included.
    std::optional<NightKey> night;
    QDateTime from;
    QDateTime to;
    /// With it, another night that has come by the key is refused.
    std::optional<QUuid> nightUid = std::nullopt;
};

Scope scopeOf(const Night& night);
/// The readings of the `period`. With an open end it is the 24 hours from the first or up to the last of them.
Result<Scope> scopeOf(const Chart& chart, const Period& period);

/// The readings of the 24 hours from `from`.
Result<Scope> dayFrom(const Chart& chart, const QDateTime& from);

/// Figures are computed when a review is opened. A signed review names the rules that it was signed under, and so
/// keeps its numbers when the rules change.
enum class ScoringRules : std::uint8_t {
    /// Desaturations are measured from a moving mean, and only attempts count as planned.
    First = 1,
    /// Desaturations run from peak to nadir. Missed slots count as planned, and a long gap makes a recording invalid.
    Current = 2,
};

struct Review final : SignedReport {
    /// That of a signed day is as it was signed. A correction takes in all that was `asked` for.
    Scope scope;
    Scope asked;
    Patient patient;
    clinical::Scheme scheme = clinical::Scheme::Esc2024;
    ScoringRules rules = ScoringRules::Current;
    clinical::AlertLimits alertLimits;
    QString clinic;
    /// Oldest first.
    std::vector<Reading> readings;
    std::optional<StoredNight> night;
    /// In a day: the timed readings that were due in the nights among its readings.
    int plannedByNights = 0;
    /// From the patient's diary.
    std::optional<clinical::DailySpan> asleep;

    std::unique_ptr<SignedReport> clone() const override { return std::make_unique<Review>(*this); }
    ReportKind kind() const override;
    QStringList identity() const override;
    LatestVersion openLatest(Ledger& ledger) const override;
    QString freeze(Connection& db) const override;
};

/// With no `version`, the latest. A day that holds one night and nothing else is that night, and one that nearly
/// matches a stored review is that review.
Result<Review> loadReview(Records& records, const Scope& scope, Purpose purpose, std::optional<int> version = {});

struct ReviewEntry {
    Scope scope;
    std::optional<Night> night;
    int version = 1;
    std::optional<Signature> signature;
};

/// Each night, and each other day on which someone has worked. Newest first.
Result<std::vector<ReviewEntry>> reviewsOf(Records& records, PatientKey patient);

/// Changes a draft's sleep times. Once a finding is written, only a physician may.
Result<void> saveSleep(Records& records, const Review& seen, const std::optional<clinical::DailySpan>& asleep);

/// The same as `signReport`, which for a review is also refused while the night has not ended.
Result<void> signReview(Records& records, const Review& seen, const QString& finding);
/// Corrects the report without loading it first.
Result<void> correctReview(Records& records, const Scope& scope, const QString& reason);

/// Like 23:00-07:00.
Result<clinical::DailySpan> parseSleep(const QString& text);
QString textOf(const clinical::DailySpan& asleep);

} // namespace sphygma::records

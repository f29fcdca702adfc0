#pragma once

#include "app/records/abpm/nights.h"
#include "app/records/readings/patient_chart.h"
#include "app/records/signed_report.h"
#include "core/clinical/ambulatory.h"

// Ambulatory blood pressure monitoring (ABPM) studies, of one night or of a day of readings from any source. A study is
// a draft until it is signed. After that it shows the readings as they were when it was signed.

namespace sphygma::records {

/// Selects the readings of an ABPM study: those of one night, or those in a time range.
struct AbpmScope {
    PatientKey patient{};
    /// If set, selects the readings of this night. Otherwise all readings from `from` to `to` inclusive are selected.
    std::optional<NightKey> night;
    QDateTime from;
    QDateTime to;
    /// If set, the night must have this UID. This guards against the key having been reused after a restore.
    std::optional<QUuid> nightUid = std::nullopt;
};

/// Returns the identifier that all versions of a study share.
QString makeScopeId(const AbpmScope& scope);

AbpmScope makeAbpmScope(const Night& night);
/// Selects the readings in `period`. If the period is open-ended, selects the 24 hours from its first reading or up to
/// its last.
Result<AbpmScope> makeAbpmScope(const PatientChart& chart, const Period& period);

/// Selects the readings in the 24 hours starting at `from`.
Result<AbpmScope> make24HourScope(const PatientChart& chart, const QDateTime& from);

/// The version of the scoring rules. Statistics are computed whenever a study is opened, so a signed study records its
/// version in order to keep its results when the rules change.
enum class ScoringRules : std::uint8_t {
    /// Desaturations are measured from a moving mean, and only attempted readings count as planned.
    First = 1,
    /// Desaturations run from peak to nadir. Missed slots count as planned, and a long gap makes a recording invalid.
    Current = 2,
};

/// One version of an ABPM study: its readings, the sleep diary, the interpretation and the signature.
struct AbpmStudy final : SignedReport {
    /// For a signed day, `scope` is the range that was signed. A correction covers the whole of `requestedScope`.
    AbpmScope scope;
    AbpmScope requestedScope;
    Patient patient;
    clinical::Guideline scheme = clinical::Guideline::Esc2024;
    ScoringRules rules = ScoringRules::Current;
    /// The clinic's alert limits and the patient's record as they are now. Together they decide which readings are
    /// flagged.
    clinical::AlertLimits alertLimits;
    Patient currentPatient;
    QString clinic;
    /// Oldest first.
    std::vector<Reading> readings;
    std::optional<StoredNight> night;
    /// For a study of a day, the number of scheduled readings that were due in the nights it includes.
    int plannedByNights = 0;
    /// The sleep period from the patient's diary.
    std::optional<clinical::DailySpan> asleep;

    std::unique_ptr<SignedReport> clone() const override { return std::make_unique<AbpmStudy>(*this); }
    ReportKind kind() const override;
    QStringList identity() const override;
    LatestVersion openLatest(AuditedTransaction& transaction) const override;
    QString makeSigningSnapshot(Connection& db) const override;
};

/// Loads the given `version`, by default the latest. A day that contains exactly one night's readings resolves to that
/// night, and a day that nearly matches a stored study resolves to that study.
Result<AbpmStudy> loadAbpmStudy(Records& records, const AbpmScope& scope, AccessPurpose purpose,
                                std::optional<int> version = {});

/// An entry in the list of a patient's ABPM studies.
struct AbpmStudyEntry {
    AbpmScope scope;
    std::optional<Night> night;
    int version = 1;
    std::optional<Signature> signature;
};

/// Lists every night, and every day that has a stored study, newest first.
Result<std::vector<AbpmStudyEntry>> listAbpmStudies(Records& records, PatientKey patient);

/// Changes the sleep period of a draft. Once it has an interpretation, only a physician may do so.
Result<void> saveSleepPeriod(Records& records, const AbpmStudy& loaded,
                             const std::optional<clinical::DailySpan>& asleep);

/// Equivalent to `signReport`. An ABPM study cannot be signed until its night has ended.
Result<void> signAbpmStudy(Records& records, const AbpmStudy& loaded, const QString& interpretation);
/// Corrects the report without loading it first.
Result<void> correctAbpmStudy(Records& records, const AbpmScope& scope, const QString& reason);

/// Parses a sleep period such as 23:00-07:00.
Result<clinical::DailySpan> parseSleepPeriod(const QString& text);
QString formatSleepPeriod(const clinical::DailySpan& asleep);

/// Must be called inside a transaction.
AbpmStudy queryAbpmStudy(Connection& db, const AbpmScope& requested, std::optional<int> version);

} // namespace sphygma::records

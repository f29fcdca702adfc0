#pragma once

#include "app/records/readings/summary.h"
#include "app/records/signing.h"
#include "ui/presentation/text/formatter.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Formats patients, readings, dates and related enumerations as translated text.
class RecordFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::RecordFormatter)

public:
    /// Returns, for example, "Demo, Ada".
    static QString formatPatientName(const records::Patient& patient);
    /// Returns the date of birth, age, sex and patient ID.
    static QString formatPatientDetails(const records::Patient& patient, QDate today);
    /// Returns the name, date of birth and patient ID, which together identify the patient.
    static QString formatPatientIdentity(const records::Patient& patient);

    static QString formatDate(QDate day);
    /// Appends the UTC offset if it differs from that of the local time zone.
    static QString formatDateTime(const QDateTime& time);
    static QString formatPeriod(const records::Period& period);

    /// Returns, for example, "120/80".
    static QString formatVitals(const clinical::Vitals& vitals);
    /// These two return a dash for a value that was not measured.
    static QString formatPressure(const records::Reading& reading);
    static QString formatPulse(const records::Reading& reading);
    /// These two add an up or down arrow to a value outside the alert limits.
    static QString formatFlaggedPressure(const records::Reading& reading, const records::Patient& patient,
                                         const clinical::AlertLimits& clinicLimits);
    static QString formatFlaggedPulse(const records::Reading& reading, const records::Patient& patient,
                                      const clinical::AlertLimits& clinicLimits);
    /// Returns the setting or source of a reading, its arm and its posture.
    static QString formatConditions(const records::Reading& reading);
    /// Returns the flags that qualify a reading, such as low confidence or exclusion. Empty for a valid reading without
    /// any.
    static QString formatStatusFlags(const records::Reading& reading, const records::Preferences& preferences);
    static QString describeCorrection(const records::Correction& correction);

    /// Describes the version of a report and whether it has been signed.
    static QString describeSignatureStatus(int version, const std::optional<records::Signature>& signature);

    static QString displayName(records::ExclusionReason reason);
    static QString displayName(records::Sex sex);
    static QString displayName(clinical::Arm arm);
    static QString displayName(clinical::Posture posture);
    static QString displayName(clinical::CuffSize size);
    static QString displayName(clinical::MeasurementSetting setting);
    static QString displayName(records::Role role);
    static QString displayName(records::AuditAction action);

private:
    static QString cuffSizeName(clinical::CuffSize size);
};

} // namespace sphygma::ui

#pragma once

#include "app/records/readings/summary.h"
#include "app/records/signing.h"
#include "ui/presentation/text/wording.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Patients and readings, in the user's language.
class RecordWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::RecordWording)

public:
    /// Like "Demo, Ada".
    static QString nameOf(const records::Patient& patient);
    /// Birth date and age, sex and number.
    static QString detailsOf(const records::Patient& patient, QDate today);
    /// Name, birth date and number: enough to be sure who is meant.
    static QString identityOf(const records::Patient& patient);

    static QString of(QDate day);
    /// With its UTC offset, if that is not what this place's clocks imply.
    static QString of(const QDateTime& time);
    static QString of(const records::Period& period);

    /// Like "120/80".
    static QString of(const clinical::Vitals& vitals);
    /// These two give a dash for what was not measured.
    static QString pressureOf(const records::Reading& reading);
    static QString pulseOf(const records::Reading& reading);
    /// The same, with an arrow up or down if they lie beyond an alert limit.
    static QString markedPressure(const records::Reading& reading, const clinical::AlertLimits& limits);
    static QString markedPulse(const records::Reading& reading, const clinical::AlertLimits& limits);
    /// Setting or source, arm and posture.
    static QString circumstancesOf(const records::Reading& reading);
    /// What a reader must know before trusting it. Empty for a sound reading.
    static QString marksOf(const records::Reading& reading, const records::Preferences& preferences);
    static QString of(const records::Correction& correction);

    /// Of a report that is to be signed.
    static QString stateOf(int version, const std::optional<records::Signature>& signature);

    static QString of(records::LeftOut why);
    static QString of(records::Sex sex);
    static QString of(clinical::Arm arm);
    static QString of(clinical::Posture posture);
    static QString of(clinical::CuffSize size);
    static QString of(clinical::Setting setting);
    static QString of(records::Role role);
    static QString of(records::Action action);

private:
    static QString cuffSizeName(clinical::CuffSize size);
};

} // namespace sphygma::ui

#include "ui/presentation/text/alert_formatter.h"

#include "app/records/readings/summary.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/observation_formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

QString AlertFormatter::describeReasons(const records::Alert& alert)
{
    QStringList sentences{FindingFormatter::describeLimitViolations(alert.breaches)};
    for (const clinical::WarningSign sign : alert.signs)
        sentences.append(ObservationFormatter::describeWarningSign(sign));
    return sentences.join(u' ').trimmed();
}

QString AlertFormatter::describeAlert(const records::Alert& alert)
{
    QStringList sentences{describeReasons(alert)};
    if (alert.reading.lowConfidence) sentences.append(tr("The reading has low confidence."));
    if (alert.reading.status == records::ReadingStatus::Amended) sentences.append(tr("The reading was amended."));
    if (alert.reading.status == records::ReadingStatus::EnteredInError)
        sentences.append(tr("The reading was entered in error."));
    return sentences.join(u' ');
}

QString AlertFormatter::adviseNextStep(const records::Alert& alert)
{
    using enum clinical::VitalLimit;
    const auto breaches = [&alert](clinical::VitalLimit one, clinical::VitalLimit other) {
        return std::ranges::any_of(alert.breaches, [=](const clinical::LimitViolation& breach) {
            return breach.limit == one || breach.limit == other;
        });
    };
    if (alert.reading.status == records::ReadingStatus::EnteredInError) return {};
    const clinical::PatientGroup group = alert.patient.groupOn(alert.reading.at.date());
    if (scoreNews2(alert.reading, alert.patient).value_or(clinical::News2()).risk == clinical::News2Risk::High)
        return tr("Stay with the patient, and call for emergency assessment now.");
    if (!alert.signs.empty()) return tr("Stay with the patient, and ask a physician for urgent review now.");
    if (breaches(SystolicLow, DiastolicLow))
        return tr("Lay the patient down, repeat the reading, and inform a physician now.");
    if (!breaches(SystolicHigh, DiastolicHigh))
        return tr("Check the pulse by hand, record an ECG, and inform a physician.");
    if (group.pregnant)
        return tr("Inform a physician or midwife now, and repeat the reading within 15 minutes. Severe hypertension in "
                  "pregnancy needs assessment in hospital.");
    if (group.ageInYears < clinical::adultAge)
        return tr("Check the cuff size, confirm by auscultation, and inform a physician before the child leaves.");
    return tr("Repeat after 5 minutes of rest, and inform a physician. Do so at once if there is chest pain, "
              "breathlessness, severe headache or a neurological symptom.");
}

QString AlertFormatter::describeAcknowledgement(const records::AlertAcknowledgement& acknowledgement)
{
    const auto labelled = [](const QString& pattern, const QString& text) {
        return text.isEmpty() ? QString() : pattern.arg(text);
    };
    const records::AlertResponse& response = acknowledgement.response;
    return Formatter::joinItems(
        //: %1 is a user, and %2 a date and time.
        {tr("Alert acknowledged by %1, %2")
             .arg(acknowledgement.user, RecordFormatter::formatDateTime(acknowledgement.at)),
         labelled(tr("Symptoms: %1"), response.symptoms), labelled(tr("Action: %1"), response.action),
         labelled(tr("Informed: %1"), response.informed)});
}

} // namespace sphygma::ui

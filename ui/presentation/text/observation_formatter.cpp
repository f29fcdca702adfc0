#include "ui/presentation/text/observation_formatter.h"

#include "app/records/readings/summary.h"
#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {

QString ObservationFormatter::displayName(clinical::Consciousness level)
{
    using enum clinical::Consciousness;
    switch (level) {
    //: Level of consciousness: fully awake.
    case Alert: return tr("alert");
    case Confused: return tr("new confusion");
    case Voice: return tr("responds to voice");
    case Pain: return tr("responds to pain");
    case Unresponsive: return tr("unresponsive");
    }
    return {};
}

QString ObservationFormatter::displayName(clinical::Spo2Scale scale)
{
    return scale == clinical::Spo2Scale::Standard ? tr("Scale 1 (standard)") : tr("Scale 2 (target 88–92 %)");
}

QString ObservationFormatter::valueTemplate(clinical::ObservedQuantity quantity)
{
    using enum clinical::ObservedQuantity;
    switch (quantity) {
    case Spo2: return tr("SpO2 %1 %");
    case Temperature: return tr("%1 °C");
    case RespiratoryRate: return tr("%1 breaths/min");
    case Weight: return tr("%1 kg");
    case Height: return tr("%1 cm");
    case BodyMassIndex: return tr("BMI %1");
    }
    return {};
}

QString ObservationFormatter::formatObservations(const clinical::Observations& observations)
{
    QStringList values;
    for (const auto quantity : enumValues<clinical::ObservedQuantity>()) {
        if (const auto value = observedValue(observations, quantity))
            values.append(valueTemplate(quantity).arg(Formatter::number(*value, displayedDecimals(quantity))));
        if (quantity == clinical::ObservedQuantity::Spo2 && observations.onOxygen) values.append(tr("on oxygen"));
    }
    if (observations.consciousness) values.append(displayName(*observations.consciousness));
    return Formatter::joinItems(values);
}

QString ObservationFormatter::formatNews2(const records::Reading& reading, const records::Patient& patient)
{
    const auto score = scoreNews2(reading, patient);
    return score ? tr("NEWS2 %1").arg(score->total) : QString();
}

QString ObservationFormatter::describeRisk(clinical::News2Risk risk)
{
    using enum clinical::News2Risk;
    switch (risk) {
    // A low score is not called a low risk, because NEWS2 gives no points to a pressure such as 210/130.
    case Low: return {};
    case LowMedium: return tr("one item scores 3: urgent review");
    case Medium: return tr("urgent review");
    case High: return tr("emergency");
    }
    return {};
}

QString ObservationFormatter::describeObservations(const records::Reading& reading, const records::Patient& patient)
{
    const clinical::Observations& observed = reading.observations;
    QStringList items{formatObservations(observed)};
    if (const auto score = scoreNews2(reading, patient))
        items << formatNews2(reading, patient) << describeRisk(score->risk);
    else if (!observed.spo2 && !observed.temperature && !observed.respiratoryRate && !observed.consciousness)
        return items.front();
    else if (!isNews2Applicable(patient.groupOn(reading.at.date())))
        items << tr("NEWS2 is not used under 16 or in pregnancy");
    else
        items << tr("no NEWS2, because an item is missing or unreliable");
    return Formatter::joinItems(items);
}

QString ObservationFormatter::describeWarningSign(clinical::WarningSign sign)
{
    using enum clinical::WarningSign;
    switch (sign) {
    case Spo2: return tr("The oxygen saturation is critical.");
    case RespiratoryRate: return tr("The respiratory rate is critical.");
    case Temperature: return tr("The temperature is 35 °C or less.");
    case Consciousness: return tr("Consciousness is impaired.");
    case News2: return tr("NEWS2 is 5 or more.");
    }
    return {};
}

} // namespace sphygma::ui

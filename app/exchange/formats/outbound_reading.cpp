#include "app/exchange/formats/outbound_reading.h"

using namespace Qt::StringLiterals;

namespace sphygma::exchange {

ObservationMask toObservationMask(const clinical::Observations& observations)
{
    ObservationMask mask = observations.consciousness ? consciousnessBit : 0;
    if (observations.onOxygen || observations.spo2) mask |= oxygenBit;
    for (const auto quantity : enumValues<clinical::ObservedQuantity>())
        if (observedValue(observations, quantity)) mask |= toMaskBit(quantity);
    return mask;
}

MessageContext makeMessageContext(const records::PatientChart& chart)
{
    return {chart.patient, chart.preferences, chart.loadedAt};
}

bool isExportable(const records::Reading& reading)
{
    return reading.hasValues() && reading.status != records::ReadingStatus::EnteredInError &&
           reading.source != records::ReadingSource::Estimate;
}

records::PatientChart applySelection(records::PatientChart chart, const ExportSelection& selection)
{
    std::erase_if(chart.readings, [&](const auto& reading) { return !selection.period.contains(reading.at.date()); });
    const auto simulated =
        selection.includeSimulated ? 0 : std::erase_if(chart.readings, std::mem_fn(&records::Reading::simulated));
    if (simulated > 0)
        chart.warnings.push_back(
            //: %1 is a count.
            Message::tr("Simulated readings excluded: %1. If you include them, they are marked as test data.")
                .arg(simulated));
    return chart;
}

std::vector<OutboundReading> collectOutboundReadings(const records::PatientChart& chart)
{
    std::vector<OutboundReading> all;
    for (const records::Reading& reading : chart.readings)
        if (isExportable(reading))
            all.push_back({reading, reading.status == records::ReadingStatus::Amended ? MessageKind::Correction
                                                                                      : MessageKind::Result});
    if (all.empty()) {
        Message none = Message::tr("There are no readings that can be exported or sent.");
        for (const Message& warning : chart.warnings)
            //: Joins two complete sentences.
            none = Message::tr("%1 %2").arg(none).arg(warning);
        records::throwError(ErrorKind::NoReadings, none);
    }
    return all;
}

bool isUnverified(const records::Reading& reading)
{
    return reading.lowConfidence || !reading.exclusionReason.isEmpty();
}

QStringList listCautions(const records::Reading& reading)
{
    QStringList cautions;
    if (reading.simulated) cautions.append(u"Simulated: test data, not from a person."_s);
    if (reading.lowConfidence) cautions.append(u"Doubtful."_s);
    if (!reading.exclusionReason.isEmpty()) cautions.append(u"Set aside: "_s + reading.exclusionReason);
    if (reading.irregular) cautions.append(u"Irregular pulse."_s);
    if (reading.trigger) cautions.append(u"Triggered by an event, not taken at rest."_s);
    if (!reading.remarks.isEmpty()) cautions.append(reading.remarks.english());
    return cautions;
}

QString formatConditions(const records::Reading& reading)
{
    QStringList facts{QString::fromLatin1(toString(reading.setting))};
    if (reading.posture) facts.append(QString::fromLatin1(toString(*reading.posture)));
    if (reading.arm) facts.append(QString::fromLatin1(toString(*reading.arm)) + u" arm"_s);
    return facts.join(u", ");
}

} // namespace sphygma::exchange

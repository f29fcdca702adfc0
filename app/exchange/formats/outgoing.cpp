#include "app/exchange/formats/outgoing.h"

using namespace Qt::StringLiterals;

namespace sphygma::exchange {

Letterhead letterheadOf(const records::Chart& chart)
{
    return {chart.patient, chart.preferences, chart.loadedAt};
}

bool mayGoOut(const records::Reading& reading)
{
    return reading.vitals && reading.status != records::Status::EnteredInError &&
           reading.source != records::Source::Estimate;
}

records::Chart selectedFrom(records::Chart chart, const Selection& selection)
{
    std::erase_if(chart.readings, [&](const auto& reading) { return !selection.period.holds(reading.at.date()); });
    const auto simulated =
        selection.withSimulated ? 0 : std::erase_if(chart.readings, std::mem_fn(&records::Reading::simulated));
    if (simulated > 0)
        chart.warnings.push_back(
            Message::tr("Simulated readings were left out: %1. On request they go out, marked as test data.")
                .arg(simulated));
    return chart;
}

std::vector<Outgoing> readingsToGo(const records::Chart& chart)
{
    std::vector<Outgoing> all;
    for (const records::Reading& reading : chart.readings)
        if (mayGoOut(reading))
            all.push_back({reading, reading.status == records::Status::Amended ? Kind::Correction : Kind::Result});
    if (all.empty()) {
        Message none = Message::tr("There is no reading that could go out.");
        for (const Message& warning : chart.warnings)
            none = Message::tr("%1 %2").arg(none).arg(warning);
        records::refuse(ErrorKind::NoReadings, none);
    }
    return all;
}

bool isUnverified(const records::Reading& reading)
{
    return reading.doubtful || !reading.setAside.isEmpty();
}

QStringList cautionsOf(const records::Reading& reading)
{
    QStringList cautions;
    if (reading.simulated) cautions.append(u"Simulated: test data, not from a person."_s);
    if (reading.doubtful) cautions.append(u"Doubtful."_s);
    if (!reading.setAside.isEmpty()) cautions.append(u"Set aside: "_s + reading.setAside);
    if (reading.irregular) cautions.append(u"Irregular pulse."_s);
    if (reading.trigger) cautions.append(u"Triggered by an event, not taken at rest."_s);
    if (!reading.remarks.isEmpty()) cautions.append(reading.remarks.english());
    return cautions;
}

QString circumstancesOf(const records::Reading& reading)
{
    QStringList facts{QString::fromLatin1(nameOf(reading.setting))};
    if (reading.posture) facts.append(QString::fromLatin1(nameOf(*reading.posture)));
    if (reading.arm) facts.append(QString::fromLatin1(nameOf(*reading.arm)) + u" arm"_s);
    return facts.join(u", ");
}

} // namespace sphygma::exchange

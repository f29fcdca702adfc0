#include "app/workflows/measurement/record_conversion.h"

namespace sphygma::workflows {

records::Reading withAnalysis(records::Reading reading, const cuff::CuffAnalysis& analysis)
{
    reading.source = records::ReadingSource::Cuff;
    reading.profile = QString::fromStdString(analysis.profileName);
    reading.simulated = reading.simulated || analysis.evidence->origin == Origin::Simulated;
    reading.vitals.reset();
    reading.lowConfidence = reading.irregular = false;
    if (!analysis.reading) {
        reading.remarks = records::Remarks(analysis.reading.error().message);
        return reading;
    }
    const auto& [pressures, rhythm, doubts] = *analysis.reading;
    const clinical::Vitals vitals{pressures.systolic, pressures.diastolic, pressures.mean, rhythm.rate};
    if (const auto possible = checkPlausible(vitals); !possible) {
        reading.remarks = records::Remarks(possible.error().message);
        return reading;
    }
    reading.vitals = vitals;
    reading.lowConfidence = !doubts.empty();
    reading.irregular = rhythm.irregular;
    reading.remarks = records::Remarks(doubts);
    return reading;
}

std::optional<records::NewReading> toNewReading(const device::TaskResult& result, records::Reading circumstances,
                                                const QString& address, const std::optional<cuff::Profile>& profile)
{
    if (result.recording.duration() <= 0 || (result.error && result.error->kind == ErrorKind::Cancelled))
        return std::nullopt;
    records::Reading reading = std::move(circumstances);
    reading.source = records::ReadingSource::Cuff;
    reading.simulated = result.recording.origin == Origin::Simulated || result.truth;
    reading.device =
        result.serial.empty() ? address : address + QStringLiteral(" #") + QString::fromStdString(result.serial);
    reading.equipment = QString::fromStdString(result.serviceStatus.identity);
    reading.adjustment = result.serviceStatus.adjustment.number;
    if (result.analysis)
        reading = withAnalysis(std::move(reading), *result.analysis);
    else if (result.error)
        reading.remarks = records::Remarks(result.error->message);
    if (result.isFromModule) {
        // A module's cuff pressure shows no oscillations and cannot be reanalysed, so no waveform is stored.
        reading.source = records::ReadingSource::Module;
        reading.vitals = result.moduleReading;
        return records::NewReading{std::move(reading), {}};
    }
    return records::NewReading{std::move(reading), records::Waveform{result.recording, profile}};
}

Message simulatorInstrumentName()
{
    //: Name of the reference instrument in a service check of a simulated device.
    return Message::tr("The simulator's true pressure");
}

records::StoredCheck toStoredCheck(const device::TaskResult& result, const QDateTime& at, const QString& instrument)
{
    records::StoredCheck stored;
    stored.at = at;
    stored.instrument = instrument.isEmpty() && result.truth ? QString(records::simulatorInstrumentKey) : instrument;
    stored.simulated = result.recording.origin == Origin::Simulated;
    stored.check = result.check.value();
    return stored;
}

} // namespace sphygma::workflows

#include "app/workflows/measurement/entry.h"

namespace sphygma::workflows {

records::Reading withAnalysis(records::Reading reading, const cuff::Analysis& analysis)
{
    reading.source = records::Source::Cuff;
    reading.profile = QString::fromStdString(analysis.profileName);
    reading.simulated = reading.simulated || analysis.evidence->origin == Origin::Simulated;
    reading.vitals.reset();
    reading.doubtful = reading.irregular = false;
    if (!analysis.reading) {
        reading.remarks = records::Remarks(analysis.reading.error().message);
        return reading;
    }
    const auto& [pressures, rhythm, doubts] = *analysis.reading;
    const clinical::Vitals vitals{pressures.systolic, pressures.diastolic, pressures.mean, rhythm.rate};
    if (const auto possible = checkPossible(vitals); !possible) {
        reading.remarks = records::Remarks(possible.error().message);
        return reading;
    }
    reading.vitals = vitals;
    reading.doubtful = !doubts.empty();
    reading.irregular = rhythm.irregular;
    reading.remarks = records::Remarks(doubts);
    return reading;
}

std::optional<records::NewReading> entryOf(const device::Outcome& outcome, records::Reading circumstances,
                                           const QString& address, const std::optional<cuff::Profile>& profile)
{
    if (outcome.recording.duration() <= 0 || (outcome.abort && outcome.abort->kind == ErrorKind::Cancelled))
        return std::nullopt;
    records::Reading reading = std::move(circumstances);
    reading.source = records::Source::Cuff;
    reading.simulated = outcome.recording.origin == Origin::Simulated || outcome.truth;
    reading.device =
        outcome.serial.empty() ? address : address + QStringLiteral(" #") + QString::fromStdString(outcome.serial);
    reading.equipment = QString::fromStdString(outcome.standing.identity);
    reading.adjustment = outcome.standing.adjustment.number;
    if (outcome.analysis)
        reading = withAnalysis(std::move(reading), *outcome.analysis);
    else if (outcome.abort)
        reading.remarks = records::Remarks(outcome.abort->message);
    if (outcome.byModule) {
        // Its cuff's pressure shows no pulses, so it could not be analysed again.
        reading.source = records::Source::Module;
        reading.vitals = outcome.moduleReading;
        return records::NewReading{std::move(reading), {}};
    }
    return records::NewReading{std::move(reading), records::Waveform{outcome.recording, profile}};
}

Message simulatorAsInstrument()
{
    return Message::tr("The simulator's true pressure");
}

records::StoredCheck checkOf(const device::Outcome& outcome, const QDateTime& at, const QString& instrument)
{
    records::StoredCheck stored;
    stored.at = at;
    stored.instrument = instrument.isEmpty() && outcome.truth ? QString(records::simulatorInstrumentKey) : instrument;
    stored.simulated = outcome.recording.origin == Origin::Simulated;
    stored.check = outcome.check.value();
    return stored;
}

} // namespace sphygma::workflows

#include "app/workflows/demo/demo_abpm.h"

#include "app/records/abpm/abpm_studies.h"
#include "app/records/readings/readings.h"
#include "core/trigger/replay.h"

#include <cmath>
#include <random>

using namespace Qt::StringLiterals;

namespace sphygma::workflows {
namespace {

records::Reading makeAmbulatoryReading(const records::Patient& patient, const QDateTime& at,
                                       const clinical::Vitals& mean, MmHg excess, std::mt19937& random)
{
    std::normal_distribution noise(0.0, 3.0);
    excess += 2 * noise(random);
    records::Reading reading;
    reading.patient = patient.key;
    reading.at = at;
    reading.user = u"demo"_s;
    reading.setting = clinical::MeasurementSetting::Ambulatory;
    reading.vitals = clinical::roundedVitals({mean.systolic + excess,
                                              mean.diastolic + excess / 2 + noise(random),
                                              {},
                                              mean.pulse.value() + excess / 2 + noise(random)});
    return reading;
}

/// Returns the SpO2 at each second. Every 90 minutes there are 25 minutes of apnoeas, one every 100 seconds.
std::vector<float> makeApnoeaSpo2(Seconds length, std::mt19937& random)
{
    std::vector<float> spo2;
    double depth = 0;
    for (int second = 0; second < length; ++second) {
        const int phase = second % 100;
        if (phase == 0) depth = second % 5400 >= 3900 ? std::uniform_real_distribution(3.0, 14.0)(random) : 0;
        const double fall = std::max(0.0, std::min(phase / 40.0, (52 - phase) / 12.0));
        spo2.push_back(static_cast<float>(std::round(96 + 0.8 * std::sin(second / 70.0) - depth * fall)));
    }
    return spo2;
}

} // namespace

void addDemoAbpmStudy(records::AuditedTransaction& transaction, const records::Patient& patient, const QDateTime& start,
                      const clinical::Vitals& awake)
{
    const records::Preferences preferences = records::queryPreferences(transaction.db());
    std::mt19937 random(patient.patientId.toUInt());
    const QDateTime end = start.addSecs(47LL * 1800);
    for (QDateTime at = start; at <= end; at = at.addSecs(1800)) {
        const bool isAsleep = at.time().hour() < 6 || at.time().hour() >= 23;
        insertReading(transaction, {makeAmbulatoryReading(patient, at, awake, isAsleep ? -18 : 0, random), {}}, patient,
                      preferences);
    }
    signDraft(transaction, queryAbpmStudy(transaction.db(), {patient.key, std::nullopt, start, end}, std::nullopt),
              u"A made-up finding: raised by day and by night. Treatment is advised."_s,
              {u"demo"_s, end.addSecs(7200)});
}

void addDemoNight(records::AuditedTransaction& transaction, const records::Patient& patient, const QDateTime& start,
                  const clinical::Vitals& asleep)
{
    const records::Preferences preferences = records::queryPreferences(transaction.db());
    std::mt19937 random(patient.patientId.toUInt());
    records::Night night;
    night.patient = patient.key;
    night.at = start;
    night.device = u"sim:"_s;
    night = insertNight(transaction, night, records::BaselineSource::LearnAnew).night;

    trigger::NightLog log;
    log.trace = makeApnoeaSpo2(night.plan.length, random);
    log =
        records::unwrap(
            replay(std::make_shared<const Recording>(toRecording(trigger::TriggerSignal::Spo2, log, Origin::Simulated)),
                   night.plan))
            .log;
    log.nextSlot = night.plan.slotsBefore(night.plan.length);

    const auto addReading = [&](Seconds time, std::optional<records::TriggerTag> tag) {
        records::Reading reading = makeAmbulatoryReading(patient, toWallClockTime(night, time), asleep,
                                                         tag ? 2 * (96 - tag->value) : 0, random);
        reading.night = night.uid;
        reading.trigger = tag;
        insertReading(transaction, {reading, {}}, patient, preferences);
    };
    for (std::size_t slot = 0; slot < log.nextSlot; ++slot)
        addReading(toDouble(slot) * night.plan.timedEvery.value() + 30, std::nullopt);
    for (const trigger::Trigger& event : log.triggers)
        addReading(event.t + 30, records::TriggerTag{trigger::TriggerSignal::Spo2, event.level, event.value});
    applyNightUpdate(transaction, {night.uid, 1, log, true, records::NightEndReason::Completed, {}});
}

} // namespace sphygma::workflows

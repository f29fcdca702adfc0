#include "ui/presentation/text/pulse_wave_formatter.h"

#include "core/cuffless/tone.h"
#include "core/signal/statistics.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

QString PulseWaveFormatter::formatEstimate(const cuffless::PressureEstimate& estimate)
{
    return RecordFormatter::formatVitals(clinical::Vitals{estimate.systolic, estimate.diastolic, {}, {}});
}

std::vector<LabeledValue> PulseWaveFormatter::formatMedians(std::span<const cuffless::BeatPressure> beats,
                                                            const clinical::PatientTraits& traits)
{
    using Beat = const cuffless::BeatPressure&;
    std::vector<LabeledValue> values;
    const auto add = [&](const QString& name, int decimals, const QString& unit,
                         const std::function<double(Beat)>& getValue) {
        if (const double value = median(withoutMissing(toSeries(beats, getValue))); !std::isnan(value))
            values.push_back(
                {name, tr("%1 %2", "a value and its unit").arg(Formatter::number(value, decimals), unit).trimmed()});
    };
    const QString ms = tr("ms");
    const QString mmHg = tr("mmHg");
    add(tr("Pulse pressure, estimated"), 0, mmHg, &cuffless::BeatPressure::pulsePressure);
    add(tr("Central systolic, estimated"), 0, mmHg, &cuffless::BeatPressure::centralSystolic);
    if (const auto rhythm = findPressureOscillation(beats))
        values.push_back(
            //: The dominant slow oscillation of the estimated pressure.
            {tr("Pressure oscillation"),
             //: %1 is the frequency of the oscillation, %2 its amplitude.
             tr("%1 /min, ±%2 mmHg").arg(Formatter::number(rhythm->rate, 1), Formatter::number(rhythm->amplitude, 1))});
    add(tr("Pulse wave velocity"), 1, tr("m/s"), [](Beat beat) { return beat.velocities.pulseWave; });
    add(tr("Arterial elasticity"), 0, mmHg,
        [](Beat beat) { return cuffless::elasticityAt(beat.velocities.pulseWave); });
    add(tr("Pre-ejection period"), 0, ms, [](Beat beat) { return beat.velocities.preEjection; });
    //: Pulse arrival time from the R peak to the steepest upstroke of the corrected pulse wave PK.
    add(tr("PAT to PK upstroke"), 0, ms, [](Beat beat) { return beat.state.systolicTransit; });
    //: The delay from the T wave to the minimum that ends the pulse wave.
    add(tr("T wave to end of pulse"), 0, ms, [](Beat beat) { return beat.state.diastolicTransit; });
    //: Half the delay of the reflected wave D behind the corrected pulse wave PK.
    add(tr("Half reflection delay"), 0, ms, [](Beat beat) { return beat.state.ecgFreeTransit; });
    add(tr("Spectral quotient q"), 2, {}, [](Beat beat) { return beat.state.q; });
    add(tr("Reflection index"), 0, tr("%"), [](Beat beat) { return 100 * beat.state.reflectionIndex; });
    add(tr("Stiffness index"), 1, tr("m/s"),
        [&traits](Beat beat) { return cuffless::computeStiffnessIndex(beat.state.ecgFreeTransit, traits); });
    add(tr("Vagal tone"), 2, {}, [](Beat beat) { return beat.state.vagalTone; });
    add(tr("Sympathetic tone"), 2, {}, [](Beat beat) { return beat.state.sympatheticTone; });
    add(tr("Autonomic quotient"), 2, {},
        [](Beat beat) { return cuffless::computeAutonomicQuotient(beat.state.sympatheticTone, beat.state.vagalTone); });
    add(tr("Pulse-respiration quotient"), 1, {}, [](Beat beat) { return beat.state.pulseBreathingQuotient(); });
    return values;
}

QString PulseWaveFormatter::alarmTemplate(clinical::AlarmKind kind)
{
    using enum clinical::AlarmKind;
    switch (kind) {
    case SystolicLow: return tr("Estimated systolic pressure low: %1 mmHg (limit %2). Check with the cuff.");
    case SystolicHigh: return tr("Estimated systolic pressure high: %1 mmHg (limit %2). Check with the cuff.");
    case DiastolicLow: return tr("Estimated diastolic pressure low: %1 mmHg (limit %2). Check with the cuff.");
    case DiastolicHigh: return tr("Estimated diastolic pressure high: %1 mmHg (limit %2). Check with the cuff.");
    case PulseLow: return tr("Heart rate low: %1 /min (limit %2).");
    case PulseHigh: return tr("Heart rate high: %1 /min (limit %2).");
    case Spo2Low: return tr("SpO2 low: %1 % (limit %2).");
    case NoHeartbeat: return tr("No heartbeat detected. Check the patient, then the sensors.");
    case Pause: return tr("Pause: no heartbeat for %1 s (limit %2). Check the patient.");
    case DeviceLost: return tr("No signal from the acquisition unit. The patient is not being monitored.");
    case EcgLost: return tr("No ECG. Check the electrodes.");
    case PulseLost: return tr("No PPG signal. Check the finger sensor.");
    case EstimateLost: return tr("No pressure estimate. Keep the hand still, or recalibrate.");
    case Spo2Lost: return tr("No SpO2. Check the finger sensor.");
    }
    return {};
}

QString PulseWaveFormatter::describeAlarm(const clinical::AlarmCondition& condition)
{
    const QString text = alarmTemplate(condition.kind);
    return condition.value ? text.arg(*condition.value).arg(condition.bound.value_or(0)) : text;
}

} // namespace sphygma::ui

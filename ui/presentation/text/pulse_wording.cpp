#include "ui/presentation/text/pulse_wording.h"

#include "core/cuffless/tone.h"
#include "core/signal/statistics.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

QString PulseWording::of(const cuffless::Estimate& estimate)
{
    return RecordWording::of(clinical::Vitals{estimate.systolic, estimate.diastolic, {}, {}});
}

std::vector<NamedFigure> PulseWording::figuresOf(std::span<const cuffless::BeatPressure> beats,
                                                 const clinical::Traits& traits)
{
    using Beat = const cuffless::BeatPressure&;
    std::vector<NamedFigure> figures;
    const auto add = [&](const QString& name, int decimals, const QString& unit,
                         const std::function<double(Beat)>& valueOf) {
        if (const double value = median(known(seriesOf(beats, valueOf))); !std::isnan(value))
            figures.push_back(
                {name, tr("%1 %2", "a value and its unit").arg(Wording::number(value, decimals), unit).trimmed()});
    };
    const QString ms = tr("ms");
    const QString mmHg = tr("mmHg");
    add(tr("Pulse pressure, estimated"), 0, mmHg, &cuffless::BeatPressure::pulsePressure);
    add(tr("Central systolic, estimated"), 0, mmHg, &cuffless::BeatPressure::centralSystolic);
    if (const auto rhythm = rhythmOf(beats))
        figures.push_back(
            {tr("The pressure's rhythm"),
             tr("%1 /min, ±%2 mmHg").arg(Wording::number(rhythm->rate, 1), Wording::number(rhythm->amplitude, 1))});
    add(tr("Pulse wave velocity"), 1, tr("m/s"), [](Beat beat) { return beat.velocities.pulseWave; });
    add(tr("Arterial elasticity"), 0, mmHg,
        [](Beat beat) { return cuffless::elasticityAt(beat.velocities.pulseWave); });
    add(tr("Pre-ejection period"), 0, ms, [](Beat beat) { return beat.velocities.preEjection; });
    add(tr("Systolic transit time"), 0, ms, [](Beat beat) { return beat.state.systolicTransit; });
    add(tr("Diastolic transit time"), 0, ms, [](Beat beat) { return beat.state.diastolicTransit; });
    add(tr("ECG-free transit time"), 0, ms, [](Beat beat) { return beat.state.ecgFreeTransit; });
    add(tr("Spectral quotient q"), 2, {}, [](Beat beat) { return beat.state.q; });
    add(tr("Reflection index"), 0, tr("%"), [](Beat beat) { return 100 * beat.state.reflectionIndex; });
    add(tr("Stiffness index"), 1, tr("m/s"),
        [&traits](Beat beat) { return cuffless::stiffnessIndexOf(beat.state.ecgFreeTransit, traits); });
    add(tr("Vagal tone"), 2, {}, [](Beat beat) { return beat.state.vagalTone; });
    add(tr("Sympathetic tone"), 2, {}, [](Beat beat) { return beat.state.sympatheticTone; });
    add(tr("Autonomic quotient"), 2, {},
        [](Beat beat) { return cuffless::autonomicQuotientOf(beat.state.sympatheticTone, beat.state.vagalTone); });
    add(tr("Pulse-breathing quotient"), 1, {}, [](Beat beat) { return beat.state.pulseBreathingQuotient(); });
    return figures;
}

QString PulseWording::alarmPattern(clinical::AlarmKind kind)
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
    case NoHeartbeat: return tr("No heartbeat is found. Check the patient, then the sensors.");
    case DeviceLost: return tr("No signal from the box. The patient is not being monitored.");
    case EcgLost: return tr("No ECG. Check the electrodes.");
    case PulseLost: return tr("No pulse signal. Check the finger sensor.");
    case EstimateLost: return tr("No pressure estimate. Keep the hand still, or calibrate again.");
    case Spo2Lost: return tr("No SpO2. Check the finger sensor.");
    }
    return {};
}

QString PulseWording::of(const clinical::Condition& condition)
{
    const QString words = alarmPattern(condition.kind);
    return condition.value ? words.arg(*condition.value).arg(condition.bound.value_or(0)) : words;
}

} // namespace sphygma::ui

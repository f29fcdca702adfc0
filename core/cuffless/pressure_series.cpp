#include "core/cuffless/pressure_series.h"

#include "core/base/text.h"
#include "core/formats/text/cells.h"
#include "core/signal/spectrum.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuffless {
namespace {

Result<std::vector<CalibrationPoint>> makeCalibrationPoints(const RecordingFeatures& features,
                                                            std::vector<CalibrationReading> calibrations)
{
    std::ranges::stable_sort(calibrations, {}, &CalibrationReading::at);
    std::vector<CalibrationPoint> anchors;
    for (const auto& [at, systolic, diastolic] : calibrations) {
        if (auto possible = checkPlausible(clinical::Vitals{systolic, diastolic, {}, {}}); !possible)
            return std::unexpected(possible.error());
        if (at < 0 || at > features.duration)
            return fail(ErrorKind::Invalid,
                        Message::tr("The calibration at %1 s lies outside the recording, which lasts %2 s.")
                            .arg(at)
                            .arg(features.duration));
        const auto state = medianFeaturesAround(features.states, at);
        if (!state)
            return fail(ErrorKind::NoBeats,
                        Message::tr("The calibration at %1 s falls in a gap with no usable beats.").arg(at));
        anchors.push_back({systolic, diastolic, *state});
    }
    return anchors;
}

/// Returns the features at the first moment that has enough beats around it.
std::optional<BeatFeatures> findFirstSettledFeatures(std::span<const BeatFeatures> states)
{
    constexpr Seconds settling = 50;
    for (const BeatFeatures& state : states)
        if (state.t >= std::min(states.front().t + settling, states[states.size() / 2].t))
            if (auto settled = medianFeaturesAround(states, state.t)) return settled;
    return std::nullopt;
}

void addEstimationWarnings(PressureSeries& series, const RecordingFeatures& features, const EstimationContext& context)
{
    constexpr int adult = 18;
    constexpr MmHg poorFit = 15;
    const auto warnIf = [&series](bool condition, Message message) {
        if (condition) series.warnings.push_back(std::move(message));
    };
    const MmHg heldOut = series.estimator.components().front().fit.heldOutError().value_or(0);
    warnIf(series.anchors.empty(), Message::tr("Uncalibrated: the pressure level is only the value expected for such a "
                                               "patient. The signals provide only the changes."));
    warnIf(!features.paired, Message::tr("Without an ECG, the estimate is based only on the shape of the pulse wave, "
                                         "which is the least reliable method."));
    std::ranges::copy(makeVelocityWarnings(features, context.subject, series.prior),
                      std::back_inserter(series.warnings));
    warnIf(context.subject.person.age.value_or(adult) < adult,
           Message::tr("The model's default values apply to adults only."));
    warnIf(heldOut > poorFit,
           Message::tr(
               "The cuff readings fit the model poorly: predicting each from the others gives an RMS error of %1 mmHg.")
               .arg(heldOut));
    for (const CalibrationPoint& anchor : series.anchors)
        warnIf(!series.estimator.estimateAt(anchor.state),
               Message::tr("The calibration at %1 s was not used: its pulse timing differs too much from that of the "
                           "first calibration.")
                   .arg(anchor.state.t));
    warnIf(series.beats.size() < features.states.size(),
           Message::tr("Beats without an estimate: %1. Their pulse timing is unknown, or differs too much from that at "
                       "calibration.")
               .arg(features.states.size() - series.beats.size()));
}

} // namespace

Result<CalibrationReading> parseCalibration(std::string_view text)
{
    const Series numbers =
        toSeries(split(text, ":/"), [](std::string_view part) { return formats::parseNumber(part).value_or(missing); });
    if (numbers.size() != 3 || !std::isfinite(mean(numbers)) || std::ranges::count(text, ':') != 1 ||
        text.find(':') > text.find('/') || !text.contains('/'))
        return fail(ErrorKind::Usage, Message::tr("\"%1\" is not a valid calibration. Give the time in seconds and the "
                                                  "cuff reading, for example 50:120/80.")
                                          .arg(text));
    if (auto possible = checkPlausible(clinical::Vitals{numbers[1], numbers[2], {}, {}}); !possible)
        return std::unexpected(possible.error());
    return CalibrationReading{numbers[0], numbers[1], numbers[2]};
}

std::optional<PressureOscillation> findPressureOscillation(std::span<const BeatPressure> beats)
{
    constexpr Hertz rate = 4;
    constexpr Seconds segment = 60;
    constexpr Seconds longestGap = 5;
    constexpr FrequencyBand searchBand{0.04, 0.5};
    WelchEstimator welch(rate, segment);
    for (std::size_t first = 0, end = 1; end <= beats.size(); ++end) {
        if (end < beats.size() && beats[end].state.t - beats[end - 1].state.t <= longestGap) continue;
        const auto run = beats.subspan(first, end - first);
        first = end;
        const Series times = toSeries(run, [](const BeatPressure& beat) { return beat.state.t; });
        const Series values = toSeries(run, [](const BeatPressure& beat) { return beat.estimate.systolic; });
        if (times.back() - times.front() >= segment)
            welch.add(
                resample(times, values, times.front(), 1 / rate, nearestIndex((times.back() - times.front()) * rate))
                    .values);
    }
    if (welch.segmentCount() == 0) return std::nullopt;
    const Curve density = welch.density();
    std::optional<std::size_t> peak;
    for (std::size_t i = 1; i + 1 < density.values.size(); ++i)
        if (const double value = density.values[i]; searchBand.contains(density.position(toDouble(i))) &&
                                                    value > density.values[i - 1] && value > density.values[i + 1] &&
                                                    value > (peak ? density.values[*peak] : 1e-9))
            peak = i;
    if (!peak) return std::nullopt;
    const Hertz frequency = density.position(refinePeak(density.values, *peak));
    return PressureOscillation{60 * frequency,
                               std::sqrt(2 * bandPower(density, {frequency - 2 / segment, frequency + 2 / segment}))};
}

PressureEstimate medianEstimate(std::span<const BeatPressure> beats)
{
    const auto componentMedian = [beats](MmHg PressureEstimate::* value) {
        return median(toSeries(beats, [value](const BeatPressure& beat) { return beat.estimate.*value; }));
    };
    return {componentMedian(&PressureEstimate::systolic), componentMedian(&PressureEstimate::diastolic),
            componentMedian(&PressureEstimate::uncertainty)};
}

Warnings makeVelocityWarnings(const RecordingFeatures& features, const SubjectContext& subject, const Prior& prior)
{
    if (features.delayed)
        return {Message::tr("The pulse arrival time is too long to be physiological, so the monitor must be delaying "
                            "the signal. Pulse wave velocities cannot be computed.")};
    if (arterialPathLength(subject.person.traits)) return {};
    return {
        Message::tr(
            "Neither body height nor path length was given, so the arterial path to the sensor is assumed to be %1 cm.")
            .arg(prior.path)};
}

Result<PressureSeries> estimatePressures(const RecordingFeatures& features, const EstimationContext& context,
                                         const CufflessOptions& options)
{
    if (auto possible = checkTraits(context.subject.person.traits); !possible) return std::unexpected(possible.error());
    if (options.method == CufflessMethod::Tone && !features.paired)
        return fail(ErrorKind::NoBeats,
                    Message::tr("The autonomic tone method needs an ECG whose R peaks can be paired with the pulses."));
    const auto usual = findFirstSettledFeatures(features.states);
    if (!usual) return fail(ErrorKind::NoBeats, Message::tr("There are too few usable pulses for an estimate."));
    auto anchors = makeCalibrationPoints(features, context.calibrations);
    if (!anchors) return std::unexpected(anchors.error());

    const Prior prior = computePrior(context.subject, context.references, options.referencePercentile);
    PressureSeries series{prior,
                          *anchors,
                          PressureEstimator(options, prior, features.paired, *anchors, *usual, features.states),
                          {},
                          features.warnings};
    series.beats.reserve(features.states.size());
    for (const BeatFeatures& state : features.states)
        if (const auto estimate = series.estimator.estimateAt(state))
            series.beats.push_back(
                {state, *estimate,
                 computeVelocities(state, series.estimator.components().front().fit.timing(), prior)});
    if (series.beats.empty())
        return fail(ErrorKind::NoBeats,
                    Message::tr("No beat has a pulse timing from which a pressure can be estimated."));
    addEstimationWarnings(series, features, context);
    return series;
}

} // namespace sphygma::cuffless

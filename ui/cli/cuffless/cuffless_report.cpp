#include "core/cuffless/tone.h"
#include "core/signal/statistics.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/cuffless/pulse_report.h"
#include "ui/presentation/text/pulse_wave_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

Json cufflessMethodToJson(const cuffless::PressureEstimator::Component& part, const cuffless::PressureSeries& series,
                          cuffless::ModelKind model)
{
    Json json{{"method", toString(part.method)},
              {"weight", rounded(part.weight, 3)},
              {"held_out_error", rounded(part.fit.heldOutError(), 1)},
              {"gain", rounded(part.fit.gain().first, 2)},
              {"terms", Json::array()}};
    for (const auto& [term, power, systolic, diastolic] : part.fit.coefficients())
        json["terms"].push_back({{"term", toString(term)},
                                 {"power", power},
                                 {"step", termStep(term)},
                                 {"systolic", rounded(systolic, 2)},
                                 {"diastolic", rounded(diastolic, 2)}});
    if (model == cuffless::ModelKind::Quadratic) {
        const auto [systolic, pulse] = part.fit.quadraticCoefficients();
        json["parabola"] = {{"S", rounded(systolic[0], 2)},
                            {"T", rounded(-systolic[1], 3)},
                            {"H", rounded(systolic[2], 4)},
                            {"U", rounded(pulse[0], 2)},
                            {"V", rounded(-pulse[1], 3)},
                            {"W", rounded(pulse[2], 4)},
                            {"usual_pwv_m_s", rounded(10 * series.prior.path / series.prior.transit, 2)}};
    }
    return json;
}

Json autonomicToneToJson(const cuffless::RecordingFeatures& observation, const cuffless::Prior& prior,
                         cuffless::ToneFormula formula)
{
    using cuffless::BeatFeatures;
    const double vagal = computeVagalTone(observation.intervals, formula);
    const double sympathetic = averageFeature(observation.states, &BeatFeatures::sympatheticTone);
    const Milliseconds interval = averageFeature(observation.states, &BeatFeatures::interval);
    const PerMinute breathing = averageFeature(observation.states, &BeatFeatures::breathing);
    return {
        {"vagal_tone", rounded(vagal, 4)},
        {"vagal_tone_by_median", rounded(computeVagalTone(observation.intervals, cuffless::ToneFormula::Median), 4)},
        {"vagal_tone_by_mean", rounded(computeVagalTone(observation.intervals, cuffless::ToneFormula::Mean), 4)},
        {"vagal_tone_percent", rounded(100 * vagal / prior.usual.vagalTone, 1)},
        {"rr_percent", rounded(100 * interval / prior.usual.interval, 1)},
        {"arrival_percent",
         rounded(observation.delayed
                     ? missing
                     : 100 * averageFeature(observation.states, &BeatFeatures::arrival) / prior.usual.arrival,
                 1)},
        {"sympathetic_tone", rounded(sympathetic, 4)},
        {"autonomic_quotient", rounded(cuffless::computeAutonomicQuotient(sympathetic, vagal), 3)},
        {"breathing_rate", rounded(breathing, 1)},
        {"pulse_breathing_quotient", rounded(60'000 / interval / breathing, 2)}};
}

void addBeatColumns(Json& json, std::span<const cuffless::BeatPressure> beats, Detail detail)
{
    using Beat = const cuffless::BeatPressure&;
    const auto add = [&](const char* key, int decimals, const std::function<double(Beat)>& getValue) {
        const Series values = toSeries(beats, getValue);
        if (detail == Detail::EachBeat) json[key] = rounded(values, decimals);
        json["median"][key] = rounded(median(withoutMissing(values)), decimals);
    };
    if (detail == Detail::EachBeat) json["t_s"] = rounded(toSeries(beats, [](Beat beat) { return beat.state.t; }), 4);
    add("systolic", 1, [](Beat beat) { return beat.estimate.systolic; });
    add("diastolic", 1, [](Beat beat) { return beat.estimate.diastolic; });
    add("uncertainty", 2, [](Beat beat) { return beat.estimate.uncertainty; });
    add("arrival_ms", 1, [](Beat beat) { return beat.state.arrival; });
    add("pep_ms", 1, [](Beat beat) { return beat.velocities.preEjection; });
    add("ptt_ms", 1, [](Beat beat) { return beat.velocities.transit; });
    add("pwv_m_s", 2, [](Beat beat) { return beat.velocities.pulseWave; });
    add("raw_pwv_m_s", 2, [](Beat beat) { return beat.velocities.raw; });
}

} // namespace

Json pressureRhythmToJson(const std::optional<cuffless::PressureOscillation>& rhythm)
{
    return rhythm ? Json{{"rate", rounded(rhythm->rate, 1)}, {"amplitude", rounded(rhythm->amplitude, 1)}} : Json();
}

Report makeCufflessReport(const cuffless::RecordingFeatures& observation, const cuffless::PressureSeries& series,
                          const cuffless::EstimationContext& setting, const cuffless::CufflessOptions& options,
                          Detail detail)
{
    const cuffless::Prior& prior = series.prior;
    const bool calibrated = !series.anchors.empty();
    Json json{{"estimate", true},
              {"calibrated", calibrated},
              {"method", toString(options.method)},
              {"simulated", observation.origin == Origin::Simulated},
              {"posture", toJsonOrNull(setting.subject.posture)},
              {"length_cm", rounded(prior.path, 1)},
              {"expected",
               {{"systolic", rounded(prior.usual.systolic, 1)},
                {"diastolic", rounded(prior.usual.diastolic, 1)},
                {"spread", prior.spread},
                {"vagal_tone", rounded(prior.usual.vagalTone, 3)},
                {"references", prior.references}}},
              {"calibrations", Json::array()},
              {"methods", Json::array()},
              {"rhythm", pressureRhythmToJson(findPressureOscillation(series.beats))}};
    for (const cuffless::CalibrationPoint& anchor : series.anchors) {
        const auto fitted = series.estimator.estimateAt(anchor.state);
        json["calibrations"].push_back(
            {{"t_s", anchor.state.t},
             {"systolic", anchor.systolic},
             {"diastolic", anchor.diastolic},
             {"residual", rounded(fitted ? fitted->systolic - anchor.systolic : missing, 1)}});
    }
    for (const cuffless::PressureEstimator::Component& part : series.estimator.components())
        json["methods"].push_back(cufflessMethodToJson(part, series, options.model));
    json.update(autonomicToneToJson(observation, prior, options.tone));
    json = withCapacity(64, std::move(json));
    addBeatColumns(json, series.beats, detail);

    const cuffless::PressureEstimate usual = cuffless::medianEstimate(series.beats);
    std::string text = fmt::format("  Estimate{}: {} mmHg, systolic ± {:.0f} (two SD); the median of {} beats{}\n",
                                   calibrated ? "" : ", uncalibrated",
                                   ui::PulseWaveFormatter::formatEstimate(usual).toStdString(), 2 * usual.uncertainty,
                                   series.beats.size(), observation.origin == Origin::Simulated ? "  [simulated]" : "");
    if (const auto error = series.estimator.components().front().fit.heldOutError())
        text += fmt::format("  Leave-one-out error over {} cuff readings: {:.1f} mmHg (RMS)\n", series.anchors.size(),
                            *error);
    for (const ui::LabeledValue& figure :
         ui::PulseWaveFormatter::formatMedians(series.beats, setting.subject.person.traits))
        text += fmt::format("  {:28} {}\n", figure.name.toStdString(), figure.value.toStdString());
    return {text, std::move(json), series.warnings};
}

} // namespace sphygma::cli

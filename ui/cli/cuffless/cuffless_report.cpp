#include "core/cuffless/tone.h"
#include "core/signal/statistics.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/cuffless/pulse_report.h"
#include "ui/presentation/text/pulse_wording.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

Json jsonOfMethod(const cuffless::Estimator::Part& part, const cuffless::Course& course, cuffless::Model model)
{
    Json json{{"method", nameOf(part.method)},
              {"weight", rounded(part.weight, 3)},
              {"held_out_error", rounded(part.fit.heldOutError(), 1)},
              {"gain", rounded(part.fit.gain().first, 2)},
              {"terms", Json::array()}};
    for (const auto& [term, power, systolic, diastolic] : part.fit.coefficients())
        json["terms"].push_back({{"term", nameOf(term)},
                                 {"power", power},
                                 {"step", stepOf(term)},
                                 {"systolic", rounded(systolic, 2)},
                                 {"diastolic", rounded(diastolic, 2)}});
    if (model == cuffless::Model::Quadratic) {
        const auto [systolic, pulse] = part.fit.parabolas();
        json["parabola"] = {{"S", rounded(systolic[0], 2)},
                            {"T", rounded(-systolic[1], 3)},
                            {"H", rounded(systolic[2], 4)},
                            {"U", rounded(pulse[0], 2)},
                            {"V", rounded(-pulse[1], 3)},
                            {"W", rounded(pulse[2], 4)},
                            {"usual_pwv_m_s", rounded(10 * course.prior.path / course.prior.transit, 2)}};
    }
    return json;
}

Json jsonOfTone(const cuffless::Observation& seen, const cuffless::Prior& prior, cuffless::ToneFormula formula)
{
    using cuffless::State;
    const double vagal = vagalToneOf(seen.intervals, formula);
    const double sympathetic = averageOf(seen.states, &State::sympatheticTone);
    const Milliseconds interval = averageOf(seen.states, &State::interval);
    const PerMinute breathing = averageOf(seen.states, &State::breathing);
    return {{"vagal_tone", rounded(vagal, 4)},
            {"vagal_tone_by_median", rounded(vagalToneOf(seen.intervals, cuffless::ToneFormula::Median), 4)},
            {"vagal_tone_by_mean", rounded(vagalToneOf(seen.intervals, cuffless::ToneFormula::Mean), 4)},
            {"vagal_tone_percent", rounded(100 * vagal / prior.usual.vagalTone, 1)},
            {"rr_percent", rounded(100 * interval / prior.usual.interval, 1)},
            {"arrival_percent",
             rounded(seen.delayed ? missing : 100 * averageOf(seen.states, &State::arrival) / prior.usual.arrival, 1)},
            {"sympathetic_tone", rounded(sympathetic, 4)},
            {"autonomic_quotient", rounded(cuffless::autonomicQuotientOf(sympathetic, vagal), 3)},
            {"breathing_rate", rounded(breathing, 1)},
            {"pulse_breathing_quotient", rounded(60'000 / interval / breathing, 2)}};
}

void addBeatColumns(Json& json, std::span<const cuffless::BeatPressure> beats, Detail detail)
{
    using Beat = const cuffless::BeatPressure&;
    const auto add = [&](const char* key, int decimals, const std::function<double(Beat)>& valueOf) {
        const Series values = seriesOf(beats, valueOf);
        if (detail == Detail::EachBeat) json[key] = rounded(values, decimals);
        json["median"][key] = rounded(median(known(values)), decimals);
    };
    if (detail == Detail::EachBeat) json["t_s"] = rounded(seriesOf(beats, [](Beat beat) { return beat.state.t; }), 4);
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

Json jsonOf(const std::optional<cuffless::PressureRhythm>& rhythm)
{
    return rhythm ? Json{{"rate", rounded(rhythm->rate, 1)}, {"amplitude", rounded(rhythm->amplitude, 1)}} : Json();
}

Report cufflessOf(const cuffless::Observation& seen, const cuffless::Course& course, const cuffless::Setting& setting,
                  const cuffless::Options& options, Detail detail)
{
    const cuffless::Prior& prior = course.prior;
    const bool calibrated = !course.anchors.empty();
    Json json{{"estimate", true},
              {"calibrated", calibrated},
              {"method", nameOf(options.method)},
              {"simulated", seen.origin == Origin::Simulated},
              {"posture", jsonOf(setting.subject.posture)},
              {"length_cm", rounded(prior.path, 1)},
              {"expected",
               {{"systolic", rounded(prior.usual.systolic, 1)},
                {"diastolic", rounded(prior.usual.diastolic, 1)},
                {"spread", prior.spread},
                {"vagal_tone", rounded(prior.usual.vagalTone, 3)},
                {"references", prior.references}}},
              {"calibrations", Json::array()},
              {"methods", Json::array()},
              {"rhythm", jsonOf(rhythmOf(course.beats))}};
    for (const cuffless::Anchor& anchor : course.anchors) {
        const auto fitted = course.estimator.at(anchor.state);
        json["calibrations"].push_back(
            {{"t_s", anchor.state.t},
             {"systolic", anchor.systolic},
             {"diastolic", anchor.diastolic},
             {"residual", rounded(fitted ? fitted->systolic - anchor.systolic : missing, 1)}});
    }
    for (const cuffless::Estimator::Part& part : course.estimator.parts())
        json["methods"].push_back(jsonOfMethod(part, course, options.model));
    json.update(jsonOfTone(seen, prior, options.tone));
    json = withRoomFor(64, std::move(json));
    addBeatColumns(json, course.beats, detail);

    const cuffless::Estimate usual = cuffless::usualEstimateOf(course.beats);
    std::string text = fmt::format("  Estimate{}: {} mmHg, systolic ± {:.0f} (two SD); the median of {} beats{}\n",
                                   calibrated ? "" : ", uncalibrated", ui::PulseWording::of(usual).toStdString(),
                                   2 * usual.uncertainty, course.beats.size(),
                                   seen.origin == Origin::Simulated ? "  [simulated]" : "");
    if (const auto error = course.estimator.parts().front().fit.heldOutError())
        text += fmt::format("  Each of the {} cuff readings is foretold from the others to {:.1f} mmHg (RMS)\n",
                            course.anchors.size(), *error);
    for (const ui::NamedFigure& figure : ui::PulseWording::figuresOf(course.beats, setting.subject.person.traits))
        text += fmt::format("  {:28} {}\n", figure.name.toStdString(), figure.value.toStdString());
    return {text, std::move(json), course.warnings};
}

} // namespace sphygma::cli

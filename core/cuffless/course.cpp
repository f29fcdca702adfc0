#include "core/cuffless/course.h"

#include "core/base/text.h"
#include "core/formats/text/cells.h"
#include "core/signal/spectrum.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuffless {
namespace {

Result<std::vector<Anchor>> anchorsOf(const Observation& seen, std::vector<Calibration> calibrations)
{
    std::ranges::stable_sort(calibrations, {}, &Calibration::at);
    std::vector<Anchor> anchors;
    for (const auto& [at, systolic, diastolic] : calibrations) {
        if (auto possible = checkPossible(clinical::Vitals{systolic, diastolic, {}, {}}); !possible)
            return std::unexpected(possible.error());
        if (at < 0 || at > seen.duration)
            return fail(ErrorKind::Invalid,
                        Message::tr("The calibration at %1 s lies outside the recording, which lasts %2 s.")
                            .arg(at)
                            .arg(seen.duration));
        const auto state = stateAround(seen.states, at);
        if (!state)
            return fail(
                ErrorKind::NoBeats,
                Message::tr("The calibration at %1 s lies in a gap: there are no usable beats around it.").arg(at));
        anchors.push_back({systolic, diastolic, *state});
    }
    return anchors;
}

/// The first moment with enough beats around it.
std::optional<State> firstSettledOf(std::span<const State> states)
{
    constexpr Seconds settling = 50;
    for (const State& state : states)
        if (state.t >= std::min(states.front().t + settling, states[states.size() / 2].t))
            if (auto settled = stateAround(states, state.t)) return settled;
    return std::nullopt;
}

void addNotes(Course& course, const Observation& seen, const Setting& setting)
{
    constexpr int adult = 18;
    constexpr MmHg poorFit = 15;
    const auto note = [&course](bool holds, Message message) {
        if (holds) course.warnings.push_back(std::move(message));
    };
    const MmHg heldOut = course.estimator.parts().front().fit.heldOutError().value_or(0);
    note(course.anchors.empty(), Message::tr("Uncalibrated: the level is only what is expected of such a patient. The "
                                             "signals give just the changes."));
    note(!seen.paired,
         Message::tr("Without an ECG the estimate rests on the pulse's shape alone, and is the least sure."));
    std::ranges::copy(notesOnVelocities(seen, setting.subject, course.prior), std::back_inserter(course.warnings));
    note(setting.subject.person.age.value_or(adult) < adult, Message::tr("The prior is one for adults."));
    note(heldOut > poorFit, Message::tr("The cuff readings fit the model poorly: each is missed by %1 mmHg when it is "
                                        "foretold from the others.")
                                .arg(heldOut));
    for (const Anchor& anchor : course.anchors)
        note(!course.estimator.at(anchor.state),
             Message::tr("The calibration at %1 s was not used: its transit time is too far from the first one's.")
                 .arg(anchor.state.t));
    note(course.beats.size() < seen.states.size(),
         Message::tr("%1 beats have no estimate: their transit time is unknown, or too far from the calibration's.")
             .arg(seen.states.size() - course.beats.size()));
}

} // namespace

Result<Calibration> parseCalibration(std::string_view text)
{
    const Series numbers =
        seriesOf(split(text, ":/"), [](std::string_view part) { return formats::parseNumber(part).value_or(missing); });
    if (numbers.size() != 3 || !std::isfinite(mean(numbers)) || std::ranges::count(text, ':') != 1 ||
        text.find(':') > text.find('/') || !text.contains('/'))
        return fail(
            ErrorKind::Usage,
            Message::tr("\"%1\" is no calibration. Give the second and the cuff's reading, like 50:120/80.").arg(text));
    if (auto possible = checkPossible(clinical::Vitals{numbers[1], numbers[2], {}, {}}); !possible)
        return std::unexpected(possible.error());
    return Calibration{numbers[0], numbers[1], numbers[2]};
}

std::optional<PressureRhythm> rhythmOf(std::span<const BeatPressure> beats)
{
    constexpr Hertz rate = 4;
    constexpr Seconds segment = 60;
    constexpr Seconds longestHole = 5;
    constexpr Band sought{0.04, 0.5};
    Welch welch(rate, segment);
    for (std::size_t first = 0, end = 1; end <= beats.size(); ++end) {
        if (end < beats.size() && beats[end].state.t - beats[end - 1].state.t <= longestHole) continue;
        const auto run = beats.subspan(first, end - first);
        first = end;
        const Series times = seriesOf(run, [](const BeatPressure& beat) { return beat.state.t; });
        const Series values = seriesOf(run, [](const BeatPressure& beat) { return beat.estimate.systolic; });
        if (times.back() - times.front() >= segment)
            welch.add(
                resample(times, values, times.front(), 1 / rate, nearestIndex((times.back() - times.front()) * rate))
                    .values);
    }
    if (welch.segments() == 0) return std::nullopt;
    const Curve density = welch.density();
    std::optional<std::size_t> peak;
    for (std::size_t i = 1; i + 1 < density.values.size(); ++i)
        if (const double value = density.values[i]; sought.holds(density.position(real(i))) &&
                                                    value > density.values[i - 1] && value > density.values[i + 1] &&
                                                    value > (peak ? density.values[*peak] : 1e-9))
            peak = i;
    if (!peak) return std::nullopt;
    const Hertz frequency = density.position(refinePeak(density.values, *peak));
    return PressureRhythm{60 * frequency,
                          std::sqrt(2 * powerIn(density, {frequency - 2 / segment, frequency + 2 / segment}))};
}

Estimate usualEstimateOf(std::span<const BeatPressure> beats)
{
    const auto medianOf = [beats](MmHg Estimate::* value) {
        return median(seriesOf(beats, [value](const BeatPressure& beat) { return beat.estimate.*value; }));
    };
    return {medianOf(&Estimate::systolic), medianOf(&Estimate::diastolic), medianOf(&Estimate::uncertainty)};
}

Warnings notesOnVelocities(const Observation& seen, const Subject& subject, const Prior& prior)
{
    if (seen.delayed)
        return {Message::tr(
            "The pulse comes too late for the body alone, so the monitor delays it. There are no velocities.")};
    if (pathOf(subject.person.traits)) return {};
    return {Message::tr("Neither height nor length was given, so the path to the sensor is taken as %1 cm.")
                .arg(prior.path)};
}

Result<Course> courseOf(const Observation& seen, const Setting& setting, const Options& options)
{
    if (auto possible = checkTraits(setting.subject.person.traits); !possible) return std::unexpected(possible.error());
    if (options.method == Method::Tone && !seen.paired)
        return fail(ErrorKind::NoBeats, Message::tr("The tone method needs an ECG whose R peaks the pulses follow."));
    const auto usual = firstSettledOf(seen.states);
    if (!usual) return fail(ErrorKind::NoBeats, Message::tr("There are too few usable pulses for an estimate."));
    auto anchors = anchorsOf(seen, setting.calibrations);
    if (!anchors) return std::unexpected(anchors.error());

    const Prior prior = priorFor(setting.subject, setting.references, options.referencePercentile);
    Course course{
        prior, *anchors, Estimator(options, prior, seen.paired, *anchors, *usual, seen.states), {}, seen.warnings};
    course.beats.reserve(seen.states.size());
    for (const State& state : seen.states)
        if (const auto estimate = course.estimator.at(state))
            course.beats.push_back(
                {state, *estimate, velocitiesOf(state, course.estimator.parts().front().fit.timing(), prior)});
    if (course.beats.empty())
        return fail(ErrorKind::NoBeats,
                    Message::tr("No pulse has a transit time from which a pressure could be estimated."));
    addNotes(course, seen, setting);
    return course;
}

} // namespace sphygma::cuffless

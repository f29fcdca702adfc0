#include "core/beats/beat_kinds.h"

#include "core/beats/beat_template.h"
#include "core/jobs/parallel.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// Returns the median template of the beats around `centre` that are not premature. The others are skipped because in
/// bigeminy half of all beats are ectopic.
BeatTemplate computeReferenceTemplate(std::span<const BeatTemplate> templates, SeriesView intervalsBefore,
                                      std::size_t centre)
{
    constexpr std::size_t radiusBeats = 48;
    const Seconds medianInterval = median(centredWindow(intervalsBefore, centre, radiusBeats));
    std::vector<const BeatTemplate*> timely;
    timely.reserve(2 * radiusBeats + 1);
    for (std::size_t i = saturatingSub(centre, radiusBeats); i < std::min(centre + radiusBeats + 1, templates.size());
         ++i)
        if (intervalsBefore[i] >= medianInterval) timely.push_back(&templates[i]);
    return BeatTemplate::pointwiseMedian(timely);
}

} // namespace

std::optional<BeatKind> classOfAnnotation(std::string_view text)
{
    constexpr std::array<std::string_view, 4> codes{"NLRB", "AaJSejn", "VrE", "F/fQ?"};
    for (const BeatKind kind : enumValues<BeatKind>())
        if (text.size() == 1 && codes.at(static_cast<std::size_t>(kind)).contains(text)) return kind;
    return std::nullopt;
}

BeatTemplate extractQrsTemplate(const Channel& ecg, Seconds peak)
{
    constexpr Seconds beforePeakSeconds = 0.11;
    constexpr Seconds afterPeakSeconds = 0.15;
    return {ecg, peak - beforePeakSeconds, peak + afterPeakSeconds};
}

std::vector<BeatKind> classifyBeats(std::span<const BeatTemplate> templates, SeriesView peaks)
{
    constexpr std::size_t beatsPerTemplate = 32;
    constexpr std::size_t medianRadiusBeats = 5;
    // An interval ratio is relative to the local median, and a pause ratio is the next interval over this one.
    constexpr Fraction earlyIntervalRatio = 0.9;
    constexpr Fraction earlyPauseRatio = 1.15;
    constexpr Fraction prematureIntervalRatio = 0.85;
    constexpr Fraction prematurePauseRatio = 1.3;
    // The limits within which a beat matches the reference template.
    constexpr double minCorrelation = 0.7;
    constexpr double minCorrelationIfEarly = 0.88;
    constexpr double maxLogAmplitudeRatio = 0.6;
    constexpr double maxLogAmplitudeRatioIfEarly = 0.4;
    constexpr double minCorrelationAtAnyAmplitude = 0.95;
    std::vector<BeatKind> kinds(peaks.size(), BeatKind::Normal);
    if (peaks.size() < 3) return kinds;
    Series intervalsBefore(peaks.size());
    for (std::size_t i = 0; i < peaks.size(); ++i)
        intervalsBefore[i] = i > 0 ? peaks[i] - peaks[i - 1] : peaks[1] - peaks[0];

    std::vector<BeatTemplate> references((peaks.size() + beatsPerTemplate - 1) / beatsPerTemplate);
    parallelFor(references.size(), 64, [&](std::size_t i) {
        references[i] = computeReferenceTemplate(
            templates, intervalsBefore, std::min(i * beatsPerTemplate + beatsPerTemplate / 2, peaks.size() - 1));
    });
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const BeatTemplate& reference = references[i / beatsPerTemplate];
        const Fraction pauseRatio = i + 1 < peaks.size() ? intervalsBefore[i + 1] / intervalsBefore[i] : 1;
        // The interval ratio matters only if a pause follows.
        const Fraction intervalRatio =
            pauseRatio > earlyPauseRatio
                ? intervalsBefore[i] / median(centredWindow(intervalsBefore, i, medianRadiusBeats))
                : 1;
        const double similarity = templates[i].correlationWith(reference);
        const double logAmplitudeRatio = std::abs(std::log(templates[i].amplitude() / reference.amplitude()));
        // An early beat is aberrant at a smaller difference. Respiration also shortens an interval, but no
        // compensatory pause follows it.
        const bool early = i > 0 && intervalRatio < earlyIntervalRatio && pauseRatio > earlyPauseRatio;
        if (similarity < (early ? minCorrelationIfEarly : minCorrelation) ||
            (logAmplitudeRatio > (early ? maxLogAmplitudeRatioIfEarly : maxLogAmplitudeRatio) &&
             similarity < minCorrelationAtAnyAmplitude))
            kinds[i] = BeatKind::Aberrant;
        else if (i > 0 && intervalRatio < prematureIntervalRatio && pauseRatio > prematurePauseRatio)
            kinds[i] = BeatKind::Premature;
    }
    return kinds;
}

} // namespace sphygma::beats

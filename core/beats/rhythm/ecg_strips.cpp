#include "core/beats/rhythm/ecg_strips.h"

#include "core/signal/unit_names.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sphygma::beats {
namespace {

using StripRequest = std::pair<StripSubject, Episode>;

std::vector<StripRequest> listStripRequests(const BeatAnalysis& analysis)
{
    using enum StripSubject;
    constexpr std::size_t maxPauses = 2;
    const Rhythm& rhythm = *analysis.rhythm;
    std::vector<Episode> pauses = rhythm.pauses;
    std::ranges::stable_sort(pauses, std::greater(), &Episode::duration);
    std::vector<StripRequest> requests;
    for (const Episode& pause : std::span(pauses).first(std::min(pauses.size(), maxPauses)))
        requests.emplace_back(Pause, pause);
    if (const auto run = rhythm.ventricular->longestTachycardia())
        requests.emplace_back(VentricularTachycardia, run->time);
    if (!rhythm.ventricular->runs.empty()) requests.emplace_back(VentricularRun, rhythm.ventricular->longestRun().time);
    if (!rhythm.fibrillation.empty())
        requests.emplace_back(Fibrillation, std::ranges::max(rhythm.fibrillation, {}, &Episode::duration));
    if (!rhythm.supraventricular->runs.empty())
        requests.emplace_back(SupraventricularRun, rhythm.supraventricular->longestRun().time);
    for (const auto& [subject, kind] :
         {std::pair(VentricularBeat, BeatKind::Aberrant), {SupraventricularBeat, BeatKind::Premature}}) {
        Series times;
        for (const Beat& beat : analysis.beats)
            if (beat.kind == kind) times.push_back(beat.r);
        if (!times.empty()) requests.emplace_back(subject, Episode{times[times.size() / 2], times[times.size() / 2]});
    }
    const Seconds middle = analysis.beats[analysis.beats.size() / 2].r;
    const bool showsExtremes = !requests.empty() || !listUrgentFindings(rhythm).empty();
    if (showsExtremes && rhythm.slowest) requests.emplace_back(Slowest, rhythm.slowest->time);
    if (showsExtremes && rhythm.fastest) requests.emplace_back(Fastest, rhythm.fastest->time);
    if (requests.empty()) requests.emplace_back(Typical, Episode{middle, middle});
    return requests;
}

/// A strip shows all of a pause, the onset of a run, and the middle of any other finding.
Episode placeStrip(const StripRequest& request, Seconds duration)
{
    constexpr Seconds marginSeconds = 1;
    const auto& [subject, finding] = request;
    Seconds length = stripSeconds;
    while (subject == StripSubject::Pause && length < finding.duration() + marginSeconds)
        length *= 2;
    Seconds from = std::midpoint(finding.from, finding.to) - length / 2;
    if (subject == StripSubject::VentricularTachycardia || subject == StripSubject::VentricularRun ||
        subject == StripSubject::SupraventricularRun)
        from = std::min(from, finding.from - 2 * marginSeconds);
    from = std::clamp(from, 0.0, std::max(0.0, duration - length));
    return {from, std::min(from + length, duration)};
}

EcgStrip cutStrip(const Channel& ecg, std::span<const Beat> beats, const StripRequest& request, Episode shown)
{
    constexpr std::size_t maxPoints = 3600;
    const auto perMillivolt = unitsPerMillivolt(ecg.unit);
    const Seconds step = std::max(1 / ecg.rate, shown.duration() / maxPoints);
    const Seconds from = std::floor(shown.from * ecg.rate) / ecg.rate;
    std::vector<float> means(nearestIndex(shown.duration() / step));
    sampleMeans(ecg, from - step / 2, step, means);
    EcgStrip strip{request.first, request.second, ecg.name, perMillivolt.has_value(), {from, step, {}}, {}};
    for (std::size_t i = 0; i < means.size(); ++i) {
        const bool isMissing =
            std::isnan(ecg.at(std::min(nearestIndex(strip.signal.position(toDouble(i)) * ecg.rate), ecg.size() - 1)));
        // Whole microvolts keep the stored text short.
        const double value = perMillivolt ? std::round(1000 * means[i] / *perMillivolt) / 1000 : means[i];
        strip.signal.values.push_back(isMissing ? missing : value);
    }
    for (auto beat = std::ranges::lower_bound(beats, shown.from, {}, &Beat::r);
         beat != beats.end() && beat->r < shown.to; ++beat)
        strip.beats.push_back({beat->r, beat->kind});
    return strip;
}

} // namespace

std::vector<EcgStrip> selectEcgStrips(const Channel& ecg, const BeatAnalysis& analysis)
{
    constexpr std::size_t maxStrips = 7;
    std::vector<EcgStrip> strips;
    for (const StripRequest& request : listStripRequests(analysis)) {
        const Episode shown = placeStrip(request, ecg.duration());
        const bool isShownAlready = std::ranges::any_of(strips, [shown](const EcgStrip& strip) {
            return std::abs(strip.signal.start - shown.from) < stripSeconds / 4;
        });
        if (!isShownAlready && strips.size() < maxStrips)
            strips.push_back(cutStrip(ecg, analysis.beats, request, shown));
    }
    return strips;
}

} // namespace sphygma::beats

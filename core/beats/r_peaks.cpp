#include "core/beats/r_peaks.h"

#include "core/signal/kernels.h"

#include <algorithm>
#include <cmath>

namespace sphygma::beats {
namespace {

constexpr Seconds qrsDecisionPeriodSeconds = 1;
constexpr Seconds qrsLookAheadSeconds = 1.5;
constexpr Seconds qrsHistorySeconds = 15;
/// Ten seconds are divided into bins, most of which contain a beat even at 30 bpm.
constexpr std::size_t qrsBinCount = 7;
constexpr Seconds qrsBinSeconds = 1.43;

std::span<const QrsCandidate> candidatesBetween(const std::vector<QrsCandidate>& all, Seconds from, Seconds to)
{
    return {std::ranges::lower_bound(all, from, {}, &QrsCandidate::at),
            std::ranges::lower_bound(all, to, {}, &QrsCandidate::at)};
}

std::vector<const QrsCandidate*> findTallestPerBin(const std::vector<QrsCandidate>& all, Seconds end)
{
    std::vector<const QrsCandidate*> tallest;
    tallest.reserve(qrsBinCount);
    auto next = std::ranges::lower_bound(all, end - qrsBinCount * qrsBinSeconds, {}, &QrsCandidate::at);
    for (std::size_t back = qrsBinCount; back > 0; --back) {
        const Seconds from = end - static_cast<double>(back) * qrsBinSeconds;
        const QrsCandidate* best = nullptr;
        for (float height = -1; next != all.end() && next->at < from + qrsBinSeconds; ++next) {
            best = next->height > height ? &*next : best;
            height = std::max(height, next->height);
        }
        // The first bin of a recording may be too short to contain a beat.
        if (best != nullptr && (from >= -qrsBinSeconds / 2 || back == 1)) tallest.push_back(best);
    }
    return tallest;
}

} // namespace

std::vector<RPeak> RPeakDetector::push(std::span<const float> samples)
{
    constexpr std::size_t blockSamples = 2048;
    std::vector<RPeak> peaks;
    for (std::size_t first = 0; first < samples.size(); first += blockSamples) {
        m_candidateFinder.push(samples.subspan(first, std::min(blockSamples, samples.size() - first)), m_candidates);
        while (m_nextDecision <= m_candidateFinder.processedUntil()) {
            commitBeats(m_nextDecision, m_nextDecision - qrsLookAheadSeconds, peaks);
            m_nextDecision += qrsDecisionPeriodSeconds;
        }
    }
    return peaks;
}

std::vector<RPeak> RPeakDetector::finish()
{
    // Both times lie beyond the end, so that every remaining candidate is considered and committed.
    constexpr Seconds searchMarginSeconds = 0.05;
    constexpr Seconds commitMarginSeconds = 1;
    std::vector<RPeak> peaks;
    m_candidateFinder.finish(m_candidates);
    commitBeats(m_candidateFinder.duration() + searchMarginSeconds, m_candidateFinder.duration() + commitMarginSeconds,
                peaks);
    return peaks;
}

void RPeakDetector::commitBeats(Seconds now, Seconds commitUntil, std::vector<RPeak>& peaks)
{
    const auto undecided = candidatesBetween(m_candidates, m_committedUntil, now);
    const auto tallest = findTallestPerBin(m_candidates, now);
    if (!tallest.empty()) {
        QrsContext context{{}, computeReferenceBeat(tallest), 0};
        context.clutter = estimateClutter(m_committedUntil) / context.tallest.height;
        const QrsCandidate* last = m_lastBeat ? &*m_lastBeat : nullptr;
        updateReference(m_beats, context);
        if (m_beats.empty()) updateReference(findBestQrsPath(last, undecided, now, context), context);

        for (const AcceptedQrs& beat : findBestQrsPath(last, undecided, now, context)) {
            if (beat.candidate.at >= commitUntil) break;
            m_lastBeat = m_beats.emplace_back(beat).candidate;
            if (const auto peak = locatePeak(beat.candidate, context.usual)) peaks.push_back(*peak);
        }
    }
    m_committedUntil = commitUntil;
    if (!m_candidates.empty() && m_candidates.front().at < now - 2 * qrsHistorySeconds)
        m_candidates.erase(m_candidates.begin(),
                           std::ranges::lower_bound(m_candidates, now - qrsHistorySeconds, {}, &QrsCandidate::at));
    std::erase_if(m_beats, [now](const AcceptedQrs& beat) { return beat.candidate.at < now - qrsHistorySeconds; });
}

/// Only high-confidence beats update the QRS template and the expected interval. Otherwise a T wave that was accepted
/// once would halve the expected interval, and T waves would be accepted from then on.
void RPeakDetector::updateReference(std::span<const AcceptedQrs> beats, QrsContext& context)
{
    std::vector<const QrsCandidate*> confident;
    confident.reserve(beats.size());
    for (const AcceptedQrs& beat : beats)
        if (beat.score > qrsWeights.sure) confident.push_back(&beat.candidate);
    constexpr std::size_t minConfidentBeats = 3;
    context.usual = confident.size() >= minConfidentBeats ? computeReferenceBeat(confident) : context.tallest;
    if (confident.size() < minConfidentBeats) context.usual.interval = 0;
}

/// Returns the median, over the bins before `time`, of the tallest candidate that is neither a beat nor part of one.
double RPeakDetector::estimateClutter(Seconds time) const
{
    constexpr Seconds beatRadiusSeconds = 0.25;
    constexpr Seconds binSeconds = 1.08;
    if (m_beats.empty()) return 0;
    std::array<float, qrsBinCount> tallest{};
    auto beat = m_beats.begin();
    for (const QrsCandidate& candidate : candidatesBetween(m_candidates, time - qrsBinCount * binSeconds, time)) {
        while (beat + 1 != m_beats.end() && beat->candidate.at < candidate.at - beatRadiusSeconds)
            ++beat;
        if (std::abs(beat->candidate.at - candidate.at) <= beatRadiusSeconds) continue;
        float& binMaximum =
            tallest.at(std::min(qrsBinCount - 1, static_cast<std::size_t>((time - candidate.at) / binSeconds)));
        binMaximum = std::max(binMaximum, candidate.height);
    }
    return kernels::selectByRank(tallest, qrsBinCount / 2);
}

/// Times a beat by its positive or its negative deflection. If R and S are about equally tall, the earlier one is
/// chosen, with hysteresis so that the choice does not change from beat to beat.
std::optional<RPeak> RPeakDetector::locatePeak(const QrsCandidate& beat, const ReferenceBeat& reference)
{
    constexpr double switchAsymmetryRatio = 0.15;
    constexpr double overrideAsymmetryRatio = 0.45;
    constexpr Seconds halfComplexSeconds = 0.07;
    constexpr Seconds edgeMarginSeconds = 0.006;
    constexpr double minTruncatedHeightRatio = 0.25;
    const auto asymmetry = [](double up, double down) { return up + down > 0 ? (up - down) / (up + down) : 0; };
    if (const double upward = asymmetry(reference.up, reference.down); std::abs(upward) > switchAsymmetryRatio)
        m_usesPositivePeak = upward > 0;
    if (!m_usesPositivePeak) m_usesPositivePeak = beat.up.at < beat.down.at;

    // At either end of the recording, only the Q or S wave of a beat outside it may be visible.
    const Seconds end = m_candidateFinder.duration();
    const bool isTruncated = beat.at < halfComplexSeconds || beat.at > end - halfComplexSeconds;
    const double upward = asymmetry(beat.up.height, beat.down.height);
    const bool up = std::abs(upward) > overrideAsymmetryRatio && !isTruncated ? upward > 0 : *m_usesPositivePeak;
    const QrsCandidate::Extremum& extremum = up ? beat.up : beat.down;
    if (isTruncated && extremum.height < minTruncatedHeightRatio * (up ? reference.up : reference.down))
        return std::nullopt;
    if (extremum.at < edgeMarginSeconds || extremum.at > end - edgeMarginSeconds) return std::nullopt;
    return RPeak{extremum.at, beat.height, beat.height / beat.floor, beat.fast / beat.height};
}

std::vector<RPeak> findRPeaks(const Channel& ecg)
{
    RPeakDetector detector(ecg.rate);
    std::vector<RPeak> peaks;
    ecg.forEachBlock([&](std::size_t /*first*/, std::span<const float> samples) {
        std::ranges::copy(detector.push(samples), std::back_inserter(peaks));
    });
    std::ranges::copy(detector.finish(), std::back_inserter(peaks));
    return peaks;
}

} // namespace sphygma::beats

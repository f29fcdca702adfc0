#include "core/beats/r_peaks.h"

#include "core/signal/kernels.h"

#include <algorithm>
#include <cmath>

namespace sphygma::beats {
namespace {

constexpr Seconds betweenDecisions = 1;
constexpr Seconds lookAhead = 1.5;
constexpr Seconds memory = 15;
/// Ten seconds are cut into stretches, most of which hold a beat even at 30 a minute.
constexpr std::size_t stretchCount = 7;
constexpr Seconds stretchLength = 1.43;

std::span<const QrsCandidate> between(const std::vector<QrsCandidate>& all, Seconds from, Seconds to)
{
    return {std::ranges::lower_bound(all, from, {}, &QrsCandidate::at),
            std::ranges::lower_bound(all, to, {}, &QrsCandidate::at)};
}

std::vector<const QrsCandidate*> tallestBefore(const std::vector<QrsCandidate>& all, Seconds end)
{
    std::vector<const QrsCandidate*> tallest;
    tallest.reserve(stretchCount);
    auto next = std::ranges::lower_bound(all, end - stretchCount * stretchLength, {}, &QrsCandidate::at);
    for (std::size_t back = stretchCount; back > 0; --back) {
        const Seconds from = end - static_cast<double>(back) * stretchLength;
        const QrsCandidate* best = nullptr;
        for (float height = -1; next != all.end() && next->at < from + stretchLength; ++next) {
            best = next->height > height ? &*next : best;
            height = std::max(height, next->height);
        }
        // The first stretch of a recording may be too short to hold a beat.
        if (best != nullptr && (from >= -stretchLength / 2 || back == 1)) tallest.push_back(best);
    }
    return tallest;
}

} // namespace

std::vector<RPeak> RPeakDetector::push(std::span<const float> samples)
{
    constexpr std::size_t piece = 2048;
    std::vector<RPeak> peaks;
    for (std::size_t first = 0; first < samples.size(); first += piece) {
        m_source.push(samples.subspan(first, std::min(piece, samples.size() - first)), m_candidates);
        while (m_nextDecision <= m_source.horizon()) {
            decide(m_nextDecision, m_nextDecision - lookAhead, peaks);
            m_nextDecision += betweenDecisions;
        }
    }
    return peaks;
}

std::vector<RPeak> RPeakDetector::finish()
{
    std::vector<RPeak> peaks;
    m_source.finish(m_candidates);
    decide(m_source.duration() + 0.05, m_source.duration() + 1, peaks);
    return peaks;
}

void RPeakDetector::decide(Seconds now, Seconds certain, std::vector<RPeak>& peaks)
{
    const auto open = between(m_candidates, m_settled, now);
    const auto tallest = tallestBefore(m_candidates, now);
    if (!tallest.empty()) {
        QrsContext context{{}, usualOf(tallest), 0};
        context.clutter = clutterBefore(m_settled) / context.tallest.height;
        const QrsCandidate* last = m_last ? &*m_last : nullptr;
        learn(m_beats, context);
        if (m_beats.empty()) learn(bestPath(last, open, now, context), context);

        for (const ChosenQrs& beat : bestPath(last, open, now, context)) {
            if (beat.candidate.at >= certain) break;
            m_last = m_beats.emplace_back(beat).candidate;
            if (const auto peak = peakOf(beat.candidate, context.usual)) peaks.push_back(*peak);
        }
    }
    m_settled = certain;
    if (!m_candidates.empty() && m_candidates.front().at < now - 2 * memory)
        m_candidates.erase(m_candidates.begin(),
                           std::ranges::lower_bound(m_candidates, now - memory, {}, &QrsCandidate::at));
    std::erase_if(m_beats, [now](const ChosenQrs& beat) { return beat.candidate.at < now - memory; });
}

/// A weak beat teaches nothing, or a T wave that was once taken would halve the usual interval and be taken for ever.
void RPeakDetector::learn(std::span<const ChosenQrs> beats, QrsContext& context)
{
    std::vector<const QrsCandidate*> teachers;
    teachers.reserve(beats.size());
    for (const ChosenQrs& beat : beats)
        if (beat.score > qrsWeights.sure) teachers.push_back(&beat.candidate);
    context.usual = teachers.size() > 2 ? usualOf(teachers) : context.tallest;
    if (teachers.size() <= 2) context.usual.interval = 0;
}

/// The median, over the last seconds, of the tallest candidate that is neither a beat nor a part of one.
double RPeakDetector::clutterBefore(Seconds time) const
{
    constexpr Seconds partOfBeat = 0.25;
    constexpr Seconds second = 1.08;
    if (m_beats.empty()) return 0;
    std::array<float, stretchCount> tallest{};
    auto beat = m_beats.begin();
    for (const QrsCandidate& candidate : between(m_candidates, time - stretchCount * second, time)) {
        while (beat + 1 != m_beats.end() && beat->candidate.at < candidate.at - partOfBeat)
            ++beat;
        if (std::abs(beat->candidate.at - candidate.at) <= partOfBeat) continue;
        float& most = tallest.at(std::min(stretchCount - 1, static_cast<std::size_t>((time - candidate.at) / second)));
        most = std::max(most, candidate.height);
    }
    return kernels::valueOfRank(tallest, stretchCount / 2);
}

/// Where R and S are about equally tall, the earlier is taken, and the choice must not change from beat to beat.
std::optional<RPeak> RPeakDetector::peakOf(const QrsCandidate& beat, const UsualBeat& usual)
{
    constexpr double changeAt = 0.15;
    constexpr double ownChoiceAt = 0.45;
    constexpr Seconds halfComplex = 0.07;
    constexpr Seconds edge = 0.006;
    const auto upwardOf = [](double up, double down) { return up + down > 0 ? (up - down) / (up + down) : 0; };
    if (const double upward = upwardOf(usual.up, usual.down); std::abs(upward) > changeAt) m_timedByUp = upward > 0;
    if (!m_timedByUp) m_timedByUp = beat.up.at < beat.down.at;

    // At an end of the recording, all that shows of a beat beyond it may be its Q or its S.
    const Seconds end = m_source.duration();
    const bool cut = beat.at < halfComplex || beat.at > end - halfComplex;
    const double upward = upwardOf(beat.up.height, beat.down.height);
    const bool up = std::abs(upward) > ownChoiceAt && !cut ? upward > 0 : *m_timedByUp;
    const QrsCandidate::Tip& tip = up ? beat.up : beat.down;
    if (cut && tip.height < 0.25 * (up ? usual.up : usual.down)) return std::nullopt;
    if (tip.at < edge || tip.at > end - edge) return std::nullopt;
    return RPeak{tip.at, beat.height, beat.height / beat.floor, beat.fast / beat.height};
}

std::vector<RPeak> findRPeaks(const Channel& ecg)
{
    RPeakDetector detector(ecg.rate);
    std::vector<RPeak> peaks;
    ecg.inBlocks([&](std::size_t /*first*/, std::span<const float> samples) {
        std::ranges::copy(detector.push(samples), std::back_inserter(peaks));
    });
    std::ranges::copy(detector.finish(), std::back_inserter(peaks));
    return peaks;
}

} // namespace sphygma::beats

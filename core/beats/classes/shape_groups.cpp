#include "core/beats/classes/shape_groups.h"

#include "core/signal/statistics.h"

namespace sphygma::beats {
namespace {

/// Returns the factor for each lead that gives its typical beat a length from 0 (noise) to 1 (clean).
std::vector<float> computeLeadScales(const BeatWaveforms& waveforms)
{
    constexpr std::size_t sampledBeats = 100;
    std::vector<float> scales;
    for (std::size_t lead = 0; lead < waveforms.leadCount(); ++lead) {
        Series norms;
        Series repeats;
        for (std::size_t beat = 0; beat < waveforms.beatCount(); beat += 1 + waveforms.beatCount() / sampledBeats) {
            const auto qrs = [&](std::size_t ahead) {
                return waveforms.wave((beat + ahead) % waveforms.beatCount(), lead, WavePart::Qrs);
            };
            norms.push_back(qrs(0).norm());
            repeats.push_back(std::max(correlate(qrs(0), qrs(1)), correlate(qrs(0), qrs(2))));
        }
        const double quality = std::clamp(quantile(repeats, 0.3), 0.1, 1.0);
        scales.push_back(median(norms) > 0 ? static_cast<float>(std::pow(quality, 6) / median(norms)) : 0);
    }
    return scales;
}

} // namespace

std::size_t ShapeGrouper::add(const MultileadQrs& shape, float weight)
{
    constexpr float minCorrelation = 0.92F;
    constexpr float certainCorrelation = 0.98F;

    // Most beats are like the one before, which saves the search.
    float best = m_centres.empty() ? -2 : m_centres[m_lastGroup].dot(shape);
    for (std::size_t group = 0; group < m_centres.size() && best < certainCorrelation; ++group)
        if (const float similarity = m_centres[group].dot(shape); similarity > best) {
            best = similarity;
            m_lastGroup = group;
        }
    if (best < minCorrelation && m_centres.size() < m_maxGroups) {
        m_lastGroup = m_centres.size();
        m_sums.emplace_back(weight * shape);
        m_centres.push_back(shape);
    } else if (best >= minCorrelation) {
        m_sums[m_lastGroup] += weight * shape;
        m_centres[m_lastGroup] = m_sums[m_lastGroup].normalized();
    }
    return m_lastGroup;
}

ShapeGroups groupByShape(const BeatWaveforms& waveforms)
{
    constexpr std::size_t maxGroups = 200;
    const std::vector<float> scales = computeLeadScales(waveforms);
    ShapeGrouper grouper(maxGroups);
    ShapeGroups groups;
    MultileadQrs shape(wavePoints * waveforms.leadCount());
    for (std::size_t beat = 0; beat < waveforms.beatCount(); ++beat) {
        for (std::size_t lead = 0; lead < waveforms.leadCount(); ++lead)
            shape.segment<wavePoints>(static_cast<Eigen::Index>(lead) * wavePoints) =
                scales[lead] * waveforms.wave(beat, lead, WavePart::Qrs);
        shape.normalize();
        groups.groupOfBeat.push_back(grouper.add(shape));
    }
    groups.centres = grouper.centres();
    return groups;
}

} // namespace sphygma::beats

#pragma once

#include "core/beats/classes/waveforms.h"

namespace sphygma::beats {

/// The QRS complexes of one beat in all leads, one after the other, scaled to a length of 1.
using MultileadQrs = Eigen::VectorXf;

/// Sorts shapes into groups as they arrive (leader clustering). A shape joins the most similar group if that is similar
/// enough, and otherwise founds a new one.
class ShapeGrouper {
public:
    explicit ShapeGrouper(std::size_t maxGroups) : m_maxGroups(maxGroups) {}

    /// Returns the index of the group. `weight` is the number of beats that the shape stands for.
    std::size_t add(const MultileadQrs& shape, float weight = 1);
    /// The mean shape of each group.
    const std::vector<MultileadQrs>& centres() const { return m_centres; }

private:
    std::size_t m_maxGroups;
    std::vector<MultileadQrs> m_sums;
    std::vector<MultileadQrs> m_centres;
    std::size_t m_lastGroup = 0;
};

/// The beats of a block, grouped by the shape of their QRS complexes.
struct ShapeGroups {
    std::vector<std::size_t> groupOfBeat;
    std::vector<MultileadQrs> centres;
};

/// A lead counts the more, the better its beats repeat, so that a noisy or detached lead does not split the groups.
ShapeGroups groupByShape(const BeatWaveforms& waveforms);

} // namespace sphygma::beats

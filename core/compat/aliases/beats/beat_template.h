#pragma once

#include "core/beats/beat_template.h"

#include <utility>

namespace sphygma::beats {

using Outline [[deprecated("Use BeatTemplate.")]] = BeatTemplate;

[[deprecated("Use computeNeighbourCorrelations.")]] inline Series likenessesOf(std::span<const BeatTemplate> templates)
{
    return computeNeighbourCorrelations(templates);
}

} // namespace sphygma::beats

#pragma once

#include "core/baroreflex/assessment.h"
#include "core/clinical/traits.h"

namespace sphygma::baroreflex {

/// Where a patient's five-minute heart rate variability lies among healthy people of the same age and sex, lying at
/// rest.
struct HrvCentiles {
    Percent sdnn = 0;
    Percent rmssd = 0;
    /// The reference group's ages. For a patient outside the table, it is the nearest group.
    int fromAge = 0;
    int toAge = 0;
};

/// Uses log-normal distributions with the means and standard deviations of Voss et al. (2015). Without a sex, those of
/// women and men are averaged. Returns nothing for a child, without an age, without three usable minutes, if the
/// patient was not at rest, or if the intervals are those of a pulse wave.
std::optional<HrvCentiles> findHrvCentiles(const BaroreflexAssessment& assessment,
                                           const clinical::Demographics& patient);

} // namespace sphygma::baroreflex

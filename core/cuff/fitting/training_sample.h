#pragma once

#include "core/cuff/fitting/cohort.h"
#include "core/cuff/fitting/ridge.h"

namespace sphygma::cuff {

/// A recording with all three reference pressures, as used for fitting a profile.
struct TrainingSample {
    const ReferenceRecording* source = nullptr;
    /// Where no mean pressure was measured, it is derived from the systolic and diastolic pressures.
    PerPressure<MmHg> reference;
};

/// Returns the cohort's recordings that have pulses on a ramp of this direction.
std::vector<TrainingSample> collectTrainingSamples(const Cohort& cohort, Direction direction,
                                                   const CrossEstimates& cross);

/// The devices that a profile is meant for. Each reference table stands for one device with its own systematic error. A
/// profile for that device should compensate the error. A profile fitted to several devices should not, and more
/// subjects on one device do not average its error away.
enum class ProfileScope : std::uint8_t {
    SingleDevice = 0,
    AnyDevice = 1,
    OneRig [[deprecated("Use SingleDevice.")]] = SingleDevice,
    AnyRig [[deprecated("Use AnyDevice.")]] = AnyDevice,
};

ProfileScope inferProfileScope(const Cohort& cohort);

/// Returns a weight for each sample, such that every subject has the same total weight and `heldOut` has none.
Series computeSampleWeights(std::span<const TrainingSample> samples, std::optional<std::string_view> heldOut,
                            ProfileScope scope);

/// Pairs each sample's estimate with its reference. `estimateAt` takes the index of a sample, and is not called for
/// samples with zero weight.
template <typename EstimateAt>
std::vector<EstimateObservation> collectObservations(std::span<const TrainingSample> samples, SeriesView weights,
                                                     Pressure pressure, EstimateAt estimateAt)
{
    std::vector<EstimateObservation> observations;
    observations.reserve(samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i)
        if (weights[i] > 0) observations.push_back({estimateAt(i), samples[i].reference[pressure], weights[i]});
    return observations;
}

} // namespace sphygma::cuff

#include "core/cuff/cuff_features.h"

#include "core/cuff/pressure_channel.h"
#include "core/cuff/zero_offset.h"
#include "core/formats/read_recording.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

Result<std::vector<PulseTrain>> findPulseTrains(const PressureTrace& trace)
{
    const auto ramps = findRamps(trace.pressure);
    if (!ramps) return std::unexpected(ramps.error());

    std::vector<PulseTrain> trains;
    const auto longest =
        std::ranges::max_element(*ramps, {}, [](const Ramp& ramp) { return ramp.pressure.values.size(); });
    std::optional<Error> longestRampError;
    for (const Ramp& ramp : *ramps) {
        auto train = findPulses(ramp, trace.gaps);
        if (train)
            trains.push_back(std::move(*train));
        else if (&ramp == &*longest)
            longestRampError = train.error();
    }
    if (trains.empty()) return std::unexpected(*longestRampError);
    return trains;
}

/// Returns the pulse amplitude divided by the threshold that separates shell cuffs (above 1) from air cuffs. The
/// threshold grows with the clamp pressure, as a shell cuff's pulses do.
double shellCuffScore(const PulseTrain& train)
{
    constexpr Fraction thresholdFractionOfClamp = 0.1;
    constexpr MmHg minThreshold = 6.8;
    constexpr MmHg maxThreshold = 10;
    const MmHg clamp = median(toSeries(train.usable(0.8), [](const Pulse* pulse) { return pulse->spot.clamp; }));
    return train.largestHeight() / std::clamp(thresholdFractionOfClamp * clamp, minThreshold, maxThreshold);
}

} // namespace

const PulseTrain& CuffFeatures::longestTrain() const
{
    return *std::ranges::max_element(*trains, {}, [](const PulseTrain& train) { return train.pulses.size(); });
}

Result<std::shared_ptr<const CuffFeatures>> extractFeatures(const Recording& recording, std::string_view channelName)
{
    auto features = std::make_shared<CuffFeatures>();
    features->origin = recording.origin;
    features->notes = recording.cuff;
    features->warnings = recording.warnings;
    const auto index = findPressureChannel(recording, channelName, features->warnings);
    if (!index) return std::unexpected(index.error());
    const Channel& channel = recording.channels[*index];
    features->channelName = channel.name;

    auto trace = makePressureTrace(channel, features->warnings);
    if (!trace && errorCategory(trace.error().kind) != ErrorCategory::Signal) return std::unexpected(trace.error());
    if (trace) {
        if (!features->notes.zero) features->notes.zero = findZeroOffset(trace->pressure);
        features->trains = findPulseTrains(*trace);
        features->trace = std::move(*trace);
    } else {
        features->trains = std::unexpected(trace.error());
    }
    return features;
}

Result<std::shared_ptr<const CuffFeatures>> loadFeatures(const std::filesystem::path& file, const LoadOptions& options)
{
    const auto recording = formats::openRecording(file, options.rate, keptOpenIfLarge);
    if (!recording) return std::unexpected(recording.error());
    auto features = extractFeatures(*recording, options.channelName);
    if (!features) return failInFile(file, features.error());
    return features;
}

CuffKind CuffFeatures::cuffKind() const
{
    return notes.kind.value_or(shellCuffScore(longestTrain()) > 1 ? CuffKind::Shell : CuffKind::Air);
}

bool CuffFeatures::isCuffKindCertain() const
{
    constexpr double certainlyAirBelow = 0.9;
    constexpr double certainlyShellAbove = 1.2;
    const double score = shellCuffScore(longestTrain());
    return notes.kind || score < certainlyAirBelow || score > certainlyShellAbove;
}

} // namespace sphygma::cuff

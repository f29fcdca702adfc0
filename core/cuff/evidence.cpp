#include "core/cuff/evidence.h"

#include "core/cuff/pressure_channel.h"
#include "core/cuff/zero_offset.h"
#include "core/formats/read_recording.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

Result<std::vector<PulseTrain>> trainsOf(const PressureTrace& trace)
{
    const auto ramps = findRamps(trace.pressure);
    if (!ramps) return std::unexpected(ramps.error());

    std::vector<PulseTrain> trains;
    const auto longest =
        std::ranges::max_element(*ramps, {}, [](const Ramp& ramp) { return ramp.pressure.values.size(); });
    std::optional<Error> whyNone;
    for (const Ramp& ramp : *ramps) {
        auto train = findPulses(ramp, trace.gaps);
        if (train)
            trains.push_back(std::move(*train));
        else if (&ramp == &*longest)
            whyNone = train.error();
    }
    if (trains.empty()) return std::unexpected(*whyNone);
    return trains;
}

/// The pulses' height over the height that parts the cuffs. That grows with the pressure, as a shell cuff's pulses do.
double shellLikeness(const PulseTrain& train)
{
    constexpr Fraction partingShareOfClamp = 0.1;
    constexpr MmHg leastPartingHeight = 6.8;
    constexpr MmHg mostPartingHeight = 10;
    const MmHg clamp = median(seriesOf(train.usable(0.8), [](const Pulse* pulse) { return pulse->spot.clamp; }));
    return train.largestHeight() / std::clamp(partingShareOfClamp * clamp, leastPartingHeight, mostPartingHeight);
}

} // namespace

const PulseTrain& Evidence::longestTrain() const
{
    return *std::ranges::max_element(*trains, {}, [](const PulseTrain& train) { return train.pulses.size(); });
}

Result<std::shared_ptr<const Evidence>> gatherEvidence(const Recording& recording, std::string_view channelName)
{
    auto evidence = std::make_shared<Evidence>();
    evidence->origin = recording.origin;
    evidence->notes = recording.cuff;
    evidence->warnings = recording.warnings;
    const auto index = findPressureChannel(recording, channelName, evidence->warnings);
    if (!index) return std::unexpected(index.error());
    const Channel& channel = recording.channels[*index];
    evidence->channelName = channel.name;

    auto trace = traceOf(channel, evidence->warnings);
    if (!trace && blameOf(trace.error().kind) != Blame::Signal) return std::unexpected(trace.error());
    if (trace) {
        if (!evidence->notes.zero) evidence->notes.zero = findZeroOffset(trace->pressure);
        evidence->trains = trainsOf(*trace);
        evidence->trace = std::move(*trace);
    } else {
        evidence->trains = std::unexpected(trace.error());
    }
    return evidence;
}

Result<std::shared_ptr<const Evidence>> loadEvidence(const std::filesystem::path& file, const ReadOptions& options)
{
    const auto recording = formats::openRecording(file, options.rate, keptOpenIfLarge);
    if (!recording) return std::unexpected(recording.error());
    auto evidence = gatherEvidence(*recording, options.channelName);
    if (!evidence) return failIn(file, evidence.error());
    return evidence;
}

CuffKind Evidence::cuffKind() const
{
    return notes.kind.value_or(shellLikeness(longestTrain()) > 1 ? CuffKind::Shell : CuffKind::Air);
}

bool Evidence::cuffKindIsClear() const
{
    const double likeness = shellLikeness(longestTrain());
    return notes.kind || likeness < 0.9 || likeness > 1.2;
}

} // namespace sphygma::cuff

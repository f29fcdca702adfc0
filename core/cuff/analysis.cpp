#include "core/cuff/analysis.h"

#include "core/cuff/plausibility.h"
#include "core/cuff/profile/builtin_profiles.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The usual limit on a manometer's error, applied here to its zero offset.
constexpr MmHg maxZeroOffset = 3;

/// Ranks a ramp's result; higher is better. Among errors, the one from the ramp with most pulses is most informative.
std::pair<int, std::size_t> rankRampResult(const Result<CuffReading>& reading, const PulseTrain& train)
{
    if (!reading) return {0, train.pulses.size()};
    return {reading->quality() == ReadingQuality::Good ? 2 : 1, 0};
}

} // namespace

CuffAnalysis analyse(std::shared_ptr<const CuffFeatures> features, const std::optional<Profile>& profile,
                     RampChoice choice)
{
    CuffAnalysis analysis;
    analysis.evidence = std::move(features);
    analysis.warnings = analysis.evidence->warnings;
    const auto& trains = analysis.evidence->trains;
    if (!trains) {
        analysis.reading = std::unexpected(trains.error());
        return analysis;
    }

    const PulseTrain& longest = analysis.evidence->longestTrain();
    const CuffKind kind = analysis.evidence->cuffKind();
    const Profile& used = profile ? *profile : builtInProfile(kind);
    analysis.profileName = used.name;

    for (const PulseTrain& train : std::span(*trains).last(choice == RampChoice::Latest ? 1 : trains->size())) {
        const ProfileConstants& constants = used.constantsFor(train.direction);
        EstimateSet estimation = computeEstimates(train, constants);
        auto reading = assessReading(train, estimation, constants, used.cuff);
        if (analysis.train != nullptr &&
            rankRampResult(reading, train) < rankRampResult(analysis.reading, *analysis.train))
            continue;
        analysis.train = &train;
        analysis.estimation = std::move(estimation);
        analysis.reading = std::move(reading);
    }
    const CuffMetadata& notes = analysis.evidence->notes;
    if (notes.aborted)
        analysis.reading =
            fail(ErrorKind::Aborted, Message::tr("The measurement was aborted and gives no reading. Measure again."));
    if (!analysis.reading) return analysis;

    if (notes.zero && std::abs(*notes.zero) > maxZeroOffset)
        analysis.reading->doubts.push_back(
            Message::tr("The deflated cuff read %1 mmHg instead of 0. Have the pressure sensor calibrated.")
                .arg(*notes.zero));
    if (!profile && !analysis.evidence->isCuffKindCertain())
        analysis.reading->doubts.push_back(
            Message::tr("A pulse amplitude of %1 mmHg could come from either cuff type. Select the cuff profile.")
                .arg(longest.largestHeight(), 1));
    if (used.cuff != kind && analysis.evidence->isCuffKindCertain())
        analysis.reading->doubts.push_back(
            Message::tr(
                "A pulse amplitude of %1 mmHg does not match the profile \"%2\", which is for another cuff type.")
                .arg(longest.largestHeight(), 1)
                .arg(used.name));
    if (const auto tremor = analysis.train->removedTremor)
        analysis.warnings.push_back(
            Message::tr("An oscillation of %1 Hz, possibly a tremor, was filtered out.").arg(*tremor, 1));
    if (trains->size() > 1 && choice == RampChoice::Best)
        analysis.warnings.push_back(
            Message::tr("The recording contains %1 pressure ramps. The reading is from the ramp between %2 and %3 s.")
                .arg(trains->size())
                .arg(analysis.train->pressure.start)
                .arg(analysis.train->pressure.end()));
    return analysis;
}

bool isUnderinflated(const CuffAnalysis& analysis)
{
    // Pulses this large mean that the artery is open. Smaller ones also occur above the systolic pressure, where the
    // pulse strikes the edge of the cuff.
    constexpr MmHg openAirPulse = 1.5;
    constexpr Fraction openShellPulse = 0.06;
    constexpr MmHg nearlyDeflated = 45;
    if (analysis.reading || analysis.reading.error().kind != ErrorKind::SystolicNotReached) return false;
    const auto [lowest, highest] = std::ranges::minmax(analysis.train->clamp.values);
    const MmHg open = analysis.evidence->cuffKind() == CuffKind::Shell ? openShellPulse * highest : openAirPulse;
    return analysis.train->largestHeight() > open ||
           (analysis.train->direction == Direction::Falling && lowest < nearlyDeflated);
}

Warnings collectRemarks(const CuffAnalysis& analysis)
{
    Warnings remarks = analysis.warnings;
    if (analysis.reading)
        remarks.insert(remarks.end(), analysis.reading->doubts.begin(), analysis.reading->doubts.end());
    return remarks;
}

} // namespace sphygma::cuff

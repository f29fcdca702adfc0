#include "core/cuff/analysis.h"

#include "core/cuff/profile/shipped.h"
#include "core/cuff/trust.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The usual limit on a manometer's error.
constexpr MmHg furthestZero = 3;

/// Higher is better. Among refusals, the one from the longest ramp explains most.
std::pair<int, std::size_t> meritOf(const Result<Reading>& reading, const PulseTrain& train)
{
    if (!reading) return {0, train.pulses.size()};
    return {reading->quality() == Quality::Good ? 2 : 1, 0};
}

} // namespace

Analysis analyse(std::shared_ptr<const Evidence> evidence, const std::optional<Profile>& profile, RampChoice choice)
{
    Analysis analysis;
    analysis.evidence = std::move(evidence);
    analysis.warnings = analysis.evidence->warnings;
    const auto& trains = analysis.evidence->trains;
    if (!trains) {
        analysis.reading = std::unexpected(trains.error());
        return analysis;
    }

    const PulseTrain& longest = analysis.evidence->longestTrain();
    const CuffKind kind = analysis.evidence->cuffKind();
    const Profile& used = profile ? *profile : shippedProfile(kind);
    analysis.profileName = used.name;

    for (const PulseTrain& train : std::span(*trains).last(choice == RampChoice::Latest ? 1 : trains->size())) {
        const Constants& constants = used.constantsFor(train.direction);
        Estimation estimation = estimate(train, constants);
        auto reading = judge(train, estimation, constants, used.cuff);
        if (analysis.train != nullptr && meritOf(reading, train) < meritOf(analysis.reading, *analysis.train)) continue;
        analysis.train = &train;
        analysis.estimation = std::move(estimation);
        analysis.reading = std::move(reading);
    }
    const CuffNotes& notes = analysis.evidence->notes;
    if (notes.aborted)
        analysis.reading = fail(ErrorKind::Aborted,
                                Message::tr("This measurement was aborted, so it gives no reading. Measure again."));
    if (!analysis.reading) return analysis;

    if (notes.zero && std::abs(*notes.zero) > furthestZero)
        analysis.reading->doubts.push_back(
            Message::tr("The empty cuff read %1 mmHg instead of 0. Have the sensor calibrated.").arg(*notes.zero));
    if (!profile && !analysis.evidence->cuffKindIsClear())
        analysis.reading->doubts.push_back(
            Message::tr("Pulses of %1 mmHg could come from either kind of cuff. Choose the profile.")
                .arg(longest.largestHeight(), 1));
    if (used.cuff != kind && analysis.evidence->cuffKindIsClear())
        analysis.reading->doubts.push_back(Message::tr("Pulses of %1 mmHg do not suit the profile \"%2\", which is for "
                                                       "another kind of cuff.")
                                               .arg(longest.largestHeight(), 1)
                                               .arg(used.name));
    if (const auto tremor = analysis.train->removedTremor)
        analysis.warnings.push_back(
            Message::tr("An oscillation of %1 Hz, as from a tremor, was filtered out.").arg(*tremor, 1));
    if (trains->size() > 1 && choice == RampChoice::Best)
        analysis.warnings.push_back(
            Message::tr("The recording holds %1 ramps. The reading is from the one between %2 and %3 s.")
                .arg(trains->size())
                .arg(analysis.train->pressure.start)
                .arg(analysis.train->pressure.end()));
    return analysis;
}

bool topWasTooLow(const Analysis& analysis)
{
    // Pulses this large are the open artery's. Smaller ones knock on the cuff's edge at any pressure.
    constexpr MmHg openAirPulse = 1.5;
    constexpr Fraction openShellPulse = 0.06;
    constexpr MmHg nearTheBottom = 45;
    if (analysis.reading || analysis.reading.error().kind != ErrorKind::SystolicNotReached) return false;
    const auto [lowest, highest] = std::ranges::minmax(analysis.train->clamp.values);
    const MmHg open = analysis.evidence->cuffKind() == CuffKind::Shell ? openShellPulse * highest : openAirPulse;
    return analysis.train->largestHeight() > open ||
           (analysis.train->direction == Direction::Falling && lowest < nearTheBottom);
}

Warnings remarksOf(const Analysis& analysis)
{
    Warnings remarks = analysis.warnings;
    if (analysis.reading)
        remarks.insert(remarks.end(), analysis.reading->doubts.begin(), analysis.reading->doubts.end());
    return remarks;
}

} // namespace sphygma::cuff

#include "core/baroreflex/yield.h"

#include "core/signal/statistics.h"

namespace sphygma::baroreflex {

Result<Yield> yieldOf(std::shared_ptr<const Recording> recording)
{
    constexpr Seconds lately = 6;
    // The last beat is cut off, and looks wrong.
    const Seconds end = recording->duration() - 1;
    const auto detection = beats::detect(std::move(recording));
    if (!detection) return std::unexpected(detection.error());
    const beats::Analysis analysis = analyse(*detection);
    const Tachogram beats = tachogramOf(analysis, Options().point);

    Yield yield;
    yield.nameConflicts = detection->nameConflicts;
    yield.intervals = beats.size();
    Series recent;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (beats.isNormal(i) && !beats.transitMs.empty() && !std::isnan(beats.transitMs[i])) ++yield.usable;
        if (beats.times[i] < end - lately) continue;
        if (!std::isnan(beats.intervalsMs[i])) recent.push_back(beats.intervalsMs[i]);
        yield.fibrillates = yield.fibrillates || beats.omissions[i] == Omission::Fibrillation;
    }
    if (!recent.empty()) yield.heartRate = 60'000 / mean(recent);
    yield.ecgFlaw = analysis.ecgFlaws.flawIn(end - lately, end);
    yield.pulseFlaw = analysis.pulseFlaws.flawIn(end - lately, end);
    if (!yield.ecgFlaw && recent.empty()) yield.ecgFlaw = beats::Flaw::Unreadable;
    if (!yield.pulseFlaw && (analysis.pulses.empty() || analysis.pulses.back().foot < end - lately))
        yield.pulseFlaw = beats::Flaw::Unreadable;
    return yield;
}

} // namespace sphygma::baroreflex

#include "core/trigger/replay.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/series.h"
#include "core/trigger/trigger_monitor.h"

#include <algorithm>

namespace sphygma::trigger {

Result<ReplayResult> replay(const std::shared_ptr<const Recording>& recording, const NightPlan& plan,
                            const std::string& cuffChannel)
{
    constexpr float inflatedAboveMmHg = 15;
    if (recording->duration() > maxReplayDays * 86'400.0)
        return fail(ErrorKind::Format,
                    Message::tr("The recording is longer than %1 days. Check its sampling rate.").arg(maxReplayDays));
    auto values = computeSignalValues(recording, plan.choice);
    if (!values) return std::unexpected(values.error());
    TriggerMonitor monitor(plan, {});
    const auto named = findChannelByName(*recording, cuffChannel);
    if (!cuffChannel.empty() && !named) return std::unexpected(named.error());
    const auto cuff = !cuffChannel.empty()
                          ? recording->channels.begin() + static_cast<std::ptrdiff_t>(*named)
                          : std::ranges::find_if(recording->channels, [](const Channel& channel) {
                                return hasWord(channel.name, "cuff") &&
                                       !hasWord(channel.name, "sys systolic dia diastolic mean map size");
                            });
    for (std::size_t i = 0; cuff != recording->channels.end() && i < cuff->size(); ++i)
        if (cuff->at(i) > inflatedAboveMmHg) monitor.recordOcclusion(toDouble(i) / cuff->rate);
    for (const SignalValue& value : values->all)
        monitor.process(value, CuffAvailability::Free);

    ReplayResult result{monitor.takeLogIncrement(recording->duration(), recording->duration()),
                        std::move(values->warnings)};
    if (plan.rule.learn >= recording->duration())
        result.warnings.push_back(
            Message::tr("The learning phase covered the whole recording (%1 s), so nothing was left to monitor.")
                .arg(recording->duration()));
    return result;
}

Recording toRecording(TriggerSignal signal, const NightLog& log, Origin origin)
{
    return {FileFormat::None, origin, {{std::string(toString(signal)), unitSymbol(signal), 1, log.trace}}, {}, {}};
}

} // namespace sphygma::trigger

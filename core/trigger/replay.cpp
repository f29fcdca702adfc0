#include "core/trigger/replay.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/series.h"
#include "core/trigger/watcher.h"

#include <algorithm>

namespace sphygma::trigger {

Result<Replay> replay(const std::shared_ptr<const Recording>& recording, const Plan& plan,
                      const std::string& cuffChannel)
{
    constexpr float tightAboveMmHg = 15;
    if (recording->duration() > longestReplayDays * 86'400.0)
        return fail(
            ErrorKind::Format,
            Message::tr("The recording is longer than %1 days. Check its sampling rate.").arg(longestReplayDays));
    auto values = valuesOf(recording, plan.choice);
    if (!values) return std::unexpected(values.error());
    Watcher watcher(plan, {});
    const auto named = channelCalled(*recording, cuffChannel);
    if (!cuffChannel.empty() && !named) return std::unexpected(named.error());
    const auto cuff = !cuffChannel.empty()
                          ? recording->channels.begin() + static_cast<std::ptrdiff_t>(*named)
                          : std::ranges::find_if(recording->channels, [](const Channel& channel) {
                                return hasWord(channel.name, "cuff") &&
                                       !hasWord(channel.name, "sys systolic dia diastolic mean map size");
                            });
    for (std::size_t i = 0; cuff != recording->channels.end() && i < cuff->size(); ++i)
        if (cuff->at(i) > tightAboveMmHg) watcher.noteSqueeze(real(i) / cuff->rate);
    for (const Value& value : values->all)
        watcher.take(value, Cuff::Free);

    Replay result{watcher.takePiece(recording->duration(), recording->duration()), std::move(values->warnings)};
    if (plan.rule.learn >= recording->duration())
        result.warnings.push_back(Message::tr("Learning took the whole recording, %1 s, so nothing was left to watch.")
                                      .arg(recording->duration()));
    return result;
}

Recording recordingOf(Signal signal, const Log& log, Origin origin)
{
    return {FileFormat::None, origin, {{std::string(nameOf(signal)), unitOf(signal), 1, log.trace}}, {}, {}};
}

} // namespace sphygma::trigger

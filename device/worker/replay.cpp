#include "device/worker/replay.h"

#include "core/base/paths.h"
#include "core/beats/channel_roles.h"
#include "core/cuff/pressure_channel.h"
#include "core/cuff/pressure_trace.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/table_writer.h"
#include "core/trigger/values.h"
#include "device/link/replay_link.h"
#include "device/protocols/replay_protocol.h"
#include "device/protocols/text_protocol.h"

#include <algorithm>

namespace sphygma::device {
namespace {

Result<void> convertToMmHg(Channel& channel, Warnings& warnings)
{
    const auto gain = cuff::findScaleToMmHg(channel, warnings);
    if (!gain) return std::unexpected(gain.error());
    for (float& sample : channel.samples)
        sample = static_cast<float>(*gain * sample);
    channel.unit = "mmHg";
    return {};
}

/// Replays all channels, so that a recording with an ECG or a PPG also stands in for the acquisition unit.
DeviceEndpoint openMultichannelReplay(Recording recording, std::optional<std::size_t> cuffChannel, Hertz rate,
                                      double speed, LinkListener listener)
{
    formats::dropUnitsFromNames(recording);
    DeviceInfo info{{}, {FileFormat::None, recording.origin, {}, recording.warnings, recording.cuff}, cuffChannel};
    info.recordingTemplate.clocks = recording.clocks;
    for (const Channel& channel : recording.channels)
        info.recordingTemplate.channels.push_back({channel.name, channel.unit, rate, {}});
    return {openReplayLink(std::move(recording), rate, speed, std::move(listener)),
            std::make_unique<ReplayProtocol>(std::move(info))};
}

/// Returns the sample rate if the recording holds only slow numeric channels, such as an oximeter's, and no waveform.
std::optional<Hertz> findTrendSampleRate(const Recording& recording)
{
    const Channel* spo2 = trigger::findPrecomputedChannel(recording, {});
    const bool slow = std::ranges::all_of(recording.channels, [](const Channel& channel) { return channel.rate < 15; });
    if (spo2 != nullptr && slow) return spo2->rate;
    const Hertz first = recording.channels.empty() ? 0 : recording.channels.front().rate;
    return slow && first > 0 && first <= 4 ? std::optional(first) : std::nullopt;
}

} // namespace

Result<DeviceEndpoint> openReplay(const std::string& file, std::optional<Hertz> rate, double speed,
                                  LinkListener listener)
{
    auto recording = formats::readRecording(pathFromUtf8(file), rate);
    if (!recording) return std::unexpected(recording.error());
    if (const auto own = findTrendSampleRate(*recording))
        return openMultichannelReplay(std::move(*recording), std::nullopt, *own, speed, std::move(listener));
    const auto index = cuff::findPressureChannel(*recording, {}, recording->warnings);
    if (const auto roles = beats::findChannelRoles(*recording, {}); roles && roles->unknown.empty()) {
        if (index)
            if (const auto converted = convertToMmHg(recording->channels[*index], recording->warnings); !converted)
                return failInFile(pathFromUtf8(file), converted.error());
        const Hertz common = recording->channels[index.value_or(beats::channelsToShow(*recording).front())].rate;
        return openMultichannelReplay(std::move(*recording), index ? std::optional(*index) : std::nullopt, common,
                                      speed, std::move(listener));
    }
    if (!index) return failInFile(pathFromUtf8(file), index.error());
    Channel channel = std::move(recording->channels[*index]);
    const auto gain = cuff::findScaleToMmHg(channel, recording->warnings);
    if (!gain) return failInFile(pathFromUtf8(file), gain.error());

    auto protocol = std::make_unique<TextProtocol>(TextFormat{channel.rate, 1, *gain, 0}, std::move(*recording));
    return DeviceEndpoint{openReplayLink(std::move(channel), speed, std::move(listener)), std::move(protocol)};
}

} // namespace sphygma::device

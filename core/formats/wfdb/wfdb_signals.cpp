#include "core/formats/wfdb/wfdb_signals.h"

#include "core/base/paths.h"
#include "core/formats/channel_notes.h"
#include "core/formats/timeline.h"
#include "core/formats/wfdb/wfdb_data.h"
#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

using ChannelResults = std::vector<Result<Channel>>;

/// Returns the indices of the signals in each data file.
std::map<std::filesystem::path, std::vector<std::size_t>> groupSignalsByFile(const std::filesystem::path& folder,
                                                                             const WfdbHeader& header)
{
    std::map<std::filesystem::path, std::vector<std::size_t>> files;
    for (std::size_t i = 0; i < header.signals.size(); ++i)
        if (header.signals[i].format != 0)
            files[(folder / pathFromUtf8(header.signals[i].file)).lexically_normal()].push_back(i);
    return files;
}

std::optional<Error> findSignalError(const WfdbSignal& signal)
{
    if (signal.fault || signal.format == 0 || isSupportedWfdbFormat(signal.format)) return signal.fault;
    return Error{ErrorKind::Format, Message::tr("%1 is not a known WFDB signal format.").arg(signal.format)};
}

/// Fills the signals in format 0 (not stored) with NaN, to the length of the other signals or, if there are none, to
/// the length in the header.
void fillUnstoredSignals(const WfdbHeader& header, ChannelResults& outcomes)
{
    double totalSamples = 0;
    double unstoredWidth = 0;
    std::size_t frames = 0;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        const WfdbSignal& signal = header.signals[i];
        if (signal.format == 0) unstoredWidth += toDouble(signal.samplesPerFrame);
        if (!outcomes[i]) continue;
        totalSamples += toDouble(outcomes[i]->size());
        frames = std::max(frames, outcomes[i]->size() / signal.samplesPerFrame);
    }
    if (std::ranges::all_of(header.signals, [](const WfdbSignal& signal) { return signal.format == 0; }))
        frames = header.samples.value_or(0);
    const bool fits = frames > 0 && toDouble(frames) * unstoredWidth <= maxMissingSamples(totalSamples);
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (header.signals[i].format != 0 || !outcomes[i]) continue;
        if (fits)
            outcomes[i]->samples.assign(frames * header.signals[i].samplesPerFrame, static_cast<float>(missing));
        else
            //: "Its" refers to a channel of a WFDB record.
            outcomes[i] = fail(ErrorKind::Format, Message::tr("Its signal format is 0, so no samples are stored."));
    }
}

} // namespace

Result<std::vector<Channel>> readWfdbSignals(const std::filesystem::path& folder, const WfdbHeader& header,
                                             Warnings& warnings, FileRetention keeping)
{
    ChannelResults outcomes(header.signals.size());
    for (const auto& [file, indices] : groupSignalsByFile(folder, header)) {
        std::vector<WfdbSignal> signals(indices.size());
        std::ranges::transform(indices, signals.begin(), [&header](std::size_t i) { return header.signals[i]; });
        auto data = openWfdbData(file, signals, header.samples, warnings, keeping);
        for (std::size_t k = 0; k < indices.size(); ++k) {
            if (data)
                outcomes[indices[k]] = std::move((*data)[k]);
            else
                outcomes[indices[k]] = std::unexpected(data.error());
        }
    }
    for (std::size_t i = 0; i < outcomes.size(); ++i)
        if (const auto fault = findSignalError(header.signals[i])) outcomes[i] = std::unexpected(*fault);
    fillUnstoredSignals(header, outcomes);
    if (std::ranges::none_of(outcomes, [](const auto& outcome) { return outcome.has_value(); }))
        return std::unexpected(outcomes.front().error());

    auto notes = parseChannelNotes(header.comments);
    std::vector<Channel> channels;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        const WfdbSignal& signal = header.signals[i];
        if (!outcomes[i]) {
            warnings.push_back(
                Message::tr("Channel \"%1\" was skipped. %2").arg(signal.name).arg(outcomes[i].error().message));
            continue;
        }
        channels.push_back({signal.name, signal.unit, header.rate * toDouble(signal.samplesPerFrame),
                            std::move(outcomes[i]->samples), outcomes[i]->stored});
        applyChannelNote(notes[i], channels.back());
    }
    return channels;
}

} // namespace sphygma::formats

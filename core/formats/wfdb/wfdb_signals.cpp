#include "core/formats/wfdb/wfdb_signals.h"

#include "core/base/paths.h"
#include "core/formats/channel_notes.h"
#include "core/formats/timeline.h"
#include "core/formats/wfdb/wfdb_data.h"
#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

using SignalOutcomes = std::vector<Result<Channel>>;

/// For each data file, the indices of its signals.
std::map<std::filesystem::path, std::vector<std::size_t>> signalsByFile(const std::filesystem::path& folder,
                                                                        const WfdbHeader& header)
{
    std::map<std::filesystem::path, std::vector<std::size_t>> files;
    for (std::size_t i = 0; i < header.signals.size(); ++i)
        if (header.signals[i].format != 0)
            files[(folder / pathFromUtf8(header.signals[i].file)).lexically_normal()].push_back(i);
    return files;
}

std::optional<Error> faultOf(const WfdbSignal& signal)
{
    if (signal.fault || signal.format == 0 || isStoredFormat(signal.format)) return signal.fault;
    return Error{ErrorKind::Format, Message::tr("WFDB has no signal format %1.").arg(signal.format)};
}

/// A signal in format 0 is missing for as long as the others last, or, with no others, as the header says.
void fillUnstored(const WfdbHeader& header, SignalOutcomes& outcomes)
{
    double held = 0;
    double unstoredWidth = 0;
    std::size_t frames = 0;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        const WfdbSignal& signal = header.signals[i];
        if (signal.format == 0) unstoredWidth += real(signal.samplesPerFrame);
        if (!outcomes[i]) continue;
        held += real(outcomes[i]->size());
        frames = std::max(frames, outcomes[i]->size() / signal.samplesPerFrame);
    }
    if (std::ranges::all_of(header.signals, [](const WfdbSignal& signal) { return signal.format == 0; }))
        frames = header.samples.value_or(0);
    const bool fits = frames > 0 && real(frames) * unstoredWidth <= mostMissingBeside(held);
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (header.signals[i].format != 0 || !outcomes[i]) continue;
        if (fits)
            outcomes[i]->samples.assign(frames * header.signals[i].samplesPerFrame, static_cast<float>(missing));
        else
            outcomes[i] = fail(ErrorKind::Format, Message::tr("Its signal format is 0, so no samples are stored."));
    }
}

} // namespace

Result<std::vector<Channel>> readWfdbSignals(const std::filesystem::path& folder, const WfdbHeader& header,
                                             Warnings& warnings, Keeping keeping)
{
    SignalOutcomes outcomes(header.signals.size());
    for (const auto& [file, indices] : signalsByFile(folder, header)) {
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
        if (const auto fault = faultOf(header.signals[i])) outcomes[i] = std::unexpected(*fault);
    fillUnstored(header, outcomes);
    if (std::ranges::none_of(outcomes, [](const auto& outcome) { return outcome.has_value(); }))
        return std::unexpected(outcomes.front().error());

    auto notes = parseChannelNotes(header.comments);
    std::vector<Channel> channels;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        const WfdbSignal& signal = header.signals[i];
        if (!outcomes[i]) {
            warnings.push_back(
                Message::tr("Channel \"%1\" was left out. %2").arg(signal.name).arg(outcomes[i].error().message));
            continue;
        }
        channels.push_back({signal.name, signal.unit, header.rate * real(signal.samplesPerFrame),
                            std::move(outcomes[i]->samples), outcomes[i]->stored});
        applyChannelNote(notes[i], channels.back());
    }
    return channels;
}

} // namespace sphygma::formats

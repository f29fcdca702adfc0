#include "core/formats/text/recorder_export.h"

#include "core/formats/text/labchart.h"
#include "core/formats/text/opensignals.h"
#include "core/formats/text/preamble.h"
#include "core/formats/text/table_recording.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

void applyPreamble(const Preamble& preamble, Recording& recording)
{
    Channel& channel = recording.channels.front();
    if (recording.channels.size() > 1 || !channel.name.starts_with("column ")) return;
    if (!preamble.name.empty()) channel.name = preamble.name;
    if (channel.unit.empty()) channel.unit = preamble.unit;
    if (preamble.samples > channel.samples.size())
        recording.warnings.push_back(Message::tr("The file is truncated: it contains %1 of %2 samples.")
                                         .arg(channel.samples.size())
                                         .arg(*preamble.samples));
}

Result<Recording> parseTableWithPreamble(std::string_view text, std::optional<Hertz> rate)
{
    const Preamble preamble = parsePreamble(text);
    // The preamble's lines are blanked, so that they are not mistaken for headers or data and the other lines keep
    // their numbers.
    std::string blanked;
    if (preamble.size > 0) {
        blanked.assign(static_cast<std::size_t>(std::ranges::count(text.substr(0, preamble.size), '\n')), '\n');
        text = blanked.append(text.substr(preamble.size));
    }
    auto recording = parseTableRecording(text, rate);
    if (!recording && recording.error().kind == ErrorKind::NoSamplingRate && preamble.rate)
        recording = parseTableRecording(text, preamble.rate);
    if (recording) applyPreamble(preamble, *recording);
    return recording;
}

} // namespace

Result<Recording> parseTextExport(std::string_view text, std::optional<Hertz> rate)
{
    auto recording = parseOpenSignals(text);
    if (!recording) recording = parseLabChart(text);
    if (!recording) return parseTableWithPreamble(text, rate);
    if (*recording && rate)
        (*recording)
            ->warnings.push_back(
                Message::tr("The file's header contains the sampling rate, so the rate you specified was ignored."));
    return std::move(*recording);
}

} // namespace sphygma::formats

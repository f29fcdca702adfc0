#include "core/formats/text/table_writer.h"

#include "core/formats/notes.h"
#include "core/formats/text/multirate_table.h"
#include "core/formats/text/table_recording.h"
#include "core/signal/series.h"

#include <fmt/format.h>

#include <algorithm>

namespace sphygma::formats {
namespace {

std::string formatCsvTitles(const Recording& recording)
{
    std::string titles = "time_s";
    for (const Channel& channel : recording.channels)
        titles += ',' + escapeCsvCell(channel.unit.empty() ? channel.name
                                                           : fmt::format("{} [{}]", channel.name, channel.unit));
    return titles;
}

} // namespace

std::string escapeCsvCell(std::string_view text)
{
    std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char c : text)
        cell.append(c == '"' ? 2 : 1, c);
    return cell.find_first_of(",;\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

bool hasUniformChannels(const Recording& recording)
{
    return std::ranges::all_of(recording.channels, [&first = recording.channels.front()](const Channel& channel) {
        return channel.rate == first.rate && channel.samples.size() == first.samples.size();
    });
}

std::string toCsv(const Recording& recording)
{
    if (!hasUniformChannels(recording)) return formatMultirateTable(recording, formatCsvTitles(recording));
    return formatCsvRows(recording, 0).insert(0, formatCsvHeader(recording));
}

void dropUnitsFromNames(Recording& recording)
{
    for (Channel& channel : recording.channels)
        if (const std::string unit = " [" + channel.unit + "]"; channel.name.ends_with(unit))
            channel.name.resize(channel.name.size() - unit.size());
}

Result<Recording> parseSphygmaCsv(std::string_view text)
{
    auto recording = parseTableRecording(text, std::nullopt);
    if (recording) dropUnitsFromNames(*recording);
    return recording;
}

std::string formatCsvHeader(const Recording& recording)
{
    return formatNotes(recording) + formatCsvTitles(recording) + '\n';
}

std::string formatCsvRows(const Recording& part, std::size_t first)
{
    std::string text;
    const Channel& clock = part.channels.front();
    for (std::size_t i = 0; i < clock.samples.size(); ++i) {
        fmt::format_to(std::back_inserter(text), "{:.10g}", toDouble(first + i) / clock.rate);
        for (const Channel& channel : part.channels) {
            text += ',';
            if (!std::isnan(channel.samples[i])) fmt::format_to(std::back_inserter(text), "{}", channel.samples[i]);
        }
        text += '\n';
    }
    return text;
}

} // namespace sphygma::formats

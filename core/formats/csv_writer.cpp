#include "core/formats/csv_writer.h"

#include "core/formats/table_recording.h"
#include "core/signal/series.h"

#include <fmt/format.h>

namespace sphygma::formats {

std::string csvText(std::string_view text)
{
    std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char c : text)
        cell.append(c == '"' ? 2 : 1, c);
    return cell.find_first_of(",;\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string csvOf(const Channel& channel, Origin origin)
{
    std::string text = origin == Origin::Simulated ? fmt::format("{}\n", simulatedNote) : "";
    text +=
        "time_s," + csvText(channel.unit.empty() ? channel.name : fmt::format("{} [{}]", channel.name, channel.unit));
    text += '\n';
    for (std::size_t i = 0; i < channel.samples.size(); ++i) {
        fmt::format_to(std::back_inserter(text), "{:.10g},", real(i) / channel.rate);
        if (!std::isnan(channel.samples[i])) fmt::format_to(std::back_inserter(text), "{}", channel.samples[i]);
        text += '\n';
    }
    return text;
}

} // namespace sphygma::formats

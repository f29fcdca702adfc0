#include "core/formats/write_recording.h"

#include "core/base/files.h"
#include "core/formats/notes.h"
#include "core/signal/series.h"

#include <fmt/format.h>
#include <unistd.h>

namespace sphygma::formats {
namespace {

/// A power of two that brings the channel's largest value within 16 bits.
double gainFor(const Channel& channel)
{
    const ChannelSummary summary = summarise(channel);
    const double largest = std::max({summary.maximum.value_or(0), -summary.minimum.value_or(0), 1e-6});
    return std::exp2(std::floor(std::log2(INT16_MAX / largest)));
}

Result<void> writeWfdb(const Recording& recording, const std::filesystem::path& headerFile)
{
    const auto dataFile = std::filesystem::path(headerFile).replace_extension(".dat");
    const Channel& first = recording.channels.front();
    const std::size_t signals = recording.channels.size();
    std::string header =
        fmt::format("{} {} {} {}\n", headerFile.stem().string(), signals, first.rate, first.samples.size());
    std::string data(2 * signals * first.samples.size(), '\0');
    for (std::size_t signal = 0; signal < signals; ++signal) {
        const Channel& channel = recording.channels[signal];
        const double gain = gainFor(channel);
        const auto stored = [&](std::size_t i) {
            return static_cast<std::int16_t>(std::isnan(channel.samples[i]) ? INT16_MIN
                                                                            : std::lround(channel.samples[i] * gain));
        };
        std::int16_t checksum = 0;
        for (std::size_t i = 0; i < channel.samples.size(); ++i) {
            checksum = static_cast<std::int16_t>(checksum + stored(i));
            data[2 * (i * signals + signal)] = static_cast<char>(stored(i));
            data[2 * (i * signals + signal) + 1] = static_cast<char>(stored(i) >> 8);
        }
        header += fmt::format("{} 16 {}(0)/{} 16 0 {} {} 0 {}\n", dataFile.filename().string(), gain,
                              channel.unit.empty() ? "NU" : channel.unit, channel.samples.empty() ? 0 : stored(0),
                              checksum, channel.name);
    }
    if (const auto written = writeFile(dataFile, data); !written) return written;
    return writeFile(headerFile, header + notesOf(recording));
}

} // namespace

std::string csvText(std::string_view text)
{
    std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char c : text)
        cell.append(c == '"' ? 2 : 1, c);
    return cell.find_first_of(",;\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string csvOf(const Recording& recording)
{
    std::string text = notesOf(recording) + "time_s";
    for (const Channel& channel : recording.channels)
        text += ',' + csvText(channel.unit.empty() ? channel.name : fmt::format("{} [{}]", channel.name, channel.unit));
    const Channel& first = recording.channels.front();
    for (std::size_t i = 0; i < first.samples.size(); ++i) {
        fmt::format_to(std::back_inserter(text), "\n{:.10g}", real(i) / first.rate);
        for (const Channel& channel : recording.channels) {
            text += ',';
            if (!std::isnan(channel.samples[i])) fmt::format_to(std::back_inserter(text), "{}", channel.samples[i]);
        }
    }
    return text + '\n';
}

Result<void> checkRecordingCanBeWritten(const std::filesystem::path& file)
{
    const std::string extension = extensionOf(file);
    if (extension != ".csv" && extension != ".hea")
        return failIn(file, {ErrorKind::Usage, Message::tr("A recording's name must end in .csv or .hea.")});
    if (extension == ".hea" && file.filename().string().find_first_of(" \t\n#") != std::string::npos)
        return failIn(file, {ErrorKind::Usage, Message::tr("The name of a WFDB record cannot hold a blank or a #.")});
    if (::access(file.has_parent_path() ? file.parent_path().c_str() : ".", W_OK) != 0)
        return failIn(file, {ErrorKind::File, Message::tr("Its folder does not exist, or cannot be written to.")});
    return {};
}

Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file)
{
    if (const auto writable = checkRecordingCanBeWritten(file); !writable) return writable;
    return extensionOf(file) == ".hea" ? writeWfdb(recording, file) : writeFile(file, csvOf(recording));
}

} // namespace sphygma::formats

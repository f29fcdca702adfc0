#include "core/formats/wfdb.h"

#include "core/base/files.h"
#include "core/formats/encoding.h"
#include "core/formats/notes.h"
#include "core/formats/wfdb_header.h"
#include "core/signal/series.h"

#include <algorithm>
#include <array>

namespace sphygma::formats {
namespace {

unsigned byteAt(std::string_view bytes, std::size_t index)
{
    return static_cast<unsigned char>(bytes[index]);
}

unsigned storedAs16(std::string_view bytes, std::size_t index)
{
    return byteAt(bytes, 2 * index) | byteAt(bytes, 2 * index + 1) << 8U;
}

/// Two values share three bytes; the middle one holds the high bits of both.
unsigned storedAs212(std::string_view bytes, std::size_t index)
{
    const std::size_t first = index / 2 * 3;
    const unsigned high = byteAt(bytes, first + 1);
    return index % 2 == 0 ? byteAt(bytes, first) | (high & 0x0FU) << 8U
                          : byteAt(bytes, first + 2) | (high & 0xF0U) << 4U;
}

struct SignalFormat {
    int number;
    unsigned bits;
    unsigned (*stored)(std::string_view bytes, std::size_t index);
};

constexpr std::array signalFormats{SignalFormat{16, 16, storedAs16}, SignalFormat{212, 12, storedAs212}};

/// The values of the signals that share a file, frame after frame.
struct DataFile {
    SignalFormat format;
    std::string_view bytes;
    std::size_t signals;
    std::size_t frames;
};

/// Also gives the sum of the stored values, for the header's checksum.
std::pair<Channel, std::int64_t> decodeSignal(const DataFile& data, std::size_t place, const WfdbSignal& signal,
                                              Hertz rate)
{
    const int signBit = 1 << (data.format.bits - 1);
    Channel channel{signal.name, signal.unit, rate, std::vector<float>(data.frames)};
    std::int64_t total = 0;
    for (std::size_t frame = 0; frame < data.frames; ++frame) {
        const int value =
            (static_cast<int>(data.format.stored(data.bytes, frame * data.signals + place)) ^ signBit) - signBit;
        total += value;
        const double sample = (value - signal.baseline) / signal.gain;
        const bool recorded = value != -signBit && std::abs(sample) < std::numeric_limits<float>::max();
        channel.samples[frame] = static_cast<float>(recorded ? sample : missing);
    }
    return {std::move(channel), total};
}

Result<void> addDataFile(Recording& recording, const std::filesystem::path& folder, const WfdbHeader& header,
                         std::span<const WfdbSignal> signals)
{
    const WfdbSignal& first = signals.front();
    const auto* format = std::ranges::find(signalFormats, first.format, &SignalFormat::number);
    if (format == signalFormats.end())
        return fail(ErrorKind::Format,
                    Message::tr("Signal format %1 cannot be read; 16 and 212 can.").arg(first.format));

    const auto content = readFile(folder / first.file);
    if (!content)
        return fail(ErrorKind::File,
                    Message::tr("Its data file is missing or unreadable. %1").arg(content.error().message));
    const auto bytes = std::string_view(*content).substr(std::min(first.byteOffset, content->size()));
    const std::size_t held = bytes.size() * 8 / format->bits / signals.size();
    if (held == 0) return fail(ErrorKind::Format, Message::tr("Its data file %1 is empty.").arg(first.file));

    const bool cutShort = held < header.samples.value_or(0);
    if (cutShort)
        recording.warnings.push_back(Message::tr("The data file %1 is cut short: it holds %2 of %3 samples.")
                                         .arg(first.file)
                                         .arg(held)
                                         .arg(*header.samples));

    const DataFile data{*format, bytes, signals.size(), std::min(held, header.samples.value_or(held))};
    for (std::size_t place = 0; place < signals.size(); ++place) {
        auto [channel, total] = decodeSignal(data, place, signals[place], header.rate);
        const auto checksum = signals[place].checksum.value_or(0);
        if (!cutShort && checksum != 0 && static_cast<std::uint16_t>(total) != static_cast<std::uint16_t>(checksum))
            recording.warnings.push_back(
                Message::tr("Channel \"%1\" does not match its checksum. The file was changed or damaged.")
                    .arg(channel.name));
        recording.channels.push_back(std::move(channel));
    }
    return {};
}

} // namespace

Result<Recording> readWfdb(const std::filesystem::path& headerFile)
{
    const auto text = readText(headerFile);
    if (!text) return std::unexpected(text.error());
    const auto header = parseWfdbHeader(*text);
    if (!header) return failIn(headerFile, header.error());

    Recording recording;
    recording.format = FileFormat::Wfdb;
    readNotes(*text, recording);
    for (auto first = header->signals.begin(); first != header->signals.end();) {
        const auto last = std::find_if(first, header->signals.end(),
                                       [first](const WfdbSignal& signal) { return signal.file != first->file; });
        if (const auto added = addDataFile(recording, headerFile.parent_path(), *header, {first, last}); !added)
            return failIn(headerFile, added.error());
        first = last;
    }
    return recording;
}

} // namespace sphygma::formats
